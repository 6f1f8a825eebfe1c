package digd.owlapi;

import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;
import org.semanticweb.owlapi.reasoner.TimeOutException;

/** An error that digd gave in place of an answer. */
final class Refusal extends ReasonerInternalException {
    /** The KB is unknown, or is not as this client left it. */
    static final String LOST = "lost";
    /** The question is outside OWL 2 DL. */
    static final String UNSUPPORTED = "unsupported";
    /** The question is about a kind of axiom that digd does not read. */
    static final String UNREAD = "unread";

    private static final long serialVersionUID = 1L;

    private final String kind;

    private Refusal(String kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** The OWL API's own exception, for the kinds that have one whatever was asked. */
    static RuntimeException of(String kind, String message) {
        switch (kind) {
            case "inconsistent":
                return new InconsistentOntologyException();
            case "timeout":
                return new TimeOutException(message);
            default:
                return new Refusal(kind, message);
        }
    }

    boolean is(String kind) {
        return this.kind.equals(kind);
    }
}
