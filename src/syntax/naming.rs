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

    /// A label that the reader knows, else a readable end of the IRI, else any label, else any end.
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

    pub fn is_for_people(&self) -> bool {
        self.labels.is_some()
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
            Some(labels) => labels.familiar(name).unwrap_or_else(|| {
                let local = local_name(iri);
                labels.get(name).filter(|_| !is_readable(local)).unwrap_or(local)
            }),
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

/// Whether the end of an IRI is made of words, and no mere identifier such as `GO_0008150`, `Q42` or a UUID.
fn is_readable(local: &str) -> bool {
    let numbers = || local.split(|letter: char| !letter.is_ascii_digit()).filter(|run| !run.is_empty());
    let (digits, letters) = (numbers().map(str::len).sum::<usize>(), local.matches(char::is_alphabetic).count());
    digits < 4 && numbers().count() < 3 && letters > 2 * digits && !local.contains([':', '/'])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(iri: &str, labelled: &[(&str, &str)], languages: &[&str]) -> String {
        let (mut terms, mut labels) = (Terms::default(), Labels::default());
        let name = terms.name(iri);
        labelled.iter().for_each(|(label, language)| labels.add(name, label, language));
        let languages: Vec<_> = languages.iter().map(|&language| language.to_owned()).collect();
        Naming::short(&terms, &labels.preferring(&languages)).text(name).to_owned()
    }

    #[test]
    fn the_readers_language_comes_first_and_a_foreign_one_last() {
        let all = [("autocarro", "pt-PT"), ("ônibus", "pt-BR"), ("plain", ""), ("bus", "en-GB"), ("coach", "en")];
        assert_eq!(shown("urn:x#Bus", &all, &["de", "PT-br"]), "ônibus");
        assert_eq!(shown("urn:x#Bus", &all, &["pt"]), "autocarro");
        assert_eq!(shown("urn:x#Bus", &all, &["de"]), "bus");
        assert_eq!(shown("urn:x#Bus", &all[..3], &["de"]), "plain");
        assert_eq!(shown("urn:x#Bus", &all[..2], &["de"]), "Bus");
        assert_eq!(shown("urn:x#E21_Person", &all[..2], &[]), "E21_Person");
        for opaque in ["urn:x#GO_0008150", "urn:x#Q42", "urn:x#R7hGk2LmQ9x", "http://e.org/bus/"] {
            assert_eq!(shown(opaque, &all[..2], &["de"]), "autocarro");
        }
        assert_eq!(shown("urn:x#Q42", &[], &["de"]), "Q42");
    }
}
