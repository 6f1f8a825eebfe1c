import digd.owlapi.DigdReasonerFactory;
import java.io.File;
import java.io.FileInputStream;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.elk.owlapi.ElkReasonerFactory;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.io.StreamDocumentSource;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** Times digd beside HermiT or ELK in one JVM. Each argument is {@code hermit:FILE} or {@code elk:FILE}. */
final class Race {
    private static final OWLReasonerFactory DIGD = new DigdReasonerFactory();
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    /** A peer that takes longer than this gets one round, since warming up is no great part of its time. */
    private static final double SLOW_MILLIS = 10_000;
    private static boolean hasMissed;

    private Race() {}

    public static void main(String[] races) throws Exception {
        List<String> questions = new ArrayList<>();
        OWLOntology last = null;
        System.out.println(
                "| Ontology | Peer | digd, ms | First round | Peer, ms | First round | Ratio | Goal | Answers |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|---|---|");
        for (String race : races) {
            String[] parts = race.split(":", 2);
            File file = new File(parts[1]);
            String name = file.getName().startsWith("full.")
                    ? file.getAbsoluteFile().getParentFile().getName() : file.getName();
            last = load(file);
            classify(name, last, parts[0].equals("elk"));
            questions.add(namedQuestions(name, last));
        }
        System.out.println("\n| Work | Median, ms | First round | Goal |\n|---|--:|--:|---|");
        questions.forEach(System.out::println);
        System.out.println(smallReasoners(last));
        System.out.printf("%nLoad average: %.1f on %d cores%n",
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
                        Runtime.getRuntime().availableProcessors());
        System.exit(hasMissed ? 1 : 0);
    }

    /** From {@code createReasoner} to a finished class hierarchy. The two take turns. */
    private static void classify(String name, OWLOntology ontology, boolean isElk) {
        OWLReasonerFactory[] factories = {DIGD, isElk ? new ElkReasonerFactory() : new ReasonerFactory()};
        List<List<Double>> times = Arrays.asList(new ArrayList<>(), new ArrayList<>());
        List<Map<OWLClass, Set<OWLClass>>> answers = Arrays.asList(new HashMap<>(), new HashMap<>());
        for (int round = 0; round < ROUNDS; round++) {
            for (int side = 0; side < 2; side++) {
                if (round > 0 && side == 1 && times.get(side).get(0) > SLOW_MILLIS) {
                    continue;
                }
                System.gc();
                long started = System.nanoTime();
                OWLReasoner reasoner = factories[side].createReasoner(ontology);
                reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
                times.get(side).add(millisSince(started));
                for (OWLClass type : round == 0 ? ontology.getClassesInSignature() : Collections.<OWLClass>emptySet()) {
                    Set<OWLClass> nearest = new TreeSet<>(reasoner.getSuperClasses(type, true).getFlattened());
                    nearest.addAll(reasoner.getEquivalentClasses(type).getEntities());
                    answers.get(side).put(type, nearest);
                }
                reasoner.dispose();
            }
        }
        double ratio = median(times.get(0)) / median(times.get(1));
        boolean agree = answers.get(0).equals(answers.get(1));
        hasMissed |= !agree;
        System.out.printf("| %s | %s | %.0f | %.0f | %.0f | %.0f | %.3f | %s | %s |%n", name, isElk ? "ELK" : "HermiT",
                median(times.get(0)), times.get(0).get(0), median(times.get(1)), times.get(1).get(0), ratio,
                goal(ratio, isElk ? 1 : 0.1), agree ? "same" : "DIFFERENT");
    }

    /** What Protégé asks while it draws, after it has precomputed. Each round asks about other entities. */
    private static String namedQuestions(String name, OWLOntology ontology) {
        OWLReasoner reasoner = DIGD.createReasoner(ontology);
        reasoner.precomputeInferences(InferenceType.values());
        List<OWLClass> classes = new ArrayList<>(new TreeSet<>(ontology.getClassesInSignature()));
        List<OWLObjectProperty> roles = new ArrayList<>(new TreeSet<>(ontology.getObjectPropertiesInSignature()));
        List<OWLNamedIndividual> individuals = new ArrayList<>(new TreeSet<>(ontology.getIndividualsInSignature()));
        Random dice = new Random(1);
        List<Runnable> questions = new ArrayList<>(Arrays.<Runnable>asList(
                reasoner::isConsistent,
                () -> reasoner.isSatisfiable(any(classes, dice)),
                () -> reasoner.getSubClasses(any(classes, dice), true),
                () -> reasoner.getSuperClasses(any(classes, dice), dice.nextBoolean()),
                () -> reasoner.getEquivalentClasses(any(classes, dice)),
                () -> reasoner.getInstances(any(classes, dice), dice.nextBoolean()),
                reasoner::getBottomObjectPropertyNode));
        if (!roles.isEmpty()) {
            questions.add(() -> reasoner.getSuperObjectProperties(any(roles, dice), true));
            questions.add(() -> reasoner.getInverseObjectProperties(any(roles, dice)));
        }
        if (!roles.isEmpty() && !individuals.isEmpty()) {
            questions.add(() -> reasoner.getTypes(any(individuals, dice), true));
            questions.add(() -> reasoner.getSameIndividuals(any(individuals, dice)));
            questions.add(() -> reasoner.getObjectPropertyValues(any(individuals, dice), any(roles, dice)));
        }
        List<Double> times = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            long started = System.nanoTime();
            for (int i = 0; i < 1000; i++) {
                questions.get(i % questions.size()).run();
            }
            times.add(millisSince(started));
        }
        reasoner.dispose();
        return row("1,000 questions about named entities of " + name, times, 50);
    }

    /** What a search for explanations does for each subset of the axioms. */
    private static String smallReasoners(OWLOntology ontology) throws OWLOntologyCreationException {
        List<OWLAxiom> axioms = new ArrayList<>(ontology.getLogicalAxioms());
        List<OWLClass> classes = new ArrayList<>(ontology.getClassesInSignature());
        Random dice = new Random(1);
        List<Double> times = new ArrayList<>();
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        for (int round = 0; round < 250; round++) {
            OWLOntology subset = manager.createOntology();
            for (int i = 0; i < 30; i++) {
                manager.addAxiom(subset, any(axioms, dice));
            }
            long started = System.nanoTime();
            OWLReasoner reasoner = DIGD.createReasoner(subset);
            reasoner.isSatisfiable(any(classes, dice));
            reasoner.dispose();
            times.add(millisSince(started));
        }
        return row("Make, ask and dispose of a reasoner for 30 axioms", times, 10);
    }

    private static OWLOntology load(File file) throws Exception {
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        manager.getIRIMappers().add((OWLOntologyIRIMapper) iri -> IRI.create(new File("imports-are-not-fetched")));
        try (InputStream raw = new FileInputStream(file)) {
            InputStream in = file.getName().endsWith(".gz") ? new GZIPInputStream(raw) : raw;
            return manager.loadOntologyFromOntologyDocument(new StreamDocumentSource(in));
        }
    }

    private static String row(String work, List<Double> times, double limit) {
        return String.format("| %s | %.1f | %.1f | %s |", work, median(times), times.get(0),
                goal(median(times), limit));
    }

    private static String goal(double figure, double limit) {
        hasMissed |= figure > limit;
        return (figure > limit ? "MISSED " : "") + "at most " + (limit < 1 ? "" + limit : "" + (int) limit);
    }

    private static <T> T any(List<T> items, Random dice) {
        return items.get(dice.nextInt(items.size()));
    }

    private static double millisSince(long started) {
        return (System.nanoTime() - started) / 1e6;
    }

    private static double median(List<Double> times) {
        return times.stream().sorted().skip(times.size() / 2).findFirst().orElseThrow(IllegalStateException::new);
    }
}
