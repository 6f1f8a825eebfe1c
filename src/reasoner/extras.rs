//! What the services and explanations keep for each snapshot.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use rustc_hash::FxHashMap;

use crate::ontology::{DataRole, Hierarchy, Individual, Literal, Role};
use crate::reasoner::locality::ModuleIndex;
use crate::reasoner::stage::Stage;

/// The stages that only the services need.
#[derive(Default)]
pub struct Extras {
    pub(super) roles: Stage<Hierarchy<Role>>,
    pub(super) data_roles: Stage<Hierarchy<DataRole>>,
    pub(super) told_values: OnceLock<FxHashMap<(Individual, DataRole), Vec<Literal>>>,
    pub(super) modules: OnceLock<ModuleIndex>,
    pub(super) logic: OnceLock<String>,
    pub(super) has_key: OnceLock<bool>,
    pub(super) for_taxonomy: Demand,
    pub(super) for_types: Demand,
}

/// How many tests were made that a stage would have spared.
#[derive(Default)]
pub(super) struct Demand(AtomicUsize);

impl Demand {
    /// Counts one more, and says whether a stage for this many entities has become the cheaper way.
    ///
    /// Editors ask about every name in turn. A lone question should not wait for a stage that may be far harder.
    pub fn warrants_stage(&self, entities: usize) -> bool {
        self.0.fetch_add(1, Relaxed) >= 8 + entities / 256
    }
}
