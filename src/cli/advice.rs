//! The flag that gets past an error. The errors themselves name none, since the library has no flags.

use super::outcome::Failure;
use crate::report::Refusal;
use crate::session::OpenError;

pub fn on_opening(error: OpenError) -> Failure {
    match error {
        OpenError::Load(error) => error.into(),
        OpenError::Unsupported(refusal) => on_refusal(refusal),
    }
}

pub fn on_refusal(refusal: Refusal) -> Failure {
    let advice =
        if refusal.is_told { "\nTo reason without what is outside OWL 2 DL, pass --ignore-unsupported." } else { "" };
    format!("{refusal}{advice}").into()
}
