//! The requests that ask about a KB's axioms, as questions.

use std::sync::Arc;

use super::failure::Result;
use super::message::Message;
use crate::ontology::{
    Axiom, Concept, ConceptId, DataRole, Ends, Entity, Individual, Link, Literal, Name, RangeId, Relation, Role, Terms,
};
use crate::session::{Notes, Snapshot};
use crate::syntax::owlxml::{ElementError, Parser};
use crate::syntax::xml::Element;

const NONE: &str = "no children";
const CLASS: &str = "one class expression";
const ROLE: &str = "one object property expression";
const DATA_ROLE: &str = "one data property";
const INDIVIDUAL: &str = "one individual";
const ROLE_AND_INDIVIDUAL: &str = "an object property expression and an individual";
const ROLE_AND_LITERAL: &str = "a data property and a literal";

/// Each request, its children, and the element of its response. Clients build a different type for each element.
pub(super) const FORMS: [(&str, &str, &str); 51] = [
    ("Classify", NONE, "OK"),
    ("Realize", NONE, "OK"),
    ("IsKBSatisfiable", NONE, "BooleanResponse"),
    ("IsKBConsistentlyDeclared", NONE, "BooleanResponse"),
    ("GetKBLanguage", NONE, "StringResponse"),
    ("GetAllClasses", NONE, "SetOfClasses"),
    ("GetAllObjectProperties", NONE, "SetOfObjectProperties"),
    ("GetAllDataProperties", NONE, "SetOfDataProperties"),
    ("GetAllAnnotationProperties", NONE, "SetOfAnnotationProperties"),
    ("GetAllIndividuals", NONE, "SetOfIndividuals"),
    ("GetAllDatatypes", NONE, "SetOfDatatypes"),
    ("IsEntailed", "one axiom", "BooleanResponse"),
    ("IsEntailedDirect", "one SubClassOf, SubObjectPropertyOf, SubDataPropertyOf or ClassAssertion", "BooleanResponse"),
    ("IsClassSatisfiable", CLASS, "BooleanResponse"),
    ("GetSubClasses", CLASS, "SetOfClassSynsets"),
    ("GetSuperClasses", CLASS, "SetOfClassSynsets"),
    ("GetEquivalentClasses", CLASS, "SetOfClasses"),
    ("GetDisjointClasses", CLASS, "ClassSynsets"),
    ("GetSubClassHierarchy", "one named class or none", "ClassHierarchy"),
    ("IsObjectPropertySatisfiable", ROLE, "BooleanResponse"),
    ("GetSubObjectProperties", ROLE, "SetOfObjectPropertySynsets"),
    ("GetSuperObjectProperties", ROLE, "SetOfObjectPropertySynsets"),
    ("GetEquivalentObjectProperties", ROLE, "SetOfObjectProperties"),
    ("GetDisjointObjectProperties", ROLE, "ObjectPropertySynsets"),
    ("GetSubObjectPropertyHierarchy", "one named object property or none", "ObjectPropertyHierarchy"),
    ("IsDataPropertySatisfiable", DATA_ROLE, "BooleanResponse"),
    ("GetSubDataProperties", DATA_ROLE, "SetOfDataPropertySynsets"),
    ("GetSuperDataProperties", DATA_ROLE, "SetOfDataPropertySynsets"),
    ("GetEquivalentDataProperties", DATA_ROLE, "DataPropertySynonyms"),
    ("GetDisjointDataProperties", DATA_ROLE, "DataPropertySynsets"),
    ("GetSubDataPropertyHierarchy", "one data property or none", "DataPropertyHierarchy"),
    ("GetTypes", INDIVIDUAL, "ClassSynsets"),
    ("GetFlattenedTypes", INDIVIDUAL, "Classes"),
    ("GetInstances", CLASS, "SetOfIndividualSynsets"),
    ("GetFlattenedInstances", CLASS, "SetOfIndividuals"),
    ("GetSameIndividuals", INDIVIDUAL, "IndividualSynonyms"),
    ("GetDifferentIndividuals", INDIVIDUAL, "SetOfIndividualSynsets"),
    ("GetFlattenedDifferentIndividuals", INDIVIDUAL, "SetOfIndividuals"),
    ("GetObjectPropertyTargets", ROLE_AND_INDIVIDUAL, "SetOfIndividualSynsets"),
    ("GetFlattenedObjectPropertyTargets", ROLE_AND_INDIVIDUAL, "SetOfIndividuals"),
    ("GetObjectPropertySources", ROLE_AND_INDIVIDUAL, "SetOfIndividualSynsets"),
    ("GetFlattenedObjectPropertySources", ROLE_AND_INDIVIDUAL, "SetOfIndividuals"),
    ("GetObjectPropertiesOfSource", INDIVIDUAL, "SetOfObjectPropertySynsets"),
    ("GetObjectPropertiesOfTarget", INDIVIDUAL, "SetOfObjectPropertySynsets"),
    ("GetObjectPropertiesBetween", "two individuals", "SetOfObjectPropertySynsets"),
    ("GetDataPropertyTargets", "a data property and an individual", "SetOfLiterals"),
    ("GetDataPropertySources", ROLE_AND_LITERAL, "SetOfIndividualSynsets"),
    ("GetFlattenedDataPropertySources", ROLE_AND_LITERAL, "SetOfIndividuals"),
    ("GetDataPropertiesOfSource", INDIVIDUAL, "SetOfDataPropertySynsets"),
    ("GetDataPropertiesOfLiteral", "one literal", "SetOfDataPropertySynsets"),
    ("GetDataPropertiesBetween", "an individual and a literal", "SetOfDataPropertySynsets"),
];

/// What a request must hold, and the element that answers it.
#[derive(Clone, Copy)]
pub(super) struct Form {
    children: &'static str,
    response: &'static str,
}

/// What a request wants to know.
pub(super) enum Question {
    IsConsistent,
    IsSatisfiable(ConceptId),
    /// `None` for an axiom about annotations, which says nothing.
    IsEntailed(Option<Axiom>),
    IsEntailedDirectly(Link),
    Classes(Relation, ConceptId),
    DisjointClasses(ConceptId),
    Roles(Relation, Role),
    DisjointRoles(Role),
    DataRoles(Relation, DataRole),
    DisjointDataRoles(DataRole),
    Types {
        of: Individual,
        direct: bool,
    },
    Instances {
        of: ConceptId,
        direct: bool,
    },
    SameAs(Individual),
    DifferentFrom(Individual),
    Fillers(Individual, Role),
    NonFillers(Individual, Role),
    RolesOf {
        ends: Ends<Individual>,
        negative: bool,
    },
    Values(Individual, DataRole),
    Holders {
        role: DataRole,
        value: Literal,
        negative: bool,
    },
    DataRolesOf {
        ends: Ends<Literal>,
        negative: bool,
    },
    Classify,
    Realize,
    IsDeclared,
    Language,
    /// All the entities that this makes of a name.
    Entities(fn(Name) -> Entity),
    ClassHierarchy(Name),
    RoleHierarchy(Role),
    DataRoleHierarchy(DataRole),
}

/// One request. Its new names and expressions are in a layer, and never reach the KB.
pub(super) struct Request {
    pub question: Question,
    pub terms: Arc<Terms>,
    pub response: &'static str,
}

enum Operand {
    /// `None` for an axiom about annotations.
    Axiom(Option<Axiom>),
    Concept(ConceptId),
    Role(Role),
    DataRole(DataRole),
    Individual(Individual),
    Literal(Literal),
}

impl Request {
    pub fn form(request: Element, message: &mut Message) -> Result<Form> {
        let known = FORMS.iter().find(|&&(name, ..)| name == request.name);
        let &(_, children, response) = known.ok_or_else(|| message.unexpected(request, "an OWLlink request"))?;
        Ok(Form { children, response })
    }

    /// Reads the request that has just been opened.
    pub fn read(
        form: Form,
        request: Element,
        message: &mut Message,
        notes: &Notes,
        snapshot: &Snapshot,
    ) -> Result<Request> {
        let (direct, negative) = (message.flag(request, "direct", false)?, message.flag(request, "negative", false)?);
        let mut terms = Terms::layer(snapshot.terms().clone());
        let operands = operands(request, &mut message.parser(&mut terms, &notes.prefixes));
        let operands = operands.map_err(|fault| message.failure(fault))?;
        let name = request.name.replace("Flattened", "");
        let question = about_the_kb(&name, &operands, &terms)
            .or_else(|| about_terms(&name, &operands, direct, negative, &mut terms))
            .ok_or_else(|| message.invalid(request.offset, &format!("<{}> needs {}", request.name, form.children)))?;
        message.settle()?;
        Ok(Request { question, terms: Arc::new(terms), response: form.response })
    }
}

fn operands(request: Element, parser: &mut Parser) -> std::result::Result<Vec<Operand>, ElementError> {
    let mut operands = Vec::new();
    while let Some(child) = parser.xml.child()? {
        operands.push(match child.name {
            _ if request.name.starts_with("IsEntailed") => Operand::Axiom(parser.axiom(child)?),
            "ObjectProperty" | "ObjectInverseOf" => Operand::Role(parser.role(child)?),
            "DataProperty" => Operand::DataRole(parser.data_role(child)?),
            "NamedIndividual" | "AnonymousIndividual" => Operand::Individual(parser.individual(child)?),
            "Literal" => Operand::Literal(parser.literal(child)?),
            _ => Operand::Concept(parser.concept(child)?),
        });
    }
    Ok(operands)
}

/// The requests for the KB's names, and for whole hierarchies.
fn about_the_kb(request: &str, operands: &[Operand], terms: &Terms) -> Option<Question> {
    Some(match (request, operands) {
        ("Classify", []) => Question::Classify,
        ("Realize", []) => Question::Realize,
        ("IsKBConsistentlyDeclared", []) => Question::IsDeclared,
        ("GetKBLanguage", []) => Question::Language,
        ("GetAllClasses", []) => Question::Entities(Entity::Class),
        ("GetAllObjectProperties", []) => Question::Entities(Entity::Role),
        ("GetAllDataProperties", []) => Question::Entities(Entity::DataRole),
        ("GetAllAnnotationProperties", []) => Question::Entities(Entity::AnnotationProperty),
        ("GetAllIndividuals", []) => Question::Entities(Entity::Individual),
        ("GetAllDatatypes", []) => Question::Entities(Entity::Datatype),
        ("GetSubClassHierarchy", []) => Question::ClassHierarchy(Name::THING),
        ("GetSubClassHierarchy", &[Operand::Concept(root)]) => match terms[root] {
            Concept::Class(name) => Question::ClassHierarchy(name),
            _ => return None,
        },
        ("GetSubObjectPropertyHierarchy", []) => Question::RoleHierarchy(Role::TOP),
        ("GetSubObjectPropertyHierarchy", &[Operand::Role(root)]) if !root.is_inverse() => {
            Question::RoleHierarchy(root)
        }
        ("GetSubDataPropertyHierarchy", []) => Question::DataRoleHierarchy(DataRole::TOP),
        ("GetSubDataPropertyHierarchy", &[Operand::DataRole(root)]) => Question::DataRoleHierarchy(root),
        _ => return None,
    })
}

/// `None` if the operands do not suit the request.
fn about_terms(
    request: &str,
    operands: &[Operand],
    direct: bool,
    negative: bool,
    terms: &mut Terms,
) -> Option<Question> {
    use Operand::{Axiom as A, Concept as C, DataRole as D, Individual as I, Literal as V, Role as R};
    let (below, above) =
        if direct { (Relation::Children, Relation::Parents) } else { (Relation::Descendants, Relation::Ancestors) };
    let targets = |of, role| if negative { Question::NonFillers(of, role) } else { Question::Fillers(of, role) };
    Some(match (request, operands) {
        ("IsKBSatisfiable", []) => Question::IsConsistent,
        ("IsEntailed", [A(axiom)]) => Question::IsEntailed(axiom.clone()),
        ("IsEntailedDirect", [A(Some(axiom))]) => Question::IsEntailedDirectly(Link::of(axiom)?),

        ("IsClassSatisfiable", &[C(class)]) => Question::IsSatisfiable(class),
        ("GetSubClasses", &[C(class)]) => Question::Classes(below, class),
        ("GetSuperClasses", &[C(class)]) => Question::Classes(above, class),
        ("GetEquivalentClasses", &[C(class)]) => Question::Classes(Relation::Equivalents, class),
        ("GetDisjointClasses", &[C(class)]) => Question::DisjointClasses(class),

        ("IsObjectPropertySatisfiable", &[R(role)]) => {
            Question::IsSatisfiable(terms.concept(Concept::Some(role, ConceptId::TOP)))
        }
        ("GetSubObjectProperties", &[R(role)]) => Question::Roles(below, role),
        ("GetSuperObjectProperties", &[R(role)]) => Question::Roles(above, role),
        ("GetEquivalentObjectProperties", &[R(role)]) => Question::Roles(Relation::Equivalents, role),
        ("GetDisjointObjectProperties", &[R(role)]) => Question::DisjointRoles(role),

        // OWL 2 DL allows the top data property in no class expression.
        ("IsDataPropertySatisfiable", [D(DataRole::TOP)]) => Question::IsSatisfiable(ConceptId::TOP),
        ("IsDataPropertySatisfiable", &[D(role)]) => {
            Question::IsSatisfiable(terms.concept(Concept::DataSome(role, RangeId::LITERAL)))
        }
        ("GetSubDataProperties", &[D(role)]) => Question::DataRoles(below, role),
        ("GetSuperDataProperties", &[D(role)]) => Question::DataRoles(above, role),
        ("GetEquivalentDataProperties", &[D(role)]) => Question::DataRoles(Relation::Equivalents, role),
        ("GetDisjointDataProperties", &[D(role)]) => Question::DisjointDataRoles(role),

        ("GetTypes", &[I(of)]) => Question::Types { of, direct },
        ("GetInstances", &[C(of)]) => Question::Instances { of, direct },
        ("GetSameIndividuals", &[I(of)]) => Question::SameAs(of),
        ("GetDifferentIndividuals", &[I(of)]) => Question::DifferentFrom(of),

        ("GetObjectPropertyTargets", &[R(role), I(of)] | &[I(of), R(role)]) => targets(of, role),
        ("GetObjectPropertySources", &[R(role), I(of)] | &[I(of), R(role)]) => targets(of, role.inverse()),
        ("GetObjectPropertiesOfSource", &[I(of)]) => Question::RolesOf { ends: Ends::Source(of), negative },
        ("GetObjectPropertiesOfTarget", &[I(of)]) => Question::RolesOf { ends: Ends::Target(of), negative },
        ("GetObjectPropertiesBetween", &[I(from), I(to)]) => Question::RolesOf { ends: Ends::Both(from, to), negative },

        ("GetDataPropertyTargets", &[D(role), I(of)] | &[I(of), D(role)]) => Question::Values(of, role),
        ("GetDataPropertySources", &[D(role), V(value)] | &[V(value), D(role)]) => {
            Question::Holders { role, value, negative }
        }
        ("GetDataPropertiesOfSource", &[I(of)]) => Question::DataRolesOf { ends: Ends::Source(of), negative },
        ("GetDataPropertiesOfLiteral", &[V(value)]) => Question::DataRolesOf { ends: Ends::Target(value), negative },
        ("GetDataPropertiesBetween", &[I(of), V(value)]) => {
            Question::DataRolesOf { ends: Ends::Both(of, value), negative }
        }
        _ => return None,
    })
}
