//! The bytes of any number of files to one [`Document`]: gzip, the encoding, and a reader for the syntax.

use std::borrow::Cow;
use std::io::{self, Read};
use std::path::Path;

use flate2::read::MultiGzDecoder;

use super::detect::{Syntax, detect};
use super::document::{Document, File};
use super::encoding::{self, InflateError};
use super::error::SyntaxError;
use super::limits::Limits;
use super::{dig, functional, iri, manchester, obo, owlxml, rdf};

/// Why a file cannot be loaded. Each message names the file.
#[derive(Debug, thiserror::Error)]
pub enum LoadError {
    #[error("cannot read {0}: {1}")]
    Io(String, io::Error),
    #[error("cannot read {0}: digd downloads nothing unasked")]
    Url(String),
    #[error("{0}: {1}")]
    Inflate(String, InflateError),
    #[error("{0}:{line}:{column}: {message}", line = .1.line(), column = .1.column(), message = .1.message())]
    Syntax(String, SyntaxError),
    /// The file has not been added, and can be once the loader has these remote contexts.
    #[error("{0}: cannot find the JSON-LD context <{iris}>", iris = .1.join(">, <"))]
    Contexts(String, Vec<String>),
    /// Every import that cannot be had, one to a line.
    #[error("{text}")]
    Missing { text: String, tried_download: bool },
    /// A catalog or a URL that the user has named cannot be read.
    #[error("{0}")]
    Named(String),
}

/// How much of a file is read.
#[derive(Clone, Copy)]
pub enum Extent {
    Whole,
    /// This many bytes.
    Start(usize),
}

/// Reads any number of files into one document. It looks for no import.
pub struct Loader<'a> {
    pub document: Document,
    /// The triples of the RDF files so far.
    graph: rdf::Graph,
    /// The files in Manchester syntax so far, each with its number.
    outlined: Vec<(usize, manchester::Outlined)>,
    contexts: rdf::Contexts,
    limits: &'a Limits,
}

impl<'a> Loader<'a> {
    pub fn new(document: Document, limits: &'a Limits) -> Loader<'a> {
        let (graph, outlined, contexts) = Default::default();
        Loader { document, graph, outlined, contexts, limits }
    }

    /// Reads one file's content. `base` is the IRI that relative ones are resolved against.
    pub fn read_bytes(&mut self, bytes: &[u8], name: &str, base: &str) -> Result<(), LoadError> {
        let placed = |error| LoadError::Syntax(name.to_owned(), error);
        let bytes = inflated(bytes, name, self.limits)?;
        let text = &encoding::decode_file(&bytes).map_err(placed)?;
        let Loader { document, graph, outlined, contexts, limits } = self;
        let syntax = detect(text, limits).map_err(placed)?;
        if syntax != Syntax::JsonLd {
            document.begin_file(name);
        }
        let read = match syntax {
            Syntax::Functional => functional::read(text, document, limits),
            Syntax::OwlXml => owlxml::read(text, base, document, limits),
            Syntax::RdfXml => rdf::read_xml(text, base, graph, document, limits),
            Syntax::Turtle => rdf::read_turtle(text, base, graph, document),
            Syntax::JsonLd => match rdf::expand_json_ld(text, base, contexts, limits).map_err(placed)? {
                Err(lacking) => return Err(LoadError::Contexts(name.to_owned(), lacking)),
                Ok(expanded) => {
                    document.begin_file(name);
                    expanded.add_to(graph, document)
                }
            },
            Syntax::XmlSchema => rdf::schema::read(text, base, document, limits),
            Syntax::DigTells => dig::read(text, document, limits),
            Syntax::Obo => obo::read(text, base, document, limits),
            Syntax::Manchester => manchester::outline(text, document, limits)
                .map(|outline| outlined.push((document.notes.files.len() - 1, outline))),
        };
        read.map_err(placed)
    }

    /// Supplies the remote JSON-LD context at an IRI.
    pub fn add_context(&mut self, iri: &str, bytes: &[u8], name: &str) -> Result<(), LoadError> {
        let bytes = inflated(bytes, name, self.limits)?;
        let added = encoding::decode_file(&bytes).and_then(|text| self.contexts.add(iri, &text, self.limits));
        added.map_err(|error| LoadError::Syntax(name.to_owned(), error))
    }

    /// Takes the context at an IRI for one that defines no term.
    pub fn do_without_context(&mut self, iri: &str) {
        self.contexts.add_empty(iri);
    }

    /// Reads a file as far as it can be without its remote contexts.
    fn read_alone(&mut self, bytes: &[u8], name: &str, base: &str) -> Result<(), LoadError> {
        match self.read_bytes(bytes, name, base) {
            Err(LoadError::Contexts(..)) => Ok(()),
            outcome => outcome,
        }
    }

    /// Fails unless the bytes are an ontology in some syntax.
    pub fn check(bytes: &[u8], name: &str, base: &str, limits: &Limits) -> Result<(), LoadError> {
        Loader::new(Document::default(), limits).read_alone(bytes, name, base)
    }

    /// Fails unless the bytes are a JSON-LD context.
    pub fn check_context(bytes: &[u8], name: &str, limits: &Limits) -> Result<(), LoadError> {
        Loader::new(Document::default(), limits).add_context(name, bytes, name)
    }

    /// The header of the file at `path`, or what its start shows of that. `None` if it holds no ontology.
    pub fn header(path: &Path, extent: Extent, limits: &Limits) -> Option<File> {
        let (mut scratch, base) = (Loader::new(Document::default(), limits), iri::of_file(path));
        scratch.document.skip_labels = true;
        match extent {
            Extent::Whole => scratch.read_alone(&std::fs::read(path).ok()?, "", &base).ok()?,
            Extent::Start(length) => {
                if scratch.read_alone(&start_of(path, length).ok()?, "", &base).is_err() {
                    rdf::end_cut_file(&mut scratch.graph, &mut scratch.document);
                }
            }
        }
        scratch.document.notes.files.pop()
    }

    /// Interprets what had to wait for the declarations of all the files.
    pub fn finish(self) -> Result<Document, LoadError> {
        let Loader { mut document, graph, outlined, limits, .. } = self;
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

fn inflated<'b>(bytes: &'b [u8], name: &str, limits: &Limits) -> Result<Cow<'b, [u8]>, LoadError> {
    let inflate = || encoding::gunzip(bytes, limits).map_err(|error| LoadError::Inflate(name.to_owned(), error));
    Ok(if encoding::is_gzip(bytes) { inflate()?.into() } else { bytes.into() })
}

/// At most `length` bytes of a file's content.
fn start_of(path: &Path, length: usize) -> io::Result<Vec<u8>> {
    let (mut start, mut content) = (Vec::new(), Vec::new());
    std::fs::File::open(path)?.take(length as u64).read_to_end(&mut start)?;
    if !encoding::is_gzip(&start) {
        return Ok(start);
    }
    // The data is cut off, and what came before that is kept.
    _ = MultiGzDecoder::new(&start[..]).take(length as u64).read_to_end(&mut content);
    Ok(content)
}
