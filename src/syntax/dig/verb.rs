//! The tells that have children, and the axioms that each one means.

use super::fault::Flaw;
use super::operand::{Operand, as_range, mismatch};
use crate::ontology::{Axiom, Characteristic, Concept, ConceptId, DataRange, Entity, Name, RangeId, Terms};

#[derive(Clone, Copy)]
pub enum Verb {
    ImpliesConcept,
    EqualConcepts,
    Disjoint,
    ImpliesRole,
    EqualRoles,
    Domain,
    Range,
    /// All values are of this datatype.
    Typed(Name),
    Transitive,
    Functional,
    InstanceOf,
    Related,
    Value,
    SameAs,
    DifferentFrom,
    AllDifferent,
}

impl Verb {
    #[inline]
    pub fn of(element: &str) -> Result<Verb, Flaw> {
        Ok(match element {
            "impliesc" => Verb::ImpliesConcept,
            "equalc" => Verb::EqualConcepts,
            "disjoint" => Verb::Disjoint,
            "impliesr" => Verb::ImpliesRole,
            "equalr" => Verb::EqualRoles,
            "domain" => Verb::Domain,
            "range" => Verb::Range,
            "rangeint" => Verb::Typed(Name::INTEGER),
            "rangestring" => Verb::Typed(Name::STRING),
            "transitive" => Verb::Transitive,
            "functional" => Verb::Functional,
            "instanceof" => Verb::InstanceOf,
            "related" => Verb::Related,
            "value" => Verb::Value,
            "sameas" => Verb::SameAs,
            "differentfrom" => Verb::DifferentFrom,
            "alldifferent" => Verb::AllDifferent,
            "defannotation" | "rangefloat" | "rangeboolean" => return Err(Flaw::unsupported(element)),
            _ => return Err(Flaw::unknown(element, "tell")),
        })
    }

    /// How many children it takes, if it takes a fixed number with a concept among them.
    pub fn room(self) -> usize {
        match self {
            Verb::ImpliesConcept | Verb::EqualConcepts | Verb::Domain | Verb::Range | Verb::InstanceOf => 2,
            _ => usize::MAX,
        }
    }

    fn wanted(self) -> &'static str {
        match self {
            Verb::ImpliesConcept | Verb::EqualConcepts => "two concepts",
            Verb::Disjoint => "two concepts or more",
            Verb::ImpliesRole | Verb::EqualRoles => "two roles or two attributes",
            Verb::Domain => "a role or an attribute, and then a concept",
            Verb::Range => "a role and a concept",
            Verb::Typed(_) => "an attribute or a chain",
            Verb::Transitive => "a role",
            Verb::Functional => "a role or an attribute",
            Verb::InstanceOf => "an individual and a concept",
            Verb::Related => "an individual, a role and an individual",
            Verb::Value => "an individual, an attribute and a value",
            Verb::SameAs | Verb::DifferentFrom => "two individuals",
            Verb::AllDifferent => "individuals",
        }
    }

    /// Adds the axioms of this tell to `axioms`. After an error, some may be there.
    #[inline]
    pub fn apply(
        self,
        element: &str,
        operands: &[Operand],
        terms: &mut Terms,
        axioms: &mut Vec<Axiom>,
    ) -> Result<(), Flaw> {
        let wrong = || mismatch(element, self.wanted(), operands);
        match (self, operands) {
            // Protégé puts all the domains of a role into one tell.
            (Verb::Domain | Verb::Range, [_, _, _, ..]) => {
                for pair in operands.chunks(2) {
                    axioms.push(self.axiom(pair, terms)?.ok_or_else(wrong)?);
                }
            }
            (Verb::AllDifferent, []) => {}
            _ => axioms.push(self.axiom(operands, terms)?.ok_or_else(wrong)?),
        }
        Ok(())
    }

    /// `None` if the children are of the wrong kinds.
    #[inline]
    fn axiom(self, operands: &[Operand], terms: &mut Terms) -> Result<Option<Axiom>, Flaw> {
        use Operand::{Attribute as A, Chain, Concept as C, Individual as I, Role as R};
        Ok(Some(match (self, operands) {
            (Verb::ImpliesConcept, &[C(sub), C(sup)]) => Axiom::SubClassOf(sub, sup),
            (Verb::EqualConcepts, &[C(first), C(second)]) => definition(first, second, terms)?,
            (Verb::Disjoint, [_, _, ..]) => {
                return Ok(operands.iter().map(Operand::concept).collect::<Option<_>>().map(Axiom::DisjointClasses));
            }
            (Verb::ImpliesRole, &[R(sub), R(sup)]) => Axiom::SubRoleOf(sub, sup),
            (Verb::ImpliesRole, &[A(sub), A(sup)]) => Axiom::SubDataRoleOf(sub, sup),
            (Verb::EqualRoles, &[R(first), R(second)]) => Axiom::EquivalentRoles([first, second].into()),
            (Verb::EqualRoles, &[A(first), A(second)]) => Axiom::EquivalentDataRoles([first, second].into()),
            (Verb::Domain, &[R(role), C(class)]) => Axiom::Domain(role, class),
            (Verb::Domain, &[A(attribute), C(class)]) => Axiom::DataDomain(attribute, class),
            (Verb::Domain, &[Chain(ref path), C(class)]) => {
                let defined = Concept::DataSome(path.attribute, RangeId::LITERAL);
                Axiom::SubClassOf(path.lead_to(defined, Concept::Some, terms), class)
            }
            (Verb::Range, &[R(role), C(class)]) => Axiom::Range(role, class),
            (Verb::Range, &[A(attribute), C(datatype)]) => Axiom::DataRange(attribute, as_range(datatype, terms)?),
            (Verb::Typed(datatype), &[A(attribute)]) => {
                Axiom::DataRange(attribute, terms.range(DataRange::Datatype(datatype)))
            }
            (Verb::Typed(datatype), [Chain(path)]) => {
                let typed = Concept::DataAll(path.attribute, terms.range(DataRange::Datatype(datatype)));
                Axiom::SubClassOf(ConceptId::TOP, path.lead_to(typed, Concept::All, terms))
            }
            (Verb::Transitive, &[R(role)]) => Axiom::RoleIs(Characteristic::Transitive, role),
            (Verb::Functional, &[R(role)]) => Axiom::RoleIs(Characteristic::Functional, role),
            (Verb::Functional, &[A(attribute)]) => Axiom::FunctionalDataRole(attribute),
            (Verb::InstanceOf, &[I(individual), C(class)]) => Axiom::InstanceOf(individual, class),
            (Verb::Related, &[I(from), R(role), I(to)]) => Axiom::Related(from, role, to),
            (Verb::Value, &[I(from), A(attribute), Operand::Value(value)]) => Axiom::Value(from, attribute, value),
            (Verb::Value, &[I(from), Chain(ref path), Operand::Value(value)]) => Axiom::InstanceOf(
                from,
                path.lead_to(Concept::DataHasValue(path.attribute, value), Concept::Some, terms),
            ),
            (Verb::SameAs, &[I(first), I(second)]) => Axiom::SameIndividuals([first, second].into()),
            (Verb::DifferentFrom, &[I(first), I(second)]) => Axiom::DifferentIndividuals([first, second].into()),
            (Verb::AllDifferent, &[I(only)]) => Axiom::Declaration(Entity::Individual(only.name())),
            (Verb::AllDifferent, _) => {
                let members = operands.iter().map(Operand::individual).collect::<Option<_>>();
                return Ok(members.map(Axiom::DifferentIndividuals));
            }
            _ => return Ok(None),
        }))
    }
}

/// `first ≡ second`, unless it equates a name with an empty `and`.
///
/// Protégé leaves that behind when it drops a data restriction. Taken literally, it puts the class above all others.
fn definition(first: ConceptId, second: ConceptId, terms: &Terms) -> Result<Axiom, Flaw> {
    let is_name = |id: ConceptId| id > ConceptId::BOTTOM && matches!(terms[id], Concept::Class(_));
    let is_hollow = |mut id: ConceptId| loop {
        match &terms[id] {
            Concept::And(operands) if operands.len() == 1 => id = operands[0],
            other => return matches!(other, Concept::And(operands) if operands.is_empty()),
        }
    };
    if is_name(first) && is_hollow(second) || is_name(second) && is_hollow(first) {
        let reason = "<equalc> defines a name by an empty <and>, so the client has dropped the \
         definition (write <top/> if that is meant)";
        return Err(Flaw::malformed(reason.into()));
    }
    Ok(Axiom::EquivalentClasses([first, second].into()))
}
