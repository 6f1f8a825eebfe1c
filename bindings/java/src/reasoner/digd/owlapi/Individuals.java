package digd.owlapi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;

/** What one state of the ontology entails between individuals: equality, difference and the values of properties. */
final class Individuals {
    /** A caller that asks about one property for more individuals than this is taken to be going through all. */
    private static final int SINGLE_ASKS = 32;
    private static final String VALUES_TASK = "Finding property values";

    /** The groups of more than one equal individual, by each member. */
    final Stage<Map<OWLNamedIndividual, List<OWLNamedIndividual>>> synonyms;

    private final Questions questions;
    private final OWLDataFactory factory;
    private final Stage<Set<OWLNamedIndividual>> named;
    private final Stage<Map<String, OWLLiteral>> plainLiterals;
    private final Values<OWLNamedIndividual> fillers;
    private final Values<OWLLiteral> literals;
    private volatile boolean hasAllFillers;

    Individuals(Questions questions, OWLDataFactory factory, Supplier<List<OWLAxiom>> axioms) {
        this.questions = questions;
        this.factory = factory;
        named = new Stage<>(call -> new HashSet<>(list(questions.ask(call, "individuals"))));
        synonyms = new Stage<>(this::fetchSynonyms);
        plainLiterals = new Stage<>(call -> plainLiterals(axioms.get()));
        fillers = new Values<>("fillers", row -> Kind.INDIVIDUAL.read(factory, row[1]));
        literals = new Values<>("values", this::literal);
    }

    /** The individuals of a reply that has a row for each. */
    List<OWLNamedIndividual> list(Reply reply) {
        List<OWLNamedIndividual> individuals = new ArrayList<>(reply.rows.size());
        reply.rows.forEach(row -> individuals.add(Kind.INDIVIDUAL.read(factory, row[0])));
        return individuals;
    }

    List<OWLNamedIndividual> sameAs(OWLNamedIndividual individual, Call call) {
        if (synonyms.isKnown() && named.get(call).contains(individual)) {
            return synonyms.get(call).getOrDefault(individual, Collections.singletonList(individual));
        }
        return list(questions.ask(call, "same-as", individual));
    }

    List<OWLNamedIndividual> differentFrom(OWLNamedIndividual individual, Call call) {
        return list(questions.ask(call, "different-from", individual));
    }

    /** The individuals in groups: of the equal ones, or each by itself. */
    Collection<List<OWLNamedIndividual>> grouped(List<OWLNamedIndividual> individuals, boolean byEquality, Call call) {
        if (byEquality && !individuals.isEmpty()) {
            synonyms.get(call);
        }
        Map<OWLNamedIndividual, List<OWLNamedIndividual>> groups = new HashMap<>();
        for (OWLNamedIndividual individual : individuals) {
            List<OWLNamedIndividual> group = byEquality
                    ? sameAs(individual, call) : Collections.singletonList(individual);
            // Only a fresh individual has a group that overlaps another, and it holds all of that one.
            groups.merge(Collections.min(group), group, (one, other) -> one.size() < other.size() ? other : one);
        }
        return groups.values();
    }

    List<OWLNamedIndividual> fillers(OWLNamedIndividual subject, OWLObjectPropertyExpression role, Call call) {
        return fillers.of(subject, Kind.simplified(role), call);
    }

    Set<OWLLiteral> values(OWLNamedIndividual subject, OWLDataProperty role, Call call) {
        Set<OWLLiteral> values = new HashSet<>();
        for (OWLLiteral value : literals.of(subject, role, call)) {
            boolean isString = value.getDatatype().isString();
            values.add(isString ? plainLiterals.get(call).getOrDefault(value.getLiteral(), value) : value);
        }
        return values;
    }

    void fetchFillers(Collection<OWLObjectProperty> roles, Call call) {
        if (!hasAllFillers && !named.get(call).isEmpty()) {
            call.task(VALUES_TASK, () -> {
                int done = 0;
                for (OWLObjectProperty role : roles) {
                    if (!role.isBuiltIn()) {
                        fillers.table(role, call);
                    }
                    call.report(++done, roles.size());
                }
                return null;
            });
        }
        hasAllFillers = true;
    }

    boolean hasAllFillers() {
        return hasAllFillers;
    }

    private Map<OWLNamedIndividual, List<OWLNamedIndividual>> fetchSynonyms(Call call) {
        Map<OWLNamedIndividual, List<OWLNamedIndividual>> groups = new HashMap<>();
        Reply reply = questions.fetch(call, "Finding equal individuals", "synonyms");
        Kind.INDIVIDUAL.groups(factory, reply).forEach(group -> group.forEach(member -> groups.put(member, group)));
        named.get(call);
        return groups;
    }

    /** The row has the subject, the text, the datatype and the language tag. */
    private OWLLiteral literal(String[] row) {
        OWLDatatype datatype = factory.getOWLDatatype(Names.read(row[2]));
        return row[3].isEmpty() ? factory.getOWLLiteral(row[1], datatype) : factory.getOWLLiteral(row[1], row[3]);
    }

    /** To digd a plain literal without a tag is an {@code xsd:string}. The OWL API tells them apart. */
    private static Map<String, OWLLiteral> plainLiterals(List<OWLAxiom> axioms) {
        Map<String, OWLLiteral> plain = new HashMap<>();
        for (OWLAxiom axiom : axioms) {
            if (axiom instanceof OWLDataPropertyAssertionAxiom) {
                OWLLiteral value = ((OWLDataPropertyAssertionAxiom) axiom).getObject();
                if (value.isRDFPlainLiteral() && !value.hasLang()) {
                    plain.put(value.getLiteral(), value);
                }
            }
        }
        return plain;
    }

    /** The values of one kind of property. A reply has a row for each, which begins with its subject. */
    private final class Values<V> {
        private final String verb;
        private final Function<String[], V> reader;
        private final Map<OWLPropertyExpression, Map<OWLNamedIndividual, List<V>>> tables = new ConcurrentHashMap<>();
        private final Map<OWLPropertyExpression, Integer> asks = new ConcurrentHashMap<>();

        Values(String verb, Function<String[], V> reader) {
            this.verb = verb;
            this.reader = reader;
        }

        List<V> of(OWLNamedIndividual subject, OWLPropertyExpression role, Call call) {
            // The table of the top property would hold every pair.
            boolean wantsTable = tables.containsKey(role)
                    || !role.isTopEntity() && asks.merge(role, 1, Integer::sum) > SINGLE_ASKS;
            Map<OWLNamedIndividual, List<V>> table = wantsTable && named.get(call).contains(subject)
                    ? table(role, call)
                    : read(questions.ask(call, verb, role, subject));
            return table.getOrDefault(subject, Collections.emptyList());
        }

        Map<OWLNamedIndividual, List<V>> table(OWLPropertyExpression role, Call call) {
            if (!tables.containsKey(role)) {
                tables.put(role, read(questions.fetch(call, VALUES_TASK, verb, role)));
            }
            return tables.get(role);
        }

        private Map<OWLNamedIndividual, List<V>> read(Reply reply) {
            Map<OWLNamedIndividual, List<V>> table = new HashMap<>();
            for (String[] row : reply.rows) {
                OWLNamedIndividual subject = Kind.INDIVIDUAL.read(factory, row[0]);
                table.computeIfAbsent(subject, key -> new ArrayList<>()).add(reader.apply(row));
            }
            return table;
        }
    }
}
