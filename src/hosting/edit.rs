//! One edit of a hosted KB.

use crate::session::Change;
use crate::store::Note;

/// A change, and the notes that come with it. They are stored together or not at all.
#[derive(Default)]
pub struct Edit {
    pub change: Change,
    /// A new name for the KB.
    pub name: Option<String>,
    pub warnings: Vec<String>,
    /// Each name with its label.
    pub labels: Vec<(String, String)>,
}

impl From<Change> for Edit {
    fn from(change: Change) -> Edit {
        Edit { change, ..Edit::default() }
    }
}

impl Edit {
    pub(super) fn notes(&self) -> impl Iterator<Item = Note<'_>> {
        let labels = self.labels.iter().map(|(name, label)| Note::Label(name, label));
        let warnings = self.warnings.iter().map(|warning| Note::Warning(warning));
        self.name.as_deref().map(Note::Name).into_iter().chain(warnings).chain(labels)
    }
}
