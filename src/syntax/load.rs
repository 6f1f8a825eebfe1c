//! From a file or some bytes, with all that they import, to a [`Document`].

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use super::detect::is_functional;
use super::document::Document;
use super::functional;
use super::imports::{ImportOptions, Imports, is_url};
use super::limits::Limits;
use super::loader::{LoadError, Loader};

/// Where an ontology comes from.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// Imports are looked for around it. It may also be a URL, which is treated like an import.
    File(&'a Path),
    /// Imports are looked for around the current folder.
    StandardInput,
    /// No folder is searched for imports.
    Bytes { name: &'a str, bytes: &'a [u8] },
}

/// As [`load_with`], with the default options.
#[cfg(any(test, fuzzing))]
pub fn load(source: Source, blank: impl Fn() -> Document, limits: &Limits) -> Result<Document, LoadError> {
    load_with(source, blank, limits, &ImportOptions::default())
}

/// Reads an ontology and its imports into a document that `blank` makes.
pub fn load_with(
    source: Source,
    blank: impl Fn() -> Document,
    limits: &Limits,
    options: &ImportOptions,
) -> Result<Document, LoadError> {
    let (mut loader, mut imports) = (Loader::new(blank(), limits), Imports::new(options, limits)?);
    let more = options.with.iter().map(|path| Source::named(path));
    for (number, source) in [source].into_iter().chain(more).enumerate() {
        match source {
            Source::File(path) => {
                let name = path.display().to_string();
                // Only the first file can be streamed, since a stream that fails takes its document with it.
                let content = match number {
                    0 => stream_or_read(path, &name, blank(), limits),
                    _ => std::fs::read(path).map(Content::Whole),
                };
                match content {
                    Ok(Content::Streamed(document)) => {
                        loader.document = *document;
                        imports.adopt(path);
                    }
                    Ok(Content::Whole(bytes)) => imports.add_file(&mut loader, path, &bytes)?,
                    Err(_) if is_url(&name) => imports.add_url(&mut loader, &name)?,
                    Err(error) => return Err(LoadError::Io(name, error)),
                }
            }
            Source::StandardInput => {
                let (name, mut bytes) = ("standard input", Vec::new());
                io::stdin().read_to_end(&mut bytes).map_err(|error| LoadError::Io(name.to_owned(), error))?;
                imports.add_text(&mut loader, name, &bytes, Some(Path::new("")))?;
            }
            Source::Bytes { name, bytes } => imports.add_text(&mut loader, name, bytes, None)?,
        }
    }
    while imports.add_next(&mut loader)? {}
    loader.finish()
}

impl Source<'_> {
    /// What a file argument stands for: `-` is standard input.
    pub fn named(path: &Path) -> Source<'_> {
        if path == Path::new("-") { Source::StandardInput } else { Source::File(path) }
    }
}

enum Content {
    Streamed(Box<Document>),
    Whole(Vec<u8>),
}

/// Streams a large file in functional syntax into `document`, and gives the bytes of any other.
fn stream_or_read(path: &Path, name: &str, mut document: Document, limits: &Limits) -> io::Result<Content> {
    const START: usize = 32 << 10;
    let mut file = File::open(path)?;
    let mut bytes = Vec::new();
    if file.metadata().is_ok_and(|about| about.is_file() && about.len() > 2 * START as u64) {
        bytes.resize(START, 0);
        file.read_exact(&mut bytes)?;
        if bytes.utf8_chunks().next().is_some_and(|start| is_functional(start.valid())) {
            document.begin_file(name);
            if functional::stream(std::mem::take(&mut bytes), &file, &mut document, limits) {
                return Ok(Content::Streamed(Box::new(document)));
            }
            file.rewind()?;
        }
    }
    file.read_to_end(&mut bytes)?;
    Ok(Content::Whole(bytes))
}
