//! OWL/XML against functional syntax.
