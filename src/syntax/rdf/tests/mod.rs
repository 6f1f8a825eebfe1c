//! RDF against functional syntax. The round trips of all syntaxes cover each constructor of OWL 2.

mod damage;
mod daml;
mod json_ld;
mod mapping;
mod slips;
mod turtle;
mod write;
mod xml;

use super::*;
use crate::syntax::expected::{NAMESPACE, assert_holds};
use crate::syntax::iri::{OWL, RDF, RDFS, XSD};
use crate::syntax::{Document, Limits, SyntaxError};

const BASE: &str = "http://e.org/o";

const PREFIXES: [(&str, &str); 6] = [
    ("rdf", RDF),
    ("rdfs", RDFS),
    ("owl", OWL),
    ("xsd", XSD),
    ("daml", "http://www.daml.org/2001/03/daml+oil#"),
    ("swrl", "http://www.w3.org/2003/11/swrl#"),
];

fn interpreted(graph: Graph, mut document: Document) -> Result<Document, SyntaxError> {
    interpret(graph, &mut document, &Limits::default()).map_err(|error| error.1).map(|()| document)
}

/// Adds Turtle, with the usual prefixes, to a document.
fn add_turtle(body: &str, mut document: Document) -> Result<Document, SyntaxError> {
    let prefixes: String = PREFIXES.iter().map(|(prefix, iri)| format!("@prefix {prefix}: <{iri}> . ")).collect();
    let mut graph = Graph::default();
    read_turtle(&format!("{prefixes} @prefix : <#> . {body}"), BASE, &mut graph, &mut document)?;
    interpreted(graph, document)
}

fn turtle(body: &str) -> Document {
    add_turtle(body, Document::default()).unwrap()
}

fn whole_xml(text: &str) -> Result<Document, SyntaxError> {
    let (mut graph, mut document) = (Graph::default(), Document::default());
    read_xml(text, "file:///saved/copy", &mut graph, &mut document, &Limits::default())?;
    interpreted(graph, document)
}

/// Reads the content of an `rdf:RDF` element that has the usual prefixes and no `xml:base`.
fn xml(body: &str) -> Result<Document, SyntaxError> {
    let prefixes: String = PREFIXES.iter().map(|(prefix, iri)| format!(" xmlns:{prefix}='{iri}'")).collect();
    whole_xml(&format!("<rdf:RDF xmlns='{NAMESPACE}'{prefixes}>{body}</rdf:RDF>"))
}

/// Checks pairs of Turtle and the axioms that it states.
#[track_caller]
fn assert_meanings(cases: &[(&str, &str)]) {
    for (triples, axioms) in cases {
        println!("{triples}");
        assert_holds(turtle(triples), axioms, &[]);
    }
}
