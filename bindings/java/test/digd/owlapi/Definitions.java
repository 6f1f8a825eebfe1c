package digd.owlapi;

import static digd.owlapi.Checks.FACTORY;
import static digd.owlapi.Comparison.plain;

import java.util.*;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.*;

/**
 * Some methods of HermiT depart from their definitions in {@link OWLReasoner}. For those, this works out the definition
 * from HermiT's entailment tests and hierarchies. It knows nothing of digd's answer.
 */
final class Definitions {
    private final OWLReasoner hermit;

    Definitions(OWLReasoner hermit) {
        this.hermit = hermit;
    }

    /** Null where HermiT's own answer stands. */
    Object of(String method, Object[] arguments, Object hermitsOwn) {
        if (method.equals("isEntailmentCheckingSupported")) {
            // HermiT claims every type. digd decides no rule, and says so.
            return arguments[0] != AxiomType.SWRL_RULE;
        }
        if (arguments.length == 0 || !hermit.isConsistent()) {
            return null;
        }
        Object first = arguments[0];
        Object last = arguments[arguments.length - 1];
        switch (method) {
            case "getInstances":
                return last.equals(true) ? directInstances((OWLClassExpression) first) : null;
            case "getTypes":
                return last.equals(true) ? directTypes((OWLNamedIndividual) first) : null;
            case "getObjectPropertyValues":
                return fillers((OWLNamedIndividual) first, (OWLObjectPropertyExpression) last);
            case "getDataPropertyValues":
                return values((OWLNamedIndividual) first, (OWLDataProperty) last);
            case "getObjectPropertyDomains":
            case "getObjectPropertyRanges":
            case "getDataPropertyDomains":
                return ((OWLObject) first).isBottomEntity() ? aroundNothing(last.equals(true)) : null;
            case "getSubObjectProperties":
            case "getSuperObjectProperties":
                return isEmpty(first) || ((OWLObject) first).isTopEntity() ? withInverses((Set<?>) hermitsOwn) : null;
            case "getDisjointObjectProperties":
                // An empty property is disjoint from all, but HermiT omits the top one.
                return isEmpty(first) ? withInverses(all(hermit.getTopObjectPropertyNode(),
                        hermit.getSubObjectProperties(FACTORY.getOWLTopObjectProperty(), false))) : null;
            case "getDisjointDataProperties":
                return hermit.getBottomDataPropertyNode().contains((OWLDataProperty) first)
                        ? all(hermit.getTopDataPropertyNode(),
                        hermit.getSubDataProperties(FACTORY.getOWLTopDataProperty(), false)) : null;
            default:
                return null;
        }
    }

    /** An answer that has a node for each individual, with the equal ones in one node. */
    Object bySameAs(Object answer) {
        if (!(answer instanceof Set)) {
            return answer;
        }
        return ((Set<?>) answer).stream()
                .map(node -> plain(hermit.getSameIndividuals((OWLNamedIndividual) ((Set<?>) node).iterator().next())))
                .collect(Collectors.toSet());
    }

    /** HermiT keeps some instances of strict subclasses, and loses some of owl:Thing. */
    private Set<Object> directInstances(OWLClassExpression concept) {
        Set<Object> direct = nodes(hermit.getInstances(concept, false));
        for (Node<OWLClass> below : hermit.getSubClasses(concept, true)) {
            direct.removeAll(nodes(hermit.getInstances(below.getRepresentativeElement(), false)));
        }
        return direct;
    }

    /** HermiT keeps some types that lie above others. */
    private Set<Object> directTypes(OWLNamedIndividual individual) {
        Set<Object> direct = nodes(hermit.getTypes(individual, false));
        for (Node<OWLClass> type : hermit.getTypes(individual, false)) {
            direct.removeAll(nodes(hermit.getSuperClasses(type.getRepresentativeElement(), false)));
        }
        return direct;
    }

    /** HermiT misses some values of equal individuals, and all of the top property. */
    private Set<Object> fillers(OWLNamedIndividual subject, OWLObjectPropertyExpression role) {
        return hermit.getRootOntology().getIndividualsInSignature().stream()
                .filter(object -> role.isTopEntity() || hermit.isEntailed(
                        FACTORY.getOWLClassAssertionAxiom(FACTORY.getOWLObjectHasValue(role, object), subject)))
                .map(Collections::singleton)
                .collect(Collectors.toSet());
    }

    /** HermiT gives only values that are asserted, and not through an equivalent property. */
    private Set<OWLLiteral> values(OWLNamedIndividual subject, OWLDataProperty role) {
        OWLOntology ontology = hermit.getRootOntology();
        Set<OWLLiteral> values = new HashSet<>();
        if (role.isTopEntity()) {
            ontology.getDataPropertiesInSignature().forEach(named -> values.addAll(values(subject, named)));
            return values;
        }
        ontology.getAxioms(AxiomType.DATA_PROPERTY_ASSERTION).forEach(assertion -> values.add(assertion.getObject()));
        ontology.getNestedClassExpressions().stream()
                .filter(concept -> concept instanceof OWLDataHasValue)
                .forEach(concept -> values.add(((OWLDataHasValue) concept).getFiller()));
        values.removeIf(value -> !hermit.isEntailed(FACTORY.getOWLDataPropertyAssertionAxiom(role, subject, value)));
        return values;
    }

    /** Nothing has a value for a bottom property, but HermiT gives owl:Thing as its only domain. */
    private Set<Object> aroundNothing(boolean isDirect) {
        return isDirect
                ? Collections.singleton(plain(hermit.getBottomClassNode()))
                : all(hermit.getBottomClassNode(), hermit.getSuperClasses(FACTORY.getOWLNothing(), false));
    }

    /** HermiT has no nodes for inverses unless the ontology uses one. */
    private static Set<Object> withInverses(Set<?> nodes) {
        Set<Object> both = new HashSet<>(nodes);
        for (Object node : nodes) {
            both.add(((Set<?>) node).stream()
                    .map(OWLObjectPropertyExpression.class::cast)
                    .map(role -> role.isAnonymous() || role.getNamedProperty().isBuiltIn()
                            ? role.getNamedProperty() : role.getInverseProperty())
                    .collect(Collectors.toSet()));
        }
        return both;
    }

    private boolean isEmpty(Object role) {
        return hermit.getBottomObjectPropertyNode().contains((OWLObjectPropertyExpression) role);
    }

    private static Set<Object> all(Node<?> one, NodeSet<?> others) {
        Set<Object> all = nodes(others);
        all.add(plain(one));
        return all;
    }

    private static Set<Object> nodes(NodeSet<?> nodes) {
        return new HashSet<>((Set<?>) plain(nodes));
    }
}
