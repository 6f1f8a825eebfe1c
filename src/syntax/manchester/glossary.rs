//! The names of an ontology as people type them: by label, by the end of the IRI, prefixed, or in full.

use strsim::osa_distance;

use super::words::{Kind, Kinds, is_plain_name};
use crate::ontology::{Entity, Lists, Name, Terms};
use crate::syntax::document::Notes;
use crate::syntax::iri::standard_prefix;
use crate::syntax::naming::{Naming, local_name};
use crate::syntax::prefixes::write_quoted;

/// An index from what people call an entity to the entity.
pub struct Glossary {
    prefixes: Vec<(String, String)>,
    /// Every way to write a name, interned.
    texts: Terms,
    /// What each of `texts` may stand for.
    entries: Lists<Entry>,
}

#[derive(Clone, Copy)]
struct Entry {
    entity: Entity,
    standing: Standing,
    /// Whether it is worth suggesting, which a full IRI is not.
    is_short: bool,
}

/// Why a text stands for an entity. Where it stands for several, only those with the first reason count.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    /// Output calls it this.
    Shown,
    /// It is the end of its IRI, or its label for programs.
    Usual,
    /// It is a label in another language.
    Translated,
}

const BUILT_IN: [Entity; 7] = [
    Entity::Class(Name::THING),
    Entity::Class(Name::NOTHING),
    Entity::Role(Name::TOP_ROLE),
    Entity::Role(Name::BOTTOM_ROLE),
    Entity::DataRole(Name::TOP_DATA_ROLE),
    Entity::DataRole(Name::BOTTOM_DATA_ROLE),
    Entity::Datatype(Name::LITERAL),
];

impl Glossary {
    pub fn new(terms: &Terms, notes: &Notes, entities: &[Entity]) -> Glossary {
        let naming = Naming::short(terms, &notes.labels);
        let (mut texts, mut pairs) = (Terms::default(), Vec::with_capacity(3 * entities.len()));
        for &entity in entities.iter().chain(&BUILT_IN) {
            let (iri, shown) = (&terms[entity.name()], naming.text(entity.name()));
            let mut add =
                |text, standing, is_short| pairs.push((texts.name(text).index(), Entry { entity, standing, is_short }));
            add(iri, Standing::Shown, false);
            add(shown, Standing::Shown, true);
            if local_name(iri) != shown {
                add(local_name(iri), Standing::Usual, true);
            }
            for (label, _) in notes.labels.all(entity.name()).filter(|label| label.0 != shown) {
                let is_neutral = notes.labels.neutral(entity.name()) == Some(label);
                add(label, if is_neutral { Standing::Usual } else { Standing::Translated }, false);
            }
        }
        let entries = Lists::grouped(texts.name_count(), pairs.iter().copied());
        Glossary { prefixes: notes.prefixes.clone(), texts, entries }
    }

    /// The IRI of a prefixed name, if its prefix is known.
    pub(super) fn expand(&self, text: &str) -> Option<String> {
        let (prefix, local) = text.split_once(':')?;
        let declared = || self.prefixes.iter().find(|known| known.0 == prefix).map(|known| known.1.as_str());
        Some(format!("{}{local}", standard_prefix(prefix).or_else(declared)?))
    }

    fn entries(&self, text: &str) -> &[Entry] {
        let expanded = || self.texts.find_name(&self.expand(text)?);
        // An OBO identifier such as GO:0008150 ends its IRI as GO_0008150.
        let obo = || self.texts.find_name(&text.replacen(':', "_", 1));
        self.texts.find_name(text).or_else(expanded).or_else(obo).map_or(&[], |found| &self.entries[found.index()])
    }

    pub(super) fn kinds(&self, text: &str) -> Kinds {
        self.entries(text).iter().fold(Kinds::default(), |kinds, entry| kinds.with(Kind::of(entry.entity)))
    }

    /// The entity of this kind that a text stands for, or what to tell the person who typed it.
    pub(super) fn find(&self, text: &str, kind: Kind, terms: &Terms) -> Result<Name, String> {
        let all = self.entries(text);
        let of_kind = || all.iter().filter(|entry| Kind::of(entry.entity) == kind);
        let best = of_kind().map(|entry| entry.standing).min();
        let mut names: Vec<Name> =
            of_kind().filter(|entry| Some(entry.standing) == best).map(|entry| entry.entity.name()).collect();
        names.dedup();
        match (&names[..], all.first()) {
            (&[name], _) => Ok(name),
            ([], Some(other)) => {
                Err(format!("expected {}, but `{text}` is {}", kind.noun(), Kind::of(other.entity).noun()))
            }
            ([], None) => {
                Err(format!("the ontology has no {} `{text}`{}", kind.bare_noun(), self.suggestion(text, kind)))
            }
            _ => {
                let iris: Vec<String> = names.iter().take(5).map(|&name| format!("<{}>", &terms[name])).collect();
                Err(format!("`{text}` is ambiguous; write one of {}", iris.join(", ")))
            }
        }
    }

    /// "; did you mean …?" with the nearest names of this kind, or nothing if none is near.
    fn suggestion(&self, text: &str, kind: Kind) -> String {
        const LONGEST: usize = 200;
        let typed: Vec<char> = local_name(text).to_lowercase().chars().take(LONGEST).collect();
        let (lower, allowed) = (String::from_iter(&typed), typed.len().div_ceil(4).min(4));
        let is_candidate = |entry: &Entry| entry.is_short && Kind::of(entry.entity) == kind;
        let candidates = (0..self.entries.len()).filter(|&index| self.entries[index].iter().any(is_candidate));
        let near = candidates.filter_map(|index| {
            let known = &self.texts[Name::from_index(index)];
            let other = known.to_lowercase();
            let is_comparable = other.chars().count().abs_diff(typed.len()) <= allowed;
            let distance = is_comparable.then(|| osa_distance(&lower, &other)).filter(|&distance| distance <= allowed);
            let holds = || (typed.len() >= 3 && other.contains(&lower)).then_some(allowed + 1);
            Some((distance.or_else(holds)?, known.len(), known))
        });
        let mut near: Vec<_> = near.collect();
        near.sort_unstable();
        let best = near.iter().take(3).filter(|found| found.0 == near[0].0).map(|found| typeable(found.2));
        match best.collect::<Vec<_>>().join(" or ") {
            list if list.is_empty() => list,
            list => format!("; did you mean {list}?"),
        }
    }
}

fn typeable(text: &str) -> String {
    if is_plain_name(text) {
        return format!("`{text}`");
    }
    let mut quoted = String::new();
    write_quoted(&mut quoted, text, '\'');
    quoted
}
