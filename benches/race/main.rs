//! Races `digd classify` against Konclude, as whole processes on the same files.
//!
//! `cargo bench --bench race -- FOLDER_OR_FILE... [--table FILE.md] [--plot FILE.svg]`
//!
//! It needs `Konclude` and GNU `time` on the path (Debian's `konclude` and `time`).

mod process;
mod report;

use std::error::Error;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, io};

use clap::Parser;

use report::{Race, Score};

const DIGD: &str = env!("CARGO_BIN_EXE_digd");

/// Races digd against Konclude for time and peak memory
#[derive(Parser)]
struct Arguments {
    /// Ontologies, or folders to search for the syntaxes that Konclude reads: *.ofn, *.owx and *.owl.xml
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    /// How many runs of each program give the median
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// How many threads each program may use
    #[arg(long, default_value_t = 2)]
    threads: u32,
    /// The seconds after which a run is stopped
    #[arg(long, default_value_t = 120)]
    timeout: u64,
    /// Find the types of the individuals instead of the class hierarchy
    #[arg(long)]
    realize: bool,
    /// Write the table to this file too, in Markdown
    #[arg(long)]
    table: Option<PathBuf>,
    /// Write a plot of the times to this file, in SVG
    #[arg(long)]
    plot: Option<PathBuf>,
    /// Cargo passes this to every benchmark
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Arguments::parse();
    let mut files = Vec::new();
    for path in &arguments.paths {
        collect(path, &mut files).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    }
    if files.is_empty() {
        return Err("no *.ofn, *.owx or *.owl.xml file was found".into());
    }
    let scratch = tempfile::tempdir()?;
    let mut races = Vec::new();
    for file in &files {
        eprintln!("racing on {}", file.display());
        races.push(race(name(file, &files), file, scratch.path(), &arguments)?);
    }
    let table = report::table(&races);
    print!("{table}");
    arguments.table.map(|path| fs::write(path, table)).transpose()?;
    arguments.plot.map(|path| fs::write(path, report::plot(&races))).transpose()?;
    Ok(())
}

fn collect(path: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    if !fs::metadata(path)?.is_dir() {
        files.push(path.to_owned());
        return Ok(());
    }
    let mut entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    entries.sort();
    let is_ontology =
        |path: &Path| [".ofn", ".owx", ".owl.xml"].iter().any(|end| path.to_string_lossy().ends_with(end));
    entries.iter().filter(|entry| entry.is_dir() || is_ontology(entry)).try_for_each(|entry| collect(entry, files))
}

/// A file's stem, its folder where all files are named alike, or both where only some are.
fn name(file: &Path, all: &[PathBuf]) -> String {
    let stem = file.file_stem().unwrap_or_default().to_string_lossy();
    let folder = file.parent().and_then(Path::file_name).unwrap_or_default().to_string_lossy();
    match all.iter().filter(|other| other.file_stem() == file.file_stem()).count() {
        1 => stem.into_owned(),
        alike if alike == all.len() => folder.into_owned(),
        _ => format!("{folder}/{stem}"),
    }
}

/// The two programs take turns, so that a change in the machine's load meets both.
fn race(name: String, file: &Path, scratch: &Path, arguments: &Arguments) -> io::Result<Race> {
    let (verb, task) = if arguments.realize { ("realize", "realization") } else { ("classify", "classification") };
    let (threads, limit) = (arguments.threads.to_string(), Duration::from_secs(arguments.timeout));
    let [ours, theirs, translated] = ["digd.tsv", "konclude.owx", "konclude.tsv"].map(|name| scratch.join(name));
    let line = |words: &[&str], input: &Path, output: &Path| -> Vec<OsString> {
        words.iter().map(OsString::from).chain([input.into(), "-o".into(), output.into()]).collect()
    };
    let digd = [DIGD, verb, "--threads", &threads];
    let lines = [line(&digd, file, &ours), line(&["Konclude", task, "-w", &threads, "-i"], file, &theirs)];

    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..arguments.rounds {
        for (line, times) in lines.iter().zip(&mut times) {
            times.extend(process::time(line, limit)?);
        }
    }
    let mut scores = [None, None];
    for ((line, times), score) in lines.iter().zip(&mut times).zip(&mut scores) {
        times.sort();
        if let Some(median) = times.get(times.len() / 2) {
            *score =
                Some(Score { seconds: median.as_secs_f64(), megabytes: process::peak_memory(line, limit, scratch)? });
        }
    }
    // Konclude's hierarchy is an ontology, which digd turns into the same rows. Its types come without the hierarchy
    // that says which of them are direct.
    let is_comparable = !arguments.realize && scores.iter().all(Option::is_some);
    let agree = if is_comparable && process::time(&line(&digd, &theirs, &translated), limit)?.is_some() {
        Some(fs::read(ours)? == fs::read(translated)?)
    } else {
        None
    };
    let [digd, konclude] = scores;
    Ok(Race { name, digd, konclude, agree })
}
