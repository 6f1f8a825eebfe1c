//! From a file or some bytes to a [`Document`]: gzip, the encoding, the syntax, and imports.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use super::detect::{Syntax, detect, is_functional};
use super::document::Document;
use super::encoding::{self, InflateError};
use super::error::SyntaxError;
use super::imports::{Import, ImportError, Imports};
use super::limits::Limits;
use super::{dig, functional, iri, manchester, obo, owlxml, rdf};

/// Where an ontology comes from.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// Imports are looked for beside it.
    File(&'a Path),
    /// Imports are looked for in the current folder.
    StandardInput,
    /// No file is opened, so an import is an error.
    Bytes { name: &'a str, bytes: &'a [u8] },
}

/// Why a file cannot be loaded. Each message starts with the file's name.
#[derive(Debug, thiserror::Error)]
pub enum LoadError {
    #[error("cannot read {0}: {1}")]
    Io(String, io::Error),
    #[error("cannot read {0}: digd downloads nothing; save it as a file, or pipe it in and give - as the name")]
    Url(String),
    #[error("{0}: {1}")]
    Inflate(String, InflateError),
    #[error("{0}:{line}:{column}: {message}", line = .1.line(), column = .1.column(), message = .1.message())]
    Syntax(String, SyntaxError),
    #[error(transparent)]
    Import(#[from] ImportError),
}

/// Reads an ontology and its imports into a document that `blank` makes.
pub fn load(source: Source, blank: impl Fn() -> Document, limits: &Limits) -> Result<Document, LoadError> {
    let mut loader = Loader::new(blank(), limits);
    match source {
        Source::File(path) => {
            let name = path.display().to_string();
            let is_url = name.starts_with("http://") || name.starts_with("https://");
            let failure =
                |error| if is_url { LoadError::Url(name.clone()) } else { LoadError::Io(name.clone(), error) };
            match stream_or_read(path, &name, blank(), limits).map_err(failure)? {
                Content::Streamed(document) => loader.document = *document,
                Content::Whole(bytes) => loader.read_bytes(&bytes, &name, &iri::of_file(path))?,
            }
        }
        Source::StandardInput => {
            let (name, mut bytes) = ("standard input", Vec::new());
            io::stdin().read_to_end(&mut bytes).map_err(|error| LoadError::Io(name.to_owned(), error))?;
            loader.read_bytes(&bytes, name, NO_BASE)?;
        }
        Source::Bytes { name, bytes } => loader.read_bytes(bytes, name, NO_BASE)?,
    }
    loader.read_imports(match source {
        Source::File(path) => Some(path),
        Source::StandardInput => Some(Path::new("-")),
        Source::Bytes { .. } => None,
    })?;
    loader.finish()
}

/// The base of relative IRIs in a text that is no file and states none.
const NO_BASE: &str = "urn:digd:input";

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

/// Reads any number of files into one document.
pub struct Loader<'a> {
    pub document: Document,
    /// The triples of the RDF files so far.
    graph: rdf::Graph,
    /// The files in Manchester syntax so far, each with its number.
    outlined: Vec<(usize, manchester::Outlined)>,
    limits: &'a Limits,
}

impl<'a> Loader<'a> {
    pub fn new(document: Document, limits: &'a Limits) -> Loader<'a> {
        Loader { document, graph: rdf::Graph::default(), outlined: Vec::new(), limits }
    }

    pub fn read_file(&mut self, path: &Path) -> Result<(), LoadError> {
        self.read_file_at(path, &iri::of_file(path))
    }

    fn read_file_at(&mut self, path: &Path, base: &str) -> Result<(), LoadError> {
        let name = path.display().to_string();
        let bytes = std::fs::read(path).map_err(|error| LoadError::Io(name.clone(), error))?;
        self.read_bytes(&bytes, &name, base)
    }

    /// Reads the import closure of the one file so far, which lies at `path`.
    fn read_imports(&mut self, path: Option<&Path>) -> Result<(), LoadError> {
        let limits = self.limits;
        let read_header = |path: &Path| {
            let mut scratch = Loader::new(Document::default(), limits);
            scratch.read_file(path).ok().and_then(|()| scratch.document.notes.files.pop())
        };
        let mut imports = Imports::new(path, limits, &read_header);
        while let Some(Import { path, base }) = imports.next(&self.document.notes)? {
            self.read_file_at(&path, &base)?;
        }
        Ok(())
    }

    /// Reads one file's content, but none of its imports. `base` is the IRI that relative ones are resolved against.
    pub fn read_bytes(&mut self, bytes: &[u8], name: &str, base: &str) -> Result<(), LoadError> {
        let inflated = encoding::is_gzip(bytes).then(|| encoding::gunzip(bytes, self.limits.max_size));
        let inflated = inflated.transpose().map_err(|error| LoadError::Inflate(name.to_owned(), error))?;
        self.document.begin_file(name);
        let read =
            encoding::decode_file(inflated.as_deref().unwrap_or(bytes)).and_then(|text| self.read_text(&text, base));
        read.map_err(|error| LoadError::Syntax(name.to_owned(), error))
    }

    fn read_text(&mut self, text: &str, base: &str) -> Result<(), SyntaxError> {
        let Loader { document, graph, outlined, limits } = self;
        match detect(text, limits)? {
            Syntax::Functional => functional::read(text, document, limits),
            Syntax::OwlXml => owlxml::read(text, base, document, limits),
            Syntax::RdfXml => rdf::read_xml(text, base, graph, document, limits),
            Syntax::Turtle => rdf::read_turtle(text, base, graph, document),
            Syntax::XmlSchema => rdf::schema::read(text, base, document, limits),
            Syntax::DigTells => dig::read(text, document, limits),
            Syntax::Obo => obo::read(text, base, document, limits),
            Syntax::Manchester => {
                outlined.push((document.notes.files.len() - 1, manchester::outline(text, document, limits)?));
                Ok(())
            }
        }
    }

    /// Interprets what had to wait for the declarations of all the files.
    pub fn finish(self) -> Result<Document, LoadError> {
        let Loader { mut document, graph, outlined, limits } = self;
        let read = rdf::interpret(graph, &mut document, limits).and_then(|()| {
            outlined.into_iter().try_for_each(|(file, outlined)| {
                document.resume_file(file);
                outlined.read(&mut document, limits).map_err(|error| (file, error))
            })
        });
        read.map_err(|(file, error)| LoadError::Syntax(document.notes.files[file].name.clone(), error))?;
        Ok(document)
    }
}
