package digd.owlapi;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLNamedIndividual;

/** The direct types of all named individuals, as groups of the class hierarchy. */
final class Realisation {
    private final Hierarchy<OWLClass> classes;
    private final List<OWLNamedIndividual> individuals = new ArrayList<>();
    private final Map<OWLNamedIndividual, int[]> types = new HashMap<>();
    private final int[][] directInstances;

    /** The reply has a row for each individual: itself, then one class of each direct type. */
    Realisation(Hierarchy<OWLClass> classes, OWLDataFactory factory, Reply reply) {
        this.classes = classes;
        int[][] direct = new int[reply.rows.size()][];
        for (String[] row : reply.rows) {
            OWLNamedIndividual individual = Kind.INDIVIDUAL.read(factory, row[0]);
            int[] groups = Kind.CLASS.read(factory, row, 1).stream().mapToInt(classes::groupOf).toArray();
            direct[individuals.size()] = groups;
            individuals.add(individual);
            types.put(individual, groups);
        }
        directInstances = Hierarchy.inverse(direct, classes.size());
    }

    boolean knows(OWLNamedIndividual individual) {
        return types.containsKey(individual);
    }

    /** The individual must be {@link #knows known}. */
    List<List<OWLClass>> types(OWLNamedIndividual individual, boolean isDirect) {
        int[] direct = types.get(individual);
        return classes.membersOf(isDirect ? direct : classes.upwards(direct));
    }

    List<OWLNamedIndividual> instances(OWLClass type, boolean isDirect) {
        int group = classes.groupOf(type);
        List<OWLNamedIndividual> found = new ArrayList<>();
        if (group == Hierarchy.FRESH) {
            return found;
        }
        BitSet seen = new BitSet();
        for (int below : isDirect ? new int[] {group} : classes.downwards(group)) {
            for (int instance : directInstances[below]) {
                if (!seen.get(instance)) {
                    seen.set(instance);
                    found.add(individuals.get(instance));
                }
            }
        }
        return found;
    }
}
