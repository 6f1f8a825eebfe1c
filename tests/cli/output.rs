//! What holds of every result: its syntax, its language, and its word on what was left out.

use crate::support::{Folder, ZOO, command, digd, ontology, piped, run};

#[test]
fn the_name_of_the_output_gets_its_syntax_or_an_error() {
    let folder = Folder::new();
    let expected = digd(&["classify", ZOO, "-f", "tsv"]);
    for (name, start) in
        [("a.rdf", "<rdf:RDF"), ("a.XML", "<rdf:RDF"), ("a.nt", "_:"), ("a.trig", "@"), ("a.owl", "Prefix(")]
    {
        digd(&["classify", ZOO, "-o", &folder.path(name)]).ends(0);
        assert!(std::fs::read_to_string(folder.path(name)).unwrap().starts_with(start), "{name}");
        assert_eq!(digd(&["classify", &folder.path(name), "-f", "tsv"]).ends(0), expected.ends(0));
    }
    for name in ["a.owx", "a.omn", "a.jsonld", "a.csv", "a.svg", "a.ttl.gz"] {
        digd(&["classify", ZOO, "-o", &folder.path(name)]).fails_with(&[name, "promises"]);
        assert!(!std::fs::exists(folder.path(name)).unwrap());
    }
    digd(&["query", ZOO, "Cow", "-o", &folder.path("q.rdf")]).fails_with(&["no rdf format"]);
    let forced = digd(&["classify", ZOO, "-f", "tsv", "-o", &folder.path("b.csv")]);
    assert!(forced.ends(0).is_empty() && forced.err.contains("gets tsv"));

    let kept = folder.file("kept.nt", "old");
    piped("<tells><defconcept name='Cat'/></tells>", &["classify", "-", "-o", &kept]).fails_with(&["N-Triples", "Cat"]);
    assert_eq!(std::fs::read_to_string(kept).unwrap(), "old");
}

#[test]
fn every_result_says_what_was_left_out() {
    let folder = Folder::new();
    let file = folder.file(
        "a-->b.ofn".replace('>', if cfg!(unix) { ">" } else { "-" }).as_str(),
        ontology("Import(<urn:gone>) SubClassOf(:A :B)"),
    );
    let with =
        |arguments: &[&str]| digd(&[&[arguments[0], &file, "--ignore-missing-imports"], &arguments[1..]].concat());
    for format in ["ofn", "ttl", "rdf", "nt", "dot", "tree"] {
        let run = with(&["classify", "-f", format]);
        assert!(run.ends(0).contains("possibly incomplete, as these were left out: 1 × import"), "{}", run.out);
        if !["dot", "tree"].contains(&format) {
            assert_eq!(piped(&run.out, &["classify", "-", "-f", "tsv"]).ends(0), "urn:t:A\t<\turn:t:B\n");
        }
    }
    let rows = with(&["classify", "-f", "tsv"]);
    assert!(rows.ends(0) == "urn:t:A\t<\turn:t:B\n" && rows.err.contains("incomplete"), "{}", rows.err);

    let conclusion = folder.file("c.ofn", ontology("SubClassOf(:A :B)"));
    for arguments in [
        &["classify"][..],
        &["realize"],
        &["check"],
        &["entails", &conclusion],
        &["query", "A"],
        &["explain", &conclusion],
    ] {
        let result = with(&[arguments, &["-f", "json"]].concat()).json(0);
        assert_eq!((&result["incomplete"], &result["left_out"][0]["line"]), (&true.into(), &2.into()), "{result}");
    }
    assert!(digd(&["check", ZOO, "-f", "json"]).json(0).get("left_out").is_none());
    with(&["entails", &file]).fails_with(&["cannot find the import <urn:gone>"]);
}

#[test]
fn data_can_be_added_and_the_advice_keeps_it() {
    let folder = Folder::new();
    let classes = folder.file("classes.ofn", ontology("DisjointClasses(:A :B)"));
    let [one, other] =
        ["A", "B"].map(|class| folder.file(&format!("{class}.nt"), format!("<urn:t:i> a <urn:t:{class}> .")));
    assert_eq!(digd(&["realize", &classes, "--with", &one, "-f", "tsv"]).ends(0), "urn:t:i\turn:t:A\n");
    let clash = digd(&["check", &classes, "--with", &one, "--with", &other]);
    assert!(clash.ends(1).contains("inconsistent") && clash.err.matches("--with").count() == 2, "{}", clash.err);
    digd(&["check", &classes, "--with", &one, "-o", &one]).fails_with(&["overwrite"]);
}

#[test]
fn people_get_their_language_and_programs_always_the_same() {
    let file = ontology(
        r#"SubClassOf(<urn:t:Cheese> <urn:t:C_0001>) AnnotationAssertion(rdfs:label :Cheese "Queijo"@pt)
        AnnotationAssertion(rdfs:label :C_0001 "Comida"@pt) AnnotationAssertion(rdfs:label :C_0001 "Essen"@de)"#,
    );
    let shown = |locale: &str, arguments: &[&str]| {
        let mut command = command(arguments);
        command.env("LC_ALL", locale);
        run(command, &file).ends(0).to_owned()
    };
    assert!(shown("C", &["classify", "-"]).contains("  Comida\n    Cheese\n"));
    assert!(shown("de_AT.UTF-8", &["classify", "-"]).contains("  Essen\n    Cheese\n"));
    assert!(shown("de_AT.UTF-8", &["classify", "-", "--lang", "fr,pt-BR"]).contains("  Comida\n    Queijo\n"));
    assert!(shown("de_AT.UTF-8", &["query", "-", "Queijo"]).contains("Essen"));
    for format in ["json", "dot"] {
        assert_eq!(
            shown("de_AT.UTF-8", &["classify", "-", "-f", format]),
            shown("C", &["classify", "-", "-f", format])
        );
    }
    assert!(shown("C", &["classify", "-", "-f", "json", "--lang", "de"]).contains("Essen"));
}

#[test]
fn no_name_or_literal_breaks_its_format() {
    let below = |sub: &str, sup: &str| {
        format!("<tells><impliesc><catom name='{sub}'/><catom name='{sup}'/></impliesc></tells>")
    };
    assert_eq!(piped(below("=1+1", "@a"), &["classify", "-", "-f", "tsv"]).ends(0), "'=1+1\t<\t'@a\n");
    piped(below("a>b", "a%3Eb"), &["classify", "-", "-f", "ofn"]).fails_with(&["a>b"]);
    let picture = piped(below(&"ä".repeat(9000), "b"), &["classify", "-", "-f", "dot"]);
    assert!(picture.ends(0).split('"').all(|piece| piece.len() < 16_000) && picture.out.matches('ä').count() == 27_000);

    let two = ontology(
        "FunctionalDataProperty(:d) DataPropertyAssertion(:d :i \"a\") DataPropertyAssertion(:d :i \"b\n\u{9b}\")",
    );
    assert!(piped(two, &["explain", "-"]).ends(0).contains(r#"i d "b\n\u{9b}""#));
    let mixed = ontology("DataPropertyRange(:d xsd:double) DataPropertyAssertion(:d :i \"2.0\"^^xsd:decimal)");
    assert!(piped(mixed, &["explain", "-"]).ends(0).contains(r#"i d "2.0"^^xsd:decimal"#));
}

#[test]
fn the_library_has_the_same_options() {
    let folder = Folder::new();
    let main = folder.file("main.ofn", ontology("Import(<urn:one>) Import(<urn:gone>)"));
    folder.file(
        "x.ofn",
        ontology(
            r#"SubClassOf(:A :B) AnnotationAssertion(rdfs:label :A "a"@en) AnnotationAssertion(rdfs:label :A "ä"@de)"#,
        ),
    );
    let mut options = digd::Options::default();
    options.catalogs.push(folder.file("mine.xml", "<catalog><uri name='urn:one' uri='x.ofn'/></catalog>").into());
    options.with.push(folder.file("data.nt", "<urn:t:i> a <urn:t:A> .").into());
    (options.cache, options.languages) = (Some(folder.path("cache").into()), vec!["de".to_owned()]);
    let refused = digd::Ontology::load(&main, &options).unwrap_err().to_string();
    assert!(refused.contains("<urn:gone>") && !refused.contains("<urn:one>"), "{refused}");

    options.ignore_missing_imports = true;
    let loaded = digd::Ontology::load(&main, &options).unwrap();
    assert_eq!((loaded.entails("<urn:t:i> Type <urn:t:B>"), loaded.label("urn:t:A")), (Ok(true), Some("ä")));
    assert!(loaded.omissions().unwrap().contains("<urn:gone>"));
}

#[test]
fn a_conclusion_finds_its_imports_alike_and_the_warning_names_every_missing_one() {
    let folder = Folder::new();
    let premise = folder.file("premise.ofn", ontology("Import(<urn:gone>) Import(<urn:lost>) SubClassOf(:A :B)"));
    let conclusion = folder.file("conclusion.ofn", ontology("Import(<urn:part>)"));
    folder.file("x.ofn", ontology("SubClassOf(:B :A)"));
    let catalog = folder.file("mine.xml", "<catalog><uri name='urn:part' uri='x.ofn'/></catalog>");
    let run = digd(&["entails", &premise, &conclusion, "--catalog", &catalog, "--ignore-missing-imports", "-f", "tsv"]);
    assert_eq!(run.ends(1), "SubClassOf(<urn:t:B> <urn:t:A>)\n");
    assert!(run.err.contains("<urn:gone>") && run.err.contains("<urn:lost>"), "{}", run.err);
}

#[test]
fn json_ld_that_its_parser_stumbles_over_is_a_plain_error() {
    let text = r#"{"@context": {"a": {"@id": "urn:a", "@container": ["@graph", "@id"]}, "c": "@graph"},
        "a": {"c": {"@list": "a"}}}"#;
    let run = piped(text, &["check", "-"]);
    run.fails_with(&["standard input:1:1", "@list"]);
    assert_eq!(run.err.lines().count(), 1, "{}", run.err);
}
