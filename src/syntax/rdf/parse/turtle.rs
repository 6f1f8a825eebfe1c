//! Turtle, and so N-Triples, through oxttl.

use hashbrown::HashMap;
use oxrdf::{BlankNode, Term};
use oxttl::{TurtleParser, TurtleSyntaxError};

use super::header::end_file;
use crate::ontology::Terms;
use crate::syntax::document::Document;
use crate::syntax::error::{SyntaxError, excerpt};
use crate::syntax::iri::{MAX_NAMESPACE, long_namespace};
use crate::syntax::rdf::graph::{Graph, Node, Triple, Value};

/// Adds the triples in `text`, whose own IRI is `base`, to `graph`, and its header to `document`.
pub fn read_turtle(text: &str, base: &str, graph: &mut Graph, document: &mut Document) -> Result<(), SyntaxError> {
    // Lenient, because IRIs with spaces and the like are common and their meaning is clear.
    let parser = TurtleParser::new().lenient();
    let mut parser = parser.clone().with_base_iri(base).unwrap_or(parser).low_level();
    let first = graph.triples.len();
    let mut nodes = Nodes { graph, terms: &mut document.terms, blanks: HashMap::new(), long_bytes_left: text.len() };

    // oxttl gives triples no place, so it is fed a line at a time. It scans an unfinished token again after each
    // feeding, so the helpings grow while no triple comes.
    let (mut rest, mut line, mut idle) = (text.as_bytes(), 0u32, 0);
    while !parser.is_end() {
        if rest.is_empty() {
            parser.end();
        }
        for _ in 0..=idle / 64 {
            let Some((content, after)) = split_line(rest) else { break };
            parser.extend_from_slice(content);
            parser.extend_from_slice(b"\n");
            (rest, line, idle) = (after, line.saturating_add(1), idle + 1);
        }
        while let Some(triple) = parser.parse_next() {
            nodes.add(triple.map_err(|error| placed(&error))?, line)?;
            idle = 0;
        }
    }
    let mut prefixes: Vec<_> = parser.prefixes().collect();
    prefixes.sort_unstable();
    prefixes.into_iter().for_each(|(prefix, iri)| document.prefix(prefix, iri));
    end_file(graph, first, document);
    Ok(())
}

/// The first line without its ending, whichever that is, and the text after it.
fn split_line(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let (line, rest) = text.split_at(memchr::memchr2(b'\n', b'\r', text).unwrap_or(text.len()));
    (!text.is_empty()).then(|| (line, rest.strip_prefix(b"\r\n").or(rest.get(1..)).unwrap_or_default()))
}

fn placed(error: &TurtleSyntaxError) -> SyntaxError {
    let start = error.location().start;
    let counted = |from_zero: u64| u32::try_from(from_zero + 1).unwrap_or(u32::MAX);
    SyntaxError::new(counted(start.line), counted(start.column), error.message().chars().take(300).collect::<String>())
}

struct Nodes<'a> {
    graph: &'a mut Graph,
    terms: &'a mut Terms,
    blanks: HashMap<BlankNode, Node>,
    /// Long IRIs that are written out cannot exceed the text; those that do come from a long namespace.
    long_bytes_left: usize,
}

impl Nodes<'_> {
    fn add(&mut self, triple: oxrdf::Triple, line: u32) -> Result<(), SyntaxError> {
        let subject = self.node(triple.subject.into(), line)?;
        let predicate = self.iri(triple.predicate.as_str(), line)?;
        let object = self.node(triple.object, line)?;
        self.graph.triples.push(Triple { subject, predicate, object, line });
        Ok(())
    }

    fn node(&mut self, term: Term, line: u32) -> Result<Node, SyntaxError> {
        match term {
            Term::NamedNode(iri) => self.iri(iri.as_str(), line),
            Term::BlankNode(blank) => Ok(*self.blanks.entry(blank).or_insert_with(|| self.graph.blank())),
            Term::Literal(literal) => {
                let (text, datatype, language) = literal.destruct();
                let datatype = datatype.map(|iri| self.iri(iri.as_str(), line)).transpose()?;
                Ok(self.graph.literal(Value { text: &text, language: &language.unwrap_or_default(), datatype }))
            }
        }
    }

    fn iri(&mut self, iri: &str, line: u32) -> Result<Node, SyntaxError> {
        let left = self.long_bytes_left.checked_sub(iri.len().saturating_sub(MAX_NAMESPACE));
        self.long_bytes_left = left.ok_or_else(|| SyntaxError::new(line, 1, long_namespace()))?;
        let known = self.graph.node_count();
        let node = self.graph.iri(self.terms, iri);
        // A lenient parser reads on to the next `>`, and so could swallow whole statements.
        if node.index() >= known && iri.contains(['<', '\n']) {
            return Err(SyntaxError::new(line, 1, format!("expected > to end the IRI in {:?}", excerpt(iri))));
        }
        Ok(node)
    }
}
