//! The arguments that all commands on a file share.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{Args, ValueEnum, ValueHint};

use super::format::Format;
use super::imports::ImportArguments;
use super::outcome::remark;
use super::{locale, units};
use crate::report::Tolerance;
use crate::syntax::{Limits, Source};

#[derive(Args)]
pub struct Options {
    /// The ontology, in any OWL or RDF syntax, OBO, DAML+OIL or DIG tells, plain or gzipped; `-` reads standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// How to print the result [default: by the extension of --output, else tree]
    #[arg(short, long, value_enum)]
    format: Option<Format>,
    /// Write the result to a file
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    /// The language of labels, such as de or pt-BR,es [default: the locale's for tree, then English]
    #[arg(long, value_name = "TAGS", value_delimiter = ',')]
    lang: Vec<String>,
    /// Weaken an axiom that is undecidable or malformed, with a warning; the result may then be incomplete
    #[arg(long)]
    pub ignore_unsupported: bool,
    /// Refuse all that is outside OWL 2 DL, even what has a meaning or is a slip that Protégé reads past
    #[arg(long, conflicts_with = "ignore_unsupported")]
    strict: bool,
    /// Give up after this long, such as 30s or 2m
    #[arg(long, value_name = "TIME", value_parser = units::duration)]
    pub timeout: Option<Duration>,
    /// How many threads reason [default: one for each core]
    #[arg(long, value_name = "N", value_parser = units::above_zero)]
    pub threads: Option<NonZeroUsize>,
    /// Print the time of each stage and counts of the work on standard error
    #[arg(long)]
    pub stats: bool,
    /// How far gzipped input may inflate, and how large a download may be [default: 2G]
    #[arg(long, value_name = "SIZE", value_parser = units::size, help_heading = "Limits")]
    max_size: Option<usize>,
    /// How deeply expressions may nest [default: 10000]
    #[arg(long, value_name = "N", help_heading = "Limits")]
    max_depth: Option<usize>,
    /// How far XML entities may expand [default: 16M]
    #[arg(long, value_name = "SIZE", value_parser = units::size, help_heading = "Limits")]
    max_expansion: Option<usize>,
    #[command(flatten)]
    pub imports: ImportArguments,
}

impl Options {
    pub fn format(&self) -> Format {
        let promised = || Format::promised_by(self.output()?).ok()?.first().copied();
        self.format.or_else(promised).unwrap_or(Format::Tree)
    }

    /// Fails if the name of the output promises what digd cannot write. Only `--format` overrides a name.
    pub fn check_output(&self) -> Result<(), String> {
        let Some(path) = self.output() else { return Ok(()) };
        match (Format::promised_by(path), self.format) {
            (Ok(formats), _) if formats.contains(&self.format()) => {}
            (Err(promise), None) => {
                let formats: Vec<_> = Format::value_variants().iter().map(|format| format.name()).collect();
                let (name, formats) = (path.display(), formats.join(", "));
                return Err(format!("the name {name} promises {promise}, which digd does not write; it has {formats}"));
            }
            _ => remark(format_args!(
                "warning: {} gets {}, which its name does not suggest",
                path.display(),
                self.format().name()
            )),
        }
        Ok(())
    }

    /// The languages in which labels are wanted. Only the text for people follows the locale.
    pub fn languages(&self) -> Vec<String> {
        match self.lang.is_empty() && self.format() == Format::Tree {
            true => locale::languages(),
            false => self.lang.iter().filter_map(|language| locale::tag(language)).collect(),
        }
    }

    /// The file to write, or `None` for standard output.
    pub fn output(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| *path != Path::new("-"))
    }

    pub fn tolerance(&self) -> Tolerance {
        Tolerance::new(self.strict, self.ignore_unsupported)
    }

    pub fn limits(&self) -> Limits {
        let usual = Limits::default();
        Limits {
            max_size: self.max_size.unwrap_or(usual.max_size),
            max_depth: self.max_depth.unwrap_or(usual.max_depth),
            max_expansion: self.max_expansion.unwrap_or(usual.max_expansion),
            advice: &super::advice::ON_LIMITS,
        }
    }

    /// Fails if the chosen format is one of those that a command lacks.
    pub fn refuse(&self, command: &str, lacking: &[Format]) -> Result<(), String> {
        if !lacking.contains(&self.format()) {
            return Ok(());
        }
        let others = Format::value_variants().iter().filter(|format| !lacking.contains(format));
        let others: Vec<String> = others.map(|format| format.name()).collect();
        Err(format!("`{command}` has no {} format; choose one of {}", self.format().name(), others.join(", ")))
    }
}

/// What a file argument stands for.
pub fn source(path: &Path) -> Source<'_> {
    Source::named(path)
}
