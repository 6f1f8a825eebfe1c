//! Where one import is looked for, and in which order.

use std::cell::LazyCell;
use std::path::{Component, Path, PathBuf};

use hashbrown::HashMap;

use super::cache::Purpose;
use super::catalog::{CATALOG, Catalogs};
use super::folder::{Folder, ReadHeader, parents, shortened};
use super::options::ImportOptions;
use super::web::{Web, is_url};
use crate::syntax::iri;
use crate::syntax::limits::Limits;
use crate::syntax::loader::Loader;

/// Where a document came from, which decides where its imports may be.
#[derive(Clone)]
pub enum Origin {
    /// A file in this folder.
    Folder(PathBuf),
    /// A download from this URL.
    Web(String),
    /// Bytes from a program or a client.
    Nowhere,
}

impl Origin {
    pub fn of_file(path: &Path) -> Origin {
        Origin::Folder(path.parent().map(Path::to_owned).unwrap_or_default())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Ontology,
    /// The datatypes of a DAML+OIL ontology, which need not exist.
    Schema,
    /// A remote context of JSON-LD.
    Context,
}

pub struct Found {
    pub path: PathBuf,
    /// The IRI that its relative IRIs are resolved against.
    pub base: String,
    /// Where it was downloaded from, if it lies in the cache.
    pub url: Option<String>,
}

/// What a search learnt on its way.
#[derive(Default)]
pub struct Trail {
    /// The first catalog that has an entry for the IRI, and the entry's target.
    pub listed: Option<(PathBuf, String)>,
    /// Other files that have the IRI of the one that was found.
    pub rivals: Vec<PathBuf>,
    /// What stood in the way.
    pub obstacles: Vec<String>,
}

pub struct Search<'a> {
    options: &'a ImportOptions,
    limits: &'a Limits,
    /// The folder, without links and dots, that a server's client may not leave.
    fence: Option<&'a Path>,
    pub catalogs: Catalogs,
    folders: HashMap<PathBuf, Folder>,
    pub web: Web<'a>,
}

impl<'a> Search<'a> {
    pub fn new(options: &'a ImportOptions, limits: &'a Limits, fence: Option<&'a Path>) -> Search<'a> {
        let (catalogs, folders) = Default::default();
        Search { options, limits, fence, catalogs, folders, web: Web::new(options, limits) }
    }

    /// Looks on this machine, and wherever a catalog says. The folder of the `first` file speaks for the whole closure.
    pub fn find(
        &mut self,
        iri: &str,
        kind: Kind,
        first: &Origin,
        importer: &Origin,
        trail: &mut Trail,
    ) -> Option<Found> {
        let is_foreign = matches!(importer, Origin::Web(_));
        if is_foreign && points_at_this_machine(iri) {
            trail.obstacles.push("a downloaded document may not import a local file".to_owned());
            return None;
        }
        let folder = |origin: &Origin| if let Origin::Folder(folder) = origin { Some(folder.clone()) } else { None };
        let mut homes: Vec<PathBuf> = [first, importer].into_iter().filter_map(folder).collect();
        homes.dedup();
        let document = iri::without_fragment(iri);
        let at_iri = |path| Found { path, base: document.to_owned(), url: None };
        let in_place = |path: PathBuf| Found { base: iri::of_file(&path), path, url: None };

        let own = self.options.catalogs.iter().cloned().chain(homes.iter().map(|home| home.join(CATALOG)));
        let own: Vec<_> = own.collect();
        let fence = self.fence;
        let above = LazyCell::new(|| {
            let catalogs = homes.iter().flat_map(|home| parents(home)).map(|parent| parent.join(CATALOG));
            catalogs.filter(|catalog| catalog.is_file() && admits(fence, catalog)).collect::<Vec<_>>()
        });
        let found = self.listed(&own, iri, kind, trail);
        // A download names files by their IRIs alone, never by their names.
        let named_homes = if is_foreign { &[] } else { &homes[..] };
        if kind == Kind::Schema {
            let beside = |search: &mut Self| search.in_folders(named_homes, |folder, _| folder.schema(document));
            let found = found.or_else(|| beside(self).map(at_iri));
            return found.filter(|found| found.path.extension().is_some_and(|ending| ending == "xsd"));
        }
        let located = || {
            let base = iri::of_file(&folder(importer)?.join("importer"));
            existing(iri::resolve(&base, document, &mut String::new()), self.fence)
        };
        let found = found.or_else(|| located().map(in_place));
        if kind == Kind::Context {
            let found = found.or_else(|| self.listed(&above, iri, kind, trail));
            return found.or_else(|| self.in_folders(named_homes, |folder, _| folder.context(iri)).map(at_iri));
        }
        if found.is_some() {
            return found;
        }
        if let Some(path) = self.in_folders(&homes, |folder, read| folder.with_iri(iri, read)) {
            // The file beside wins, as in Protégé, but the user should hear if a catalog further up names another.
            trail.listed = trail.listed.take().or_else(|| {
                let mut entries = above.iter().cloned();
                entries.find_map(|path| self.catalogs.target(&path, iri, self.limits).map(|target| (path, target)))
            });
            return Some(in_place(path));
        }
        let found = self.listed(&above, iri, kind, trail).or_else(|| {
            let named = |folder: &mut Folder, read: ReadHeader| folder.namesake(iri, read).or(folder.schema(document));
            self.in_folders(named_homes, named).map(at_iri)
        });
        found.or_else(|| self.in_subfolders(&homes, iri, trail).map(in_place))
    }

    /// The document at a URL, from the cache or the network. It is read as if it lay at `iri`.
    pub fn on_the_web(&mut self, url: &str, iri: &str, kind: Kind, trail: &mut Trail) -> Option<Found> {
        let (url, purpose) =
            (iri::without_fragment(url), if kind == Kind::Context { Purpose::Context } else { Purpose::Ontology });
        let path = self.web.get(url, purpose).map_err(|failure| trail.obstacles.push(failure)).ok()??;
        Some(Found { path, base: iri::without_fragment(iri).to_owned(), url: Some(url.to_owned()) })
    }

    /// The first document that one of these catalogs names and that can be had.
    fn listed(&mut self, catalogs: &[PathBuf], iri: &str, kind: Kind, trail: &mut Trail) -> Option<Found> {
        catalogs.iter().find_map(|catalog| {
            let target = self.catalogs.target(catalog, iri, self.limits)?;
            trail.listed.get_or_insert_with(|| (catalog.clone(), target.clone()));
            if is_url(&target) && kind != Kind::Schema {
                return self.on_the_web(&target, iri, kind, trail);
            }
            Some(Found { path: existing(&target, self.fence)?, base: iri::without_fragment(iri).to_owned(), url: None })
        })
    }

    /// Asks each of the folders, the importer's first.
    fn in_folders(
        &mut self,
        homes: &[PathBuf],
        mut ask: impl FnMut(&mut Folder, ReadHeader) -> Option<PathBuf>,
    ) -> Option<PathBuf> {
        let (fence, limits) = (self.fence, self.limits);
        let read_header = |path: &Path, extent| admits(fence, path).then(|| Loader::header(path, extent, limits))?;
        homes.iter().rev().find_map(|home| {
            let folder = self.folders.entry(home.clone()).or_insert_with(|| Folder::open(home));
            ask(folder, &read_header).filter(|path| admits(fence, path))
        })
    }

    fn in_subfolders(&mut self, homes: &[PathBuf], iri: &str, trail: &mut Trail) -> Option<PathBuf> {
        self.in_folders(homes, |folder, read_header| {
            let mut files = folder.below_with_iri(iri, read_header).into_iter();
            if folder.is_cut_short {
                let place = Some(folder.path()).filter(|path| *path != Path::new("")).unwrap_or(Path::new("."));
                trail.obstacles.push(format!("the search below {} stopped at its bound", place.display()));
            }
            files.next().inspect(|_| trail.rivals.extend(files))
        })
    }
}

/// Whether an IRI is that of a file, or could climb out of the folder that a catalog rewrites it to.
fn points_at_this_machine(iri: &str) -> bool {
    let is_file = iri.split_once(':').is_some_and(|split| split.0.eq_ignore_ascii_case("file"));
    is_file || !iri::is_absolute(iri) || iri::percent_decoded(iri).contains("..")
}

/// Whether a path leads to something below the fence, if there is one.
fn admits(fence: Option<&Path>, path: &Path) -> bool {
    fence.is_none_or(|fence| path.canonicalize().is_ok_and(|real| real.starts_with(fence)))
}

/// The regular file that an IRI names, perhaps compressed.
///
/// With a fence the text of the path decides first, so that no answer depends on what exists outside.
pub fn existing(iri: &str, fence: Option<&Path>) -> Option<PathBuf> {
    let paths = [iri::to_file(iri)?, iri::to_file(&format!("{iri}.gz"))?].into_iter();
    let mut paths = paths.filter_map(|path| match fence {
        Some(fence) => Some(without_dots(&path)).filter(|path| path.starts_with(fence)),
        None => Some(path),
    });
    paths.find(|path| path.is_file() && admits(fence, path)).map(|path| shortened(&path).to_owned())
}

fn without_dots(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for component in path.components() {
        if component == Component::ParentDir { _ = plain.pop() } else { plain.push(component) }
    }
    plain
}
