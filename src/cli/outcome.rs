//! How a command ends: 0 for yes, 1 for no, 2 for an error.

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

/// A command's exit status, or the error that stopped it. A `String` converts into the error.
pub type Outcome = Result<ExitCode, Box<dyn Error + Send + Sync>>;

/// Reports an error, if there is one.
pub fn exit_code(outcome: Outcome) -> ExitCode {
    outcome.unwrap_or_else(|error| {
        if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        _ = writeln!(io::stderr(), "error: {error}");
        ExitCode::from(2)
    })
}
