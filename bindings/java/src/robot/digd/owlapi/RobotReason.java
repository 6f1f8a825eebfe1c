package digd.owlapi;

import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.geneontology.reasoner.ExpressionMaterializingReasonerFactory;
import org.obolibrary.robot.ReasonCommand;
import org.obolibrary.robot.ReasonOperation;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** {@code robot digd:reason}. It is public only so that ROBOT can load it. */
public final class RobotReason extends RobotCommand {
    /** For ROBOT. */
    public RobotReason() {
        super(new ReasonCommand());
    }

    @Override
    OWLOntology run(OWLOntology input, OWLReasonerFactory digd, CommandLine line) throws Exception {
        Map<String, String> options = options(ReasonOperation.getDefaultOptions(), line);
        if (Boolean.parseBoolean(options.get("create-new-ontology"))
                && Boolean.parseBoolean(options.get("create-new-ontology-with-annotations"))) {
            throw new IllegalArgumentException(
                    "only one of --create-new-ontology and --create-new-ontology-with-annotations may be true");
        }
        String equivalences = options.get("equivalent-classes-allowed");
        if (!equivalences.matches("all|none|asserted-only|true|false")) {
            throw new IllegalArgumentException(
                    "--equivalent-classes-allowed must be all, none, asserted-only, true or false, not "
                            + equivalences);
        }
        // That name asks for existential parents too, whichever reasoner finds them.
        boolean materializes = line.getOptionValue("reasoner", "").trim().equalsIgnoreCase("emr");
        ReasonOperation.reason(input, materializes ? new ExpressionMaterializingReasonerFactory(digd) : digd, options);
        return input;
    }
}
