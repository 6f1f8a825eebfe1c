//! Finds the files that an ontology imports, whatever its syntax. Nothing is fetched from the network.

mod catalog;
mod folder;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use hashbrown::{HashMap, HashSet};

use super::document::{File, Notes, Place};
use super::error::SyntaxError;
use super::iri;
use super::limits::Limits;
use super::rdf::is_built_in;
use folder::{Folder, ReadHeader, plain};

/// Why the imports of a file cannot be read.
#[derive(Debug, thiserror::Error)]
pub enum ImportError {
    #[error("{place}: cannot find the import <{iri}>; {advice}")]
    Missing { place: String, iri: String, advice: String },
    #[error("{0}:{line}:{column}: {message}", line = .1.line(), column = .1.column(), message = .1.message())]
    Catalog(String, SyntaxError),
}

/// A file to read next.
pub struct Import {
    pub path: PathBuf,
    /// The IRI that its relative IRIs are resolved against.
    pub base: String,
}

/// A walk over an import closure, which gives each file once.
pub struct Imports<'a> {
    limits: &'a Limits,
    read_header: ReadHeader<'a>,
    /// The folder of each file of the document. It is `None` where no file may be opened.
    homes: Vec<Option<PathBuf>>,
    folders: HashMap<PathBuf, Folder>,
    /// How many of the document's files have had their headers looked at.
    seen: usize,
    wanted: VecDeque<Wanted>,
    known_iris: HashSet<String>,
    known_paths: HashSet<PathBuf>,
}

struct Wanted {
    iri: String,
    place: Place,
    is_schema: bool,
}

impl<'a> Imports<'a> {
    /// Starts from a file at `path`, which need not exist. With `None`, any import is an error.
    ///
    /// `read_header` gives the header of a file that might be the one wanted, or `None` if that is no ontology.
    pub fn new(path: Option<&Path>, limits: &'a Limits, read_header: ReadHeader<'a>) -> Imports<'a> {
        Imports {
            limits,
            read_header,
            homes: vec![path.map(home)],
            folders: HashMap::new(),
            seen: 0,
            wanted: VecDeque::new(),
            known_iris: HashSet::new(),
            known_paths: path.and_then(|path| path.canonicalize().ok()).into_iter().collect(),
        }
    }

    /// The next file that is needed. The caller adds it to `notes` before it asks again.
    pub fn next(&mut self, notes: &Notes) -> Result<Option<Import>, ImportError> {
        for (number, file) in notes.files.iter().enumerate().skip(self.seen) {
            self.note(number, file);
        }
        self.seen = notes.files.len();
        while let Some(wanted) = self.wanted.pop_front() {
            if is_built_in(&wanted.iri) || self.known_iris.contains(plain(&wanted.iri)) {
                continue;
            }
            let import = match self.find(&wanted)? {
                Some(import) => import,
                None if wanted.is_schema => continue,
                None => return Err(self.missing(wanted, notes)),
            };
            self.known_iris.insert(plain(&wanted.iri).to_owned());
            if self.known_paths.insert(import.path.canonicalize().unwrap_or_else(|_| import.path.clone())) {
                self.homes.push(Some(home(&import.path)));
                return Ok(Some(import));
            }
        }
        Ok(None)
    }

    fn note(&mut self, number: usize, file: &File) {
        self.known_iris.extend(file.iri.iter().chain(&file.version_iri).map(|iri| plain(iri).to_owned()));
        let imports = file.imports.iter().map(|(iri, line)| (iri, *line, false));
        for (iri, line, is_schema) in imports.chain(file.schemas.iter().map(|iri| (iri, 0, true))) {
            self.wanted.push_back(Wanted { iri: iri.clone(), place: Place { file: number, line }, is_schema });
        }
    }

    /// Looks in the folder of the first file, whose catalog speaks for the whole closure, then in that of the importer.
    fn find(&mut self, wanted: &Wanted) -> Result<Option<Import>, ImportError> {
        let homes: Vec<PathBuf> = [0, wanted.place.file].iter().filter_map(|&file| self.homes[file].clone()).collect();
        for home in &homes {
            if !self.folders.contains_key(home) {
                let folder = Folder::open(home, self.limits);
                let broken = |(path, error): (PathBuf, _)| ImportError::Catalog(path.display().to_string(), error);
                self.folders.insert(home.clone(), folder.map_err(broken)?);
            }
        }
        let iri = iri::without_fragment(&wanted.iri);
        let at_iri = |path| Import { path, base: iri.to_owned() };
        let in_place = |path: PathBuf| Import { base: iri::of_file(&path), path };
        let listed = |home| self.folders[home].listed(&wanted.iri).and_then(iri_to_existing);
        let mut found = homes.iter().find_map(listed).map(at_iri);
        if wanted.is_schema {
            let found = found.or_else(|| homes.iter().find_map(|home| self.folders[home].schema(iri)).map(at_iri));
            return Ok(found.filter(|import| import.path.extension().is_some_and(|ending| ending == "xsd")));
        }
        if let (None, Some(home)) = (&found, homes.last()) {
            let located = iri::resolve(&iri::of_file(&home.join("importer")), iri, &mut String::new()).to_owned();
            found = iri_to_existing(located).map(in_place);
        }
        for home in homes.iter().rev() {
            let Some(folder) = self.folders.get_mut(home).filter(|_| found.is_none()) else { break };
            found = match folder.with_iri(&wanted.iri, self.read_header) {
                Some((path, true)) => Some(in_place(path)),
                Some((path, false)) => Some(at_iri(path)),
                None => folder.schema(iri).map(at_iri),
            };
        }
        Ok(found)
    }

    fn missing(&self, Wanted { iri, place, .. }: Wanted, notes: &Notes) -> ImportError {
        let folder = self.homes[0].as_ref().and_then(|home| self.folders.get(home));
        let advice = match folder.map(|folder| (folder.listed(&iri), folder.catalog_path())) {
            None => "imports are resolved only for an ontology that is loaded from a file".to_owned(),
            Some((Some(target), catalog)) => {
                format!("{} maps it to <{target}>, which is no file here, and nothing is downloaded", catalog.display())
            }
            Some((None, catalog)) => format!(
                "nothing is downloaded, so put a file with that ontology IRI beside this one, \
                 or add <uri name=\"{iri}\" uri=\"FILE\"/> to {}",
                catalog.display()
            ),
        };
        ImportError::Missing { place: notes.describe(place), iri, advice }
    }
}

/// The imports that none of a document's files answers to, each with its place.
pub fn unmet(notes: &Notes) -> Vec<(String, Place)> {
    let own = notes.files.iter().flat_map(|file| file.iri.iter().chain(&file.version_iri));
    let mut known: HashSet<&str> = own.map(|iri| plain(iri)).collect();
    let imports =
        notes.files.iter().enumerate().flat_map(|(file, header)| {
            header.imports.iter().map(move |(iri, line)| (iri, Place { file, line: *line }))
        });
    let unmet = imports.filter(|(iri, _)| !is_built_in(iri) && known.insert(plain(iri)));
    unmet.map(|(iri, place)| (iri.clone(), place)).collect()
}

fn home(path: &Path) -> PathBuf {
    path.parent().map(Path::to_owned).unwrap_or_default()
}

/// The regular file that an IRI names, perhaps compressed, by a path that is short enough to show.
fn iri_to_existing(iri: String) -> Option<PathBuf> {
    let path = [iri::to_file(&iri)?, iri::to_file(&(iri + ".gz"))?].into_iter().find(|path| path.is_file())?;
    let here = std::env::current_dir().unwrap_or_default();
    Some(path.strip_prefix(here).unwrap_or(&path).to_owned())
}
