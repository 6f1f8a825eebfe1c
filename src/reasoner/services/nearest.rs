//! Direct links: inclusions that are strict, and have no name between their ends.

use std::hash::Hash;

use super::inquiry::Inquiry;
use super::look_up::related;
use super::placement::Place;
use super::selection::{is_named, listed};
use crate::ontology::{ConceptId, Group, Hierarchy, Link, Name, Part, Relation, Role};
use crate::reasoner::error::Error;

impl Inquiry<'_> {
    /// The relatives of a role among the named ones.
    pub fn named_roles(&self, relation: Relation, role: Role) -> Result<Vec<Vec<Role>>, Error> {
        let hierarchy = self.reasoner.role_hierarchy(self.control)?;
        let Some(own) = hierarchy.group_of(plain(role)) else {
            let mut groups = related(&hierarchy, role, relation);
            groups.iter_mut().for_each(|members| members.retain(is_named));
            groups.retain(|members| !members.is_empty());
            return Ok(groups);
        };
        let groups = hierarchy.related_among(own, relation, |group| hierarchy.members(group).iter().any(is_named));
        Ok(listed(&hierarchy, groups, is_named))
    }

    pub fn is_direct(&mut self, link: Link) -> Result<bool, Error> {
        let (reasoner, control) = (self.reasoner, self.control);
        match link {
            Link::Classes(sub, sup) => {
                self.reasoner.profile().check_parts(&self.terms, [sub, sup].map(Part::Concept))?;
                Ok(self.is_strictly_below(sub, sup)? && !self.has_class_between(sub, sup, Relation::Parents)?)
            }
            Link::Instance(individual, class) => {
                self.reasoner.profile().check_concept(&self.terms, class)?;
                let nominal = self.nominal(individual);
                Ok(self.is_instance(individual, class)?
                    && !self.has_class_between(nominal, class, Relation::Equivalents)?)
            }
            Link::Roles(sub, sup) => {
                Ok(is_child(&*reasoner.role_hierarchy(control)?, plain(sub), plain(sup), is_named))
            }
            Link::DataRoles(sub, sup) => Ok(is_child(&*reasoner.data_role_hierarchy(control)?, sub, sup, |_| true)),
        }
    }

    fn is_strictly_below(&mut self, sub: ConceptId, sup: ConceptId) -> Result<bool, Error> {
        Ok(self.is_subsumed(sub, sup)? && !self.is_subsumed(sup, sub)?)
    }

    /// Whether one of the classes nearest above `sub` is strictly below `sup`. If `sub` equals a class, those in the
    /// relation `nearest` to it count.
    fn has_class_between(&mut self, sub: ConceptId, sup: ConceptId, nearest: Relation) -> Result<bool, Error> {
        let taxonomy = self.reasoner.taxonomy(self.control)?;
        let groups = match self.place(&taxonomy, sub)? {
            Place::At(group) => taxonomy.related(group, nearest),
            Place::Below(parents) => parents,
        };
        for group in groups {
            let class = self.class_of(taxonomy.members(group));
            if self.is_strictly_below(class, sup)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// The top and bottom roles are their own inverses, which the hierarchy does not list.
fn plain(role: Role) -> Role {
    if matches!(role.name(), Name::TOP_ROLE | Name::BOTTOM_ROLE) { Role::named(role.name()) } else { role }
}

/// A role that the hierarchy lacks stands alone between top and bottom.
fn is_child<T: Copy + Eq + Hash>(hierarchy: &Hierarchy<T>, sub: T, sup: T, is_named: impl Fn(&T) -> bool) -> bool {
    match (hierarchy.group_of(sub), hierarchy.group_of(sup)) {
        (Some(sub), Some(sup)) => {
            let counts = |group| group == sup || hierarchy.members(group).iter().any(&is_named);
            hierarchy.related_among(sub, Relation::Parents, counts).contains(&sup)
        }
        (sub, sup) => sub == Some(Group::BOTTOM) || sup == Some(Group::TOP),
    }
}
