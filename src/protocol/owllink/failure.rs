//! Why one request has failed, as the error that stands in the place of its response.

use crate::hosting::KbError;
use crate::ontology::Terms;
use crate::protocol::exchange::{Context, kb_message};
use crate::reasoner::Error;
use crate::syntax::SyntaxError;

/// The kinds of error that clients tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    General,
    Syntax,
    Kb,
    UnsatisfiableKb,
    ProfileViolation,
}

impl Kind {
    pub fn element(self) -> &'static str {
        match self {
            Kind::General => "Error",
            Kind::Syntax => "SyntaxError",
            Kind::Kb => "KBError",
            Kind::UnsatisfiableKb => "UnsatisfiableKBError",
            Kind::ProfileViolation => "ProfileViolationError",
        }
    }

    pub fn saying(self, message: impl ToString) -> Failure {
        Failure { kind: self, message: message.to_string() }
    }
}

#[derive(Debug)]
pub(super) struct Failure {
    pub kind: Kind,
    pub message: String,
}

pub(super) type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    pub fn general(message: String) -> Failure {
        Failure { kind: Kind::General, message }
    }

    /// `terms` are those of the query.
    pub fn of_reasoner(error: &Error, terms: &Terms, context: &Context) -> Failure {
        let kind = match error {
            Error::Interrupted(_) => Kind::General,
            Error::Inconsistent => Kind::UnsatisfiableKb,
            Error::Unsupported(_) => Kind::ProfileViolation,
        };
        kind.saying(context.explain(error, terms))
    }
}

impl From<SyntaxError> for Failure {
    fn from(error: SyntaxError) -> Failure {
        Kind::Syntax.saying(error)
    }
}

impl From<KbError> for Failure {
    fn from(error: KbError) -> Failure {
        // A client may take a `KBError` for the news that its KB is gone.
        let is_passing = matches!(error, KbError::NoRoom(_) | KbError::Unreadable(_) | KbError::Unwritable(_));
        if is_passing { Kind::General } else { Kind::Kb }.saying(kb_message(&error))
    }
}
