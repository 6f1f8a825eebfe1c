package org.protege.editor.owl.ui.explanation;

import org.protege.editor.owl.OWLEditorKit;
import org.semanticweb.owlapi.model.OWLAxiom;

public abstract class ExplanationService {
    public OWLEditorKit getOWLEditorKit() {
        return null;
    }

    public abstract void initialise() throws Exception;

    public abstract boolean hasExplanation(OWLAxiom axiom);

    public abstract ExplanationResult explain(OWLAxiom axiom);

    public abstract void dispose() throws Exception;
}
