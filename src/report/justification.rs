//! A justification for people and for programs.

use serde_json::{Value, json};

use super::entities::writer_for;
use crate::ontology::Ontology;
use crate::syntax::{Notes, functional};

/// One told axiom of a justification.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The axiom in Manchester syntax, with labels and short names.
    pub manchester: String,
    /// The axiom in functional syntax, with full IRIs but for the prefixes `owl`, `rdf`, `rdfs` and `xsd`.
    pub functional: String,
    /// The name of the file that told it.
    pub file: String,
    /// Its line in that file, where that is known.
    pub line: Option<u32>,
}

/// The axioms with these numbers, in this order.
pub fn steps(ontology: &Ontology, notes: &Notes, numbers: &[usize]) -> Vec<Step> {
    let manchester = writer_for(&ontology.terms, &notes.labels, numbers.iter().map(|&number| &ontology.axioms[number]));
    let functional = functional::Writer::new(&ontology.terms, &[]);
    let step = |&number: &usize| {
        let (axiom, place) = (&ontology.axioms[number], notes.place(number));
        Step {
            manchester: manchester.axiom(axiom),
            functional: functional.line(axiom),
            file: notes.files.get(place.file).map_or_else(String::new, |file| file.name.clone()),
            line: Some(place.line).filter(|&line| line != 0),
        }
    };
    numbers.iter().map(step).collect()
}

impl Step {
    pub(crate) fn json(&self) -> Value {
        json!({ "manchester": self.manchester, "functional": self.functional, "file": self.file, "line": self.line })
    }
}
