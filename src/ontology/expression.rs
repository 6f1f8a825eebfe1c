//! Roles, individuals, literals, data ranges and concepts.

use super::names::Name;

/// An object property or its inverse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Role(u32);

impl Role {
    pub const TOP: Role = Role::named(Name::TOP_ROLE);
    pub const BOTTOM: Role = Role::named(Name::BOTTOM_ROLE);

    pub const fn named(name: Name) -> Role {
        Role(name.0 << 1)
    }

    #[inline]
    pub fn name(self) -> Name {
        Name(self.0 >> 1)
    }

    #[inline]
    pub fn inverse(self) -> Role {
        Role(self.0 ^ 1)
    }

    pub fn is_inverse(self) -> bool {
        self.0 & 1 == 1
    }
}

/// A data property; DIG calls it an attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct DataRole(pub Name);

impl DataRole {
    pub const TOP: DataRole = DataRole(Name::TOP_DATA_ROLE);
    pub const BOTTOM: DataRole = DataRole(Name::BOTTOM_DATA_ROLE);
}

/// A named or anonymous individual. The name of an anonymous one is its node id, such as `_:b1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Individual(u32);

impl Individual {
    pub fn named(name: Name) -> Individual {
        Individual(name.0 << 1)
    }

    pub fn anonymous(name: Name) -> Individual {
        Individual(name.0 << 1 | 1)
    }

    #[inline]
    pub fn name(self) -> Name {
        Name(self.0 >> 1)
    }

    pub fn is_anonymous(self) -> bool {
        self.0 & 1 == 1
    }
}

/// A data value as written.
///
/// A plain string has the datatype `xsd:string`. Only `rdf:PlainLiteral` has a language, which is then not part of
/// `text`; [`Terms::literal`](super::Terms::literal) sees to both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Literal {
    pub text: Name,
    pub datatype: Name,
    pub language: Option<Name>,
}

/// A constraining facet. On `xsd:string` the four bounds compare by code point, as DIG's string tests do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Facet {
    MinInclusive,
    MinExclusive,
    MaxInclusive,
    MaxExclusive,
    Length,
    MinLength,
    MaxLength,
    Pattern,
    LangRange,
}

impl Facet {
    const IRIS: [(Facet, &str); 9] = [
        (Facet::MinInclusive, "http://www.w3.org/2001/XMLSchema#minInclusive"),
        (Facet::MinExclusive, "http://www.w3.org/2001/XMLSchema#minExclusive"),
        (Facet::MaxInclusive, "http://www.w3.org/2001/XMLSchema#maxInclusive"),
        (Facet::MaxExclusive, "http://www.w3.org/2001/XMLSchema#maxExclusive"),
        (Facet::Length, "http://www.w3.org/2001/XMLSchema#length"),
        (Facet::MinLength, "http://www.w3.org/2001/XMLSchema#minLength"),
        (Facet::MaxLength, "http://www.w3.org/2001/XMLSchema#maxLength"),
        (Facet::Pattern, "http://www.w3.org/2001/XMLSchema#pattern"),
        (Facet::LangRange, "http://www.w3.org/1999/02/22-rdf-syntax-ns#langRange"),
    ];

    pub fn from_iri(iri: &str) -> Option<Facet> {
        Facet::IRIS.iter().find(|known| known.1 == iri).map(|known| known.0)
    }

    pub fn iri(self) -> &'static str {
        Facet::IRIS[self as usize].1
    }
}

/// An interned [`DataRange`]. Its operands have smaller ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RangeId(pub(super) u32);

impl RangeId {
    /// `rdfs:Literal`: every data value.
    pub const LITERAL: RangeId = RangeId(0);
}

/// A set of data values.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum DataRange {
    Datatype(Name),
    Restriction(Name, Box<[(Facet, Literal)]>),
    OneOf(Box<[Literal]>),
    Not(RangeId),
    And(Box<[RangeId]>),
    Or(Box<[RangeId]>),
}

/// An interned [`Concept`]. Its operands have smaller ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ConceptId(pub(super) u32);

impl ConceptId {
    pub const TOP: ConceptId = ConceptId(0);
    pub const BOTTOM: ConceptId = ConceptId(1);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn from_index(index: usize) -> ConceptId {
        ConceptId(index as u32)
    }
}

/// A class expression. Top and bottom are the classes [`Name::THING`] and [`Name::NOTHING`].
///
/// An unqualified count has the filler [`ConceptId::TOP`] or [`RangeId::LITERAL`]. `And`, `Or` and `OneOf` take any
/// number of operands, none included.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Concept {
    Class(Name),
    Not(ConceptId),
    And(Box<[ConceptId]>),
    Or(Box<[ConceptId]>),
    OneOf(Box<[Individual]>),
    Some(Role, ConceptId),
    All(Role, ConceptId),
    HasValue(Role, Individual),
    HasSelf(Role),
    AtLeast(u32, Role, ConceptId),
    AtMost(u32, Role, ConceptId),
    Exactly(u32, Role, ConceptId),
    DataSome(DataRole, RangeId),
    DataAll(DataRole, RangeId),
    DataHasValue(DataRole, Literal),
    DataAtLeast(u32, DataRole, RangeId),
    DataAtMost(u32, DataRole, RangeId),
    DataExactly(u32, DataRole, RangeId),
}

impl Concept {
    /// The largest number that a count may have. Readers refuse larger ones.
    pub const MAX_COUNT: u32 = u32::MAX - 2;

    /// The role that this concept counts or loops. `≥ 0`, `≥ 1` and `≤ 0` count nothing: they are `⊤`, `∃` and `∀`.
    #[inline]
    pub fn needs_simple_role(&self) -> Option<Role> {
        match *self {
            Concept::AtLeast(2.., role, _)
            | Concept::AtMost(1.., role, _)
            | Concept::Exactly(1.., role, _)
            | Concept::HasSelf(role) => Some(role),
            _ => None,
        }
    }
}
