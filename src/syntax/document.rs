//! What every reader fills: the axioms of a file and of its imports, and the notes that only people need.

use std::sync::Arc;

use hashbrown::{HashMap, HashSet};

use super::labels::Labels;
use crate::ontology::{Axiom, Entity, Individual, Name, Ontology, Terms};

/// One or more files, read into one store of terms. A reader adds to the file that was begun last.
#[derive(Default)]
pub struct Document {
    pub terms: Terms,
    axioms: Vec<Axiom>,
    /// The name that stands for parts of axioms that are left out, once there is one.
    pub(super) gap: Option<Name>,
    pub notes: Notes,
    /// Entities whose kind is known from elsewhere, as those of a premise are when its conclusion is read.
    pub context: Vec<Entity>,
    /// Whether to spare the work of keeping labels, which output for programs never shows.
    pub skip_labels: bool,
    /// Whether a node id means the individual that it already means in the terms, as it does in the edits of one KB.
    pub shares_node_ids: bool,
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
    /// All that is not reasoned with, whole axioms and parts of them. If there is any, a result may be incomplete.
    pub left_out: Vec<LeftOut>,
    /// What is outside OWL 2 DL and calls for a warning, though nothing was lost.
    pub repairs: Vec<Departure>,
    /// What else calls for a warning.
    pub remarks: Vec<Departure>,
    /// What a reader found beyond OWL 2 DL and the axioms do not show. It calls for no warning.
    pub extensions: Vec<Departure>,
    /// The names of two kinds that `repairs` tells of already.
    pub split_names: HashSet<Name>,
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub file: usize,
    pub line: u32,
}

/// Something that may carry meaning and is not reasoned with, such as a rule or a part of an axiom.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LeftOut {
    /// A short noun phrase in the singular, by which these are counted: "SWRL rule".
    pub kind: &'static str,
    pub text: String,
    pub place: Place,
    pub leave: Leave,
}

/// What it takes to reason without something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leave {
    /// The user has to allow it.
    Needed,
    /// It is a slip that Protégé reads past too, so only a strict reading refuses it.
    Implied,
    /// The user has allowed it, or it is no breach of OWL 2 DL.
    Given,
}

/// Something that is outside OWL 2 DL, or not as it should be, and has been given a meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Departure {
    /// What it is and what was made of it, as a phrase in the singular by which these are counted.
    pub kind: &'static str,
    pub text: String,
    pub place: Place,
}

/// How far a [`Document`] had been filled.
#[derive(Clone, Copy)]
pub struct Mark {
    axioms: usize,
    left_out: usize,
    repairs: usize,
    extensions: usize,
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

    /// The present end of the axioms and of the notes about them.
    pub fn mark(&self) -> Mark {
        let Notes { left_out, repairs, extensions, .. } = &self.notes;
        Mark {
            axioms: self.axioms.len(),
            left_out: left_out.len(),
            repairs: repairs.len(),
            extensions: extensions.len(),
        }
    }

    /// Takes back what was read since a mark.
    pub fn rewind(&mut self, mark: Mark) {
        self.axioms.truncate(mark.axioms);
        self.notes.lines.truncate(mark.axioms);
        self.notes.left_out.truncate(mark.left_out);
        self.notes.repairs.truncate(mark.repairs);
        self.notes.extensions.truncate(mark.extensions);
    }

    /// Places all that was read since a mark on one line.
    pub fn move_to_line(&mut self, mark: Mark, line: u32) {
        let Notes { lines, left_out, repairs, extensions, .. } = &mut self.notes;
        lines[mark.axioms..].fill(line);
        left_out[mark.left_out..].iter_mut().for_each(|one| one.place.line = line);
        repairs[mark.repairs..]
            .iter_mut()
            .chain(&mut extensions[mark.extensions..])
            .for_each(|one| one.place.line = line);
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

    /// A line of the current file.
    pub fn place(&self, line: u32) -> Place {
        Place { file: self.current_file(), line }
    }

    /// The anonymous individual with this node id, given without `_:`. It is none of another file's.
    pub fn anonymous(&mut self, id: &str) -> Individual {
        if let Some(&known) = self.anonymous.get(id) {
            return known;
        }
        // XML allows node ids that the other syntaxes cannot write.
        let mut text = format!("_:{}", id.replace(|letter: char| !letter.is_alphanumeric() && letter != '-', "_"));
        while !self.shares_node_ids && self.terms.find_name(&text).is_some() {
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

    /// Notes the place of an axiom that is added after all the others.
    pub fn place_next(&mut self, place: Place) {
        self.runs.push((self.lines.len(), place.file));
        self.lines.push(place.line);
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
