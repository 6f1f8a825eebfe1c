//! `digd explain`: the told axioms behind a conclusion, an inconsistency, or the unsatisfiable classes.

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::format::Format;
use super::job::Job;
use super::options::Options;
use super::outcome::{Failure, Outcome, remark};
use super::render::{Claim, Printer};
use super::units;
use crate::ontology::{Axiom, ConceptId, Ontology};
use crate::session::Snapshot;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    options: Options,
    /// A file of axioms to explain [default: the inconsistency, or else the unsatisfiable classes]
    #[arg(value_hint = ValueHint::FilePath, conflicts_with = "axiom")]
    conclusion: Option<PathBuf>,
    /// An axiom to explain, in Manchester syntax: "Cow SubClassOf Animal"
    #[arg(long)]
    axiom: Option<String>,
    /// How many justifications to find for each fact
    #[arg(long, value_name = "N", default_value = "1", value_parser = units::above_zero)]
    limit: NonZeroUsize,
}

pub fn run(Arguments { options, conclusion, axiom, limit }: Arguments) -> Outcome {
    options.refuse("explain", &[Format::Tsv, Format::Dot])?;
    let holds_one = options.format().is_ontology();
    let mut job = Job::start_with(&options, !holds_one || axiom.is_some())?;
    let given = match (conclusion, axiom) {
        (Some(path), _) => Some(job.conclusion(&path)?),
        (None, Some(text)) => Some(job.typed(&text, Snapshot::read_axioms)?),
        (None, None) => None,
    };
    let nothing = match given {
        Some(_) => "The conclusion does not follow, so there is nothing to explain.",
        None => "The ontology is consistent and every class is satisfiable, so there is nothing to explain.",
    };
    let mut claims = given.map_or_else(|| faults(&job), |conclusion| Ok(vec![Claim::of(conclusion)]))?;
    claims.truncate(if holds_one { 1 } else { usize::MAX });

    let mut printer = Printer::new(options.format(), job.snapshot);
    let limit = if holds_one { 1 } else { limit.get() };
    let outcome = claims.iter().try_for_each(|claim| justify(&mut job, &mut printer, claim, limit));
    // What was found before a time-out is still a whole document.
    if outcome.is_ok() || !printer.is_empty() {
        job.write(|out| printer.end(out))?;
    }
    outcome?;
    if printer.is_empty() {
        remark(nothing);
    }
    job.finish(!printer.is_empty())
}

/// The inconsistency, or else the root causes among the unsatisfiable classes.
fn faults(job: &Job) -> Result<Vec<Claim>, Failure> {
    let terms = job.terms();
    let is_empty =
        |class| Claim::of(Ontology { terms: terms.clone(), axioms: vec![Axiom::SubClassOf(class, ConceptId::BOTTOM)] });
    let Some(causes) = job.reason(terms, |ask| ask.root_causes())? else {
        return Ok(vec![is_empty(ConceptId::TOP)]);
    };
    let claims = causes.into_iter().filter_map(|cause| {
        let claim = is_empty(terms.find_class(cause.class)?);
        Some(Claim { known: Some(cause.justification), dependants: cause.dependants, ..claim })
    });
    Ok(claims.collect())
}

/// Prints justifications as they are found, for as long as somebody reads them.
fn justify(job: &mut Job, printer: &mut Printer, claim: &Claim, limit: usize) -> Result<(), Failure> {
    let (Ontology { terms, axioms }, control) = (&claim.conclusion, job.control.clone());
    let mut count = 0;
    if let Some(known) = &claim.known {
        count += 1;
        if !print(job, printer, claim, count, known)? || limit == 1 {
            return Ok(());
        }
    }
    let is_known =
        |found: &[usize]| claim.known.as_ref().is_some_and(|known| known.iter().all(|one| found.contains(one)));
    // The search outlives each step, between which the job writes.
    let ask = job.snapshot.ask(terms, &control);
    let Some(mut search) = job.reason(terms, |_| ask.justifications(axioms))? else {
        return Ok(());
    };
    while count < limit
        && let Some(found) = job.reason(terms, |_| search.next().transpose())?.flatten()
    {
        if !is_known(&found) {
            count += 1;
            if !print(job, printer, claim, count, &found)? {
                break;
            }
        }
    }
    Ok(())
}

/// Gives `false` if nobody reads any more.
fn print(
    job: &mut Job,
    printer: &mut Printer,
    claim: &Claim,
    count: usize,
    numbers: &[usize],
) -> Result<bool, Failure> {
    let text = printer.justification(claim, count, numbers)?;
    job.write(|out| out.write_all(&text))
}
