//! Reads axioms and expressions that stand outside any document, as the operands of a request do.

use super::expressions::{DELIMITERS, Parser};
use crate::ontology::{Axiom, ConceptId, DataRole, Individual, Role, Terms};
use crate::syntax::document::Document;
use crate::syntax::error::SyntaxError;
use crate::syntax::limits::Limits;
use crate::syntax::prefixes::Prefixes;
use crate::syntax::scanner::{Scanned, Scanner};

/// An axiom, or the kind of thing that stands in its place and has no [`Axiom`].
pub type Statement = Result<Axiom, &'static str>;

/// A text that is read one operand at a time. It has the standard prefixes, and a node id means what it meant before.
pub struct Fragment<'a> {
    parser: Parser<'a>,
    /// The kind of the first statement that has no axiom.
    unread: Option<&'static str>,
}

impl Fragment<'_> {
    /// Interns into `terms` whatever `read` takes, which must be all of `text`. That starts at `line` of its message.
    pub fn read<T>(
        text: &str,
        line: u32,
        terms: &mut Terms,
        limits: &Limits,
        read: impl FnOnce(&mut Fragment) -> Result<T, SyntaxError>,
    ) -> Result<T, SyntaxError> {
        let (mut document, mut prefixes) = (Document::default(), Prefixes::default());
        document.shares_node_ids = true;
        std::mem::swap(&mut document.terms, terms);
        let scanner = Scanner::new(text, line, &DELIMITERS);
        let parser =
            Parser { scanner, prefixes: &mut prefixes, document: &mut document, limits, depth: 0, unsupported: None };
        let mut fragment = Fragment { parser, unread: None };
        let taken = read(&mut fragment).and_then(|taken| fragment.end().map(|()| taken));
        std::mem::swap(&mut document.terms, terms);
        taken.map_err(|error| SyntaxError::new(error.line().saturating_add(line - 1), error.column(), error.message()))
    }

    pub fn is_over(&mut self) -> bool {
        self.parser.scanner.peek().is_none()
    }

    pub fn skip_rest(&mut self) {
        self.parser.scanner.offset = self.parser.scanner.text.len();
    }

    /// The kind of the first thing so far that digd has no meaning for.
    pub fn unread(&self) -> Option<&'static str> {
        self.unread.or(self.parser.unsupported).or(self.parser.document.notes.left_out.first().map(|one| one.kind))
    }

    pub fn count(&mut self) -> Result<u32, SyntaxError> {
        self.take(|parser| parser.scanner.count())
    }

    pub fn concept(&mut self) -> Result<ConceptId, SyntaxError> {
        self.take(|parser| parser.concept())
    }

    pub fn role(&mut self) -> Result<Role, SyntaxError> {
        self.take(|parser| parser.role())
    }

    pub fn data_role(&mut self) -> Result<DataRole, SyntaxError> {
        self.take(|parser| parser.data_role())
    }

    pub fn individual(&mut self) -> Result<Individual, SyntaxError> {
        self.take(|parser| parser.individual())
    }

    /// All the rest. Statements about annotations are a mistake here.
    pub fn statements(&mut self) -> Result<Vec<Statement>, SyntaxError> {
        let mut statements = Vec::new();
        while !self.is_over() {
            let statement = self.take(statement)?;
            self.unread = self.unread.or(statement.as_ref().err().copied());
            statements.push(statement);
        }
        Ok(statements)
    }

    fn end(&mut self) -> Result<(), SyntaxError> {
        if self.is_over() { Ok(()) } else { self.take(|parser| Err(parser.scanner.expected("nothing more"))) }
    }

    fn take<T>(&mut self, operand: impl FnOnce(&mut Parser) -> Scanned<T>) -> Result<T, SyntaxError> {
        operand(&mut self.parser).map_err(|mistake| mistake.located(self.parser.scanner.text))
    }
}

fn statement(parser: &mut Parser) -> Scanned<Statement> {
    const EXPECTED: &str = "a logical axiom or a declaration";
    let Scanner { offset, line, .. } = parser.scanner;
    let (axioms, left_out) = (parser.document.axioms().len(), parser.document.notes.left_out.len());
    let keyword = parser.scanner.word();
    if keyword.is_empty() || !parser.scanner.eat(b'(') {
        return Err(parser.unknown(keyword, EXPECTED));
    }
    parser.statement(keyword, offset, line)?;
    match (&parser.document.axioms()[axioms..], parser.document.notes.left_out.get(left_out)) {
        (_, Some(unread)) => Ok(Err(unread.kind)),
        ([axiom], None) => Ok(Ok(axiom.clone())),
        _ => Err(parser.unknown(keyword, EXPECTED)),
    }
}
