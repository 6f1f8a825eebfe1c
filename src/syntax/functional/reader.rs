//! Reads an ontology document, whole or as a stream of pieces.

use std::io::Read;

use super::expressions::{DELIMITERS, Parser};
use crate::syntax::document::Document;
use crate::syntax::error::SyntaxError;
use crate::syntax::limits::Limits;
use crate::syntax::prefixes::Prefixes;
use crate::syntax::scanner::{Mistake, Scanned, Scanner};

/// How far the reader has come.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Prefixes,
    /// After `Ontology(`, with the number of its IRIs so far.
    Header(u8),
    Axioms,
    End,
}

/// What lasts from one piece of text to the next.
struct Reader {
    prefixes: Prefixes,
    section: Section,
    line: u32,
}

pub fn read(text: &str, document: &mut Document, limits: &Limits) -> Result<(), SyntaxError> {
    match Reader::new().feed(text, document, limits) {
        (_, Some(mistake)) => Err(mistake.located(text)),
        (_, None) => Ok(()),
    }
}

/// Reads UTF-8 through a small buffer, which saves the memory of the whole text and the time to fault it in.
///
/// `start` is what was read from `source` already. Gives `false` on any fault, and the document is then of no use:
/// the caller reads the whole text into a new one, to try other encodings and to place the error.
pub fn stream(start: Vec<u8>, mut source: impl Read, document: &mut Document, limits: &Limits) -> bool {
    const PIECE: usize = 64 << 10;
    let mut reader = Reader::new();
    let (mut filled, mut buffer) = (start.len(), start);
    loop {
        // Doubling keeps the retries of one huge axiom linear.
        buffer.resize(buffer.len().max(PIECE).max(2 * filled), 0);
        let Ok(added) = source.read(&mut buffer[filled..]) else { return false };
        filled += added;
        // A piece ends with a line, so only a string can be cut in two, and that fails.
        let whole_lines = memchr::memrchr(b'\n', &buffer[..filled]).map_or(0, |last| last + 1);
        let Ok(piece) = str::from_utf8(&buffer[..if added == 0 { filled } else { whole_lines }]) else { return false };
        let (used, mistake) = reader.feed(piece, document, limits);
        if added == 0 {
            return mistake.is_none();
        }
        buffer.copy_within(used..filled, 0);
        filled -= used;
    }
}

impl Reader {
    fn new() -> Reader {
        Reader { prefixes: Prefixes::default(), section: Section::Prefixes, line: 1 }
    }

    /// Reads as many whole items as `text` holds. Gives their length, and what kept the document from being complete.
    fn feed(&mut self, text: &str, document: &mut Document, limits: &Limits) -> (usize, Option<Box<Mistake>>) {
        let scanner = Scanner::new(text, self.line, &DELIMITERS);
        let mut parser =
            Parser { scanner, prefixes: &mut self.prefixes, document, limits, depth: 0, unsupported: None };
        loop {
            let is_over = parser.scanner.peek().is_none();
            let start = parser.scanner.offset;
            self.line = parser.scanner.line;
            if is_over && self.section == Section::End {
                return (start, None);
            }
            match item(&mut parser, self.section) {
                Ok(next) => self.section = next,
                Err(mistake) => return (start, Some(mistake)),
            }
        }
    }
}

/// Reads one item, and gives the section that follows it.
#[inline]
fn item(parser: &mut Parser, section: Section) -> Scanned<Section> {
    match section {
        Section::Axioms => axiom(parser),
        Section::Prefixes => prefix(parser),
        Section::Header(count) => header(parser, count),
        Section::End => Err(parser.scanner.expected("nothing after the `)` that closes the ontology")),
    }
}

fn prefix(parser: &mut Parser) -> Scanned<Section> {
    let scanner = &mut parser.scanner;
    match scanner.word() {
        "Ontology" => scanner.expect(b'(').map(|()| Section::Header(0)),
        "Prefix" => {
            scanner.expect(b'(')?;
            let word = scanner.word();
            let prefix =
                word.strip_suffix(':').ok_or_else(|| scanner.expected_for(word, "a prefix that ends in `:`"))?;
            scanner.expect(b'=')?;
            let iri = scanner.bracketed()?;
            scanner.expect(b')')?;
            parser.prefixes.declare(prefix, iri);
            parser.document.prefix(prefix, iri);
            Ok(Section::Prefixes)
        }
        word => Err(scanner.expected_for(word, "`Prefix` or `Ontology`")),
    }
}

fn header(parser: &mut Parser, count: u8) -> Scanned<Section> {
    let mut ahead = parser.scanner;
    if count == 2 || !(ahead.peek() == Some(b'<') || ahead.word().contains(':')) {
        return axiom(parser);
    }
    let iri = Some(parser.iri("the ontology's IRI")?.to_owned());
    let file = parser.document.file();
    *(if count == 0 { &mut file.iri } else { &mut file.version_iri }) = iri;
    Ok(Section::Header(count + 1))
}

#[inline]
fn axiom(parser: &mut Parser) -> Scanned<Section> {
    let Scanner { offset, line, .. } = parser.scanner;
    if parser.scanner.eat(b')') {
        return Ok(Section::End);
    }
    let keyword = parser.scanner.word();
    if keyword.is_empty() || !parser.scanner.eat(b'(') {
        return Err(parser.unknown(keyword, "an axiom, or the `)` that closes the ontology"));
    }
    if keyword == "Import" {
        let iri = parser.iri("the IRI of an ontology")?.to_owned();
        parser.scanner.expect(b')')?;
        parser.document.file().imports.push((iri, line));
    } else {
        parser.statement(keyword, offset, line)?;
    }
    Ok(Section::Axioms)
}

/// The ontology of a document or of bare axioms, in which `:A` and `A` both stand for the name "A".
#[cfg(test)]
pub fn parse(text: &str) -> crate::ontology::Ontology {
    let is_whole = text.trim_start().starts_with("Prefix") || text.trim_start().starts_with("Ontology");
    let text = if is_whole { format!("Prefix(:=<>) {text}") } else { format!("Prefix(:=<>) Ontology({text}\n)") };
    let mut document = Document::default();
    read(&text, &mut document, &Limits::default()).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(document.notes.left_out, []);
    document.finish().0
}
