//! Justifications, printed one at a time as they are found.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::caveat;
use super::pieces::{counted, ontology};
use crate::cli::format::Format;
use crate::cli::outcome::Failure;
use crate::cli::output::Out;
use crate::ontology::{Axiom, ConceptId, Name, Ontology, Part};
use crate::report::{Step, by_iri, writer_for};
use crate::session::Snapshot;
use crate::syntax::functional;

/// Something to explain.
pub struct Claim {
    pub conclusion: Ontology,
    /// A justification that has been found already.
    pub known: Option<Vec<usize>>,
    /// The classes that are unsatisfiable only because this one is.
    pub dependants: Vec<Name>,
}

impl Claim {
    pub fn of(conclusion: Ontology) -> Claim {
        Claim { conclusion, known: None, dependants: Vec::new() }
    }
}

pub struct Printer<'a> {
    format: Format,
    snapshot: &'a Snapshot,
    is_empty: bool,
}

impl<'a> Printer<'a> {
    pub fn new(format: Format, snapshot: &'a Snapshot) -> Printer<'a> {
        Printer { format, snapshot, is_empty: true }
    }

    /// Whether no justification has been printed.
    pub fn is_empty(&self) -> bool {
        self.is_empty
    }

    /// The axioms with these numbers as the `count`th justification of a claim, counted from 1.
    pub fn justification(&mut self, claim: &Claim, count: usize, numbers: &[usize]) -> Result<Vec<u8>, Failure> {
        let (told, notes, mut out) = (self.snapshot.ontology(), self.snapshot.notes(), Vec::new());
        let axioms = || numbers.iter().map(|&number| &told.axioms[number]);
        match self.format {
            Format::Ofn => out = functional::Writer::new(&told.terms, &notes.prefixes).document(axioms()).into(),
            format if format.is_ontology() => {
                out = ontology(format, &told.terms, notes, &axioms().cloned().collect::<Vec<_>>())?.into();
            }
            Format::Json => {
                write!(
                    out,
                    "{}\n  {}",
                    if self.is_empty { "{\"justifications\": [" } else { "," },
                    self.json(claim, numbers)
                )?;
            }
            _ => {
                write!(out, "{}", if self.is_empty { "" } else { "\n" })?;
                self.text(&mut out, claim, count, numbers)?;
            }
        }
        self.is_empty = false;
        Ok(out)
    }

    pub fn end(&self, out: &mut Out) -> io::Result<()> {
        if self.format != Format::Json {
            return Ok(());
        }
        write!(out, "{}", if self.is_empty { "{\"justifications\": []" } else { "\n]" })?;
        caveat::keys(self.snapshot.notes()).iter().try_for_each(|(key, value)| write!(out, ", \"{key}\": {value}"))?;
        writeln!(out, "}}")
    }

    fn json(&self, claim: &Claim, numbers: &[usize]) -> Value {
        let Ontology { terms, axioms } = &claim.conclusion;
        let writer = functional::Writer::new(terms, &[]);
        let dependants = by_iri(terms, claim.dependants.iter().copied());
        json!({
            "conclusion": Value::from_iter(axioms.iter().map(|axiom| writer.line(axiom))),
            "dependants": Value::from_iter(dependants.into_iter().map(|class| &terms[class])),
            "axioms": Value::from_iter(self.snapshot.steps(numbers).iter().map(Step::json)),
        })
    }

    fn text(&self, out: &mut Vec<u8>, claim: &Claim, count: usize, numbers: &[usize]) -> io::Result<()> {
        /// The places line up, unless an axiom is longer than this.
        const WIDEST: usize = 72;
        match (count, numbers) {
            (_, []) => writeln!(out, "{} in every ontology: it needs no axiom.", self.statement(claim))?,
            (1, _) => writeln!(out, "{}, because:", self.statement(claim))?,
            _ => writeln!(out, "Also because (justification {count}):")?,
        }
        let lines = self.snapshot.steps(numbers);
        let width = lines.iter().map(|step| step.manchester.chars().count()).filter(|&width| width <= WIDEST).max();
        for (step, (_, place)) in lines.iter().zip(self.snapshot.places(numbers)) {
            let place = place.map(|place| self.snapshot.notes().describe(place)).unwrap_or_default();
            writeln!(out, "  {:1$}  {place}", step.manchester, width.unwrap_or(0))?;
        }
        if count == 1 && !claim.dependants.is_empty() {
            let naming = self.snapshot.naming(self.snapshot.terms()).distinguishing(claim.dependants.iter().copied());
            let mut captions: Vec<String> = claim.dependants.iter().map(|&class| naming.caption(class)).collect();
            captions.sort_unstable();
            writeln!(out, "Unsatisfiable through it ({}): {}", counted(captions.len(), "class"), captions.join(", "))?;
        }
        Ok(())
    }

    /// A claim as the start of a sentence.
    fn statement(&self, claim: &Claim) -> String {
        let Ontology { terms, axioms } = &claim.conclusion;
        let writer = writer_for(terms, &self.snapshot.notes().labels, axioms);
        match axioms[..] {
            [Axiom::SubClassOf(ConceptId::TOP, ConceptId::BOTTOM)] => "The ontology is inconsistent".to_owned(),
            [Axiom::SubClassOf(class, ConceptId::BOTTOM)] => {
                format!("{} is unsatisfiable", writer.part(Part::Concept(class)))
            }
            [ref only] => format!("{} holds", writer.axiom(only)),
            _ => format!("The conclusion ({}) holds", counted(axioms.len(), "axiom")),
        }
    }
}
