//! Imports that cannot be had, in words.

use super::catalog::CATALOG;
use super::folder::shortened;
use super::search::{Kind, Trail};
use crate::syntax::document::{Notes, Place};
use crate::syntax::iri;

/// An import, and the search for it so far.
pub struct Wanted {
    pub iri: String,
    pub kind: Kind,
    pub place: Place,
    pub trail: Trail,
}

impl Wanted {
    pub fn noun(&self) -> &'static str {
        if self.kind == Kind::Context { "JSON-LD context" } else { "import" }
    }

    /// What a catalog says of it, if one does.
    pub fn listing(&self) -> Option<String> {
        let (catalog, target) = self.trail.listed.as_ref()?;
        let file = iri::to_file(target).map(|path| shortened(&path).display().to_string());
        Some(format!("{} maps it to {}", shortened(catalog).display(), file.unwrap_or_else(|| format!("<{target}>"))))
    }

    /// That it is missing, and all that is known of why.
    pub fn absence(&self) -> String {
        let listing = self.listing().map(|listing| listing + ", which is no file here");
        let reasons: String = listing.iter().chain(&self.trail.obstacles).map(|reason| format!("; {reason}")).collect();
        format!("cannot find the {} <{}>{reasons}", self.noun(), self.iri).replace(char::is_control, " ")
    }
}

/// Lists every missing import, and says where it would be found.
pub fn text(missing: &[Wanted], notes: &Notes, has_folder: bool) -> String {
    let lines: String =
        missing.iter().map(|one| format!("{}: {}\n", notes.describe(one.place), one.absence())).collect();
    match has_folder {
        true => format!("{lines}An import is found in or below the importing file's folder, or through a {CATALOG}."),
        false => format!("{lines}Folders are searched only for an ontology that is loaded from a file."),
    }
}
