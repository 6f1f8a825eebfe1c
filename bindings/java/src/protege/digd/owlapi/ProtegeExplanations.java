package digd.owlapi;

import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.protege.editor.owl.ui.explanation.ExplanationService;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;

/** digd's explanations under Protégé's "?" button. It is public only so that Protégé can load it. */
public final class ProtegeExplanations extends ExplanationService {
    @Override
    public void initialise() {}

    @Override
    public boolean hasExplanation(OWLAxiom axiom) {
        return axiom.isLogicalAxiom() && !axiom.isOfType(AxiomType.SWRL_RULE);
    }

    @Override
    public ExplanationResult explain(OWLAxiom axiom) {
        OWLEditorKit editorKit = getOWLEditorKit();
        return new JustificationPanel(editorKit, editorKit.getOWLModelManager().getActiveOntology(), axiom);
    }

    @Override
    public void dispose() {}
}
