//! Import closures on disk, loaded as the command line loads them.

use std::io::Write;

use super::ImportOptions;
use crate::syntax::expected::{NAMESPACE, assert_holds};
use crate::syntax::iri::{OWL, RDF, RDFS};
use crate::syntax::{Document, Limits};
use crate::syntax::{Source, load, load_with};

fn closure(files: &[(&str, &str)]) -> Result<Document, String> {
    closure_with(files, ImportOptions::default())
}

/// Writes the files into a new folder and loads the first. In an error or a warning, that folder reads `HERE`.
fn closure_with(files: &[(&str, &str)], mut options: ImportOptions) -> Result<Document, String> {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path().canonicalize().unwrap().join("Käse 100% #1");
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
    options.with.iter_mut().chain(&mut options.catalogs).for_each(|path| *path = folder.join(&path));
    let loaded = load_with(Source::File(&folder.join(files[0].0)), Document::default, &Limits::default(), &options);
    let short = |text: &str| text.replace(folder.to_str().unwrap(), "HERE");
    let mut document = loaded.map_err(|error| short(&error.to_string()))?;
    document.notes.remarks.iter_mut().for_each(|warning| warning.text = short(&warning.text));
    Ok(document)
}

fn catalog(entries: &[(&str, &str)]) -> String {
    let entries: String = entries.iter().map(|(name, uri)| format!("<uri name='{name}' uri='{uri}'/>")).collect();
    format!("<catalog>{entries}</catalog>")
}

fn warnings(document: &Document) -> Vec<&str> {
    document.notes.remarks.iter().map(|warning| &*warning.text).collect()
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
fn one_error_lists_all_that_is_missing() {
    let files: [(&str, &str); 4] = [
        ("main.ofn", &functional("\nImport(<http://e.org/gone>)\nImport(<urn:here>) Import(<urn:moved>)")),
        ("gone.ofn", "Ontology(<urn:another>)"),
        ("here.ofn", &functional("<urn:here> Import(<urn:deep>) Import(<http://e.org/gone>) SubClassOf(:A :B)")),
        ("catalog-v001.xml", &catalog(&[("urn:moved", "old/moved.owl")])),
    ];
    let error = closure(&files).err().unwrap();
    let lines: Vec<_> = error.lines().filter(|line| line.contains("cannot find")).collect();
    let moved = "HERE/main.ofn:3: cannot find the import <urn:moved>; \
                 HERE/catalog-v001.xml maps it to HERE/old/moved.owl, which is no file here";
    let deep = "HERE/here.ofn:1: cannot find the import <urn:deep>";
    assert_eq!(lines, ["HERE/main.ofn:2: cannot find the import <http://e.org/gone>", moved, deep]);

    let document = closure_with(&files, ImportOptions { ignore_missing: true, ..Default::default() }).unwrap();
    assert_holds(document, "SubClassOf(:A :B)", &["import"; 3]);
}

#[test]
fn what_is_wrong_with_an_import_or_a_catalog_is_said() {
    let main = functional("\nImport(<http://e.org/gone>)");
    let with = |name, text| closure(&[("main.ofn", &main), (name, text)]).err().unwrap();
    assert!(with("catalog-v001.xml", "<catalog>").contains("HERE/catalog-v001.xml:1:10: "));
    assert!(with("gone.owl", "Ontology(Oops").starts_with("HERE/gone.owl:1:"));
    let files = [("main.ofn", &*main), ("gone.owl", "Ontology()"), ("catalog-v001.xml", "<catalog>")];
    assert!(warnings(&closure(&files).unwrap())[0].contains("HERE/catalog-v001.xml:1:10: "));
    let named = ImportOptions { catalogs: vec!["none.xml".into()], ..Default::default() };
    assert!(closure_with(&files, named).err().unwrap().starts_with("cannot read HERE/none.xml"));

    let bytes = Source::Bytes { name: "pasted", bytes: main.as_bytes() };
    let error = load(bytes, Document::default, &Limits::default()).err().unwrap().to_string();
    assert!(error.contains("loaded from a file"), "{error}");
}

#[test]
fn an_import_is_not_missing_if_a_later_file_has_its_iri() {
    let document = closure(&[
        ("a/main.ofn", &functional("Import(<urn:late>) Import(<../b/late.ofn>)")),
        ("b/late.ofn", &functional("<urn:late> SubClassOf(:A :B)")),
    ]);
    assert_holds(document.unwrap(), "SubClassOf(:A :B)", &[]);
}

#[test]
fn subfolders_are_searched_by_iri_and_the_nearest_file_wins() {
    let padding = "# A long file is known by its start.\n".repeat(10_000);
    let document = closure(&[
        ("main.ofn", &functional("Import(<urn:one>) Import(<urn:two>)")),
        ("a/old/x.ofn", &functional("<urn:one> SubClassOf(:X :Y)")),
        ("b/one.ofn", &functional("SubClassOf(:X :Y)")),
        ("b/y.ofn", &functional("<urn:one> SubClassOf(:A :B)")),
        (".hidden/two.ofn", &functional("<urn:two> SubClassOf(:X :Y)")),
        (
            "c/d/z.ttl.gz",
            &turtle(&format!("<urn:two> a owl:Ontology . :B rdfs:subClassOf [\n{padding} owl:complementOf :C ] .")),
        ),
    ]);
    let document = document.unwrap();
    let [warning] = warnings(&document)[..] else { panic!("{:?}", warnings(&document)) };
    assert!(warning.contains("HERE/b/y.ofn is read") && warning.contains("HERE/a/old/x.ofn has"), "{warning}");
    assert_holds(document, "SubClassOf(:A :B) SubClassOf(:B ObjectComplementOf(:C))", &[]);
}

#[test]
fn the_search_says_where_it_meets_its_bound() {
    let at = |path| closure(&[("main.ofn", &functional("Import(<urn:one>)")), (path, "Ontology(<urn:one>)")]);
    assert!(at("1/2/3/4/5/6/one.ofn").is_ok());
    assert!(at("1/2/3/4/5/6/7/one.ofn").err().unwrap().contains("the search below HERE stopped at its bound"));
}

#[test]
fn catalogs_above_count_up_to_the_root_of_the_repository() {
    let with_root = |mark| {
        closure(&[
            ("repo/src/core/main.ofn", &functional("Import(<urn:one>)")),
            ("repo/catalog-v001.xml", &catalog(&[("urn:one", "lib/a.ofn")])),
            ("repo/lib/a.ofn", &functional("SubClassOf(:A :B)")),
            (mark, ""),
        ])
    };
    assert_holds(with_root("repo/.git/HEAD").unwrap(), "SubClassOf(:A :B)", &[]);
    assert!(with_root("repo/src/.git").is_err());
}

#[test]
fn another_file_than_a_catalog_names_is_taken_with_a_warning() {
    for (place, target) in [("in/catalog-v001.xml", "gone.ofn"), ("catalog-v001.xml", "other.ofn")] {
        let document = closure(&[
            ("in/main.ofn", &functional("Import(<urn:one>)")),
            ("in/backup.ofn", "Ontology(<urn:one>)"),
            ("other.ofn", "Ontology(<urn:one>)"),
            (place, &catalog(&[("urn:one", target)])),
        ]);
        let warning = warnings(&document.unwrap()).concat();
        assert!(
            warning.starts_with("HERE/in/backup.ofn is read for <urn:one>") && warning.ends_with(target),
            "{warning}"
        );
    }
}

#[test]
fn the_users_catalog_and_files_come_first() {
    let files: [(&str, &str); 7] = [
        ("a/main.ofn", &functional("Import(<urn:one>) Import(<urn:two>) Declaration(DataProperty(:d))")),
        ("a/catalog-v001.xml", &catalog(&[("urn:one", "stale.ofn"), ("urn:two", "stale.ofn")])),
        ("a/stale.ofn", &functional("SubClassOf(:X :Y)")),
        ("b/mine.xml", &catalog(&[("urn:one", "one.ofn")])),
        ("b/one.ofn", &functional("SubClassOf(:A :B)")),
        ("c/data.ttl", &turtle("<urn:two> a owl:Ontology ; owl:imports <urn:three> . :d rdfs:domain :A .")),
        ("c/x.ofn", &functional("<urn:three> SubClassOf(:B :C)")),
    ];
    let with = ["c/data.ttl", "a/main.ofn", "c/../c/data.ttl"].map(Into::into).to_vec();
    let document =
        closure_with(&files, ImportOptions { with, catalogs: vec!["b/mine.xml".into()], ..Default::default() });
    let document = document.unwrap();
    assert_eq!((document.notes.files.len(), warnings(&document).len()), (4, 0));
    assert_holds(document, "SubClassOf(:A :B) SubClassOf(:B :C) DataPropertyDomain(:d :A)", &[]);
}

#[test]
fn a_remote_context_is_found_like_an_import() {
    let main = format!(
        r#"{{"@context": ["http://e.org/terms", "names.json"], "@id": "t:A", "is": "t:B", "{OWL}disjointWith": {{"@id": "t:C"}}}}"#
    );
    let names = format!(r#"{{"@context": {{"t": "{NAMESPACE}"}}}}"#);
    let inner = format!(r#"{{"@context": {{"is": {{"@id": "{RDFS}subClassOf", "@type": "@id"}}}}}}"#);
    let files: [(&str, &str); 5] = [
        ("main.jsonld", &main),
        ("names.json", &names),
        ("terms.jsonld", r#"{"@context": "http://e.org/inner"}"#),
        ("catalog-v001.xml", &catalog(&[("http://e.org/inner", "lib/x.json")])),
        ("lib/x.json", &inner),
    ];
    assert_holds(closure(&files).unwrap(), "SubClassOf(:A :B) DisjointClasses(:A :C)", &[]);
    let error = closure(&files[..2]).err().unwrap();
    assert!(error.starts_with("HERE/main.jsonld: cannot find the JSON-LD context <http://e.org/terms>"), "{error}");
    let document = closure_with(&files[..2], ImportOptions { ignore_missing: true, ..Default::default() }).unwrap();
    assert_holds(document, "DisjointClasses(:A :C)", &["JSON-LD key", "JSON-LD context"]);
}

#[test]
fn the_vocabularies_of_the_old_rule_editor_are_not_missed() {
    let import = "Import(<http://swrl.stanford.edu/ontologies/3.3/swrla.owl>) SubClassOf(:A :B)";
    assert_holds(closure(&[("main.ofn", &functional(import))]).unwrap(), "SubClassOf(:A :B)", &[]);
}
