package digd.owlapi;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.BorderFactory;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListCellRenderer;
import javax.swing.SwingUtilities;
import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.ui.explanation.ExplanationResult;
import org.protege.editor.owl.ui.renderer.OWLCellRenderer;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;

/** The justifications of one conclusion. The first is shown as soon as it is found, and the search then goes on. */
@SuppressWarnings("serial")
final class JustificationPanel extends ExplanationResult {
    private static final int FIRST_LIMIT = 4;

    private final OWLAxiom conclusion;
    private final DigdReasoner reasoner;
    private final boolean ownsReasoner;
    /** Headings, which are strings, and axioms. */
    private final DefaultListModel<Object> rows = new DefaultListModel<>();
    private final JLabel status = new JLabel();
    private final JButton button = new JButton();
    /** Stops the search that is running. Null while there is none. */
    private volatile AtomicBoolean stop;
    private int shown;

    JustificationPanel(OWLEditorKit editorKit, OWLOntology ontology, OWLAxiom conclusion) {
        this.conclusion = conclusion;
        // With another reasoner chosen, digd still explains.
        OWLReasoner chosen = editorKit.getOWLModelManager().getReasoner();
        ownsReasoner = !(chosen instanceof DigdReasoner && chosen.getRootOntology().equals(ontology));
        reasoner = ownsReasoner
                ? new DigdReasoner(ontology, new SimpleConfiguration(), BufferingMode.BUFFERING)
                : (DigdReasoner) chosen;

        JList<Object> list = new JList<>(rows);
        list.setCellRenderer(renderer(editorKit));
        button.addActionListener(event -> {
            if (stop == null) {
                search(2 * Math.max(shown, FIRST_LIMIT / 2));
            } else {
                stopSearch();
            }
        });
        JPanel footer = new JPanel(new BorderLayout(8, 0));
        footer.add(status, BorderLayout.CENTER);
        footer.add(button, BorderLayout.EAST);
        setLayout(new BorderLayout(0, 6));
        setBorder(BorderFactory.createEmptyBorder(6, 0, 0, 0));
        setPreferredSize(new Dimension(720, 340));
        add(new JScrollPane(list), BorderLayout.CENTER);
        add(footer, BorderLayout.SOUTH);
        search(1, FIRST_LIMIT);
    }

    @Override
    public void dispose() {
        stopSearch();
        if (ownsReasoner) {
            reasoner.dispose();
        }
    }

    private void stopSearch() {
        AtomicBoolean running = stop;
        if (running != null) {
            running.set(true);
        }
    }

    /** Searches for each of these numbers of justifications in turn, off the drawing thread. */
    private void search(int... limits) {
        AtomicBoolean isStopped = new AtomicBoolean();
        stop = isStopped;
        status.setText("Searching…");
        button.setText("Stop");
        Thread searcher = new Thread(() -> {
            try {
                int count = 0;
                for (int limit : limits) {
                    List<Set<OWLAxiom>> found = reasoner.justify(conclusion, limit, isStopped::get);
                    SwingUtilities.invokeLater(() -> display(found));
                    count = found.size();
                    if (count < limit) {
                        finish(summary(count), false);
                        return;
                    }
                }
                finish("These are the first " + count + " explanations.", true);
            } catch (ReasonerInterruptedException e) {
                finish("The search was stopped.", true);
            } catch (RuntimeException e) {
                finish("The search has failed.", true);
                Dialogs.warn(e.getMessage() == null ? e.toString() : e.getMessage());
            }
        }, "digd explanation");
        searcher.setDaemon(true);
        searcher.start();
    }

    private static String summary(int count) {
        return count == 0 ? "This does not follow from the axioms that digd reasons with."
                : count == 1 ? "This is the only explanation."
                : "These are all " + count + " explanations.";
    }

    private void display(List<Set<OWLAxiom>> justifications) {
        rows.clear();
        shown = 0;
        for (Set<OWLAxiom> justification : justifications) {
            rows.addElement("Explanation " + ++shown + (justification.isEmpty() ? ": it holds in every ontology" : ""));
            justification.forEach(rows::addElement);
        }
    }

    private void finish(String outcome, boolean mayBeMore) {
        SwingUtilities.invokeLater(() -> {
            stop = null;
            status.setText(outcome);
            button.setText("Find more");
            button.setEnabled(mayBeMore);
        });
    }

    /** Axioms look as they do elsewhere in Protégé, with the user's choice of labels. */
    private static ListCellRenderer<Object> renderer(OWLEditorKit editorKit) {
        OWLCellRenderer axioms = new OWLCellRenderer(editorKit, true, false);
        axioms.setHighlightKeywords(true);
        axioms.setWrap(false);
        JLabel heading = new JLabel();
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        heading.setBorder(BorderFactory.createEmptyBorder(8, 2, 2, 2));
        return (list, value, row, isSelected, hasFocus) -> {
            if (value instanceof OWLAxiom) {
                return axioms.getListCellRendererComponent(list, value, row, isSelected, hasFocus);
            }
            heading.setText(value.toString());
            return heading;
        };
    }
}
