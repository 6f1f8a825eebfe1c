package digd.owlapi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.*;
import org.semanticweb.owlapi.util.Version;

/**
 * The {@link OWLReasoner} contract: buffering, the policies, and each query in terms of {@link Inferences}.
 *
 * <p>Any number of threads may ask at once. The constructor only notes the axioms, so all that takes time or can fail
 * happens in a call, which can be interrupted.
 */
final class DigdReasoner implements OWLReasoner {
    static final String NAME = "digd";

    private final OWLOntology root;
    private final OWLOntologyManager manager;
    private final OWLDataFactory factory;
    private final OWLReasonerConfiguration configuration;
    private final BufferingMode bufferingMode;
    private final Consumer<String> user;
    private final Changes changes;
    private final KnowledgeBase kb;
    /** A call is interrupted if this has changed since it began. */
    private final AtomicInteger interruptions = new AtomicInteger();
    private volatile Inferences inferences;

    DigdReasoner(OWLOntology root, OWLReasonerConfiguration configuration, BufferingMode bufferingMode) {
        this.root = root;
        this.configuration = configuration;
        this.bufferingMode = bufferingMode;
        manager = root.getOWLOntologyManager();
        factory = manager.getOWLDataFactory();
        user = configuration instanceof Announcing ? ((Announcing) configuration)::announce : message -> {};
        changes = new Changes(root);
        kb = new KnowledgeBase(changes.axioms(), new Omissions(user, factory));
        inferences = new Inferences(kb, factory, changes::axioms);
        manager.addOntologyChangeListener(changes);
    }

    // The reasoner itself.

    @Override
    public String getReasonerName() {
        return NAME;
    }

    @Override
    public Version getReasonerVersion() {
        int[] parts = Arrays.stream(Settings.build("version").split("\\D+")).mapToInt(Integer::parseInt).toArray();
        return new Version(parts[0], parts[1], parts[2], 0);
    }

    @Override
    public OWLOntology getRootOntology() {
        return root;
    }

    @Override
    public long getTimeOut() {
        return configuration.getTimeOut();
    }

    @Override
    public FreshEntityPolicy getFreshEntityPolicy() {
        return configuration.getFreshEntityPolicy();
    }

    @Override
    public IndividualNodeSetPolicy getIndividualNodeSetPolicy() {
        return configuration.getIndividualNodeSetPolicy();
    }

    @Override
    public void interrupt() {
        interruptions.incrementAndGet();
    }

    @Override
    public void dispose() {
        interrupt();
        manager.removeOntologyChangeListener(changes);
        kb.release();
        inferences = new Inferences(kb, factory, changes::axioms);
    }

    // Edits. A reasoner that does not buffer flushes before each question, so a run of edits costs one request.

    @Override
    public BufferingMode getBufferingMode() {
        return bufferingMode;
    }

    @Override
    public synchronized void flush() {
        Changes.Difference difference = changes.flush();
        if (!difference.isEmpty()) {
            kb.edit(difference.removed, difference.added);
            inferences = new Inferences(kb, factory, changes::axioms);
        }
    }

    @Override
    public List<OWLOntologyChange> getPendingChanges() {
        return isBuffering() ? changes.pending() : new ArrayList<>();
    }

    @Override
    public Set<OWLAxiom> getPendingAxiomAdditions() {
        return isBuffering() ? changes.difference().added : new HashSet<>();
    }

    @Override
    public Set<OWLAxiom> getPendingAxiomRemovals() {
        return isBuffering() ? changes.difference().removed : new HashSet<>();
    }

    // Precomputing.

    @Override
    public Set<InferenceType> getPrecomputableInferenceTypes() {
        return EnumSet.of(InferenceType.CLASS_HIERARCHY, InferenceType.OBJECT_PROPERTY_HIERARCHY,
                InferenceType.DATA_PROPERTY_HIERARCHY, InferenceType.CLASS_ASSERTIONS,
                InferenceType.OBJECT_PROPERTY_ASSERTIONS, InferenceType.SAME_INDIVIDUAL);
    }

    @Override
    public void precomputeInferences(InferenceType... types) {
        Set<InferenceType> wanted = getPrecomputableInferenceTypes();
        wanted.retainAll(Arrays.asList(types));
        try {
            answer((known, call) -> {
                for (InferenceType type : wanted) {
                    if (type == InferenceType.OBJECT_PROPERTY_ASSERTIONS) {
                        known.individuals.fetchFillers(root.getObjectPropertiesInSignature(Imports.INCLUDED), call);
                    } else {
                        stage(known, type).get(call);
                    }
                }
                return null;
            });
        } catch (ReasonerInternalException | ImportsClosureNotInProfileException e) {
            user.accept(e.getMessage());
            throw e;
        }
    }

    @Override
    public boolean isPrecomputed(InferenceType type) {
        Inferences known = current();
        if (type == InferenceType.OBJECT_PROPERTY_ASSERTIONS) {
            return known.individuals.hasAllFillers();
        }
        return getPrecomputableInferenceTypes().contains(type) && stage(known, type).isKnown();
    }

    private static Stage<?> stage(Inferences known, InferenceType type) {
        switch (type) {
            case CLASS_HIERARCHY:
                return known.classes;
            case OBJECT_PROPERTY_HIERARCHY:
                return known.roles;
            case DATA_PROPERTY_HIERARCHY:
                return known.dataRoles;
            case CLASS_ASSERTIONS:
                return known.realisation;
            case SAME_INDIVIDUAL:
                return known.individuals.synonyms;
            default:
                throw new IllegalArgumentException(type + " is no stage");
        }
    }

    // Consistency and entailment.

    @Override
    public boolean isConsistent() {
        return answer(Inferences::isConsistent);
    }

    @Override
    public boolean isSatisfiable(OWLClassExpression concept) {
        return answer((known, call) -> known.isSatisfiable(concept, call), concept);
    }

    @Override
    public boolean isEntailed(OWLAxiom axiom) {
        return answer((known, call) -> known.entails(new OWLAxiom[] {axiom}, call), axiom);
    }

    @Override
    public boolean isEntailed(Set<? extends OWLAxiom> axioms) {
        OWLAxiom[] all = axioms.toArray(new OWLAxiom[0]);
        return answer((known, call) -> known.entails(all, call), all);
    }

    @Override
    public boolean isEntailmentCheckingSupported(AxiomType<?> type) {
        return type != AxiomType.SWRL_RULE;
    }

    /**
     * At most {@code limit} justifications: minimal sets of the ontology's axioms from which the conclusion follows.
     * Those of {@code owl:Thing ⊑ owl:Nothing} explain an inconsistency. The progress monitor is not told.
     */
    List<Set<OWLAxiom>> justify(OWLAxiom conclusion, int limit, BooleanSupplier isUnwanted) {
        current();
        int before = interruptions.get();
        Call call = new Call(getTimeOut(), () -> interruptions.get() != before || isUnwanted.getAsBoolean(), null);
        try {
            return kb.justify(FunctionalWriter.of(conclusion), limit, call);
        } catch (Refusal e) {
            throw Inferences.refusalOf(conclusion, e);
        }
    }

    // Classes.

    @Override
    public Node<OWLClass> getTopClassNode() {
        return getEquivalentClasses(factory.getOWLThing());
    }

    @Override
    public Node<OWLClass> getBottomClassNode() {
        return getEquivalentClasses(factory.getOWLNothing());
    }

    @Override
    public Node<OWLClass> getUnsatisfiableClasses() {
        return getBottomClassNode();
    }

    @Override
    public Node<OWLClass> getEquivalentClasses(OWLClassExpression concept) {
        return Kind.CLASS.node(answer((known, call) -> known.equivalentClasses(concept, call), concept));
    }

    @Override
    public NodeSet<OWLClass> getSubClasses(OWLClassExpression concept, boolean direct) {
        return Kind.CLASS.nodeSet(
                answer((known, call) -> known.classes(concept, Relation.below(direct), call), concept));
    }

    @Override
    public NodeSet<OWLClass> getSuperClasses(OWLClassExpression concept, boolean direct) {
        return Kind.CLASS.nodeSet(
                answer((known, call) -> known.classes(concept, Relation.above(direct), call), concept));
    }

    @Override
    public NodeSet<OWLClass> getDisjointClasses(OWLClassExpression concept) {
        return Kind.CLASS.nodeSet(answer((known, call) -> known.disjointClasses(concept, call), concept));
    }

    // Object properties.

    @Override
    public Node<OWLObjectPropertyExpression> getTopObjectPropertyNode() {
        return getEquivalentObjectProperties(factory.getOWLTopObjectProperty());
    }

    @Override
    public Node<OWLObjectPropertyExpression> getBottomObjectPropertyNode() {
        return getEquivalentObjectProperties(factory.getOWLBottomObjectProperty());
    }

    @Override
    public Node<OWLObjectPropertyExpression> getEquivalentObjectProperties(OWLObjectPropertyExpression role) {
        return Kind.ROLE.node(roles(role, Relation.EQUIVALENTS).get(0));
    }

    @Override
    public Node<OWLObjectPropertyExpression> getInverseObjectProperties(OWLObjectPropertyExpression role) {
        return getEquivalentObjectProperties(Kind.inverse(role));
    }

    @Override
    public NodeSet<OWLObjectPropertyExpression> getSubObjectProperties(OWLObjectPropertyExpression role,
            boolean direct) {
        return Kind.ROLE.nodeSet(roles(role, Relation.below(direct)));
    }

    @Override
    public NodeSet<OWLObjectPropertyExpression> getSuperObjectProperties(
            OWLObjectPropertyExpression role, boolean direct) {
        return Kind.ROLE.nodeSet(roles(role, Relation.above(direct)));
    }

    @Override
    public NodeSet<OWLObjectPropertyExpression> getDisjointObjectProperties(OWLObjectPropertyExpression role) {
        return Kind.ROLE.nodeSet(answer((known, call) -> known.disjointRoles(role, call), role));
    }

    @Override
    public NodeSet<OWLClass> getObjectPropertyDomains(OWLObjectPropertyExpression role, boolean direct) {
        return classesAround(factory.getOWLObjectSomeValuesFrom(role, factory.getOWLThing()), direct);
    }

    @Override
    public NodeSet<OWLClass> getObjectPropertyRanges(OWLObjectPropertyExpression role, boolean direct) {
        return getObjectPropertyDomains(Kind.inverse(role), direct);
    }

    // Data properties.

    @Override
    public Node<OWLDataProperty> getTopDataPropertyNode() {
        return getEquivalentDataProperties(factory.getOWLTopDataProperty());
    }

    @Override
    public Node<OWLDataProperty> getBottomDataPropertyNode() {
        return getEquivalentDataProperties(factory.getOWLBottomDataProperty());
    }

    @Override
    public Node<OWLDataProperty> getEquivalentDataProperties(OWLDataProperty role) {
        return Kind.DATA_ROLE.node(dataRoles(role, Relation.EQUIVALENTS).get(0));
    }

    @Override
    public NodeSet<OWLDataProperty> getSubDataProperties(OWLDataProperty role, boolean direct) {
        return Kind.DATA_ROLE.nodeSet(dataRoles(role, Relation.below(direct)));
    }

    @Override
    public NodeSet<OWLDataProperty> getSuperDataProperties(OWLDataProperty role, boolean direct) {
        return Kind.DATA_ROLE.nodeSet(dataRoles(role, Relation.above(direct)));
    }

    @Override
    public NodeSet<OWLDataProperty> getDisjointDataProperties(OWLDataPropertyExpression role) {
        return Kind.DATA_ROLE.nodeSet(
                answer((known, call) -> known.disjointDataRoles(role.asOWLDataProperty(), call), role));
    }

    @Override
    public NodeSet<OWLClass> getDataPropertyDomains(OWLDataProperty role, boolean direct) {
        // OWL 2 DL allows the top data property in no class expression. Everything has a value for it.
        OWLClassExpression hasValue = factory.getOWLDataSomeValuesFrom(role, factory.getTopDatatype());
        return classesAround(role.isOWLTopDataProperty() ? factory.getOWLThing() : hasValue, direct);
    }

    // Individuals.

    @Override
    public NodeSet<OWLClass> getTypes(OWLNamedIndividual individual, boolean direct) {
        return Kind.CLASS.nodeSet(answer((known, call) -> known.types(individual, direct, call), individual));
    }

    @Override
    public NodeSet<OWLNamedIndividual> getInstances(OWLClassExpression concept, boolean direct) {
        return individuals((known, call) -> known.instances(concept, direct, call), concept);
    }

    @Override
    public NodeSet<OWLNamedIndividual> getObjectPropertyValues(
            OWLNamedIndividual individual, OWLObjectPropertyExpression role) {
        return individuals((known, call) -> known.individuals.fillers(individual, role, call), individual, role);
    }

    @Override
    public Set<OWLLiteral> getDataPropertyValues(OWLNamedIndividual individual, OWLDataProperty role) {
        return answer((known, call) -> known.values(individual, role, call), individual, role);
    }

    @Override
    public Node<OWLNamedIndividual> getSameIndividuals(OWLNamedIndividual individual) {
        return Kind.INDIVIDUAL.node(answer((known, call) -> known.individuals.sameAs(individual, call), individual));
    }

    @Override
    public NodeSet<OWLNamedIndividual> getDifferentIndividuals(OWLNamedIndividual individual) {
        return individuals((known, call) -> known.individuals.differentFrom(individual, call), individual);
    }

    // What the queries share.

    private boolean isBuffering() {
        return bufferingMode == BufferingMode.BUFFERING;
    }

    private Inferences current() {
        if (isBuffering()) {
            return inferences;
        }
        synchronized (this) {
            if (changes.hasPending()) {
                flush();
            }
            return inferences;
        }
    }

    /** Makes one call, with a query about these operands. */
    private <T> T answer(BiFunction<Inferences, Call, T> query, OWLObject... operands) {
        for (OWLObject operand : operands) {
            Objects.requireNonNull(operand, "a reasoner cannot be asked about null");
        }
        int before = interruptions.get();
        Call call = new Call(getTimeOut(), () -> interruptions.get() != before, configuration.getProgressMonitor());
        Inferences known = current();
        if (getFreshEntityPolicy() == FreshEntityPolicy.DISALLOW) {
            Set<OWLEntity> fresh = known.freshEntities(operands, call);
            if (!fresh.isEmpty()) {
                throw new FreshEntitiesException(fresh);
            }
        }
        return query.apply(known, call);
    }

    private List<List<OWLObjectPropertyExpression>> roles(OWLObjectPropertyExpression role, Relation relation) {
        return answer((known, call) -> known.roles.get(call).related(Kind.simplified(role), relation), role);
    }

    private List<List<OWLDataProperty>> dataRoles(OWLDataProperty role, Relation relation) {
        return answer((known, call) -> known.dataRoles.get(call).related(role, relation), role);
    }

    private NodeSet<OWLClass> classesAround(OWLClassExpression concept, boolean direct) {
        return Kind.CLASS.nodeSet(answer((known, call) -> known.classesAround(concept, direct, call), concept));
    }

    private NodeSet<OWLNamedIndividual> individuals(
            BiFunction<Inferences, Call, List<OWLNamedIndividual>> query, OWLObject... operands) {
        boolean byEquality = getIndividualNodeSetPolicy() == IndividualNodeSetPolicy.BY_SAME_AS;
        return Kind.INDIVIDUAL.nodeSet(
                answer((known, call) -> known.individuals.grouped(query.apply(known, call), byEquality, call),
                        operands));
    }
}
