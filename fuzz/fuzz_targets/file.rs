//! Any bytes as an ontology file, or only those that go to the reader that `DIGD_READER` names.

#![no_main]

use std::sync::LazyLock;

use libfuzzer_sys::{Corpus, fuzz_target};

static READER: LazyLock<Option<String>> = LazyLock::new(|| std::env::var("DIGD_READER").ok());

fuzz_target!(|bytes: &[u8]| -> Corpus {
    if READER.is_some() && digd::fuzzing::reader_of(bytes) != *READER {
        return Corpus::Reject;
    }
    digd::fuzzing::file(bytes);
    Corpus::Keep
});
