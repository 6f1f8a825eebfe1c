package org.protege.editor.owl;

import org.protege.editor.owl.model.OWLModelManager;

public abstract class OWLEditorKit {
    public abstract OWLModelManager getOWLModelManager();
}
