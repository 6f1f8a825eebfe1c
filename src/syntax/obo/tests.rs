//! What each OBO tag means, against the same in functional syntax.

use crate::syntax::expected::assert_holds;
use crate::syntax::functional::parse;
use crate::syntax::tests::{assert_same_axioms, error_of, read};
use crate::syntax::{Document, Limits};

#[track_caller]
fn assert_means(stanzas: &str, axioms: &str) {
    let prefixes = "Prefix(X:=<http://purl.obolibrary.org/obo/X_>) Prefix(:=<http://purl.obolibrary.org/obo/o#>)";
    assert_same_axioms(&parse(&format!("{prefixes} Ontology({axioms})")), &format!("ontology: o\n{stanzas}"));
}

#[test]
fn the_tags_of_a_term() {
    assert_means(
        "[Term]\nis_a: X:2 {source=\"a, b}\"} ! two {x}\nid: X:1\ndef: \"is_a: X:9\" []\nalt_id: X:8\nis_obsolete: true
        relationship: r X:3\nintersection_of: X:2\nintersection_of: r X:4\nunion_of: X:5\nunion_of: X:6
        equivalent_to: X:7\ndisjoint_from: owl:Nothing\nis_a: X:3 {gci_relation=\"r\", gci_filler=\"X:4\"}",
        "SubClassOf(X:1 X:2) SubClassOf(X:1 ObjectSomeValuesFrom(:r X:3)) EquivalentClasses(X:1 X:7)
        EquivalentClasses(X:1 ObjectIntersectionOf(X:2 ObjectSomeValuesFrom(:r X:4)))
        EquivalentClasses(X:1 ObjectUnionOf(X:5 X:6)) DisjointClasses(X:1 owl:Nothing)
        SubClassOf(ObjectIntersectionOf(X:1 ObjectSomeValuesFrom(:r X:4)) X:3)",
    );
}

#[test]
fn qualifiers_choose_the_restriction() {
    for (qualifiers, restriction) in [
        ("cardinality=\"2\"", "ObjectExactCardinality(2 :r X:2)"),
        ("cardinality=0", "ObjectAllValuesFrom(:r ObjectComplementOf(X:2))"),
        ("maxCardinality=3", "ObjectMaxCardinality(3 :r X:2)"),
        (
            "minCardinality=1, maxCardinality=3",
            "ObjectIntersectionOf(ObjectMinCardinality(1 :r X:2) ObjectMaxCardinality(3 :r X:2))",
        ),
        ("all_only=\"true\"", "ObjectAllValuesFrom(:r X:2)"),
        (
            "all_only=true, all_some=true",
            "ObjectIntersectionOf(ObjectAllValuesFrom(:r X:2) ObjectSomeValuesFrom(:r X:2))",
        ),
    ] {
        assert_means(
            &format!("[Term]\nid: X:1\nrelationship: r X:2 {{{qualifiers}}}"),
            &format!("SubClassOf(X:1 {restriction})"),
        );
    }
}

#[test]
fn the_tags_of_a_typedef() {
    assert_means(
        "[Typedef]\nid: r\nis_a: s\ndomain: X:1\nrange: X:2\ninverse_of: t\ntransitive_over: s\nholds_over_chain: s t
        is_transitive: true\nis_symmetric: false\nis_functional: true\nis_anti_symmetric: true\ndisjoint_from: u",
        "SubObjectPropertyOf(:r :s) ObjectPropertyDomain(:r X:1) ObjectPropertyRange(:r X:2) InverseObjectProperties(:r :t)
        SubObjectPropertyOf(ObjectPropertyChain(:r :s) :r) SubObjectPropertyOf(ObjectPropertyChain(:s :t) :r)
        TransitiveObjectProperty(:r) FunctionalObjectProperty(:r) DisjointObjectProperties(:r :u)",
    );
}

#[test]
fn a_later_typedef_says_how_its_relation_is_used() {
    assert_means(
        "[Term]\nid: X:1\nrelationship: part_of X:2\nrelationship: note X:3\nrelationship: lacks X:4
        [Instance]\nid: X:5\ninstance_of: X:1\nproperty_value: part_of X:6\nproperty_value: seeAlso X:7
        [Typedef]\nid: part_of\nxref: OLD:part\nxref: BFO:50 ! part of
        [Typedef]\nid: note\nis_metadata_tag: true\nis_transitive: true
        [Typedef]\nid: lacks\nis_class_level: true",
        "SubClassOf(X:1 ObjectSomeValuesFrom(<http://purl.obolibrary.org/obo/BFO_50> X:2))
        SubClassOf(X:1 ObjectHasValue(:lacks X:4)) ClassAssertion(X:1 X:5)
        ObjectPropertyAssertion(<http://purl.obolibrary.org/obo/BFO_50> X:5 X:6)",
    );
}

#[test]
fn the_header_gives_id_spaces_and_embedded_axioms() {
    assert_means(
        "idspace: E urn:e: \"an example\"\nowl-axioms: Ontology(\\nSubClassOf(<urn:e:1> owl:Thing)\\n)
        [Term]\nid: E:1\nis_a: https://example.org/a\nis_a: X:a_b",
        "SubClassOf(<urn:e:1> owl:Thing) SubClassOf(<urn:e:1> <https://example.org/a>)
        SubClassOf(<urn:e:1> <http://purl.obolibrary.org/obo/X_#a_b>)",
    );
}

#[test]
fn a_name_is_the_label_and_lines_are_kept() {
    let (ontology, notes) = read("[Term]\r\nid: X:1\r\nname: {a}\\, b! {by=\"me\"} ! note\r\n\r\nis_a: X:2");
    let name = ontology.terms.find_name("http://purl.obolibrary.org/obo/X_1").unwrap();
    assert_eq!((notes.labels.get(name), &notes.lines[..]), (Some("{a}, b!"), &[1, 5][..]));
}

#[test]
fn an_error_gives_its_place_and_what_was_expected() {
    for (text, error) in [
        ("[Term]\nid: X:1\nis_a X:2", "3:1: expected `tag: value`"),
        ("[Term]\nid: X:1\nis_a:", "3:6: expected one identifier after `is_a:`, found nothing"),
        ("[Term]\nid: X:1\nrelationship: X:2 ! r", "3:15: expected two identifiers"),
        ("[Term]\nid: X:1\nis_a: X:2 {a=\"b}", "3:7: expected qualifiers"),
        ("[Term]\nname: x", "1:2: expected an `id:` line"),
        ("[Term]\nid: X:1\n\nid: X:2", "4:5: expected a heading"),
        ("id: X:1", "1:5: expected `[Term]`"),
        ("[Typedef]\nid: r\nis_transitive: yes", "3:16: expected `true` or `false`"),
    ] {
        let found = error_of(text);
        assert!(found.starts_with(&format!("test:{error}")), "{found}");
    }
}

#[test]
fn a_backslash_continues_a_line_and_swallows_no_clause() {
    let stanza = "[Term]\nid: X:1\ndef: \"a \\\nlong text\" \\\n[]\nis_a: \\\nX:\\\n2\ncomment: C:\\\nis_a: X:3\n";
    for end in ["\n", "\r\n", "\r"] {
        assert_means(&stanza.replace('\n', end), "SubClassOf(X:1 X:2) SubClassOf(X:1 X:3)");
    }
    assert!(error_of(&format!("{stanza}comment: \\\\\nstray")).starts_with("test:12:1: expected `tag: value`"));
}

#[test]
fn stanzas_with_one_id_are_one_frame() {
    assert_means(
        "[Term]\nid: X:1\nintersection_of: X:2\n[Term]\nid: X:9\n[Term]\nid: X:1\nintersection_of: X:3\nintersection_of: X:2",
        "EquivalentClasses(X:1 ObjectIntersectionOf(X:2 X:3))",
    );
}

#[test]
fn all_the_identifiers_of_a_relation_are_used_alike() {
    assert_means(
        "idspace: E urn:e:\n[Term]\nid: X:1\nrelationship: X:7 X:2\nrelationship: short X:2\nrelationship: eats X:2
        [Typedef]\nid: note\nxref: X:7\nis_metadata_tag: true
        [Typedef]\nid: short\nxref: X:8\n[Typedef]\nid: X:8\nis_metadata_tag: true
        [Typedef]\nid: eats\nxref: Wikipedia:Eating\n[Typedef]\nid: eats\nxref: E:7",
        "SubClassOf(X:1 ObjectSomeValuesFrom(<urn:e:7> X:2))",
    );
}

#[test]
fn a_relation_that_is_a_chain_absorbs_its_transitive_ends() {
    assert_means(
        "[Typedef]\nid: r\nequivalent_to_chain: s t\n[Typedef]\nid: s\nis_transitive: true\n[Typedef]\nid: t\nis_transitive: true",
        "SubObjectPropertyOf(ObjectPropertyChain(:s :t) :r) SubObjectPropertyOf(ObjectPropertyChain(:s :r) :r)
        SubObjectPropertyOf(ObjectPropertyChain(:r :t) :r) TransitiveObjectProperty(:s) TransitiveObjectProperty(:t)",
    );
}

#[test]
fn embedded_axioms_may_be_bare_and_span_clauses() {
    assert_means("owl-axioms: DisjointClasses(:X_1\nowl-axioms: :X_2)\n[Term]\nid: X:1", "DisjointClasses(X:1 X:2)");
}

#[test]
fn macros_and_counts_on_transitive_relations_are_left_out_with_a_word() {
    let text = "treat-xrefs-as-is_a: U\ntreat-xrefs-as-is_a: V\n[Term]\nid: X:1\nxref: U:1\nrelationship: X:3 X:2 {cardinality=2}
        [Typedef]\nid: X:3\nis_transitive: true";
    let mut document = Document::default();
    super::read(text, "urn:base", &mut document, &Limits::default()).unwrap();
    let rest = "SubClassOf(<1> ObjectSomeValuesFrom(<3> <2>)) TransitiveObjectProperty(<3>)";
    let kinds = ["OBO macro, which is not expanded", "count on a transitive OBO relation"];
    assert_holds(document, &rest.replace('<', "<http://purl.obolibrary.org/obo/X_"), &kinds);
}

#[test]
fn a_view_relation_stands_before_each_definition() {
    assert_means(
        "logical-definition-view-relation: r\n[Term]\nid: X:1\nintersection_of: X:2\nintersection_of: X:3",
        "EquivalentClasses(X:1 ObjectSomeValuesFrom(:r ObjectIntersectionOf(X:2 X:3)))",
    );
}
