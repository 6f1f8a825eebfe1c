//! The `digd` binary.

fn main() {}
