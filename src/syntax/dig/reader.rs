//! Reads the children of a tell or an ask: a stack machine over the XML, so that nesting costs no recursion.

use super::constructor::{Constructor, required, value};
use super::fault::{Flaw, ReadError};
use super::operand::{Operand, join_exact_counts};
use crate::ontology::{ConceptId, DataRole, Individual, Name, Role, Terms};
use crate::syntax::error::excerpt;
use crate::syntax::xml::{Node, Reader};

/// The buffers that one message's expressions are read with.
#[derive(Default)]
pub struct Expressions<'a> {
    operands: Vec<Operand>,
    open: Vec<Open<'a>>,
    features: Vec<Name>,
}

/// A constructor whose end tag is still to come.
struct Open<'a> {
    element: &'a str,
    constructor: Constructor,
    /// Where its children start among the operands.
    first: usize,
}

impl<'a> Expressions<'a> {
    /// Reads the children of the current element, which has `room` for so many, and closes it.
    ///
    /// A `ratom` stands for an attribute if `is_attribute` says so of its name. After a [`ReadError::Flaw`], elements
    /// may still be open.
    pub fn children(
        &mut self,
        xml: &mut Reader<'a>,
        room: usize,
        terms: &mut Terms,
        is_attribute: &mut impl FnMut(Name) -> bool,
    ) -> Result<&[Operand], ReadError> {
        self.operands.clear();
        self.open.clear();
        self.features.clear();
        loop {
            match xml.next_visible()? {
                Node::Element(element) => match self.atom(element.name, xml, terms, is_attribute)? {
                    Some(atom) => self.operands.push(atom),
                    None => {
                        let constructor = Constructor::of(element.name, xml, terms)?;
                        self.open.push(Open { element: element.name, constructor, first: self.operands.len() });
                    }
                },
                Node::Text(text) => return Err(stray(&text).into()),
                Node::End => {
                    let Some(Open { element, constructor, first }) = self.open.pop() else { break };
                    self.fit(first, constructor.room(), terms);
                    let built = constructor.apply(element, &self.operands[first..], terms)?;
                    self.operands.truncate(first);
                    self.operands.push(built);
                }
            }
        }
        self.fit(0, room, terms);
        Ok(&self.operands)
    }

    /// The names that the last call of [`Self::children`] met as `feature`.
    pub(super) fn features(&self) -> &[Name] {
        &self.features
    }

    #[inline]
    fn fit(&mut self, first: usize, room: usize, terms: &mut Terms) {
        if self.operands.len() - first > room {
            let mut children = self.operands.split_off(first);
            join_exact_counts(&mut children, room, terms);
            self.operands.append(&mut children);
        }
    }

    /// Reads and closes the element just opened, if it is of a kind that has no children.
    #[inline]
    fn atom(
        &mut self,
        element: &str,
        xml: &mut Reader<'a>,
        terms: &mut Terms,
        is_attribute: &mut impl FnMut(Name) -> bool,
    ) -> Result<Option<Operand>, ReadError> {
        let atom = match element {
            "catom" => {
                let name = name(element, xml, terms)?;
                Operand::Concept(terms.class(name))
            }
            "top" => Operand::Concept(ConceptId::TOP),
            "bottom" => Operand::Concept(ConceptId::BOTTOM),
            "ratom" => match name(element, xml, terms)? {
                name if is_attribute(name) => Operand::Attribute(DataRole(name)),
                name => Operand::Role(Role::named(name)),
            },
            "feature" => {
                let name = name(element, xml, terms)?;
                self.features.push(name);
                Operand::Role(Role::named(name))
            }
            "attribute" => Operand::Attribute(DataRole(name(element, xml, terms)?)),
            "individual" => Operand::Individual(Individual::named(name(element, xml, terms)?)),
            "ival" => return Ok(Some(Operand::Value(value(&text(element, xml)?, Name::INTEGER, terms)?))),
            "sval" => return Ok(Some(Operand::Value(value(&text(element, xml)?, Name::STRING, terms)?))),
            _ => return Ok(None),
        };
        close_empty(element, xml).map(|()| Some(atom))
    }
}

/// The `name` of the element just opened.
#[inline]
pub(super) fn name(element: &str, xml: &Reader, terms: &mut Terms) -> Result<Name, Flaw> {
    required(element, &["name"], xml).map(|text| terms.name(text))
}

#[inline]
pub(super) fn close_empty(element: &str, xml: &mut Reader) -> Result<(), ReadError> {
    match xml.next_visible()? {
        Node::End => Ok(()),
        _ => Err(Flaw::malformed(format!("<{element}> must be empty")).into()),
    }
}

fn text<'a>(element: &str, xml: &mut Reader<'a>) -> Result<std::borrow::Cow<'a, str>, ReadError> {
    let mut text = std::borrow::Cow::Borrowed("");
    loop {
        match xml.next()? {
            Node::Text(piece) => text += piece,
            Node::End => return Ok(text),
            Node::Element(_) => return Err(Flaw::malformed(format!("<{element}> must hold only text")).into()),
        }
    }
}

#[cold]
pub(super) fn stray(text: &str) -> Flaw {
    Flaw::malformed(format!("the text \"{}\" stands where an element belongs", excerpt(text.trim())))
}
