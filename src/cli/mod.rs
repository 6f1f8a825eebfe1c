//! The command line: arguments, progress and exit codes.

mod advice;
mod check;
mod classify;
mod conformance;
mod entails;
mod explain;
mod format;
mod imports;
mod job;
mod locale;
mod options;
mod outcome;
mod output;
mod overtime;
mod progress;
mod query;
mod render;
mod serve;
mod units;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use outcome::Outcome;

/// A reasoner for OWL 2 DL: classify and check ontology files, or serve editors over DIG and OWLlink
#[derive(Parser)]
#[command(name = "digd", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Serve ontology editors over DIG and OWLlink
    Serve(Box<serve::Arguments>),
    /// Test any DIG or OWLlink server against the built-in protocol cases
    Conformance(conformance::Arguments),
    /// Print the inferred class hierarchy
    Classify(classify::Arguments),
    /// Print the most specific classes of each individual
    Realize(classify::Arguments),
    /// Say whether an ontology is consistent (exit 0) or not (exit 1)
    Check(check::Arguments),
    /// Say whether every axiom of a second file follows (exit 0) or not (exit 1)
    Entails(entails::Arguments),
    /// Print the superclasses, equivalents, subclasses and instances of a class expression
    Query(query::Arguments),
    /// Show the few axioms from which a fault or a conclusion follows
    Explain(explain::Arguments),
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

/// Runs the `digd` command with the arguments of this process, and gives its exit status.
pub fn run() -> ExitCode {
    run_with(std::env::args_os())
}

/// The same with these arguments, of which the first is the command's name. It may end the process.
pub fn run_with(arguments: impl IntoIterator<Item = std::ffi::OsString>) -> ExitCode {
    outcome::exit_code(match Arguments::parse_from(arguments).command {
        Command::Serve(arguments) => serve::run(*arguments),
        Command::Conformance(arguments) => conformance::run(arguments),
        Command::Classify(arguments) => classify::classify(arguments),
        Command::Realize(arguments) => classify::realize(arguments),
        Command::Check(arguments) => check::run(arguments),
        Command::Entails(arguments) => entails::run(arguments),
        Command::Query(arguments) => query::run(arguments),
        Command::Explain(arguments) => explain::run(arguments),
        Command::Completions { shell } => completions(shell),
    })
}

fn completions(shell: clap_complete::Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "digd", &mut script);
    std::io::Write::write_all(&mut std::io::stdout(), &script)?;
    Ok(ExitCode::SUCCESS)
}
