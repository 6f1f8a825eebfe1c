//! The keywords of `Ontology.load` and `Ontology.parse`.

use std::time::Duration;

use digd::Options;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyDict;

pub fn read(keywords: Option<&Bound<'_, PyDict>>) -> PyResult<Options> {
    let mut options = Options::default();
    for (keyword, value) in keywords.into_iter().flatten() {
        let keyword: String = keyword.extract()?;
        set(&mut options, &keyword, &value).map_err(|error| {
            PyErr::from_type(error.get_type(value.py()), format!("argument '{keyword}': {}", error.value(value.py())))
        })?;
    }
    Ok(options)
}

fn set(options: &mut Options, keyword: &str, value: &Bound<'_, PyAny>) -> PyResult<()> {
    match keyword {
        "timeout" => options.timeout = timeout(value.extract()?)?,
        "threads" => options.threads = value.extract()?,
        "strict" => options.strict = value.extract()?,
        "ignore_unsupported" => options.ignore_unsupported = value.extract()?,
        "languages" => options.languages = value.extract()?,
        // `with` is a word of Python's own.
        "with_files" => options.with = value.extract()?,
        "catalogs" => options.catalogs = value.extract()?,
        "ignore_missing_imports" => options.ignore_missing_imports = value.extract()?,
        "download" => options.download = value.extract()?,
        "download_timeout" => options.download_timeout = timeout(value.extract()?)?,
        "cache" => options.cache = value.extract()?,
        _ => return Err(PyTypeError::new_err("there is no such option")),
    }
    Ok(())
}

pub fn timeout(seconds: Option<f64>) -> PyResult<Option<Duration>> {
    let duration = seconds.filter(|&seconds| seconds != f64::INFINITY).map(Duration::try_from_secs_f64).transpose();
    duration.map_err(|_| PyValueError::new_err("a timeout is a number of seconds from 0 up, or None"))
}
