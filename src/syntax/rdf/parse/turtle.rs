//! Turtle and its kin, through oxttl. TriG holds Turtle and N-Triples; N-Quads needs a parser of its own.

use oxrdf::Quad;
use oxttl::nquads::LowLevelNQuadsParser;
use oxttl::trig::LowLevelTriGParser;
use oxttl::{NQuadsParser, TriGParser, TurtleSyntaxError};

use super::header::end_file;
use super::nodes::{Nodes, placed};
use crate::syntax::document::Document;
use crate::syntax::error::SyntaxError;
use crate::syntax::rdf::graph::Graph;

/// Adds the triples in `text`, whose own IRI is `base`, to `graph`, and its header to `document`.
pub fn read_turtle(text: &str, base: &str, graph: &mut Graph, document: &mut Document) -> Result<(), SyntaxError> {
    // Lenient, because IRIs with spaces and the like are common and their meaning is clear.
    let parser = TriGParser::new().lenient();
    let mut trig = parser.clone().with_base_iri(base).unwrap_or(parser).low_level();
    let first = graph.triples.len();
    // N-Quads looks like N-Triples until the first statement that names a graph.
    if let Err(error) = read_lines(text, &mut trig, graph, document) {
        let as_trig = graph.triples.split_off(first);
        if let Err(other) = read_lines(text, &mut NQuadsParser::new().lenient().low_level(), graph, document) {
            if other.line() > error.line() {
                return Err(other);
            }
            graph.triples.splice(first.., as_trig);
            return Err(error);
        }
    }
    let mut prefixes: Vec<_> = trig.prefixes().collect();
    prefixes.sort_unstable();
    prefixes.into_iter().for_each(|(prefix, iri)| document.prefix(prefix, iri));
    end_file(graph, first, document);
    Ok(())
}

/// A parser that is given its text piece by piece.
trait Parser {
    /// An empty piece ends the text.
    fn feed(&mut self, piece: &[u8]);
    fn next(&mut self) -> Option<Result<Quad, TurtleSyntaxError>>;
}

impl Parser for LowLevelTriGParser {
    fn feed(&mut self, piece: &[u8]) {
        if piece.is_empty() { self.end() } else { self.extend_from_slice(piece) }
    }

    fn next(&mut self) -> Option<Result<Quad, TurtleSyntaxError>> {
        self.parse_next()
    }
}

impl Parser for LowLevelNQuadsParser {
    fn feed(&mut self, piece: &[u8]) {
        if piece.is_empty() { self.end() } else { self.extend_from_slice(piece) }
    }

    fn next(&mut self) -> Option<Result<Quad, TurtleSyntaxError>> {
        self.parse_next()
    }
}

/// oxttl gives triples no place, so it is fed a line at a time. It scans an unfinished token again after each feeding,
/// so the helpings grow while no triple comes.
fn read_lines(
    text: &str,
    parser: &mut impl Parser,
    graph: &mut Graph,
    document: &mut Document,
) -> Result<(), SyntaxError> {
    let mut nodes = Nodes::new(graph, &mut document.terms, text.len());
    // A lenient parser reads on to the next `>`, and so could swallow whole statements. Escapes give the same signs.
    let escapes = memchr::memmem::find_iter(text.as_bytes(), br"\u00").filter_map(|at| text.get(at + 4..at + 6));
    nodes.distrusts_brackets = !{ escapes }.any(|digits| ["3C", "0A", "0D"].contains(&digits));
    let (mut rest, mut line, mut idle) = (text.as_bytes(), 0u32, 0);
    loop {
        let mut length = 0;
        for _ in 0..=idle / 64 {
            if length < rest.len() {
                (length, line, idle) = (length + line_length(&rest[length..]), line.saturating_add(1), idle + 1);
            }
        }
        parser.feed(rest.split_off(..length).unwrap_or_default());
        while let Some(quad) = parser.next() {
            let at = |error: TurtleSyntaxError| {
                placed(error.location().start.line, error.location().start.column, error.message())
            };
            nodes.add(quad.map_err(at)?, line)?;
            idle = 0;
        }
        if length == 0 {
            return Ok(());
        }
    }
}

/// The length of the first line with its ending, whichever that is.
fn line_length(text: &[u8]) -> usize {
    memchr::memchr2(b'\n', b'\r', text)
        .map_or(text.len(), |end| end + if text[end..].starts_with(b"\r\n") { 2 } else { 1 })
}
