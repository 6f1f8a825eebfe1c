//! The console's side of HTTP: its page and files, the ways to the page, and its calls.
//!
//! The page uses only relative addresses, so it works under a token's prefix and behind a proxy.

use std::sync::Arc;

use hyper::body::Incoming;
use hyper::header::{CACHE_CONTROL, CONTENT_SECURITY_POLICY, HeaderValue, LOCATION, REFERRER_POLICY};
use hyper::{Request, StatusCode};

use super::console::{self, Asset};
use super::response::{Refusal, Response};
use super::socket::Socket;
use super::state::State;
use super::worker;

/// The start of the path of every call. They are all POSTs, which another site cannot send without its `Origin`.
pub(super) const CALLS: &str = "/console/api/";

const SIGNPOST: Asset = Asset {
    content_type: "text/plain; charset=utf-8",
    text: "This is digd, a reasoner. Send DIG or OWLlink messages here with POST. Its console is at /.\n",
};

/// The answer to a GET of `path`, which is `full_path` without the token.
pub(super) fn get(path: &str, full_path: &str) -> Response {
    if path == "/" {
        return match full_path.rsplit('/').next() {
            Some("") | None => file(console::PAGE),
            Some(token) => redirect(&format!("./{token}/")),
        };
    }
    if let Some(name) = path.strip_prefix("/kb/") {
        let id = name.trim_end_matches('/').replace('%', "%25").replace('&', "%26").replace('+', "%2B");
        return redirect(&format!("{}#/kb?id=name:{id}", "../".repeat(path.matches('/').count() - 1)));
    }
    match path.strip_prefix("/console/").map(console::asset) {
        Some(Some(asset)) => file(asset),
        Some(None) => with_status(file(SIGNPOST), StatusCode::NOT_FOUND),
        None => file(SIGNPOST),
    }
}

fn file(Asset { content_type, text }: Asset) -> Response {
    let mut response = Response::new("page", content_type, text);
    let headers = response.http.headers_mut();
    headers.insert(CONTENT_SECURITY_POLICY, HeaderValue::from_static(console::POLICY));
    // The address may hold the token, and the next binary has other files.
    headers.insert(REFERRER_POLICY, HeaderValue::from_static("same-origin"));
    headers.insert(CACHE_CONTROL, HeaderValue::from_static("no-store"));
    response
}

fn redirect(to: &str) -> Response {
    let mut response = file(SIGNPOST);
    let Ok(location) = HeaderValue::from_str(to) else { return response };
    response.http.headers_mut().insert(LOCATION, location);
    with_status(response, StatusCode::FOUND)
}

fn with_status(mut response: Response, status: StatusCode) -> Response {
    *response.http.status_mut() = status;
    response
}

/// Carries out the call whose `path` starts with [`CALLS`], under the same limits as a message.
pub(super) async fn call(
    state: &Arc<State>,
    client: &Socket,
    path: &str,
    request: Request<Incoming>,
) -> Result<Response, Refusal> {
    let (name, query) = (path[CALLS.len()..].to_owned(), request.uri().query().unwrap_or_default().to_owned());
    let body = state.intake.receive(request).await?;
    let work = move |state: &State, control: &_| {
        let request =
            console::Request { name: &name, query: &query, body: &body, lists_all: state.access.is_personal() };
        console::respond(&request, &state.context("", control))
    };
    Ok(match worker::run(state, client, work).await {
        Ok(reply) => {
            Response { verdict: reply.verdict, ..Response::new(reply.operation, "application/json", reply.body) }
        }
        Err(panicked) => panicked.into(),
    })
}
