package digd.owlapi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;

/** Tells the user of the axioms that digd does not reason with, and keeps their entities in the answers. */
final class Omissions {
    /** Not SLF4J, which drops all that it is given unless a program has set it up. */
    private static final Logger LOG = Logger.getLogger("digd");
    /** A search for explanations makes hundreds of reasoners that leave out the same. */
    private static final AtomicReference<String> LAST_LOGGED = new AtomicReference<>();
    private static final int LISTED = 20;

    private final boolean isStrict = Settings.isStrict();
    private final Consumer<String> user;
    private final OWLDataFactory factory;
    private Set<String> reported = new HashSet<>();
    private String refusal;

    /** {@code user} gets each warning, as the log does. */
    Omissions(Consumer<String> user, OWLDataFactory factory) {
        this.user = user;
        this.factory = factory;
    }

    /** Takes a sentence for each axiom that is now left out or weakened, and warns if one of them is news. */
    void update(Collection<String> reasons) {
        boolean isNews = !reported.containsAll(reasons);
        reported = new HashSet<>(reasons);
        String count = reported.size() == 1 ? "1 axiom" : reported.size() + " axioms";
        refusal = isStrict && !reasons.isEmpty() ? "digd cannot use " + count + ":" + list(reported) : null;
        if (isNews && !isStrict) {
            String warning = "digd has left out " + count + ", wholly or in part, so inferences may be missing:";
            warning += list(reported);
            if (!warning.equals(LAST_LOGGED.getAndSet(warning))) {
                LOG.logp(Level.WARNING, null, null, warning);
            }
            user.accept(warning);
        }
    }

    /** Throws if something is left out and the user has asked for that to be an error. */
    void enforce() {
        if (refusal != null) {
            throw OutsideProfile.ontology(refusal);
        }
    }

    /** Declarations of the entities of an axiom that is left out, so that they stay in the answers. */
    List<Statement> declarations(OWLAxiom leftOut) {
        List<Statement> declarations = new ArrayList<>();
        for (OWLEntity entity : leftOut.getSignature()) {
            if (!entity.isBuiltIn() && !entity.isOWLDatatype() && !entity.isOWLAnnotationProperty()) {
                declarations.add(new Statement(leftOut, FunctionalWriter.of(factory.getOWLDeclarationAxiom(entity))));
            }
        }
        return declarations;
    }

    private static String list(Set<String> reasons) {
        List<String> sorted = new ArrayList<>(reasons);
        sorted.sort(null);
        String more = sorted.size() > LISTED ? "\n  and " + (sorted.size() - LISTED) + " more" : "";
        return "\n  " + String.join("\n  ", sorted.subList(0, Math.min(LISTED, sorted.size()))) + more;
    }
}
