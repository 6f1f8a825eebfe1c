//! A pull reader for well-formed XML. It allocates only for text and values that differ from how they are written.

use std::borrow::Cow;

use quick_xml::errors::IllFormedError;
use quick_xml::events::Event;

use super::entities::{self, Content, Entities};
use super::scope::Scope;
use super::tag::{self, Attribute, Element};
use crate::syntax::error::{SyntaxError, excerpt};
use crate::syntax::limits::Limits;

/// The next thing inside the current element.
#[derive(Debug)]
pub enum Node<'a> {
    /// A child, which is now the current element.
    Element(Element<'a>),
    /// A piece of text. One run of text may come in several pieces.
    Text(Cow<'a, str>),
    /// The current element has ended, and its parent is current again.
    End,
}

/// Reads one document from top to bottom.
///
/// The *current* element is the innermost open one. [`root`](Self::root) and [`child`](Self::child) open an element;
/// it stays current until `child` returns `None`, or [`text`](Self::text), [`end`](Self::end) or [`skip`](Self::skip)
/// closes it. `<a/>` is read like `<a></a>`. Attributes are those of the element opened last, so take them first.
pub struct Reader<'a> {
    text: &'a str,
    source: Source<'a>,
    /// The sources that wait for the end of an entity, with the depth at which it began.
    suspended: Vec<(Source<'a>, usize)>,
    entities: Entities<'a>,
    scope: Scope<'a>,
    attributes: Vec<Attribute<'a>>,
    depth: usize,
    limits: Limits,
    /// Whether the current element was written `<a/>`.
    empty: bool,
    seen_root: bool,
    /// Where the last node starts.
    offset: usize,
}

/// The document, or the value of an entity in it.
struct Source<'a> {
    events: quick_xml::Reader<&'a [u8]>,
    start: usize,
}

impl<'a> Source<'a> {
    /// `part` is a slice of `text`.
    fn new(text: &'a str, part: &'a str) -> Source<'a> {
        // quick-xml skips a byte-order mark without counting it.
        let part = part.trim_start_matches('\u{feff}');
        Source { events: quick_xml::Reader::from_str(part), start: part.as_ptr().addr() - text.as_ptr().addr() }
    }

    #[inline]
    fn position(&self) -> usize {
        self.start + self.events.buffer_position() as usize
    }
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str, limits: &Limits) -> Reader<'a> {
        Reader {
            text,
            source: Source::new(text, text),
            suspended: Vec::new(),
            entities: Entities::new(text.len(), limits),
            scope: Scope::default(),
            attributes: Vec::new(),
            depth: 0,
            limits: *limits,
            empty: false,
            seen_root: false,
            offset: 0,
        }
    }

    /// Sets the IRI of the document, which is the base where no `xml:base` holds.
    pub fn with_base(mut self, iri: &str) -> Reader<'a> {
        self.scope.push_base(iri);
        self
    }

    /// Opens the root element.
    pub fn root(&mut self) -> Result<Element<'a>, SyntaxError> {
        self.child()?.ok_or_else(|| self.error("expected an XML element, but the text ends"))
    }

    /// Opens the next child of the current element, or closes that element if it has no more. Text is an error.
    #[inline]
    pub fn child(&mut self) -> Result<Option<Element<'a>>, SyntaxError> {
        match self.next_visible()? {
            Node::Element(element) => Ok(Some(element)),
            Node::End => Ok(None),
            Node::Text(text) => Err(self.error(format!("expected an element, found {:?}", excerpt(text.trim())))),
        }
    }

    /// Closes the current element, in which nothing more may stand.
    #[inline]
    pub fn end(&mut self) -> Result<(), SyntaxError> {
        self.child()?.map_or(Ok(()), |extra| Err(self.error(format!("expected an end tag, found <{}>", extra.name))))
    }

    /// Closes the current element and returns its text, untrimmed. A child is an error.
    pub fn text(&mut self) -> Result<Cow<'a, str>, SyntaxError> {
        let mut text = Cow::Borrowed("");
        loop {
            match self.next()? {
                Node::Text(piece) => text += piece,
                Node::End => return Ok(text),
                Node::Element(child) => return Err(self.error(format!("expected text, found <{}>", child.name))),
            }
        }
    }

    /// Closes the current element, whatever is left in it. That must still be well-formed.
    #[inline]
    pub fn skip(&mut self) -> Result<(), SyntaxError> {
        self.close_to(self.depth.saturating_sub(1))
    }

    /// Skips ahead until only `depth` elements are open.
    #[inline]
    pub fn close_to(&mut self, depth: usize) -> Result<(), SyntaxError> {
        while self.depth > depth {
            self.read(true)?;
        }
        Ok(())
    }

    /// Reads to the end of the text, which proves that the whole document is well-formed.
    pub fn finish(&mut self) -> Result<(), SyntaxError> {
        self.close_to(0)?;
        self.end()
    }

    /// The next node, white space included.
    pub fn next(&mut self) -> Result<Node<'a>, SyntaxError> {
        self.read(false)
    }

    /// The next node that is not white space.
    #[inline]
    pub fn next_visible(&mut self) -> Result<Node<'a>, SyntaxError> {
        loop {
            match self.read(true)? {
                Node::Text(text) if text.trim_ascii().is_empty() => {}
                node => return Ok(node),
            }
        }
    }

    /// How many elements are open.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// The value of the attribute with this local name, under any prefix but `xml` and `xmlns`.
    #[inline]
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.find_attribute(name).map(|attribute| &*attribute.value)
    }

    /// Like [`attribute`](Self::attribute), for a value that is needed after the next read.
    pub fn keep_attribute(&self, name: &str) -> Option<Cow<'a, str>> {
        self.find_attribute(name).map(|attribute| attribute.value.clone())
    }

    #[inline]
    fn find_attribute(&self, name: &str) -> Option<&Attribute<'a>> {
        self.attributes.iter().find(|attribute| attribute.name == name && !attribute.is_reserved())
    }

    /// All attributes of the element opened last, namespace declarations included.
    pub fn attributes(&self) -> &[Attribute<'a>] {
        &self.attributes
    }

    /// The namespace that a prefix has in the current element. The empty prefix gives the default namespace.
    pub fn namespace(&self, prefix: &str) -> Option<&str> {
        self.scope.namespace(prefix)
    }

    /// The base IRI in the current element, or the empty string.
    pub fn base(&self) -> &str {
        self.scope.base()
    }

    /// The `xml:lang` of the current element, or the empty string.
    pub fn language(&self) -> &str {
        self.scope.language()
    }

    /// Where the last node starts in the text.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// An error at the last node. It costs a pass over the text so far: for many places, use `Lines` on offsets.
    pub fn error(&self, message: impl Into<String>) -> SyntaxError {
        self.error_at(self.offset, message)
    }

    pub fn error_at(&self, offset: usize, message: impl Into<String>) -> SyntaxError {
        SyntaxError::at(self.text, offset, message)
    }

    /// The next node. With `trim`, text loses its leading white space. Outside the root, `End` is the end of the text.
    #[inline]
    fn read(&mut self, trim: bool) -> Result<Node<'a>, SyntaxError> {
        if std::mem::take(&mut self.empty) {
            return Ok(self.close());
        }
        loop {
            self.source.events.config_mut().trim_text_start = trim;
            let event = self.source.events.read_event();
            let end = self.source.position();
            match event {
                Ok(Event::Start(tag)) => return self.open(end - 1 - tag.len(), end - 1),
                Ok(Event::Empty(tag)) => {
                    self.empty = true;
                    return self.open(end - 2 - tag.len(), end - 2);
                }
                Ok(Event::End(tag)) => {
                    self.offset = end - 3 - tag.len();
                    return Ok(self.close());
                }
                Ok(Event::Text(text)) => return self.characters(end - text.len(), end),
                Ok(event) => {
                    if let Some(node) = self.rare(event, end)? {
                        return Ok(node);
                    }
                }
                Err(error) => return Err(self.ill_formed(&error)),
            }
        }
    }

    /// Opens the element whose tag has this span, without the brackets.
    #[inline]
    fn open(&mut self, start: usize, end: usize) -> Result<Node<'a>, SyntaxError> {
        self.offset = start - 1;
        let (prefix, name) = tag::parse(&self.text[start..end], &mut self.attributes, &mut self.entities)
            .map_err(|(offset, message)| self.error_at(start + offset, message))?;
        if self.depth == 0 && std::mem::replace(&mut self.seen_root, true) {
            return Err(self.error(format!("a document has one root element, but <{name}> starts a second")));
        }
        if self.depth >= self.limits.max_depth {
            return Err(self.error(self.limits.too_deep()));
        }
        self.depth += 1;
        for attribute in self.attributes.iter().filter(|attribute| attribute.is_reserved()) {
            self.scope
                .bind(self.depth, attribute.qualified, attribute.value.clone())
                .map_err(|message| self.error(message))?;
        }
        Ok(Node::Element(Element { name, prefix, offset: self.offset }))
    }

    #[inline]
    fn close(&mut self) -> Node<'a> {
        // Saturating, because a caller may read on after an error.
        self.depth = self.depth.saturating_sub(1);
        self.scope.leave(self.depth);
        Node::End
    }

    /// The text in this span, with every line break as a line feed.
    fn characters(&mut self, start: usize, end: usize) -> Result<Node<'a>, SyntaxError> {
        self.offset = start;
        let text = &self.text[start..end];
        let is_control = |byte: u8| (byte < b' ') & (byte != b'\n') & (byte != b'\t');
        if !text.bytes().fold(false, |found, byte| found | is_control(byte)) {
            return Ok(Node::Text(Cow::Borrowed(text)));
        }
        match text.bytes().position(|byte| is_control(byte) && byte != b'\r') {
            Some(at) => Err(self.error_at(start + at, entities::forbidden(text.as_bytes()[at].into()))),
            None => Ok(Node::Text(Cow::Owned(text.replace("\r\n", "\n").replace('\r', "\n")))),
        }
    }

    /// Handles an event that is neither a tag nor plain text, and that ends at `end`.
    fn rare(&mut self, event: Event, end: usize) -> Result<Option<Node<'a>>, SyntaxError> {
        match event {
            Event::CData(data) => self.characters(end - 3 - data.len(), end - 3).map(Some),
            Event::GeneralRef(name) => {
                self.offset = end - 2 - name.len();
                self.reference(&name)
            }
            Event::DocType(body) => {
                self.offset = end - 1 - body.len();
                if self.seen_root {
                    return Err(self.error("a DOCTYPE must stand before the root element"));
                }
                let declared = self.entities.declare(&self.text[self.offset..end]);
                declared.map(|()| None).map_err(|(offset, message)| self.error_at(self.offset + offset, message))
            }
            Event::Eof => match self.suspended.pop() {
                Some((outer, depth)) if depth == self.depth => {
                    self.source = outer;
                    Ok(None)
                }
                Some(_) => Err(self.error_at(end, "an entity opens an element that it does not close")),
                None if self.depth > 0 => Err(self.error_at(end, "the text is cut off: an end tag is missing")),
                None => {
                    self.offset = end;
                    Ok(Some(Node::End))
                }
            },
            _ => Ok(None),
        }
    }

    fn reference(&mut self, name: &str) -> Result<Option<Node<'a>>, SyntaxError> {
        if self.depth == 0 {
            return Err(self.error("expected an element, found a reference"));
        }
        match self.entities.content(name).map_err(|message| self.error(message))? {
            Content::Text(text) => Ok(Some(Node::Text(Cow::Owned(text)))),
            Content::Markup(_) if self.suspended.len() == entities::MAX_NESTING => {
                Err(self.error(entities::circular(name)))
            }
            Content::Markup(part) => {
                let outer = std::mem::replace(&mut self.source, Source::new(self.text, part));
                self.suspended.push((outer, self.depth));
                Ok(None)
            }
        }
    }

    #[cold]
    fn ill_formed(&self, error: &quick_xml::Error) -> SyntaxError {
        let message = match error {
            quick_xml::Error::IllFormed(IllFormedError::UnclosedReference) => entities::BARE_AMPERSAND.to_owned(),
            quick_xml::Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
                format!("expected </{}>, found </{}>", excerpt(expected), excerpt(found))
            }
            quick_xml::Error::IllFormed(error) => error.to_string(),
            quick_xml::Error::Syntax(error) => format!("the text is cut off or malformed: {error}"),
            error => error.to_string(),
        };
        self.error_at(self.source.start + self.source.events.error_position() as usize, message)
    }
}
