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
    pub const NONE: Shortcuts = Shortcuts(0);

    /// Each shortcut by itself, with its name.
    pub const EACH: &[(&str, Shortcuts)] = &[];

    pub fn has(self, shortcut: Shortcuts) -> bool {
        self.0 & shortcut.0 != 0
    }

    pub fn without(self, shortcut: Shortcuts) -> Shortcuts {
        Shortcuts(self.0 & !shortcut.0)
    }
}
