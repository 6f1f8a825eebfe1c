//! The reserved words and marks that the reader and the writer agree on.

use crate::ontology::{Characteristic, Facet};
use crate::syntax::scanner::Delimiters;

pub static DELIMITERS: Delimiters = Delimiters::new(b"()[]{}<>=,\"@^#");

/// The words of expressions and of one-line axioms. A name that is one of them has to be quoted.
pub const RESERVED: [&str; 26] = [
    "and",
    "or",
    "not",
    "that",
    "some",
    "only",
    "value",
    "min",
    "max",
    "exactly",
    "Self",
    "inverse",
    "o",
    "SubClassOf",
    "EquivalentTo",
    "DisjointWith",
    "DisjointUnionOf",
    "HasKey",
    "SubPropertyOf",
    "InverseOf",
    "Domain",
    "Range",
    "Type",
    "Types",
    "SameAs",
    "DifferentFrom",
];

/// In the order of [`Characteristic`].
pub const CHARACTERISTICS: [(Characteristic, &str); 7] = [
    (Characteristic::Functional, "Functional"),
    (Characteristic::InverseFunctional, "InverseFunctional"),
    (Characteristic::Transitive, "Transitive"),
    (Characteristic::Symmetric, "Symmetric"),
    (Characteristic::Asymmetric, "Asymmetric"),
    (Characteristic::Reflexive, "Reflexive"),
    (Characteristic::Irreflexive, "Irreflexive"),
];

/// In the order of [`Facet`], in which `>=` comes before `>`.
pub const FACETS: [(Facet, &str); 9] = [
    (Facet::MinInclusive, ">="),
    (Facet::MinExclusive, ">"),
    (Facet::MaxInclusive, "<="),
    (Facet::MaxExclusive, "<"),
    (Facet::Length, "length"),
    (Facet::MinLength, "minLength"),
    (Facet::MaxLength, "maxLength"),
    (Facet::Pattern, "pattern"),
    (Facet::LangRange, "langRange"),
];

/// The lexical form and the XSD datatype of a literal that is written without quotes.
pub fn bare_literal(word: &str) -> Option<(&str, &'static str)> {
    fn unsigned(text: &str) -> &str {
        text.strip_prefix(['+', '-']).unwrap_or(text)
    }
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_decimal = |text: &str| match unsigned(text).split_once('.') {
        Some((whole, fraction)) => (whole.is_empty() || is_digits(whole)) && is_digits(fraction),
        None => is_digits(unsigned(text)),
    };
    let is_scientific = |text: &str| match text.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => is_decimal(mantissa) && is_digits(unsigned(exponent)),
        None => is_decimal(text),
    };
    match word.strip_suffix(['f', 'F']) {
        Some(number) => is_scientific(number).then_some((number, "float")),
        None if word == "true" || word == "false" => Some((word, "boolean")),
        None if is_digits(unsigned(word)) => Some((word, "integer")),
        None if is_decimal(word) => Some((word, "decimal")),
        None => is_scientific(word).then_some((word, "double")),
    }
}
