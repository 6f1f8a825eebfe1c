//! What a result says of itself when something was left out of the ontology.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde_json::{Value, json};

use crate::cli::format::Format;
use crate::cli::output::Out;
use crate::syntax::xml::is_xml_char;
use crate::syntax::{LeftOut, Notes};

/// One sentence that counts by kind, if anything was left out.
fn summary(notes: &Notes) -> Option<String> {
    let mut kinds = BTreeMap::new();
    notes.left_out.iter().for_each(|one| *kinds.entry(one.kind).or_insert(0) += 1);
    let counts: Vec<_> = kinds.iter().map(|(kind, count)| format!("{count} × {kind}")).collect();
    (!counts.is_empty())
        .then(|| format!("The result is possibly incomplete, as these were left out: {}.", counts.join(", ")))
}

/// The comment that starts a result, in the formats that have comments.
pub fn before(out: &mut Out, format: Format, notes: &Notes) -> io::Result<()> {
    const LISTED: usize = 20;
    let (start, end) = match format {
        Format::Ofn | Format::Ttl | Format::Nt => ("# ", ""),
        Format::Rdf => ("<!-- ", " -->"),
        Format::Dot => ("// ", ""),
        Format::Tree | Format::Tsv | Format::Json => return Ok(()),
    };
    let listed = notes.left_out.iter().take(LISTED);
    let listed = listed.map(|one| format!("  {}: {}: {}", notes.describe(one.place), one.kind, one.text));
    let rest = notes.left_out.len().checked_sub(LISTED + 1).map(|rest| format!("  and {} more", rest + 1));
    summary(notes).into_iter().chain(listed).chain(rest).try_for_each(|line| {
        // Nothing that a file holds may end the comment.
        let printable =
            line.chars().take(500).map(|letter| if letter.is_control() || !is_xml_char(letter) { ' ' } else { letter });
        let line = String::from_iter(printable);
        writeln!(
            out,
            "{start}{}{end}",
            if format == Format::Rdf { line.replace("--", "- -").replace("--", "- -") } else { line }
        )
    })
}

/// The line that ends the text for people.
pub fn after(out: &mut Out, format: Format, notes: &Notes) -> io::Result<()> {
    summary(notes).filter(|_| format == Format::Tree).map_or(Ok(()), |summary| writeln!(out, "{summary}"))
}

/// The keys that a JSON result gains.
pub fn keys(notes: &Notes) -> Vec<(&'static str, Value)> {
    let entry = |one: &LeftOut| {
        let file = notes.files.get(one.place.file).map(|file| &file.name);
        let line = Some(one.place.line).filter(|&line| line > 0);
        json!({ "kind": one.kind, "text": one.text, "file": file, "line": line })
    };
    match notes.left_out.is_empty() {
        true => Vec::new(),
        false => vec![("incomplete", true.into()), ("left_out", notes.left_out.iter().map(entry).collect())],
    }
}
