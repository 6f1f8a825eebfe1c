//! A new class in a classified ontology.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::ontology::Ontology;
use crate::reasoner::{Control, Reasoner, Settings};
use crate::syntax::functional::parse;

/// The direct links of the taxonomy after the axioms from `told` on were added to a classified ontology.
fn links_after(text: &str, told: usize) -> BTreeSet<String> {
    let whole = Arc::new(parse(text));
    let start = Ontology { terms: whole.terms.clone(), axioms: whole.axioms[..told].to_vec() };
    let before = Reasoner::new(Arc::new(start), Settings::default());
    before.taxonomy(&Control::default()).unwrap();
    let after = before.edited(whole.clone()).taxonomy(&Control::default()).unwrap();
    let name = |group| &whole.terms[after.members(group)[0]];
    let links = after.groups().skip(2).flat_map(|group| after.parents(group).iter().map(move |&above| (group, above)));
    links.filter(|link| link.1.index() > 1).map(|(group, above)| format!("{}<{}", name(group), name(above))).collect()
}

#[test]
fn a_new_class_takes_its_place() {
    let chain = "SubClassOf(A B) SubClassOf(B C)";
    for (added, expected) in [
        ("SubClassOf(N B)", &["A<B", "B<C", "N<B"][..]),
        ("SubClassOf(A N) SubClassOf(N B)", &["A<N", "B<C", "N<B"]),
        ("SubClassOf(A N) SubClassOf(N C)", &["A<B", "A<N", "B<C", "N<C"]),
        // These say something new of the old classes.
        ("SubClassOf(C N) SubClassOf(N B)", &["A<B"]),
        ("SubClassOf(D N) SubClassOf(N A)", &["A<B", "B<C", "D<N", "N<A"]),
    ] {
        let expected: BTreeSet<String> = expected.iter().map(|link| link.to_string()).collect();
        assert_eq!(links_after(&format!("{chain} {added}"), 2), expected, "{added}");
    }
}
