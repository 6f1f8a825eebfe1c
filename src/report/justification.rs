//! A justification for people and for programs.

use serde_json::{Value, json};

use super::entities::writer_for;
use crate::ontology::{Axiom, Terms};
use crate::syntax::{Notes, Place, functional};

/// One told axiom of a justification.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The axiom in Manchester syntax, with labels and short names.
    pub manchester: String,
    /// The axiom in functional syntax, with full IRIs but for the prefixes `owl`, `rdf`, `rdfs` and `xsd`.
    pub functional: String,
    /// The name of the file that told it, or nothing if an edit did.
    pub file: String,
    /// Its line in that file, where that is known.
    pub line: Option<u32>,
}

/// Told axioms, each with its place among the files of `notes` if it has one.
pub fn steps(terms: &Terms, notes: &Notes, told: &[(&Axiom, Option<Place>)]) -> Vec<Step> {
    let manchester = writer_for(terms, &notes.labels, told.iter().map(|&(axiom, _)| axiom));
    let functional = functional::Writer::new(terms, &[]);
    let step = |&(axiom, place): &(&Axiom, Option<Place>)| Step {
        manchester: manchester.axiom(axiom),
        functional: functional.line(axiom),
        file: place.and_then(|place| notes.files.get(place.file)).map_or_else(String::new, |file| file.name.clone()),
        line: place.map(|place| place.line).filter(|&line| line != 0),
    };
    told.iter().map(step).collect()
}

impl Step {
    pub(crate) fn json(&self) -> Value {
        json!({ "manchester": self.manchester, "functional": self.functional, "file": self.file, "line": self.line })
    }
}
