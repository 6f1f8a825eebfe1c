//! What is outside OWL 2 DL: refusing it with its place, or leaving it out and saying so.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::violation::{fault_kind, violation};
use crate::ontology::{Axiom, Entity, Name, Ontology};
use crate::reasoner::{Profile, Violation};
use crate::syntax::{Document, LeftOut, Naming, Notes};

/// Axioms or a question that are outside OWL 2 DL, in words.
#[derive(Debug, thiserror::Error)]
#[error("{text}")]
pub struct Refusal {
    pub text: String,
    /// Whether the fault lies in axioms of the files, which [`admit`] can leave out.
    pub is_told: bool,
}

/// The ontology of a document, or the error that shows what its readers could not take.
///
/// Without `ignore_unsupported` the other breaches of OWL 2 DL are left for the reasoner to find, as it looks anyway.
/// With it they are left out, and [`omissions`] gives the warning.
pub fn admit(document: Document, ignore_unsupported: bool) -> Result<(Arc<Ontology>, Notes), Refusal> {
    let (ontology, mut notes) = document.finish();
    let mut ontology = Arc::new(ontology);
    if ignore_unsupported {
        leave_out_unsupported(&mut ontology, &mut notes);
    } else if !notes.left_out.is_empty() {
        return Err(Refusal { text: left_out_lines(&notes), is_told: true });
    }
    Ok((ontology, notes))
}

/// Takes out the axioms that are outside OWL 2 DL, and adds them to [`Notes::left_out`].
///
/// An empty declaration takes the place of each, so the others keep their numbers and lines.
fn leave_out_unsupported(ontology: &mut Arc<Ontology>, notes: &mut Notes) {
    loop {
        // One round may call for another: without its definition, a datatype is unknown.
        let found = locate(Profile::of(ontology).violations(), ontology, notes);
        if found.is_empty() {
            return;
        }
        for (number, left_out) in found {
            Arc::make_mut(ontology).axioms[number] = Axiom::Declaration(Entity::Class(Name::THING));
            notes.left_out.push(left_out);
        }
    }
}

/// The told axioms that are at fault, with their numbers.
fn locate(violations: &[Violation], ontology: &Ontology, notes: &Notes) -> Vec<(usize, LeftOut)> {
    if violations.is_empty() {
        return Vec::new();
    }
    let naming = Naming::short(&ontology.terms, &notes.labels);
    let faulty: FxHashMap<_, _> = violations.iter().rev().filter_map(|one| Some((one.axiom.as_ref()?, one))).collect();
    let told = ontology.axioms.iter().enumerate().filter_map(|(number, axiom)| Some((number, *faulty.get(axiom)?)));
    let left_out = |number, one: &Violation| LeftOut {
        kind: fault_kind(&one.fault),
        text: violation(one, &naming),
        place: notes.place(number),
    };
    told.map(|(number, one)| (number, left_out(number, one))).collect()
}

/// The error for violations that the reasoner found. `naming` covers the query as well as the ontology.
pub fn refusal(violations: &[Violation], ontology: &Ontology, notes: &Notes, naming: &Naming) -> Refusal {
    let told = locate(violations, ontology, notes);
    if told.is_empty() {
        return Refusal { text: first_lines(violations.iter().map(|one| violation(one, naming))), is_told: false };
    }
    let text = first_lines(told.iter().map(|(_, one)| format!("{}: {}", notes.describe(one.place), one.text)));
    Refusal { text, is_told: true }
}

/// What the readers left out, each with its place.
pub fn left_out_lines(notes: &Notes) -> String {
    let line = |one: &LeftOut| format!("{}: unsupported {}: {}", notes.describe(one.place), one.kind, one.text);
    first_lines(notes.left_out.iter().map(line))
}

fn first_lines(lines: impl ExactSizeIterator<Item = String>) -> String {
    const SHOWN: usize = 10;
    let more = (lines.len() > SHOWN).then(|| format!("… and {} more", lines.len() - SHOWN));
    lines.take(SHOWN).chain(more).collect::<Vec<_>>().join("\n")
}

/// The warning that counts by kind what was left out, if anything was.
pub fn omissions(notes: &Notes) -> Option<String> {
    let mut kinds = BTreeMap::new();
    for one in &notes.left_out {
        kinds.entry(one.kind).or_insert((0, one.place)).0 += 1;
    }
    let lines = kinds
        .iter()
        .map(|(kind, (count, first))| format!("\n  {count} × {kind} (first at {})", notes.describe(*first)));
    let lines: String = lines.collect();
    (!lines.is_empty()).then(|| format!("the result is possibly incomplete, as these were left out:{lines}"))
}
