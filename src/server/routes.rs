//! One request from its head to its line in the log: access, routing, and the way to the protocols.

use std::net::SocketAddr;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use hyper::body::{Body as _, Incoming};
use hyper::{Method, Request, StatusCode};

use super::response::{Refusal, Response};
use super::socket::Socket;
use super::state::State;
use super::{browser, console, export, logging, metrics, worker};
use crate::protocol::{self, Verdict, one_line};

/// The other end of a connection.
pub(super) struct Client {
    pub socket: Socket,
    pub address: SocketAddr,
    /// Whether it came when the server had its fill of connections.
    pub surplus: bool,
}

pub(super) async fn handle(state: &Arc<State>, client: &Client, request: Request<Incoming>) -> Response {
    let started = Instant::now();
    let (method, uri) = (request.method().clone(), request.uri().clone());
    let admitted = state.access.admit(uri.path(), request.headers());
    // A path that is turned away may hold a mistyped token.
    let logged_path = admitted.as_ref().map_or("-", |path| path);
    let response = match admitted {
        Ok(_) if client.surplus => Err(too_many(state)),
        Ok(path) => route(state, client, path, request).await,
        Err(refusal) => Err(refusal),
    };
    let response = response.unwrap_or_else(Response::from).held_within(|| state.control().meter());
    report(state, client, format_args!("{method} {logged_path}"), &response, started.elapsed());
    response
}

async fn route(
    state: &Arc<State>,
    client: &Client,
    path: &str,
    request: Request<Incoming>,
) -> Result<Response, Refusal> {
    const TEXT: &str = "text/plain; charset=utf-8";
    match (request.method(), path) {
        (&Method::POST, _) if path.starts_with(browser::CALLS) => {
            browser::call(state, &client.socket, path, request).await
        }
        (&Method::POST, _) => message(state, client, path_name(path), request).await,
        (&Method::GET | &Method::HEAD, "/healthz") => Ok(Response::new("healthz", TEXT, "ok\n")),
        (&Method::GET | &Method::HEAD, "/metrics") => {
            Ok(Response::new("metrics", metrics::CONTENT_TYPE, figures(state)))
        }
        (&Method::GET | &Method::HEAD, "/export") => {
            export::get(state, &client.socket, request.uri().query().unwrap_or_default()).await
        }
        (&Method::GET | &Method::HEAD, _) => Ok(browser::get(path, request.uri().path())),
        _ => Err(Refusal::new(StatusCode::METHOD_NOT_ALLOWED, "send messages with POST")),
    }
}

/// The NAME of `/kb/NAME`, or nothing for any other path.
fn path_name(path: &str) -> &str {
    path.strip_prefix("/kb/").unwrap_or_default().trim_end_matches('/')
}

async fn message(
    state: &Arc<State>,
    client: &Client,
    name: &str,
    request: Request<Incoming>,
) -> Result<Response, Refusal> {
    let body = state.intake.receive(request).await?;
    // Handing a warm ask to another thread would cost more than answering it.
    let at_once =
        catch_unwind(AssertUnwindSafe(|| protocol::respond_at_once(&body, &state.context(name, &state.control()))));
    if let Some(reply) = at_once.unwrap_or_else(|_| Some(worker::panicked(state))) {
        return Ok(reply.into());
    }
    let name = name.to_owned();
    let work = move |state: &State, control: &_| protocol::respond(&body, &state.context(&name, control));
    let (Ok(reply) | Err(reply)) = worker::run(state, &client.socket, work).await;
    Ok(reply.into())
}

fn figures(state: &State) -> String {
    let kbs = state.registry.all();
    state.metrics.buffered.set(state.intake.buffered() as i64);
    state.metrics.kbs.set(kbs.len() as i64);
    state.metrics.axioms.set(kbs.iter().map(|kb| kb.axiom_count() as i64).sum());
    state.metrics.kbs_in_memory.set(kbs.iter().filter(|kb| kb.is_in_memory()).count() as i64);
    state.metrics.kb_bytes.set(state.registry.memory() as i64);
    state.metrics.flushes.inner().store(state.registry.flushes(), Relaxed);
    state.metrics.dropped_lines.inner().store(logging::dropped_lines(), Relaxed);
    state.metrics.text()
}

pub(super) fn too_many(state: &State) -> Refusal {
    let limit = state.traffic.max_connections;
    let message = format!("the server has its limit of {limit} connections (--max-connections); try again soon");
    Refusal::new(StatusCode::SERVICE_UNAVAILABLE, message)
}

/// Counts a request and writes its line in the log.
pub(super) fn report(
    state: &State,
    client: &Client,
    request: std::fmt::Arguments,
    response: &Response,
    took: Duration,
) {
    let Response { http, operation, verdict } = response;
    state.metrics.record(operation, verdict, took);
    // An open console would fill the log.
    let level = if *operation == console::POLL { log::Level::Debug } else { log::Level::Info };
    if !log::log_enabled!(level) {
        return;
    }
    let (status, bytes, micros) = (http.status().as_u16(), http.body().size_hint().lower(), took.as_micros());
    let mut line = format!("{} {request} {status} {operation} {bytes}B {micros}us {}", client.address, verdict.word());
    if let Verdict::Error(message) = verdict {
        line = format!("{line}: {message}");
    }
    log::log!(level, "{}", one_line(&state.access.redact(&line)));
}
