//! Places a concept in the finished taxonomy, testing only the classes that its neighbours leave open.

use rustc_hash::{FxHashMap, FxHashSet};

use super::inquiry::Inquiry;
use crate::ontology::{ConceptId, Group, Hierarchy, Name, deeper};
use crate::reasoner::error::Error;

/// Where a concept stands.
pub enum Place {
    At(Group),
    /// Strictly below these groups, which are its parents.
    Below(Vec<Group>),
}

/// A search for the groups on one side of a concept. A group can be there only if all those beyond it are.
struct Search<'s, 'a> {
    inquiry: &'s mut Inquiry<'a>,
    taxonomy: &'s Hierarchy<Name>,
    concept: ConceptId,
    upwards: bool,
    /// `None` for a candidate that is still open. A group that is absent is not on this side.
    is_on_side: FxHashMap<Group, Option<bool>>,
}

impl<'s, 'a> Search<'s, 'a> {
    fn new(inquiry: &'s mut Inquiry<'a>, taxonomy: &'s Hierarchy<Name>, concept: ConceptId, upwards: bool) -> Self {
        Search { inquiry, taxonomy, concept, upwards, is_on_side: FxHashMap::default() }
    }

    fn beyond(&self, group: Group) -> &'s [Group] {
        if self.upwards { self.taxonomy.parents(group) } else { self.taxonomy.children(group) }
    }

    fn holds(&mut self, group: Group) -> Result<bool, Error> {
        if let Some(holds) = *self.is_on_side.get(&group).unwrap_or(&Some(false)) {
            return Ok(holds);
        }
        let holds = deeper(|| self.decide(group))?;
        self.is_on_side.insert(group, Some(holds));
        Ok(holds)
    }

    fn decide(&mut self, group: Group) -> Result<bool, Error> {
        for &further in self.beyond(group) {
            if !self.holds(further)? {
                return Ok(false);
            }
        }
        let class = self.inquiry.class_of(self.taxonomy.members(group));
        let (sub, sup) = if self.upwards { (self.concept, class) } else { (class, self.concept) };
        self.inquiry.is_impossible(&[sub], &[sup])
    }

    /// The nearest groups on this side, given some that are `certain` to be there and all others that may be.
    fn nearest(mut self, certain: Vec<Group>, possible: Vec<Group>) -> Result<Vec<Group>, Error> {
        self.is_on_side.extend(possible.iter().map(|&group| (group, None)));
        self.is_on_side.extend(certain.iter().map(|&group| (group, Some(true))));
        let mut found = certain;
        for group in possible {
            if self.holds(group)? {
                found.push(group);
            }
        }
        let mut passed: FxHashSet<Group> = found.iter().flat_map(|&group| self.beyond(group)).copied().collect();
        found.retain(|&group| passed.insert(group));
        Ok(found)
    }
}

pub fn place(inquiry: &mut Inquiry, taxonomy: &Hierarchy<Name>, concept: ConceptId) -> Result<Place, Error> {
    let Some([certain, possible]) = inquiry.prover.subsumers(&inquiry.terms, concept)? else {
        return Ok(Place::At(Group::BOTTOM));
    };
    let groups = |names: Vec<Name>| names.into_iter().filter_map(|name| taxonomy.group_of(name));
    let certain = taxonomy.upwards(&groups(certain).chain([Group::TOP]).collect::<Vec<_>>());
    let possible = groups(possible).filter(|&group| group != Group::BOTTOM).collect();
    let parents = Search::new(inquiry, taxonomy, concept, true).nearest(certain, possible)?;
    if let [only] = parents[..] {
        let class = inquiry.class_of(taxonomy.members(only));
        if inquiry.is_impossible(&[class], &[concept])? {
            return Ok(Place::At(only));
        }
    }
    Ok(Place::Below(parents))
}

/// The children of a concept that lies strictly below its `parents`. They are below every one of these.
pub fn children(
    inquiry: &mut Inquiry,
    taxonomy: &Hierarchy<Name>,
    concept: ConceptId,
    parents: &[Group],
) -> Result<Vec<Group>, Error> {
    let below = |parent| taxonomy.downwards(taxonomy.children(parent));
    let mut possible = below(parents[0]);
    for &parent in &parents[1..] {
        let also: FxHashSet<Group> = below(parent).into_iter().collect();
        possible.retain(|group| also.contains(group));
    }
    Search::new(inquiry, taxonomy, concept, false).nearest(vec![Group::BOTTOM], possible)
}
