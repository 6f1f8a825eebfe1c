package digd.owlapi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * What has become of each statement that is meant for a KB, and the edit that brings the KB up to date.
 *
 * <p>A KB keeps its axioms in the order told, without repeats, and the protocol names one by its position. So no axiom
 * is ever read back, and a justification holds the caller's own objects, annotations and all.
 */
final class Ledger {
    /** What the KB holds, by position. */
    private List<Statement> held = new ArrayList<>();
    /** A statement that digd takes for one that it holds, as when two differ in annotations, and that other one. */
    private final Map<Statement, Statement> repeats = new LinkedHashMap<>();
    /** A statement that digd does not read, and what kind of thing it is. */
    private final Map<Statement, String> unread = new LinkedHashMap<>();
    /** Axioms that were retracted for being outside OWL 2 DL. */
    private final List<Statement> faulty = new ArrayList<>();
    private List<Statement> toTell = new ArrayList<>();
    /** Those of {@link #held} that have to go, by identity. */
    private final Set<Statement> toRetract = new HashSet<>();

    int size() {
        return held.size();
    }

    Statement at(int position) {
        return held.get(position);
    }

    Map<Statement, String> unread() {
        return unread;
    }

    /** The statements that wait to be told. */
    List<Statement> toTell() {
        return toTell;
    }

    /** Any edit may mend a fault, so the faulty axioms get another try in place of their substitutes. */
    void edit(Set<OWLAxiom> removed, Collection<OWLAxiom> added) {
        if (!removed.isEmpty() || !faulty.isEmpty() || !unread.isEmpty()) {
            toTell.addAll(faulty);
            faulty.clear();
            strike(statement -> statement.isSubstitute() || removed.contains(statement.axiom));
        }
        added.forEach(axiom -> toTell.add(new Statement(axiom)));
    }

    /** Takes back statements that the KB holds and cannot reason with. */
    void withdraw(Set<Statement> statements) {
        statements.stream().filter(statement -> !statement.isSubstitute()).forEach(faulty::add);
        strike(statements::contains);
    }

    /** Starts again with an empty KB. */
    void restart() {
        List<Statement> all = new ArrayList<>(held);
        all.removeAll(toRetract);
        all.addAll(repeats.keySet());
        all.addAll(unread.keySet());
        all.addAll(faulty);
        all.addAll(toTell);
        all.removeIf(Statement::isSubstitute);
        clear();
        toTell = all;
    }

    void clear() {
        held = new ArrayList<>();
        toTell = new ArrayList<>();
        repeats.clear();
        unread.clear();
        faulty.clear();
        toRetract.clear();
    }

    boolean hasEdit() {
        return !toTell.isEmpty() || !toRetract.isEmpty();
    }

    /** The positions to retract, as a line of a request. */
    String retractions() {
        StringBuilder positions = new StringBuilder();
        for (int position = 0; position < held.size() && !toRetract.isEmpty(); position++) {
            if (toRetract.contains(held.get(position))) {
                positions.append(position).append(' ');
            }
        }
        return positions.append('\n').toString();
    }

    /**
     * Enters an edit that made the {@link #retractions} and told the first {@code count} of {@link #toTell}.
     *
     * @param reply has a row, in order, for each statement that did not take the next position
     */
    void enter(int count, Reply reply) {
        if (!toRetract.isEmpty()) {
            held.removeAll(toRetract);
            toRetract.clear();
        }
        int next = 0;
        for (String[] row : reply.rows) {
            int index = Integer.parseInt(row[1]);
            held.addAll(toTell.subList(next, index));
            if (row[0].equals("repeat")) {
                repeats.put(toTell.get(index), held.get(Integer.parseInt(row[2])));
            } else {
                unread.put(toTell.get(index), row[2]);
            }
            next = index + 1;
        }
        held.addAll(toTell.subList(next, count));
        toTell = new ArrayList<>(toTell.subList(count, toTell.size()));
    }

    /** A repeat of a statement that goes is told again, since it must now stand for itself. */
    private void strike(Predicate<Statement> isUnwanted) {
        toTell.removeIf(isUnwanted);
        unread.keySet().removeIf(isUnwanted);
        repeats.keySet().removeIf(isUnwanted);
        held.stream().filter(isUnwanted).forEach(toRetract::add);
        repeats.entrySet().removeIf(repeat -> toRetract.contains(repeat.getValue()) && toTell.add(repeat.getKey()));
    }
}
