//! Small XML documents held whole: case files, the messages made from them, and replies.

use std::fmt;

use crate::syntax::xml::{Escaped, Node, Reader};
use crate::syntax::{Limits, Lines, SyntaxError};

/// Trees are walked by recursion, and no case or answer needs more.
const MAX_DEPTH: usize = 200;

/// An element. Text is kept only where there are no children.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    pub prefix: String,
    pub name: String,
    /// By qualified name, namespace declarations included.
    pub attributes: Vec<(String, String)>,
    pub children: Vec<Tree>,
    pub text: String,
    pub line: u32,
}

impl Tree {
    pub fn new(name: &str, children: Vec<Tree>) -> Tree {
        Tree { name: name.to_owned(), children, ..Tree::default() }
    }

    pub fn parse(text: &str) -> Result<Tree, SyntaxError> {
        let mut xml = Reader::new(text, &Limits::default());
        let mut lines = Lines::new(text);
        let root = xml.root()?;
        let tree = Tree::read(root.prefix, root.name, &mut xml, &mut lines)?;
        xml.finish()?;
        Ok(tree)
    }

    /// Reads the element that `xml` has just opened.
    fn read(prefix: &str, name: &str, xml: &mut Reader, lines: &mut Lines) -> Result<Tree, SyntaxError> {
        if xml.depth() > MAX_DEPTH {
            return Err(xml.error(format!("elements nest more than {MAX_DEPTH} deep")));
        }
        let mut tree = Tree {
            prefix: prefix.to_owned(),
            attributes: xml.attributes().iter().map(|one| (one.qualified.into(), one.value.to_string())).collect(),
            line: lines.line_at(xml.offset()),
            ..Tree::new(name, Vec::new())
        };
        loop {
            match xml.next()? {
                Node::Element(child) => tree.children.push(Tree::read(child.prefix, child.name, xml, lines)?),
                Node::Text(piece) => tree.text += &piece,
                Node::End => break,
            }
        }
        if !tree.children.is_empty() {
            tree.text.clear();
        }
        Ok(tree)
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// The same element with this attribute, unless it has one of that name already.
    pub fn with(mut self, name: &str, value: &str) -> Tree {
        if self.attribute(name).is_none() {
            self.attributes.push((name.to_owned(), value.to_owned()));
        }
        self
    }

    pub fn child(&self, name: &str) -> Option<&Tree> {
        self.children.iter().find(|child| child.name == name)
    }

    /// This element and all below it.
    pub fn elements(&self) -> Vec<&Tree> {
        [self].into_iter().chain(self.children.iter().flat_map(Tree::elements)).collect()
    }

    /// Changes every element, children before their parents.
    pub fn rewrite(&mut self, change: &impl Fn(&mut Tree)) {
        self.children.iter_mut().for_each(|child| child.rewrite(change));
        change(self);
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Tree { prefix, name, .. } = self;
        let colon = if prefix.is_empty() { "" } else { ":" };
        write!(out, "<{prefix}{colon}{name}")?;
        self.attributes.iter().try_for_each(|(key, value)| write!(out, " {key}=\"{}\"", Escaped(value)))?;
        if self.children.is_empty() && self.text.is_empty() {
            return out.write_str("/>");
        }
        write!(out, ">{}", Escaped(&self.text))?;
        self.children.iter().try_for_each(|child| child.fmt(out))?;
        write!(out, "</{prefix}{colon}{name}>")
    }
}
