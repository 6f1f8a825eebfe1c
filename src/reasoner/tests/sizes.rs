//! Problems large enough to cross the reasoner's thresholds, with answers known by construction.

use std::sync::Arc;

use crate::ontology::Group;
use crate::reasoner::{Control, Reasoner, Settings};
use crate::syntax::functional::parse;

fn reasoner(text: &str) -> Reasoner {
    Reasoner::new(Arc::new(parse(text)), Settings::default())
}

fn each(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect::<Vec<_>>().join(" ")
}

fn group(reasoner: &Reasoner, class: &str) -> Group {
    let name = reasoner.ontology().terms.find_name(class).unwrap();
    reasoner.taxonomy(&Control::default()).unwrap().group_of(name).unwrap()
}

fn is_below(reasoner: &Reasoner, sub: &str, sup: &str) -> bool {
    reasoner.taxonomy(&Control::default()).unwrap().is_below(group(reasoner, sub), group(reasoner, sup))
}

#[test]
fn saturation_hands_over_when_its_contexts_multiply() {
    // Each path through the levels passes down another set of marks, and one path alone has all the B.
    let levels = each(10, |n| {
        let child = |mark| format!("ObjectSomeValuesFrom(r ObjectIntersectionOf(L{} {mark}{n}))", n + 1);
        let kept = |mark| format!("SubClassOf({mark}{n} ObjectAllValuesFrom(r {mark}{n}))");
        format!("SubClassOf(L{n} ObjectIntersectionOf({} {})) {} {}", child("B"), child("N"), kept("B"), kept("N"))
    });
    let marks = each(10, |n| format!("B{n}"));
    let reasoner = reasoner(&format!(
        "{levels} SubClassOf(ObjectIntersectionOf({marks}) Found) SubClassOf(ObjectSomeValuesFrom(r Found) Found)"
    ));
    assert!(is_below(&reasoner, "L0", "Found"));
    assert!(!is_below(&reasoner, "L1", "Found"));
    let contexts = reasoner.statistics().counts.into_iter().find(|count| count.0 == "contexts").unwrap().1;
    assert!(contexts < 1 << 10, "{contexts} contexts");
}

#[test]
fn different_individuals_need_as_many_nominals() {
    for (guests, has_room) in [(14, true), (15, false)] {
        let (seats, names) = (each(14, |n| format!("seat{n}")), each(guests, |n| format!("guest{n}")));
        let seated = each(guests, |n| format!("ClassAssertion(ObjectOneOf({seats}) guest{n})"));
        let told = reasoner(&format!("DifferentIndividuals({names}) {seated}"));
        assert_eq!(told.is_consistent(&Control::default()), Ok(has_room));
        let counted = reasoner(&format!("SubClassOf(Party ObjectMinCardinality({guests} r ObjectOneOf({seats})))"));
        assert_eq!(group(&counted, "Party") != Group::BOTTOM, has_room);
    }
}

#[test]
fn each_pair_of_many_disjoint_classes_is_disjoint() {
    let pairs = each(99, |n| format!("SubClassOf(Both{n} ObjectIntersectionOf(C{n} C{}))", (n * 7 + 1) % 100));
    let reasoner = reasoner(&format!("DisjointClasses({}) {pairs}", each(100, |n| format!("C{n}"))));
    for n in 0..99 {
        assert_eq!(group(&reasoner, &format!("Both{n}")), Group::BOTTOM);
        assert_ne!(group(&reasoner, &format!("C{n}")), Group::BOTTOM);
    }
}

#[test]
fn types_that_need_cases_are_found_among_many_individuals() {
    let terminology = "EquivalentClasses(Person ObjectUnionOf(Day Night))
        SubClassOf(Day ObjectAllValuesFrom(relieves Night)) SubClassOf(Night ObjectAllValuesFrom(relieves Day))
        SubClassOf(ObjectSomeValuesFrom(relieves Night) Busy) SubClassOf(ObjectSomeValuesFrom(relieves Day) Busy)";
    let people = each(300, |n| format!("ClassAssertion(Person i{n})"));
    let shifts = each(200, |n| format!("ObjectPropertyAssertion(relieves i{n} i{})", n + 100));
    let reasoner = reasoner(&format!("{terminology} {people} {shifts}"));
    let types = reasoner.types(&Control::default()).unwrap();
    let count = |class| types.direct_instances(group(&reasoner, class)).len();
    assert_eq!([count("Busy"), count("Day"), count("Night"), count("Person")], [200, 0, 0, 300]);
}
