//! The bounds that keep a small input from costing much memory or time. They hold for every reader.

/// How much a reader accepts. The defaults lie well above real use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The bytes that compressed input may inflate to.
    pub max_size: usize,
    /// How deeply elements and expressions may nest.
    pub max_depth: usize,
    /// The bytes that XML entities may expand to, beyond four times the size of the document.
    pub max_expansion: usize,
    pub advice: &'static Advice,
}

/// What a front adds to the error for each limit, to say how its users raise it.
#[derive(Debug, PartialEq, Eq)]
pub struct Advice {
    pub size: &'static str,
    pub depth: &'static str,
    pub expansion: &'static str,
    pub download_time: &'static str,
    /// For a download that has no folder to go to.
    pub cache: &'static str,
}

impl Default for Limits {
    fn default() -> Limits {
        let advice = &Advice { size: "", depth: "", expansion: "", download_time: "", cache: "" };
        Limits { max_size: 2 << 30, max_depth: 10_000, max_expansion: 16 << 20, advice }
    }
}

impl Limits {
    /// What to say of input that nests past `max_depth`.
    pub(crate) fn too_deep(&self) -> String {
        format!("nesting is deeper than the limit of {}{}", self.max_depth, self.advice.depth)
    }

    /// What to say of things, named in the plural, that expand past `max_expansion`.
    pub(crate) fn too_expanded(&self, things: &str) -> String {
        format!("{things} expand past the limit of {} bytes{}", self.max_expansion, self.advice.expansion)
    }
}
