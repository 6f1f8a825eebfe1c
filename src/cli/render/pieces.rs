//! The small parts that results are made of.

use std::io::{self, Write};

use crate::cli::options::Format;
use crate::cli::output::Out;
use crate::ontology::{Axiom, Entity, Terms};
use crate::report::entities_in;
use crate::syntax::prefixes::STANDARD;
use crate::syntax::{Notes, functional, turtle_writer};

/// One tab-separated line. A tab or a line break in a cell, as a DIG name may have, is written `\t`, `\n` or `\r`.
#[inline]
pub fn row(out: &mut Out, cells: &[&str]) -> io::Result<()> {
    for (position, cell) in cells.iter().enumerate() {
        if memchr::memchr3(b'\t', b'\n', b'\r', cell.as_bytes()).is_none() {
            out.write_all(cell.as_bytes())?;
        } else {
            out.write_all(cell.replace('\t', "\\t").replace('\n', "\\n").replace('\r', "\\r").as_bytes())?;
        }
        out.write_all(if position + 1 < cells.len() { b"\t" } else { b"\n" })?;
    }
    Ok(())
}

pub fn json(out: &mut Out, value: &serde_json::Value) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}

/// Axioms as an ontology in Turtle or else in functional syntax, with a declaration of each name that they use.
pub fn ontology(out: &mut Out, format: Format, terms: &Terms, notes: &Notes, axioms: &[Axiom]) -> io::Result<()> {
    let is_built_in = |entity: &Entity| STANDARD.iter().any(|known| terms[entity.name()].starts_with(known.1));
    let mut entities = entities_in(terms, axioms);
    entities.retain(|entity| !is_built_in(entity));
    entities.sort_by_key(|entity| &terms[entity.name()]);
    let declarations: Vec<_> = entities.into_iter().map(Axiom::Declaration).collect();
    let all = declarations.iter().chain(axioms.iter().filter(|axiom| !matches!(axiom, Axiom::Declaration(_))));
    let text = match format {
        Format::Ttl => turtle_writer::write(terms, &notes.prefixes, all),
        _ => functional::Writer::new(terms, &notes.prefixes).document(all),
    };
    out.write_all(text.as_bytes())
}

/// A heading, its lines indented, and an empty line.
pub fn section(out: &mut Out, heading: &str, mut lines: impl Iterator<Item = String>) -> io::Result<()> {
    writeln!(out, "{heading}:")?;
    lines.try_for_each(|line| writeln!(out, "  {line}"))?;
    writeln!(out)
}

/// "1 class", "2 classes".
pub fn counted(count: usize, noun: &str) -> String {
    let ending = match count {
        1 => "",
        _ if noun.ends_with('s') => "es",
        _ => "s",
    };
    format!("{count} {noun}{ending}")
}
