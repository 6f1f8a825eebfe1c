//! What an element inherits from those around it: namespaces, `xml:base` and `xml:lang`.

use std::borrow::Cow;

use hashbrown::HashMap;

use crate::syntax::iri;

/// The namespace that the prefix `xml` always has.
const XML_NAMESPACE: &str = "http://www.w3.org/XML/1998/namespace";

/// The bindings of the open elements, each with the depth of the element that made it.
#[derive(Default)]
pub struct Scope<'a> {
    namespaces: HashMap<&'a str, Vec<Cow<'a, str>>>,
    bases: Vec<String>,
    languages: Vec<Cow<'a, str>>,
    made: Vec<(usize, Binding<'a>)>,
}

enum Binding<'a> {
    Prefix(&'a str),
    Base,
    Language,
}

impl<'a> Scope<'a> {
    /// Notes an attribute whose name starts with `xml`.
    pub fn bind(&mut self, depth: usize, attribute: &'a str, value: Cow<'a, str>) -> Result<(), String> {
        let mut length = value.len();
        let binding = match attribute.split_once(':').unwrap_or((attribute, "")) {
            ("xmlns", prefix) => {
                self.namespaces.entry(prefix).or_default().push(value);
                Binding::Prefix(prefix)
            }
            ("xml", "base") => {
                self.push_base(&value);
                length = self.base().len();
                Binding::Base
            }
            ("xml", "lang") => {
                self.languages.push(value);
                Binding::Language
            }
            _ => return Ok(()),
        };
        self.made.push((depth, binding));
        if length > iri::MAX_NAMESPACE { Err(iri::long_namespace()) } else { Ok(()) }
    }

    pub fn push_base(&mut self, base: &str) {
        self.bases.push(iri::resolve(self.base(), base, &mut String::new()).to_owned());
    }

    /// Drops the bindings of elements that lie deeper than `depth`.
    #[inline]
    pub fn leave(&mut self, depth: usize) {
        while let Some((_, binding)) = self.made.pop_if(|made| made.0 > depth) {
            match binding {
                Binding::Prefix(prefix) => drop(self.namespaces.get_mut(prefix).and_then(Vec::pop)),
                Binding::Base => drop(self.bases.pop()),
                Binding::Language => drop(self.languages.pop()),
            }
        }
    }

    pub fn namespace(&self, prefix: &str) -> Option<&str> {
        match self.namespaces.get(prefix).and_then(|bound| bound.last()) {
            Some(namespace) => Some(&**namespace).filter(|namespace| !namespace.is_empty()),
            None => (prefix == "xml").then_some(XML_NAMESPACE),
        }
    }

    pub fn base(&self) -> &str {
        self.bases.last().map_or("", |base| base)
    }

    pub fn language(&self) -> &str {
        self.languages.last().map_or("", |language| language)
    }
}
