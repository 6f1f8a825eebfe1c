//! The library's errors as the exceptions of `python/digd/_errors.py`.

use pyo3::{PyErr, import_exception};

import_exception!(digd._errors, Error);
import_exception!(digd._errors, LoadError);
import_exception!(digd._errors, UnsupportedError);
import_exception!(digd._errors, QuestionError);
import_exception!(digd._errors, InconsistentError);
import_exception!(digd._errors, LimitError);
import_exception!(digd._errors, CancelledError);

pub fn exception(error: digd::Error) -> PyErr {
    let message = error.to_string();
    match error {
        digd::Error::Load(_) => LoadError::new_err(message),
        digd::Error::Unsupported(_) => UnsupportedError::new_err(message),
        digd::Error::Question(_) => QuestionError::new_err(message),
        digd::Error::Inconsistent => InconsistentError::new_err(message),
        digd::Error::Interrupted(_) => LimitError::new_err(message),
        digd::Error::Cancelled => CancelledError::new_err(message),
        _ => Error::new_err(message),
    }
}
