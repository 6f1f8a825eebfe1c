package org.protege.editor.owl.model;

import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

public interface OWLModelManager {
    OWLOntology getActiveOntology();

    OWLReasoner getReasoner();
}
