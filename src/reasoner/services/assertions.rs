//! Entailed assertions with a part left open: the individuals or the roles that complete them.
//!
//! An open end is filled by a named individual or a literal. That something unnamed fills it is not enough.

use rustc_hash::FxHashSet;

use super::exclusion::excluded;
use super::inquiry::Inquiry;
use super::selection::{Passes, select};
use super::values::{lacks_a_value, values};
use crate::ontology::{Concept, ConceptId, DataRole, Ends, Individual, Literal, Name, Part, Role, Synsets};
use crate::reasoner::error::Error;

fn passes(negative: bool) -> Passes {
    if negative { Passes::Downwards } else { Passes::Upwards }
}

/// The concept, or its complement if `negative`.
fn signed(inquiry: &mut Inquiry, concept: Concept, negative: bool) -> ConceptId {
    let concept = inquiry.terms.concept(concept);
    if negative { inquiry.terms.concept(Concept::Not(concept)) } else { concept }
}

pub fn different_from(inquiry: &mut Inquiry, individual: Individual) -> Result<Vec<Name>, Error> {
    let is_other = |name| Concept::OneOf([Individual::named(name)].into());
    excluded(inquiry, individual, &inquiry.reasoner.signature().individuals, is_other, usize::MAX)
}

/// The individuals that `from` is entailed not to be related to, up to `limit` of them.
pub fn non_fillers(inquiry: &mut Inquiry, from: Individual, role: Role, limit: usize) -> Result<Vec<Name>, Error> {
    let is_related = |name| Concept::HasValue(role, Individual::named(name));
    excluded(inquiry, from, &inquiry.reasoner.signature().individuals, is_related, limit)
}

fn has_target(inquiry: &mut Inquiry, from: Individual, role: Role, negative: bool) -> Result<bool, Error> {
    let targets = if negative { non_fillers(inquiry, from, role, 1) } else { inquiry.prover.fillers(from, role) };
    Ok(!targets?.is_empty())
}

pub fn holders(inquiry: &mut Inquiry, role: DataRole, value: Literal, negative: bool) -> Result<Vec<Name>, Error> {
    inquiry.reasoner.profile().check_parts(&inquiry.terms, [Part::Literal(value)])?;
    if role == DataRole::TOP {
        return Ok(if negative { Vec::new() } else { inquiry.reasoner.signature().individuals.clone() });
    }
    let fact = signed(inquiry, Concept::DataHasValue(role, value), negative);
    inquiry.prover.instances(&inquiry.terms, fact)
}

pub fn roles_of(inquiry: &mut Inquiry, ends: Ends<Individual>, negative: bool) -> Result<Synsets<Role>, Error> {
    let hierarchy = inquiry.reasoner.role_hierarchy(inquiry.control)?;
    select(&hierarchy, passes(negative), |role| match ends {
        Ends::Source(from) => has_target(inquiry, from, role, negative),
        Ends::Target(to) => has_target(inquiry, to, role.inverse(), negative),
        Ends::Both(from, to) => {
            let fact = signed(inquiry, Concept::HasValue(role, to), negative);
            inquiry.is_instance(from, fact)
        }
    })
}

pub fn data_roles_of(inquiry: &mut Inquiry, ends: Ends<Literal>, negative: bool) -> Result<Synsets<DataRole>, Error> {
    if let Ends::Target(value) | Ends::Both(_, value) = ends {
        inquiry.reasoner.profile().check_parts(&inquiry.terms, [Part::Literal(value)])?;
    }
    let hierarchy = inquiry.reasoner.data_role_hierarchy(inquiry.control)?;
    select(&hierarchy, passes(negative), |role| match ends {
        Ends::Source(from) if negative => lacks_a_value(inquiry, from, role),
        Ends::Source(from) => Ok(!values(inquiry, from, role)?.is_empty()),
        Ends::Target(value) => Ok(!holders(inquiry, role, value, negative)?.is_empty()),
        Ends::Both(from, value) => {
            let fact = signed(inquiry, Concept::DataHasValue(role, value), negative);
            inquiry.is_instance(from, fact)
        }
    })
}

/// Sorts individuals into groups of equal ones. With each name, all that equal it must be given.
pub fn synonyms(inquiry: &mut Inquiry, names: &[Name]) -> Result<Synsets<Name>, Error> {
    let (mut placed, mut groups) = (FxHashSet::default(), Vec::new());
    for &name in names {
        if placed.insert(name) {
            inquiry.control.check()?;
            let others = inquiry.prover.same_as(Individual::named(name))?;
            groups.push([name].into_iter().chain(others.into_iter().filter(|&same| placed.insert(same))).collect());
        }
    }
    Ok(groups)
}
