//! Axioms in OWL/XML.

use super::parser::{ElementError, Parser, Result, Store, lacks, unexpected};
use crate::ontology::{Axiom, ConceptId, DataRole, Entity, Individual, Literal, Name, RangeId, Role};
use crate::syntax::structural::{self, Operands, SubRole};
use crate::syntax::xml::Element;

impl<S: Store> Parser<'_, '_, S> {
    /// An axiom, or `None` for one about annotations, which has no logical meaning.
    pub fn axiom(&mut self, element: Element) -> Result<Option<Axiom>> {
        let mut children = Children { parser: self, parent: element, opened: None, is_closed: false };
        if let Some(axiom) = structural::axiom(element.name, &mut children)? {
            if !children.is_closed {
                self.end(element)?;
            }
            return Ok(Some(axiom));
        }
        match element.name {
            "AnnotationAssertion"
            | "SubAnnotationPropertyOf"
            | "AnnotationPropertyDomain"
            | "AnnotationPropertyRange" => {
                self.xml.skip()?;
                Ok(None)
            }
            "DLSafeRule" => Err(ElementError::Unsupported("SWRL rule")),
            "DescriptionGraphRule" | "DescriptionGraph" => Err(ElementError::Unsupported("description graph")),
            _ => Err(unexpected(element, "an axiom")),
        }
    }
}

/// The children of an axiom's element.
struct Children<'c, 'p, 'a, S> {
    parser: &'c mut Parser<'p, 'a, S>,
    parent: Element<'c>,
    /// A child that has been opened and not yet read.
    opened: Option<Element<'a>>,
    /// Whether the end of `parent` has been read.
    is_closed: bool,
}

impl<'p, 'a, S: Store> Children<'_, 'p, 'a, S> {
    #[inline]
    fn next<T>(&mut self, read: impl FnOnce(&mut Parser<'p, 'a, S>, Element<'a>) -> Result<T>) -> Result<T> {
        match self.opened.take() {
            Some(child) => read(self.parser, child),
            None => self.parser.operand(self.parent, read),
        }
    }

    /// Opens the next child, or closes the parent.
    fn open(&mut self) -> Result<Option<Element<'a>>> {
        self.opened = self.parser.child()?;
        self.is_closed = self.opened.is_none();
        Ok(self.opened)
    }
}

impl<S: Store> Operands for Children<'_, '_, '_, S> {
    type Error = ElementError;

    #[inline]
    fn entity(&mut self) -> Result<Entity> {
        self.next(Parser::entity)
    }

    #[inline]
    fn concept(&mut self) -> Result<ConceptId> {
        self.next(Parser::concept)
    }

    #[inline]
    fn role(&mut self) -> Result<Role> {
        self.next(Parser::role)
    }

    #[inline]
    fn data_role(&mut self) -> Result<DataRole> {
        self.next(Parser::data_role)
    }

    #[inline]
    fn range(&mut self) -> Result<RangeId> {
        self.next(Parser::range)
    }

    #[inline]
    fn individual(&mut self) -> Result<Individual> {
        self.next(Parser::individual)
    }

    #[inline]
    fn literal(&mut self) -> Result<Literal> {
        self.next(Parser::literal)
    }

    fn class(&mut self) -> Result<ConceptId> {
        self.next(|parser, child| parser.named(child, "Class")).map(|name| self.parser.store.terms().class(name))
    }

    fn sub_role(&mut self) -> Result<SubRole> {
        self.next(|parser, child| match child.name {
            "ObjectPropertyChain" => match parser.operands(Parser::role)? {
                chain if chain.is_empty() => Err(lacks(child, "two or more properties")),
                chain => Ok(SubRole::Chain(chain)),
            },
            _ => parser.role(child).map(SubRole::Single),
        })
    }

    fn datatype(&mut self) -> Result<Name> {
        self.next(|parser, child| parser.named(child, "Datatype"))
    }

    fn key(&mut self) -> Result<(Vec<Role>, Vec<DataRole>)> {
        let (mut roles, mut data_roles) = (Vec::new(), Vec::new());
        while let Some(child) = self.open()? {
            match child.name {
                "DataProperty" => data_roles.push(self.data_role()?),
                _ => roles.push(self.role()?),
            }
        }
        Ok((roles, data_roles))
    }

    fn rest<T>(&mut self, item: fn(&mut Self) -> Result<T>) -> Result<Box<[T]>> {
        let mut items = Vec::new();
        while self.open()?.is_some() {
            items.push(item(self)?);
        }
        Ok(items.into())
    }
}
