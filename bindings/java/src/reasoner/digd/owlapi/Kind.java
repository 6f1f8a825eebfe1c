package digd.owlapi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.impl.DefaultNode;
import org.semanticweb.owlapi.reasoner.impl.DefaultNodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLClassNode;
import org.semanticweb.owlapi.reasoner.impl.OWLClassNodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLDataPropertyNode;
import org.semanticweb.owlapi.reasoner.impl.OWLDataPropertyNodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLNamedIndividualNode;
import org.semanticweb.owlapi.reasoner.impl.OWLNamedIndividualNodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLObjectPropertyNode;
import org.semanticweb.owlapi.reasoner.impl.OWLObjectPropertyNodeSet;

/** A kind of thing that answers hold: how to read one from a reply, and how to put some into nodes. */
final class Kind<E extends OWLObject> {
    static final Kind<OWLClass> CLASS = new Kind<>(
            (factory, field) -> factory.getOWLClass(Names.read(field)), OWLClassNode::new, OWLClassNodeSet::new);
    static final Kind<OWLObjectPropertyExpression> ROLE =
            new Kind<>(Kind::role, OWLObjectPropertyNode::new, OWLObjectPropertyNodeSet::new);
    static final Kind<OWLDataProperty> DATA_ROLE = new Kind<>(
            (factory, field) -> factory.getOWLDataProperty(Names.read(field)),
            OWLDataPropertyNode::new,
            OWLDataPropertyNodeSet::new);
    static final Kind<OWLNamedIndividual> INDIVIDUAL = new Kind<>(
            (factory, field) -> factory.getOWLNamedIndividual(Names.read(field)),
            OWLNamedIndividualNode::new,
            OWLNamedIndividualNodeSet::new);

    private final BiFunction<OWLDataFactory, String, E> reader;
    private final Supplier<DefaultNode<E>> emptyNode;
    private final Supplier<DefaultNodeSet<E>> emptyNodeSet;

    private Kind(
            BiFunction<OWLDataFactory, String, E> reader,
            Supplier<DefaultNode<E>> emptyNode,
            Supplier<DefaultNodeSet<E>> emptyNodeSet) {
        this.reader = reader;
        this.emptyNode = emptyNode;
        this.emptyNodeSet = emptyNodeSet;
    }

    E read(OWLDataFactory factory, String field) {
        return reader.apply(factory, field);
    }

    /** The fields of a row, from the one at {@code first} on. */
    List<E> read(OWLDataFactory factory, String[] row, int first) {
        List<E> members = new ArrayList<>(row.length - first);
        for (int i = first; i < row.length; i++) {
            members.add(read(factory, row[i]));
        }
        return members;
    }

    /** A group for each row. */
    List<List<E>> groups(OWLDataFactory factory, Reply reply) {
        List<List<E>> groups = new ArrayList<>();
        reply.rows.forEach(row -> groups.add(read(factory, row, 0)));
        return groups;
    }

    /** It is new each time, since the OWL API lets a caller change a node. */
    Node<E> node(Collection<E> members) {
        DefaultNode<E> node = emptyNode.get();
        for (E member : members) {
            node.add(member);
        }
        return node;
    }

    NodeSet<E> nodeSet(Collection<List<E>> groups) {
        DefaultNodeSet<E> nodes = emptyNodeSet.get();
        for (List<E> group : groups) {
            nodes.addNode(node(group));
        }
        return nodes;
    }

    /** The top and bottom properties are their own inverses. */
    static OWLObjectPropertyExpression inverse(OWLObjectPropertyExpression role) {
        OWLObjectProperty named = role.getNamedProperty();
        return named.isBuiltIn() || isInverse(role) ? named : named.getInverseProperty();
    }

    /** A named property or the inverse of one, as hierarchies hold them. */
    static OWLObjectPropertyExpression simplified(OWLObjectPropertyExpression role) {
        return isInverse(role) ? inverse(role.getNamedProperty()) : role.getNamedProperty();
    }

    private static boolean isInverse(OWLObjectPropertyExpression role) {
        return role instanceof OWLObjectInverseOf && !isInverse(((OWLObjectInverseOf) role).getInverse());
    }

    private static OWLObjectPropertyExpression role(OWLDataFactory factory, String field) {
        OWLObjectProperty named = factory.getOWLObjectProperty(Names.read(field));
        return field.startsWith("ObjectInverseOf") ? inverse(named) : named;
    }
}
