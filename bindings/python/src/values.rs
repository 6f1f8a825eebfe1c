//! Arguments from Python, and answers as the data classes of `python/digd/_values.py`.

use digd::{Cause, Kind, Literal, Matches, Progress, Relation, Step};
use pyo3::call::PyCallArgs;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyString;

pub type Object<'py> = Bound<'py, PyAny>;

/// The bytes of a document that is given as `str` or as bytes.
pub fn document(given: &Object<'_>) -> PyResult<Vec<u8>> {
    // The byte order mark outranks an XML declaration, which may name the encoding that the text once had.
    match given.cast::<PyString>() {
        Ok(text) => Ok(["\u{feff}", text.to_str()?.trim_start_matches('\u{feff}')].concat().into_bytes()),
        Err(_) => Ok(given.extract::<PyBackedBytes>()?.to_vec()),
    }
}

pub fn kind(word: &str) -> PyResult<Kind> {
    let kinds = [
        ("class", Kind::Class),
        ("object_property", Kind::ObjectProperty),
        ("data_property", Kind::DataProperty),
        ("individual", Kind::Individual),
    ];
    choose(word, &kinds)
}

pub fn relation(word: &str) -> PyResult<Relation> {
    let relations = [
        ("parents", Relation::Parents),
        ("children", Relation::Children),
        ("ancestors", Relation::Ancestors),
        ("descendants", Relation::Descendants),
        ("equivalents", Relation::Equivalents),
        ("disjoint", Relation::Disjoint),
    ];
    choose(word, &relations)
}

fn choose<T: Copy>(word: &str, choices: &[(&str, T)]) -> PyResult<T> {
    choices.iter().find_map(|&(known, choice)| (known == word).then_some(choice)).ok_or_else(|| {
        let known: Vec<_> = choices.iter().map(|(known, _)| format!("'{known}'")).collect();
        PyValueError::new_err(format!("expected one of {}, but got '{word}'", known.join(", ")))
    })
}

fn build<'py>(py: Python<'py>, class: &str, fields: impl PyCallArgs<'py>) -> PyResult<Object<'py>> {
    py.import("digd._values")?.getattr(class)?.call1(fields)
}

pub fn steps(py: Python<'_>, steps: Vec<Step>) -> PyResult<Vec<Object<'_>>> {
    let step = |step: Step| {
        let file = Some(step.file).filter(|name| !name.is_empty());
        build(py, "Step", (step.manchester, step.functional, file, step.line))
    };
    steps.into_iter().map(step).collect()
}

pub fn cause(py: Python<'_>, cause: Cause) -> PyResult<Object<'_>> {
    build(py, "Cause", (cause.class, steps(py, cause.justification)?, cause.dependants))
}

pub fn literal(py: Python<'_>, literal: Literal) -> PyResult<Object<'_>> {
    build(py, "Literal", (literal.text, literal.datatype, literal.language))
}

pub fn matches(py: Python<'_>, found: Matches) -> PyResult<Object<'_>> {
    build(py, "Matches", (found.superclasses, found.equivalents, found.subclasses, found.instances))
}

pub fn progress(py: Python<'_>, progress: Progress) -> PyResult<Object<'_>> {
    build(py, "Progress", (progress.stage, progress.done, progress.total))
}
