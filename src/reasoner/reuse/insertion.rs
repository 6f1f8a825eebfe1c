//! The commonest edit needs no reasoning: a new class with one told parent, and perhaps one told child below that.
//!
//! Every model stays one if the new class is read as its parent, and also if it is read as its child, or as empty. So
//! no old class gains a subsumer, all that lies above the new class lies at or above its parent, and all that lies
//! below it at or below its child.

use crate::ontology::{Axiom, Concept, Entity, Group, Hierarchy, Lists, Name, Terms};

/// The taxonomy with the class that the `added` axioms bring in. `None` if they do anything else.
pub(super) fn insert_class<'a>(
    old: &Hierarchy<Name>,
    terms: &Terms,
    added: impl Iterator<Item = &'a Axiom>,
) -> Option<Hierarchy<Name>> {
    let name_of = |id| if let Concept::Class(name) = terms[id] { Some(name) } else { None };
    let (mut class, mut parent, mut child) = (None, None, None);
    for axiom in added {
        let new = match *axiom {
            Axiom::Declaration(Entity::Class(name)) if old.group_of(name).is_none() => name,
            Axiom::SubClassOf(sub, sup) => {
                let (sub, sup) = (name_of(sub)?, name_of(sup)?);
                match (old.group_of(sub), old.group_of(sup)) {
                    (None, Some(above)) if parent.replace(above).is_none() => sub,
                    (Some(below), None) if child.replace(below).is_none() => sup,
                    _ => return None,
                }
            }
            _ => return None,
        };
        if *class.get_or_insert(new) != new {
            return None;
        }
    }
    let (class, parent, child) = (class?, parent.unwrap_or(Group::TOP), child.unwrap_or(Group::BOTTOM));
    if child == parent || !old.is_below(child, parent) {
        return None;
    }

    let (mut members, mut parents) = (Lists::default(), Lists::default());
    let inserted = Group(old.groups().len() as u32);
    for group in old.groups() {
        members.push(old.members(group).iter().copied());
        let kept = old.parents(group).iter().copied().filter(|&above| (group, above) != (child, parent));
        parents.push(kept.chain((group == child).then_some(inserted)));
    }
    members.push([class]);
    parents.push([parent]);
    Some(Hierarchy::new(members, &parents))
}
