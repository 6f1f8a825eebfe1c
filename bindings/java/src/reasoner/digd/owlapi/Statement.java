package digd.owlapi;

import org.semanticweb.owlapi.model.OWLAxiom;

/** What a KB is told: an axiom of the ontology, or a substitute for a part of one that digd cannot take whole. */
final class Statement {
    final OWLAxiom axiom;
    /** The substitute, in functional syntax, or null for the axiom itself. */
    private final String substitute;

    Statement(OWLAxiom axiom) {
        this(axiom, null);
    }

    Statement(OWLAxiom axiom, String substitute) {
        this.axiom = axiom;
        this.substitute = substitute;
    }

    boolean isSubstitute() {
        return substitute != null;
    }

    void write(FunctionalWriter writer) {
        if (isSubstitute()) {
            writer.verbatim(substitute);
        } else {
            writer.axiom(axiom);
        }
    }
}
