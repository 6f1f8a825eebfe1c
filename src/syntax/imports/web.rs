//! Documents that have a URL: from the cache, or with the user's leave from the network.

use std::path::PathBuf;

use super::cache::{self, Purpose};
#[cfg(feature = "download")]
use super::download::fetch;
use super::options::ImportOptions;
use crate::syntax::limits::Limits;
use crate::syntax::loader::Loader;

/// A server could make up imports for ever.
const MOST_DOWNLOADS: usize = 1000;

pub fn is_url(iri: &str) -> bool {
    iri.split_once("://").is_some_and(|split| ["http", "https"].contains(&&*split.0.to_ascii_lowercase()))
}

pub struct Web<'a> {
    options: &'a ImportOptions,
    limits: &'a Limits,
    downloads: usize,
    /// Each URL that failed and why, so that none is waited for twice.
    failures: Vec<(String, String)>,
}

impl<'a> Web<'a> {
    pub fn new(options: &'a ImportOptions, limits: &'a Limits) -> Web<'a> {
        Web { options, limits, downloads: 0, failures: Vec::new() }
    }

    /// The file in the cache that holds the document at a URL. It is `None` if there is none and none may be fetched.
    pub fn get(&mut self, url: &str, purpose: Purpose) -> Result<Option<PathBuf>, String> {
        let path = self.options.cache.as_deref().map(|cache| cache::path(cache, purpose, url));
        if !is_url(url) || !self.options.download || path.as_ref().is_some_and(|path| path.is_file()) {
            return Ok(path.filter(|path| is_url(url) && path.is_file()));
        }
        if let Some((_, failure)) = self.failures.iter().find(|failure| failure.0 == url) {
            return Err(failure.clone());
        }
        let outcome = self.download(url, purpose, path).map_err(|cause| format!("cannot download <{url}>: {cause}"));
        outcome.map(Some).inspect_err(|failure| self.failures.push((url.to_owned(), failure.clone())))
    }

    fn download(&mut self, url: &str, purpose: Purpose, path: Option<PathBuf>) -> Result<PathBuf, String> {
        let path = path.ok_or_else(|| format!("there is no folder for the cache{}", self.limits.advice.cache))?;
        self.downloads += 1;
        if self.downloads > MOST_DOWNLOADS {
            return Err(format!("one run fetches at most {MOST_DOWNLOADS} documents; the next goes on from here"));
        }
        let bytes = fetch(url, purpose, self.options, self.limits)?;
        // The page of a parked domain or of a hotel's network must not stay in the cache.
        let checked = match purpose {
            Purpose::Ontology => Loader::check(&bytes, "the answer", url, self.limits),
            Purpose::Context => Loader::check_context(&bytes, "the answer", self.limits),
        };
        checked.map_err(|error| error.to_string())?;
        cache::store(&path, &bytes).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        Ok(path)
    }
}

#[cfg(not(feature = "download"))]
fn fetch(_: &str, _: Purpose, _: &ImportOptions, _: &Limits) -> Result<Vec<u8>, String> {
    Err("digd was built without its `download` feature".to_owned())
}
