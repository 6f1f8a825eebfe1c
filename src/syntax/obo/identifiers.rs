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
    /// The identifier that a shorthand such as `part_of` stands for.
    shorthands: HashMap<&'a str, &'a str>,
    /// By IRI, so that all the identifiers of one relation are used alike.
    relations: HashMap<String, Relation>,
    /// The same by the identifier of each `[Typedef]`, which spares most clauses the making of an IRI.
    by_id: HashMap<&'a str, Relation>,
    /// The last IRI.
    iri: String,
}

/// What a `[Typedef]` says about how its relation is used.
#[derive(Clone, Copy, Default)]
pub struct Relation {
    pub is_annotation: bool,
    /// Whether it links a class to the individual that has its target's IRI.
    pub is_class_level: bool,
    pub is_transitive: bool,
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
        let spaces = spaces.collect::<Result<_, _>>()?;
        let mut identifiers = Identifiers {
            own,
            spaces,
            shorthands: HashMap::new(),
            relations: HashMap::new(),
            by_id: HashMap::new(),
            iri: String::new(),
        };
        let typedefs = typedefs(text)?;
        for (id, stanza) in typedefs.iter().filter(|typedef| !typedef.0.contains(':')) {
            let references = stanza.all("xref").filter_map(|clause| clause.words().next());
            let known = identifiers.shorthands.get(id).copied();
            let best = known.into_iter().chain(references).min_by_key(|reference| identifiers.precedence(reference));
            identifiers.shorthands.extend(best.map(|best| (*id, best)));
        }
        for (id, stanza) in &typedefs {
            let iri = identifiers.relation_iri(id).to_owned();
            let relation = identifiers.relations.entry(iri).or_default();
            relation.is_annotation |= stanza.holds("is_metadata_tag")?;
            relation.is_class_level |= stanza.holds("is_class_level")?;
            relation.is_transitive |= stanza.holds("is_transitive").unwrap_or(false);
        }
        for (id, _) in typedefs {
            let relation = identifiers.relation(id).unwrap_or_default();
            identifiers.by_id.insert(id, relation);
        }
        Ok(identifiers)
    }

    /// Of the `xref`s of a shorthand, the one with the least number is what it stands for.
    fn precedence(&self, reference: &str) -> u8 {
        match reference.split_once(':') {
            Some(("BFO" | "RO", _)) => 0,
            Some((prefix, _)) if self.spaces.contains_key(prefix) => 1,
            _ => 2,
        }
    }

    /// What the file says of a relation, if it has a `[Typedef]` for it.
    pub fn relation(&mut self, id: &str) -> Option<Relation> {
        if let Some(&relation) = self.by_id.get(id) {
            return Some(relation);
        }
        self.relation_iri(id);
        self.relations.get(&self.iri).copied()
    }

    pub fn relation_iri(&mut self, id: &str) -> &str {
        let id = self.shorthands.get(id).copied().unwrap_or(id);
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
                None => [PURL, prefix, if local.as_bytes().contains(&b'_') { "_#" } else { "_" }, local],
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

/// Every `[Typedef]`, with its identifier. They mostly come last, and a search for them is far quicker than a pass over
/// the lines.
fn typedefs(text: &str) -> Result<Vec<(&str, Stanza<'_>)>, SyntaxError> {
    let mut typedefs = Vec::new();
    for offset in memchr::memmem::find_iter(text.as_bytes(), "[Typedef]") {
        if !matches!(text[..offset].trim_end_matches([' ', '\t']).chars().next_back(), None | Some('\n' | '\r')) {
            continue;
        }
        let (mut stanzas, mut stanza) = (Stanzas::new(text, offset), Stanza::default());
        stanzas.read(&mut stanza)?;
        stanzas.read(&mut stanza)?;
        let id = stanza.all("id").find_map(|clause| clause.words().next());
        typedefs.extend(id.map(|id| (id, stanza)));
    }
    Ok(typedefs)
}
