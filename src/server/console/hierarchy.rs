//! The whole inferred hierarchy in one answer, with the links that were told marked apart.

use serde_json::{Value, json};

use super::call::{Call, Result};
use super::view::View;
use crate::ontology::{Axiom, Concept, ConceptId, Group, Name, Ontology, Terms};

pub fn hierarchy(call: &Call) -> Result<Value> {
    let view = View::of(call)?;
    let terms = view.terms();
    let taxonomy = view.reason("hierarchy", terms, |ask| ask.taxonomy())?;
    let classes = view.labelled(taxonomy.groups().flat_map(|group| taxonomy.members(group)).copied());

    // The page knows a class by its place in `classes`.
    let mut numbers = vec![0; terms.name_count()];
    for (number, (class, _)) in classes.iter().enumerate() {
        numbers[class.index()] = number;
    }
    let groups: Vec<Group> = classes.iter().filter_map(|(class, _)| taxonomy.group_of(*class)).collect();
    let parents_of = |group| if group == Group::BOTTOM { &[] } else { taxonomy.parents(group) };
    let parents = taxonomy.groups().map(|group| {
        let mut parents = parents_of(group).to_vec();
        parents.sort_unstable_by_key(|&parent| taxonomy.members(parent).iter().map(|one| numbers[one.index()]).min());
        Value::from_iter(parents.into_iter().map(|parent| parent.0))
    });
    let mut told = vec![Vec::new(); classes.len()];
    told_links(view.ontology(), |sub, sup, is_equal| {
        let (sub, sup) = (numbers[sub.index()], numbers[sup.index()]);
        if is_equal || parents_of(groups[sub]).contains(&groups[sup]) {
            told[sub].push(sup);
        }
    });
    Ok(json!({
        "revision": view.snapshot.revision(),
        "iris": Value::from_iter(classes.iter().map(|(class, _)| &terms[*class])),
        "groups": Value::from_iter(groups.iter().map(|group| group.0)),
        "parents": Value::from_iter(parents),
        "told": told,
        "labels": Value::from_iter(classes.into_iter().map(|(_, label)| label)),
    }))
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
