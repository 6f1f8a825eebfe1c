//! How long the contexts of JSON-LD can make an IRI. oxjsonld cannot be stopped, so its memory is bounded beforehand.

use std::collections::{HashMap, HashSet};

/// The strings in some contexts.
#[derive(Clone, Default)]
pub struct TermLengths {
    /// For each term, and for `@vocab` and `@base`, the bytes of all that defines it.
    definitions: HashMap<String, usize>,
    /// The terms that a definition may be expanded by.
    used: HashSet<String>,
    longest_string: usize,
}

impl TermLengths {
    /// Notes a key of a context, which may be a compact IRI.
    pub fn add_key(&mut self, key: &str) {
        self.longest_string = self.longest_string.max(key.len());
        self.used.extend(key.split_once(':').map(|(prefix, _)| prefix.to_owned()));
    }

    /// Notes a string in the definition of a term.
    pub fn add_value(&mut self, term: &str, value: &str) {
        self.add_key(value);
        self.used.insert(value.to_owned());
        *self.definitions.entry(term.to_owned()).or_default() += value.len();
    }

    pub fn absorb(&mut self, other: &TermLengths) {
        other
            .definitions
            .iter()
            .for_each(|(term, length)| *self.definitions.entry(term.clone()).or_default() += length);
        self.used.extend(other.used.iter().cloned());
        self.longest_string = self.longest_string.max(other.longest_string);
    }

    /// The most that applying each context once can add to a name: one definition, and all that others build on.
    pub fn longest_expansion(&self) -> usize {
        let built_on = self.definitions.iter().filter(|&(term, _)| term.starts_with('@') || self.used.contains(term));
        self.longest_string + built_on.map(|(_, length)| length).sum::<usize>()
    }
}
