//! The walk over an import closure, which reads each document once.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use hashbrown::HashSet;

use super::cache::Purpose;
use super::folder::plain;
use super::missing::{self, Wanted};
use super::options::ImportOptions;
use super::search::{Found, Kind, Origin, Search, Trail, existing};
use crate::syntax::document::{Departure, Document, Notes, Place};
use crate::syntax::iri;
use crate::syntax::limits::Limits;
use crate::syntax::loader::{LoadError, Loader};
use crate::syntax::rdf::is_built_in;

/// What the SWRL tab of Protégé 3 makes a file import. They only declare names for rules.
const RULE_VOCABULARIES: [&str; 2] = [
    "http://swrl.stanford.edu/ontologies/3.3/swrla.owl",
    "http://sqwrl.stanford.edu/ontologies/built-ins/3.4/sqwrl.owl",
];

/// Adds files to a [`Loader`], and then what they import. Every file of its document must have come through here.
pub struct Imports<'a> {
    options: &'a ImportOptions,
    search: Search<'a>,
    fence: Option<&'a Path>,
    /// Where each file of the document came from.
    origins: Vec<Origin>,
    /// How many of the document's files have had their headers looked at.
    seen: usize,
    wanted: VecDeque<Wanted>,
    /// Those that are not on this machine. They wait, since a file that is read later may have their IRI.
    remote: VecDeque<Wanted>,
    missing: Vec<Wanted>,
    known_iris: HashSet<String>,
    known_paths: HashSet<PathBuf>,
}

impl<'a> Imports<'a> {
    pub fn new(options: &'a ImportOptions, limits: &'a Limits) -> Result<Imports<'a>, LoadError> {
        let mut imports = Imports::fenced(options, limits, None);
        for catalog in &options.catalogs {
            imports.search.catalogs.require(catalog, limits).map_err(LoadError::Named)?;
        }
        Ok(imports)
    }

    /// For a server's client, whose request is the document's first file. Only files below `folder` are read, which
    /// has no links and dots, and a file elsewhere counts as missing.
    pub fn below(folder: &'a Path, limits: &'a Limits) -> Imports<'a> {
        static OFFLINE: std::sync::LazyLock<ImportOptions> = std::sync::LazyLock::new(ImportOptions::default);
        Imports { origins: vec![Origin::Folder(folder.to_owned())], ..Imports::fenced(&OFFLINE, limits, Some(folder)) }
    }

    fn fenced(options: &'a ImportOptions, limits: &'a Limits, fence: Option<&'a Path>) -> Imports<'a> {
        let (origins, wanted, remote, missing, known_iris, known_paths) = Default::default();
        let search = Search::new(options, limits, fence);
        Imports { options, search, fence, origins, seen: 0, wanted, remote, missing, known_iris, known_paths }
    }

    /// Notes the file at `path`, which the caller has added to the document.
    pub fn adopt(&mut self, path: &Path) {
        self.is_new(path);
        self.origins.push(Origin::of_file(path));
    }

    /// Adds a file that the user has named, whose content is `bytes`, unless it is there already.
    pub fn add_file(&mut self, loader: &mut Loader, path: &Path, bytes: &[u8]) -> Result<(), LoadError> {
        match self.is_new(path) {
            true => self.add(loader, bytes, &path.display().to_string(), &iri::of_file(path), Origin::of_file(path)),
            false => Ok(()),
        }
    }

    /// Adds a text that is no file. Its imports are looked for in `folder`.
    pub fn add_text(
        &mut self,
        loader: &mut Loader,
        name: &str,
        bytes: &[u8],
        folder: Option<&Path>,
    ) -> Result<(), LoadError> {
        const NO_BASE: &str = "urn:digd:input";
        self.add(loader, bytes, name, NO_BASE, folder.map_or(Origin::Nowhere, |folder| Origin::Folder(folder.into())))
    }

    /// Adds the document at a URL that the user has named.
    pub fn add_url(&mut self, loader: &mut Loader, url: &str) -> Result<(), LoadError> {
        let address = iri::without_fragment(url);
        let path = self.search.web.get(address, Purpose::Ontology).map_err(LoadError::Named)?;
        let path = path.ok_or_else(|| LoadError::Url(url.to_owned()))?;
        self.known_iris.insert(plain(url).to_owned());
        self.add_found(loader, Found { path, base: address.to_owned(), url: Some(address.to_owned()) }).map(|_| ())
    }

    /// Adds the next document of the closure, and gives `false` if there is none. Missing ones are an error only then.
    pub fn add_next(&mut self, loader: &mut Loader) -> Result<bool, LoadError> {
        self.note_headers(&loader.document.notes);
        loop {
            let is_local = !self.wanted.is_empty();
            let Some(mut wanted) = self.wanted.pop_front().or_else(|| self.remote.pop_front()) else { break };
            if self.is_met(&wanted) {
                continue;
            }
            let importer = self.origins[wanted.place.file].clone();
            let found = match is_local {
                true => self.find(&mut wanted, &importer, &mut loader.document),
                false => self.fetch(&mut wanted, &mut loader.document),
            };
            match found {
                Some(found) => {
                    self.known_iris.insert(plain(&wanted.iri).to_owned());
                    if self.add_found(loader, found)? {
                        return Ok(true);
                    }
                }
                None if wanted.kind == Kind::Schema || RULE_VOCABULARIES.contains(&plain(&wanted.iri)) => {}
                None if is_local => self.remote.push_back(wanted),
                None => self.missing.push(wanted),
            }
        }
        self.settle(&mut loader.document).map(|()| false)
    }

    fn note_headers(&mut self, notes: &Notes) {
        for (number, file) in notes.files.iter().enumerate().skip(self.seen) {
            self.known_iris.extend(file.iri.iter().chain(&file.version_iri).map(|iri| plain(iri).to_owned()));
            let imports = file.imports.iter().map(|(iri, line)| (iri, *line, Kind::Ontology));
            for (iri, line, kind) in imports.chain(file.schemas.iter().map(|iri| (iri, 0, Kind::Schema))) {
                let base = if let Origin::Web(url) = &self.origins[number] { url } else { "" };
                let iri = iri::resolve(base, iri, &mut String::new()).to_owned();
                self.wanted.push_back(Wanted {
                    iri,
                    kind,
                    place: Place { file: number, line },
                    trail: Trail::default(),
                });
            }
        }
        self.seen = notes.files.len();
    }

    fn is_met(&self, wanted: &Wanted) -> bool {
        wanted.kind != Kind::Context && (is_built_in(&wanted.iri) || self.known_iris.contains(plain(&wanted.iri)))
    }

    fn is_new(&mut self, path: &Path) -> bool {
        self.known_paths.insert(real(path))
    }

    fn find(&mut self, wanted: &mut Wanted, importer: &Origin, document: &mut Document) -> Option<Found> {
        let first = self.origins.first().unwrap_or(importer);
        let found = self.search.find(&wanted.iri, wanted.kind, first, importer, &mut wanted.trail);
        found.inspect(|found| self.warn_of_choice(wanted, found, document))
    }

    fn fetch(&mut self, wanted: &mut Wanted, document: &mut Document) -> Option<Found> {
        if wanted.trail.listed.as_ref().is_some_and(|listed| listed.1 == wanted.iri) {
            return None;
        }
        let found = self.search.on_the_web(&wanted.iri, &wanted.iri, wanted.kind, &mut wanted.trail);
        found.inspect(|found| self.warn_of_choice(wanted, found, document))
    }

    /// Warns if a catalog names another document than the one that is taken, or if several would do.
    fn warn_of_choice(&self, wanted: &Wanted, found: &Found, document: &mut Document) {
        let is_listed = |target: &str| match &found.url {
            Some(url) => url == iri::without_fragment(target),
            None => existing(target, self.fence).is_some_and(|path| real(&path) == real(&found.path)),
        };
        let taken = format!("{} is read for <{}>", self.name(found), wanted.iri);
        if let Some(listing) = wanted.listing()
            && wanted.trail.listed.as_ref().is_some_and(|listed| !is_listed(&listed.1))
        {
            warn(document, "import that differs from its catalog", format!("{taken}, though {listing}"), wanted.place);
        }
        if let Some(rival) = wanted.trail.rivals.first() {
            let text = format!("{taken}, though {} has that IRI too; a catalog can choose", self.shown(rival));
            warn(document, "import that several files answer to", text, wanted.place);
        }
    }

    /// What messages call a document.
    fn name(&self, found: &Found) -> String {
        found.url.clone().unwrap_or_else(|| self.shown(&found.path))
    }

    fn shown(&self, path: &Path) -> String {
        let inside = self.fence.and_then(|fence| Some(real(path).strip_prefix(fence).ok()?.to_owned()));
        inside.as_deref().unwrap_or(path).display().to_string()
    }

    /// Gives `false` if the document is there already.
    fn add_found(&mut self, loader: &mut Loader, found: Found) -> Result<bool, LoadError> {
        if !self.is_new(&found.path) {
            return Ok(false);
        }
        let name = self.name(&found);
        let bytes = std::fs::read(&found.path).map_err(|error| LoadError::Io(name.clone(), error))?;
        let origin = found.url.map_or_else(|| Origin::of_file(&found.path), Origin::Web);
        self.add(loader, &bytes, &name, &found.base, origin).map(|()| true)
    }

    /// Adds one document, and before it the JSON-LD contexts that it turns out to need.
    fn add(
        &mut self,
        loader: &mut Loader,
        bytes: &[u8],
        name: &str,
        base: &str,
        origin: Origin,
    ) -> Result<(), LoadError> {
        let place = Place { file: self.origins.len(), line: 0 };
        self.origins.push(origin.clone());
        // Once a downloaded context has a say, no further one may be a local file.
        let mut importer = origin;
        loop {
            let contexts = match loader.read_bytes(bytes, name, base) {
                Err(LoadError::Contexts(_, contexts)) => contexts,
                outcome => return outcome,
            };
            let asking = importer.clone();
            for iri in contexts {
                let mut wanted = Wanted { iri, kind: Kind::Context, place, trail: Trail::default() };
                let found = self.find(&mut wanted, &asking, &mut loader.document);
                let Some(found) = found.or_else(|| self.fetch(&mut wanted, &mut loader.document)) else {
                    loader.do_without_context(&wanted.iri);
                    self.missing.push(wanted);
                    continue;
                };
                let name = self.name(&found);
                let bytes = std::fs::read(&found.path).map_err(|error| LoadError::Io(name.clone(), error))?;
                loader.add_context(&wanted.iri, &bytes, &name)?;
                importer = found.url.map_or(importer, Origin::Web);
            }
        }
    }

    /// Reports the catalogs that were passed over and the imports that stay missing.
    fn settle(&mut self, document: &mut Document) -> Result<(), LoadError> {
        let (mut missing, mut listed) = (std::mem::take(&mut self.missing), HashSet::new());
        missing.retain(|one| !self.is_met(one) && listed.insert(plain(&one.iri).to_owned()));
        let mut faults = std::mem::take(&mut self.search.catalogs.faults);
        faults.sort_unstable();
        faults.dedup();
        if !missing.is_empty() && !self.options.ignore_missing {
            let has_folder = matches!(self.origins[0], Origin::Folder(_));
            let faults: String = faults.iter().map(|fault| format!("a catalog was passed over: {fault}\n")).collect();
            let text = faults + &missing::text(&missing, &document.notes, has_folder);
            return Err(LoadError::Missing { text, tried_download: self.options.download });
        }
        // A server's client is not told what lies outside its folder.
        for fault in faults.into_iter().filter(|_| self.fence.is_none()) {
            warn(document, "catalog that was passed over", fault, Place { file: 0, line: 0 });
        }
        for one in missing {
            document.resume_file(one.place.file);
            document.excuse(one.noun(), one.absence(), one.place.line);
        }
        Ok(())
    }
}

fn warn(document: &mut Document, kind: &'static str, text: String, place: Place) {
    document.notes.remarks.push(Departure { kind, text, place });
}

fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// The imports that none of a document's files answers to, each with its place.
pub fn unmet(notes: &Notes) -> Vec<(String, Place)> {
    let own = notes.files.iter().flat_map(|file| file.iri.iter().chain(&file.version_iri));
    let mut known: HashSet<&str> = own.map(|iri| plain(iri)).chain(RULE_VOCABULARIES).collect();
    let imports =
        notes.files.iter().enumerate().flat_map(|(file, header)| {
            header.imports.iter().map(move |(iri, line)| (iri, Place { file, line: *line }))
        });
    let unmet = imports.filter(|(iri, _)| !is_built_in(iri) && known.insert(plain(iri)));
    unmet.map(|(iri, place)| (iri.clone(), place)).collect()
}
