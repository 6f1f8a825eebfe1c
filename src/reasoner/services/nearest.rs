//! Direct links: inclusions that are strict, and have no name between their ends.

use super::inquiry::Inquiry;
use super::placement::Place;
use super::placement::place;
use crate::ontology::{ConceptId, Group, Hierarchy, Link, Member, Name, Part, Relation, Role};
use crate::reasoner::error::Error;

pub fn is_direct(inquiry: &mut Inquiry, link: Link) -> Result<bool, Error> {
    let (reasoner, control) = (inquiry.reasoner, inquiry.control);
    match link {
        Link::Classes(sub, sup) => {
            inquiry.reasoner.profile().check_parts(&inquiry.terms, [sub, sup].map(Part::Concept))?;
            Ok(is_strictly_below(inquiry, sub, sup)? && !has_class_between(inquiry, sub, sup, Relation::Parents)?)
        }
        Link::Instance(individual, class) => {
            inquiry.reasoner.profile().check_concept(&inquiry.terms, class)?;
            let nominal = inquiry.nominal(individual);
            Ok(inquiry.is_instance(individual, class)?
                && !has_class_between(inquiry, nominal, class, Relation::Equivalents)?)
        }
        Link::Roles(sub, sup) => Ok(is_child(&*reasoner.role_hierarchy(control)?, plain(sub), plain(sup))),
        Link::DataRoles(sub, sup) => Ok(is_child(&*reasoner.data_role_hierarchy(control)?, sub, sup)),
    }
}

fn is_strictly_below(inquiry: &mut Inquiry, sub: ConceptId, sup: ConceptId) -> Result<bool, Error> {
    Ok(inquiry.is_subsumed(sub, sup)? && !inquiry.is_subsumed(sup, sub)?)
}

/// Whether one of the classes nearest above `sub` is strictly below `sup`. If `sub` equals a class, those in the
/// relation `nearest` to it count.
fn has_class_between(inquiry: &mut Inquiry, sub: ConceptId, sup: ConceptId, nearest: Relation) -> Result<bool, Error> {
    let taxonomy = inquiry.reasoner.taxonomy(inquiry.control)?;
    let groups = match place(inquiry, &taxonomy, sub)? {
        Place::At(group) => taxonomy.related(group, nearest),
        Place::Below(parents) => parents,
    };
    for group in groups {
        let class = inquiry.class_of(taxonomy.members(group));
        if is_strictly_below(inquiry, class, sup)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The top and bottom roles are their own inverses, which the hierarchy does not list.
pub fn plain(role: Role) -> Role {
    if matches!(role.name(), Name::TOP_ROLE | Name::BOTTOM_ROLE) { Role::named(role.name()) } else { role }
}

/// A role that the hierarchy lacks stands alone between top and bottom.
fn is_child<T: Member>(hierarchy: &Hierarchy<T>, sub: T, sup: T) -> bool {
    match (hierarchy.group_of(sub), hierarchy.group_of(sup)) {
        (Some(sub), Some(sup)) => {
            let counts = |group| group == sup || hierarchy.has_name(group);
            hierarchy.related_among(sub, Relation::Parents, counts).contains(&sup)
        }
        (sub, sup) => sub == Some(Group::BOTTOM) || sup == Some(Group::TOP),
    }
}
