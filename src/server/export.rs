//! `GET /export`: what a KB was told, as an OWL file in functional syntax.

use std::sync::Arc;

use hyper::StatusCode;
use hyper::header::{CACHE_CONTROL, CONTENT_DISPOSITION, HeaderValue};

use super::response::{Refusal, Response};
use super::socket::Socket;
use super::state::State;
use super::worker;
use crate::hosting::{KbError, Key};
use crate::ontology::grown;
use crate::protocol::{Context, kb_message};
use crate::session::Snapshot;
use crate::syntax::functional::Writer;
use crate::syntax::iri::percent_decoded;
use crate::syntax::prefixes::{write_bracketed, write_quoted};

/// `query` names the KB as `uri=URI` or `name=NAME`. Without either it is the default one.
pub(super) async fn get(state: &Arc<State>, client: &Socket, query: &str) -> Result<Response, Refusal> {
    let key = key(query).ok_or_else(|| {
        Refusal::new(StatusCode::BAD_REQUEST, "name one KB, as in /export?uri=URI or /export?name=NAME")
    })?;
    let work = move |state: &State, control: &_| export(&key, &state.context("", control));
    let text = worker::run(state, client, work)
        .await
        .map_err(|_| Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, worker::FAULT))??;
    let mut response = Response::new("export", "text/owl-functional; charset=utf-8", text);
    let headers = response.http.headers_mut();
    headers.insert(CONTENT_DISPOSITION, HeaderValue::from_static("attachment; filename=\"kb.ofn\""));
    headers.insert(CACHE_CONTROL, HeaderValue::from_static("no-store"));
    Ok(response)
}

fn key(query: &str) -> Option<Key> {
    let decoded = |value: &str| percent_decoded(&value.replace('+', " "));
    match query.split_once('=') {
        _ if query.is_empty() => Some(Key::SHARED),
        _ if query.contains('&') => None,
        Some(("uri", uri)) => Some(Key::Uri(decoded(uri))),
        Some(("name", name)) => Some(Key::Default(decoded(name))),
        _ => None,
    }
}

fn export(key: &Key, context: &Context) -> Result<String, Refusal> {
    let snapshot = context.registry.find(key).and_then(|kb| kb.snapshot()).map_err(|error| {
        let status = match error {
            KbError::Unknown(_) => StatusCode::NOT_FOUND,
            KbError::Expired(_) => StatusCode::GONE,
            KbError::NoRoom(_) => StatusCode::SERVICE_UNAVAILABLE,
            _ => StatusCode::INTERNAL_SERVER_ERROR,
        };
        Refusal::new(status, kb_message(&error))
    })?;
    let written = context.whole_reply(|| Ok(document(&snapshot)));
    written.map_err(|cut| Refusal::new(StatusCode::SERVICE_UNAVAILABLE, context.explain_cut(cut)))?
}

/// The prefixes, the axioms in the order in which they were told, and the labels.
fn document(snapshot: &Snapshot) -> String {
    let (terms, notes) = (snapshot.terms(), snapshot.notes());
    let mut text = Writer::new(terms, &notes.prefixes).document(&snapshot.ontology().axioms);
    let end = text.split_off(text.trim_end().len() - 1);
    for (name, label, language) in snapshot.labels() {
        let before = text.len();
        text.push_str("AnnotationAssertion(rdfs:label ");
        write_bracketed(&mut text, name);
        text.push(' ');
        write_quoted(&mut text, label, '"');
        text.extend([if language.is_empty() { "" } else { "@" }, language, ")\n"]);
        grown(before, text.len());
    }
    text + &end
}
