//! Inferences for people: the unsatisfiable classes, an indented tree, and a summary.

use std::io::{self, Write};

use super::inferences::Inferences;
use super::pieces::{counted, section};
use crate::cli::output::Out;
use crate::ontology::Group;
use crate::report::unsatisfiable;

/// Deeper levels are numbered instead, so that a long chain does not take quadratic space.
const MAX_INDENT: usize = 60;

pub fn write(out: &mut Out, inferences: &Inferences) -> io::Result<()> {
    let (naming, taxonomy) = (inferences.naming(), inferences.outline.taxonomy);
    let empty = unsatisfiable(taxonomy, inferences.terms);
    if !empty.is_empty() {
        section(out, "Unsatisfiable classes", alphabetical(empty.iter().map(|&class| naming.caption(class))))?;
    }

    let captions: Vec<String> = taxonomy.groups().map(|group| inferences.caption(group, &naming)).collect();
    let shown = inferences.shown();
    let mut is_expanded = vec![false; captions.len()];
    let mut open = vec![(Group::TOP, 0)];
    while let Some((group, depth)) = open.pop() {
        let mut children: Vec<Group> =
            taxonomy.children(group).iter().copied().filter(|child| shown[child.index()]).collect();
        let instances = inferences.types.map_or(&[][..], |types| types.direct_instances(group));
        // A class with several parents stands under each, and what is below it only under the first.
        if std::mem::replace(&mut is_expanded[group.index()], true) {
            let more = if children.is_empty() && instances.is_empty() { "" } else { " (see above)" };
            line(out, depth, &captions[group.index()], more)?;
            continue;
        }
        line(out, depth, &captions[group.index()], "")?;
        for instance in alphabetical(instances.iter().map(|&one| naming.caption(one))) {
            line(out, depth + 1, "- ", &instance)?;
        }
        children.sort_by_cached_key(|child| (captions[child.index()].to_lowercase(), &captions[child.index()]));
        open.extend(children.into_iter().rev().map(|child| (child, depth + 1)));
    }

    let classes = counted(inferences.outline.classes().len() - 2, "class");
    let individuals = inferences.types.map(|_| counted(inferences.individuals.len(), "individual") + ", ");
    let faults = if empty.is_empty() { "none".to_owned() } else { empty.len().to_string() };
    writeln!(out, "\nConsistent: {}{classes}, {faults} unsatisfiable.", individuals.unwrap_or_default())
}

fn line(out: &mut Out, depth: usize, first: &str, second: &str) -> io::Result<()> {
    write!(out, "{:1$}", "", 2 * depth.min(MAX_INDENT))?;
    if depth > MAX_INDENT {
        write!(out, "[{depth}] ")?;
    }
    writeln!(out, "{first}{second}")
}

fn alphabetical(captions: impl Iterator<Item = String>) -> impl Iterator<Item = String> {
    let mut captions: Vec<_> = captions.map(|caption| (caption.to_lowercase(), caption)).collect();
    captions.sort_unstable();
    captions.into_iter().map(|pair| pair.1)
}
