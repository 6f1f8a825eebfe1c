//! Results in each output format.

pub mod caveat;
mod dot;
mod explanations;
mod inferences;
mod pieces;
mod tables;
mod tree;

use std::io;

pub use explanations::{Claim, Printer};
pub use inferences::Inferences;
pub use pieces::{counted, json, ontology, row, section};

use super::format::Format;
use super::output::Out;

/// Writes a class hierarchy, or the types of the individuals, in a format that is not for ontologies.
pub fn inferences(out: &mut Out, format: Format, inferences: &Inferences) -> io::Result<()> {
    match format {
        Format::Tsv => tables::tsv(out, inferences),
        Format::Json => json(out, tables::json(inferences), inferences.notes),
        Format::Dot => dot::write(out, inferences),
        _ => tree::write(out, inferences),
    }
}
