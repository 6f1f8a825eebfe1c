//! A whole inferred hierarchy in one answer, with the links that were told marked apart.

use serde_json::{Value, json};

use super::call::{Call, Kind, Result};
use super::view::View;
use crate::ontology::{Axiom, Concept, ConceptId, Group, Hierarchy, Lists, Member, Name, Ontology, Relation, Terms};

pub fn hierarchy(call: &Call) -> Result<Value> {
    let view = View::of(call)?;
    let (terms, kind) = (view.terms(), Kind::of(&call.arguments)?);
    let hierarchy = view.reason("hierarchy", terms, |ask| match kind {
        Kind::Class => ask.taxonomy(),
        Kind::Object => Ok(of_names(&*ask.role_hierarchy()?, |role| role.name()).into()),
        Kind::Data => Ok(of_names(&*ask.data_role_hierarchy()?, |role| role.0).into()),
        Kind::Individual => ask.require_consistency().map(|()| flat(&view.snapshot.signature().individuals).into()),
    })?;
    let members = view.labelled(hierarchy.groups().flat_map(|group| hierarchy.members(group)).copied());

    // The page knows an entity by its place in `members`.
    let mut numbers = vec![0; terms.name_count()];
    for (number, (member, _)) in members.iter().enumerate() {
        numbers[member.index()] = number;
    }
    let groups: Vec<Group> = members.iter().filter_map(|(member, _)| hierarchy.group_of(*member)).collect();
    let parents_of = |group| if group == Group::BOTTOM { &[] } else { hierarchy.parents(group) };
    let parents = hierarchy.groups().map(|group| {
        let mut parents = parents_of(group).to_vec();
        parents.sort_unstable_by_key(|&parent| hierarchy.members(parent).iter().map(|one| numbers[one.index()]).min());
        Value::from_iter(parents.into_iter().map(|parent| parent.0))
    });
    let mut told = vec![Vec::new(); members.len()];
    let note = |sub: Name, sup: Name, is_equal: bool| {
        let (sub, sup) = (numbers[sub.index()], numbers[sup.index()]);
        if is_equal || parents_of(groups[sub]).contains(&groups[sup]) {
            told[sub].push(sup);
        }
    };
    match kind {
        Kind::Class => told_links(view.ontology(), note),
        _ => told_property_links(view.ontology(), kind, note),
    }
    Ok(json!({
        "revision": view.snapshot.revision(),
        "iris": Value::from_iter(members.iter().map(|(member, _)| &terms[*member])),
        "groups": Value::from_iter(groups.iter().map(|group| group.0)),
        "parents": Value::from_iter(parents),
        "told": told,
        "labels": Value::from_iter(members.into_iter().map(|(_, label)| label)),
    }))
}

/// A hierarchy of properties without its inverses.
fn of_names<T: Member>(whole: &Hierarchy<T>, name: impl Fn(T) -> Name) -> Hierarchy<Name> {
    let kept: Vec<Group> = whole.groups().filter(|&group| whole.has_name(group)).collect();
    let (mut members, mut direct) = (Lists::default(), Lists::default());
    for &group in &kept {
        members.push(whole.named([group]).concat().into_iter().map(&name));
        let parents = whole.related_among(group, Relation::Parents, |parent| whole.has_name(parent));
        direct.push(parents.into_iter().map(|parent| Group(kept.partition_point(|&one| one.0 < parent.0) as u32)));
    }
    Hierarchy::new(members, &direct)
}

/// Individuals side by side, between a top and a bottom that have no members.
fn flat(individuals: &[Name]) -> Hierarchy<Name> {
    let (count, numbered) = (individuals.len() + 2, (2..).zip(individuals.iter().copied()));
    Hierarchy::new(Lists::grouped(count, numbered), &Lists::grouped(count, (2..count).map(|group| (group, Group::TOP))))
}

/// As [`told_links`], for the named properties of one kind.
fn told_property_links(ontology: &Ontology, kind: Kind, mut visit: impl FnMut(Name, Name, bool)) {
    for axiom in &ontology.axioms {
        let equal: Vec<Name> = match (axiom, kind) {
            (Axiom::SubRoleOf(sub, sup), Kind::Object) if !sub.is_inverse() && !sup.is_inverse() => {
                visit(sub.name(), sup.name(), false);
                continue;
            }
            (Axiom::SubDataRoleOf(sub, sup), Kind::Data) => {
                visit(sub.0, sup.0, false);
                continue;
            }
            (Axiom::EquivalentRoles(set), Kind::Object) => {
                set.iter().filter(|role| !role.is_inverse()).map(|role| role.name()).collect()
            }
            (Axiom::EquivalentDataRoles(set), Kind::Data) => set.iter().map(|role| role.0).collect(),
            _ => continue,
        };
        equal.iter().for_each(|&one| equal.iter().for_each(|&other| visit(one, other, true)));
    }
}

/// Visits each pair of classes of which one axiom says outright that the first is below the second, or equal to it.
fn told_links(Ontology { terms, axioms }: &Ontology, mut visit: impl FnMut(Name, Name, bool)) {
    let mut link = |sub: ConceptId, sups: &[ConceptId], is_equivalence: bool| {
        let Concept::Class(class) = terms[sub] else { return };
        for &sup in sups.iter().filter(|&&sup| sup != sub) {
            let is_equal = is_equivalence && matches!(terms[sup], Concept::Class(_));
            named_conjuncts(terms, sup, |sup| visit(class, sup, is_equal));
        }
    };
    for axiom in axioms {
        match axiom {
            &Axiom::SubClassOf(sub, sup) => link(sub, &[sup], false),
            Axiom::EquivalentClasses(set) => set.iter().for_each(|&member| link(member, set, true)),
            Axiom::DisjointUnion(whole, parts) => parts.iter().for_each(|&part| link(part, &[*whole], false)),
            _ => {}
        }
    }
}

/// Visits the classes that a concept is, or is an intersection of. Editors show these as its asserted superclasses.
pub fn named_conjuncts(terms: &Terms, concept: ConceptId, mut visit: impl FnMut(Name)) {
    let operands = match &terms[concept] {
        Concept::And(operands) => &operands[..],
        _ => &[concept],
    };
    for &operand in operands {
        if let Concept::Class(name) = terms[operand] {
            visit(name);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::functional::parse;

    #[test]
    fn a_link_is_told_only_if_one_axiom_names_it() {
        let ontology = parse(
            "SubClassOf(A B) SubClassOf(C ObjectIntersectionOf(D ObjectSomeValuesFrom(r E)))
             EquivalentClasses(F ObjectIntersectionOf(G H)) DisjointUnion(I J K)
             SubClassOf(L ObjectUnionOf(M N)) SubClassOf(ObjectIntersectionOf(O P) Q) EquivalentClasses(R S)",
        );
        let mut links = Vec::new();
        told_links(&ontology, |sub, sup, is_equal| {
            links.push([&ontology.terms[sub], if is_equal { "=" } else { "<" }, &ontology.terms[sup]].concat());
        });
        assert_eq!(links, ["A<B", "C<D", "F<G", "F<H", "J<I", "K<I", "R=S", "S=R"]);
    }
}
