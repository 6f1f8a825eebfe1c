//! Interned strings: IRIs, DIG names, lexical forms and language tags.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::checkpoint::grown;

/// An interned string. One name may stand for a class, a role and an individual at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Name(pub(super) u32);

impl Name {
    pub const THING: Name = Name(0);
    pub const NOTHING: Name = Name(1);
    pub const TOP_ROLE: Name = Name(2);
    pub const BOTTOM_ROLE: Name = Name(3);
    pub const TOP_DATA_ROLE: Name = Name(4);
    pub const BOTTOM_DATA_ROLE: Name = Name(5);
    pub const LITERAL: Name = Name(6);
    pub const STRING: Name = Name(7);
    pub const INTEGER: Name = Name(8);
    pub const PLAIN_LITERAL: Name = Name(9);

    /// The position among all names, for tables indexed by name.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn from_index(index: usize) -> Name {
        Name(index as u32)
    }
}

/// The text of the constants of [`Name`], in order.
pub(super) const RESERVED: [&str; 10] = [
    "http://www.w3.org/2002/07/owl#Thing",
    "http://www.w3.org/2002/07/owl#Nothing",
    "http://www.w3.org/2002/07/owl#topObjectProperty",
    "http://www.w3.org/2002/07/owl#bottomObjectProperty",
    "http://www.w3.org/2002/07/owl#topDataProperty",
    "http://www.w3.org/2002/07/owl#bottomDataProperty",
    "http://www.w3.org/2000/01/rdf-schema#Literal",
    "http://www.w3.org/2001/XMLSchema#string",
    "http://www.w3.org/2001/XMLSchema#integer",
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#PlainLiteral",
];

/// Distinct strings in one buffer, numbered from zero. The hasher is seeded, since clients choose the strings.
#[derive(Clone, Default)]
pub(super) struct Strings {
    text: String,
    ends: Vec<usize>,
    /// The number and hash of each string; keeping the hash spares growth from reading the text again.
    table: HashTable<(u32, u32)>,
    hasher: DefaultHashBuilder,
}

/// The table reads both ends of a hash.
fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Strings {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// About the memory that it takes.
    #[inline]
    pub fn bytes(&self) -> usize {
        self.text.len() + 28 * self.ends.len()
    }

    #[inline]
    pub fn get(&self, number: usize) -> &str {
        &self.text[span(&self.ends, number)]
    }

    #[inline]
    pub fn find(&self, text: &str) -> Option<u32> {
        self.find_hashed(text, self.hasher.hash_one(text) as u32)
    }

    #[inline]
    fn find_hashed(&self, text: &str, hash: u32) -> Option<u32> {
        let same = |&(number, stored): &(u32, u32)| {
            stored == hash && self.text.as_bytes()[span(&self.ends, number as usize)] == *text.as_bytes()
        };
        self.table.find(spread(hash), same).map(|entry| entry.0)
    }

    #[inline]
    pub fn intern(&mut self, text: &str) -> u32 {
        let hash = self.hasher.hash_one(text) as u32;
        self.find_hashed(text, hash).unwrap_or_else(|| {
            let (number, before) = (self.ends.len() as u32, self.bytes());
            self.text.push_str(text);
            self.ends.push(self.text.len());
            self.table.insert_unique(spread(hash), (number, hash), |entry| spread(entry.1));
            grown(before, self.bytes());
            number
        })
    }
}

#[inline]
fn span(ends: &[usize], number: usize) -> std::ops::Range<usize> {
    number.checked_sub(1).map_or(0, |before| ends[before])..ends[number]
}
