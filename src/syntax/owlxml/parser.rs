//! The state of an OWL/XML parse, and its leaves: IRIs, entities, individuals and literals.
//!
//! Every method takes the element that the XML reader has just opened, and closes it. Elements go by local name.

use hashbrown::HashMap;

use crate::ontology::{DataRole, Entity, Individual, Literal, Name, Role, Terms};
use crate::syntax::document::Document;
use crate::syntax::error::{SyntaxError, excerpt};
use crate::syntax::iri;
use crate::syntax::xml::{Element, Reader};

/// The IRI of each prefix, which is given without its colon. `rdf`, `rdfs`, `xsd` and `owl` need no entry.
pub type Prefixes = HashMap<String, String>;

/// Why an element gave no result. After any but `Xml`, [`Reader::close_to`] lets the caller go on.
#[derive(Debug)]
pub enum ElementError {
    /// The text is not well-formed XML.
    Xml(SyntaxError),
    /// The element at this offset is not OWL/XML.
    Invalid(usize, String),
    /// The element is outside OWL 2 DL; this noun phrase says what it is.
    Unsupported(&'static str),
}

impl From<SyntaxError> for ElementError {
    fn from(error: SyntaxError) -> ElementError {
        ElementError::Xml(error)
    }
}

pub(super) type Result<T> = std::result::Result<T, ElementError>;

/// Where a parser puts what it reads.
pub trait Store {
    fn terms(&mut self) -> &mut Terms;

    /// The anonymous individual with this node id, given without `_:`.
    fn anonymous(&mut self, id: &str) -> Individual;

    /// The document, if the store is one. Only there can an axiom lose a part and keep the rest.
    fn document(&mut self) -> Option<&mut Document> {
        None
    }
}

impl Store for Terms {
    fn terms(&mut self) -> &mut Terms {
        self
    }

    fn anonymous(&mut self, id: &str) -> Individual {
        Individual::anonymous(self.name(&format!("_:{id}")))
    }
}

impl Store for Document {
    fn terms(&mut self) -> &mut Terms {
        &mut self.terms
    }

    fn anonymous(&mut self, id: &str) -> Individual {
        Document::anonymous(self, id)
    }

    fn document(&mut self) -> Option<&mut Document> {
        Some(self)
    }
}

/// Reads OWL/XML elements from `xml` into `store`.
pub struct Parser<'p, 'a, S = Terms> {
    pub xml: &'p mut Reader<'a>,
    pub store: &'p mut S,
    prefixes: &'p Prefixes,
    /// Whether a relative IRI is simply appended to the base, which is how the OWL API shortens IRIs.
    pub appends_to_base: bool,
    /// Why a part of the current axiom was left out, if one was.
    pub(super) left_out: Option<&'static str>,
    buffer: String,
}

impl<'p, 'a, S: Store> Parser<'p, 'a, S> {
    pub fn new(xml: &'p mut Reader<'a>, store: &'p mut S, prefixes: &'p Prefixes) -> Self {
        Parser { xml, store, prefixes, appends_to_base: false, left_out: None, buffer: String::new() }
    }

    /// The document that takes a gap for an unsupported part, or else the error for the whole axiom.
    pub(super) fn without(&mut self, kind: &'static str) -> Result<&mut Document> {
        self.left_out = Some(kind);
        self.store.document().ok_or(ElementError::Unsupported(kind))
    }

    /// A class, property, named individual or datatype, as in a declaration.
    pub fn entity(&mut self, element: Element) -> Result<Entity> {
        let kind = match element.name {
            "Class" => Entity::Class,
            "ObjectProperty" => Entity::Role,
            "DataProperty" => Entity::DataRole,
            "NamedIndividual" => Entity::Individual,
            "Datatype" => Entity::Datatype,
            "AnnotationProperty" => Entity::AnnotationProperty,
            _ => return Err(unexpected(element, "an entity")),
        };
        self.name(element).map(kind)
    }

    /// An object property expression.
    pub fn role(&mut self, element: Element) -> Result<Role> {
        match element.name {
            "ObjectProperty" => self.name(element).map(Role::named),
            "ObjectInverseOf" => {
                let role = crate::ontology::deeper(|| self.operand(element, Self::role))?;
                self.end(element).map(|()| role.inverse())
            }
            _ => Err(unexpected(element, "an object property expression")),
        }
    }

    pub fn data_role(&mut self, element: Element) -> Result<DataRole> {
        self.named(element, "DataProperty").map(DataRole)
    }

    pub fn individual(&mut self, element: Element) -> Result<Individual> {
        match element.name {
            "NamedIndividual" => self.name(element).map(Individual::named),
            "AnonymousIndividual" => {
                let id = self.xml.attribute("nodeID").ok_or_else(|| lacks(element, "the attribute nodeID"))?;
                let individual = self.store.anonymous(id.strip_prefix("_:").unwrap_or(id));
                self.end(element).map(|()| individual)
            }
            _ => Err(unexpected(element, "an individual")),
        }
    }

    pub fn literal(&mut self, element: Element) -> Result<Literal> {
        if element.name != "Literal" {
            return Err(unexpected(element, "<Literal>"));
        }
        let datatype = self.xml.keep_attribute("datatypeIRI").map(|iri| self.full(&iri));
        let language = self.xml.language().to_owned();
        let text = self.xml.text()?;
        let terms = self.store.terms();
        Ok(match datatype {
            // Unlike the other syntaxes, this one keeps the language of a plain literal out of its text.
            None | Some(Name::PLAIN_LITERAL) => terms.plain_literal(&text, &language),
            Some(datatype) if terms[datatype] == *iri::LANG_STRING => terms.plain_literal(&text, &language),
            Some(datatype) => terms.literal(&text, datatype),
        })
    }

    /// The name of an entity that must be of this kind.
    pub(super) fn named(&mut self, element: Element, kind: &str) -> Result<Name> {
        if element.name == kind { self.name(element) } else { Err(unexpected(element, &format!("<{kind}>"))) }
    }

    #[inline]
    pub(super) fn name(&mut self, element: Element) -> Result<Name> {
        let name = if let Some(iri) = self.xml.keep_attribute("IRI") {
            self.full(&iri)
        } else {
            let short = self.xml.keep_attribute("abbreviatedIRI");
            self.abbreviated(element, &short.ok_or_else(|| lacks(element, "the attribute IRI or abbreviatedIRI"))?)?
        };
        self.end(element).map(|()| name)
    }

    #[inline]
    pub(super) fn full(&mut self, reference: &str) -> Name {
        let (base, reference) = (self.xml.base(), reference.trim_ascii());
        if self.appends_to_base && !iri::is_absolute(reference) && !reference.starts_with('#') {
            return self.joined(None, reference);
        }
        self.store.terms().name(iri::resolve(base, reference, &mut self.buffer))
    }

    pub(super) fn abbreviated(&mut self, element: Element, short: &str) -> Result<Name> {
        let (prefix, rest) = short.trim_ascii().split_once(':').unwrap_or(("", short.trim_ascii()));
        let start = self.prefixes.get(prefix).map(String::as_str).or_else(|| iri::standard_prefix(prefix));
        let undeclared =
            || ElementError::Invalid(element.offset, format!("the prefix of {} is not declared", excerpt(short)));
        match start.ok_or_else(undeclared)? {
            start if start.len() > iri::MAX_NAMESPACE => {
                Err(ElementError::Invalid(element.offset, iri::long_namespace()))
            }
            start => Ok(self.joined(Some(start), rest)),
        }
    }

    /// The name made of `start`, or else the base, and `rest`.
    fn joined(&mut self, start: Option<&str>, rest: &str) -> Name {
        self.buffer.clear();
        self.buffer.push_str(start.unwrap_or(self.xml.base()));
        self.buffer.push_str(rest);
        self.store.terms().name(&self.buffer)
    }

    /// Opens the next child that is not an annotation, or closes the current element.
    #[inline]
    pub(super) fn child(&mut self) -> Result<Option<Element<'a>>> {
        loop {
            match self.xml.child()? {
                Some(child) if child.name == "Annotation" => self.xml.skip()?,
                child => return Ok(child),
            }
        }
    }

    /// Reads the next child of `parent`, which must have one.
    #[inline]
    pub(super) fn operand<T>(
        &mut self,
        parent: Element,
        read: impl FnOnce(&mut Self, Element<'a>) -> Result<T>,
    ) -> Result<T> {
        let child = self.child()?.ok_or_else(|| lacks(parent, "another operand"))?;
        read(self, child)
    }

    /// Reads all the remaining children, which closes the current element.
    pub(super) fn operands<T>(&mut self, read: impl Fn(&mut Self, Element<'a>) -> Result<T>) -> Result<Box<[T]>> {
        let mut operands = smallvec::SmallVec::<[T; 8]>::new();
        while let Some(child) = self.child()? {
            operands.push(read(self, child)?);
        }
        Ok(operands.into_boxed_slice())
    }

    #[inline]
    pub(super) fn end(&mut self, element: Element) -> Result<()> {
        self.child()?.map_or(Ok(()), |extra| Err(unexpected(extra, &format!("</{}>", element.name))))
    }
}

#[cold]
pub(super) fn unexpected(element: Element, expected: &str) -> ElementError {
    ElementError::Invalid(element.offset, format!("expected {expected}, found <{}>", excerpt(element.name)))
}

#[cold]
pub(super) fn lacks(element: Element, what: &str) -> ElementError {
    ElementError::Invalid(element.offset, format!("<{}> needs {what}", element.name))
}
