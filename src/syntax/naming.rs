//! What to call a name when people read it.

use hashbrown::HashMap;
use rustc_hash::FxHashSet;

use super::labels::Labels;
use crate::ontology::{Name, Terms};

/// Names in full, or by their labels and the ends of their IRIs.
#[derive(Clone)]
pub struct Naming<'a> {
    terms: &'a Terms,
    /// `None` for full names.
    labels: Option<&'a Labels>,
    ambiguous: FxHashSet<Name>,
}

impl<'a> Naming<'a> {
    /// Every name as it was told.
    pub fn full(terms: &'a Terms) -> Naming<'a> {
        Naming { terms, labels: None, ambiguous: FxHashSet::default() }
    }

    /// A name's label, or else the end of its IRI.
    pub fn short(terms: &'a Terms, labels: &'a Labels) -> Naming<'a> {
        Naming { labels: Some(labels), ..Naming::full(terms) }
    }

    /// Keeps apart those of `names` that would look alike.
    pub fn distinguishing(mut self, names: impl IntoIterator<Item = Name>) -> Naming<'a> {
        let mut owners = HashMap::new();
        for name in names {
            let owner = *owners.entry(self.text(name)).or_insert(name);
            if owner != name {
                self.ambiguous.extend([owner, name]);
            }
        }
        self
    }

    pub fn terms(&self) -> &'a Terms {
        self.terms
    }

    /// Whether [`Self::text`] is short, and stands for this name alone.
    pub fn is_short(&self, name: Name) -> bool {
        self.labels.is_some() && !self.ambiguous.contains(&name)
    }

    pub fn label(&self, name: Name) -> Option<&'a str> {
        self.labels?.get(name)
    }

    /// The name without quotes or brackets, which another may share.
    pub fn text(&self, name: Name) -> &'a str {
        let iri = &self.terms[name];
        match self.labels {
            None => iri,
            Some(_) if name == Name::THING => "owl:Thing",
            Some(_) if name == Name::NOTHING => "owl:Nothing",
            Some(labels) => labels.get(name).unwrap_or_else(|| local_name(iri)),
        }
    }

    /// The name for a line of a list: its text, with the IRI if that is needed to tell it from another.
    pub fn caption(&self, name: Name) -> String {
        let printable = self.text(name).replace(char::is_control, " ");
        if self.ambiguous.contains(&name) {
            format!("{printable} <{}>", self.terms[name].replace(char::is_control, " "))
        } else {
            printable
        }
    }
}

/// What follows the last `#` or `/` of an IRI, or the last `:` of a URN. The whole IRI if that is nothing.
pub fn local_name(iri: &str) -> &str {
    let cut = iri.rfind('#').or_else(|| iri.rfind('/')).or_else(|| iri.rfind(':').filter(|_| iri.starts_with("urn:")));
    cut.map(|cut| &iri[cut + 1..]).filter(|local| !local.is_empty()).unwrap_or(iri)
}
