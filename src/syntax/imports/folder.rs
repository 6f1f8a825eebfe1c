//! The ontologies in and below a folder, by their IRIs. A file is opened only when those tried before it did not fit.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use crate::syntax::document::File;
use crate::syntax::iri;
use crate::syntax::loader::Extent;

/// Gives the header of the file at a path, or `None` if it holds no ontology.
pub type ReadHeader<'a> = &'a dyn Fn(&Path, Extent) -> Option<File>;

/// The endings of files that are opened whatever else their name is.
const ENDINGS: [&str; 17] = [
    "owl", "rdf", "rdfs", "xml", "owx", "ttl", "nt", "n3", "trig", "nq", "jsonld", "ofn", "fss", "omn", "obo", "daml",
    "txt",
];

/// The bound on the search: levels up, levels down, entries of subfolders listed, and bytes read from their files.
const MOST_PARENTS: usize = 8;
const MOST_LEVELS: usize = 6;
const MOST_ENTRIES: usize = 20_000;
const MOST_BYTES: u64 = 64 << 20;

/// How much is read of a file in a subfolder whose name does not suggest it.
const START: usize = 128 << 10;

pub struct Folder {
    path: PathBuf,
    /// Its own entries in the order of their names.
    entries: Vec<Entry>,
    /// The files of its subfolders, the nearest first, once they have been needed.
    below: Option<Vec<Entry>>,
    bytes_left: u64,
    /// Whether the bound has ended a search below it.
    pub is_cut_short: bool,
}

struct Entry {
    /// The name without `.gz`.
    name: String,
    path: PathBuf,
    /// What [`ReadHeader`] gave for the whole file and for its start, once it was asked.
    header: Option<Option<File>>,
    glimpse: Option<Option<File>>,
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

/// Whether a file of this name is taken for the JSON-LD context at an IRI.
pub fn names_context(name: &str, iri: &str) -> bool {
    name.strip_prefix(&last_segment(iri)).is_some_and(|ending| ["", ".jsonld", ".json"].contains(&ending))
}

/// A path as short as it can be from the current folder, to show in messages.
pub fn shortened(path: &Path) -> &Path {
    path.strip_prefix(std::env::current_dir().unwrap_or_default()).unwrap_or(path)
}

/// The folders above one, up to the root of its repository. One that all users share, such as `/tmp`, ends them.
pub fn parents(folder: &Path) -> Vec<PathBuf> {
    let real = Path::new(".").join(folder).canonicalize().unwrap_or_default();
    let is_root = |folder: &Path| [".git", ".hg", ".svn"].iter().any(|mark| folder.join(mark).exists());
    let inner = real.ancestors().take(MOST_PARENTS).take_while(|folder| !is_root(folder));
    inner.filter_map(Path::parent).take_while(|parent| !is_shared(parent)).map(Path::to_owned).collect()
}

#[cfg(unix)]
fn is_shared(folder: &Path) -> bool {
    const STICKY: u32 = 0o1000;
    folder.metadata().is_ok_and(|about| std::os::unix::fs::MetadataExt::mode(&about) & STICKY != 0)
}

#[cfg(not(unix))]
fn is_shared(_: &Path) -> bool {
    false
}

fn listing(folder: &Path, most: usize) -> Vec<Entry> {
    let entry = |file: std::fs::DirEntry| {
        let name = file.file_name().to_string_lossy().trim_end_matches(".gz").to_owned();
        Entry { name, path: folder.join(file.file_name()), header: None, glimpse: None }
    };
    let files = std::fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
    let mut entries: Vec<_> = files.take(most).map(entry).collect();
    entries.sort_by(|first, second| first.path.cmp(&second.path));
    entries
}

fn claims(header: Option<&File>, iri: &str) -> bool {
    header.is_some_and(|header| header.iri.iter().chain(&header.version_iri).any(|own| plain(own) == plain(iri)))
}

impl Entry {
    fn header(&mut self, read_header: ReadHeader) -> Option<&File> {
        let read = || self.path.is_file().then(|| read_header(&self.path, Extent::Whole)).flatten();
        self.header.get_or_insert_with(read).as_ref()
    }

    fn is_named(&self, segment: &str) -> bool {
        stem(&self.name) == stem(segment)
    }

    /// Hidden folders, those of package managers and links to folders are not searched.
    fn is_subfolder(&self) -> bool {
        let is_own = !self.name.starts_with('.') && self.name != "node_modules";
        is_own && self.path.symlink_metadata().is_ok_and(|about| about.is_dir())
    }
}

impl Folder {
    pub fn open(path: &Path) -> Folder {
        let entries = listing(path, usize::MAX);
        Folder { path: path.to_owned(), entries, below: None, bytes_left: MOST_BYTES, is_cut_short: false }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The XML Schema that is named like the end of an IRI.
    pub fn schema(&self, iri: &str) -> Option<PathBuf> {
        let name = format!("{}.xsd", last_segment(iri).trim_end_matches(".xsd"));
        self.file(|own| own == name)
    }

    /// The JSON-LD context that is named like the end of an IRI.
    pub fn context(&self, iri: &str) -> Option<PathBuf> {
        self.file(|name| names_context(name, iri))
    }

    fn file(&self, is_wanted: impl Fn(&str) -> bool) -> Option<PathBuf> {
        self.entries.iter().find(|entry| is_wanted(&entry.name) && entry.path.is_file()).map(|entry| entry.path.clone())
    }

    /// The file in the folder itself that has this ontology or version IRI.
    pub fn with_iri(&mut self, iri: &str, read_header: ReadHeader) -> Option<PathBuf> {
        let mut likely = self.likely(iri).into_iter();
        likely.find_map(|entry| claims(entry.header(read_header), iri).then(|| entry.path.clone()))
    }

    /// The file in the folder itself that is named like the end of an IRI and claims no other.
    pub fn namesake(&mut self, iri: &str, read_header: ReadHeader) -> Option<PathBuf> {
        let segment = last_segment(iri);
        let namesakes = self.likely(iri).into_iter().filter(|entry| entry.is_named(&segment) && entry.path.is_file());
        namesakes.into_iter().find_map(|entry| {
            let location = iri::of_file(&entry.path);
            let is_free = |own: &str| own == location || stem(plain(own)) == stem(plain(iri));
            // One that cannot be read is taken too: reading it in earnest tells the user what is wrong with it.
            let own = entry.header(read_header).and_then(|header| header.iri.as_deref());
            own.is_none_or(is_free).then(|| entry.path.clone())
        })
    }

    /// The entries that may hold an ontology, those named like the end of the IRI first.
    fn likely(&mut self, iri: &str) -> Vec<&mut Entry> {
        let segment = last_segment(iri);
        let is_likely = |entry: &&mut Entry| entry.is_named(&segment) || stem(&entry.name) != entry.name;
        let mut likely: Vec<_> = self.entries.iter_mut().filter(is_likely).collect();
        likely.sort_by_key(|entry| (entry.name != segment, !entry.is_named(&segment)));
        likely
    }

    /// The files in subfolders that have this ontology or version IRI, the nearest first.
    ///
    /// If one of them is named like the end of the IRI, those that are not go unseen.
    pub fn below_with_iri(&mut self, iri: &str, read_header: ReadHeader) -> Vec<PathBuf> {
        let segment = last_segment(iri);
        let mut below = self.below.take().unwrap_or_else(|| self.list_below());
        let mut found = Vec::new();
        for by_name in [true, false] {
            for entry in below.iter_mut().filter(|entry| entry.is_named(&segment) == by_name) {
                // The start of a file may mislead, so the whole decides.
                let is_likely = by_name || self.starts_with_iri(entry, iri, read_header);
                let is_read = is_likely && (entry.header.is_some() || self.afford(entry, u64::MAX));
                if is_read && claims(entry.header(read_header), iri) {
                    found.push(entry.path.clone());
                }
            }
            if !found.is_empty() {
                break;
            }
        }
        self.below = Some(below);
        found
    }

    fn starts_with_iri(&mut self, entry: &mut Entry, iri: &str, read_header: ReadHeader) -> bool {
        if entry.glimpse.is_none() && stem(&entry.name) != entry.name && self.afford(entry, START as u64) {
            entry.glimpse = Some(read_header(&entry.path, Extent::Start(START)));
        }
        claims(entry.glimpse.as_ref().and_then(Option::as_ref), iri)
    }

    /// Whether the bound allows reading up to `most` bytes of a regular file. The last file may go past it.
    fn afford(&mut self, entry: &Entry, most: u64) -> bool {
        self.is_cut_short |= self.bytes_left == 0;
        let Some(about) = entry.path.metadata().ok().filter(|about| about.is_file() && self.bytes_left > 0) else {
            return false;
        };
        self.bytes_left = self.bytes_left.saturating_sub(about.len().min(most));
        true
    }

    fn list_below(&mut self) -> Vec<Entry> {
        let subfolders = self.entries.iter().filter(|entry| entry.is_subfolder());
        let mut open: VecDeque<_> = subfolders.map(|entry| (entry.path.clone(), 1)).collect();
        let (mut files, mut left) = (Vec::new(), MOST_ENTRIES);
        while let Some((folder, level)) = open.pop_front() {
            if level > MOST_LEVELS || left == 0 {
                self.is_cut_short = true;
                break;
            }
            for entry in listing(&folder, left) {
                left -= 1;
                if entry.is_subfolder() { open.push_back((entry.path, level + 1)) } else { files.push(entry) }
            }
        }
        self.is_cut_short |= left == 0;
        files
    }
}
