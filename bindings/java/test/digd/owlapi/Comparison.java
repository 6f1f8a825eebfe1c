package digd.owlapi;

import static digd.owlapi.Checks.FACTORY;
import static digd.owlapi.Checks.check;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.*;
import java.util.stream.Collectors;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.*;

/**
 * Calls every method of {@link OWLReasoner} on digd and on HermiT, and compares what they return or throw.
 *
 * <p>The methods come from the interface, and their arguments from the ontology by the types of the parameters. Two
 * digd reasoners live through all the edits, one with each buffering mode and node-set policy. HermiT starts afresh
 * each time. Where it differs and {@link Definitions} knows the method to be faulty, the definition decides.
 */
final class Comparison {
    /** These change the reasoner or name it. {@link ContractTests} has them. */
    private static final Set<String> WITHOUT_ANSWER =
            new HashSet<>(Arrays.asList("flush", "interrupt", "dispose", "getReasonerName", "getReasonerVersion"));
    private static final Set<String> COMPARED = new TreeSet<>();
    /** HermiT takes up to seconds for one question about an ontology with more axioms, so it gets fewer. */
    private static final int SMALL = 150;

    private final OWLOntology ontology;
    private final OWLOntologyManager manager;
    private final Random dice = new Random(1);
    private final boolean isSmall;
    private final List<OWLReasoner> reasoners = new ArrayList<>();
    private final List<String> differences = new ArrayList<>();
    private int count;
    private int settled;

    private Comparison(OWLOntology ontology) {
        this.ontology = ontology;
        manager = ontology.getOWLOntologyManager();
        isSmall = ontology.getLogicalAxiomCount() < SMALL;
        reasoners.add(new DigdReasonerFactory().createReasoner(ontology, policy(IndividualNodeSetPolicy.BY_NAME)));
        reasoners.add(
                new DigdReasonerFactory()
                        .createNonBufferingReasoner(ontology, policy(IndividualNodeSetPolicy.BY_SAME_AS)));
    }

    static void throughEdits(OWLOntology ontology) throws Exception {
        new Comparison(ontology).run();
    }

    static void assertAllMethodsWereCompared() {
        for (Method method : OWLReasoner.class.getMethods()) {
            check(WITHOUT_ANSWER.contains(method.getName()) || COMPARED.contains(method.toString()), method);
        }
    }

    private static OWLReasonerConfiguration policy(IndividualNodeSetPolicy policy) {
        return new SimpleConfiguration(new NullReasonerProgressMonitor(), FreshEntityPolicy.ALLOW, Long.MAX_VALUE,
                policy);
    }

    private void run() throws Exception {
        compareState("as loaded");
        Set<OWLAxiom> removed = new HashSet<>(sample(ontology.getLogicalAxioms(), isSmall ? 8 : 25));
        // HermiT refuses a datatype that has lost its definition.
        removed.removeIf(axiom -> axiom.isOfType(AxiomType.DATATYPE_DEFINITION));
        // Without its equality, HermiT's realisation calls wine's food:Medium a WineBody. Its own tests refute that.
        removed.removeIf(axiom -> !isSmall && axiom.isOfType(AxiomType.SAME_INDIVIDUAL));
        OWLClass some = sample(ontology.getClassesInSignature(), 1).get(0);
        OWLObjectProperty role = sample(ontology.getObjectPropertiesInSignature(), 1).get(0);
        Set<OWLAxiom> added = new HashSet<>(Arrays.asList(
                FACTORY.getOWLEquivalentClassesAxiom(Checks.type("New"),
                        FACTORY.getOWLObjectSomeValuesFrom(role, some)),
                FACTORY.getOWLSubObjectPropertyOfAxiom(Checks.role("new"), role.getInverseProperty()),
                FACTORY.getOWLObjectPropertyAssertionAxiom(Checks.role("new"), Checks.individual("x"),
                        Checks.individual("y"))));
        edit("after an edit", removed, added);
        OWLAxiom contradiction = FACTORY.getOWLClassAssertionAxiom(FACTORY.getOWLNothing(), Checks.individual("x"));
        edit("while inconsistent", Collections.emptySet(), Collections.singleton(contradiction));
        if (isSmall) {
            edit("with the axioms back", Collections.singleton(contradiction), removed);
        }
        reasoners.forEach(OWLReasoner::dispose);
        System.out.println("   " + count + " answers compared; " + settled
                + " of HermiT's were put right by their definitions");
        check(differences.isEmpty(), differences.size() + " differ:\n" + String.join("\n", differences));
    }

    private void edit(String state, Set<OWLAxiom> removed, Set<OWLAxiom> added) throws Exception {
        OWLReasoner hermit = new ReasonerFactory().createReasoner(ontology);
        manager.removeAxioms(ontology, removed);
        manager.addAxioms(ontology, added);
        for (Method method : OWLReasoner.class.getMethods()) {
            if (method.getName().startsWith("getPending")) {
                compare("before the flush", method, new Object[0], reasoners.get(0), call(hermit, method));
            }
        }
        hermit.dispose();
        reasoners.get(0).flush();
        compareState(state);
    }

    private void compareState(String state) throws Exception {
        Method[] methods = OWLReasoner.class.getMethods();
        Arrays.sort(methods, Comparator.comparing(Method::toString));
        OWLReasoner hermit = new ReasonerFactory().createReasoner(ontology, policy(IndividualNodeSetPolicy.BY_NAME));
        InferenceType[] all = hermit.getPrecomputableInferenceTypes().toArray(new InferenceType[0]);
        Method precompute = OWLReasoner.class.getMethod("precomputeInferences", InferenceType[].class);
        Object outcome = call(hermit, precompute, (Object) all);
        Definitions definitions = new Definitions(hermit);
        Map<List<Object>, Object> answers = new LinkedHashMap<>();
        for (Method method : methods) {
            if (!WITHOUT_ANSWER.contains(method.getName()) && !method.getName().matches(".*[pP]recompute[dI].*")) {
                for (Object[] arguments : argumentsFor(method)) {
                    answers.put(Arrays.asList(method, arguments), call(hermit, method, arguments));
                }
            }
        }
        compareAnswers(state, answers, definitions);
        Method isPrecomputed = OWLReasoner.class.getMethod("isPrecomputed", InferenceType.class);
        for (OWLReasoner digd : reasoners) {
            compare(state, precompute, new Object[] {all}, digd, outcome);
            for (InferenceType type : hermit.isConsistent() ? InferenceType.values() : new InferenceType[0]) {
                compare(state, isPrecomputed, new Object[] {type}, digd, hermit.isPrecomputed(type));
            }
        }
        compareAnswers(state + ", precomputed", answers, definitions);
        hermit.dispose();
    }

    private void compareAnswers(String state, Map<List<Object>, Object> answers, Definitions definitions) {
        answers.replaceAll((question, expected) -> {
            Method method = (Method) question.get(0);
            Object[] arguments = (Object[]) question.get(1);
            if (!Objects.equals(expected, call(reasoners.get(0), method, arguments))) {
                Object defined = definitions.of(method.getName(), arguments, expected);
                settled += defined == null ? 0 : 1;
                expected = defined == null ? expected : defined;
            }
            compare(state, method, arguments, reasoners.get(0), expected);
            if (!method.getName().matches("getBufferingMode|getIndividualNodeSetPolicy")) {
                boolean hasIndividuals = method.getGenericReturnType().toString().matches(".*NodeSet<.*Individual>");
                Object grouped = hasIndividuals ? definitions.bySameAs(expected) : expected;
                compare(state, method, arguments, reasoners.get(1), grouped);
            }
            return expected;
        });
    }

    private void compare(String state, Method method, Object[] arguments, OWLReasoner digd, Object expected) {
        Object found = call(digd, method, arguments);
        COMPARED.add(method.toString());
        count++;
        if (!Objects.equals(expected, found)) {
            differences.add(String.format("%s, %s: %s%s%n  HermiT: %s%n  digd:   %s",
                    state, digd.getBufferingMode(), method.getName(), Arrays.deepToString(arguments), expected, found));
        }
    }

    /** What the method returns, with nodes as sets, or the class of what it throws. */
    static Object call(OWLReasoner reasoner, Method method, Object... arguments) {
        try {
            return plain(method.invoke(reasoner, arguments));
        } catch (InvocationTargetException e) {
            return e.getCause() instanceof InconsistentOntologyException
                    ? InconsistentOntologyException.class : e.getCause();
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    static Object plain(Object answer) {
        if (answer instanceof NodeSet) {
            return ((NodeSet<?>) answer).getNodes().stream().map(Comparison::plain).collect(Collectors.toSet());
        }
        return answer instanceof Node ? new TreeSet<>(((Node<?>) answer).getEntities()) : answer;
    }

    private List<Object[]> argumentsFor(Method method) {
        List<Object[]> tuples = Collections.singletonList(new Object[0]);
        for (Class<?> type : method.getParameterTypes()) {
            List<Object[]> longer = new ArrayList<>();
            for (Object value : valuesOf(type)) {
                for (Object[] tuple : tuples) {
                    longer.add(Arrays.copyOf(tuple, tuple.length + 1));
                    longer.get(longer.size() - 1)[tuple.length] = value;
                }
            }
            tuples = longer;
        }
        if (tuples.size() == 1) {
            return tuples;
        }
        // Some questions cost HermiT a test for every entity.
        boolean isCostly = method.getName().matches("get(Disjoint|Different).*|.*(Domains|Ranges)");
        List<Object[]> cheap = new ArrayList<>();
        List<Object[]> costly = new ArrayList<>();
        tuples.forEach(tuple -> (isCostly || !isNamed(tuple[0]) ? costly : cheap).add(tuple));
        Collections.shuffle(cheap, dice);
        Collections.shuffle(costly, dice);
        List<Object[]> chosen = new ArrayList<>(cheap.subList(0, Math.min(400, cheap.size())));
        boolean hasManyIndividuals = ontology.getIndividualsInSignature().size() > SMALL;
        int searches = isSmall ? 20 : hasManyIndividuals ? 0 : 6;
        int tests = isSmall ? 200 : 10;
        int allowed = method.getName().startsWith("is") ? tests : searches;
        chosen.addAll(costly.subList(0, Math.min(allowed, costly.size())));
        return chosen;
    }

    private static boolean isNamed(Object argument) {
        return argument instanceof OWLEntity || argument instanceof OWLObjectInverseOf || argument instanceof AxiomType;
    }

    private List<?> valuesOf(Class<?> type) {
        if (type == boolean.class) {
            return Arrays.asList(true, false);
        } else if (type == OWLClassExpression.class) {
            return concepts();
        } else if (type == OWLObjectPropertyExpression.class) {
            return roles();
        } else if (type == OWLDataProperty.class || type == OWLDataPropertyExpression.class) {
            List<OWLDataProperty> all = new ArrayList<>(new TreeSet<>(ontology.getDataPropertiesInSignature()));
            Collections.addAll(all, FACTORY.getOWLTopDataProperty(), FACTORY.getOWLBottomDataProperty());
            return all;
        } else if (type == OWLNamedIndividual.class) {
            return new ArrayList<>(new TreeSet<>(ontology.getIndividualsInSignature()));
        } else if (type == OWLAxiom.class) {
            return conclusions();
        } else if (type == Set.class) {
            List<OWLAxiom> axioms = conclusions();
            List<Set<OWLAxiom>> sets = new ArrayList<>();
            for (int i = 0; i < 20; i++) {
                sets.add(new HashSet<>(sample(axioms, i % 4)));
            }
            return sets;
        } else if (type == AxiomType.class) {
            return new ArrayList<>(AxiomType.AXIOM_TYPES);
        }
        throw new AssertionError("no arguments of " + type);
    }

    private List<OWLClassExpression> concepts() {
        List<OWLClassExpression> concepts = new ArrayList<>(new TreeSet<>(ontology.getClassesInSignature()));
        Collections.addAll(concepts, FACTORY.getOWLThing(), FACTORY.getOWLNothing());
        List<OWLClassExpression> complex = new ArrayList<>(ontology.getNestedClassExpressions());
        complex.removeIf(concept -> !concept.isAnonymous() || hasCompoundRange(concept));
        for (OWLClassExpression concept : sample(complex, 12)) {
            OWLClassExpression other = sample(concepts, 1).get(0);
            Collections.addAll(concepts, concept, concept.getObjectComplementOf(),
                    dice.nextBoolean()
                            ? FACTORY.getOWLObjectUnionOf(concept, other)
                            : FACTORY.getOWLObjectIntersectionOf(concept, other));
        }
        return concepts;
    }

    /** In a question, HermiT confuses such a range with one of the ontology's, and calls satisfiable concepts empty. */
    private static boolean hasCompoundRange(OWLClassExpression concept) {
        return concept.toString().matches("(?s).*Data(Union|Intersection|Complement)Of.*");
    }

    private List<OWLObjectPropertyExpression> roles() {
        List<OWLObjectPropertyExpression> roles = new ArrayList<>();
        for (OWLObjectProperty role : new TreeSet<>(ontology.getObjectPropertiesInSignature())) {
            Collections.addAll(roles, role, role.getInverseProperty());
        }
        Collections.addAll(roles, FACTORY.getOWLTopObjectProperty(), FACTORY.getOWLBottomObjectProperty());
        return roles;
    }

    /** Told axioms of every kind, which follow, and random ones, which mostly do not. */
    private List<OWLAxiom> conclusions() {
        List<OWLAxiom> axioms = new ArrayList<>(sample(ontology.getAxioms(), SMALL));
        axioms.removeIf(axiom -> !axiom.getAnonymousIndividuals().isEmpty());
        List<OWLClassExpression> concepts = concepts();
        List<OWLObjectProperty> roles = new ArrayList<>(ontology.getObjectPropertiesInSignature());
        List<OWLNamedIndividual> individuals = new ArrayList<>(ontology.getIndividualsInSignature());
        for (int i = 0; i < 25; i++) {
            List<OWLClassExpression> two = sample(concepts, 2);
            OWLObjectProperty role = sample(roles, 1).get(0);
            Collections.addAll(axioms,
                    FACTORY.getOWLSubClassOfAxiom(two.get(0), two.get(1)),
                    FACTORY.getOWLObjectPropertyRangeAxiom(role, two.get(0)),
                    FACTORY.getOWLTransitiveObjectPropertyAxiom(role),
                    FACTORY.getOWLSubObjectPropertyOfAxiom(role, sample(roles, 1).get(0).getInverseProperty()));
            sample(individuals, 1).forEach(one -> axioms.add(FACTORY.getOWLClassAssertionAxiom(two.get(1), one)));
        }
        return axioms;
    }

    private <T extends OWLObject> List<T> sample(Collection<T> from, int size) {
        List<T> all = new ArrayList<>(new TreeSet<>(from));
        Collections.shuffle(all, dice);
        return all.subList(0, Math.min(size, all.size()));
    }
}
