package digd.owlapi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObject;

/** A finished hierarchy of classes or properties: numbered groups of equivalent members, and their direct links. */
final class Hierarchy<E extends OWLObject> {
    static final int TOP = 0;
    static final int BOTTOM = 1;
    /** The group of a fresh name, which is alone between the top and the bottom. */
    static final int FRESH = -1;

    private final List<List<E>> members;
    private final Map<E, Integer> groups;
    private final int[][] parents;
    private final int[][] children;

    /** The reply has a row for each group: the numbers of its parents, then its members. */
    Hierarchy(Kind<E> kind, OWLDataFactory factory, Reply reply) {
        int count = reply.rows.size();
        members = new ArrayList<>(count);
        groups = new HashMap<>(2 * count);
        parents = new int[count][];
        for (int group = 0; group < count; group++) {
            String[] row = reply.rows.get(group);
            parents[group] = Reply.numbers(row[0]);
            members.add(kind.read(factory, row, 1));
            for (E member : members.get(group)) {
                groups.put(member, group);
            }
        }
        children = inverse(parents, count);
    }

    /** For each number below {@code count}, the lists that hold it. */
    static int[][] inverse(int[][] lists, int count) {
        int[] sizes = new int[count];
        for (int[] list : lists) {
            for (int target : list) {
                sizes[target]++;
            }
        }
        int[][] inverse = new int[count][];
        Arrays.setAll(inverse, target -> new int[sizes[target]]);
        for (int source = 0; source < lists.length; source++) {
            for (int target : lists[source]) {
                inverse[target][--sizes[target]] = source;
            }
        }
        return inverse;
    }

    int size() {
        return members.size();
    }

    int groupOf(E member) {
        return groups.getOrDefault(member, FRESH);
    }

    List<E> equivalents(E member) {
        int group = groupOf(member);
        return group == FRESH ? Collections.singletonList(member) : members.get(group);
    }

    List<List<E>> related(E member, Relation relation) {
        if (relation == Relation.EQUIVALENTS) {
            return Collections.singletonList(equivalents(member));
        }
        int group = groupOf(member);
        boolean isUp = relation == Relation.PARENTS || relation == Relation.ANCESTORS;
        int[][] links = isUp ? parents : children;
        int[] next = group == FRESH ? new int[] {isUp ? TOP : BOTTOM} : links[group];
        return membersOf(relation == Relation.PARENTS || relation == Relation.CHILDREN ? next : reach(links, next));
    }

    boolean isBelow(E sub, E sup) {
        int lower = groupOf(sub);
        int upper = groupOf(sup);
        if (lower == BOTTOM || upper == TOP || sub.equals(sup)) {
            return true;
        }
        return lower != FRESH && Arrays.stream(upwards(lower)).anyMatch(group -> group == upper);
    }

    /** These groups and all above them. */
    int[] upwards(int... from) {
        return reach(parents, from);
    }

    /** These groups and all below them. */
    int[] downwards(int... from) {
        return reach(children, from);
    }

    List<List<E>> membersOf(int[] wanted) {
        List<List<E>> found = new ArrayList<>(wanted.length);
        for (int group : wanted) {
            found.add(members.get(group));
        }
        return found;
    }

    /** The groups of {@code from} are distinct. */
    private static int[] reach(int[][] links, int[] from) {
        BitSet seen = new BitSet();
        int[] found = Arrays.copyOf(from, from.length + 16);
        int count = from.length;
        for (int group : from) {
            seen.set(group);
        }
        for (int next = 0; next < count; next++) {
            for (int linked : links[found[next]]) {
                if (!seen.get(linked)) {
                    seen.set(linked);
                    found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                    found[count++] = linked;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }
}
