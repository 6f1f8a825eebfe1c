//! The store of names, concepts and data ranges. Equal terms have equal ids, and an id never changes its meaning.
//!
//! A *layer* adds terms to a shared store without touching it. An ask reads its expressions into a layer that is then
//! dropped; a tell reads into one that is merged once the whole message has proved sound.

use std::hash::{BuildHasher, Hash};
use std::ops::Index;
use std::sync::Arc;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::checkpoint::{checkpoint, grown};
use super::expression::{Concept, ConceptId, DataRange, Literal, RangeId};
use super::names::Name;
use super::names::{RESERVED, Strings};

/// Names, concepts and data ranges by id.
#[derive(Clone)]
pub struct Terms {
    /// The store below this layer. It holds all the ids that are smaller than the three `first_` ones.
    base: Option<Arc<Terms>>,
    first_name: u32,
    first_concept: u32,
    first_range: u32,
    names: Strings,
    /// For each of this layer's names, its concept if it has one, else zero. It spares classes a second hash lookup.
    classes: Vec<u32>,
    concepts: Pool<Concept>,
    ranges: Pool<DataRange>,
}

impl Default for Terms {
    fn default() -> Terms {
        let mut terms = Terms::above(None);
        for text in RESERVED {
            terms.name(text);
        }
        terms.concepts.items.extend([Concept::Class(Name::THING), Concept::Class(Name::NOTHING)]);
        terms.classes[Name::NOTHING.index()] = ConceptId::BOTTOM.0;
        terms.range(DataRange::Datatype(Name::LITERAL));
        terms
    }
}

impl Terms {
    fn above(base: Option<Arc<Terms>>) -> Terms {
        let count = |of: fn(&Terms) -> usize| base.as_deref().map_or(0, of) as u32;
        Terms {
            first_name: count(Terms::name_count),
            first_concept: count(Terms::concept_count),
            first_range: count(Terms::range_count),
            base,
            names: Strings::default(),
            classes: Vec::new(),
            concepts: Pool::default(),
            ranges: Pool::default(),
        }
    }

    /// An empty layer, in which every id of `base` keeps its meaning.
    pub fn layer(base: Arc<Terms>) -> Terms {
        Terms::above(Some(base))
    }

    /// Adds the terms of a layer over `base` to `base` itself, with their ids. A shared `base` is copied first.
    pub fn merge_into(mut self, base: &mut Arc<Terms>) {
        debug_assert!(self.base.as_ref().is_some_and(|own| Arc::ptr_eq(own, base)));
        self.base = None;
        if self.names.len() + self.concepts.items.len() + self.ranges.items.len() == 0 {
            return;
        }
        let base = Arc::make_mut(base);
        for number in 0..self.names.len() {
            base.name(self.names.get(number));
        }
        for range in self.ranges.items {
            base.range(range);
        }
        for concept in self.concepts.items {
            base.concept(concept);
        }
    }

    /// About the memory that it takes, with the stores below it.
    pub fn bytes(&self) -> usize {
        self.base.as_deref().map_or(0, Terms::bytes) + self.names.bytes() + self.concepts.bytes() + self.ranges.bytes()
    }

    pub fn name_count(&self) -> usize {
        self.first_name as usize + self.names.len()
    }

    pub fn concept_count(&self) -> usize {
        self.first_concept as usize + self.concepts.items.len()
    }

    pub fn range_count(&self) -> usize {
        self.first_range as usize + self.ranges.items.len()
    }

    #[inline]
    pub fn name(&mut self, text: &str) -> Name {
        // A prefix lets a few bytes stand for a long name, again and again.
        if text.len() > 512 {
            checkpoint(self.names.bytes());
        }
        if let Some(name) = self.base.as_ref().and_then(|base| base.find_name(text)) {
            return name;
        }
        let number = self.names.intern(text);
        self.classes.resize(self.names.len(), 0);
        Name(self.first_name + number)
    }

    pub fn find_name(&self, text: &str) -> Option<Name> {
        let own = || self.names.find(text).map(|number| Name(self.first_name + number));
        self.base.as_ref().and_then(|base| base.find_name(text)).or_else(own)
    }

    /// A name that this store does not hold yet.
    pub fn fresh_name(&mut self) -> Name {
        let mut text = format!("urn:digd:fresh:{}", self.name_count());
        while self.find_name(&text).is_some() {
            text.push('+');
        }
        self.name(&text)
    }

    /// The literal with this lexical form. `"text@tag"^^rdf:PlainLiteral` becomes the string that it stands for.
    pub fn literal(&mut self, text: &str, datatype: Name) -> Literal {
        match text.rsplit_once('@').filter(|_| datatype == Name::PLAIN_LITERAL) {
            Some((text, language)) => self.plain_literal(text, language),
            None => Literal { text: self.name(text), datatype, language: None },
        }
    }

    /// A string with a language tag, or an `xsd:string` if the tag is empty.
    pub fn plain_literal(&mut self, text: &str, language: &str) -> Literal {
        let language = (!language.is_empty()).then(|| self.name(language));
        let datatype = if language.is_some() { Name::PLAIN_LITERAL } else { Name::STRING };
        Literal { text: self.name(text), datatype, language }
    }

    #[inline]
    pub fn class(&mut self, name: Name) -> ConceptId {
        if let Some(id) = self.find_class(name) {
            return id;
        }
        let Some(own) = name.0.checked_sub(self.first_name) else {
            return ConceptId(self.first_concept + self.concepts.intern(Concept::Class(name), 0));
        };
        let id = ConceptId(self.concept_count() as u32);
        self.concepts.items.push(Concept::Class(name));
        self.classes[own as usize] = id.0;
        id
    }

    #[inline]
    pub fn find_class(&self, name: Name) -> Option<ConceptId> {
        match name.0.checked_sub(self.first_name) {
            Some(own) => Some(ConceptId(self.classes[own as usize])).filter(|id| id.0 != 0 || name == Name::THING),
            None => self.base.as_ref()?.find_class(name).or_else(|| self.own_concept(&Concept::Class(name))),
        }
    }

    /// Interns a concept. Operands that form a set are sorted; nothing else is simplified.
    #[inline]
    pub fn concept(&mut self, mut concept: Concept) -> ConceptId {
        let boxed = match &mut concept {
            Concept::Class(name) => return self.class(*name),
            Concept::And(set) | Concept::Or(set) => sort(set),
            Concept::OneOf(set) => sort(set),
            _ => 0,
        };
        let known = self.base.as_ref().and_then(|base| base.find_concept(&concept));
        known.unwrap_or_else(|| ConceptId(self.first_concept + self.concepts.intern(concept, boxed)))
    }

    fn find_concept(&self, concept: &Concept) -> Option<ConceptId> {
        self.base.as_ref().and_then(|base| base.find_concept(concept)).or_else(|| self.own_concept(concept))
    }

    fn own_concept(&self, concept: &Concept) -> Option<ConceptId> {
        self.concepts.find(concept).map(|number| ConceptId(self.first_concept + number))
    }

    /// Interns a data range. Operands that form a set are sorted; nothing else is simplified.
    pub fn range(&mut self, mut range: DataRange) -> RangeId {
        let boxed = match &mut range {
            DataRange::And(set) | DataRange::Or(set) => sort(set),
            DataRange::OneOf(set) => sort(set),
            DataRange::Restriction(_, set) => sort(set),
            DataRange::Datatype(_) | DataRange::Not(_) => 0,
        };
        let known = self.base.as_ref().and_then(|base| base.find_range(&range));
        known.unwrap_or_else(|| RangeId(self.first_range + self.ranges.intern(range, boxed)))
    }

    fn find_range(&self, range: &DataRange) -> Option<RangeId> {
        let own = || self.ranges.find(range).map(|number| RangeId(self.first_range + number));
        self.base.as_ref().and_then(|base| base.find_range(range)).or_else(own)
    }

    /// The layer that holds an id, given where each layer's ids of that kind start, and the id's place in it.
    #[inline]
    fn holder(&self, id: u32, first: impl Fn(&Terms) -> u32) -> (&Terms, usize) {
        let mut layer = self;
        while let Some(base) = layer.base.as_deref().filter(|_| id < first(layer)) {
            layer = base;
        }
        (layer, (id - first(layer)) as usize)
    }
}

/// Sorts operands, and gives about the bytes that their box takes.
#[inline]
fn sort<T: Ord>(set: &mut [T]) -> usize {
    set.sort_unstable();
    size_of_val(set) + 24
}

impl Index<Name> for Terms {
    type Output = str;

    #[inline]
    fn index(&self, name: Name) -> &str {
        let (layer, place) = self.holder(name.0, |layer| layer.first_name);
        layer.names.get(place)
    }
}

impl Index<ConceptId> for Terms {
    type Output = Concept;

    #[inline]
    fn index(&self, id: ConceptId) -> &Concept {
        let (layer, place) = self.holder(id.0, |layer| layer.first_concept);
        &layer.concepts.items[place]
    }
}

impl Index<RangeId> for Terms {
    type Output = DataRange;

    fn index(&self, id: RangeId) -> &DataRange {
        let (layer, place) = self.holder(id.0, |layer| layer.first_range);
        &layer.ranges.items[place]
    }
}

/// Values numbered from zero, and a table of those that were interned.
#[derive(Clone)]
struct Pool<T> {
    items: Vec<T>,
    /// The bytes of the items' boxes.
    boxed: usize,
    table: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl<T> Default for Pool<T> {
    fn default() -> Self {
        Pool { items: Vec::new(), boxed: 0, table: HashTable::new(), hasher: DefaultHashBuilder::default() }
    }
}

impl<T: Hash + Eq> Pool<T> {
    fn find(&self, item: &T) -> Option<u32> {
        self.table.find(self.hasher.hash_one(item), |&number| self.items[number as usize] == *item).copied()
    }

    #[inline]
    fn bytes(&self) -> usize {
        self.items.len() * (size_of::<T>() + 8) + self.boxed
    }

    fn intern(&mut self, item: T, boxed: usize) -> u32 {
        let before = self.bytes();
        let Pool { items, table, hasher, .. } = self;
        let same = |&number: &u32| items[number as usize] == item;
        let entry = table.entry(hasher.hash_one(&item), same, |&number| hasher.hash_one(&items[number as usize]));
        let number = *entry.or_insert(items.len() as u32).get();
        if number as usize == items.len() {
            items.push(item);
            self.boxed += boxed;
            grown(before, self.bytes());
        }
        number
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn merging_a_layer_keeps_its_ids() {
        let mut base = Terms::default();
        let old = base.name("old");
        let mut base = Arc::new(base);
        let mut layer = Terms::layer(base.clone());
        let new = layer.name("new");
        let classes = [layer.class(new), layer.class(old)];
        let both = layer.concept(Concept::And(classes.into()));
        assert_eq!(base.find_name("new"), None);

        layer.merge_into(&mut base);
        assert_eq!(&base[new], "new");
        assert_eq!([base.find_class(new), base.find_class(old)], classes.map(Some));
        assert_eq!(Terms::layer(base).concept(Concept::And([classes[1], classes[0]].into())), both);
    }
}
