package digd.owlapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.ExplainCommand;
import org.obolibrary.robot.ExplainOperation;
import org.obolibrary.robot.OntologyHelper;
import org.obolibrary.robot.QuotedEntityChecker;
import org.obolibrary.robot.providers.CURIEShortFormProvider;
import org.semanticweb.owl.explanation.api.Explanation;
import org.semanticweb.owl.explanation.impl.rootderived.StructuralRootDerivedReasoner;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxInlineAxiomParser;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.structural.StructuralReasonerFactory;
import org.semanticweb.owlapi.util.SimpleShortFormProvider;

/**
 * {@code robot digd:explain}: digd's own justifications, in ROBOT's Markdown. It is public only so that ROBOT can load
 * it.
 */
public final class RobotExplain extends RobotCommand {
    private static final String RANDOM = "random:";

    /** For ROBOT. */
    public RobotExplain() {
        super(new ExplainCommand());
    }

    @Override
    OWLOntology run(OWLOntology input, OWLReasonerFactory digd, CommandLine line) throws Exception {
        int limit = count("--max", line.getOptionValue("max", "1"));
        String mode = line.getOptionValue("mode", "entailment");
        DigdReasoner reasoner = (DigdReasoner) digd.createReasoner(input);
        List<Explanation<OWLAxiom>> explanations = new ArrayList<>();
        if (mode.equals("unsatisfiability") && "list".equals(line.getOptionValue("unsatisfiable"))) {
            save(line, list(reasoner, line));
        } else {
            for (OWLAxiom conclusion : conclusions(mode, reasoner, digd, line)) {
                reasoner.justify(conclusion, limit, () -> false)
                        .forEach(axioms -> explanations.add(new Explanation<>(conclusion, axioms)));
            }
            save(line, markdown(explanations, input));
        }
        return input.getOWLOntologyManager().createOntology(withLabels(explanations, input));
    }

    private static List<OWLAxiom> conclusions(String mode, OWLReasoner reasoner, OWLReasonerFactory digd,
            CommandLine line)
            throws IOException {
        OWLDataFactory factory = reasoner.getRootOntology().getOWLOntologyManager().getOWLDataFactory();
        Collection<OWLClass> empty;
        switch (mode) {
            case "entailment":
                return Collections.singletonList(parseAxiom(reasoner.getRootOntology(), line));
            case "inconsistency":
                empty = Collections.singleton(factory.getOWLThing());
                break;
            case "unsatisfiability":
                empty = new TreeSet<>(unsatisfiable(line.getOptionValue("unsatisfiable"), reasoner, digd));
                break;
            default:
                throw new IllegalArgumentException(
                        "--mode must be entailment, inconsistency or unsatisfiability, not " + mode);
        }
        return empty.stream()
                .map(one -> factory.getOWLSubClassOfAxiom(one, factory.getOWLNothing()))
                .collect(Collectors.toList());
    }

    private static OWLAxiom parseAxiom(OWLOntology ontology, CommandLine line) throws IOException {
        if (!line.hasOption("axiom")) {
            throw new IllegalArgumentException("give the --axiom to explain, or another --mode");
        }
        OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
        QuotedEntityChecker names = new QuotedEntityChecker();
        names.setIOHelper(CommandLineHelper.getIOHelper(line));
        names.addProvider(new SimpleShortFormProvider());
        names.addProperty(factory.getRDFSLabel());
        names.addAll(ontology);
        return new ManchesterOWLSyntaxInlineAxiomParser(factory, names).parse(line.getOptionValue("axiom"));
    }

    /** The classes that {@code --unsatisfiable} chooses. ROBOT's "random" ones are the first by IRI. */
    private static Collection<OWLClass> unsatisfiable(String choice, OWLReasoner reasoner, OWLReasonerFactory digd) {
        if (choice == null) {
            return Collections.emptySet();
        }
        OWLOntology ontology = reasoner.getRootOntology();
        Set<OWLClass> all = new TreeSet<>(reasoner.getUnsatisfiableClasses().getEntitiesMinusBottom());
        if (choice.equals("all")) {
            return all;
        } else if (choice.equals("root")) {
            return new StructuralRootDerivedReasoner(ontology.getOWLOntologyManager(), reasoner, digd)
                    .getRootUnsatisfiableClasses();
        } else if (choice.equals("most_general")) {
            OWLReasoner told = new StructuralReasonerFactory().createReasoner(ontology);
            Set<OWLClass> highest = new HashSet<>(all);
            highest.removeIf(one -> !Collections.disjoint(told.getSuperClasses(one, false).getFlattened(), all));
            told.dispose();
            return highest;
        } else if (choice.startsWith(RANDOM)) {
            int wanted = count("--unsatisfiable " + RANDOM, choice.substring(RANDOM.length()));
            return all.stream().limit(wanted).collect(Collectors.toList());
        }
        throw new IllegalArgumentException(
                "--unsatisfiable must be all, root, most_general, list or random:N, not " + choice);
    }

    /** As in ROBOT, a number below one sets no limit. */
    private static int count(String flag, String text) {
        try {
            int count = Integer.parseInt(text);
            return count > 0 ? count : Integer.MAX_VALUE;
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(flag + " needs a whole number, not " + text, e);
        }
    }

    private static String list(OWLReasoner reasoner, CommandLine line) throws IOException {
        CURIEShortFormProvider names = new CURIEShortFormProvider(CommandLineHelper.getIOHelper(line).getPrefixes());
        return reasoner.getUnsatisfiableClasses().getEntitiesMinusBottom().stream()
                .map(one -> names.getShortForm(one) + System.lineSeparator())
                .sorted()
                .collect(Collectors.joining());
    }

    private static String markdown(List<Explanation<OWLAxiom>> explanations, OWLOntology ontology) {
        if (explanations.isEmpty()) {
            return "No explanations found.";
        }
        StringJoiner sections = new StringJoiner("\n\n\n");
        Map<OWLAxiom, Integer> uses = new HashMap<>();
        for (Explanation<OWLAxiom> explanation : explanations) {
            sections.add(ExplainOperation.renderExplanationAsMarkdown(explanation, ontology.getOWLOntologyManager()));
            explanation.getAxioms().forEach(axiom -> uses.merge(axiom, 1, Integer::sum));
        }
        return sections + ExplainOperation.renderAxiomImpactSummary(uses, ontology, ontology.getOWLOntologyManager());
    }

    private static Set<OWLAxiom> withLabels(List<Explanation<OWLAxiom>> explanations, OWLOntology ontology) {
        Set<OWLAxiom> axioms = new HashSet<>();
        explanations.forEach(explanation -> axioms.addAll(explanation.getAxioms()));
        Set<IRI> named = new HashSet<>();
        axioms.forEach(axiom -> axiom.getSignature().forEach(entity -> named.add(entity.getIRI())));
        OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
        axioms.addAll(
                OntologyHelper.getAnnotationAxioms(ontology, Collections.singleton(factory.getRDFSLabel()), named));
        return axioms;
    }

    private static void save(CommandLine line, String text) throws IOException {
        if (line.hasOption("explanation")) {
            Files.write(Paths.get(line.getOptionValue("explanation")), text.getBytes(UTF_8));
        }
    }
}
