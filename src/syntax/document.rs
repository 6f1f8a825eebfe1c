//! What every reader fills: the axioms of a file and of its imports, and the notes that only people need.

use std::sync::Arc;

use hashbrown::HashMap;

use super::labels::Labels;
use crate::ontology::{Axiom, Entity, Individual, Name, Ontology, Terms};

/// One or more files, read into one store of terms. A reader adds to the file that was begun last.
#[derive(Default)]
pub struct Document {
    pub terms: Terms,
    axioms: Vec<Axiom>,
    pub notes: Notes,
    /// Entities whose kind is known from elsewhere, as those of a premise are when its conclusion is read.
    pub context: Vec<Entity>,
    /// Whether to spare the work of keeping labels, which output for programs never shows.
    pub skip_labels: bool,
    /// The anonymous individuals of the current file, by node id.
    anonymous: HashMap<Box<str>, Individual>,
}

/// All that a [`Document`] holds beside its logic.
#[derive(Clone, Default)]
pub struct Notes {
    pub files: Vec<File>,
    /// The line of each axiom, or zero where the syntax has none.
    pub lines: Vec<u32>,
    pub labels: Labels,
    /// Each prefix, without its colon, and its IRI. The first use of a prefix stands.
    pub prefixes: Vec<(String, String)>,
    pub left_out: Vec<LeftOut>,
    /// Each run of axioms from one file: the number of its first axiom, and that of the file.
    runs: Vec<(usize, usize)>,
}

/// The header of one file.
#[derive(Clone, Debug, Default)]
pub struct File {
    /// The path, as messages show it.
    pub name: String,
    pub iri: Option<String>,
    pub version_iri: Option<String>,
    /// Each imported IRI, with its line.
    pub imports: Vec<(String, u32)>,
    /// The IRIs of XML Schemas that it may take datatypes from. Unlike imports, they need not exist.
    pub schemas: Vec<String>,
}

/// A line of one of [`Notes::files`]. The line is zero where it is not known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub file: usize,
    pub line: u32,
}

/// Something that may carry meaning and has no [`Axiom`], such as a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LeftOut {
    /// A short noun phrase in the singular, by which these are counted: "SWRL rule".
    pub kind: &'static str,
    pub text: String,
    pub place: Place,
}

impl Document {
    /// An empty document in which every id of `base` keeps its meaning.
    pub fn over(base: Arc<Terms>, context: Vec<Entity>) -> Document {
        Document { terms: Terms::layer(base), context, ..Document::default() }
    }

    /// Starts the next file. Node ids of earlier files mean nothing in it.
    pub fn begin_file(&mut self, name: &str) {
        self.notes.files.push(File { name: name.to_owned(), ..File::default() });
        self.resume_file(self.notes.files.len() - 1);
    }

    /// Makes an earlier file the current one again, for a reader that had to wait for the file's imports.
    pub fn resume_file(&mut self, file: usize) {
        self.anonymous.clear();
        self.notes.runs.push((self.axioms.len(), file));
    }

    fn current_file(&self) -> usize {
        self.notes.runs.last().map_or(0, |run| run.1)
    }

    /// The header of the current file, which is a nameless one if none was begun.
    pub fn file(&mut self) -> &mut File {
        if self.notes.files.is_empty() {
            self.notes.files.push(File::default());
        }
        let current = self.current_file();
        &mut self.notes.files[current]
    }

    pub fn axioms(&self) -> &[Axiom] {
        &self.axioms
    }

    #[inline]
    pub fn push(&mut self, axiom: Axiom, line: u32) {
        self.axioms.push(axiom);
        self.notes.lines.push(line);
    }

    /// Notes an `rdfs:label`. The language is empty if there is none.
    #[inline]
    pub fn label(&mut self, subject: Name, text: &str, language: &str) {
        if !self.skip_labels {
            self.notes.labels.add(subject, text, language);
        }
    }

    /// Notes a prefix, given without its colon, for the writers to use.
    pub fn prefix(&mut self, prefix: &str, iri: &str) {
        const ENOUGH: usize = 256;
        let prefixes = &mut self.notes.prefixes;
        if prefixes.len() < ENOUGH && prefixes.iter().all(|known| known.0 != prefix) {
            prefixes.push((prefix.to_owned(), iri.to_owned()));
        }
    }

    pub fn leave_out(&mut self, kind: &'static str, text: String, line: u32) {
        let place = Place { file: self.current_file(), line };
        self.notes.left_out.push(LeftOut { kind, text, place });
    }

    /// The anonymous individual with this node id, given without `_:`. It is none of another file's.
    pub fn anonymous(&mut self, id: &str) -> Individual {
        if let Some(&known) = self.anonymous.get(id) {
            return known;
        }
        // XML allows node ids that the other syntaxes cannot write.
        let mut text = format!("_:{}", id.replace(|letter: char| !letter.is_alphanumeric() && letter != '-', "_"));
        while self.terms.find_name(&text).is_some() {
            text = format!("{text}_{}", self.terms.name_count());
        }
        let individual = Individual::anonymous(self.terms.name(&text));
        self.anonymous.insert(id.into(), individual);
        individual
    }

    pub fn finish(self) -> (Ontology, Notes) {
        (Ontology { terms: Arc::new(self.terms), axioms: self.axioms }, self.notes)
    }
}

impl Notes {
    /// Where the axiom with this number was told.
    pub fn place(&self, axiom: usize) -> Place {
        let file = self.runs[..self.runs.partition_point(|run| run.0 <= axiom)].last().map_or(0, |run| run.1);
        Place { file, line: self.lines.get(axiom).copied().unwrap_or(0) }
    }

    /// A place as `file:line`, or as much of that as is known.
    pub fn describe(&self, place: Place) -> String {
        match (self.files.get(place.file).map_or("", |file| &file.name), place.line) {
            (name, 0) => name.to_owned(),
            ("", line) => format!("line {line}"),
            (name, line) => format!("{name}:{line}"),
        }
    }
}
