package org.protege.editor.owl.ui.explanation.io;

import org.protege.editor.owl.OWLEditorKit;
import org.semanticweb.owlapi.model.OWLOntology;

public interface InconsistentOntologyPluginInstance {
    void initialise() throws Exception;

    void setup(OWLEditorKit editorKit);

    void explain(OWLOntology ontology);

    void dispose() throws Exception;
}
