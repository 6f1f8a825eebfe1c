//! The two ways in which reading DIG fails: for the whole message, or for one tell or ask in it.

use crate::syntax::error::SyntaxError;

pub enum ReadError {
    /// The XML is malformed or past a limit, so the whole message is void.
    Xml(SyntaxError),
    /// One tell or ask is unusable, and the others may stand.
    Flaw(Flaw),
}

/// What is wrong with one tell or ask.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flaw {
    pub kind: FlawKind,
    pub reason: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlawKind {
    Malformed,
    /// It uses another server's extension.
    Unsupported,
    /// The tell or ask itself is not known.
    Unknown,
}

impl Flaw {
    #[cold]
    pub fn malformed(reason: String) -> Flaw {
        Flaw { kind: FlawKind::Malformed, reason }
    }

    #[cold]
    pub fn unsupported(element: &str) -> Flaw {
        Flaw { kind: FlawKind::Unsupported, reason: format!("<{element}> is an extension that digd does not support") }
    }

    /// `what` is "tell" or "ask".
    #[cold]
    pub fn unknown(element: &str, what: &str) -> Flaw {
        Flaw { kind: FlawKind::Unknown, reason: format!("<{element}> is not a DIG {what}") }
    }
}

impl From<SyntaxError> for ReadError {
    fn from(error: SyntaxError) -> ReadError {
        ReadError::Xml(error)
    }
}

impl From<Flaw> for ReadError {
    fn from(flaw: Flaw) -> ReadError {
        ReadError::Flaw(flaw)
    }
}
