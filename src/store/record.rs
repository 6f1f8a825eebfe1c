//! Writes the record of one edit: a line for each string and term, which later lines name by its number.
//!
//! ```text
//! "urn:zoo#Cat"
//! "urn:zoo#eats"
//! "urn:zoo#Mouse"
//! ObjectSomeValuesFrom 1 2
//! +SubClassOf 0 3
//! ```
//!
//! Keywords and the order of operands are those of functional syntax. Nothing nests and nothing is spelt twice, so a
//! record is no larger than its terms, and any string and any depth comes back exactly.

use std::io::Write;

use rustc_hash::FxHashMap;

use crate::ontology::{Axiom, Concept, DataRange, Name, Part, Terms, deeper};
use crate::syntax::functional::keywords;

/// What is kept about a KB beside its axioms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Note<'a> {
    Name(&'a str),
    /// A prefix that its clients declared, and its IRI.
    Prefix(&'a str, &'a str),
    /// A key and its value.
    Setting(&'a str, &'a str),
    Warning(&'a str),
    /// That it was loaded from files.
    Loaded,
    /// A prefix of those files, and its IRI.
    FilePrefix(&'a str, &'a str),
    /// A name, a label that those files give it, and the language of that, which may be empty.
    FileLabel(&'a str, &'a str, &'a str),
    /// A name, and the label that an edit gives it.
    Label(&'a str, &'a str),
}

impl<'a> Note<'a> {
    /// Its keyword and its operands.
    pub fn parts(self) -> (&'static str, impl Iterator<Item = &'a str>) {
        let (keyword, operands, count) = match self {
            Note::Name(name) => ("!Name", [name, "", ""], 1),
            Note::Prefix(prefix, iri) => ("!Prefix", [prefix, iri, ""], 2),
            Note::Setting(key, value) => ("!Setting", [key, value, ""], 2),
            Note::Warning(warning) => ("!Warning", [warning, "", ""], 1),
            Note::Loaded => ("!Loaded", ["", "", ""], 0),
            Note::FilePrefix(prefix, iri) => ("!FilePrefix", [prefix, iri, ""], 2),
            Note::FileLabel(name, label, language) => ("!FileLabel", [name, label, language], 3),
            Note::Label(name, label) => ("!Label", [name, label, ""], 2),
        };
        (keyword, operands.into_iter().take(count))
    }
}

/// A finished record. It ends with an empty line.
pub struct Text(pub(super) Vec<u8>);

impl Text {
    /// A short text that tells it from other records.
    pub fn digest(&self) -> String {
        format!("{} {}", self.0.len(), crc32fast::hash(&self.0))
    }
}

/// The number of a line that defines a string or a term, counting only such lines, from zero.
type Line = usize;

pub struct Record<'a> {
    terms: &'a Terms,
    text: Vec<u8>,
    defined: Line,
    names: FxHashMap<Name, Line>,
    compounds: FxHashMap<Part, Line>,
}

impl<'a> Record<'a> {
    /// An empty record, for axioms that are made of `terms`.
    pub fn new(terms: &'a Terms) -> Record<'a> {
        Record { terms, text: Vec::new(), defined: 0, names: FxHashMap::default(), compounds: FxHashMap::default() }
    }

    pub fn of_notes(notes: &[Note]) -> Text {
        let terms = Terms::default();
        let mut record = Record::new(&terms);
        notes.iter().for_each(|&note| record.note(note));
        record.finish()
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    pub fn tell(&mut self, axiom: &Axiom) {
        self.axiom(b'+', axiom);
    }

    pub fn retract(&mut self, axiom: &Axiom) {
        self.axiom(b'-', axiom);
    }

    pub fn note(&mut self, note: Note) {
        let (keyword, strings) = note.parts();
        let line = |text: &str| match self.terms.find_name(text) {
            Some(name) => self.name(name),
            None => self.string(text),
        };
        let operands: Vec<Line> = strings.map(line).collect();
        self.line(keyword, &operands);
    }

    pub fn finish(mut self) -> Text {
        self.text.push(b'\n');
        Text(self.text)
    }

    fn axiom(&mut self, sign: u8, axiom: &Axiom) {
        let (keyword, parts) = keywords::of_axiom(axiom);
        let operands = match axiom {
            Axiom::Declaration(entity) => {
                let name = self.name(entity.name());
                vec![self.term(keywords::of_entity(*entity), &[name])]
            }
            Axiom::SubChainOf(chain, sup) => {
                vec![self.term_of("ObjectPropertyChain", &parts[..chain.len()]), self.part(Part::Role(*sup))]
            }
            Axiom::HasKey(_, key) => {
                let (roles, data_roles) = parts[1..].split_at(key.0.len());
                vec![self.part(parts[0]), self.term_of("List", roles), self.term_of("List", data_roles)]
            }
            _ => self.parts(&parts),
        };
        self.text.push(sign);
        self.line(keyword, &operands);
    }

    fn parts(&mut self, parts: &[Part]) -> Vec<Line> {
        parts.iter().map(|&part| self.part(part)).collect()
    }

    fn part(&mut self, part: Part) -> Line {
        let terms = self.terms;
        match part {
            Part::Class(name) | Part::Datatype(name) => self.name(name),
            Part::DataRole(role) => self.name(role.0),
            Part::Role(role) if role.is_inverse() => {
                self.once(part, |record| record.term_of("ObjectInverseOf", &[Part::Role(role.inverse())]))
            }
            Part::Role(role) => self.name(role.name()),
            Part::Individual(one) if one.is_anonymous() => self.once(part, |record| {
                let id = record.name(one.name());
                record.term("AnonymousIndividual", &[id])
            }),
            Part::Individual(one) => self.name(one.name()),
            Part::Literal(literal) => self.once(part, |record| {
                let names = [literal.text, literal.datatype].into_iter().chain(literal.language);
                let operands: Vec<Line> = names.map(|name| record.name(name)).collect();
                record.term("Literal", &operands)
            }),
            Part::Concept(id) => match terms[id] {
                Concept::Class(name) => self.name(name),
                ref concept => self.once(part, |record| record.concept(concept)),
            },
            Part::Range(id) => match terms[id] {
                DataRange::Datatype(name) => self.name(name),
                ref range => self.once(part, |record| record.range(range)),
            },
        }
    }

    fn concept(&mut self, concept: &Concept) -> Line {
        let (keyword, count, parts) = keywords::of_concept(concept);
        let count = count.map(|count| self.string(&count.to_string()));
        let operands: Vec<Line> = count.into_iter().chain(self.parts(&parts)).collect();
        self.term(keyword, &operands)
    }

    fn range(&mut self, range: &DataRange) -> Line {
        let (keyword, parts) = keywords::of_range(range);
        let DataRange::Restriction(datatype, facets) = range else { return self.term_of(keyword, &parts) };
        let mut operands = vec![self.name(*datatype)];
        for &(facet, value) in facets {
            operands.extend([self.string(facet.iri()), self.part(Part::Literal(value))]);
        }
        self.term(keyword, &operands)
    }

    fn once(&mut self, part: Part, define: impl FnOnce(&mut Self) -> Line) -> Line {
        if let Some(&line) = self.compounds.get(&part) {
            return line;
        }
        let line = deeper(|| define(self));
        self.compounds.insert(part, line);
        line
    }

    fn name(&mut self, name: Name) -> Line {
        let line = *self.names.entry(name).or_insert(self.defined);
        if line == self.defined { self.string(&self.terms[name]) } else { line }
    }

    fn string(&mut self, text: &str) -> Line {
        // Writing to a vector cannot fail.
        _ = serde_json::to_writer(&mut self.text, text);
        self.text.push(b'\n');
        self.defined += 1;
        self.defined - 1
    }

    fn term_of(&mut self, keyword: &str, parts: &[Part]) -> Line {
        let operands = self.parts(parts);
        self.term(keyword, &operands)
    }

    fn term(&mut self, keyword: &str, operands: &[Line]) -> Line {
        self.line(keyword, operands);
        self.defined += 1;
        self.defined - 1
    }

    fn line(&mut self, keyword: &str, operands: &[Line]) {
        self.text.extend_from_slice(keyword.as_bytes());
        operands.iter().for_each(|operand| _ = write!(self.text, " {operand}"));
        self.text.push(b'\n');
    }
}

/// About the bytes that a record leaves outdated.
///
/// A retraction is outdated at once, with a tell of its size, and a note may outdate an earlier one.
pub(super) fn garbage_of(record: &[u8]) -> usize {
    let (mut tells, mut others) = (0, 0);
    for end in memchr::memchr_iter(b'\n', record) {
        match record.get(end + 1) {
            Some(b'+') => tells += 1,
            Some(b'-' | b'!') => others += 1,
            _ => {}
        }
    }
    2 * record.len() / (tells + others).max(1) * others
}

/// The same for a journal. Its first record outdates nothing.
pub(super) fn garbage_in(journal: &[u8]) -> usize {
    let empty_lines = memchr::memchr_iter(b'\n', journal).filter(|&end| end == 0 || journal[end - 1] == b'\n');
    let ends: Vec<usize> = empty_lines.collect();
    ends.windows(2).map(|ends| garbage_of(&journal[ends[0] + 1..=ends[1]])).sum()
}
