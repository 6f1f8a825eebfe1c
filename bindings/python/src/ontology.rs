//! `digd.Ontology`. The comments on its methods are their docstrings.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use digd::Monitor;
use parking_lot::Mutex;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::errors::exception;
use crate::options;
use crate::taxonomy::Taxonomy;
use crate::values::{self, Object};
use crate::waiting::interruptibly;

/// An OWL 2 DL ontology and its imports. Make one with `load` or `parse`.
///
/// Expressions and axioms are in Manchester syntax, with short names, 'labels' or <IRIs>. Results are full IRIs,
/// sorted, and each can be passed back as it is. Threads may ask and edit at once; a question sees one state
/// throughout.
#[pyclass(frozen, module = "digd")]
pub struct Ontology {
    /// Locked only without the GIL. A question works on a clone, so no edit waits for it.
    state: Mutex<digd::Ontology>,
    timeout: Mutex<Option<Duration>>,
    /// The questions under way, oldest first.
    running: Mutex<Vec<Arc<Monitor>>>,
}

type Outcome<T> = Result<T, digd::Error>;

impl Ontology {
    fn new(state: digd::Ontology, timeout: Option<Duration>) -> Ontology {
        Ontology { state: Mutex::new(state), timeout: Mutex::new(timeout), running: Mutex::default() }
    }

    fn with<T: Send>(&self, py: Python<'_>, work: impl FnOnce(&mut digd::Ontology) -> T + Send) -> T {
        py.detach(|| work(&mut self.state.lock()))
    }

    fn ask<T: Send + 'static>(
        &self,
        py: Python<'_>,
        question: impl FnOnce(&digd::Ontology) -> Outcome<T> + Send + 'static,
    ) -> PyResult<T> {
        let monitor = Arc::new(Monitor::new());
        let mut asked = self.with(py, |state| state.monitored(&monitor));
        asked.set_timeout(*self.timeout.lock());
        self.running.lock().push(monitor.clone());
        let answer = interruptibly(py, move || question(&asked));
        // After Ctrl-C the work is still going on.
        monitor.cancel();
        self.running.lock().retain(|other| !Arc::ptr_eq(other, &monitor));
        answer
    }
}

#[pymethods]
impl Ontology {
    /// Reads a file in any syntax, plain or gzipped, and all that it imports.
    ///
    /// The options are timeout (seconds for each question), threads, strict, ignore_unsupported, languages (of labels),
    /// with_files, catalogs, ignore_missing_imports, download, download_timeout and cache.
    #[staticmethod]
    #[pyo3(signature = (path, **options))]
    fn load(py: Python<'_>, path: PathBuf, options: Option<&Bound<'_, PyDict>>) -> PyResult<Ontology> {
        let options = options::read(options)?;
        interruptibly(py, move || Ok(Ontology::new(digd::Ontology::load(path, &options)?, options.timeout)))
    }

    /// Reads a document in any syntax from a string or from bytes, with the options of `load`. No folder is searched.
    #[staticmethod]
    #[pyo3(signature = (document, **options))]
    fn parse(py: Python<'_>, document: &Object<'_>, options: Option<&Bound<'_, PyDict>>) -> PyResult<Ontology> {
        let (document, options) = (values::document(document)?, options::read(options)?);
        interruptibly(py, move || Ok(Ontology::new(digd::Ontology::parse(document, &options)?, options.timeout)))
    }

    /// A copy that shares the reasoning done so far. Editing one of the two leaves the other as it was.
    fn copy(&self, py: Python<'_>) -> Ontology {
        let state = self.with(py, |state| state.clone());
        Ontology::new(state, *self.timeout.lock())
    }

    fn __copy__(&self, py: Python<'_>) -> Ontology {
        self.copy(py)
    }

    fn __repr__(&self, py: Python<'_>) -> String {
        format!("<digd.{}>", self.with(py, |state| format!("{state:?}")))
    }

    /// The seconds that each question may take, or None for no limit.
    #[getter]
    fn timeout(&self) -> Option<f64> {
        self.timeout.lock().map(|timeout| timeout.as_secs_f64())
    }

    #[setter]
    fn set_timeout(&self, seconds: Option<f64>) -> PyResult<()> {
        *self.timeout.lock() = options::timeout(seconds)?;
        Ok(())
    }

    /// Ends the questions that other threads are asking now with CancelledError. Later questions are unaffected.
    fn cancel(&self) {
        self.running.lock().iter().for_each(|monitor| monitor.cancel());
    }

    /// How far the oldest running question has come, or None if there is none.
    fn progress<'py>(&self, py: Python<'py>) -> PyResult<Option<Object<'py>>> {
        let progress = self.running.lock().first().map(|monitor| monitor.progress());
        progress.map(|progress| values::progress(py, progress)).transpose()
    }

    /// The slips in the files and what was made of them, each with its place, and last the omissions.
    fn warnings(&self, py: Python<'_>) -> Vec<String> {
        self.with(py, |state| state.warnings())
    }

    /// What was left out, counted by kind, or None. If anything was, answers may be incomplete.
    fn omissions(&self, py: Python<'_>) -> Option<String> {
        self.with(py, |state| state.omissions())
    }

    /// The rdfs:label of an IRI, in one of the option `languages` or else in English if there is a choice.
    fn label(&self, py: Python<'_>, iri: &str) -> Option<String> {
        self.with(py, |state| state.label(iri).map(str::to_owned))
    }

    /// The entities of one kind that the ontology declares or uses, without the top and bottom ones.
    fn entities(&self, py: Python<'_>, kind: &str) -> PyResult<Vec<String>> {
        values::kind(kind).map(|kind| self.with(py, |state| state.entities(kind)))
    }

    /// The name of its description logic, such as SHOIN(D).
    fn logic(&self, py: Python<'_>) -> String {
        self.with(py, |state| state.logic().to_owned())
    }

    /// Adds an entity, which edits and questions can then name. Says whether the declaration is new.
    fn declare(&self, py: Python<'_>, kind: &str, iri: &str) -> PyResult<bool> {
        let kind = values::kind(kind)?;
        self.with(py, |state| state.declare(kind, iri)).map_err(exception)
    }

    /// Adds an axiom such as "Calf SubClassOf Cow", whose names the ontology has. Gives the number of new axioms.
    fn tell(&self, py: Python<'_>, axiom: &str) -> PyResult<usize> {
        self.with(py, |state| state.tell(axiom)).map_err(exception)
    }

    /// Takes away a told axiom, and gives the number of axioms that went. The entities that it names stay.
    fn retract(&self, py: Python<'_>, axiom: &str) -> PyResult<usize> {
        self.with(py, |state| state.retract(axiom)).map_err(exception)
    }

    /// Adds the axioms, entities and labels of a document in any syntax. Gives the number of new axioms.
    fn tell_document(&self, py: Python<'_>, document: &Object<'_>) -> PyResult<usize> {
        let document = values::document(document)?;
        self.with(py, |state| state.tell_document(document)).map_err(exception)
    }

    /// Takes away the axioms of a document in any syntax, declarations included. Gives the number that went.
    fn retract_document(&self, py: Python<'_>, document: &Object<'_>) -> PyResult<usize> {
        let document = values::document(document)?;
        self.with(py, |state| state.retract_document(document)).map_err(exception)
    }

    /// Whether the ontology has a model. If not, all other questions but `explain` raise InconsistentError.
    fn is_consistent(&self, py: Python<'_>) -> PyResult<bool> {
        self.ask(py, |asked| asked.is_consistent())
    }

    /// Whether a class expression can have an instance.
    fn is_satisfiable(&self, py: Python<'_>, expression: String) -> PyResult<bool> {
        self.ask(py, move |asked| asked.is_satisfiable(&expression))
    }

    /// Whether an axiom such as "Cow SubClassOf Animal" or "daisy Type Cow" follows.
    fn entails(&self, py: Python<'_>, axiom: String) -> PyResult<bool> {
        self.ask(py, move |asked| asked.entails(&axiom))
    }

    /// Whether a SubClassOf, SubPropertyOf or Type axiom follows with no name strictly between its two sides.
    fn entails_directly(&self, py: Python<'_>, axiom: String) -> PyResult<bool> {
        self.ask(py, move |asked| asked.entails_directly(&axiom))
    }

    /// Whether all the axioms of a document in any syntax follow.
    fn entails_document(&self, py: Python<'_>, document: &Object<'_>) -> PyResult<bool> {
        let document = values::document(document)?;
        self.ask(py, move |asked| asked.entails_document(document))
    }

    /// Up to `limit` minimal sets of told axioms from which an axiom follows, and none if it does not.
    ///
    /// "Cow SubClassOf Nothing" asks why a class is unsatisfiable, and "Thing SubClassOf Nothing" why the ontology is
    /// inconsistent.
    #[pyo3(signature = (axiom, limit=1))]
    fn explain<'py>(&self, py: Python<'py>, axiom: String, limit: usize) -> PyResult<Vec<Vec<Object<'py>>>> {
        let found = self.ask(py, move |asked| asked.explain(&axiom, limit))?;
        found.into_iter().map(|steps| values::steps(py, steps)).collect()
    }

    /// Every unsatisfiable class, as a root cause or as a dependant of one. Those with most dependants come first.
    fn root_causes<'py>(&self, py: Python<'py>) -> PyResult<Vec<Object<'py>>> {
        self.ask(py, |asked| asked.root_causes())?.into_iter().map(|cause| values::cause(py, cause)).collect()
    }

    /// The inferred class hierarchy.
    fn classify(&self, py: Python<'_>) -> PyResult<Taxonomy> {
        self.ask(py, |asked| asked.classify()).map(Taxonomy)
    }

    /// The classes in some relation to a class expression. owl:Thing and owl:Nothing count as classes.
    fn classes(&self, py: Python<'_>, relation: &str, expression: String) -> PyResult<Vec<String>> {
        let relation = values::relation(relation)?;
        self.ask(py, move |asked| asked.classes(relation, &expression))
    }

    /// The named properties in some relation to a property or an inverse. The top and bottom properties count.
    fn properties(&self, py: Python<'_>, relation: &str, property: String) -> PyResult<Vec<String>> {
        let relation = values::relation(relation)?;
        self.ask(py, move |asked| asked.properties(relation, &property))
    }

    /// What lies above, at, below and in a class expression such as "Animal and eats some Plant".
    fn query<'py>(&self, py: Python<'py>, expression: String) -> PyResult<Object<'py>> {
        values::matches(py, self.ask(py, move |asked| asked.query(&expression))?)
    }

    /// The most specific classes of every named individual.
    fn realize(&self, py: Python<'_>) -> PyResult<BTreeMap<String, Vec<String>>> {
        self.ask(py, |asked| asked.realize().map(BTreeMap::from_iter))
    }

    /// The classes of an individual: all, with owl:Thing, or only the most specific ones.
    #[pyo3(signature = (individual, *, direct=false))]
    fn types(&self, py: Python<'_>, individual: String, direct: bool) -> PyResult<Vec<String>> {
        self.ask(py, move |asked| asked.types(&individual, direct))
    }

    /// The named individuals in a class expression. The direct ones are in no class strictly below it.
    #[pyo3(signature = (expression, *, direct=false))]
    fn instances(&self, py: Python<'_>, expression: String, direct: bool) -> PyResult<Vec<String>> {
        self.ask(py, move |asked| asked.instances(&expression, direct))
    }

    /// The individuals that are equal to this one, itself included.
    fn same_individuals(&self, py: Python<'_>, individual: String) -> PyResult<Vec<String>> {
        self.ask(py, move |asked| asked.same_individuals(&individual))
    }

    /// The individuals that cannot be equal to this one.
    fn different_individuals(&self, py: Python<'_>, individual: String) -> PyResult<Vec<String>> {
        self.ask(py, move |asked| asked.different_individuals(&individual))
    }

    /// The individuals that an object property, or an inverse, relates this one to.
    fn object_values(&self, py: Python<'_>, individual: String, property: String) -> PyResult<Vec<String>> {
        self.ask(py, move |asked| asked.object_values(&individual, &property))
    }

    /// The values that an individual has for a data property, each once.
    fn data_values<'py>(&self, py: Python<'py>, individual: String, property: String) -> PyResult<Vec<Object<'py>>> {
        let found = self.ask(py, move |asked| asked.data_values(&individual, &property))?;
        found.into_iter().map(|literal| values::literal(py, literal)).collect()
    }

    /// Every pair of named individuals that an object property relates.
    fn pairs(&self, py: Python<'_>, property: String) -> PyResult<Vec<(String, String)>> {
        self.ask(py, move |asked| asked.pairs(&property))
    }

    /// The properties that lead from an individual to an individual or a literal. One end may be left open.
    #[pyo3(signature = (source=None, target=None))]
    fn properties_between(
        &self,
        py: Python<'_>,
        source: Option<String>,
        target: Option<String>,
    ) -> PyResult<Vec<String>> {
        self.ask(py, move |asked| asked.properties_between(source.as_deref(), target.as_deref()))
    }

    /// The properties that cannot lead from an individual to an individual or a literal. One end may be left open.
    #[pyo3(signature = (source=None, target=None))]
    fn properties_not_between(
        &self,
        py: Python<'_>,
        source: Option<String>,
        target: Option<String>,
    ) -> PyResult<Vec<String>> {
        self.ask(py, move |asked| asked.properties_not_between(source.as_deref(), target.as_deref()))
    }
}
