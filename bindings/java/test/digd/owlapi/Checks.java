package digd.owlapi;

import java.io.File;
import java.io.FileInputStream;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.zip.GZIPInputStream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.io.StreamDocumentSource;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.*;

/** Runs the tests, and has what they share. The arguments are the ontologies to compare digd with HermiT on. */
final class Checks {
    static final OWLDataFactory FACTORY = OWLManager.getOWLDataFactory();
    static final String BASE = "urn:t#";
    private static int passed;
    private static int failed;

    interface Test {
        void run() throws Throwable;
    }

    private Checks() {}

    public static void main(String[] files) {
        runAll(ContractTests.class);
        runAll(OmissionTests.class);
        runAll(ProcessTests.class);
        for (String file : files) {
            run(file, () -> Comparison.throughEdits(load(file)));
        }
        run("every method was compared", Comparison::assertAllMethodsWereCompared);
        System.out.println(passed + " passed, " + failed + " failed");
        System.exit(failed == 0 ? 0 : 1);
    }

    /** Each method that is not private, takes nothing and gives nothing is a test. */
    private static void runAll(Class<?> tests) {
        Method[] methods = tests.getDeclaredMethods();
        Arrays.sort(methods, Comparator.comparing(Method::getName));
        for (Method method : methods) {
            if (!Modifier.isPrivate(method.getModifiers()) && method.getReturnType() == void.class
                    && method.getParameterCount() == 0) {
                run(method.getName(), () -> method.invoke(null));
            }
        }
    }

    private static void run(String name, Test test) {
        if (!name.matches(System.getProperty("only", ".*"))) {
            return;
        }
        long started = System.nanoTime();
        try {
            test.run();
            passed++;
            System.out.printf("ok %s (%d ms)%n", name, (System.nanoTime() - started) / 1_000_000);
        } catch (Throwable e) {
            failed++;
            System.out.println("FAILED " + name);
            (e instanceof InvocationTargetException ? e.getCause() : e).printStackTrace(System.out);
        }
    }

    /** A manager that fetches no import. */
    static OWLOntologyManager manager() {
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        manager.getIRIMappers()
                .add((OWLOntologyIRIMapper) iri -> IRI.create(new File("no-such-import-" + iri.hashCode())));
        return manager;
    }

    static OWLOntology load(String file) throws Exception {
        try (InputStream raw = new FileInputStream(file)) {
            InputStream in = file.endsWith(".gz") ? new GZIPInputStream(raw) : raw;
            return manager().loadOntologyFromOntologyDocument(new StreamDocumentSource(in));
        }
    }

    /** Axioms in functional syntax, where the empty prefix is {@link #BASE}. */
    static OWLOntology ontology(String axioms) throws OWLOntologyCreationException {
        String text = "Prefix(:=<" + BASE + ">) Ontology(" + axioms + ")";
        return manager().loadOntologyFromOntologyDocument(new StringDocumentSource(text));
    }

    static OWLAxiom axiom(String text) throws OWLOntologyCreationException {
        return ontology(text).getAxioms().iterator().next();
    }

    static void add(OWLOntology ontology, String axioms) throws OWLOntologyCreationException {
        ontology.getOWLOntologyManager().addAxioms(ontology, ontology(axioms).getAxioms());
    }

    static void remove(OWLOntology ontology, String axioms) throws OWLOntologyCreationException {
        ontology.getOWLOntologyManager().removeAxioms(ontology, ontology(axioms).getAxioms());
    }

    static OWLClass type(String name) {
        return FACTORY.getOWLClass(IRI.create(BASE + name));
    }

    static OWLNamedIndividual individual(String name) {
        return FACTORY.getOWLNamedIndividual(IRI.create(BASE + name));
    }

    static OWLObjectProperty role(String name) {
        return FACTORY.getOWLObjectProperty(IRI.create(BASE + name));
    }

    static void check(boolean holds, Object what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }

    static void same(Object expected, Object found) {
        check(Objects.equals(expected, found), "expected " + expected + ", found " + found);
    }

    static <T extends Throwable> T thrown(Class<T> expected, Test test) {
        try {
            test.run();
        } catch (Throwable e) {
            if (expected.isInstance(e)) {
                return expected.cast(e);
            }
            throw new AssertionError("expected " + expected.getSimpleName(), e);
        }
        throw new AssertionError("expected " + expected.getSimpleName());
    }

    /** Waits for what must happen. The limit is no speed goal. */
    static void eventually(String what, Callable<Boolean> holds) throws Exception {
        for (int tries = 0; !holds.call(); tries++) {
            check(tries < 3000, "waited in vain until " + what);
            Thread.sleep(20);
        }
    }

    /** Runs a test with system properties, given as names and values in turn. */
    static void with(Test test, String... properties) throws Throwable {
        Properties before = (Properties) System.getProperties().clone();
        try {
            for (int i = 0; i < properties.length; i += 2) {
                System.setProperty(properties[i], properties[i + 1]);
            }
            test.run();
        } finally {
            System.setProperties(before);
        }
    }
}
