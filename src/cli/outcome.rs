//! How a command ends: 0 for yes, 1 for no, 2 for an error.

use std::error::Error;
use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

/// The exit status of an error.
pub const ERROR: u8 = 2;

/// The error that stops a command. A `String` converts into it.
pub type Failure = Box<dyn Error + Send + Sync>;

/// A command's exit status, or the error that stopped it.
pub type Outcome = Result<ExitCode, Failure>;

/// Exit status 0 for yes, and 1 for no.
pub fn verdict(yes: bool) -> Outcome {
    Ok(ExitCode::from(u8::from(!yes)))
}

/// Writes a line to standard error. Unlike `eprintln!` it survives a closed pipe.
pub fn remark(line: impl Display) {
    _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}

/// Reports an error, if there is one.
pub fn exit_code(outcome: Outcome) -> ExitCode {
    outcome.unwrap_or_else(|error| {
        if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        remark(format_args!("error: {error}"));
        ExitCode::from(ERROR)
    })
}
