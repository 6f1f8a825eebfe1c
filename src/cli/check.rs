//! `digd check`: consistency, and with `--coherent` the satisfiability of every class.

use std::io::{self, Write};

use clap::Args;
use serde_json::json;

use super::format::Format;
use super::job::Job;
use super::options::Options;
use super::outcome::Outcome;
use super::output::Out;
use super::render;
use crate::ontology::{Axiom, ConceptId, Name, Terms};
use crate::report::unsatisfiable;
use crate::syntax::{Naming, Notes};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    options: Options,
    /// Also exit 1 if a class is unsatisfiable
    #[arg(long)]
    coherent: bool,
}

/// What was found.
enum Health {
    Inconsistent,
    Consistent,
    /// Consistent, and these are all its unsatisfiable classes.
    Classified(Vec<Name>),
}

pub fn run(Arguments { options, coherent }: Arguments) -> Outcome {
    options.refuse("check", &[Format::Dot])?;
    let mut job = Job::start_with(&options, coherent && options.format().shows_labels())?;
    let (terms, notes) = (job.terms(), job.snapshot.notes());
    let health = job.reason(terms, |ask| {
        Ok(match ask.is_consistent()? {
            false => Health::Inconsistent,
            true if coherent => Health::Classified(unsatisfiable(&*ask.taxonomy()?, terms)),
            true => Health::Consistent,
        })
    })?;
    let health = health.unwrap_or(Health::Inconsistent);
    if options.format().is_ontology() {
        let classes = health.empty_classes().iter().filter_map(|&class| terms.find_class(class));
        job.write_ontology(terms, &Vec::from_iter(classes.map(|class| Axiom::SubClassOf(class, ConceptId::BOTTOM))))?;
    } else {
        job.write(|out| health.write(out, options.format(), terms, notes))?;
    }
    let is_sound = health.empty_classes().is_empty();
    if !is_sound {
        job.suggest_explain();
    }
    job.finish(is_sound)
}

impl Health {
    /// The classes that were found to have no instance in any model.
    fn empty_classes(&self) -> &[Name] {
        match self {
            Health::Inconsistent => &[Name::THING],
            Health::Consistent => &[],
            Health::Classified(classes) => classes,
        }
    }

    fn write(&self, out: &mut Out, format: Format, terms: &Terms, notes: &Notes) -> io::Result<()> {
        let classes = self.empty_classes();
        match (format, self) {
            (Format::Tsv, _) => {
                classes.iter().try_for_each(|&class| render::row(out, &[&terms[class], "=", &terms[Name::NOTHING]]))
            }
            (Format::Json, Health::Classified(_)) => {
                let iris: Vec<&str> = classes.iter().map(|&class| &terms[class]).collect();
                render::json(
                    out,
                    json!({ "consistent": true, "coherent": iris.is_empty(), "unsatisfiable": iris }),
                    notes,
                )
            }
            (Format::Json, _) => render::json(out, json!({ "consistent": classes.is_empty() }), notes),
            (_, Health::Inconsistent) => writeln!(out, "The ontology is inconsistent."),
            (_, Health::Consistent) => writeln!(out, "The ontology is consistent."),
            _ if classes.is_empty() => writeln!(out, "The ontology is consistent, and every class is satisfiable."),
            _ => {
                let naming = Naming::short(terms, &notes.labels).distinguishing(classes.iter().copied());
                render::section(out, "Unsatisfiable classes", classes.iter().map(|&class| naming.caption(class)))?;
                let count = render::counted(classes.len(), "unsatisfiable class");
                writeln!(out, "The ontology is consistent, but it has {count}.")
            }
        }
    }
}
