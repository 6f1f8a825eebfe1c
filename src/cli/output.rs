//! Where a result goes: standard output, or the file of `--output`.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::outcome::Failure;

/// What the renderers write to.
pub type Out = BufWriter<Box<dyn Write>>;

/// A destination that is opened at the first write, so that a command that fails leaves an old file as it was.
pub struct Output<'a> {
    path: Option<&'a Path>,
    out: Option<Out>,
}

impl<'a> Output<'a> {
    pub fn new(path: Option<&'a Path>) -> Output<'a> {
        Output { path, out: None }
    }

    /// Fails if writing would destroy one of the input files.
    pub fn spare<'p>(&self, mut inputs: impl Iterator<Item = &'p Path>) -> Result<(), Failure> {
        let Some(target) = self.path.and_then(|path| path.canonicalize().ok()) else { return Ok(()) };
        match inputs.find(|input| input.canonicalize().is_ok_and(|input| input == target && input.is_file())) {
            Some(input) => Err(format!("--output would overwrite the input {}", input.display()).into()),
            None => Ok(()),
        }
    }

    pub fn is_begun(&self) -> bool {
        self.out.is_some()
    }

    /// Writes and flushes. Gives `false` if the reader has gone away, which is no error and changes no verdict.
    pub fn write(&mut self, render: impl FnOnce(&mut Out) -> io::Result<()>) -> Result<bool, Failure> {
        match self.open().and_then(|out| render(out).and_then(|()| out.flush())) {
            Ok(()) => Ok(true),
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
            Err(error) => {
                let name = self.path.map_or_else(|| "standard output".to_owned(), |path| path.display().to_string());
                Err(format!("cannot write {name}: {error}").into())
            }
        }
    }

    fn open(&mut self) -> io::Result<&mut Out> {
        let out = match (self.out.take(), self.path) {
            (Some(out), _) => out,
            (None, Some(path)) => BufWriter::with_capacity(64 << 10, Box::new(File::create(path)?) as Box<dyn Write>),
            (None, None) => BufWriter::with_capacity(64 << 10, Box::new(io::stdout()) as Box<dyn Write>),
        };
        Ok(self.out.insert(out))
    }
}
