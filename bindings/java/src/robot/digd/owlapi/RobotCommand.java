package digd.owlapi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;
import org.obolibrary.robot.Command;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.CommandState;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** One of ROBOT's commands with digd as its reasoner. The flags are taken from ROBOT's own, so they keep in step. */
abstract class RobotCommand implements Command {
    private final Command original;

    RobotCommand(Command original) {
        this.original = original;
        original.getOptions().getOption("reasoner")
                .setDescription("accepted so that Makefiles need not change; digd reasons");
    }

    /** Does the work on the input, and gives the ontology to save and to pass on. */
    abstract OWLOntology run(OWLOntology input, OWLReasonerFactory digd, CommandLine line) throws Exception;

    @Override
    public String getName() {
        return original.getName();
    }

    @Override
    public String getDescription() {
        return original.getDescription() + ", with digd";
    }

    @Override
    public String getUsage() {
        return original.getUsage().replace("robot ", "robot digd:").replace("--reasoner <name> ", "");
    }

    @Override
    public Options getOptions() {
        return original.getOptions();
    }

    @Override
    public void main(String[] arguments) {
        try {
            execute(null, arguments);
        } catch (Exception e) {
            CommandLineHelper.handleException(e);
        }
    }

    @Override
    public CommandState execute(CommandState before, String[] arguments) throws Exception {
        CommandLine line = CommandLineHelper.getCommandLine(getUsage(), getOptions(), arguments);
        if (line == null) {
            return null;
        }
        CommandState state = CommandLineHelper.updateInputOntology(
                CommandLineHelper.getIOHelper(line), before == null ? new CommandState() : before, line);
        // ROBOT's operations leave their reasoners open.
        List<OWLReasoner> made = new ArrayList<>();
        try {
            state.setOntology(run(state.getOntology(), new DigdReasonerFactory(made::add), line));
        } finally {
            made.forEach(OWLReasoner::dispose);
        }
        CommandLineHelper.maybeSaveOutput(line, state.getOntology());
        return state;
    }

    /** An operation's defaults, each replaced by the flag of its name if that is given. */
    static Map<String, String> options(Map<String, String> defaults, CommandLine line) {
        defaults.replaceAll((name, value) -> line.hasOption(name) ? line.getOptionValue(name) : value);
        return defaults;
    }
}
