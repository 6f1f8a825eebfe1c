//! XML catalogs, as Protégé and ROBOT keep them: which file stands for which IRI.

use std::path::{Path, PathBuf};

use hashbrown::{HashMap, HashSet};

use crate::syntax::encoding::decode;
use crate::syntax::error::SyntaxError;
use crate::syntax::iri;
use crate::syntax::limits::Limits;
use crate::syntax::xml::Reader;

/// The entries of a catalog and of those that it refers to. Targets are absolute IRIs.
#[derive(Default)]
pub struct Catalog {
    exact: HashMap<String, String>,
    /// The start of an IRI, and what replaces it.
    rewrites: Vec<(String, String)>,
}

impl Catalog {
    /// Reads the catalog at `path`. One that does not exist is empty; one that is malformed is an error with its path.
    pub fn read(path: &Path, limits: &Limits) -> Result<Catalog, (PathBuf, SyntaxError)> {
        let mut catalog = Catalog::default();
        let (mut open, mut seen) = (vec![path.to_owned()], HashSet::new());
        while let Some(path) = open.pop() {
            let is_new = path.is_file() && path.canonicalize().is_ok_and(|real| seen.insert(real));
            if let Some(bytes) = is_new.then(|| std::fs::read(&path).ok()).flatten() {
                let further = decode(&bytes).and_then(|text| catalog.add(&text, &iri::of_file(&path), limits));
                open.extend(further.map_err(|error| (path, error))?.into_iter().rev());
            }
        }
        Ok(catalog)
    }

    /// Adds the entries of one file, and returns the catalogs that it refers to.
    fn add(&mut self, text: &str, base: &str, limits: &Limits) -> Result<Vec<PathBuf>, SyntaxError> {
        let mut xml = Reader::new(text, limits).with_base(base);
        let mut further = Vec::new();
        xml.root()?;
        while xml.depth() > 0 {
            let Some(element) = xml.child()? else { continue };
            let key = |name| xml.attribute(name).map(|key| key.trim_end_matches('#').to_owned());
            let target = |name| Some(iri::resolve(xml.base(), xml.attribute(name)?, &mut String::new()).to_owned());
            match element.name {
                "uri" | "system" => {
                    if let Some((name, target)) = key("name").or(key("systemId")).zip(target("uri")) {
                        self.exact.entry(name).or_insert(target);
                    }
                }
                "rewriteURI" => self.rewrites.extend(key("uriStartString").zip(target("rewritePrefix"))),
                "nextCatalog" => further.extend(target("catalog").and_then(|next| iri::to_file(&next))),
                _ => {}
            }
        }
        xml.finish().map(|()| further)
    }

    /// What an IRI is mapped to: by an entry for it, or else by the longest rewrite that fits.
    pub fn target(&self, iri: &str) -> Option<String> {
        self.exact.get(iri.trim_end_matches('#')).cloned().or_else(|| {
            let fitting = self.rewrites.iter().filter_map(|(start, new)| Some((new, iri.strip_prefix(start)?)));
            fitting.min_by_key(|fit| fit.1.len()).map(|(new, rest)| format!("{new}{rest}"))
        })
    }
}
