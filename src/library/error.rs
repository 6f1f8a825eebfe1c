//! The one error type of the library.

use crate::report::Refusal;
use crate::session::OpenError;

/// Why there is no answer. None of these ever stands for "no".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file or one of its imports is missing, unreadable or malformed. The text names the place and the cause.
    #[error("{0}")]
    Load(String),
    /// The ontology or the question is outside OWL 2 DL. The text shows the axioms.
    #[error("{0}")]
    Unsupported(String),
    /// An expression or an axiom is malformed, or uses a name that the ontology lacks.
    #[error("{0}")]
    Question(String),
    /// The ontology has no model, so everything follows from it.
    #[error("the ontology is inconsistent")]
    Inconsistent,
    /// The work was given up, as when [`Options::timeout`](crate::Options::timeout) has passed. The text says why.
    #[error("{0}")]
    Interrupted(String),
    /// [`Monitor::cancel`](crate::Monitor::cancel) has stopped the work.
    #[error("the work was cancelled")]
    Cancelled,
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Error {
        Error::Unsupported(refusal.text)
    }
}

impl From<OpenError> for Error {
    fn from(error: OpenError) -> Error {
        match error {
            OpenError::Load(error) => Error::Load(error.to_string()),
            OpenError::Unsupported(refusal) => refusal.into(),
        }
    }
}
