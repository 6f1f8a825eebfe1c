//! Files as people save them.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::support::{Folder, digd, ontology, piped};

const SAMPLES: [&str; 3] =
    [include_str!("data/bakery.ofn"), include_str!("data/bakery.omn"), include_str!("data/bakery.obo")];

/// The éclair contains a filling that contains cream, and `contains` is transitive.
const TREE: &str = "owl:Thing\n  crème\n  filling\n  pâtisserie\n    gâteau à la crème\n      éclair\n    Käsekuchen\n";

fn saved_in_many_ways(text: &str) -> Vec<Vec<u8>> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(text.as_bytes()).unwrap();
    let marked = format!("\u{feff}{text}");
    vec![
        text.into(),
        text.trim_end().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.chars().map(|letter| u8::try_from(letter).unwrap()).collect(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into(),
        [b"# \xe9\n", text.as_bytes()].concat(),
        packer.finish().unwrap(),
    ]
}

#[test]
fn each_syntax_gives_one_result_however_it_is_saved() {
    let folder = Folder::new();
    for bytes in SAMPLES.into_iter().flat_map(saved_in_many_ways) {
        let run = digd(&["classify", &folder.file("crème brûlée.owl", bytes)]);
        assert!(run.ends(0).starts_with(TREE), "{}", run.out);
    }
}

#[test]
fn a_large_file_is_read_alike_whether_or_not_it_can_be_streamed() {
    let folder = Folder::new();
    let axioms: String = (0..4000).map(|number| format!("SubClassOf(:Class{number} :Top)\n")).collect();
    for bytes in saved_in_many_ways(&ontology(&format!("{axioms}SubClassOf(:Top :Été)"))) {
        let run = digd(&["classify", &folder.file("large.ofn", bytes), "--format", "tsv"]);
        assert_eq!(run.ends(0).lines().count(), 4001);
        assert!(run.out.ends_with("urn:t:Top\t<\turn:t:Été\n"));
    }
    let faulty = folder.file("faulty.ofn", ontology(&format!("{axioms}SubClassOf(:Top)\n{axioms}")));
    digd(&["check", &faulty]).fails_with(&["faulty.ofn:4002:16: expected a class expression"]);
}

#[test]
fn a_manchester_file_takes_the_kinds_of_its_properties_from_its_imports() {
    let folder = Folder::new();
    folder.file(
        "values.ofn",
        "Ontology(<urn:values> Declaration(DataProperty(<urn:t:d>)) FunctionalDataProperty(<urn:t:d>))",
    );
    let main =
        folder.file("main.omn", "Prefix: : <urn:t:> Ontology: Import: <urn:values> Individual: i Types: d min 2");
    digd(&["check", &main]).ends(1);
}

#[test]
fn an_obo_file_imports_the_file_that_it_names() {
    let folder = Folder::new();
    folder.file("upper.obo", "[Term]\nid: X:2\nis_a: owl:Nothing");
    digd(&["check", "--coherent", &folder.file("main.obo", "import: upper.obo\n[Term]\nid: X:1\nis_a: X:2")]).ends(1);
}

#[test]
fn what_is_no_ontology_is_an_error_that_names_the_file() {
    digd(&["check", "missing.owl"]).fails_with(&["cannot read missing.owl"]);
    digd(&["check", "examples"]).fails_with(&["cannot read examples"]);
    digd(&["check", "-"]).fails_with(&["standard input:1:1", "no content"]);
    piped(b"\x1f\x8b\x08", &["check", "-"]).fails_with(&["gzip"]);
    let nested = ontology("SubClassOf(:A ObjectComplementOf(ObjectComplementOf(:B)))");
    piped(nested, &["check", "-", "--max-depth", "1"]).fails_with(&["input:2:", "--max-depth"]);
}

#[test]
fn a_url_in_place_of_a_file_gets_advice() {
    digd(&["check", "http://127.0.0.1:1/pizza.owl"]).fails_with(&["downloads nothing", "--download"]);
}
