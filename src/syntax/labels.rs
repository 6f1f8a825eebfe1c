//! One `rdfs:label` for each name that has any.

use rustc_hash::FxHashMap;

use crate::ontology::Name;

/// Labels in one buffer. Of several for one name, an English one wins, then one without a language, then the first.
#[derive(Clone, Default)]
pub struct Labels {
    text: String,
    entries: FxHashMap<Name, Entry>,
}

#[derive(Clone, Copy)]
struct Entry {
    start: usize,
    length: u32,
    rank: u8,
}

impl Labels {
    pub fn add(&mut self, subject: Name, label: &str, language: &str) {
        let is_english = language.split('-').next().is_some_and(|main| main.eq_ignore_ascii_case("en"));
        let rank = if is_english { 2 } else { u8::from(language.is_empty()) };
        let label = label.trim();
        let Ok(length @ 1..) = u32::try_from(label.len()) else { return };
        if self.entries.get(&subject).is_none_or(|known| known.rank < rank) {
            self.entries.insert(subject, Entry { start: self.text.len(), length, rank });
            self.text.push_str(label);
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = (Name, &str)> {
        self.entries.keys().filter_map(|&subject| Some((subject, self.get(subject)?)))
    }

    pub fn get(&self, subject: Name) -> Option<&str> {
        self.entries.get(&subject).map(|entry| &self.text[entry.start..][..entry.length as usize])
    }
}
