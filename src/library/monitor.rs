//! Watching and stopping the reasoning from another thread.

use crate::reasoner::{self, Control};

/// Watches and cancels the questions of an ontology that is [`monitored`](crate::Ontology::monitored) by it.
///
/// Its clones are the same monitor, so one thread may ask while another watches.
#[derive(Clone, Debug, Default)]
pub struct Monitor(pub(super) Control);

/// How far the reasoning has come.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The latest stage in words for people, such as `classifying`. It is empty before the first.
    pub stage: String,
    /// How many steps of that stage are done.
    pub done: usize,
    /// How many steps it has, where that is known.
    pub total: Option<usize>,
}

impl Monitor {
    /// A monitor that has seen nothing and is not cancelled.
    pub fn new() -> Monitor {
        Monitor::default()
    }

    /// Ends its running questions with [`Error::Cancelled`](crate::Error::Cancelled), and later ones too unless their
    /// answers are known.
    ///
    /// The ontology is unharmed, and keeps the stages that were finished.
    pub fn cancel(&self) {
        self.0.cancel();
    }

    /// The progress of its latest stage of reasoning.
    pub fn progress(&self) -> Progress {
        let reasoner::Progress { stage, done, total } = self.0.progress();
        Progress { stage: stage.to_owned(), done, total: (total > 0).then_some(total) }
    }
}
