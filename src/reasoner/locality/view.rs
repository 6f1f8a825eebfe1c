//! Whether an axiom is local: true by its form alone once all names outside a signature are blanked out.

use crate::ontology::{Axiom, Characteristic, Concept, ConceptId, Name, RangeId, Role, Terms, deeper};

/// What a class or role outside the signature is taken to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blank {
    /// For ⊥-modules, which hold what lies above the signature.
    Empty,
    /// For ⊤-modules, which hold what lies below it.
    Full,
}

/// What a concept or role is known to be in every interpretation that blanks out the other names.
type Extent = Option<Blank>;

const EMPTY: Extent = Some(Blank::Empty);
const FULL: Extent = Some(Blank::Full);

fn complement(extent: Extent) -> Extent {
    extent.map(|blank| if blank == Blank::Empty { Blank::Full } else { Blank::Empty })
}

fn intersection(one: Extent, two: Extent) -> Extent {
    if one == EMPTY || two == EMPTY { EMPTY } else { one.and(two) }
}

/// An ontology as seen through a signature that grows. Starting again costs nothing.
pub struct View<'a> {
    terms: &'a Terms,
    blank: Blank,
    /// Advances whenever the signature changes. Zero means never.
    clock: u64,
    started: u64,
    /// When each name joined the signature.
    joined: Vec<u64>,
    /// When each concept's extent was worked out, since expressions may be shared.
    judged: Vec<u64>,
    extents: Vec<Extent>,
}

impl<'a> View<'a> {
    pub fn new(terms: &'a Terms) -> View<'a> {
        let concepts = terms.concept_count();
        let (joined, judged, extents) = (vec![0; terms.name_count()], vec![0; concepts], vec![None; concepts]);
        View { terms, blank: Blank::Empty, clock: 1, started: 1, joined, judged, extents }
    }

    /// Empties the signature.
    pub fn restart(&mut self, blank: Blank) {
        self.clock += 1;
        (self.started, self.blank) = (self.clock, blank);
    }

    fn has(&self, name: Name) -> bool {
        self.joined[name.index()] >= self.started
    }

    /// Adds a name to the signature, and says whether it is new. One that the terms lack changes nothing.
    pub fn add(&mut self, name: Name) -> bool {
        let is_new = name.index() < self.joined.len() && !self.has(name);
        if is_new {
            self.clock += 1;
            self.joined[name.index()] = self.clock;
        }
        is_new
    }

    fn name(&self, name: Name) -> Extent {
        match name {
            Name::THING | Name::TOP_ROLE | Name::TOP_DATA_ROLE => FULL,
            Name::NOTHING | Name::BOTTOM_ROLE | Name::BOTTOM_DATA_ROLE => EMPTY,
            _ => (!self.has(name)).then_some(self.blank),
        }
    }

    fn role(&self, role: Role) -> Extent {
        self.name(role.name())
    }

    fn concept(&mut self, id: ConceptId) -> Extent {
        if let Concept::Class(name) = self.terms[id] {
            return self.name(name);
        }
        if self.judged[id.index()] != self.clock {
            self.extents[id.index()] = deeper(|| self.judge(id));
            self.judged[id.index()] = self.clock;
        }
        self.extents[id.index()]
    }

    fn union(&mut self, set: &[ConceptId]) -> Extent {
        complement(set.iter().fold(FULL, |none, &member| intersection(none, complement(self.concept(member)))))
    }

    fn judge(&mut self, id: ConceptId) -> Extent {
        let data = |range| FULL.filter(|_| range == RangeId::LITERAL);
        // The least and most fillers that are allowed, the role, and the filler.
        let (least, most, role, filler) = match self.terms[id] {
            Concept::Class(name) => return self.name(name),
            Concept::Not(operand) => return complement(self.concept(operand)),
            Concept::And(ref set) => {
                return set.iter().fold(FULL, |all, &member| intersection(all, self.concept(member)));
            }
            Concept::Or(ref set) => return self.union(set),
            Concept::OneOf(ref set) => return EMPTY.filter(|_| set.is_empty()),
            Concept::HasValue(role, _) | Concept::HasSelf(role) => return self.role(role),
            Concept::DataHasValue(role, _) => return self.name(role.0),
            Concept::Some(role, filler) => (1, None, role.name(), self.concept(filler)),
            Concept::All(role, filler) => (0, Some(0), role.name(), complement(self.concept(filler))),
            Concept::AtLeast(n, role, filler) => (n, None, role.name(), self.concept(filler)),
            Concept::AtMost(n, role, filler) => (0, Some(n), role.name(), self.concept(filler)),
            Concept::Exactly(n, role, filler) => (n, Some(n), role.name(), self.concept(filler)),
            Concept::DataSome(role, range) => (1, None, role.0, data(range)),
            Concept::DataAll(role, range) => (0, Some(0), role.0, complement(data(range))),
            Concept::DataAtLeast(n, role, range) => (n, None, role.0, data(range)),
            Concept::DataAtMost(n, role, range) => (0, Some(n), role.0, data(range)),
            Concept::DataExactly(n, role, range) => (n, Some(n), role.0, data(range)),
        };
        let fillers = intersection(self.name(role), filler);
        // A full role with a full filler gives one filler for certain: the domain may be that small.
        let at_least = |n: u32| if n == 0 { FULL } else { fillers.filter(|_| n == 1 || fillers == EMPTY) };
        intersection(at_least(least), most.map_or(FULL, |most| complement(at_least(most.saturating_add(1)))))
    }

    pub fn is_local(&mut self, axiom: &Axiom) -> bool {
        let is_included = |sub, sup| sub == EMPTY || sup == FULL;
        match *axiom {
            Axiom::Declaration(_) => true,
            Axiom::SubClassOf(sub, sup) => self.concept(sub) == EMPTY || self.concept(sup) == FULL,
            Axiom::EquivalentClasses(ref set) => are_equal(set.iter().map(|&member| self.concept(member))),
            Axiom::DisjointClasses(ref set) => are_disjoint(set.iter().map(|&member| self.concept(member))),
            Axiom::DisjointUnion(whole, ref parts) => {
                are_equal([self.concept(whole), self.union(parts)].into_iter())
                    && are_disjoint(parts.iter().map(|&part| self.concept(part)))
            }
            Axiom::SubRoleOf(sub, sup) => is_included(self.role(sub), self.role(sup)),
            Axiom::SubChainOf(ref chain, sup) => {
                self.role(sup) == FULL || chain.iter().any(|&role| self.role(role) == EMPTY)
            }
            Axiom::EquivalentRoles(ref set) => are_equal(set.iter().map(|&role| self.role(role))),
            Axiom::InverseRoles(one, two) => are_equal([self.role(one), self.role(two)].into_iter()),
            Axiom::DisjointRoles(ref set) => are_disjoint(set.iter().map(|&role| self.role(role))),
            Axiom::Domain(role, class) | Axiom::Range(role, class) => is_included(self.role(role), self.concept(class)),
            Axiom::RoleIs(Characteristic::Transitive | Characteristic::Symmetric, role) => self.role(role).is_some(),
            Axiom::RoleIs(Characteristic::Reflexive, role) | Axiom::Related(_, role, _) => self.role(role) == FULL,
            Axiom::RoleIs(_, role) | Axiom::NotRelated(_, role, _) => self.role(role) == EMPTY,
            Axiom::SubDataRoleOf(sub, sup) => is_included(self.name(sub.0), self.name(sup.0)),
            Axiom::EquivalentDataRoles(ref set) => are_equal(set.iter().map(|role| self.name(role.0))),
            Axiom::DisjointDataRoles(ref set) => are_disjoint(set.iter().map(|role| self.name(role.0))),
            Axiom::DataDomain(role, class) => is_included(self.name(role.0), self.concept(class)),
            Axiom::DataRange(role, _) | Axiom::FunctionalDataRole(role) | Axiom::NotValue(_, role, _) => {
                self.name(role.0) == EMPTY
            }
            Axiom::DatatypeDefinition(name, _) => !self.has(name),
            Axiom::HasKey(class, ref key) => {
                let mut roles = key.0.iter().map(|role| role.name()).chain(key.1.iter().map(|role| role.0));
                self.concept(class) == EMPTY || roles.any(|role| self.name(role) == EMPTY)
            }
            Axiom::SameIndividuals(_) | Axiom::DifferentIndividuals(_) => false,
            Axiom::InstanceOf(_, class) => self.concept(class) == FULL,
            Axiom::Value(_, role, _) => self.name(role.0) == FULL,
        }
    }
}

fn are_equal(mut extents: impl Iterator<Item = Extent>) -> bool {
    extents.next().is_none_or(|first| first.is_some() && extents.all(|other| other == first))
}

fn are_disjoint(extents: impl Iterator<Item = Extent>) -> bool {
    extents.filter(|&extent| extent != EMPTY).nth(1).is_none()
}
