//! The small parts that results are made of.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{self, Write};

use super::caveat;
use crate::cli::format::Format;
use crate::cli::output::Out;
use crate::ontology::{Axiom, Entity, Terms};
use crate::report::entities_in;
use crate::syntax::iri::percent_encoded;
use crate::syntax::prefixes::STANDARD;
use crate::syntax::{Notes, functional, rdf};

/// One tab-separated line. A tab or a line break in a cell, as a DIG name may have, is written `\t`, `\n` or `\r`, and
/// a cell that a spreadsheet would take for a formula gets a `'` before it.
#[inline]
pub fn row(out: &mut Out, cells: &[&str]) -> io::Result<()> {
    for (position, cell) in cells.iter().enumerate() {
        if matches!(cell.trim_start_matches(['\'', '"', ' ']).as_bytes(), [b'=' | b'+' | b'-' | b'@', _, ..]) {
            out.write_all(b"'")?;
        }
        if memchr::memchr3(b'\t', b'\n', b'\r', cell.as_bytes()).is_none() {
            out.write_all(cell.as_bytes())?;
        } else {
            out.write_all(cell.replace('\t', "\\t").replace('\n', "\\n").replace('\r', "\\r").as_bytes())?;
        }
        out.write_all(if position + 1 < cells.len() { b"\t" } else { b"\n" })?;
    }
    Ok(())
}

/// An object as the whole result, with a word on what `notes` say was left out.
pub fn json(out: &mut Out, mut object: serde_json::Value, notes: &Notes) -> io::Result<()> {
    caveat::keys(notes).into_iter().for_each(|(key, value)| object[key] = value);
    serde_json::to_writer_pretty(&mut *out, &object)?;
    writeln!(out)
}

/// Axioms as an ontology with a declaration of each name that they use, or why the format cannot hold them.
pub fn ontology(format: Format, terms: &Terms, notes: &Notes, axioms: &[Axiom]) -> Result<String, String> {
    let is_built_in = |entity: &Entity| STANDARD.iter().any(|known| terms[entity.name()].starts_with(known.1));
    let mut entities = entities_in(terms, axioms);
    entities.retain(|entity| !is_built_in(entity));
    entities.sort_by_key(|entity| &terms[entity.name()]);
    let declarations: Vec<_> = entities.iter().copied().map(Axiom::Declaration).collect();
    let all = declarations.iter().chain(axioms.iter().filter(|axiom| !matches!(axiom, Axiom::Declaration(_))));
    match format {
        Format::Ttl => Ok(rdf::write_turtle(terms, &notes.prefixes, all)),
        Format::Rdf => rdf::write_xml(terms, all),
        Format::Nt => rdf::write_n_triples(terms, all),
        _ => kept_apart(terms, &entities).map(|()| functional::Writer::new(terms, &notes.prefixes).document(all)),
    }
}

/// Functional syntax has no escapes in an IRI, so its writer percent-encodes what would end one. That must merge no
/// names.
fn kept_apart(terms: &Terms, entities: &[Entity]) -> Result<(), String> {
    let mut renamed = HashMap::new();
    for iri in entities.iter().map(|entity| &terms[entity.name()]) {
        if let Cow::Owned(written) = percent_encoded(iri, "<>")
            && (terms.find_name(&written).is_some() || renamed.insert(written, iri).is_some_and(|other| other != iri))
        {
            return Err(format!("functional syntax cannot tell the name {iri:?} from another; Turtle can"));
        }
    }
    Ok(())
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
