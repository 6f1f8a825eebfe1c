//! The course that every command on a file takes: load, reason under the limits, write, and report the work.

use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::format::Format;
use super::options::{Options, source};
use super::outcome::{Failure, Outcome, remark, verdict};
use super::output::{Out, Output};
use super::{advice, overtime, progress, render};
use crate::ontology::{Axiom, Ontology, Terms};
use crate::reasoner::{Asker, Control, Error, Interrupt, Settings};
use crate::report;
use crate::session::{Kb, Loaded, Reading, Snapshot};
use crate::syntax::imports::ImportOptions;
use crate::syntax::{Limits, Source, SyntaxError};

/// A loaded ontology and the options of the command. It is never freed: the process is about to end.
pub struct Job<'a> {
    pub options: &'a Options,
    pub snapshot: &'static Snapshot,
    pub control: Control,
    imports: ImportOptions,
    output: Output<'a>,
    started: Instant,
    reading: Duration,
    writing: Duration,
}

impl<'a> Job<'a> {
    /// Loads the ontology, with labels if the format shows them.
    pub fn start(options: &'a Options) -> Result<Job<'a>, Failure> {
        Job::start_with(options, options.format().shows_labels())
    }

    pub fn start_with(options: &'a Options, labels: bool) -> Result<Job<'a>, Failure> {
        options.check_output()?;
        let started = Instant::now();
        let control = Control::default().with_timeout(options.timeout);
        let reading = Reading {
            limits: options.limits(),
            tolerance: options.tolerance(),
            skip_labels: !labels,
            imports: options.imports.options(),
            languages: options.languages(),
        };
        let imports = reading.imports.clone();
        let loaded = watched(options, started, &control, &imports, || Loaded::read(source(&options.file), &reading));
        let loaded = loaded.map_err(advice::on_opening)?;
        for warning in report::warnings(&loaded.notes) {
            remark(format_args!("warning: {warning}"));
        }
        let output = Output::new(options.output());
        let files = loaded.notes.files.iter().map(|file| Path::new(&file.name));
        output.spare(files.chain(imports.catalogs.iter().map(|path| &**path)))?;

        let mut settings = Settings::default();
        settings.threads = options.threads.map_or(settings.threads, usize::from);
        let snapshot = Box::leak(Box::new(Kb::open(loaded, settings).snapshot()));
        Ok(Job {
            options,
            snapshot,
            control,
            imports,
            output,
            started,
            reading: started.elapsed(),
            writing: Duration::ZERO,
        })
    }

    pub fn terms(&self) -> &'static Arc<Terms> {
        self.snapshot.terms()
    }

    /// Reads a file of axioms into a layer. Its names may be declared in the ontology alone; none of it may be left
    /// out.
    pub fn conclusion(&self, path: &Path) -> Result<Ontology, Failure> {
        if let (Source::StandardInput, Source::StandardInput) = (source(path), source(&self.options.file)) {
            return Err("only one of the two files can come from standard input".into());
        }
        self.output.spare([path].into_iter())?;
        let imports = ImportOptions { with: Vec::new(), ignore_missing: false, ..self.imports.clone() };
        let load = || self.snapshot.read_document_with(source(path), &self.options.limits(), &imports);
        let (mut ontology, notes) = watched(self.options, self.started, &self.control, &imports, load)?;
        report::admit_conclusion(&notes, self.options.tolerance()).map_err(advice::on_refusal)?;
        report::repairs(&notes).iter().for_each(|warning| remark(format_args!("warning: {warning}")));
        ontology.axioms.retain(|axiom| !matches!(axiom, Axiom::Declaration(_)));
        Ok(ontology)
    }

    /// Reads an argument in Manchester syntax, by the ontology's own short names and labels.
    pub fn typed<T>(
        &self,
        text: &str,
        read: fn(&Snapshot, &str, &Limits) -> Result<T, SyntaxError>,
    ) -> Result<T, Failure> {
        read(self.snapshot, text, &self.options.limits()).map_err(|error| {
            let line = text.lines().nth(error.line() as usize - 1).unwrap_or("").replace('\t', " ");
            format!("{}\n  {line}\n  {}^", error.message(), " ".repeat(error.column() as usize - 1)).into()
        })
    }

    /// Reasons with a progress bar. Gives `None` if the ontology is inconsistent. `terms` are those of the question.
    pub fn reason<T>(
        &self,
        terms: &Arc<Terms>,
        work: impl FnOnce(Asker) -> Result<T, Error>,
    ) -> Result<Option<T>, Failure> {
        match watched(self.options, self.started, &self.control, &self.imports, || {
            work(self.snapshot.ask(terms, &self.control))
        }) {
            Ok(result) => Ok(Some(result)),
            Err(Error::Inconsistent) => Ok(None),
            Err(Error::Unsupported(violations)) => Err(advice::on_refusal(self.snapshot.refusal(&violations, terms))),
            Err(Error::Interrupted(interrupt)) => {
                self.print_statistics();
                Err(if interrupt == Interrupt::TimedOut { overtime::message().into() } else { interrupt.into() })
            }
        }
    }

    /// Writes part of the result. Gives `false` if nobody reads it any more.
    pub fn write(&mut self, render: impl FnOnce(&mut Out) -> io::Result<()>) -> Result<bool, Failure> {
        let started = Instant::now();
        let (format, notes, is_first) = (self.options.format(), self.snapshot.notes(), !self.output.is_begun());
        let written = self.output.write(|out| {
            if is_first {
                render::caveat::before(out, format, notes)?;
            }
            render(out)
        });
        self.writing += started.elapsed();
        written
    }

    /// Writes axioms as the whole result, in one of the formats for ontologies.
    pub fn write_ontology(&mut self, terms: &Terms, axioms: &[Axiom]) -> Result<bool, Failure> {
        let started = Instant::now();
        let text = render::ontology(self.options.format(), terms, self.snapshot.notes(), axioms)?;
        self.writing += started.elapsed();
        self.write(|out| out.write_all(text.as_bytes()))
    }

    /// Points to the command that says why.
    pub fn suggest_explain(&self) {
        let quoted = |word: String| {
            let is_plain = word.chars().all(|letter| letter.is_alphanumeric() || "/.-_+:\\".contains(letter));
            if is_plain { word } else { format!("'{}'", word.replace('\'', r"'\''")) }
        };
        let lenient = self.options.ignore_unsupported.then(|| "--ignore-unsupported".to_owned());
        let words =
            [self.options.file.display().to_string()].into_iter().chain(self.options.imports.words()).chain(lenient);
        remark(format_args!("To see why, run: digd explain {}", words.map(quoted).collect::<Vec<_>>().join(" ")));
    }

    /// Warns of unsatisfiable classes, unless the text for people has shown them, and points to `explain`.
    pub fn report_unsatisfiable(&self, count: usize) {
        if self.options.format() != Format::Tree || self.options.output().is_some() {
            remark(format_args!("warning: {}", render::counted(count, "unsatisfiable class")));
        }
        self.suggest_explain();
    }

    /// Ends a command that has nothing to say of an inconsistent ontology.
    pub fn inconsistent(mut self) -> Outcome {
        if self.options.format() == Format::Json {
            let notes = self.snapshot.notes();
            self.write(|out| render::json(out, serde_json::json!({ "consistent": false }), notes))?;
        }
        remark("The ontology is inconsistent: it has no model, so everything follows from it.");
        self.suggest_explain();
        self.finish(false)
    }

    pub fn finish(mut self, yes: bool) -> Outcome {
        if self.output.is_begun() {
            self.output.write(|out| render::caveat::after(out, self.options.format(), self.snapshot.notes()))?;
        }
        self.print_statistics();
        verdict(yes)
    }

    fn print_statistics(&self) {
        if !self.options.stats {
            return;
        }
        let statistics = self.snapshot.statistics();
        let last = [("write", self.writing), ("total", self.started.elapsed())];
        for (stage, time) in [("read", self.reading)].iter().chain(&statistics.stages).chain(&last) {
            remark(format_args!("{stage:<24}{:>12.3} ms", time.as_secs_f64() * 1000.0));
        }
        let axioms = ("axioms", self.snapshot.ontology().axioms.len() as u64);
        for (name, count) in [axioms].iter().chain(&statistics.counts) {
            remark(format_args!("{name:<24}{count:>12}"));
        }
    }
}

/// Does work that may be long, with a progress bar and within `--timeout`.
fn watched<T>(
    options: &Options,
    started: Instant,
    control: &Control,
    imports: &ImportOptions,
    work: impl FnOnce() -> T,
) -> T {
    overtime::guarded(options.timeout.map(|timeout| started + timeout), || progress::showing(control, imports, work))
}
