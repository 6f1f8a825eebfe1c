//! How clients name a KB.

use std::fmt;

/// How many shards a proxy sorts KBs into. `deploy/haproxy.cfg` has the same number and the same hash.
const SHARDS: u32 = 1000;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Key {
    /// The default KB of the path `/kb/NAME`, or of every other path if the name is empty.
    Default(String),
    Uri(String),
}

impl Key {
    /// The KB that always exists.
    pub const SHARED: Key = Key::Default(String::new());

    /// A URI with 128 random bits. It shows the shard of the path that asks for it, so that a proxy can find the KB.
    pub(super) fn random(path_name: &str) -> Option<Key> {
        let mut random = [0; 16];
        getrandom::fill(&mut random).ok()?;
        let random = u128::from_ne_bytes(random);
        Some(Key::Uri(match crc32fast::hash(path_name.as_bytes()) % SHARDS {
            0 => format!("urn:digd:kb:{random:032x}"),
            shard => format!("urn:digd:kb:{shard}:{random:032x}"),
        }))
    }

    /// The name or the URI.
    pub fn text(&self) -> &str {
        let (Key::Default(text) | Key::Uri(text)) = self;
        text
    }

    /// What the store and the console call it.
    pub fn id(&self) -> String {
        match self {
            Key::Default(name) => format!("name:{name}"),
            Key::Uri(uri) => format!("uri:{uri}"),
        }
    }

    pub fn from_id(id: &str) -> Option<Key> {
        match id.split_once(':')? {
            ("name", name) => Some(Key::Default(name.to_owned())),
            ("uri", uri) => Some(Key::Uri(uri.to_owned())),
            _ => None,
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Key::Default(name) if name.is_empty() => out.write_str("the default KB"),
            // The precision bounds a message that a client can have repeated for each of its asks.
            Key::Default(name) => write!(out, "the default KB of /kb/{name:.500}"),
            Key::Uri(uri) => write!(out, "the KB {uri:.500}"),
        }
    }
}
