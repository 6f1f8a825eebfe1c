//! The `digd` binary.

fn main() -> std::process::ExitCode {
    digd::run()
}
