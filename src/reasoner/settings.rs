//! The few things about the reasoner that can be set.

/// How to reason. No setting changes an answer.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub threads: usize,
    pub shortcuts: Shortcuts,
    pub thresholds: Thresholds,
}

impl Default for Settings {
    fn default() -> Settings {
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        Settings { threads, shortcuts: Shortcuts::all(), thresholds: Thresholds::SHIPPED }
    }
}

bitflags::bitflags! {
    /// A set of optimisations. Only the comparison tests turn any off.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Shortcuts: u32 {
        /// GCIs get triggers.
        const ABSORPTION = 1 << 0;
        /// A class that rules cannot recognise is replaced by its definition.
        const DEFINITIONS = 1 << 1;
        /// Saturation settles classes and spares successors.
        const SATURATION = 1 << 2;
        /// The trees of earlier models spare successors.
        const CACHE = 1 << 3;
        /// Learned clauses are kept as nogoods.
        const LEARNING = 1 << 4;
        /// A blocker need not be an ancestor.
        const ANYWHERE_BLOCKING = 1 << 5;
        /// One node stands for many successors.
        const PROXIES = 1 << 6;
        /// Tests extend the model of the ABox, or leave it out.
        const KEPT_MODEL = 1 << 7;
        /// One model refutes many possible subsumers or types.
        const PREFERRED_FACTS = 1 << 8;
        /// After an edit, only the affected classes and individuals are looked at.
        const REUSE = 1 << 9;
        /// The model of one test stays in the graph, to block the nodes of later ones.
        const RETAINED_TESTS = 1 << 10;
        /// A node where clashes keep coming is checked for more disjunctions than can be met.
        const PIGEONHOLES = 1 << 11;
        /// A search with many clashes starts again, and keeps what it has learned.
        const RESTARTS = 1 << 12;
    }
}

/// When the search turns to its costlier means. Small problems never reach the shipped ones, so tests also use others.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    /// The number of clashes before the first restart: at least two.
    pub first_restart: usize,
    /// The number of clashes in a row at one node after which, and after each doubling, the pigeonhole rule is tried.
    pub first_pigeonhole: u32,
    /// The number of active nodes without a cached tree that make a test worth retaining.
    pub least_retained: usize,
}

impl Thresholds {
    pub const SHIPPED: Thresholds = Thresholds { first_restart: 100, first_pigeonhole: 32, least_retained: 6 };
    #[cfg(test)]
    pub const SMALL: Thresholds = Thresholds { first_restart: 4, first_pigeonhole: 1, least_retained: 1 };
}
