//! Results in each output format.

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

use super::options::Format;
use super::output::Out;

/// Writes a class hierarchy, or the types of the individuals.
pub fn inferences(out: &mut Out, format: Format, inferences: &Inferences) -> io::Result<()> {
    match format {
        Format::Tree => tree::write(out, inferences),
        Format::Tsv => tables::tsv(out, inferences),
        Format::Json => json(out, &tables::json(inferences)),
        Format::Ofn | Format::Ttl => ontology(out, format, inferences.terms, inferences.notes, &inferences.axioms()),
        Format::Dot => dot::write(out, inferences),
    }
}
