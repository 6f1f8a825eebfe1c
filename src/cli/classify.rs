//! `digd classify` and `digd realize`.

use clap::Args;

use super::job::Job;
use super::options::Options;
use super::outcome::Outcome;
use super::render::{self, Inferences};
use crate::ontology::Group;
use crate::report::{Outline, by_iri};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    options: Options,
}

pub fn classify(arguments: Arguments) -> Outcome {
    run(&arguments.options, false)
}

pub fn realize(arguments: Arguments) -> Outcome {
    run(&arguments.options, true)
}

fn run(options: &Options, with_types: bool) -> Outcome {
    let mut job = Job::start(options)?;
    let (terms, snapshot) = (job.terms(), job.snapshot);
    let found = job.reason(terms, |ask| Ok((ask.taxonomy()?, with_types.then(|| ask.realisation()).transpose()?)))?;
    let Some((taxonomy, types)) = found else { return job.inconsistent() };
    let individuals = if with_types { by_iri(terms, snapshot.signature().individuals.iter().copied()) } else { vec![] };
    let outline = Outline::new(&taxonomy, terms);
    let inferences = Inferences { terms, notes: snapshot.notes(), outline, types: types.as_deref(), individuals };
    match options.format() {
        format if format.is_ontology() => job.write_ontology(terms, &inferences.axioms())?,
        format => job.write(|out| render::inferences(out, format, &inferences))?,
    };
    if let unsatisfiable @ 1.. = taxonomy.members(Group::BOTTOM).len() - 1 {
        job.report_unsatisfiable(unsatisfiable);
    }
    job.finish(true)
}
