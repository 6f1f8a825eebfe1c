package digd.owlapi;

import static digd.owlapi.Checks.*;
import static digd.owlapi.ContractTests.isBelow;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.*;

/** Whatever digd does not reason with reaches the user. */
final class OmissionTests {
    private static final OWLReasonerFactory DIGD = new DigdReasonerFactory();
    private static final Logger LOG = Logger.getLogger("digd");
    private static final String COUNT = "SubClassOf(:A ObjectIntersectionOf(:B ObjectMaxCardinality(1 :r)))";
    private static final String RULE =
            "DLSafeRule(Body(ClassAtom(:InRule Variable(:x)) DataPropertyAtom(:d Variable(:x) Variable(:y))"
            + " BuiltInAtom(<http://www.w3.org/2003/11/swrlb#add> Variable(:z) Variable(:y) Variable(:y))"
            + " DataRangeAtom(xsd:integer \"1\"^^xsd:integer) DifferentIndividualsAtom(Variable(:x) :a))"
            + " Head(ObjectPropertyAtom(:r Variable(:x) :a) SameIndividualAtom(:a :b)))";

    private OmissionTests() {}

    static void aFaultyAxiomIsWeakenedWithAWarningUntilItIsMended() throws Throwable {
        OWLOntology ontology = ontology("TransitiveObjectProperty(:r) " + COUNT);
        DigdReasoner reasoner = (DigdReasoner) DIGD.createNonBufferingReasoner(ontology);
        OWLAxiom counted = axiom("SubClassOf(:A ObjectMaxCardinality(1 :r))");
        List<String> warnings = warningsOf(() -> check(isBelow(reasoner, "A", "B"), "the sound part is kept"));
        check(warnings.size() == 1 && warnings.get(0).contains("1 axiom")
                && warnings.get(0).contains("not simple"), warnings);
        same(ontology(COUNT).getAxioms(), reasoner.justify(axiom("SubClassOf(:A :B)"), 2, () -> false).get(0));

        add(ontology, "SubClassOf(:B :C)");
        same(0, warningsOf(() -> check(isBelow(reasoner, "A", "C"), "after another edit")).size());
        remove(ontology, "TransitiveObjectProperty(:r)");
        same(0, warningsOf(() -> check(reasoner.isEntailed(counted), "once it is mended")).size());
    }

    static void aRuleIsLeftOutWithAWarningAndItsEntitiesStay() throws Throwable {
        OWLReasoner reasoner = DIGD.createReasoner(ontology(RULE));
        List<String> warnings = warningsOf(reasoner::isConsistent);
        check(warnings.size() == 1 && warnings.get(0).contains("SWRL rule")
                && warnings.get(0).contains("InRule"), warnings);
        check(reasoner.getSubClasses(FACTORY.getOWLThing(), true).containsEntity(type("InRule")), "its class");
        check(reasoner.getInstances(FACTORY.getOWLThing(), false).containsEntity(individual("b")), "its individual");
        thrown(UnsupportedEntailmentTypeException.class, () -> reasoner.isEntailed(axiom(RULE)));
    }

    static void aStrictReasonerRefusesUntilTheAxiomIsGone() throws Throwable {
        with(() -> {
            OWLOntology ontology = ontology("TransitiveObjectProperty(:r) " + COUNT);
            OWLReasoner reasoner = DIGD.createNonBufferingReasoner(ontology);
            for (int i = 0; i < 2; i++) {
                String message = thrown(ImportsClosureNotInProfileException.class, reasoner::isConsistent).getMessage();
                check(message.contains("not simple"), message);
            }
            remove(ontology, COUNT);
            check(reasoner.isConsistent(), "without it");
        }, "digd.strict", "true");
    }

    static void aQuestionOutsideTheProfileIsRefused() throws Exception {
        OWLReasoner reasoner = DIGD.createReasoner(ontology("TransitiveObjectProperty(:r)"));
        OWLClassExpression count = FACTORY.getOWLObjectMaxCardinality(1, role("r"));
        ClassExpressionNotInProfileException refusal =
                thrown(ClassExpressionNotInProfileException.class, () -> reasoner.getSubClasses(count, true));
        check(refusal.getClassExpression().equals(count) && refusal.getMessage().contains("not simple"), refusal);
        OWLAxiom faulty = axiom(COUNT);
        same(faulty, thrown(AxiomNotInProfileException.class,
                () -> reasoner.isEntailed(ContractTests.set(axiom("TransitiveObjectProperty(:r)"), faulty)))
                        .getAxiom());
    }

    private static List<String> warningsOf(Test work) throws Throwable {
        List<String> warnings = new ArrayList<>();
        Handler handler = new Handler() {
            @Override
            public void publish(LogRecord record) {
                warnings.add(record.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        LOG.addHandler(handler);
        try {
            work.run();
        } finally {
            LOG.removeHandler(handler);
        }
        return warnings;
    }
}
