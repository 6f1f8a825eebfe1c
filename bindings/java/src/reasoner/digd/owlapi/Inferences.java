package digd.owlapi;

import static org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor.CLASSIFYING;
import static org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor.REALIZING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;

/**
 * What one state of the ontology entails. An edit replaces it.
 *
 * <p>The hierarchies and the types are fetched whole and kept, so a question about named entities stays in the JVM.
 * Questions about other class expressions go to digd.
 */
final class Inferences {
    final Stage<Hierarchy<OWLClass>> classes;
    final Stage<Hierarchy<OWLObjectPropertyExpression>> roles;
    final Stage<Hierarchy<OWLDataProperty>> dataRoles;
    final Stage<Realisation> realisation;
    final Individuals individuals;

    private final Questions questions;
    private final OWLDataFactory factory;
    private final Stage<Set<OWLEntity>> signature;

    Inferences(KnowledgeBase kb, OWLDataFactory factory, Supplier<List<OWLAxiom>> axioms) {
        this.factory = factory;
        questions = new Questions(kb);
        classes = hierarchy(Kind.CLASS, CLASSIFYING, "class-hierarchy");
        roles = hierarchy(Kind.ROLE, "Classifying object properties", "role-hierarchy");
        dataRoles = hierarchy(Kind.DATA_ROLE, "Classifying data properties", "data-role-hierarchy");
        realisation = new Stage<>(
                call -> new Realisation(classes.get(call), factory, questions.fetch(call, REALIZING, "realisation")));
        individuals = new Individuals(questions, factory, axioms);
        signature = new Stage<>(call -> {
            Set<OWLEntity> entities = new HashSet<>();
            axioms.get().forEach(axiom -> entities.addAll(axiom.getSignature()));
            return entities;
        });
    }

    private <E extends OWLObject> Stage<Hierarchy<E>> hierarchy(Kind<E> kind, String task, String verb) {
        return new Stage<>(call -> new Hierarchy<>(kind, factory, questions.fetch(call, task, verb)));
    }

    /** The classes, properties and individuals of these objects that the ontology lacks. */
    Set<OWLEntity> freshEntities(OWLObject[] objects, Call call) {
        Set<OWLEntity> fresh = new HashSet<>();
        for (OWLObject object : objects) {
            fresh.addAll(object.getSignature());
        }
        fresh.removeIf(entity -> entity.isBuiltIn() || entity.isOWLDatatype() || entity.isOWLAnnotationProperty()
                || signature.get(call).contains(entity));
        return fresh;
    }

    boolean isConsistent(Call call) {
        return questions.isConsistent(call);
    }

    boolean isSatisfiable(OWLClassExpression concept, Call call) {
        if (!concept.isAnonymous() && classes.isKnown()) {
            return classes.get(call).groupOf(concept.asOWLClass()) != Hierarchy.BOTTOM;
        }
        return askAbout(concept, "satisfiable", call).truth();
    }

    boolean entails(OWLAxiom[] axioms, Call call) {
        Boolean known = axioms.length == 1 ? lookUp(axioms[0], call) : null;
        if (known != null) {
            return known;
        }
        try {
            return questions.ask(call, "entails", logical(axioms)).truth();
        } catch (Refusal e) {
            if (axioms.length > 1 && (e.is(Refusal.UNSUPPORTED) || e.is(Refusal.UNREAD))) {
                // This throws for the axiom at fault, unless the fault lies in several together.
                for (OWLAxiom axiom : axioms) {
                    entails(new OWLAxiom[] {axiom}, call);
                }
            }
            throw axioms.length == 0 ? e : refusalOf(axioms[0], e);
        }
    }

    /** The OWL API's exception for a conclusion that digd would not take. */
    static RuntimeException refusalOf(OWLAxiom axiom, Refusal refusal) {
        if (refusal.is(Refusal.UNREAD)) {
            return new UnsupportedEntailmentTypeException(axiom);
        }
        return refusal.is(Refusal.UNSUPPORTED) ? OutsideProfile.axiom(axiom, refusal.getMessage()) : refusal;
    }

    List<List<OWLClass>> classes(OWLClassExpression concept, Relation relation, Call call) {
        if (!concept.isAnonymous()) {
            return classes.get(call).related(concept.asOWLClass(), relation);
        }
        return Kind.CLASS.groups(factory, askAbout(concept, relation.verb(), call));
    }

    List<OWLClass> equivalentClasses(OWLClassExpression concept, Call call) {
        List<List<OWLClass>> groups = classes(concept, Relation.EQUIVALENTS, call);
        return groups.isEmpty() ? Collections.emptyList() : groups.get(0);
    }

    /** The classes at or above a concept. If direct, only the lowest of them. */
    List<List<OWLClass>> classesAround(OWLClassExpression concept, boolean isDirect, Call call) {
        List<List<OWLClass>> groups = new ArrayList<>(classes(concept, Relation.EQUIVALENTS, call));
        if (!isDirect || groups.isEmpty()) {
            groups.addAll(classes(concept, Relation.above(isDirect), call));
        }
        return groups;
    }

    List<List<OWLClass>> disjointClasses(OWLClassExpression concept, Call call) {
        return Kind.CLASS.groups(factory, askAbout(concept, "disjoint-classes", call));
    }

    /** digd names the properties that are disjoint from a role. {@code s⁻} is one if {@code s} is for the inverse. */
    Collection<List<OWLObjectPropertyExpression>> disjointRoles(OWLObjectPropertyExpression role, Call call) {
        Hierarchy<OWLObjectPropertyExpression> hierarchy = roles.get(call);
        Set<List<OWLObjectPropertyExpression>> groups = new HashSet<>();
        for (String[] row : questions.ask(call, "disjoint-roles", role).rows) {
            groups.add(hierarchy.equivalents(Kind.ROLE.read(factory, row[0])));
        }
        for (String[] row : questions.ask(call, "disjoint-roles", Kind.inverse(role)).rows) {
            groups.add(hierarchy.equivalents(Kind.inverse(Kind.ROLE.read(factory, row[0]))));
        }
        return groups;
    }

    List<List<OWLDataProperty>> disjointDataRoles(OWLDataProperty role, Call call) {
        return Kind.DATA_ROLE.groups(factory, questions.ask(call, "disjoint-data-roles", role));
    }

    List<List<OWLClass>> types(OWLNamedIndividual individual, boolean isDirect, Call call) {
        Realisation known = realisation.get(call);
        return known.knows(individual)
                ? known.types(individual, isDirect)
                : classesAround(factory.getOWLObjectOneOf(individual), isDirect, call);
    }

    List<OWLNamedIndividual> instances(OWLClassExpression concept, boolean isDirect, Call call) {
        if (!concept.isAnonymous() && (isDirect || realisation.isKnown())) {
            return realisation.get(call).instances(concept.asOWLClass(), isDirect);
        }
        return individuals.list(askAbout(concept, isDirect ? "direct-instances" : "instances", call));
    }

    /** The top property has every value there is, so it gives those that the other properties have. */
    Set<OWLLiteral> values(OWLNamedIndividual individual, OWLDataProperty role, Call call) {
        if (!role.isOWLTopDataProperty()) {
            return individuals.values(individual, role, call);
        }
        Set<OWLLiteral> values = new HashSet<>();
        for (List<OWLDataProperty> group : dataRoles.get(call).related(role, Relation.CHILDREN)) {
            values.addAll(individuals.values(individual, group.get(0), call));
        }
        return values;
    }

    private Reply askAbout(OWLClassExpression concept, String verb, Call call) {
        try {
            return questions.ask(call, verb, concept);
        } catch (Refusal e) {
            throw e.is(Refusal.UNSUPPORTED) || e.is(Refusal.UNREAD)
                    ? OutsideProfile.expression(concept, e.getMessage()) : e;
        }
    }

    /** Whether the axiom follows, if what has been fetched shows that, or else null. */
    private Boolean lookUp(OWLAxiom axiom, Call call) {
        if (axiom instanceof OWLSubClassOfAxiom && classes.isKnown()) {
            OWLClassExpression sub = ((OWLSubClassOfAxiom) axiom).getSubClass();
            OWLClassExpression sup = ((OWLSubClassOfAxiom) axiom).getSuperClass();
            if (!sub.isAnonymous() && !sup.isAnonymous()) {
                return classes.get(call).isBelow(sub.asOWLClass(), sup.asOWLClass());
            }
        } else if (axiom instanceof OWLClassAssertionAxiom && realisation.isKnown()) {
            OWLClassExpression type = ((OWLClassAssertionAxiom) axiom).getClassExpression();
            OWLIndividual individual = ((OWLClassAssertionAxiom) axiom).getIndividual();
            if (!type.isAnonymous() && individual.isNamed()) {
                List<List<OWLClass>> types = types(individual.asOWLNamedIndividual(), false, call);
                return types.stream().anyMatch(group -> group.contains(type.asOWLClass()));
            }
        }
        return null;
    }

    /** Declarations and annotations say nothing, so they always follow. */
    private static OWLAxiom[] logical(OWLAxiom[] axioms) {
        return Arrays.stream(axioms).filter(OWLAxiom::isLogicalAxiom).toArray(OWLAxiom[]::new);
    }
}
