//! Seeded damage to whole files, and graphs of random triples.

use fastrand::Rng;

use super::*;
use crate::syntax::{LoadError, Source, load};

const XML_SAMPLES: [&str; 4] = [
    include_str!("../../../../tests/samples/cheese.rdf"),
    include_str!("../../../../tests/samples/cheese.owx"),
    include_str!("../../../../tests/samples/cheese.daml"),
    include_str!("../../../../tests/samples/ages.xsd"),
];
const TURTLE_SAMPLE: &str = include_str!("../../../../tests/samples/cheese.ttl");

const DATASET_SAMPLES: [&str; 3] = [
    include_str!("../../../../tests/samples/cheese.trig"),
    include_str!("../../../../tests/samples/cheese.nq"),
    include_str!("../../../../tests/samples/cheese.jsonld"),
];

fn loaded(bytes: &[u8]) -> Result<Document, LoadError> {
    load(Source::Bytes { name: "sample", bytes }, Document::default, &Limits::default())
}

#[test]
fn the_samples_say_the_same_in_each_syntax() {
    let axioms = r#"
        DisjointUnion(:Käse :Frischkäse :Hartkäse)
        EquivalentClasses(:Hartkäse ObjectIntersectionOf(:Käse
          DataSomeValuesFrom(:months DatatypeRestriction(xsd:integer xsd:minInclusive "6"^^xsd:integer))))
        SubClassOf(:Gruyère :Käse) SubClassOf(:Gruyère DataHasValue(:months "9"^^xsd:integer))
        SubClassOf(:Käse ObjectMaxCardinality(1 ObjectInverseOf(:makes)))
        ObjectPropertyAssertion(:makes :Zoë :wheel) ClassAssertion(:Gruyère :wheel)"#;
    for text in [XML_SAMPLES[0], XML_SAMPLES[1], TURTLE_SAMPLE].into_iter().chain(DATASET_SAMPLES) {
        let marked = format!("\u{feff}{}", text.trim_end().replace('\n', "\r\n"));
        let utf16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let latin1: Vec<u8> = text.chars().map(|letter| u8::try_from(letter).unwrap()).collect();
        for bytes in [text.as_bytes(), marked.as_bytes(), &utf16, &latin1] {
            assert_holds(loaded(bytes).unwrap(), axioms, &[]);
        }
    }
}

#[test]
fn xml_that_is_cut_off_anywhere_is_refused() {
    for text in XML_SAMPLES.map(str::trim_end) {
        for length in (0..text.len()).rev().step_by(7) {
            assert!(loaded(&text.as_bytes()[..length]).is_err(), "{}", &text[..text.floor_char_boundary(length)]);
        }
    }
}

#[test]
fn damaged_files_are_read_or_refused_at_one_of_their_lines() {
    let mut dice = Rng::with_seed(1);
    for text in XML_SAMPLES.into_iter().chain([TURTLE_SAMPLE]).chain(DATASET_SAMPLES) {
        for _ in 0..300 {
            let mut pieces: Vec<_> = text.split_inclusive(['>', ' ', '"']).collect();
            let (at, other) = (dice.usize(..pieces.len()), pieces[dice.usize(..pieces.len())]);
            pieces[at] = dice.choice(["", other, other, "&", "<", "\0", "\r"]).unwrap();
            let damaged = pieces.concat();
            if let Err(LoadError::Syntax(_, error)) = loaded(damaged.as_bytes()) {
                assert!((1..=damaged.lines().count() + 2).contains(&(error.line() as usize)), "{error}\n{damaged}");
            }
        }
    }
}

#[test]
fn any_graph_gives_axioms_and_reports_with_their_lines() {
    let words = |list: &'static str| list.split_whitespace().collect::<Vec<_>>();
    let subjects = words(":a :b :c _:x _:y _:z owl:Thing xsd:int rdf:nil");
    let predicates = words(
        "a a a :a :b rdf:first rdf:rest rdf:value rdfs:subClassOf rdfs:subPropertyOf rdfs:range rdfs:domain owl:unionOf
         owl:oneOf owl:complementOf owl:equivalentClass owl:inverseOf owl:onProperty owl:someValuesFrom owl:hasValue
         owl:cardinality owl:onClass owl:members owl:hasKey owl:propertyChainAxiom owl:onDatatype owl:withRestrictions
         owl:annotatedSource owl:annotatedProperty owl:annotatedTarget daml:equivalentTo daml:disjointUnionOf swrl:head",
    );
    let objects = words(
        ":a :b :c _:x _:y _:z xsd:int 1 'x' () (:a) (_:x(:b)) (1) owl:Class owl:Axiom owl:DatatypeProperty
         owl:FunctionalProperty owl:AllDisjointProperties owl:NegativePropertyAssertion rdfs:subClassOf",
    );
    let (mut axioms, mut reports) = (0, 0);
    for seed in 0..600 {
        let mut dice = Rng::with_seed(seed);
        let triple =
            |_| [&subjects, &predicates, &objects].map(|words| words[dice.usize(..words.len())]).join(" ") + " .\n";
        let text: String = (0..25).map(triple).collect();
        let notes = turtle(&if seed % 2 == 0 { text.replace("owl:", "daml:") } else { text }).notes;
        assert!(notes.left_out.iter().all(|one| (1..=25).contains(&one.place.line) && !one.text.is_empty()), "{seed}");
        (axioms, reports) = (axioms + notes.lines.len(), reports + notes.left_out.len());
    }
    assert!(axioms > 600 && reports > 600);
}
