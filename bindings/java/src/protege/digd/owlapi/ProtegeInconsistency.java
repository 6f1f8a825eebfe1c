package digd.owlapi;

import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.ui.explanation.io.InconsistentOntologyPluginInstance;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;

/** digd's explanations of an inconsistent ontology. It is public only so that Protégé can load it. */
public final class ProtegeInconsistency implements InconsistentOntologyPluginInstance {
    private OWLEditorKit editorKit;
    private volatile JustificationPanel panel;

    @Override
    public void initialise() {}

    @Override
    public void setup(OWLEditorKit editorKit) {
        this.editorKit = editorKit;
    }

    /** Protégé may call it on the thread that classifies. */
    @Override
    public void explain(OWLOntology ontology) {
        OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
        OWLAxiom contradiction = factory.getOWLSubClassOfAxiom(factory.getOWLThing(), factory.getOWLNothing());
        SwingUtilities.invokeLater(() -> {
            panel = new JustificationPanel(editorKit, ontology, contradiction);
            Dialogs.show("Why the ontology is inconsistent", panel, JOptionPane.PLAIN_MESSAGE, panel::dispose);
        });
    }

    @Override
    public void dispose() {
        if (panel != null) {
            panel.dispose();
        }
    }
}
