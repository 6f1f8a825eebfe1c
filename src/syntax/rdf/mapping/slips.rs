//! The kinds of slip that the mapping reports.

/// A kind of departure from OWL 2 DL. The phrase says what it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slip {
    /// Its meaning is plain.
    Extension(&'static str),
    /// It is read in the way that the phrase says.
    Repaired(&'static str),
    /// It is left out with a warning.
    PassedOver(&'static str),
    /// It is left out only if the user allows that.
    Unsupported(&'static str),
}

pub const MALFORMED: Slip = Slip::PassedOver("malformed expression");
pub const LEFTOVER: Slip = Slip::PassedOver("leftover triple");
pub const WRONG_CLASS: Slip = Slip::PassedOver("mix of classes and datatypes");
pub const WRONG_PROPERTY: Slip = Slip::PassedOver("axiom between properties of different kinds");
pub const WRONG_VALUE: Slip = Slip::PassedOver("mix of individuals and data values");
pub const ANNOTATES: Slip = Slip::Repaired("logical statement about an annotation property, read as an annotation");
