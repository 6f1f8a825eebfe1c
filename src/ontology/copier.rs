//! Copies axioms into another store, with only the terms that they use.

use rustc_hash::FxHashMap;

use super::axiom::{Axiom, Entity};
use super::expression::{Concept, ConceptId, DataRange, DataRole, Individual, Literal, RangeId, Role};
use super::names::Name;
use super::recursion::deeper;
use super::terms::Terms;

/// Copies terms from one store to another, each once. Its cost does not depend on the size of either.
pub struct Copier<'a> {
    from: &'a Terms,
    to: Terms,
    names: FxHashMap<Name, Name>,
    concepts: FxHashMap<ConceptId, ConceptId>,
    ranges: FxHashMap<RangeId, RangeId>,
}

impl<'a> Copier<'a> {
    /// `to` may be a new store or one that is in use.
    pub fn new(from: &'a Terms, to: Terms) -> Copier<'a> {
        Copier { from, to, names: Default::default(), concepts: Default::default(), ranges: Default::default() }
    }

    pub fn finish(self) -> Terms {
        self.to
    }

    fn each<T: Copy>(&mut self, items: &[T], copied: fn(&mut Self, T) -> T) -> Box<[T]> {
        items.iter().map(|&item| copied(self, item)).collect()
    }

    fn name(&mut self, name: Name) -> Name {
        *self.names.entry(name).or_insert_with(|| self.to.name(&self.from[name]))
    }

    fn role(&mut self, role: Role) -> Role {
        let named = Role::named(self.name(role.name()));
        if role.is_inverse() { named.inverse() } else { named }
    }

    fn data_role(&mut self, role: DataRole) -> DataRole {
        DataRole(self.name(role.0))
    }

    fn individual(&mut self, one: Individual) -> Individual {
        let name = self.name(one.name());
        if one.is_anonymous() { Individual::anonymous(name) } else { Individual::named(name) }
    }

    fn literal(&mut self, Literal { text, datatype, language }: Literal) -> Literal {
        Literal { text: self.name(text), datatype: self.name(datatype), language: language.map(|tag| self.name(tag)) }
    }

    fn entity(&mut self, entity: Entity) -> Entity {
        let kind = match entity {
            Entity::Class(_) => Entity::Class,
            Entity::Role(_) => Entity::Role,
            Entity::DataRole(_) => Entity::DataRole,
            Entity::Individual(_) => Entity::Individual,
            Entity::Datatype(_) => Entity::Datatype,
            Entity::AnnotationProperty(_) => Entity::AnnotationProperty,
        };
        kind(self.name(entity.name()))
    }

    fn range(&mut self, id: RangeId) -> RangeId {
        if let Some(&copied) = self.ranges.get(&id) {
            return copied;
        }
        let range = deeper(|| match self.from[id] {
            DataRange::Datatype(name) => DataRange::Datatype(self.name(name)),
            DataRange::Restriction(name, ref facets) => DataRange::Restriction(
                self.name(name),
                self.each(facets, |copier, (facet, value)| (facet, copier.literal(value))),
            ),
            DataRange::OneOf(ref set) => DataRange::OneOf(self.each(set, Self::literal)),
            DataRange::Not(operand) => DataRange::Not(self.range(operand)),
            DataRange::And(ref set) => DataRange::And(self.each(set, Self::range)),
            DataRange::Or(ref set) => DataRange::Or(self.each(set, Self::range)),
        });
        *self.ranges.entry(id).or_insert(self.to.range(range))
    }

    pub fn concept(&mut self, id: ConceptId) -> ConceptId {
        if let Some(&copied) = self.concepts.get(&id) {
            return copied;
        }
        let concept = deeper(|| match self.from[id] {
            Concept::Class(name) => Concept::Class(self.name(name)),
            Concept::Not(operand) => Concept::Not(self.concept(operand)),
            Concept::And(ref set) => Concept::And(self.each(set, Self::concept)),
            Concept::Or(ref set) => Concept::Or(self.each(set, Self::concept)),
            Concept::OneOf(ref set) => Concept::OneOf(self.each(set, Self::individual)),
            Concept::Some(role, filler) => Concept::Some(self.role(role), self.concept(filler)),
            Concept::All(role, filler) => Concept::All(self.role(role), self.concept(filler)),
            Concept::HasValue(role, value) => Concept::HasValue(self.role(role), self.individual(value)),
            Concept::HasSelf(role) => Concept::HasSelf(self.role(role)),
            Concept::AtLeast(n, role, filler) => Concept::AtLeast(n, self.role(role), self.concept(filler)),
            Concept::AtMost(n, role, filler) => Concept::AtMost(n, self.role(role), self.concept(filler)),
            Concept::Exactly(n, role, filler) => Concept::Exactly(n, self.role(role), self.concept(filler)),
            Concept::DataSome(role, range) => Concept::DataSome(self.data_role(role), self.range(range)),
            Concept::DataAll(role, range) => Concept::DataAll(self.data_role(role), self.range(range)),
            Concept::DataHasValue(role, value) => Concept::DataHasValue(self.data_role(role), self.literal(value)),
            Concept::DataAtLeast(n, role, range) => Concept::DataAtLeast(n, self.data_role(role), self.range(range)),
            Concept::DataAtMost(n, role, range) => Concept::DataAtMost(n, self.data_role(role), self.range(range)),
            Concept::DataExactly(n, role, range) => Concept::DataExactly(n, self.data_role(role), self.range(range)),
        });
        *self.concepts.entry(id).or_insert(self.to.concept(concept))
    }

    pub fn axiom(&mut self, axiom: &Axiom) -> Axiom {
        match *axiom {
            Axiom::Declaration(entity) => Axiom::Declaration(self.entity(entity)),
            Axiom::SubClassOf(sub, sup) => Axiom::SubClassOf(self.concept(sub), self.concept(sup)),
            Axiom::EquivalentClasses(ref set) => Axiom::EquivalentClasses(self.each(set, Self::concept)),
            Axiom::DisjointClasses(ref set) => Axiom::DisjointClasses(self.each(set, Self::concept)),
            Axiom::DisjointUnion(whole, ref parts) => {
                Axiom::DisjointUnion(self.concept(whole), self.each(parts, Self::concept))
            }
            Axiom::SubRoleOf(sub, sup) => Axiom::SubRoleOf(self.role(sub), self.role(sup)),
            Axiom::SubChainOf(ref chain, sup) => Axiom::SubChainOf(self.each(chain, Self::role), self.role(sup)),
            Axiom::EquivalentRoles(ref set) => Axiom::EquivalentRoles(self.each(set, Self::role)),
            Axiom::DisjointRoles(ref set) => Axiom::DisjointRoles(self.each(set, Self::role)),
            Axiom::InverseRoles(first, second) => Axiom::InverseRoles(self.role(first), self.role(second)),
            Axiom::Domain(role, class) => Axiom::Domain(self.role(role), self.concept(class)),
            Axiom::Range(role, class) => Axiom::Range(self.role(role), self.concept(class)),
            Axiom::RoleIs(characteristic, role) => Axiom::RoleIs(characteristic, self.role(role)),
            Axiom::SubDataRoleOf(sub, sup) => Axiom::SubDataRoleOf(self.data_role(sub), self.data_role(sup)),
            Axiom::EquivalentDataRoles(ref set) => Axiom::EquivalentDataRoles(self.each(set, Self::data_role)),
            Axiom::DisjointDataRoles(ref set) => Axiom::DisjointDataRoles(self.each(set, Self::data_role)),
            Axiom::DataDomain(role, class) => Axiom::DataDomain(self.data_role(role), self.concept(class)),
            Axiom::DataRange(role, range) => Axiom::DataRange(self.data_role(role), self.range(range)),
            Axiom::FunctionalDataRole(role) => Axiom::FunctionalDataRole(self.data_role(role)),
            Axiom::DatatypeDefinition(name, range) => Axiom::DatatypeDefinition(self.name(name), self.range(range)),
            Axiom::HasKey(class, ref key) => {
                let key = (self.each(&key.0, Self::role).into(), self.each(&key.1, Self::data_role).into());
                Axiom::HasKey(self.concept(class), Box::new(key))
            }
            Axiom::SameIndividuals(ref set) => Axiom::SameIndividuals(self.each(set, Self::individual)),
            Axiom::DifferentIndividuals(ref set) => Axiom::DifferentIndividuals(self.each(set, Self::individual)),
            Axiom::InstanceOf(one, class) => Axiom::InstanceOf(self.individual(one), self.concept(class)),
            Axiom::Related(from, role, to) => {
                Axiom::Related(self.individual(from), self.role(role), self.individual(to))
            }
            Axiom::NotRelated(from, role, to) => {
                Axiom::NotRelated(self.individual(from), self.role(role), self.individual(to))
            }
            Axiom::Value(from, role, value) => {
                Axiom::Value(self.individual(from), self.data_role(role), self.literal(value))
            }
            Axiom::NotValue(from, role, value) => {
                Axiom::NotValue(self.individual(from), self.data_role(role), self.literal(value))
            }
        }
    }
}
