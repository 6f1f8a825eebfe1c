package org.protege.editor.owl.ui.renderer;

import java.awt.Component;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import org.protege.editor.owl.OWLEditorKit;

public class OWLCellRenderer implements ListCellRenderer<Object> {
    public OWLCellRenderer(OWLEditorKit editorKit, boolean rendersExpressions, boolean rendersIcons) {}

    public void setHighlightKeywords(boolean highlights) {}

    public void setWrap(boolean wraps) {}

    @Override
    public Component getListCellRendererComponent(JList<?> list, Object value, int row, boolean selected,
            boolean focus) {
        return null;
    }
}
