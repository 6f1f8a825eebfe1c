//! One pass over JSON-LD before oxjsonld sees it, for what that lacks: bounds, and the lines of the nodes.
//!
//! The pass follows only strings and brackets. Text that is no JSON gets through, and oxjsonld then finds the fault.

use std::fmt::Write;

use super::json_terms::TermLengths;
use crate::syntax::error::{Lines, SyntaxError};
use crate::syntax::iri::{MAX_NAMESPACE, long_namespace};
use crate::syntax::limits::Limits;

/// The property that [`Survey::with_lines`] gives to nodes.
pub const LINE: &str = "x-digd-line://";

/// oxjsonld recurses, and goes over an object's content once for each object around it.
const MOST_DEPTH: usize = 500;

/// The most keys in the contexts of one text. oxjsonld recurses along terms that are defined by each other.
const MOST_CONTEXT_KEYS: usize = 50_000;

/// About the bytes of one expanded value without its IRIs, and of one term in a copy of a context.
const VALUE_BYTES: usize = 400;
const TERM_BYTES: usize = 16;

/// What some contexts bring to a text.
#[derive(Clone, Default)]
pub struct ContextSizes {
    pub keys: usize,
    terms: TermLengths,
    /// Whether a term has a context of its own, which is applied again wherever the term is used.
    is_scoped: bool,
}

impl ContextSizes {
    pub fn absorb(&mut self, other: &ContextSizes) {
        self.keys += other.keys;
        self.terms.absorb(&other.terms);
        self.is_scoped |= other.is_scoped;
    }
}

#[derive(Default)]
pub struct Survey {
    pub depth: usize,
    pub contexts: ContextSizes,
    /// How many objects have a context, and no fewer values than there are outside those.
    with_context: usize,
    values: usize,
    /// Whether the outermost value has a context.
    pub has_context: bool,
    /// Where the first context starts.
    pub context_offset: usize,
    /// The offset after the brace of each object that describes a node, and of its `@id`.
    nodes: Vec<(usize, usize)>,
}

/// An object or an array that has not ended yet.
#[derive(Default)]
struct Open {
    start: usize,
    in_context: bool,
    /// Whether the value that is being read is a context.
    at_context: bool,
    /// In a context, the term that is being defined.
    term: String,
    id: Option<usize>,
    keys: usize,
    is_graph: bool,
}

impl Survey {
    pub fn of(text: &str, limits: &Limits) -> Result<Survey, SyntaxError> {
        let mut survey = Survey::default();
        let (bytes, mut open, mut at) = (text.as_bytes(), Vec::<Open>::new(), 0);
        while let Some(&byte) = bytes.get(at) {
            let start = at;
            at = if byte == b'"' { string_end(bytes, at) } else { at + 1 };
            match (byte, open.last_mut()) {
                (b'{' | b'[', around) => {
                    let term = around.as_ref().map(|around| around.term.clone()).unwrap_or_default();
                    let in_context = around.is_some_and(|around| around.in_context || around.at_context);
                    survey.values += usize::from(!in_context);
                    open.push(Open { start: at, in_context, term, ..Open::default() });
                    survey.depth = survey.depth.max(open.len());
                    if open.len() > limits.max_depth.min(MOST_DEPTH) {
                        let fixed = || {
                            format!(
                                "JSON-LD may nest {MOST_DEPTH} levels deep; give deeper nodes an @id and flatten them"
                            )
                        };
                        return Err(SyntaxError::at(
                            text,
                            start,
                            if open.len() > MOST_DEPTH { fixed() } else { limits.too_deep() },
                        ));
                    }
                }
                (b'}' | b']', Some(_)) => {
                    let described = open.pop().filter(|one| one.keys > 1 && !one.in_context && !one.is_graph);
                    survey.nodes.extend(described.and_then(|one| Some((one.start, one.id?))));
                }
                (b'"', Some(around)) if around.in_context && at - start > MAX_NAMESPACE => {
                    return Err(SyntaxError::at(text, start, long_namespace()));
                }
                (b'"', Some(around)) if bytes[at..].trim_ascii_start().starts_with(b":") => {
                    let key = &text[start..at];
                    let is_context = key == "\"@context\""
                        || key.contains('\\') && decoded(key).is_some_and(|key| key == "@context");
                    (around.at_context, around.keys) = (is_context, around.keys + 1);
                    around.is_graph |= key == "\"@graph\"";
                    around.id = around.id.or((key == "\"@id\"").then_some(start));
                    survey.with_context += usize::from(is_context);
                    if around.in_context {
                        survey.add_context_key(decoded(key).unwrap_or_default(), around);
                    }
                    if survey.contexts.keys > MOST_CONTEXT_KEYS {
                        let message = format!("the contexts have more than the limit of {MOST_CONTEXT_KEYS} keys");
                        return Err(SyntaxError::at(text, start, message));
                    }
                    if is_context && survey.context_offset == 0 {
                        survey.context_offset = start;
                    }
                    survey.has_context |= is_context && open.len() == 1;
                }
                (b'"', Some(around)) if around.in_context => {
                    survey.contexts.terms.add_value(&around.term, &decoded(&text[start..at]).unwrap_or_default());
                }
                (b',', Some(around)) => survey.values += usize::from(!around.in_context),
                _ => {}
            }
        }
        survey.nodes.sort_unstable();
        Ok(survey)
    }

    fn add_context_key(&mut self, key: String, around: &mut Open) {
        self.contexts.keys += 1;
        self.contexts.is_scoped |= around.at_context;
        self.contexts.terms.add_key(&key);
        if !key.starts_with('@') || key == "@vocab" || key == "@base" {
            around.term = key;
        }
    }

    /// A bound on the bytes that expanding the text allocates, beyond a few copies of it. `contexts` are its own and
    /// the remote ones. A context is copied wherever another is applied.
    pub fn expanded_bytes(&self, base: &str, contexts: &ContextSizes) -> usize {
        let (nesting, applied) = if contexts.is_scoped { (self.depth, self.values) } else { (1, self.with_context) };
        let iri = base.len() + nesting.saturating_mul(contexts.terms.longest_expansion());
        let values = self.values.saturating_mul(iri.saturating_mul(3).saturating_add(VALUE_BYTES));
        let held = iri.saturating_mul(applied.min(self.depth));
        values.saturating_add(contexts.keys.saturating_mul(held.saturating_add(applied * TERM_BYTES)))
    }

    /// The text in which each node that has an `@id` also has its line, as the value of [`LINE`].
    pub fn with_lines(&self, text: &str) -> String {
        let (mut marked, mut lines, mut copied) = (String::new(), Lines::new(text), 0);
        for &(start, id) in &self.nodes {
            marked.push_str(&text[std::mem::replace(&mut copied, start)..start]);
            // Writing to a string cannot fail.
            let _ = write!(marked, "\"{LINE}\":{},", lines.line_at(id));
        }
        marked + &text[copied..]
    }
}

fn decoded(string: &str) -> Option<String> {
    serde_json::from_str(string).ok()
}

/// The offset after the string whose opening quote is at `start`.
fn string_end(bytes: &[u8], start: usize) -> usize {
    let mut at = start + 1;
    while let Some(step) = bytes.get(at..).and_then(|rest| memchr::memchr2(b'"', b'\\', rest)) {
        if bytes[at + step] == b'"' {
            return at + step + 1;
        }
        at += step + 2;
    }
    bytes.len()
}
