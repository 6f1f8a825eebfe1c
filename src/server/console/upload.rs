//! Reads the files that were dropped on the page into one new KB. No file is opened and nothing is fetched.

use serde_json::{Value, json};

use super::call::{Failure, Result, id_of};
use crate::protocol::Context;
use crate::report;
use crate::session::Loaded;
use crate::syntax::imports::unmet;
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
    let mut document = read(&files, &context.policy.limits).map_err(|error| Failure::new("syntax", error))?;
    for (iri, place) in unmet(&document.notes) {
        document.resume_file(place.file);
        document.leave_out("import", format!("no file given has the IRI <{iri}>, and nothing is fetched"), place.line);
    }
    let loaded = Loaded::admit(document, true).map_err(|error| Failure::new("unsupported", error))?;
    if context.policy.strict && !loaded.notes.left_out.is_empty() {
        let message = format!("the server takes all or nothing (--strict):\n{}", report::left_out_lines(&loaded.notes));
        return Err(Failure::new("unsupported", message));
    }
    // Nobody would learn the URI of a KB whose client has left.
    context.control.check().map_err(|interrupt| Failure::new("cancelled", interrupt))?;
    let (_, kb) = context.registry.create()?;
    kb.load(loaded);
    Ok(json!({ "kb": id_of(&kb) }))
}

fn split<'a>(query: &str, mut body: &'a [u8]) -> Option<Vec<(String, &'a [u8])>> {
    let mut files = Vec::new();
    for part in query.split('&').take(MOST_FILES) {
        let (size, name) = part.split_once('=')?;
        files.push((percent_decoded(name), body.split_off(..size.parse().ok()?)?));
    }
    body.is_empty().then_some(files)
}

fn read(files: &[(String, &[u8])], limits: &Limits) -> std::result::Result<Document, LoadError> {
    // What they inflate and expand to stays within the limits of one message.
    let (max_size, max_expansion) = (limits.max_size / files.len(), limits.max_expansion / files.len());
    let shares = Limits { max_size, max_expansion, ..*limits };
    let mut loader = Loader::new(Document::default(), &shares);
    for (number, (name, bytes)) in files.iter().enumerate() {
        loader.read_bytes(bytes, name, &format!("urn:digd:input:{number}"))?;
    }
    loader.finish()
}
