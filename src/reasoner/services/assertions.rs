//! Entailed assertions with a part left open: the individuals or the roles that complete them.
//!
//! An open end is filled by a named individual or a literal. That something unnamed fills it is not enough.

use rustc_hash::FxHashSet;

use super::inquiry::Inquiry;
use super::selection::{Passes, is_named, select};
use crate::ontology::{Concept, ConceptId, DataRole, Ends, Individual, Literal, Name, Part, Role};
use crate::reasoner::error::Error;

fn passes(negative: bool) -> Passes {
    if negative { Passes::Downwards } else { Passes::Upwards }
}

impl Inquiry<'_> {
    /// The concept, or its complement if `negative`.
    fn signed(&mut self, concept: Concept, negative: bool) -> ConceptId {
        let concept = self.terms.concept(concept);
        if negative { self.terms.concept(Concept::Not(concept)) } else { concept }
    }

    pub fn different_from(&mut self, individual: Individual) -> Result<Vec<Name>, Error> {
        let is_other = |name| Concept::OneOf([Individual::named(name)].into());
        self.excluded(individual, &self.reasoner.signature().individuals, is_other, usize::MAX)
    }

    /// The individuals that `from` is entailed not to be related to, up to `limit` of them.
    pub fn non_fillers(&mut self, from: Individual, role: Role, limit: usize) -> Result<Vec<Name>, Error> {
        let is_related = |name| Concept::HasValue(role, Individual::named(name));
        self.excluded(from, &self.reasoner.signature().individuals, is_related, limit)
    }

    fn has_target(&mut self, from: Individual, role: Role, negative: bool) -> Result<bool, Error> {
        let targets = if negative { self.non_fillers(from, role, 1) } else { self.prover.fillers(from, role) };
        Ok(!targets?.is_empty())
    }

    pub fn holders(&mut self, role: DataRole, value: Literal, negative: bool) -> Result<Vec<Name>, Error> {
        self.reasoner.profile().check_parts(&self.terms, [Part::Literal(value)])?;
        if role == DataRole::TOP {
            return Ok(if negative { Vec::new() } else { self.reasoner.signature().individuals.clone() });
        }
        let fact = self.signed(Concept::DataHasValue(role, value), negative);
        self.prover.instances(&self.terms, fact)
    }

    pub fn roles_of(&mut self, ends: Ends<Individual>, negative: bool) -> Result<Vec<Vec<Role>>, Error> {
        let hierarchy = self.reasoner.role_hierarchy(self.control)?;
        select(&hierarchy, is_named, passes(negative), |role| match ends {
            Ends::Source(from) => self.has_target(from, role, negative),
            Ends::Target(to) => self.has_target(to, role.inverse(), negative),
            Ends::Both(from, to) => {
                let fact = self.signed(Concept::HasValue(role, to), negative);
                self.is_instance(from, fact)
            }
        })
    }

    pub fn data_roles_of(&mut self, ends: Ends<Literal>, negative: bool) -> Result<Vec<Vec<DataRole>>, Error> {
        if let Ends::Target(value) | Ends::Both(_, value) = ends {
            self.reasoner.profile().check_parts(&self.terms, [Part::Literal(value)])?;
        }
        let hierarchy = self.reasoner.data_role_hierarchy(self.control)?;
        select(
            &hierarchy,
            |_| true,
            passes(negative),
            |role| match ends {
                Ends::Source(from) if negative => self.lacks_a_value(from, role),
                Ends::Source(from) => Ok(!self.values(from, role)?.is_empty()),
                Ends::Target(value) => Ok(!self.holders(role, value, negative)?.is_empty()),
                Ends::Both(from, value) => {
                    let fact = self.signed(Concept::DataHasValue(role, value), negative);
                    self.is_instance(from, fact)
                }
            },
        )
    }

    /// Sorts individuals into groups of equal ones. With each name, all that equal it must be given.
    pub fn synonyms(&mut self, names: &[Name]) -> Result<Vec<Vec<Name>>, Error> {
        let (mut placed, mut groups) = (FxHashSet::default(), Vec::new());
        for &name in names {
            if placed.insert(name) {
                self.control.check()?;
                let others = self.prover.same_as(Individual::named(name))?;
                groups.push([name].into_iter().chain(others.into_iter().filter(|&same| placed.insert(same))).collect());
            }
        }
        Ok(groups)
    }
}
