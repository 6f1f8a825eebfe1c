//! Any text as an XML catalog.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| digd::fuzzing::catalog(text));
