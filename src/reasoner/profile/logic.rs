//! The conventional name of the description logic that an ontology is written in.

use crate::ontology::{Axiom, Characteristic, Concept, ConceptId, Name, Ontology, Part, walk};

/// The constructs that have a letter.
#[derive(Default)]
struct Constructs {
    /// Negation, union or a universal restriction.
    boolean: bool,
    transitive: bool,
    hierarchy: bool,
    /// Chains, Self, and the other things that SROIQ says of roles.
    rich_roles: bool,
    nominals: bool,
    inverses: bool,
    functional: bool,
    counting: bool,
    qualified: bool,
    data: bool,
}

/// A name such as `SHOIN(D)`: `EL` if intersections and existentials are all, else that of an extension of ALC.
pub fn logic_name(ontology: &Ontology) -> String {
    let mut used = Constructs::default();
    let mut parts = Vec::new();
    for axiom in ontology.axioms.iter().filter(|axiom| !matches!(axiom, Axiom::Declaration(_))) {
        used.note_axiom(axiom);
        axiom.parts(|part| parts.push(part));
    }
    walk(&ontology.terms, parts, |part| match part {
        Part::Concept(id) => used.note_concept(&ontology.terms[id]),
        Part::Role(role) => {
            used.inverses |= role.is_inverse();
            used.rich_roles |= role.name() == Name::TOP_ROLE;
        }
        Part::DataRole(_) | Part::Range(_) => used.data = true,
        _ => {}
    });
    used.name()
}

impl Constructs {
    fn note_axiom(&mut self, axiom: &Axiom) {
        match axiom {
            Axiom::DisjointUnion(..) => self.boolean = true,
            Axiom::SubRoleOf(..) | Axiom::EquivalentRoles(_) => self.hierarchy = true,
            Axiom::SubDataRoleOf(..) | Axiom::EquivalentDataRoles(_) => self.hierarchy = true,
            Axiom::InverseRoles(..) | Axiom::RoleIs(Characteristic::Symmetric, _) => self.inverses = true,
            Axiom::RoleIs(Characteristic::Transitive, _) => self.transitive = true,
            Axiom::RoleIs(Characteristic::Functional, _) | Axiom::FunctionalDataRole(_) => self.functional = true,
            Axiom::RoleIs(Characteristic::InverseFunctional, _) => (self.inverses, self.functional) = (true, true),
            Axiom::RoleIs(..) | Axiom::SubChainOf(..) | Axiom::DisjointRoles(_) => self.rich_roles = true,
            _ => {}
        }
    }

    fn note_concept(&mut self, concept: &Concept) {
        match *concept {
            Concept::Not(_) | Concept::Or(_) | Concept::All(..) | Concept::DataAll(..) => self.boolean = true,
            Concept::OneOf(_) | Concept::HasValue(..) => self.nominals = true,
            Concept::HasSelf(_) => self.rich_roles = true,
            Concept::AtLeast(_, _, filler) | Concept::AtMost(_, _, filler) | Concept::Exactly(_, _, filler) => {
                self.counting = true;
                self.qualified |= filler != ConceptId::TOP;
            }
            Concept::DataAtLeast(..) | Concept::DataAtMost(..) | Concept::DataExactly(..) => self.counting = true,
            _ => {}
        }
    }

    fn name(&self) -> String {
        let is_el = !(self.boolean || self.inverses || self.functional || self.counting);
        let letters = [
            (is_el, "EL"),
            (!is_el && (self.transitive || self.rich_roles), "S"),
            (!is_el && !self.transitive && !self.rich_roles, "ALC"),
            (self.rich_roles, "R"),
            (self.hierarchy && !self.rich_roles, "H"),
            (self.nominals, "O"),
            (self.inverses, "I"),
            (self.qualified, "Q"),
            (self.counting && !self.qualified, "N"),
            (self.functional && !self.counting, "F"),
            (is_el && self.transitive && !self.rich_roles, "+"),
            (self.data, "(D)"),
        ];
        letters.iter().filter_map(|&(is_used, letter)| is_used.then_some(letter)).collect()
    }
}
