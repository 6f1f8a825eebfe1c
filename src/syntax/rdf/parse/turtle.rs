//! Turtle and its kin, through oxttl. TriG holds Turtle and N-Triples; N-Quads needs a parser of its own.

use std::borrow::Cow;
use std::ops::Range;

use oxrdf::Quad;
use oxttl::nquads::LowLevelNQuadsParser;
use oxttl::trig::LowLevelTriGParser;
use oxttl::{NQuadsParser, TriGParser, TurtleSyntaxError};

use super::header::end_file;
use super::nodes::{Nodes, placed};
use crate::syntax::document::Document;
use crate::syntax::error::{SyntaxError, excerpt};
use crate::syntax::prefixes::STANDARD;
use crate::syntax::rdf::graph::Graph;

/// Each slip costs another pass over the text.
const MOST_SLIPS: usize = 20;

/// Adds the triples in `text`, whose own IRI is `base`, to `graph`, and its header to `document`.
pub fn read_turtle(text: &str, base: &str, graph: &mut Graph, document: &mut Document) -> Result<(), SyntaxError> {
    // Lenient, because IRIs with spaces and the like are common and their meaning is clear.
    let parser = TriGParser::new().lenient();
    let mut parser = parser.clone().with_base_iri(base).unwrap_or(parser);
    let (first, mut text, mut slips) = (graph.triples.len(), Cow::Borrowed(text), 0);
    while let Err(error) = read_dataset(&text, parser.clone().low_level(), graph, document) {
        let is_undeclared = |(prefix, _): &(&str, &str)| error.message().contains(&format!("prefix {prefix}: has not"));
        slips += 1;
        if slips > MOST_SLIPS {
            return Err(error);
        } else if let Some((prefix, iri)) = STANDARD.into_iter().find(is_undeclared) {
            parser = parser.with_prefix(prefix, iri).map_err(|_| error.clone())?;
            document.repair("undeclared prefix, read as the standard one", format!("{prefix}:"), error.line());
        } else if let Some(iri) = iri_with_backslash(&text, &error) {
            let written = &text[iri.clone()];
            document.repair("backslash in an IRI, read as itself", excerpt(written), error.line());
            let escaped = written.replace('\\', r"\u005C");
            text.to_mut().replace_range(iri, &escaped);
        } else {
            return Err(error);
        }
        graph.triples.truncate(first);
    }
    Ok(())
}

/// The IRI, with its brackets, in which an error has found a backslash that starts no escape, as in a Windows path.
fn iri_with_backslash(text: &str, error: &SyntaxError) -> Option<Range<usize>> {
    let start = (1..error.line()).fold(0, |start, _| start + line_length(&text.as_bytes()[start..]));
    let (offset, letter) = text[start..].char_indices().nth(error.column() as usize - 1)?;
    let is_border = |letter: char| matches!(letter, '<' | '>' | '"' | '\'') || letter.is_control();
    let (open, close) =
        (text[..start + offset].rfind(is_border)?, start + offset + text[start + offset..].find(is_border)?);
    (letter == '\\' && text[open..].starts_with('<') && text[close..].starts_with('>')).then_some(open..close + 1)
}

/// Reads the text as TriG, or else as N-Quads. After an error the triples before it stay.
fn read_dataset(
    text: &str,
    mut trig: LowLevelTriGParser,
    graph: &mut Graph,
    document: &mut Document,
) -> Result<(), SyntaxError> {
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
