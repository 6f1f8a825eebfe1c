package digd.owlapi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLOntologyChangeListener;

/**
 * The logical axioms and declarations of an imports closure as they were at the last flush, and the changes since.
 *
 * <p>A change only says where to look. The difference comes from the ontologies themselves, so an axiom that is added
 * and removed again, or is removed from one ontology while another still has it, makes none.
 */
final class Changes implements OWLOntologyChangeListener {
    private final OWLOntology root;
    /** Guarded by itself, so that an edit never waits for a flush. */
    private final List<OWLOntologyChange> pending = new ArrayList<>();
    private volatile boolean hasPending;
    private volatile List<OWLOntology> closure;
    /** A list until the first change, since most reasoners see none. */
    private Collection<OWLAxiom> axioms;

    /** What a flush removes and adds. */
    static final class Difference {
        final Set<OWLAxiom> removed = new HashSet<>();
        final Set<OWLAxiom> added = new LinkedHashSet<>();

        boolean isEmpty() {
            return removed.isEmpty() && added.isEmpty();
        }
    }

    Changes(OWLOntology root) {
        this.root = root;
        closure = new ArrayList<>(root.getImportsClosure());
        axioms = axiomsOf(closure);
    }

    @Override
    public void ontologiesChanged(List<? extends OWLOntologyChange> changes) {
        for (OWLOntologyChange change : changes) {
            boolean matters = change.isAxiomChange() ? matters(change.getAxiom()) : change.isImportChange();
            // An ontology that only a pending change imports is read whole when that is flushed.
            if (matters && closure.contains(change.getOntology())) {
                synchronized (pending) {
                    pending.add(change);
                    hasPending = true;
                }
            }
        }
    }

    boolean hasPending() {
        return hasPending;
    }

    List<OWLOntologyChange> pending() {
        synchronized (pending) {
            return new ArrayList<>(pending);
        }
    }

    synchronized List<OWLAxiom> axioms() {
        return new ArrayList<>(axioms);
    }

    synchronized Difference difference() {
        return difference(pending(), new ArrayList<>(root.getImportsClosure()));
    }

    synchronized Difference flush() {
        List<OWLOntologyChange> flushed = pending();
        List<OWLOntology> present = new ArrayList<>(root.getImportsClosure());
        Difference difference = difference(flushed, present);
        if (!difference.isEmpty()) {
            axioms.removeAll(difference.removed);
            axioms.addAll(difference.added);
        }
        closure = present;
        synchronized (pending) {
            pending.subList(0, flushed.size()).clear();
            hasPending = !pending.isEmpty();
        }
        return difference;
    }

    private Difference difference(List<OWLOntologyChange> changes, List<OWLOntology> present) {
        Difference difference = new Difference();
        boolean isSameClosure = identities(present).equals(identities(closure));
        if (isSameClosure && changes.isEmpty()) {
            return difference;
        }
        if (!(axioms instanceof Set)) {
            axioms = new LinkedHashSet<>(axioms);
        }
        if (isSameClosure) {
            for (OWLOntologyChange change : changes) {
                if (change.isAxiomChange()) {
                    OWLAxiom axiom = change.getAxiom();
                    boolean isThere = present.stream().anyMatch(ontology -> ontology.containsAxiom(axiom));
                    if (isThere != axioms.contains(axiom)) {
                        (isThere ? difference.added : difference.removed).add(axiom);
                    }
                }
            }
        } else {
            Set<OWLAxiom> now = new LinkedHashSet<>(axiomsOf(present));
            axioms.stream().filter(axiom -> !now.contains(axiom)).forEach(difference.removed::add);
            now.stream().filter(axiom -> !axioms.contains(axiom)).forEach(difference.added::add);
        }
        return difference;
    }

    /** An ontology that is loaded again equals the old one, though its axioms may differ. */
    private static Set<OWLOntology> identities(List<OWLOntology> ontologies) {
        Set<OWLOntology> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(ontologies);
        return set;
    }

    private static boolean matters(OWLAxiom axiom) {
        return axiom.isLogicalAxiom() || axiom.isOfType(AxiomType.DECLARATION);
    }

    private static List<OWLAxiom> axiomsOf(List<OWLOntology> ontologies) {
        List<OWLAxiom> all = new ArrayList<>();
        for (OWLOntology ontology : ontologies) {
            all.addAll(ontology.getAxioms(AxiomType.DECLARATION));
            all.addAll(ontology.getLogicalAxioms());
        }
        return all;
    }
}
