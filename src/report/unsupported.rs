//! What is outside OWL 2 DL: refusing it with its place, or leaving it out and saying so.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::review::review;
use super::untyped::widen_untyped_values;
use super::violation::{fault_kind, violation};
use crate::ontology::Ontology;
use crate::reasoner::{Profile, Violation, weaken};
use crate::syntax::{Departure, Document, Leave, LeftOut, Naming, Notes};

/// Axioms or a question that are outside OWL 2 DL, in words.
#[derive(Debug, thiserror::Error)]
#[error("{text}")]
pub struct Refusal {
    pub text: String,
    /// Whether the fault lies in axioms of the files, and [`Tolerance::Unsupported`] is the way past it.
    pub is_told: bool,
}

/// How much of what is outside OWL 2 DL is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tolerance {
    /// None of it.
    Strict,
    /// What has a meaning, and the slips that Protégé reads past.
    #[default]
    Slips,
    /// All of it: an axiom that is undecidable or malformed is weakened.
    Unsupported,
}

impl Tolerance {
    /// Of the two options, `strict` wins.
    pub fn new(strict: bool, ignore_unsupported: bool) -> Tolerance {
        match (strict, ignore_unsupported) {
            (true, _) => Tolerance::Strict,
            (false, false) => Tolerance::Slips,
            (false, true) => Tolerance::Unsupported,
        }
    }
}

/// The ontology of a document, or the error that shows what cannot be tolerated. [`warnings`](super::warnings) then
/// tells of the rest.
///
/// With [`Tolerance::Slips`], what only the reasoner can find is left for it to find, as it looks anyway.
pub fn admit(document: Document, tolerance: Tolerance) -> Result<(Arc<Ontology>, Notes), Refusal> {
    let (ontology, mut notes, first_opaque) = reviewed(document, tolerance == Tolerance::Strict);
    let mut ontology = Arc::new(ontology);
    match tolerance {
        Tolerance::Strict => require_owl_2_dl(&ontology, &notes)?,
        Tolerance::Slips if notes.left_out.iter().any(|one| one.leave == Leave::Needed) => {
            let refused: Vec<_> = notes.left_out.iter().filter(|one| one.leave == Leave::Needed).collect();
            return Err(Refusal { text: first_lines(refused.into_iter().map(|one| line(one, &notes))), is_told: true });
        }
        Tolerance::Slips => {}
        Tolerance::Unsupported => {
            let weakening = weaken(&mut ontology);
            let naming = Naming::short(&ontology.terms, &notes.labels);
            let faults = weakening.faults.iter().map(|(number, one)| left_out(one, *number, &notes, &naming));
            let faults: Vec<_> = faults.collect();
            notes.left_out.extend(faults);
            weakening.origins.into_iter().for_each(|origin| notes.place_next(notes.place(origin)));
        }
    }
    if let Some(number) = first_opaque.filter(|_| Profile::of(&ontology).datatypes().agreement.is_lacking) {
        let kind = "comparison of opaque values across individuals";
        let text = "there are too many cases, so each individual's values are taken alone".to_owned();
        notes.left_out.push(LeftOut { kind, text, place: notes.place(number), leave: Leave::Given });
    }
    Ok((ontology, notes))
}

/// The ontology of a document with its slips repaired, for a front that decides itself about what was left out.
pub fn repaired(document: Document) -> (Ontology, Notes) {
    let (ontology, notes, _) = reviewed(document, false);
    (ontology, notes)
}

/// Also gives the first axiom with something opaque.
fn reviewed(document: Document, is_strict: bool) -> (Ontology, Notes, Option<usize>) {
    let (mut ontology, mut notes) = document.finish();
    widen_untyped_values(&mut ontology, &mut notes);
    let first_opaque = review(&mut ontology, &mut notes, is_strict);
    (ontology, notes, first_opaque)
}

/// Fails unless a conclusion was read whole: to weaken it would prove what was not asked.
pub fn admit_conclusion(notes: &Notes, tolerance: Tolerance) -> Result<(), Refusal> {
    match tolerance {
        _ if !notes.left_out.is_empty() => Err(Refusal { text: left_out_lines(notes), is_told: false }),
        Tolerance::Strict => require_owl_2_dl(&Arc::default(), notes),
        _ => Ok(()),
    }
}

/// Lists all that is outside OWL 2 DL, in the order of the text.
fn require_owl_2_dl(ontology: &Arc<Ontology>, notes: &Notes) -> Result<(), Refusal> {
    let outside =
        |kind: &str, text: &str| format!("outside OWL 2 DL: {}: {text}", kind.split(", read ").next().unwrap_or(kind));
    let lost = notes.left_out.iter().filter(|one| one.leave != Leave::Given);
    let mut breaches: Vec<_> = lost.map(|one| (one.place, outside(one.kind, &one.text))).collect();
    let read = notes.repairs.iter().chain(&notes.extensions);
    breaches.extend(read.map(|Departure { kind, text, place }| (*place, outside(kind, text))));
    breaches.extend(
        locate(Profile::of(ontology).violations(), ontology, notes).into_iter().map(|one| (one.place, one.text)),
    );
    if breaches.is_empty() {
        return Ok(());
    }
    breaches.sort();
    let lines = breaches.iter().map(|(place, text)| format!("{}: {text}", notes.describe(*place)));
    Err(Refusal { text: first_lines(lines), is_told: false })
}

fn left_out(one: &Violation, number: usize, notes: &Notes, naming: &Naming) -> LeftOut {
    LeftOut {
        kind: fault_kind(&one.fault),
        text: violation(one, naming),
        place: notes.place(number),
        leave: Leave::Needed,
    }
}

/// The told axioms that are at fault.
fn locate(violations: &[Violation], ontology: &Ontology, notes: &Notes) -> Vec<LeftOut> {
    if violations.is_empty() {
        return Vec::new();
    }
    let naming = Naming::short(&ontology.terms, &notes.labels);
    let faulty: FxHashMap<_, _> = violations.iter().rev().filter_map(|one| Some((one.axiom.as_ref()?, one))).collect();
    let told = ontology.axioms.iter().enumerate().filter_map(|(number, axiom)| Some((number, *faulty.get(axiom)?)));
    told.map(|(number, one)| left_out(one, number, notes, &naming)).collect()
}

/// The error for violations that the reasoner found. `naming` covers the query as well as the ontology.
pub fn refusal(violations: &[Violation], ontology: &Ontology, notes: &Notes, naming: &Naming) -> Refusal {
    let told = locate(violations, ontology, notes);
    if told.is_empty() {
        return Refusal { text: first_lines(violations.iter().map(|one| violation(one, naming))), is_told: false };
    }
    let text = first_lines(told.iter().map(|one| format!("{}: {}", notes.describe(one.place), one.text)));
    Refusal { text, is_told: true }
}

/// What the readers left out, each with its place.
pub fn left_out_lines(notes: &Notes) -> String {
    first_lines(notes.left_out.iter().map(|one| line(one, notes)))
}

fn line(one: &LeftOut, notes: &Notes) -> String {
    format!("{}: unsupported {}: {}", notes.describe(one.place), one.kind, one.text)
}

fn first_lines(lines: impl ExactSizeIterator<Item = String>) -> String {
    const SHOWN: usize = 10;
    let more = (lines.len() > SHOWN).then(|| format!("… and {} more", lines.len() - SHOWN));
    lines.take(SHOWN).chain(more).collect::<Vec<_>>().join("\n")
}
