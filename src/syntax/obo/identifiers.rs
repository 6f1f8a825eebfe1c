//! From OBO identifiers to IRIs, and what a file says of its relations before any term can be read.

use hashbrown::HashMap;

use super::stanzas::{Stanza, Stanzas, unescape};
use crate::syntax::error::SyntaxError;
use crate::syntax::iri::standard_prefix;

pub const PURL: &str = "http://purl.obolibrary.org/obo/";

/// How the identifiers of one file turn into IRIs.
pub struct Identifiers<'a> {
    /// What an identifier without a prefix is appended to.
    own: String,
    spaces: HashMap<&'a str, &'a str>,
    relations: HashMap<&'a str, Relation<'a>>,
    /// The last IRI.
    iri: String,
}

/// What a `[Typedef]` says about how its relation is used.
#[derive(Clone, Copy, Default)]
pub struct Relation<'a> {
    /// The identifier that a shorthand such as `part_of` stands for.
    stands_for: Option<&'a str>,
    pub is_annotation: bool,
    /// Whether it links a class to the individual that has its target's IRI.
    pub is_class_level: bool,
}

impl<'a> Identifiers<'a> {
    pub fn new(text: &'a str, header: &Stanza<'a>) -> Result<Identifiers<'a>, SyntaxError> {
        let own = match header.all("ontology").find_map(|clause| clause.words().next()) {
            Some(iri) if is_iri(iri) => format!("{iri}#"),
            id => format!("{PURL}{}#", id.unwrap_or("TEMP")),
        };
        let spaces = header.all("idspace").map(|clause| {
            let mut words = clause.words();
            words.next().zip(words.next()).ok_or_else(|| clause.expected("a prefix and an IRI"))
        });
        Ok(Identifiers {
            own,
            spaces: spaces.collect::<Result<_, _>>()?,
            relations: relations(text)?,
            iri: String::new(),
        })
    }

    pub fn relation(&self, id: &str) -> Relation<'a> {
        self.relations.get(id).copied().unwrap_or_default()
    }

    /// Whether the file has a `[Typedef]` for this identifier.
    pub fn is_defined(&self, id: &str) -> bool {
        self.relations.contains_key(id)
    }

    pub fn relation_iri(&mut self, id: &str) -> &str {
        let id = self.relation(id).stands_for.unwrap_or(id);
        self.iri(id)
    }

    #[inline]
    pub fn iri(&mut self, id: &str) -> &str {
        let id = unescape(id);
        let pieces = match id.bytes().position(|byte| byte == b':').map(|colon| (&id[..colon], &id[colon + 1..])) {
            None => [&self.own, &*id, "", ""],
            Some((prefix, local)) => match self.spaces.get(prefix).copied().or_else(|| standard_prefix(prefix)) {
                Some(space) => [space, local, "", ""],
                None if is_iri(&id) => [&*id, "", "", ""],
                // The mark keeps `A_B:C` and `A:B_C` apart.
                None => [PURL, prefix, if local.as_bytes().contains(&b'_') { "#_" } else { "_" }, local],
            },
        };
        self.iri.clear();
        self.iri.extend(pieces);
        &self.iri
    }
}

#[inline]
pub fn is_iri(id: &str) -> bool {
    ["http:", "https:", "ftp:", "file:", "urn:"].iter().any(|scheme| id.starts_with(scheme))
}

/// Reads every `[Typedef]`. They mostly come last, and a search for them is far quicker than a pass over the lines.
fn relations(text: &str) -> Result<HashMap<&str, Relation<'_>>, SyntaxError> {
    let mut relations: HashMap<_, Relation> = HashMap::new();
    let mut stanza = Stanza::default();
    for offset in memchr::memmem::find_iter(text.as_bytes(), "[Typedef]") {
        if !matches!(text[..offset].trim_end_matches([' ', '\t']).chars().next_back(), None | Some('\n' | '\r')) {
            continue;
        }
        let mut stanzas = Stanzas::new(text, offset);
        stanzas.read(&mut stanza)?;
        stanzas.read(&mut stanza)?;
        let Some(id) = stanza.all("id").find_map(|clause| clause.words().next()) else { continue };
        let relation = relations.entry(id).or_default();
        relation.is_annotation |= stanza.holds("is_metadata_tag")?;
        relation.is_class_level |= stanza.holds("is_class_level")?;
        let references = || stanza.all("xref").filter_map(|clause| clause.words().next()).filter(|_| !id.contains(':'));
        let standard = references().find(|reference| reference.starts_with("BFO:") || reference.starts_with("RO:"));
        relation.stands_for = relation.stands_for.or(standard).or_else(|| references().next());
    }
    Ok(relations)
}
