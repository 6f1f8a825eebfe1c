//! An ontology with an opaque datatype is consistent just if some meaning of it is. Each meaning is spelt out with the
//! datatypes of OWL 2.

use std::sync::Arc;

use fastrand::Rng;

use super::case::ONE_THREAD;
use crate::reasoner::{Control, Reasoner};
use crate::syntax::functional::parse;

/// The values that the ontologies tell apart from all others, and then others of each kind that they tell apart.
const VALUES: [&str; 7] = [
    r#""1"^^xsd:int"#,
    r#""true"^^xsd:boolean"#,
    r#""false"^^xsd:boolean"#,
    r#""2"^^xsd:int"#,
    r#""s""#,
    r#""3"^^xsd:int"#,
    r#""t""#,
];
const OPAQUE: [&str; 2] = [r#""x"^^O"#, r#""y"^^O"#];
/// Plenty of integers and of other values, with plenty left out.
const PLENTY: &str = r#"xsd:float DatatypeRestriction(xsd:int xsd:minInclusive "9"^^xsd:int)"#;

fn is_consistent(text: &str) -> bool {
    Reasoner::new(Arc::new(parse(text)), ONE_THREAD).is_consistent(&Control::default()).unwrap()
}

fn has_consistent_meaning(text: &str) -> bool {
    let pairs = VALUES[..5].iter().flat_map(|x| VALUES.iter().map(move |y| (x, y)));
    pairs.flat_map(|pair| (0..8).map(move |subset| (pair, subset))).any(|((x, y), subset)| {
        let members: String =
            (0..3).filter(|bit| subset >> bit & 1 == 1).map(|bit| format!(" {}", VALUES[bit])).collect();
        let spelt = text.replace(OPAQUE[0], x).replace(OPAQUE[1], y);
        is_consistent(&format!("{spelt} DatatypeDefinition(O DataUnionOf({PLENTY} DataOneOf({x} {y}{members})))"))
    })
}

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

fn literal(random: &mut Rng) -> &'static str {
    pick(random, &[OPAQUE[0], OPAQUE[0], OPAQUE[1], OPAQUE[1], VALUES[0], VALUES[1]])
}

fn range(random: &mut Rng, depth: u32) -> String {
    match random.u32(..if depth == 0 { 3 } else { 6 }) {
        0 => pick(random, &["O", "O", "xsd:int", "xsd:boolean", "rdfs:Literal"]).to_owned(),
        1 => format!("DataOneOf({})", literal(random)),
        2 => format!("DataOneOf({} {})", literal(random), literal(random)),
        3 | 4 => format!("DataComplementOf({})", range(random, depth - 1)),
        _ => {
            let join = pick(random, &["DataUnionOf", "DataIntersectionOf"]);
            format!("{join}({} {})", range(random, depth - 1), range(random, depth - 1))
        }
    }
}

fn axiom(random: &mut Rng) -> String {
    let (role, individual) = (pick(random, &["u", "v"]), pick(random, &["a", "b", "c"]));
    let class = match random.u32(..14) {
        0..5 => return format!("DataPropertyAssertion({role} {individual} {})", literal(random)),
        5 => return format!("FunctionalDataProperty({role})"),
        6 => return pick(random, &["DisjointDataProperties(u v)", "SubDataPropertyOf(u v)"]).to_owned(),
        7 => return "HasKey(owl:Thing () (u)) DifferentIndividuals(a b c)".to_owned(),
        8 => return format!("DataPropertyRange({role} {})", range(random, 2)),
        9 => format!("DataSomeValuesFrom({role} {})", range(random, 2)),
        10 | 11 => format!("DataAllValuesFrom({role} {})", range(random, 2)),
        12 => format!("DataMinCardinality(2 {role} {})", range(random, 1)),
        _ => format!("DataMaxCardinality(1 {role} {})", range(random, 1)),
    };
    format!("ClassAssertion({class} {individual})")
}

/// Grows each ontology until it is inconsistent, and checks the two verdicts at that edge.
#[test]
fn consistency_is_that_of_some_meaning() {
    let cases = std::env::var("DIGD_CASES").map_or(6, |count| count.parse().unwrap());
    for seed in 0..cases {
        let (mut random, mut text) = (Rng::with_seed(seed), String::new());
        for _ in 0..40 {
            let grown = format!("{text}\n{}", axiom(&mut random));
            if !is_consistent(&grown) {
                assert!(!has_consistent_meaning(&grown), "seed {seed} has a model:{grown}");
                break;
            }
            text = grown;
        }
        assert!(has_consistent_meaning(&text), "seed {seed} has no model:{text}");
    }
}
