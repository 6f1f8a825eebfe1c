//! The few things about the reasoner that can be set.

/// How to reason. No setting changes an answer.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub threads: usize,
    pub shortcuts: Shortcuts,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { threads: std::thread::available_parallelism().map_or(1, usize::from), shortcuts: Shortcuts::ALL }
    }
}

/// A set of optimisations. Only the comparison tests turn any off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortcuts(u32);

impl Shortcuts {
    pub const ALL: Shortcuts = Shortcuts(u32::MAX);

    /// General axioms get triggers.
    pub const ABSORPTION: Shortcuts = Shortcuts(1 << 0);
    /// A class that rules cannot recognise is replaced by its definition.
    pub const DEFINITIONS: Shortcuts = Shortcuts(1 << 1);
    /// Saturation settles classes and spares successors.
    pub const SATURATION: Shortcuts = Shortcuts(1 << 2);
    /// The trees of earlier models spare successors.
    pub const CACHE: Shortcuts = Shortcuts(1 << 3);
    /// Clashes are kept as nogoods.
    pub const LEARNING: Shortcuts = Shortcuts(1 << 4);
    /// A blocker need not be an ancestor.
    pub const ANYWHERE_BLOCKING: Shortcuts = Shortcuts(1 << 5);
    /// One node stands for many successors.
    pub const PROXIES: Shortcuts = Shortcuts(1 << 6);
    /// Tests extend the model of the individuals, or leave them out.
    pub const KEPT_MODEL: Shortcuts = Shortcuts(1 << 7);
    /// One model refutes many possible subsumers or types.
    pub const WISHES: Shortcuts = Shortcuts(1 << 8);
    /// After an edit, only the affected classes and individuals are looked at.
    pub const REUSE: Shortcuts = Shortcuts(1 << 9);
    /// The model of one test stays in the graph, to block the nodes of later ones.
    pub const RETAINED_TESTS: Shortcuts = Shortcuts(1 << 10);
    /// A node where clashes keep coming is checked for more disjunctions than can be met.
    pub const PIGEONHOLES: Shortcuts = Shortcuts(1 << 11);
    /// A search with many clashes starts again, and keeps what it has learned.
    pub const RESTARTS: Shortcuts = Shortcuts(1 << 12);

    pub fn has(self, shortcut: Shortcuts) -> bool {
        self.0 & shortcut.0 != 0
    }
}

#[cfg(test)]
impl Shortcuts {
    pub const NONE: Shortcuts = Shortcuts(0);

    /// Each shortcut by itself, with its name.
    pub const EACH: &[(&str, Shortcuts)] = &[
        ("absorption", Shortcuts::ABSORPTION),
        ("definitions", Shortcuts::DEFINITIONS),
        ("saturation", Shortcuts::SATURATION),
        ("cache", Shortcuts::CACHE),
        ("learning", Shortcuts::LEARNING),
        ("anywhere blocking", Shortcuts::ANYWHERE_BLOCKING),
        ("proxies", Shortcuts::PROXIES),
        ("kept model", Shortcuts::KEPT_MODEL),
        ("wishes", Shortcuts::WISHES),
        ("reuse", Shortcuts::REUSE),
        ("retained tests", Shortcuts::RETAINED_TESTS),
        ("pigeonholes", Shortcuts::PIGEONHOLES),
        ("restarts", Shortcuts::RESTARTS),
    ];

    pub fn without(self, shortcut: Shortcuts) -> Shortcuts {
        Shortcuts(self.0 & !shortcut.0)
    }
}
