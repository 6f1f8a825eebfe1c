package digd.owlapi;

import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.ReduceCommand;
import org.obolibrary.robot.ReduceOperation;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** {@code robot digd:reduce}. It is public only so that ROBOT can load it. */
public final class RobotReduce extends RobotCommand {
    /** For ROBOT. */
    public RobotReduce() {
        super(new ReduceCommand());
    }

    @Override
    OWLOntology run(OWLOntology input, OWLReasonerFactory digd, CommandLine line) throws Exception {
        ReduceOperation.reduce(input, digd, options(ReduceOperation.getDefaultOptions(), line));
        return input;
    }
}
