//! A `RequestMessage`, read one request at a time.
//!
//! No request takes effect before the whole message has proved well-formed. A message of one request, such as an
//! editor's large `Tell`, proves that by ending; any other is read through once more.

use std::borrow::Cow;

use super::failure::{Failure, Kind, Result};
use crate::hosting::Key;
use crate::ontology::Terms;
use crate::syntax::owlxml::{ElementError, Parser, Prefixes};
use crate::syntax::xml::{Element, Node, Reader};
use crate::syntax::{Limits, Lines, SyntaxError, excerpt};

pub(super) struct Message<'m, 'a> {
    pub xml: &'m mut Reader<'a>,
    text: &'a str,
    limits: &'m Limits,
    lines: Lines<'a>,
    is_well_formed: bool,
    /// What follows the request that is being carried out, once that has been read to its end.
    following: Option<Option<Element<'a>>>,
}

impl<'m, 'a> Message<'m, 'a> {
    /// `xml` has just opened the root of `text`.
    pub fn new(xml: &'m mut Reader<'a>, text: &'a str, limits: &'m Limits) -> Self {
        Message { xml, text, limits, lines: Lines::new(text), is_well_formed: false, following: None }
    }

    /// Opens the next request, passing over whatever a failed one has left unread.
    pub fn next_request(&mut self) -> std::result::Result<Option<Element<'a>>, SyntaxError> {
        self.following.take().map_or_else(|| self.open_following(), Ok)
    }

    fn open_following(&mut self) -> std::result::Result<Option<Element<'a>>, SyntaxError> {
        self.xml.close_to(1)?;
        loop {
            match self.xml.next_visible()? {
                Node::Element(request) => return Ok(Some(request)),
                Node::Text(_) => {}
                Node::End => return self.xml.finish().map(|()| None),
            }
        }
    }

    /// Call it when the request has been read and closed, and before it takes effect.
    pub fn settle(&mut self) -> Result<()> {
        let following = self.open_following()?;
        if following.is_some() {
            self.prove_well_formed()?;
        }
        (self.is_well_formed, self.following) = (true, Some(following));
        Ok(())
    }

    /// Closes a request that has no more children, and [settles](Self::settle) it.
    pub fn end(&mut self) -> Result<()> {
        self.xml.end()?;
        self.settle()
    }

    pub fn prove_well_formed(&mut self) -> std::result::Result<(), SyntaxError> {
        if !self.is_well_formed {
            let mut again = Reader::new(self.text, self.limits);
            again.root()?;
            again.finish()?;
            self.is_well_formed = true;
        }
        Ok(())
    }

    /// Reads the OWL/XML in the open request.
    pub fn parser<'p>(&'p mut self, terms: &'p mut Terms, prefixes: &'p Prefixes) -> Parser<'p, 'a> {
        let mut parser = Parser::new(self.xml, terms, prefixes);
        // OWLlink's published examples use such a base as a namespace.
        parser.appends_to_base = parser.xml.base().ends_with('#');
        parser
    }

    pub fn line(&mut self, offset: usize) -> u32 {
        self.lines.line_at(offset)
    }

    pub fn invalid(&mut self, offset: usize, what: &str) -> Failure {
        Kind::Syntax.saying(format!("line {}: {what}", self.line(offset)))
    }

    pub fn unexpected(&mut self, element: Element, expected: &str) -> Failure {
        self.invalid(element.offset, &format!("expected {expected}, found <{}>", excerpt(element.name)))
    }

    pub fn failure(&mut self, fault: ElementError) -> Failure {
        match fault {
            ElementError::Xml(error) => error.into(),
            ElementError::Invalid(offset, what) => self.invalid(offset, &what),
            ElementError::Unsupported(kind) => {
                let line = self.line(self.xml.offset());
                Kind::ProfileViolation.saying(format!("line {line}: this {kind} is outside OWL 2 DL"))
            }
        }
    }

    /// An attribute that `element`, which was opened last, must have.
    pub fn required(&mut self, element: Element, name: &str) -> Result<Cow<'a, str>> {
        let lacking = || format!("<{}> needs the attribute {name}", excerpt(element.name));
        self.xml.keep_attribute(name).ok_or_else(|| self.invalid(element.offset, &lacking()))
    }

    /// A boolean attribute of `element`, which was opened last.
    pub fn flag(&mut self, element: Element, name: &str, default: bool) -> Result<bool> {
        let value = self.xml.attribute(name).map_or(Some(default), boolean);
        value.ok_or_else(|| self.invalid(element.offset, &format!("the attribute {name} must be true or false")))
    }

    /// The KB that a request, which was opened last, is about.
    pub fn key(&mut self, request: Element) -> Result<Key> {
        self.required(request, "kb").map(|iri| Key::Uri(iri.trim_ascii().to_owned()))
    }
}

/// The value of an `xsd:boolean`.
pub(super) fn boolean(text: &str) -> Option<bool> {
    match text.trim_ascii() {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}
