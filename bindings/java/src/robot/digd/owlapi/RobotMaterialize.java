package digd.owlapi;

import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.MaterializeCommand;
import org.obolibrary.robot.MaterializeOperation;
import org.obolibrary.robot.ReasonOperation;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** {@code robot digd:materialize}. It is public only so that ROBOT can load it. */
public final class RobotMaterialize extends RobotCommand {
    /** For ROBOT. */
    public RobotMaterialize() {
        super(new MaterializeCommand());
    }

    @Override
    OWLOntology run(OWLOntology input, OWLReasonerFactory digd, CommandLine line) throws Exception {
        Set<OWLObjectProperty> properties = CommandLineHelper.getTerms(CommandLineHelper.getIOHelper(line), line, true)
                .stream()
                .map(input.getOWLOntologyManager().getOWLDataFactory()::getOWLObjectProperty)
                .collect(Collectors.toSet());
        MaterializeOperation.materialize(input, digd, properties, options(ReasonOperation.getDefaultOptions(), line));
        return input;
    }
}
