//! The warnings about what was read: each slip with its place and what was made of it, and many of a kind counted.

use std::collections::BTreeMap;

use crate::syntax::{Notes, Place};

/// How many of one kind are shown.
const SHOWN: usize = 3;

/// All that a user should hear about the files, a paragraph each.
pub fn warnings(notes: &Notes) -> Vec<String> {
    repairs(notes).into_iter().chain(omissions(notes)).collect()
}

/// The warnings about what lost nothing, a line each.
pub fn repairs(notes: &Notes) -> Vec<String> {
    let all = notes.remarks.iter().chain(&notes.repairs).map(|one| (one.kind, one.place, &*one.text));
    let mut lines = Vec::new();
    for (kind, found) in by_kind(all) {
        let mut shown: Vec<_> = found
            .iter()
            .take(SHOWN)
            .map(|&(place, text)| format!("{}: {kind}: {text}", notes.describe(place)))
            .collect();
        if found.len() > SHOWN {
            shown[SHOWN - 1] += &format!(" (and {} more of this kind)", found.len() - SHOWN);
        }
        lines.extend(shown);
    }
    lines
}

/// The warning that counts by kind what was left out, whole or in part, if anything was.
pub fn omissions(notes: &Notes) -> Option<String> {
    let mut lines = String::new();
    for (kind, found) in by_kind(notes.left_out.iter().map(|one| (one.kind, one.place, &*one.text))) {
        let (place, text) = found[0];
        lines += &format!("\n  {} × {kind} (first at {}): {text}", found.len(), notes.describe(place));
        // Each missing import is a file to go and get, so all are named.
        for (place, text) in found.iter().skip(1).filter(|_| kind == "import") {
            lines += &format!("\n    {}: {text}", notes.describe(*place));
        }
    }
    (!lines.is_empty()).then(|| format!("the result is possibly incomplete, as these were left out:{lines}"))
}

/// Each kind with its occurrences, in the order of the text.
fn by_kind<'a>(all: impl Iterator<Item = (&'a str, Place, &'a str)>) -> BTreeMap<&'a str, Vec<(Place, &'a str)>> {
    let mut kinds: BTreeMap<_, Vec<_>> = BTreeMap::new();
    all.for_each(|(kind, place, text)| kinds.entry(kind).or_default().push((place, text)));
    kinds.values_mut().for_each(|found| found.sort_by_key(|one| one.0));
    kinds
}
