package digd.owlapi;

import static digd.owlapi.Checks.*;

import java.util.*;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.*;

/** What the contract of {@link OWLReasoner} says beside the answers. The expected values follow from the semantics. */
final class ContractTests {
    private static final OWLReasonerFactory DIGD = new DigdReasonerFactory();

    private ContractTests() {}

    static void itNamesItself() throws Exception {
        OWLReasoner reasoner = DIGD.createReasoner(ontology(""));
        same("digd", reasoner.getReasonerName());
        same("digd", DIGD.getReasonerName());
        check(reasoner.getReasonerVersion().getMajor() + reasoner.getReasonerVersion().getMinor() > 0, "a version");
        same(set(FACTORY.getOWLNothing()), reasoner.getSubClasses(FACTORY.getOWLThing(), true).getFlattened());
    }

    static void aBufferingReasonerSeesEditsOnlyAfterAFlush() throws Exception {
        OWLOntology ontology = ontology("SubClassOf(:A :B)");
        OWLReasoner reasoner = DIGD.createReasoner(ontology);
        // The edit comes before the first question, and so before digd is told anything.
        add(ontology, "SubClassOf(:B :C) SubClassOf(:X :Y) AnnotationAssertion(rdfs:label :A \"a\")");
        remove(ontology, "SubClassOf(:X :Y)");
        check(!isBelow(reasoner, "A", "C") && reasoner.isPrecomputed(InferenceType.CLASS_HIERARCHY), "before");
        same(3, reasoner.getPendingChanges().size());
        same(set(axiom("SubClassOf(:B :C)")), reasoner.getPendingAxiomAdditions());
        same(set(), reasoner.getPendingAxiomRemovals());
        reasoner.flush();
        check(!reasoner.isPrecomputed(InferenceType.CLASS_HIERARCHY) && isBelow(reasoner, "A", "C"), "after");
        same(Collections.emptyList(), reasoner.getPendingChanges());
    }

    static void anAxiomStaysWhileAnyEqualOneDoes() throws Exception {
        String annotated = "SubClassOf(Annotation(rdfs:comment \"why\") :A :B)";
        for (String[] order : new String[][] {{annotated, "SubClassOf(:A :B)"}, {"SubClassOf(:A :B)", annotated}}) {
            OWLOntology ontology = ontology(order[0]);
            OWLReasoner reasoner = DIGD.createNonBufferingReasoner(ontology);
            check(isBelow(reasoner, "A", "B"), "with one");
            add(ontology, order[1]);
            check(isBelow(reasoner, "A", "B"), "with both");
            remove(ontology, order[0]);
            check(isBelow(reasoner, "A", "B"), "with the other");
            remove(ontology, order[1]);
            check(!isBelow(reasoner, "A", "B"), "with none");
        }
    }

    static void theImportsClosureIsFollowed() throws Exception {
        OWLOntology root = ontology("SubClassOf(:A :B) SubClassOf(:B :C)");
        OWLOntologyManager manager = root.getOWLOntologyManager();
        OWLOntology middle = manager.createOntology(IRI.create("urn:middle"));
        OWLOntology far = manager.createOntology(IRI.create("urn:far"));
        manager.applyChange(new AddImport(middle, FACTORY.getOWLImportsDeclaration(IRI.create("urn:far"))));
        OWLReasoner reasoner = DIGD.createReasoner(root);
        add(far, "SubClassOf(:B :C) SubClassOf(:C :D)");
        check(reasoner.getPendingChanges().isEmpty() && !isBelow(reasoner, "A", "D"), "not yet imported");

        OWLImportsDeclaration importing = FACTORY.getOWLImportsDeclaration(IRI.create("urn:middle"));
        manager.applyChange(new AddImport(root, importing));
        same(set(axiom("SubClassOf(:C :D)")), reasoner.getPendingAxiomAdditions());
        reasoner.flush();
        remove(root, "SubClassOf(:B :C)");
        add(far, "SubClassOf(:D :E)");
        reasoner.flush();
        check(isBelow(reasoner, "A", "E"), "through the imports");
        manager.applyChange(new RemoveImport(root, importing));
        reasoner.flush();
        check(isBelow(reasoner, "A", "B") && !isBelow(reasoner, "A", "C"), "without them");
    }

    /** Some of the axioms are equal to digd, some are unread, and some are faulty only beside others. */
    static void randomEditsLeaveWhatAFreshReasonerHas() throws Exception {
        StringBuilder text = new StringBuilder("TransitiveObjectProperty(:r) FunctionalObjectProperty(:r)"
                + " SubClassOf(:C0 ObjectIntersectionOf(:C5 ObjectMaxCardinality(1 :r)))"
                + " DLSafeRule(Body(ClassAtom(:InRule Variable(:x))) Head(ClassAtom(:C1 Variable(:x))))");
        for (int i = 0; i < 24; i++) {
            text.append(String.format(" SubClassOf(Annotation(rdfs:comment \"%d\") :C%d :C%d)", i, i % 4, i % 6 + 1));
        }
        List<OWLAxiom> pool = new ArrayList<>(new TreeSet<>(ontology(text.toString()).getAxioms()));
        OWLOntology ontology = ontology("");
        OWLReasoner reasoner = DIGD.createReasoner(ontology);
        Random dice = new Random(2);
        for (int step = 0; step < 300; step++) {
            OWLAxiom axiom = pool.get(dice.nextInt(pool.size()));
            boolean adds = dice.nextInt(3) == 0;
            ontology.getOWLOntologyManager()
                    .applyChange(adds ? new AddAxiom(ontology, axiom) : new RemoveAxiom(ontology, axiom));
            if (dice.nextBoolean()) {
                reasoner.flush();
            }
            if (dice.nextInt(3) == 0) {
                reasoner.flush();
                OWLReasoner fresh = DIGD.createReasoner(ontology);
                for (OWLClass type : fresh.getSubClasses(FACTORY.getOWLThing(), false).getFlattened()) {
                    same(fresh.getSuperClasses(type, false), reasoner.getSuperClasses(type, false));
                }
                fresh.dispose();
            }
        }
    }

    static void freshEntitiesAreUnconstrainedOrRefused() throws Exception {
        OWLOntology ontology = ontology("SubClassOf(owl:Thing ObjectHasValue(:r :hub)) SubClassOf(owl:Thing :All)");
        OWLReasoner allowing = DIGD.createReasoner(ontology);
        allowing.precomputeInferences(InferenceType.values());
        Set<OWLClass> top = set(FACTORY.getOWLThing(), type("All"));
        same(top, allowing.getSuperClasses(type("Fresh"), true).getFlattened());
        same(set(type("Fresh")), allowing.getEquivalentClasses(type("Fresh")).getEntities());
        same(set(role("s").getInverseProperty()), allowing.getInverseObjectProperties(role("s")).getEntities());
        same(top, allowing.getTypes(individual("fresh"), true).getFlattened());
        same(set(individual("hub")), allowing.getObjectPropertyValues(individual("fresh"), role("r")).getFlattened());
        same(set(individual("fresh")), allowing.getSameIndividuals(individual("fresh")).getEntities());

        OWLReasoner refusing = DIGD.createNonBufferingReasoner(ontology,
                new SimpleConfiguration(FreshEntityPolicy.DISALLOW, Long.MAX_VALUE));
        OWLClassExpression concept = FACTORY.getOWLObjectSomeValuesFrom(role("r"), type("Fresh"));
        same(set(type("Fresh")), new HashSet<>(
                thrown(FreshEntitiesException.class, () -> refusing.isSatisfiable(concept)).getEntities()));
        thrown(FreshEntitiesException.class, () -> refusing.getTypes(individual("fresh"), true));
        thrown(FreshEntitiesException.class, () -> refusing.isEntailed(axiom("SubObjectPropertyOf(:r :s)")));
        add(ontology, "Declaration(Class(:Fresh))");
        check(refusing.isSatisfiable(concept) && !refusing.isSatisfiable(FACTORY.getOWLNothing()), "once declared");
    }

    static void valuesAreTheEntailedOnesOneByOneAndAllAtOnce() throws Exception {
        StringBuilder text = new StringBuilder("SubClassOf(:A DataHasValue(:d \"7\"^^xsd:integer))");
        IntStream.range(0, 50).forEach(i -> text.append(
                String.format(" ClassAssertion(:A :a%d) ObjectPropertyAssertion(:r :a%d :b%d)", i, i, i)));
        OWLReasoner reasoner = DIGD.createReasoner(ontology(text.toString()));
        OWLDataProperty data = FACTORY.getOWLDataProperty(IRI.create(BASE + "d"));
        for (int i = 0; i < 50; i++) {
            same(set(FACTORY.getOWLLiteral(7)), reasoner.getDataPropertyValues(individual("a" + i), data));
            same(set(individual("a" + i)), reasoner.getObjectPropertyValues(individual("b" + i),
                    role("r").getInverseProperty()).getFlattened());
        }
    }

    static void oddNamesAndLiteralsSurvive() throws Exception {
        OWLOntology ontology = ontology("");
        OWLOntologyManager manager = ontology.getOWLOntologyManager();
        OWLDataProperty data = FACTORY.getOWLDataProperty(IRI.create(BASE + "d"));
        Set<OWLClass> classes = set(FACTORY.getOWLNothing());
        Set<OWLLiteral> values = new HashSet<>();
        for (String odd : new String[] {"a b", "<a>", "a\tb", "a\nb", "a\r\nb", "^0041", "\\n", "\")", "é\ud83d\ude00",
                "a@en"}) {
            OWLClass type = type(odd);
            OWLLiteral value = FACTORY.getOWLLiteral(odd, FACTORY.getRDFPlainLiteral());
            classes.add(type);
            values.add(value);
            manager.addAxiom(ontology, FACTORY.getOWLDeclarationAxiom(type));
            manager.addAxiom(ontology, FACTORY.getOWLDataPropertyAssertionAxiom(data, individual(")"), value));
        }
        OWLReasoner reasoner = DIGD.createReasoner(ontology);
        same(classes, reasoner.getSubClasses(FACTORY.getOWLThing(), false).getFlattened());
        same(values, reasoner.getDataPropertyValues(individual(")"), data));
    }

    static void emptyListsMeanWhatTheySay() throws Exception {
        OWLReasoner reasoner = DIGD.createReasoner(ontology(""));
        Set<OWLClassExpression> none = Collections.emptySet();
        check(reasoner.getEquivalentClasses(FACTORY.getOWLObjectIntersectionOf(none)).isTopNode(), "an intersection");
        check(!reasoner.isSatisfiable(FACTORY.getOWLObjectUnionOf(none)), "a union");
        check(!reasoner.isSatisfiable(FACTORY.getOWLObjectOneOf(Collections.<OWLIndividual>emptySet())),
                "an enumeration");
    }

    static void anAnonymousIndividualIsOneInEveryEdit() throws Exception {
        OWLOntology ontology = ontology("");
        OWLReasoner reasoner = DIGD.createNonBufferingReasoner(ontology);
        OWLAnonymousIndividual someone = FACTORY.getOWLAnonymousIndividual("a.b");
        OWLOntologyManager manager = ontology.getOWLOntologyManager();
        manager.addAxiom(ontology, FACTORY.getOWLClassAssertionAxiom(type("A"), someone));
        OWLClassExpression other = type("A").getObjectComplementOf();
        manager.addAxiom(ontology, FACTORY.getOWLClassAssertionAxiom(other, FACTORY.getOWLAnonymousIndividual("a_b")));
        check(reasoner.isConsistent(), "two node ids");
        manager.addAxiom(ontology, FACTORY.getOWLClassAssertionAxiom(other, someone));
        check(!reasoner.isConsistent(), "one node id");
    }

    static void justificationsHoldTheCallersOwnAxioms() throws Exception {
        String first = "SubClassOf(Annotation(rdfs:comment \"why\") :A :B) SubClassOf(:B :D)";
        String second = "SubClassOf(:A :C) SubClassOf(:C :D)";
        OWLOntology ontology = ontology("SubClassOf(:X :Y) " + first);
        DigdReasoner reasoner = (DigdReasoner) DIGD.createNonBufferingReasoner(ontology);
        reasoner.isConsistent();
        remove(ontology, "SubClassOf(:X :Y)");
        add(ontology, second);
        same(set(ontology(first).getAxioms(), ontology(second).getAxioms()),
                new HashSet<>(reasoner.justify(axiom("SubClassOf(:A :D)"), 5, () -> false)));
        same(Collections.emptyList(), reasoner.justify(axiom("SubClassOf(:D :A)"), 5, () -> false));
    }

    static void aTimeOutIsAnExceptionAndTheReasonerGoesOn() throws Exception {
        OWLReasoner reasoner = DIGD.createReasoner(endless(), new SimpleConfiguration(300));
        thrown(TimeOutException.class, () -> reasoner.isSatisfiable(type("Start")));
        thrown(TimeOutException.class, () -> reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY));
        check(!reasoner.isPrecomputed(InferenceType.CLASS_HIERARCHY), "nothing is kept");
        eventually("an easy question is answered", () -> {
            try {
                return reasoner.isSatisfiable(type("Other"));
            } catch (TimeOutException e) {
                return false;
            }
        });
        reasoner.dispose();
    }

    static void progressIsReportedAndAnInterruptEndsTheCall() throws Exception {
        List<String> events = new CopyOnWriteArrayList<>();
        OWLReasoner reasoner = DIGD.createReasoner(endless(), new SimpleConfiguration(monitor(events)));
        reasoner.interrupt();
        CompletableFuture<Void> work =
                CompletableFuture.runAsync(() -> reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY));
        eventually("the classification reports", () -> {
            int start = events.indexOf(ReasonerProgressMonitor.CLASSIFYING);
            return start >= 0 && events.lastIndexOf("progress") > start;
        });
        check(reasoner.isSatisfiable(type("Other"))
                && reasoner.getPendingChanges().isEmpty(), "others are answered meanwhile");
        reasoner.interrupt();
        check(thrown(ExecutionException.class, work::get).getCause() instanceof ReasonerInterruptedException,
                "interrupted");
        List<String> tasks = new ArrayList<>(events);
        tasks.removeAll(set("progress", "busy"));
        same(Arrays.asList(ReasonerProgressMonitor.LOADING, "stopped", ReasonerProgressMonitor.CLASSIFYING, "stopped"),
                tasks);
        check(reasoner.isConsistent(), "the interrupt is spent");
        reasoner.dispose();
        thrown(ReasonerInternalException.class, reasoner::isConsistent);
    }

    static void manyThreadsMayAskWhileOneEdits() throws Exception {
        OWLOntology ontology = ontology("SubClassOf(:A :B)");
        OWLReasoner reasoner = DIGD.createReasoner(ontology);
        List<CompletableFuture<Void>> askers = new ArrayList<>();
        for (int thread = 0; thread < 4; thread++) {
            askers.add(CompletableFuture.runAsync(() -> IntStream.range(0, 150).forEach(i -> {
                OWLClassExpression part = FACTORY.getOWLObjectIntersectionOf(type("A"), type("Fresh" + i));
                check(reasoner.getSuperClasses(part, false).containsEntity(type("B")), i);
            }), work -> new Thread(work).start()));
        }
        for (int i = 0; !askers.stream().allMatch(CompletableFuture::isDone); i++) {
            ontology.getOWLOntologyManager()
                    .addAxiom(ontology, FACTORY.getOWLSubClassOfAxiom(type("C" + i % 500), type("A")));
            reasoner.flush();
            Thread.sleep(1);
        }
        askers.forEach(CompletableFuture::join);
    }

    /** {@code Start} needs a model in which a counter of 40 bits runs through all its values. */
    static OWLOntology endless() throws OWLOntologyCreationException {
        StringBuilder text =
                new StringBuilder("Declaration(Class(:Other)) SubClassOf(:Start :Step) SubClassOf(:Step :Carry0)"
                + " SubClassOf(:Step ObjectSomeValuesFrom(:next :Step))");
        for (int bit = 0; bit < 40; bit++) {
            text.append((" SubClassOf(:Start ObjectComplementOf(:Bit#))"
                    + " EquivalentClasses(:Carry+ ObjectIntersectionOf(:Carry# :Bit#))"
                    + " SubClassOf(:Carry+ ObjectAllValuesFrom(:next ObjectComplementOf(:Bit#)))"
                    + " SubClassOf(:Carry# ObjectUnionOf(:Bit# ObjectAllValuesFrom(:next :Bit#)))"
                    + " SubClassOf(:Bit# ObjectUnionOf(:Carry# ObjectAllValuesFrom(:next :Bit#)))"
                    + " SubClassOf(ObjectSomeValuesFrom(:next :Bit#) ObjectUnionOf(:Carry# :Bit#))")
                    .replace("#", "" + bit).replace("+", "" + (bit + 1)));
        }
        return ontology(text + " SubClassOf(:Carry40 owl:Nothing)");
    }

    private static ReasonerProgressMonitor monitor(List<String> events) {
        return new ReasonerProgressMonitor() {
            private static final long serialVersionUID = 1L;

            @Override
            public void reasonerTaskStarted(String name) {
                events.add(name);
            }

            @Override
            public void reasonerTaskStopped() {
                events.add("stopped");
            }

            @Override
            public void reasonerTaskProgressChanged(int done, int total) {
                events.add(0 <= done && done <= total ? "progress" : done + " of " + total);
            }

            @Override
            public void reasonerTaskBusy() {
                events.add("busy");
            }
        };
    }

    static boolean isBelow(OWLReasoner reasoner, String sub, String sup) {
        return reasoner.getSuperClasses(type(sub), false).containsEntity(type(sup));
    }

    @SafeVarargs
    static <T> Set<T> set(T... members) {
        Set<T> set = new HashSet<>();
        for (T member : members) {
            set.add(member);
        }
        return set;
    }
}
