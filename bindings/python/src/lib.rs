//! `digd._native`: the Rust library as Python sees it. `python/digd/_native.pyi` gives its types.

mod errors;
mod ontology;
mod options;
mod taxonomy;
mod values;
mod waiting;

use std::ffi::OsString;
use std::process::ExitCode;

use pyo3::prelude::*;

/// Runs the `digd` command with these arguments, of which the first is its name, and gives its exit status.
#[pyfunction]
fn run(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    let status = py.detach(|| digd::run_with(arguments));
    (0..u8::MAX).find(|&number| ExitCode::from(number) == status).unwrap_or(u8::MAX)
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<ontology::Ontology>()?;
    module.add_class::<taxonomy::Taxonomy>()?;
    module.add_function(wrap_pyfunction!(run, module)?)
}
