//! JSON-LD, through oxjsonld. Remote contexts are supplied by the caller, who finds them as it finds imports.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Mutex, Once, PoisonError};

use oxjsonld::{JsonLdParser, JsonLdRemoteDocument, JsonLdSyntaxError};
use oxrdf::{NamedOrBlankNode, Quad, Term};

use super::header::end_file;
use super::json::{ContextSizes, LINE, Survey};
use super::nodes::{Nodes, placed};
use crate::ontology::checkpoint;
use crate::syntax::document::Document;
use crate::syntax::error::{SyntaxError, excerpt};
use crate::syntax::iri;
use crate::syntax::limits::Limits;
use crate::syntax::rdf::graph::Graph;

const EMPTY_CONTEXT: &str = r#"{"@context": {}}"#;

/// The remote contexts that are at hand.
#[derive(Default)]
pub struct Contexts {
    texts: Arc<HashMap<String, String>>,
    sizes: ContextSizes,
    /// Whether one of them stands in for a context that is missing.
    has_gap: bool,
}

impl Contexts {
    pub fn add(&mut self, iri: &str, text: &str, limits: &Limits) -> Result<(), SyntaxError> {
        let survey = Survey::of(text, limits)?;
        if let Err(error) = serde_json::from_str::<serde_json::Value>(text) {
            let from_zero = |number: usize| number.saturating_sub(1) as u64;
            let message = format!("expected a JSON-LD context, but this is no JSON: {error}");
            return Err(placed(from_zero(error.line()), from_zero(error.column()), &message));
        }
        if !survey.has_context {
            return Err(SyntaxError::new(1, 1, "expected a JSON-LD context: an object with the key @context"));
        }
        self.sizes.absorb(&survey.contexts);
        Arc::make_mut(&mut self.texts).insert(iri.to_owned(), text.to_owned());
        Ok(())
    }

    pub fn add_empty(&mut self, iri: &str) {
        self.has_gap = true;
        Arc::make_mut(&mut self.texts).insert(iri.to_owned(), EMPTY_CONTEXT.to_owned());
    }
}

/// The statements of one text.
pub struct Expanded {
    quads: Vec<(Quad, u32)>,
    prefixes: BTreeMap<String, String>,
    /// The keys that no context gives a meaning, each with the line of a node that has it.
    undefined: BTreeMap<String, u32>,
    text_length: usize,
}

/// The statements of a text whose own IRI is `base`, or else the remote contexts that it needs and `contexts` lacks.
pub fn expand_json_ld(
    text: &str,
    base: &str,
    contexts: &Contexts,
    limits: &Limits,
) -> Result<Result<Expanded, Vec<String>>, SyntaxError> {
    let survey = Survey::of(text, limits)?;
    let mut sizes = contexts.sizes.clone();
    sizes.absorb(&survey.contexts);
    checkpoint(survey.expanded_bytes(base, &sizes).min(isize::MAX as usize / 2));
    let run = Run { base, contexts, survey: &survey, lacking: Arc::default() };
    // Inside a JSON literal an `@id` is only data, which a line must not be added to.
    let has_literals =
        [text].into_iter().chain(contexts.texts.values().map(String::as_str)).any(|text| text.contains("@json"));
    let marked = (!has_literals).then(|| survey.with_lines(text));
    let marked = marked.as_deref().unwrap_or(text);
    // A lenient parser keeps IRIs with spaces and the like. An error is taken from the text as it was written.
    let outcome = run.parse(marked, true).or_else(|_| run.parse(text, true));
    let lacking = std::mem::take(&mut *run.lacking.lock().unwrap_or_else(PoisonError::into_inner));
    if !lacking.is_empty() {
        return Ok(Err(lacking.into_iter().collect()));
    }
    let mut expanded = outcome?;
    let is_undefined = |(quad, _): &&(Quad, u32)| !iri::is_absolute(quad.predicate.as_str());
    let undefined = expanded.quads.iter().rev().filter(is_undefined);
    expanded.undefined = undefined.map(|(quad, line)| (quad.predicate.as_str().to_owned(), *line)).collect();
    // It also keeps such keys, while the standard drops them with all that they hold.
    if !expanded.undefined.is_empty() {
        expanded.quads = run.parse(marked, false).or_else(|_| run.parse(text, false))?.quads;
    }
    if expanded.quads.is_empty() && survey.context_offset == 0 && !text.contains("\"@") && !contexts.has_gap {
        return Err(SyntaxError::new(
            1,
            1,
            "expected JSON-LD, found other JSON: it has no @context and no IRI as a key",
        ));
    }
    expanded.text_length = text.len();
    Ok(Ok(expanded))
}

impl Expanded {
    /// Adds the triples to `graph`, and the header to the current file of `document`.
    pub fn add_to(self, graph: &mut Graph, document: &mut Document) -> Result<(), SyntaxError> {
        let first = graph.triples.len();
        let mut nodes = Nodes::new(graph, &mut document.terms, self.text_length);
        self.quads.into_iter().try_for_each(|(quad, line)| nodes.add(quad, line))?;
        self.prefixes.iter().for_each(|(prefix, iri)| document.prefix(prefix, iri));
        for (key, line) in self.undefined {
            document.excuse("JSON-LD key", format!("no context defines {:?}, so it says nothing", excerpt(&key)), line);
        }
        end_file(graph, first, document);
        Ok(())
    }
}

/// What every run of oxjsonld over one text shares.
struct Run<'a> {
    base: &'a str,
    contexts: &'a Contexts,
    survey: &'a Survey,
    /// The remote contexts that were asked for in vain.
    lacking: Arc<Mutex<BTreeSet<String>>>,
}

impl Run<'_> {
    fn parse(&self, text: &str, is_lenient: bool) -> Result<Expanded, SyntaxError> {
        let stack = (2 << 20)
            + self.survey.depth * (128 << 10)
            + (self.survey.contexts.keys + self.contexts.sizes.keys) * (16 << 10);
        let outcome = stacker::grow(stack, || contained(|| self.parse_unguarded(text, is_lenient)));
        let message = "this JSON-LD cannot be expanded; look for a @list that stands directly in a graph";
        outcome.unwrap_or_else(|| Err(SyntaxError::new(1, 1, message)))
    }

    fn parse_unguarded(&self, text: &str, is_lenient: bool) -> Result<Expanded, SyntaxError> {
        let parser = if is_lenient { JsonLdParser::new().lenient() } else { JsonLdParser::new() };
        let (texts, lacking) = (self.contexts.texts.clone(), self.lacking.clone());
        let parser = parser.clone().with_base_iri(self.base).unwrap_or(parser).for_slice(text);
        let mut parser = parser.with_load_document_callback(move |iri, _| {
            // An empty context stands in, so that one run finds all that are lacking.
            let text = texts.get(iri).map(String::as_str).unwrap_or_else(|| {
                lacking.lock().unwrap_or_else(PoisonError::into_inner).insert(iri.to_owned());
                EMPTY_CONTEXT
            });
            Ok(JsonLdRemoteDocument { document: text.into(), document_url: iri.to_owned() })
        });
        let (mut quads, mut prefixes) = (Vec::new(), BTreeMap::new());
        let (mut lines, mut line) = (HashMap::<NamedOrBlankNode, u32>::new(), 0);
        while let Some(quad) = parser.next() {
            let quad = quad.map_err(|error| self.describe(&error, text, line))?;
            if quads.is_empty() {
                prefixes = parser.prefixes().map(|(prefix, iri)| (prefix.to_owned(), iri.to_owned())).collect();
            }
            match &quad.object {
                Term::Literal(number) if quad.predicate.as_str() == LINE => {
                    line = number.value().parse().unwrap_or(0);
                    // The types of a node come before its other keys.
                    let typed = quads.iter_mut().rev().take_while(|(before, _): &&mut (Quad, u32)| {
                        before.subject == quad.subject && before.predicate == oxrdf::vocab::rdf::TYPE
                    });
                    if lines.insert(quad.subject.clone(), line).is_none() {
                        typed.for_each(|typed| typed.1 = line);
                    }
                }
                // A node without an `@id` has the line of the one that it stands in.
                _ => {
                    line = lines.get(&quad.subject).copied().unwrap_or(line);
                    quads.push((quad, line));
                }
            }
        }
        Ok(Expanded { quads, prefixes, undefined: BTreeMap::new(), text_length: 0 })
    }

    /// Only a fault in the JSON itself has a place. Others are put at the node before them, or at the context.
    fn describe(&self, error: &JsonLdSyntaxError, text: &str, line: u32) -> SyntaxError {
        match error.location() {
            Some(place) => {
                let message = error.to_string();
                let cause = message.split_once(": ").map_or(&*message, |(_place, cause)| cause);
                placed(place.start.line, place.start.column, &format!("invalid JSON: {cause}"))
            }
            None => {
                let line = if line > 0 { line } else { SyntaxError::at(text, self.survey.context_offset, "").line() };
                placed(u64::from(line) - 1, 0, &format!("invalid JSON-LD here or further on: {error}"))
            }
        }
    }
}

/// The result of `work`, or `None` and no report if it panics. oxjsonld takes some odd documents for impossible.
///
/// The hook that this adds passes every other panic on to the one that was there.
fn contained<T>(work: impl FnOnce() -> T) -> Option<T> {
    thread_local!(static IS_INSIDE: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |about| {
            if !IS_INSIDE.get() {
                report(about);
            }
        }));
    });
    IS_INSIDE.set(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    IS_INSIDE.set(false);
    outcome.ok()
}
