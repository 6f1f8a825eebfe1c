package digd.owlapi;

import org.protege.editor.owl.model.inference.AbstractProtegeOWLReasonerInfo;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;

/** digd in Protégé's Reasoner menu. It is public only so that Protégé can load it. */
public final class ProtegeReasoner extends AbstractProtegeOWLReasonerInfo {
    private final OWLReasonerFactory factory = new DigdReasonerFactory();

    @Override
    public OWLReasonerFactory getReasonerFactory() {
        return factory;
    }

    @Override
    public BufferingMode getRecommendedBuffering() {
        return BufferingMode.BUFFERING;
    }

    @Override
    public OWLReasonerConfiguration getConfiguration(ReasonerProgressMonitor monitor) {
        return new WithDialogs(monitor);
    }

    /** Only the reasoner that the user has started gets this, and not the many that other plug-ins make. */
    private static final class WithDialogs extends SimpleConfiguration implements Announcing {
        private static final long serialVersionUID = 1L;

        WithDialogs(ReasonerProgressMonitor monitor) {
            super(monitor);
        }

        @Override
        public void announce(String message) {
            Dialogs.warn(message);
        }
    }
}
