package org.protege.editor.owl.model.inference;

import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;

public abstract class AbstractProtegeOWLReasonerInfo {
    public abstract OWLReasonerFactory getReasonerFactory();

    public abstract BufferingMode getRecommendedBuffering();

    public abstract OWLReasonerConfiguration getConfiguration(ReasonerProgressMonitor monitor);
}
