//! Any bytes as an ontology file.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| digd::fuzzing::file(bytes));
