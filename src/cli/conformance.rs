//! `digd conformance`: tests a DIG or OWLlink server.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use super::outcome::Outcome;
use super::units;
use crate::conformance::{self, Endpoint};

#[derive(clap::Args)]
#[command(after_help = "Exit status: 0 if no case fails, 1 if any does, 2 if the server cannot be reached.")]
pub struct Arguments {
    /// The server, such as http://localhost:8080/
    url: String,
    /// Add the cases of the .xml files in this folder
    #[arg(long, value_name = "DIR")]
    cases: Vec<PathBuf>,
    /// Play only the cases whose "PROTOCOL/FEATURE: NAME" contains this text
    #[arg(long, value_name = "TEXT")]
    only: Vec<String>,
    /// Also play the DIG 1.0 cases, which overwrite and empty the default KB at this URL
    #[arg(long)]
    default_kb: bool,
    /// Write the results to this file as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// How long to wait for each reply
    #[arg(long, value_name = "TIME", default_value = "10s", value_parser = units::duration)]
    timeout: Duration,
}

pub fn run(arguments: Arguments) -> Outcome {
    let endpoint = Endpoint::new(&arguments.url, arguments.timeout)?;
    let mut cases = conformance::built_in()?;
    for folder in &arguments.cases {
        let own = conformance::from_folder(folder)?;
        if own.is_empty() {
            return Err(format!("{}: no .xml file in this folder holds a case", folder.display()).into());
        }
        cases.extend(own);
    }
    if !arguments.only.is_empty() {
        cases.retain(|case| arguments.only.iter().any(|text| case.title().contains(text)));
        if cases.is_empty() {
            return Err("no case matches --only; try dig/, owllink/ or a feature such as dig/counting".into());
        }
    }
    cases.retain(|case| arguments.default_kb || !case.uses_default_kb);
    if cases.is_empty() {
        return Err("these cases empty the server's default KB; pass --default-kb to allow that".into());
    }

    let report = conformance::run(endpoint, cases)?;
    // A reader that stops early, such as `head`, must not turn a failure into a success.
    let printed = io::stdout().write_all(conformance::table(&report).as_bytes());
    if let Some(path) = &arguments.junit {
        std::fs::write(path, conformance::junit(&report)).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    if !report.holds() {
        return Ok(ExitCode::FAILURE);
    }
    printed?;
    Ok(ExitCode::SUCCESS)
}
