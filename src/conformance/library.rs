//! Where cases come from: the files of conformance/, built into the binary, and a user's own folder.

use std::fs;
use std::path::Path;

use super::case::{Case, parse};
use crate::syntax::encoding::decode;

macro_rules! files {
    ($($path:literal,)*) => { &[$(($path, include_str!(concat!("../../conformance/", $path))),)*] };
}

const BUILT_IN: &[(&str, &str)] = files![
    "dig/messages.xml",
    "dig/booleans.xml",
    "dig/quantifiers.xml",
    "dig/counting.xml",
    "dig/nominals.xml",
    "dig/concept-axioms.xml",
    "dig/roles.xml",
    "dig/values.xml",
    "dig/hierarchy.xml",
    "dig/role-hierarchy.xml",
    "dig/individuals.xml",
    "dig/equality.xml",
    "dig/inconsistency.xml",
    "dig/explanations.xml",
    "dig/errors.xml",
    "dig/knowledge-bases.xml",
    "dig/default-kb.xml",
    "dig/concurrency.xml",
    "owllink/management.xml",
    "owllink/classes.xml",
    "owllink/properties.xml",
    "owllink/individuals.xml",
    "owllink/entailment.xml",
    "owllink/retraction.xml",
    "owllink/errors.xml",
];

pub fn built_in() -> Result<Vec<Case>, String> {
    let mut cases = Vec::new();
    for (path, text) in BUILT_IN {
        cases.extend(parse(text).map_err(|error| format!("conformance/{path}: {error}"))?);
    }
    Ok(cases)
}

/// The cases of every `.xml` file in a folder and the folders below it, in the order of their paths.
pub fn from_folder(folder: &Path) -> Result<Vec<Case>, String> {
    let at = |path: &Path, error: &dyn std::fmt::Display| format!("{}: {error}", path.display());
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let mut entries = entries.map_err(|error| at(folder, &error))?;
    entries.sort_by_key(fs::DirEntry::file_name);
    let mut cases = Vec::new();
    for entry in entries {
        let path = entry.path();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            cases.extend(from_folder(&path)?);
        } else if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xml")) {
            let bytes = fs::read(&path).map_err(|error| at(&path, &error))?;
            let text = decode(&bytes).map_err(|error| at(&path, &error))?;
            cases.extend(parse(&text).map_err(|error| at(&path, &error))?);
        }
    }
    Ok(cases)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_case_file_is_built_in() {
        let names = |cases: Vec<Case>| {
            let mut names: Vec<_> = cases.into_iter().map(|case| (case.feature, case.name)).collect();
            names.sort();
            names
        };
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("conformance");
        let built_in = names(built_in().unwrap());
        assert_eq!(built_in, names(from_folder(&folder).unwrap()));
        assert!(built_in.windows(2).all(|pair| pair[0] != pair[1]), "two cases have one name");
    }
}
