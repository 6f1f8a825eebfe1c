package digd.owlapi;

import java.util.Locale;

/** A part of a hierarchy, seen from one place in it. */
enum Relation {
    EQUIVALENTS,
    PARENTS,
    ANCESTORS,
    CHILDREN,
    DESCENDANTS;

    static Relation above(boolean isDirect) {
        return isDirect ? PARENTS : ANCESTORS;
    }

    static Relation below(boolean isDirect) {
        return isDirect ? CHILDREN : DESCENDANTS;
    }

    /** The request for this part of the class hierarchy. */
    String verb() {
        return name().toLowerCase(Locale.ROOT);
    }
}
