//! Reads the files that were dropped on the page into one new KB. No file is opened and nothing is fetched.

use serde_json::{Value, json};

use super::call::{Failure, Result};
use crate::hosting::Registry;
use crate::protocol::{Context, Cut};
use crate::report::{self, Tolerance};
use crate::session::Loaded;
use crate::syntax::encoding::{InflateError, gunzip, is_gzip};
use crate::syntax::imports::{names_context, unmet};
use crate::syntax::iri::percent_decoded;
use crate::syntax::{Document, Limits, LoadError, Loader};

const MOST_FILES: usize = 256;

/// `body` is the files one after another, and `query` gives `SIZE=NAME` for each, joined by `&`.
///
/// As with a tell, what cannot be used is left out with a warning, or refuses the whole under `--strict`.
pub fn load(query: &str, body: &[u8], context: &Context) -> Result<Value> {
    let files = split(query, body).ok_or_else(|| {
        Failure::request(format!("the call needs the size and name of each file in its body, {MOST_FILES} at most"))
    })?;
    let mut document = context.registry.reading(context.control, || read(&files, context))?;
    for (iri, place) in unmet(&document.notes) {
        document.resume_file(place.file);
        document.leave_out("import", format!("no file given has the IRI <{iri}>, and nothing is fetched"), place.line);
    }
    // Checking the axioms builds the automata of their patterns, which is reasoning. Its time counts from now.
    let control = context.control.clone().with_timeout(context.policy.timeout);
    let admitted = control.supervise(|| Ok(Loaded::admit(document, Tolerance::Unsupported)));
    let admitted = admitted.map_err(|why| Failure::new("interrupted", context.explain_cut(Cut::Interrupted(why))))?;
    let loaded = admitted.map_err(|error| Failure::new("unsupported", error))?;
    if context.policy.strict && !loaded.notes.left_out.is_empty() {
        let message = format!("the server takes all or nothing (--strict):\n{}", report::left_out_lines(&loaded.notes));
        return Err(Failure::new("unsupported", message));
    }
    // Nobody would learn the URI of a KB whose client has left.
    context.control.check().map_err(|interrupt| Failure::new("cancelled", interrupt))?;
    let kb = context.registry.create_loaded(Registry::new_key("")?, loaded)?;
    Ok(json!({ "kb": kb.key().id() }))
}

fn split<'a>(query: &str, mut body: &'a [u8]) -> Option<Vec<(String, &'a [u8])>> {
    let mut files = Vec::new();
    for part in query.split('&').take(MOST_FILES) {
        let (size, name) = part.split_once('=')?;
        files.push((percent_decoded(name), body.split_off(..size.parse().ok()?)?));
    }
    body.is_empty().then_some(files)
}

/// Together they inflate to no more than one message may.
fn read(files: &[(String, &[u8])], context: &Context) -> Result<Document> {
    let (limits, syntax) = (&context.policy.limits, |error: LoadError| Failure::new("syntax", error));
    // The loader is to inflate nothing itself.
    let for_content = Limits { max_size: 0, ..*limits };
    let (mut loader, mut room) = (Loader::new(Document::default(), &for_content), limits.max_size);
    for (number, (name, bytes)) in files.iter().enumerate() {
        context.control.check().map_err(|interrupt| Failure::new("cancelled", interrupt))?;
        let inflated = is_gzip(bytes)
            .then(|| gunzip(bytes, &Limits { max_size: room, ..*limits }))
            .transpose()
            .map_err(|error| match error {
                InflateError::TooLarge(..) => InflateError::TooLarge(limits.max_size, limits.advice.size),
                damaged => damaged,
            });
        let inflated = inflated.map_err(|error| syntax(LoadError::Inflate(name.clone(), error)))?;
        let content = inflated.as_deref().unwrap_or(bytes);
        room = room.saturating_sub(content.len());
        add(&mut loader, content, name, &format!("urn:digd:input:{number}"), files).map_err(syntax)?;
    }
    loader.finish().map_err(syntax)
}

/// Reads one file. A JSON-LD context that it needs is found among `files` by its name.
fn add(
    loader: &mut Loader,
    content: &[u8],
    name: &str,
    base: &str,
    files: &[(String, &[u8])],
) -> std::result::Result<(), LoadError> {
    let mut missing = Vec::new();
    while let Err(error) = loader.read_bytes(content, name, base) {
        let LoadError::Contexts(_, contexts) = error else { return Err(error) };
        for iri in contexts {
            match files.iter().find(|file| names_context(&file.0, &iri)) {
                Some((name, bytes)) => loader.add_context(&iri, bytes, name)?,
                None => {
                    loader.do_without_context(&iri);
                    missing.push(format!("no file given is named like <{iri}>, and nothing is fetched"));
                }
            }
        }
    }
    missing.into_iter().for_each(|text| loader.document.leave_out("JSON-LD context", text, 0));
    Ok(())
}
