//! The bounds that keep a small input from costing much memory or time. They hold for every reader.

/// How much a reader accepts. The defaults lie well above real use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The bytes that compressed input may inflate to (`--max-size`).
    pub max_size: usize,
    /// How deeply elements and expressions may nest (`--max-depth`).
    pub max_depth: usize,
    /// The bytes that XML entities may expand to, beyond four times the size of the document (`--max-expansion`).
    pub max_expansion: usize,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { max_size: 2 << 30, max_depth: 10_000, max_expansion: 16 << 20 }
    }
}

impl Limits {
    /// What to say of input that nests past `max_depth`.
    pub(crate) fn too_deep(&self) -> String {
        format!("nesting is deeper than the limit of {}; raise it with --max-depth", self.max_depth)
    }

    /// What to say of things, named in the plural, that expand past `max_expansion`.
    pub(crate) fn too_expanded(&self, things: &str) -> String {
        format!("{things} expand past the limit of {} bytes; raise it with --max-expansion", self.max_expansion)
    }
}
