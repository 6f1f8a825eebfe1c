//! The `rdfs:label`s of each name that has any, in all their languages.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::ontology::Name;

/// A store of labels, which is cheap to clone, and the languages of the person who reads them.
#[derive(Clone, Default)]
pub struct Labels {
    store: Arc<Store>,
    /// Language tags, the best liked first.
    preferred: Vec<String>,
}

#[derive(Clone, Default)]
struct Store {
    /// Each label followed by its language tag.
    text: String,
    entries: Vec<Entry>,
    /// The last entry of each name.
    last: FxHashMap<Name, u32>,
    is_multilingual: bool,
}

#[derive(Clone, Copy)]
struct Entry {
    start: usize,
    length: u32,
    tag_length: u8,
    /// The entry of the same name before this one.
    before: Option<u32>,
}

/// No name keeps labels in more languages, apart from English, so that looking one up stays cheap.
const MOST_LANGUAGES: usize = 500;

/// How well a label suits a reader. The least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// In the reader's language with this position, and whether the region differs.
    Preferred(usize, bool),
    English,
    Untagged,
    Foreign,
}

impl Labels {
    /// The language is empty if there is none. Of several labels in one language, the first stands.
    pub fn add(&mut self, subject: Name, label: &str, language: &str) {
        let label = label.trim();
        let (Ok(length @ 1..), Ok(tag_length)) = (u32::try_from(label.len()), u8::try_from(language.len())) else {
            return;
        };
        let is_last_resort = rank(language, &[]) == Rank::Foreign;
        let is_covered = |(count, (_, known)): (usize, (&str, &str))| match count < MOST_LANGUAGES {
            true => known.eq_ignore_ascii_case(language),
            false => is_last_resort || count > 2 * MOST_LANGUAGES,
        };
        if self.all(subject).enumerate().any(is_covered) {
            return;
        }
        let store = Arc::make_mut(&mut self.store);
        let before = store.last.insert(subject, store.entries.len() as u32);
        store.entries.push(Entry { start: store.text.len(), length, tag_length, before });
        store.text.extend([label, language]);
        store.is_multilingual |= is_last_resort || before.is_some();
    }

    /// The same labels for a reader of these languages, such as `pt-BR` or `de`, the best liked first.
    pub fn preferring(&self, languages: &[String]) -> Labels {
        Labels { store: self.store.clone(), preferred: languages.to_vec() }
    }

    /// The label in the reader's language, else in English, else without a language, else the first.
    pub fn get(&self, subject: Name) -> Option<&str> {
        self.best(subject, &self.preferred).map(|best| best.1)
    }

    /// Each name that has a label, with the one that [`Self::get`] gives.
    pub fn iter(&self) -> impl Iterator<Item = (Name, &str)> {
        self.store.last.keys().filter_map(|&subject| Some((subject, self.get(subject)?)))
    }

    /// As [`Self::get`], but never one in a language that the reader may not know.
    pub fn familiar(&self, subject: Name) -> Option<&str> {
        self.best(subject, &self.preferred).filter(|best| best.0 < Rank::Foreign).map(|best| best.1)
    }

    /// As [`Self::get`] for a reader without a language.
    pub fn neutral(&self, subject: Name) -> Option<&str> {
        self.best(subject, &[]).map(|best| best.1)
    }

    /// Whether a reader's languages can make a difference.
    pub fn is_multilingual(&self) -> bool {
        self.store.is_multilingual
    }

    /// Each label of a name with its language, the last first.
    pub fn all(&self, subject: Name) -> impl Iterator<Item = (&str, &str)> {
        let Store { text, entries, last, .. } = &*self.store;
        let entry = move |number: u32| entries[number as usize];
        std::iter::successors(last.get(&subject).copied().map(entry), move |later| later.before.map(entry)).map(
            |entry| {
                let (label, rest) = text[entry.start..].split_at(entry.length as usize);
                (label, &rest[..usize::from(entry.tag_length)])
            },
        )
    }

    fn best(&self, subject: Name, preferred: &[String]) -> Option<(Rank, &str)> {
        let ranked = self.all(subject).map(|(label, language)| (rank(language, preferred), label));
        ranked.reduce(|later, earlier| if earlier.0 <= later.0 { earlier } else { later })
    }
}

fn rank(language: &str, preferred: &[String]) -> Rank {
    let is_same = |other: &str| primary(language).eq_ignore_ascii_case(primary(other));
    match preferred.iter().position(|wanted| is_same(wanted)) {
        _ if language.is_empty() => Rank::Untagged,
        Some(position) => Rank::Preferred(position, !preferred[position].eq_ignore_ascii_case(language)),
        None if is_same("en") => Rank::English,
        None => Rank::Foreign,
    }
}

/// A language tag without its script and region.
fn primary(tag: &str) -> &str {
    tag.split(['-', '_']).next().unwrap_or(tag)
}
