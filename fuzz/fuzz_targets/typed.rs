//! Any text as the expression of `digd query` or the axiom of `digd explain`.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| digd::fuzzing::typed(text));
