//! Running the binary, and files to run it on.

use std::io::Write;
use std::process::{Command, Stdio};

use tempfile::TempDir;

pub const ZOO: &str = "examples/zoo.omn";

/// How a run ended.
pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_digd"));
    command.args(arguments).current_dir(env!("CARGO_MANIFEST_DIR"));
    // No test depends on the user's language, cache or proxy.
    command.env("LC_ALL", "C").env("DIGD_CACHE", concat!(env!("CARGO_TARGET_TMPDIR"), "/no-cache"));
    for variable in ["language", "http_proxy", "https_proxy", "all_proxy", "no_proxy"] {
        command.env_remove(variable).env_remove(variable.to_uppercase());
    }
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn digd(arguments: &[&str]) -> Run {
    piped("", arguments)
}

/// Runs with `input` on standard input.
pub fn piped(input: impl AsRef<[u8]>, arguments: &[&str]) -> Run {
    run(command(arguments), input)
}

pub fn run(mut command: Command, input: impl AsRef<[u8]>) -> Run {
    let mut child = command.spawn().unwrap();
    // A command that refuses its arguments reads nothing.
    _ = child.stdin.take().unwrap().write_all(input.as_ref());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

impl Run {
    /// Standard output, after checking the exit status.
    #[track_caller]
    pub fn ends(&self, code: i32) -> &str {
        assert_eq!(self.code, code, "{}{}", self.out, self.err);
        &self.out
    }

    #[track_caller]
    pub fn json(&self, code: i32) -> serde_json::Value {
        serde_json::from_str(self.ends(code)).unwrap()
    }

    /// Asserts an error that holds all these words, and that there is no result.
    #[track_caller]
    pub fn fails_with(&self, words: &[&str]) {
        assert_eq!(self.ends(2), "");
        words.iter().for_each(|word| assert!(self.err.contains(word), "no {word:?} in {}", self.err));
    }
}

/// A document in functional syntax whose axioms start on line 2, with `:` for `urn:t:`.
pub fn ontology(axioms: &str) -> String {
    format!("Prefix(:=<urn:t:>) Ontology(\n{axioms}\n)\n")
}

/// A folder that goes away with the test.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Folder {
        Folder(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    pub fn file(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        std::fs::write(self.path(name), content).unwrap();
        self.path(name)
    }
}
