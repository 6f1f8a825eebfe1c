//! `digd entails`: whether the axioms of one file follow from another.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::{Args, ValueHint};
use serde_json::json;

use super::format::Format;
use super::job::Job;
use super::options::Options;
use super::outcome::{Outcome, remark};
use super::output::Out;
use super::render;
use crate::ontology::{Axiom, Ontology, Part, Terms, walk};
use crate::reasoner::{Asker, Error};
use crate::report;
use crate::syntax::{Notes, functional};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    options: Options,
    /// The axioms that should follow; their names may be declared in FILE alone
    #[arg(value_hint = ValueHint::FilePath)]
    conclusion: PathBuf,
}

pub fn run(Arguments { options, conclusion }: Arguments) -> Outcome {
    options.refuse("entails", &[Format::Dot])?;
    let mut job = Job::start(&options)?;
    let conclusion = job.conclusion(&conclusion)?;
    let missing = job.reason(&conclusion.terms, |ask| missing(&conclusion, ask))?;
    let missing = missing.unwrap_or_else(|| {
        remark("warning: the ontology is inconsistent, so everything follows from it");
        job.suggest_explain();
        Vec::new()
    });
    let notes = job.snapshot.notes();
    match options.format() {
        format if format.is_ontology() => job.write_ontology(&conclusion.terms, &missing)?,
        format => job.write(|out| write(out, format, &conclusion, notes, &missing))?,
    };
    job.finish(missing.is_empty())
}

/// The axioms that do not follow. Those with anonymous individuals stand or fall together.
fn missing(conclusion: &Ontology, ask: Asker) -> Result<Vec<Axiom>, Error> {
    let Ontology { terms, axioms } = conclusion;
    if ask.entails(axioms)? {
        return Ok(Vec::new());
    }
    let (anonymous, named): (Vec<_>, Vec<_>) = axioms.iter().cloned().partition(|axiom| is_anonymous(terms, axiom));
    let mut missing = Vec::new();
    for claim in named.chunks(1).chain([&anonymous[..]]).filter(|claim| !claim.is_empty()) {
        if claim.len() == axioms.len() || !ask.entails(claim)? {
            missing.extend_from_slice(claim);
        }
    }
    Ok(missing)
}

fn is_anonymous(terms: &Terms, axiom: &Axiom) -> bool {
    let (mut roots, mut found) = (Vec::new(), false);
    axiom.parts(|part| roots.push(part));
    walk(terms, roots, |part| found |= matches!(part, Part::Individual(one) if one.is_anonymous()));
    found
}

fn write(out: &mut Out, format: Format, conclusion: &Ontology, notes: &Notes, missing: &[Axiom]) -> io::Result<()> {
    let terms = &conclusion.terms;
    let writer = functional::Writer::new(terms, &[]);
    let mut lines = missing.iter().map(|axiom| writer.line(axiom));
    let total = render::counted(conclusion.axioms.len(), "axiom");
    match format {
        Format::Tsv => lines.try_for_each(|line| render::row(out, &[&line])),
        Format::Json => {
            render::json(out, json!({ "entailed": missing.is_empty(), "missing": lines.collect::<Vec<_>>() }), notes)
        }
        _ if missing.is_empty() => writeln!(out, "The conclusion follows ({total})."),
        _ => {
            let writer = report::writer_for(terms, &notes.labels, missing);
            render::section(out, "Not entailed", missing.iter().map(|axiom| writer.axiom(axiom)))?;
            writeln!(out, "The conclusion does not follow ({} of {total} not entailed).", missing.len())
        }
    }
}
