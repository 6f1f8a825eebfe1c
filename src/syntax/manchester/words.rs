//! The reserved words and marks that the reader and the writer agree on.

use crate::ontology::{Characteristic, Entity, Facet, Name};
use crate::syntax::scanner::Delimiters;

pub static DELIMITERS: Delimiters = Delimiters::new(b"()[]{}<>=,\"@^#");

/// The words that follow the property of a restriction.
pub const RESTRICTORS: [&str; 7] = ["some", "only", "value", "min", "max", "exactly", "Self"];

/// The words that join expressions.
pub const CONNECTIVES: [&str; 3] = ["and", "or", "that"];

/// The words that open a section of a frame, or follow the subject of an axiom on one line.
pub const SECTIONS: [&str; 20] = [
    "Annotations",
    "SubClassOf",
    "SuperClassOf",
    "EquivalentTo",
    "DisjointWith",
    "DisjointUnionOf",
    "HasKey",
    "Individuals",
    "SubPropertyOf",
    "SuperPropertyOf",
    "SubPropertyChain",
    "InverseOf",
    "Domain",
    "Range",
    "Characteristics",
    "Type",
    "Types",
    "Facts",
    "SameAs",
    "DifferentFrom",
];

/// The words that open an axiom about a set.
pub const SETS: [&str; 6] = [
    "EquivalentClasses",
    "DisjointClasses",
    "EquivalentProperties",
    "DisjointProperties",
    "SameIndividual",
    "DifferentIndividuals",
];

/// A kind of entity.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Class,
    Role,
    DataRole,
    Individual,
    Datatype,
    AnnotationProperty,
}

/// In the order of [`Kind`]: the keyword of its frame, and what messages call it.
const KINDS: [(Kind, &str, &str); 6] = [
    (Kind::Class, "Class", "a class"),
    (Kind::Role, "ObjectProperty", "an object property"),
    (Kind::DataRole, "DataProperty", "a data property"),
    (Kind::Individual, "Individual", "an individual"),
    (Kind::Datatype, "Datatype", "a datatype"),
    (Kind::AnnotationProperty, "AnnotationProperty", "an annotation property"),
];

impl Kind {
    pub fn of(entity: Entity) -> Kind {
        match entity {
            Entity::Class(_) => Kind::Class,
            Entity::Role(_) => Kind::Role,
            Entity::DataRole(_) => Kind::DataRole,
            Entity::Individual(_) => Kind::Individual,
            Entity::Datatype(_) => Kind::Datatype,
            Entity::AnnotationProperty(_) => Kind::AnnotationProperty,
        }
    }

    pub fn of_frame(keyword: &str) -> Option<Kind> {
        KINDS.iter().find(|known| known.1 == keyword).map(|known| known.0)
    }

    pub fn entity(self, name: Name) -> Entity {
        match self {
            Kind::Class => Entity::Class(name),
            Kind::Role => Entity::Role(name),
            Kind::DataRole => Entity::DataRole(name),
            Kind::Individual => Entity::Individual(name),
            Kind::Datatype => Entity::Datatype(name),
            Kind::AnnotationProperty => Entity::AnnotationProperty(name),
        }
    }

    pub fn frame(self) -> &'static str {
        KINDS[self as usize].1
    }

    pub fn noun(self) -> &'static str {
        KINDS[self as usize].2
    }

    /// The noun without its article.
    pub fn bare_noun(self) -> &'static str {
        self.noun().split_once(' ').map_or("", |words| words.1)
    }
}

/// The kinds that one name has.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Kinds(u8);

const BY_USE: u8 = 1 << KINDS.len();

impl Kinds {
    pub fn with(self, kind: Kind) -> Kinds {
        Kinds(self.0 | 1 << kind as u8)
    }

    /// The kinds of a property that is not declared, and has a literal or a datatype somewhere.
    pub fn with_data_by_use(self) -> Kinds {
        Kinds(self.with(Kind::DataRole).0 | BY_USE)
    }

    pub fn is_data_by_use(self) -> bool {
        self.0 & BY_USE != 0
    }

    pub fn has(self, kind: Kind) -> bool {
        self.0 & 1 << kind as u8 != 0
    }
}

/// Whether a text is one token, with no prefix.
pub fn is_word(text: &str) -> bool {
    !text.is_empty() && !text.bytes().any(|byte| DELIMITERS.holds(byte) || b":'\\".contains(&byte))
}

/// Whether a name can stand without quotes anywhere.
pub fn is_plain_name(text: &str) -> bool {
    let reserved: [&[&str]; 4] = [&RESTRICTORS, &CONNECTIVES, &SECTIONS, &["not", "inverse", "o"]];
    is_word(text) && !reserved.iter().any(|words| words.contains(&text)) && bare_literal(text).is_none()
}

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
        // This is how the OWL API writes them.
        Some(number @ ("INF" | "-INF" | "+INF" | "NaN")) => Some((number, "float")),
        Some(number) => is_scientific(number).then_some((number, "float")),
        None if word == "true" || word == "false" => Some((word, "boolean")),
        None if is_digits(unsigned(word)) => Some((word, "integer")),
        None if is_decimal(word) => Some((word, "decimal")),
        None => is_scientific(word).then_some((word, "double")),
    }
}
