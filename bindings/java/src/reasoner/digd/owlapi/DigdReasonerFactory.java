package digd.owlapi;

import java.util.Objects;
import java.util.function.Consumer;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;

/**
 * Makes OWL API reasoners that digd answers for.
 *
 * <p>All reasoners of a JVM share one digd process, which starts with the first question and ends with the JVM. These
 * system properties, or else environment variables, are read when a reasoner is made:
 *
 * <ul>
 *   <li>{@code digd.binary}, {@code DIGD_BINARY}: the digd program to start;
 *   <li>{@code digd.server}, {@code DIGD_SERVER}: the URL of a running server, to use in its place;
 *   <li>{@code digd.token}, {@code DIGD_TOKEN}: that server's token;
 *   <li>{@code digd.strict}, {@code DIGD_STRICT}: {@code true} to refuse an ontology with axioms that digd cannot use.
 *       Otherwise they are left out, with a warning to the {@code java.util.logging} logger {@code digd}.
 * </ul>
 */
public final class DigdReasonerFactory implements OWLReasonerFactory {
    private final Consumer<OWLReasoner> onCreation;

    /** Starts nothing yet. */
    public DigdReasonerFactory() {
        this(reasoner -> {});
    }

    DigdReasonerFactory(Consumer<OWLReasoner> onCreation) {
        this.onCreation = onCreation;
    }

    @Override
    public String getReasonerName() {
        return DigdReasoner.NAME;
    }

    @Override
    public OWLReasoner createReasoner(OWLOntology ontology) {
        return createReasoner(ontology, new SimpleConfiguration());
    }

    @Override
    public OWLReasoner createReasoner(OWLOntology ontology, OWLReasonerConfiguration configuration) {
        return create(ontology, configuration, BufferingMode.BUFFERING);
    }

    @Override
    public OWLReasoner createNonBufferingReasoner(OWLOntology ontology) {
        return createNonBufferingReasoner(ontology, new SimpleConfiguration());
    }

    @Override
    public OWLReasoner createNonBufferingReasoner(OWLOntology ontology, OWLReasonerConfiguration configuration) {
        return create(ontology, configuration, BufferingMode.NON_BUFFERING);
    }

    private OWLReasoner create(OWLOntology ontology, OWLReasonerConfiguration configuration, BufferingMode mode) {
        Objects.requireNonNull(ontology, "the ontology is null");
        Objects.requireNonNull(configuration, "the configuration is null");
        OWLReasoner reasoner = new DigdReasoner(ontology, configuration, mode);
        onCreation.accept(reasoner);
        return reasoner;
    }
}
