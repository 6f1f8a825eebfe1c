//! `digd.Taxonomy`.

use pyo3::exceptions::PyKeyError;
use pyo3::prelude::*;

/// The inferred class hierarchy, with owl:Thing at the top and owl:Nothing at the bottom. It never changes.
///
/// Classes are full IRIs, and every list is sorted. An IRI that is no class of the ontology raises KeyError.
#[pyclass(frozen, module = "digd")]
pub struct Taxonomy(pub digd::Taxonomy);

fn known<T>(iri: &str, answer: Option<T>) -> PyResult<T> {
    answer.ok_or_else(|| PyKeyError::new_err(iri.to_owned()))
}

#[pymethods]
impl Taxonomy {
    /// Every class.
    fn classes(&self) -> Vec<&str> {
        self.0.classes()
    }

    /// The classes other than owl:Nothing that can have no instance.
    fn unsatisfiable(&self) -> Vec<&str> {
        self.0.unsatisfiable()
    }

    /// The classes that are equivalent to this one, itself included.
    fn equivalents(&self, iri: &str) -> PyResult<Vec<&str>> {
        known(iri, self.0.equivalents(iri))
    }

    /// The direct superclasses.
    fn parents(&self, iri: &str) -> PyResult<Vec<&str>> {
        known(iri, self.0.parents(iri))
    }

    /// The direct subclasses. Those of a leaf are owl:Nothing and the unsatisfiable classes.
    fn children(&self, iri: &str) -> PyResult<Vec<&str>> {
        known(iri, self.0.children(iri))
    }

    /// Whether every instance of the first class is one of the second.
    fn is_subclass(&self, iri: &str, superclass: &str) -> PyResult<bool> {
        known(iri, self.0.is_subclass(iri, iri))?;
        known(superclass, self.0.is_subclass(iri, superclass))
    }
}
