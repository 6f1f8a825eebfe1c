package digd.owlapi;

import java.util.Collection;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;

/**
 * Writes axioms and their parts in the OWL 2 functional-style syntax, with full IRIs and without annotations.
 *
 * <p>The OWL API's own writer abbreviates, sorts and indents, which takes longer than digd takes to classify. The OWL
 * API also allows empty lists, which the syntax lacks; they are written as what they mean.
 */
final class FunctionalWriter {
    private static final String THING = "owl:Thing ";
    private static final String NOTHING = "owl:Nothing ";
    private static final String ANY_VALUE = "rdfs:Literal ";
    private static final String NO_VALUE = "DataComplementOf(rdfs:Literal) ";
    private static final String TAUTOLOGY = "SubClassOf(owl:Nothing owl:Thing) ";

    private final StringBuilder out;

    FunctionalWriter(String start) {
        out = new StringBuilder(start);
    }

    /** The operands of a question. */
    static String of(OWLObject... objects) {
        FunctionalWriter writer = new FunctionalWriter("");
        writer.parts((Object[]) objects);
        return writer.toString();
    }

    void verbatim(String line) {
        out.append(line).append('\n');
    }

    int length() {
        return out.length();
    }

    @Override
    public String toString() {
        return out.toString();
    }

    /** Writes exactly one axiom, and a line break. One without logical meaning becomes a tautology. */
    void axiom(OWLAxiom axiom) {
        AxiomType<?> type = axiom.getAxiomType();
        if (type == AxiomType.SUBCLASS_OF) {
            out.append("SubClassOf(");
            concept(((OWLSubClassOfAxiom) axiom).getSubClass());
            concept(((OWLSubClassOfAxiom) axiom).getSuperClass());
            out.append(')');
        } else if (type == AxiomType.DECLARATION) {
            OWLEntity entity = ((OWLDeclarationAxiom) axiom).getEntity();
            out.append("Declaration(").append(entity.getEntityType().getName()).append('(');
            iri(entity.getIRI());
            out.append("))");
        } else if (axiom instanceof OWLIndividualAxiom) {
            assertion(type.getName(), axiom);
        } else if (axiom instanceof OWLPropertyAxiom) {
            // The OWL API misspells this one name.
            boolean isIrreflexive = type == AxiomType.IRREFLEXIVE_OBJECT_PROPERTY;
            propertyAxiom(isIrreflexive ? "IrreflexiveObjectProperty" : type.getName(), axiom);
        } else {
            otherAxiom(type.getName(), axiom);
        }
        out.append('\n');
    }

    private void assertion(String name, OWLAxiom axiom) {
        if (axiom instanceof OWLClassAssertionAxiom) {
            OWLClassAssertionAxiom assertion = (OWLClassAssertionAxiom) axiom;
            term(name, assertion.getClassExpression(), assertion.getIndividual());
        } else if (axiom instanceof OWLPropertyAssertionAxiom) {
            OWLPropertyAssertionAxiom<?, ?> assertion = (OWLPropertyAssertionAxiom<?, ?>) axiom;
            term(name, assertion.getProperty(), assertion.getSubject(), assertion.getObject());
        } else {
            list(name, ((OWLNaryIndividualAxiom) axiom).getIndividuals(), TAUTOLOGY);
        }
    }

    private void propertyAxiom(String name, OWLAxiom axiom) {
        if (axiom instanceof OWLSubPropertyAxiom) {
            OWLSubPropertyAxiom<?> inclusion = (OWLSubPropertyAxiom<?>) axiom;
            term(name, inclusion.getSubProperty(), inclusion.getSuperProperty());
        } else if (axiom instanceof OWLSubPropertyChainOfAxiom) {
            chain((OWLSubPropertyChainOfAxiom) axiom);
        } else if (axiom instanceof OWLInverseObjectPropertiesAxiom) {
            OWLInverseObjectPropertiesAxiom inverses = (OWLInverseObjectPropertiesAxiom) axiom;
            term(name, inverses.getFirstProperty(), inverses.getSecondProperty());
        } else if (axiom instanceof OWLNaryPropertyAxiom) {
            list(name, ((OWLNaryPropertyAxiom<?>) axiom).getProperties(), TAUTOLOGY);
        } else if (axiom instanceof OWLPropertyDomainAxiom) {
            OWLPropertyDomainAxiom<?> domain = (OWLPropertyDomainAxiom<?>) axiom;
            term(name, domain.getProperty(), domain.getDomain());
        } else if (axiom instanceof OWLPropertyRangeAxiom) {
            OWLPropertyRangeAxiom<?, ?> range = (OWLPropertyRangeAxiom<?, ?>) axiom;
            term(name, range.getProperty(), range.getRange());
        } else {
            term(name, ((OWLUnaryPropertyAxiom<?>) axiom).getProperty());
        }
    }

    private void chain(OWLSubPropertyChainOfAxiom axiom) {
        if (axiom.getPropertyChain().isEmpty()) {
            term("ReflexiveObjectProperty", axiom.getSuperProperty());
        } else {
            term("SubObjectPropertyOf", "ObjectPropertyChain(", axiom.getPropertyChain(), ")",
                    axiom.getSuperProperty());
        }
    }

    private void otherAxiom(String name, OWLAxiom axiom) {
        if (axiom instanceof OWLNaryClassAxiom) {
            list(name, ((OWLNaryClassAxiom) axiom).getClassExpressions(), TAUTOLOGY);
        } else if (axiom instanceof OWLDisjointUnionAxiom) {
            OWLDisjointUnionAxiom union = (OWLDisjointUnionAxiom) axiom;
            term(name, union.getOWLClass(), union.getClassExpressions().isEmpty()
                    ? NOTHING : union.getClassExpressions());
        } else if (axiom instanceof OWLHasKeyAxiom) {
            OWLHasKeyAxiom key = (OWLHasKeyAxiom) axiom;
            term(name, key.getClassExpression(), "(", key.getObjectPropertyExpressions(), ") (",
                    key.getDataPropertyExpressions(), ")");
        } else if (axiom instanceof OWLDatatypeDefinitionAxiom) {
            OWLDatatypeDefinitionAxiom definition = (OWLDatatypeDefinitionAxiom) axiom;
            term(name, definition.getDatatype(), definition.getDataRange());
        } else if (axiom instanceof SWRLRule) {
            term("DLSafeRule", "Body(", ((SWRLRule) axiom).getBody(), ") Head(", ((SWRLRule) axiom).getHead(), ")");
        } else if (axiom.isAnnotationAxiom()) {
            out.append(TAUTOLOGY);
        } else {
            throw unknown(axiom);
        }
    }

    private void concept(OWLClassExpression concept) {
        ClassExpressionType type = concept.getClassExpressionType();
        String name = type.getName();
        switch (type) {
            case OWL_CLASS:
                iri(concept.asOWLClass().getIRI());
                break;
            case OBJECT_INTERSECTION_OF:
                list(name, ((OWLObjectIntersectionOf) concept).getOperands(), THING);
                break;
            case OBJECT_UNION_OF:
                list(name, ((OWLObjectUnionOf) concept).getOperands(), NOTHING);
                break;
            case OBJECT_ONE_OF:
                list(name, ((OWLObjectOneOf) concept).getIndividuals(), NOTHING);
                break;
            case OBJECT_COMPLEMENT_OF:
                term(name, ((OWLObjectComplementOf) concept).getOperand());
                break;
            case OBJECT_HAS_SELF:
                term(name, ((OWLObjectHasSelf) concept).getProperty());
                break;
            default:
                boolean isCount = concept instanceof HasCardinality;
                String count = isCount ? ((HasCardinality) concept).getCardinality() + " " : "";
                term(name, count, ((OWLRestriction) concept).getProperty(), ((HasFiller<?>) concept).getFiller());
        }
    }

    private void range(OWLDataRange range) {
        if (range instanceof OWLDataIntersectionOf) {
            list("DataIntersectionOf", ((OWLDataIntersectionOf) range).getOperands(), ANY_VALUE);
        } else if (range instanceof OWLDataUnionOf) {
            list("DataUnionOf", ((OWLDataUnionOf) range).getOperands(), NO_VALUE);
        } else if (range instanceof OWLDataOneOf) {
            list("DataOneOf", ((OWLDataOneOf) range).getValues(), NO_VALUE);
        } else if (range instanceof OWLDataComplementOf) {
            term("DataComplementOf", ((OWLDataComplementOf) range).getDataRange());
        } else if (((OWLDatatypeRestriction) range).getFacetRestrictions().isEmpty()) {
            part(((OWLDatatypeRestriction) range).getDatatype());
        } else {
            OWLDatatypeRestriction restriction = (OWLDatatypeRestriction) range;
            term("DatatypeRestriction", restriction.getDatatype(), restriction.getFacetRestrictions());
        }
    }

    private void atom(SWRLAtom atom) {
        Collection<SWRLArgument> arguments = atom.getAllArguments();
        if (atom instanceof SWRLSameIndividualAtom) {
            term("SameIndividualAtom", arguments);
        } else if (atom instanceof SWRLDifferentIndividualsAtom) {
            term("DifferentIndividualsAtom", arguments);
        } else {
            String kind = atom instanceof SWRLClassAtom ? "Class"
                    : atom instanceof SWRLObjectPropertyAtom ? "ObjectProperty"
                    : atom instanceof SWRLDataPropertyAtom ? "DataProperty"
                    : atom instanceof SWRLDataRangeAtom ? "DataRange"
                    : "BuiltIn";
            term(kind + "Atom", atom.getPredicate(), arguments);
        }
    }

    /** A tag stands inside the quotes, where any text may. */
    private void literal(OWLLiteral literal) {
        boolean isPlain = literal.hasLang() || literal.isRDFPlainLiteral();
        String text = isPlain ? literal.getLiteral() + "@" + literal.getLang() : literal.getLiteral();
        out.append('"');
        text.codePoints().forEach(next -> {
            if (next == '"' || next == '\\') {
                out.append('\\');
            }
            // UTF-8 cannot hold half of a pair. U+FFFF is no character either, so the literal stays malformed.
            out.appendCodePoint(Character.getType(next) == Character.SURROGATE ? 0xFFFF : next);
        });
        out.append("\"^^");
        part(isPlain ? "rdf:PlainLiteral " : literal.getDatatype());
    }

    /** Different node ids stay different, in letters that every syntax allows. */
    private void anonymous(OWLAnonymousIndividual individual) {
        String id = individual.getID().getID();
        out.append("_:");
        for (char next : id.substring(id.startsWith("_:") ? 2 : 0).toCharArray()) {
            out.append(next < 128 && Character.isLetterOrDigit(next) ? String.valueOf(next) : "-" + (int) next + "-");
        }
        out.append(' ');
    }

    private void iri(IRI iri) {
        Names.write(iri.toString(), out);
        out.append(' ');
    }

    private void list(String name, Collection<? extends OWLObject> operands, String ifEmpty) {
        if (operands.isEmpty()) {
            out.append(ifEmpty);
        } else {
            term(name, operands);
        }
    }

    private void term(String name, Object... parts) {
        out.append(name).append('(');
        parts(parts);
        out.append(") ");
    }

    private void parts(Object... parts) {
        for (Object part : parts) {
            part(part);
        }
    }

    /** Text is written as it is. */
    private void part(Object part) {
        if (part instanceof String) {
            out.append((String) part);
        } else if (part instanceof OWLEntity) {
            iri(((OWLEntity) part).getIRI());
        } else if (part instanceof Collection) {
            ((Collection<?>) part).forEach(this::part);
        } else if (part instanceof OWLClassExpression) {
            concept((OWLClassExpression) part);
        } else if (part instanceof OWLLiteral) {
            literal((OWLLiteral) part);
        } else if (part instanceof OWLAxiom) {
            axiom((OWLAxiom) part);
        } else if (part instanceof OWLObjectInverseOf) {
            term("ObjectInverseOf", ((OWLObjectInverseOf) part).getInverse());
        } else if (part instanceof OWLAnonymousIndividual) {
            anonymous((OWLAnonymousIndividual) part);
        } else if (part instanceof OWLDataRange) {
            range((OWLDataRange) part);
        } else if (part instanceof OWLFacetRestriction) {
            parts(((OWLFacetRestriction) part).getFacet().getIRI(), ((OWLFacetRestriction) part).getFacetValue());
        } else if (part instanceof IRI) {
            iri((IRI) part);
        } else if (part instanceof SWRLAtom) {
            atom((SWRLAtom) part);
        } else if (part instanceof SWRLVariable) {
            term("Variable", ((SWRLVariable) part).getIRI());
        } else if (part instanceof SWRLIndividualArgument) {
            part(((SWRLIndividualArgument) part).getIndividual());
        } else if (part instanceof SWRLLiteralArgument) {
            literal(((SWRLLiteralArgument) part).getLiteral());
        } else {
            throw unknown(part);
        }
    }

    private static RuntimeException unknown(Object part) {
        return new ReasonerInternalException("digd knows no such OWL object: " + part);
    }
}
