//! Any bytes as the body of a message.

#![no_main]

libfuzzer_sys::fuzz_target!(|body: &[u8]| digd::fuzzing::message(body));
