//! Import closures on disk, loaded as the command line loads them.

use std::io::Write;

use crate::syntax::expected::{NAMESPACE, assert_holds};
use crate::syntax::iri::{OWL, RDF, RDFS};
use crate::syntax::{Document, Limits};
use crate::syntax::{Source, load};

/// Writes the files into a new folder and loads the first. In an error, that folder reads `HERE`.
fn closure(files: &[(&str, &str)]) -> Result<Document, String> {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path().join("Käse 100% #1");
    for (name, text) in files {
        let path = folder.join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        let mut file = std::fs::File::create(path).unwrap();
        match name.ends_with(".gz") {
            true => flate2::write::GzEncoder::new(file, flate2::Compression::fast()).write_all(text.as_bytes()),
            false => file.write_all(text.as_bytes()),
        }
        .unwrap();
    }
    let loaded = load(Source::File(&folder.join(files[0].0)), Document::default, &Limits::default());
    loaded.map_err(|error| error.to_string().replace(folder.to_str().unwrap(), "HERE"))
}

fn functional(body: &str) -> String {
    format!("Prefix(:=<{NAMESPACE}>) Ontology({body})")
}

fn turtle(body: &str) -> String {
    format!("@prefix : <{NAMESPACE}> . @prefix owl: <{OWL}> . @prefix rdfs: <{RDFS}> .\n{body}")
}

#[test]
fn a_file_beside_is_found_by_its_iri_or_its_version() {
    let document = closure(&[
        ("main.ofn", &functional("<urn:main> Import(<urn:one>) Import(<urn:two:2>)")),
        ("broken.owl", "<rdf:RDF"),
        ("one.ofn", &functional("<urn:impostor> SubClassOf(:X :Y)")),
        ("x.ttl", &turtle("<urn:one> a owl:Ontology . :A rdfs:subClassOf :B .")),
        ("y.ofn.gz", &functional("<urn:two> <urn:two:2> SubClassOf(:B :C)")),
    ]);
    assert_holds(document.unwrap(), "SubClassOf(:A :B) SubClassOf(:B :C)", &[]);
}

#[test]
fn a_catalog_comes_first_and_speaks_for_the_whole_closure() {
    let catalog = "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>
        <group xml:base='sub%20folder/'><uri name='urn:one' uri='a.ofn'/></group>
        <nextCatalog catalog='more.xml'/></catalog>";
    let more = "<catalog><rewriteURI uriStartString='http://e.org/lib/' rewritePrefix='lib/'/>
        <nextCatalog catalog='catalog-v001.xml'/></catalog>";
    let document = closure(&[
        ("main.ofn", &functional("Import(<urn:one>)")),
        ("catalog-v001.xml", catalog),
        ("more.xml", more),
        ("other.ofn", &functional("<urn:one> SubClassOf(:X :Y)")),
        ("sub folder/a.ofn", &functional("Import(<http://e.org/lib/b.ttl>) SubClassOf(:A :B)")),
        ("lib/b.ttl", &turtle("<#C> rdfs:subClassOf :B .")),
    ]);
    assert_holds(document.unwrap(), "SubClassOf(:A :B) SubClassOf(<http://e.org/lib/b.ttl#C> :B)", &[]);
}

#[test]
fn a_circle_is_read_once_and_declarations_hold_all_round_it() {
    let one = format!("<urn:one> owl:imports <two.ttl> , <{OWL}> .\n:d rdfs:domain :A . :e a owl:DatatypeProperty .");
    let two = "<urn:two> owl:imports <one.ttl> .\n\n:d a owl:DatatypeProperty . :e rdfs:domain :A .";
    let document = closure(&[("one.ttl", &turtle(&one)), ("two.ttl", &turtle(two))]).unwrap();
    let places = [0, 3].map(|axiom| document.notes.describe(document.notes.place(axiom)));
    assert!(places[0].ends_with("one.ttl:3") && places[1].ends_with("two.ttl:4"), "{places:?}");
    assert_eq!(document.notes.files.len(), 2);
    assert_holds(document, "DataPropertyDomain(:d :A) DataPropertyDomain(:e :A)", &[]);
}

#[test]
fn blank_nodes_of_two_files_are_distinct() {
    let first = turtle("<urn:one> owl:imports <urn:two> . _:x a :A .");
    let document = closure(&[("one.ttl", &first), ("two.ttl", &turtle("_:x a :A ."))]).unwrap();
    assert_ne!(document.axioms()[0], document.axioms()[1]);
}

#[test]
fn daml_finds_the_schema_beside_it() {
    let ontology = format!(
        "<r:RDF xmlns:r='{RDF}' xmlns:d='http://www.daml.org/2001/03/daml+oil#' xmlns='{NAMESPACE}'>
           <d:DatatypeProperty r:ID='age'><d:range r:resource='http://e.org/types#years'/></d:DatatypeProperty>
           <r:Description r:ID='i' age='7'/>
         </r:RDF>"
    );
    let schema = "<schema xmlns='http://www.w3.org/2001/XMLSchema'>
        <simpleType name='years'><restriction base='int'/></simpleType></schema>";
    let axioms = r#"DatatypeDefinition(<http://e.org/types#years> xsd:int)
        DataPropertyRange(:age <http://e.org/types#years>) DataPropertyAssertion(:age :i "7"^^xsd:int)"#;
    assert_holds(closure(&[("a.daml", &ontology), ("types.xsd", schema)]).unwrap(), axioms, &[]);
}

#[test]
fn errors_name_the_import_and_the_remedy() {
    let main = functional("\nImport(<http://e.org/gone>)");
    let with = |name, text| closure(&[("main.ofn", &main), (name, text)]).err().unwrap();
    let missing = with("gone.ofn", "Ontology(<urn:another>)");
    assert!(missing.starts_with("HERE/main.ofn:2: cannot find the import <http://e.org/gone>"), "{missing}");
    assert!(missing.ends_with("<uri name=\"http://e.org/gone\" uri=\"FILE\"/> to HERE/catalog-v001.xml"), "{missing}");
    let remote = with("catalog-v001.xml", "<catalog><uri name='http://e.org/gone' uri='urn:mirror'/></catalog>");
    assert!(remote.contains("maps it to <urn:mirror>"), "{remote}");
    assert!(with("catalog-v001.xml", "<catalog>").starts_with("HERE/catalog-v001.xml:1:10: "));
    assert!(with("gone.owl", "Ontology(Oops").starts_with("HERE/gone.owl:1:"));

    let bytes = Source::Bytes { name: "pasted", bytes: main.as_bytes() };
    let error = load(bytes, Document::default, &Limits::default()).err().unwrap().to_string();
    assert!(error.contains("loaded from a file"), "{error}");
}
