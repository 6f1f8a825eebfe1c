//! `digd query`: the named classes and individuals around a class expression.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};

use super::format::Format;
use super::job::Job;
use super::options::Options;
use super::outcome::Outcome;
use super::output::Out;
use super::render;
use crate::report::{Found, Placement};
use crate::session::Snapshot;
use crate::syntax::Naming;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    options: Options,
    /// A class expression in Manchester syntax, by short names or 'labels': "Pizza and hasTopping some Cheese"
    expression: String,
    /// Give only the direct superclasses, subclasses and instances
    #[arg(long)]
    direct: bool,
}

/// What a name is to the expression: its word in a row, its key in JSON, and its heading.
const RELATIONS: [[&str; 3]; 4] = [
    ["superclass", "superclasses", "Superclasses"],
    ["equivalent", "equivalents", "Equivalent classes"],
    ["subclass", "subclasses", "Subclasses"],
    ["instance", "instances", "Instances"],
];

pub fn run(Arguments { options, expression, direct }: Arguments) -> Outcome {
    options.refuse("query", &[&Format::ONTOLOGIES[..], &[Format::Dot]].concat())?;
    let mut job = Job::start_with(&options, true)?;
    let (terms, concept) = job.typed(&expression, Snapshot::read_expression)?;
    let placement = job.reason(&terms, |ask| Placement::of(concept, ask))?;
    let Some(placement) = placement else { return job.inconsistent() };

    let is_satisfiable = placement.is_satisfiable();
    let equivalents = placement.equivalents.iter().map(|&name| Found { name, is_direct: true }).collect();
    let mut lists = [placement.superclasses, equivalents, placement.subclasses, placement.instances];
    lists.iter_mut().for_each(|list| list.retain(|found| found.is_direct || !direct));
    let (naming, notes) = (job.snapshot.naming(&terms), job.snapshot.notes());
    job.write(|out| match options.format() {
        Format::Tsv => rows(out, &lists, &naming),
        Format::Json => render::json(out, object(&lists, &naming, is_satisfiable), notes),
        _ if is_satisfiable => text(out, &lists, naming),
        _ => writeln!(out, "The expression is unsatisfiable: it has no instance, and is below every class."),
    })?;
    job.finish(true)
}

fn rows(out: &mut Out, lists: &[Vec<Found>], naming: &Naming) -> io::Result<()> {
    for ([word, ..], list) in RELATIONS.into_iter().zip(lists) {
        for found in list {
            render::row(
                out,
                &[word, &naming.terms()[found.name], if found.is_direct { "direct" } else { "indirect" }],
            )?;
        }
    }
    Ok(())
}

fn object(lists: &[Vec<Found>], naming: &Naming, is_satisfiable: bool) -> Value {
    let entry = |&Found { name, is_direct }: &Found| {
        let (iri, label) = (&naming.terms()[name], naming.label(name));
        json!({ "iri": iri, "label": label, "direct": is_direct })
    };
    let mut object = json!({ "consistent": true, "satisfiable": is_satisfiable });
    for ([_, key, _], list) in RELATIONS.into_iter().zip(lists) {
        object[key] = list.iter().map(entry).collect();
    }
    object
}

fn text(out: &mut Out, lists: &[Vec<Found>], mut naming: Naming) -> io::Result<()> {
    let mut counts = Vec::new();
    for ([word, _, heading], list) in RELATIONS.into_iter().zip(lists) {
        counts.push(render::counted(list.len(), word));
        naming = naming.distinguishing(list.iter().map(|found| found.name));
        let mut captions: Vec<_> = list.iter().map(|found| (!found.is_direct, naming.caption(found.name))).collect();
        captions.sort_by_cached_key(|(is_indirect, caption)| (*is_indirect, caption.to_lowercase()));
        let lines =
            captions.into_iter().map(|(is_indirect, caption)| caption + if is_indirect { " (indirect)" } else { "" });
        if !list.is_empty() {
            render::section(out, heading, lines)?;
        }
    }
    writeln!(out, "{}.", counts.join(", "))
}
