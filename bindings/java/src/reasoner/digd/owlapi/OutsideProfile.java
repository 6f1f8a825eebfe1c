package digd.owlapi;

import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.reasoner.AxiomNotInProfileException;
import org.semanticweb.owlapi.reasoner.ClassExpressionNotInProfileException;
import org.semanticweb.owlapi.reasoner.ImportsClosureNotInProfileException;

/** The OWL API's exceptions for input outside OWL 2 DL. Their constructors take no message, and digd has one. */
final class OutsideProfile {
    private static final IRI OWL_2_DL = IRI.create("http://www.w3.org/ns/owl-profile/DL");

    private OutsideProfile() {}

    static RuntimeException ontology(String message) {
        return new OfOntology(message);
    }

    static RuntimeException expression(OWLClassExpression expression, String message) {
        return new OfExpression(expression, message);
    }

    static RuntimeException axiom(OWLAxiom axiom, String message) {
        return new OfAxiom(axiom, message);
    }

    private static final class OfOntology extends ImportsClosureNotInProfileException {
        private static final long serialVersionUID = 1L;
        private final String message;

        OfOntology(String message) {
            super(OWL_2_DL);
            this.message = message;
        }

        @Override
        public String getMessage() {
            return message;
        }
    }

    private static final class OfExpression extends ClassExpressionNotInProfileException {
        private static final long serialVersionUID = 1L;
        private final String message;

        OfExpression(OWLClassExpression expression, String message) {
            super(expression, OWL_2_DL);
            this.message = message;
        }

        @Override
        public String getMessage() {
            return message;
        }
    }

    private static final class OfAxiom extends AxiomNotInProfileException {
        private static final long serialVersionUID = 1L;
        private final String message;

        OfAxiom(OWLAxiom axiom, String message) {
            super(axiom, OWL_2_DL);
            this.message = message;
        }

        @Override
        public String getMessage() {
            return message;
        }
    }
}
