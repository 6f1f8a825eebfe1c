//! Inferences as a Graphviz picture: an arrow from each class to its direct parents, and from an individual to its
//! direct types.

use std::io::{self, Write};

use super::inferences::Inferences;
use crate::cli::output::Out;
use crate::ontology::{Group, Name};
use crate::syntax::prefixes::write_quoted;

pub fn write(out: &mut Out, inferences: &Inferences) -> io::Result<()> {
    let Inferences { terms, outline, .. } = inferences;
    let (naming, shown, taxonomy) = (inferences.naming(), inferences.shown(), outline.taxonomy);
    let node = |class: Name| quoted(&terms[class]);
    writeln!(out, "digraph inferred {{\n  rankdir=RL;\n  node [shape=box, style=rounded, fontname=Helvetica];")?;
    for &(class, group) in outline.classes() {
        if group == Group::BOTTOM && class != Name::NOTHING {
            writeln!(out, "  {} [label={}, color=red, fontcolor=red];", node(class), quoted(&naming.caption(class)))?;
        } else if shown[group.index()] && class == outline.representative(group) {
            writeln!(out, "  {} [label={}];", node(class), quoted(&inferences.caption(group, &naming)))?;
            for parent in outline.in_order(taxonomy.parents(group)) {
                writeln!(out, "  {} -> {};", node(class), node(parent))?;
            }
        }
    }
    if let Some(types) = inferences.types {
        for &individual in &inferences.individuals {
            // One IRI may name a class and an individual.
            let own = quoted(&format!("individual {}", &terms[individual]));
            writeln!(out, "  {own} [label={}, shape=ellipse];", quoted(&naming.caption(individual)))?;
            for class in outline.in_order(types.of(individual)) {
                writeln!(out, "  {own} -> {} [style=dashed];", node(class))?;
            }
        }
    }
    writeln!(out, "}}")
}

/// Graphviz takes no more than 16,384 bytes between two quotes, but joins strings that have a `+` between them.
fn quoted(mut text: &str) -> String {
    const LONGEST: usize = 4096;
    let mut out = String::new();
    loop {
        let (piece, rest) = text.split_at(text.floor_char_boundary(LONGEST));
        write_quoted(&mut out, piece, '"');
        if rest.is_empty() {
            return out;
        }
        out.push_str(" + ");
        text = rest;
    }
}
