//! The flag that gets past an error. The errors themselves name none, since the library has no flags.

use super::outcome::Failure;
use crate::report::Refusal;
use crate::session::OpenError;
use crate::syntax::Advice;
use crate::syntax::LoadError;

pub const ON_LIMITS: Advice = Advice {
    size: "; raise it with --max-size",
    depth: "; raise it with --max-depth",
    expansion: "; raise it with --max-expansion",
    download_time: "; raise it with --download-timeout",
    cache: "; name one with --cache",
};

pub fn on_opening(error: OpenError) -> Failure {
    match error {
        OpenError::Load(error) => on_loading(error),
        OpenError::Unsupported(refusal) => on_refusal(refusal),
    }
}

pub fn on_loading(error: LoadError) -> Failure {
    const DOWNLOAD: &str =
        "\n  --download                fetches what has a URL, into a cache that later runs use offline";
    const OTHERS: &str = "\n  --catalog FILE            takes the files from a catalog with lines like \
        <uri name=\"IRI\" uri=\"FILE\"/>\
        \n  --ignore-missing-imports  reasons without them, so that the result may be incomplete";
    match error {
        LoadError::Missing { tried_download, .. } => {
            format!("{error} Or else:{}{OTHERS}", if tried_download { "" } else { DOWNLOAD }).into()
        }
        LoadError::Url(_) => format!("{error}; pass --download, or save it as a file").into(),
        _ => error.into(),
    }
}

pub fn on_refusal(refusal: Refusal) -> Failure {
    let advice =
        if refusal.is_told { "\nTo reason without what is outside OWL 2 DL, pass --ignore-unsupported." } else { "" };
    format!("{refusal}{advice}").into()
}
