//! Seeded ontologies that use every constructor and axiom, with awkward names and literals.
//!
//! They avoid only what RDF states in another shape: sets of more than two equals, and an inverse as a predicate.

use std::sync::Arc;

use fastrand::Rng;

use crate::ontology::{
    Axiom, Characteristic, Concept, ConceptId, DataRange, DataRole, Entity, Facet, Individual, Literal, Name, Ontology,
    RangeId, Role, Terms,
};
use crate::syntax::iri::XSD;

pub const NAMESPACE: &str = "http://example.org/test#";

const CLASSES: [&str; 7] = ["A", "B", "Käse", "and", "Range", "3D", "a.b(c)"];
const ROLES: [&str; 4] = ["r", "s", "value", "part-of"];
const DATA_ROLES: [&str; 3] = ["d", "e", "length"];
const INDIVIDUALS: [&str; 4] = ["i", "j", "true", "o'k"];

pub fn ontology(seed: u64) -> Ontology {
    let mut generator = Generator { rng: Rng::with_seed(seed), terms: Terms::default() };
    let kinds = [
        (&CLASSES[..], Entity::Class as fn(Name) -> Entity),
        (&ROLES, Entity::Role),
        (&DATA_ROLES, Entity::DataRole),
        (&INDIVIDUALS, Entity::Individual),
        (&["Own"], Entity::Datatype),
    ];
    let mut axioms = Vec::new();
    for (names, kind) in kinds {
        axioms.extend(names.iter().map(|&name| Axiom::Declaration(kind(generator.name(&[name])))));
    }
    axioms.extend((0..12).map(|_| generator.axiom()));
    Ontology { terms: Arc::new(generator.terms), axioms }
}

struct Generator {
    rng: Rng,
    terms: Terms,
}

impl Generator {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn name(&mut self, choices: &[&str]) -> Name {
        let local = self.pick(choices);
        self.terms.name(&format!("{NAMESPACE}{local}"))
    }

    /// From two to `most` distinct items.
    fn set<T: PartialEq>(&mut self, most: usize, item: impl Fn(&mut Self) -> T) -> Box<[T]> {
        let (size, mut items) = (self.rng.usize(2..=most), Vec::new());
        while items.len() < size {
            let item = item(self);
            if !items.contains(&item) {
                items.push(item);
            }
        }
        items.into()
    }

    fn named_role(&mut self) -> Role {
        Role::named(self.name(&ROLES))
    }

    fn role(&mut self) -> Role {
        if self.rng.u8(..4) == 0 { self.named_role().inverse() } else { self.named_role() }
    }

    fn data_role(&mut self) -> DataRole {
        DataRole(self.name(&DATA_ROLES))
    }

    fn individual(&mut self) -> Individual {
        Individual::named(self.name(&INDIVIDUALS))
    }

    fn literal(&mut self) -> Literal {
        let (text, tag) = self.pick(&[
            ("-12", "integer"),
            ("1.50", "decimal"),
            ("7", "decimal"),
            ("1e3", "double"),
            ("2.5", "float"),
            ("true", "boolean"),
            ("", "@"),
            ("a \"b\" \\ # <c> & 'd'\nClass: e)", "@"),
            (" Grüße 🧀", "@de"),
        ]);
        match tag.strip_prefix('@') {
            Some(language) => self.terms.plain_literal(text, language),
            None => {
                let datatype = self.terms.name(&format!("{XSD}{tag}"));
                self.terms.literal(text, datatype)
            }
        }
    }

    fn range(&mut self, depth: u8) -> RangeId {
        let range = match self.rng.u8(..if depth == 0 { 4 } else { 7 }) {
            0 => DataRange::Datatype(self.pick(&[Name::STRING, Name::INTEGER, Name::LITERAL])),
            1 => DataRange::Datatype(self.name(&["Own"])),
            2 => DataRange::OneOf(self.set(3, Self::literal)),
            3 => {
                use Facet::{Length, MaxExclusive, MaxInclusive, MaxLength, MinExclusive, MinInclusive, Pattern};
                let facets = [MinInclusive, MinExclusive, MaxInclusive, MaxExclusive, Length, MaxLength, Pattern];
                DataRange::Restriction(Name::INTEGER, self.set(3, |this| (this.pick(&facets), this.literal())))
            }
            4 => DataRange::Not(self.range(depth - 1)),
            5 => DataRange::And(self.set(3, |this| this.range(depth - 1))),
            _ => DataRange::Or(self.set(3, |this| this.range(depth - 1))),
        };
        self.terms.range(range)
    }

    fn class(&mut self) -> ConceptId {
        let name = self.name(&CLASSES);
        self.terms.class(name)
    }

    fn concept(&mut self, depth: u8) -> ConceptId {
        let (count, below) = (self.rng.u32(..4), depth.saturating_sub(1));
        let concept = match if depth == 0 { 20 } else { self.rng.u8(..24) } {
            0 => Concept::Class(self.pick(&[Name::THING, Name::NOTHING])),
            1 => Concept::Not(self.concept(below)),
            2 => Concept::And(self.set(3, |this| this.concept(below))),
            3 => Concept::Or(self.set(3, |this| this.concept(below))),
            4 => Concept::OneOf(self.set(3, Self::individual)),
            5 => Concept::Some(self.role(), self.concept(below)),
            6 => Concept::All(self.role(), self.concept(below)),
            7 => Concept::HasValue(self.role(), self.individual()),
            8 => Concept::HasSelf(self.role()),
            9 => Concept::AtLeast(count, self.role(), self.concept(below)),
            10 => Concept::AtMost(count, self.role(), ConceptId::TOP),
            11 => Concept::Exactly(count, self.role(), self.concept(below)),
            12 => Concept::DataSome(self.data_role(), self.range(below)),
            13 => Concept::DataAll(self.data_role(), self.range(below)),
            14 => Concept::DataHasValue(self.data_role(), self.literal()),
            15 => Concept::DataAtLeast(count, self.data_role(), self.range(below)),
            16 => Concept::DataAtMost(count, self.data_role(), self.range(below)),
            17 => Concept::DataExactly(count, self.data_role(), RangeId::LITERAL),
            _ => return self.class(),
        };
        self.terms.concept(concept)
    }

    fn any_concept(&mut self) -> ConceptId {
        self.concept(3)
    }

    fn axiom(&mut self) -> Axiom {
        use Characteristic::{
            Asymmetric, Functional, InverseFunctional, Irreflexive, Reflexive, Symmetric, Transitive,
        };
        let characteristics =
            [Functional, InverseFunctional, Transitive, Symmetric, Asymmetric, Reflexive, Irreflexive];
        match self.rng.u8(..30) {
            0 => Axiom::EquivalentClasses(self.set(2, Self::any_concept)),
            1 => Axiom::DisjointClasses(self.set(4, Self::any_concept)),
            2 => Axiom::DisjointUnion(self.class(), self.set(3, Self::any_concept)),
            3 => Axiom::SubRoleOf(self.role(), self.role()),
            4 => Axiom::SubChainOf(self.set(3, Self::role), self.role()),
            5 => Axiom::EquivalentRoles(self.set(2, Self::role)),
            6 => Axiom::DisjointRoles(self.set(3, Self::role)),
            7 => Axiom::InverseRoles(self.named_role(), self.named_role()),
            8 => Axiom::Domain(self.role(), self.any_concept()),
            9 => Axiom::Range(self.role(), self.any_concept()),
            10 => Axiom::RoleIs(self.pick(&characteristics), self.role()),
            11 => Axiom::SubDataRoleOf(self.data_role(), self.data_role()),
            12 => Axiom::EquivalentDataRoles(self.set(2, Self::data_role)),
            13 => Axiom::DisjointDataRoles(self.set(3, Self::data_role)),
            14 => Axiom::DataDomain(self.data_role(), self.any_concept()),
            15 => Axiom::DataRange(self.data_role(), self.range(2)),
            16 => Axiom::FunctionalDataRole(self.data_role()),
            17 => Axiom::DatatypeDefinition(self.name(&["Own"]), self.range(2)),
            18 => Axiom::HasKey(self.any_concept(), Box::new((vec![self.role()], self.set(2, Self::data_role).into()))),
            19 => Axiom::SameIndividuals(self.set(2, Self::individual)),
            20 => Axiom::DifferentIndividuals(self.set(3, Self::individual)),
            21 => Axiom::InstanceOf(self.individual(), self.any_concept()),
            22 => Axiom::Related(self.individual(), self.named_role(), self.individual()),
            23 => Axiom::NotRelated(self.individual(), self.role(), self.individual()),
            24 => Axiom::Value(self.individual(), self.data_role(), self.literal()),
            25 => Axiom::NotValue(self.individual(), self.data_role(), self.literal()),
            _ => Axiom::SubClassOf(self.any_concept(), self.any_concept()),
        }
    }
}
