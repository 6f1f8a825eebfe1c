//! What is added to oxttl: lines, line endings and limits.

use super::*;

#[test]
fn axioms_and_errors_have_their_lines_under_every_line_ending() {
    for ending in ["\n", "\r\n", "\r"] {
        let text =
            ":A rdfs:subClassOf :B ; # one\n rdfs:subClassOf :C .\n\n:i :d '''two\nlines''' .".replace('\n', ending);
        let document = turtle(&text);
        assert_eq!(document.notes.lines, [1, 2, 5]);
        let kept = format!("two{ending}lines");
        assert!(document.axioms().len() == 3 && document.terms.find_name(&kept).is_some(), "{kept:?}");
        let error = add_turtle(&format!("{text}{ending}:A no:prefix :B ."), Document::default()).err().unwrap();
        assert_eq!((error.line(), error.column()), (6, 4), "{error}");
    }
}

#[test]
fn unfinished_text_is_an_error() {
    for text in [":A rdfs:subClassOf :B", ":A rdfs:label '''B .", ":A :p [ :q :B", ":A :p <b .\n:C :p <d> ."] {
        assert!(add_turtle(text, Document::default()).is_err(), "{text}");
    }
}

#[test]
fn deep_nesting_works_up_to_the_limit() {
    let nested = |depth| format!(":A rdfs:subClassOf {}:B{} .", "[ owl:complementOf ".repeat(depth), "]".repeat(depth));
    assert_eq!(turtle(&nested(9000)).axioms().len(), 1);
    // Here every level is read before the one around it.
    let level = |n| format!("_:n{} owl:complementOf _:n{n} ; rdfs:subClassOf :A .\n", n + 1);
    let stacked = format!("_:n0 owl:complementOf :B . {}", (0..10_001).map(level).collect::<String>());
    for text in [nested(10_001), stacked] {
        assert!(add_turtle(&text, Document::default()).err().unwrap().message().contains("deeper than the limit"));
    }
}

#[test]
fn small_texts_cannot_expand_without_bound() {
    let error = |text: String| add_turtle(&text, Document::default()).err().unwrap().message().to_owned();
    let uses = ":i a p:A . ".repeat(10);
    assert!(error(format!("@prefix p: <urn:{}> . {uses}", "n".repeat(9000))).contains("namespace"));

    let (mut graph, mut document) = (Graph::default(), Document::default());
    let uses = format!("<urn:A> <{OWL}unionOf> _:l . ").repeat(300);
    let text = format!("_:l <{RDF}first> <urn:B> ; <{RDF}rest> ({}) . {uses}", "<urn:C> ".repeat(1000));
    read_turtle(&text, BASE, &mut graph, &mut document).unwrap();
    let refused = interpret(graph, &mut document, &Limits { max_expansion: 1000, ..Limits::default() });
    assert!(refused.unwrap_err().1.message().contains("expand past the limit"));
}

#[test]
fn a_dataset_is_the_union_of_its_graphs() {
    let axioms = "SubClassOf(:A :B) SubClassOf(:B ObjectComplementOf(:C))";
    let trig = "{ :A rdfs:subClassOf :B } :g { :B rdfs:subClassOf _:n } GRAPH _:h { _:n owl:complementOf :C }";
    assert_holds(turtle(trig), axioms, &[]);

    let quads = format!(
        "<{NAMESPACE}A> <{RDFS}subClassOf> <{NAMESPACE}B> .\n<{NAMESPACE}B> <{RDFS}subClassOf> _:n <urn:g> .\n\
         _:n <{OWL}complementOf> <{NAMESPACE}C> _:h .\n"
    );
    let read = |text: &str| {
        let (mut graph, mut document) = (Graph::default(), Document::default());
        read_turtle(text, BASE, &mut graph, &mut document).and_then(|()| interpreted(graph, document))
    };
    assert_eq!(read(&quads).unwrap().notes.lines, [1, 2]);
    assert_holds(read(&quads).unwrap(), axioms, &[]);
    assert_eq!(read(&(quads + "<urn:a> <urn:b> .\n")).err().unwrap().line(), 4);
}

#[test]
fn a_standard_prefix_need_not_be_declared_nor_a_backslash_escaped() {
    let text = format!(
        "@prefix : <{NAMESPACE}> .\n:Käse rdfs:subClassOf :B ;\r\n rdfs:label 'ä' ; owl:disjointWith <urn:a\\index\\users> ."
    );
    let (mut graph, mut document) = (Graph::default(), Document::default());
    read_turtle(&text, BASE, &mut graph, &mut document).unwrap();
    let repairs: Vec<_> = document.notes.repairs.iter().map(|one| (&*one.text, one.place.line)).collect();
    assert_eq!(repairs, [("rdfs:", 2), ("owl:", 3), (r"<urn:a\index\users>", 3)]);
    assert_holds(
        interpreted(graph, document).unwrap(),
        r"SubClassOf(:Käse :B) DisjointClasses(:Käse <urn:a\index\users>)",
        &[],
    );
    assert!(add_turtle(r":A rdfs:label 'a\q' .", Document::default()).is_err());
}
