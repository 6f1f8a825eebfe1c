package digd.owlapi;

import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Windows of the plug-in's own. None is modal, so none holds up Protégé or its progress dialog. */
final class Dialogs {
    private Dialogs() {}

    /** It may be called on any thread. */
    static void warn(String message) {
        SwingUtilities.invokeLater(() -> {
            JTextArea text = new JTextArea(message, 10, 70);
            text.setEditable(false);
            text.setLineWrap(true);
            text.setWrapStyleWord(true);
            show("digd", new JScrollPane(text), JOptionPane.WARNING_MESSAGE, () -> {});
        });
    }

    /** {@code type} is one of {@link JOptionPane}'s kinds of message. */
    static void show(String title, JComponent content, int type, Runnable onClose) {
        JDialog dialog = new JOptionPane(content, type).createDialog(owner(), title);
        dialog.setModal(false);
        dialog.setResizable(true);
        dialog.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentHidden(ComponentEvent event) {
                onClose.run();
                dialog.dispose();
            }
        });
        dialog.setVisible(true);
    }

    /** The frame that the user works in. A dialog will not do, since what it owns closes with it. */
    private static Window owner() {
        Window window = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        while (window != null && !(window instanceof Frame)) {
            window = window.getOwner();
        }
        return window;
    }
}
