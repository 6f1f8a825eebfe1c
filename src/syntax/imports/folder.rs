//! The ontologies in one folder, by their IRIs. A file is opened only when those tried before it did not fit.

use std::path::{Path, PathBuf};

use super::catalog::Catalog;
use crate::syntax::document::File;
use crate::syntax::error::SyntaxError;
use crate::syntax::iri;
use crate::syntax::limits::Limits;

/// Gives the header of the file at a path, or `None` if it holds no ontology.
pub type ReadHeader<'a> = &'a dyn Fn(&Path) -> Option<File>;

const CATALOG: &str = "catalog-v001.xml";

/// The endings of files that are opened whatever else their name is.
const ENDINGS: [&str; 14] =
    ["owl", "rdf", "rdfs", "xml", "owx", "ttl", "nt", "n3", "ofn", "fss", "omn", "obo", "daml", "txt"];

pub struct Folder {
    path: PathBuf,
    catalog: Catalog,
    /// Its files in the order of their names.
    entries: Vec<Entry>,
}

struct Entry {
    /// The name without `.gz`.
    name: String,
    path: PathBuf,
    /// What [`ReadHeader`] gave, once it was asked.
    header: Option<Option<File>>,
}

/// An IRI without the `#` or `/` that people add and drop freely.
pub fn plain(iri: &str) -> &str {
    iri.trim_end_matches(['#', '/'])
}

/// A file name or an IRI without the ending of an ontology file.
fn stem(name: &str) -> &str {
    name.rsplit_once('.')
        .filter(|split| ENDINGS.contains(&&*split.1.to_ascii_lowercase()))
        .map_or(name, |split| split.0)
}

fn last_segment(iri: &str) -> String {
    iri::percent_decoded(plain(iri).rsplit(['/', ':']).next().unwrap_or_default())
}

impl Folder {
    /// An error is a fault in a catalog, with the catalog's path.
    pub fn open(path: &Path, limits: &Limits) -> Result<Folder, (PathBuf, SyntaxError)> {
        let listing = std::fs::read_dir(Path::new(".").join(path)).into_iter().flatten().flatten();
        let entry = |file: std::fs::DirEntry| {
            let name = file.file_name().to_string_lossy().trim_end_matches(".gz").to_owned();
            Entry { name, path: path.join(file.file_name()), header: None }
        };
        let mut entries: Vec<_> = listing.map(entry).collect();
        entries.sort_by(|first, second| first.path.cmp(&second.path));
        Ok(Folder { path: path.to_owned(), catalog: Catalog::read(&path.join(CATALOG), limits)?, entries })
    }

    pub fn catalog_path(&self) -> PathBuf {
        self.path.join(CATALOG)
    }

    /// What the folder's catalog maps an IRI to.
    pub fn listed(&self, iri: &str) -> Option<String> {
        self.catalog.target(iri)
    }

    /// The XML Schema that is named like the end of an IRI.
    pub fn schema(&self, iri: &str) -> Option<PathBuf> {
        let name = format!("{}.xsd", last_segment(iri).trim_end_matches(".xsd"));
        self.entries.iter().find(|entry| entry.name == name && entry.path.is_file()).map(|entry| entry.path.clone())
    }

    /// The file with this ontology or version IRI, and `true`. Failing that, one that is named like the end of the IRI
    /// and claims no other, and `false`.
    pub fn with_iri(&mut self, iri: &str, read_header: ReadHeader) -> Option<(PathBuf, bool)> {
        let segment = last_segment(iri);
        let is_namesake = |entry: &Entry| stem(&entry.name) == stem(&segment);
        let is_likely = |entry: &&mut Entry| is_namesake(entry) || stem(&entry.name) != entry.name;
        let mut likely: Vec<_> = self.entries.iter_mut().filter(is_likely).collect();
        likely.sort_by_key(|entry| (entry.name != segment, !is_namesake(entry)));

        let mut namesake = None;
        for entry in likely {
            let is_namesake = is_namesake(entry);
            let read = || entry.path.is_file().then(|| read_header(&entry.path)).flatten();
            let header = match entry.header.get_or_insert_with(read) {
                Some(header) => header,
                // Reading it in earnest tells the user what is wrong with it.
                None if is_namesake && entry.path.is_file() => &File::default(),
                None => continue,
            };
            if header.iri.iter().chain(&header.version_iri).any(|own| plain(own) == plain(iri)) {
                return Some((entry.path.clone(), true));
            }
            let is_free = |own: &str| *own == iri::of_file(&entry.path) || stem(plain(own)) == stem(plain(iri));
            if is_namesake && header.iri.as_deref().is_none_or(is_free) {
                namesake.get_or_insert_with(|| (entry.path.clone(), false));
            }
        }
        namesake
    }
}
