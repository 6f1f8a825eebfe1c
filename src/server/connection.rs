//! One connection from its first byte to its last, with the limits on clients that stall.

use std::convert::Infallible;
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::TokioIo;
use tokio::io::AsyncWriteExt;
use tokio::time::{sleep, timeout};

use super::body::too_slow;
use super::response::{Refusal, Response};
use super::routes::{self, Client};
use super::socket::{Socket, Waiting};
use super::state::{Phase, State};

/// How long a client that is turned away has to send its request, and to go on sending after the refusal.
const PARTING: Duration = Duration::from_secs(2);

pub(super) async fn serve(state: Arc<State>, client: Client) {
    let refused = AtomicBool::new(false);
    let service = service_fn(|request| {
        client.socket.wait_for(Waiting::Handler);
        // Boxed, so that a connection that waits holds little.
        Box::pin(async {
            let response = routes::handle(&state, &client, request).await;
            client.socket.wait_for(Waiting::Idle(Instant::now()));
            refused.store(response.is_last(), Relaxed);
            Ok::<_, Infallible>(response.http)
        })
    });
    // Hyper's own watch for a closed socket fails once stray bytes follow a request, so `worker` keeps that watch.
    let http = http1::Builder::new().half_close(true).serve_connection(TokioIo::new(client.socket.clone()), service);
    let mut http = pin!(http);
    let mut stalled = pin!(stalled(&state, &client));
    let mut draining = pin!(state.reached(Phase::Draining));
    let mut is_draining = false;
    let last_words = loop {
        tokio::select! {
            biased;
            ended = &mut http => {
                // Hyper has answered such a request itself.
                if let Some(error) = ended.err().filter(hyper::Error::is_parse) {
                    log::info!("{} - - the request is not HTTP/1: {error}", client.address);
                    refused.store(true, Relaxed);
                }
                break None;
            }
            refusal = &mut stalled => break refusal,
            () = &mut draining, if !is_draining => {
                is_draining = true;
                http.as_mut().graceful_shutdown();
            }
        }
    };
    if last_words.is_some() || refused.load(Relaxed) {
        let raw = last_words.map(|refusal| raw_response(&state, &client, refusal)).unwrap_or_default();
        _ = timeout(PARTING, part(client.socket.clone(), &raw)).await;
    }
}

/// Ends when the client has kept the connection waiting too long, with what to tell it if it has begun a request.
async fn stalled(state: &State, client: &Client) -> Option<Refusal> {
    let traffic = state.traffic;
    let (head, idle) = if client.surplus { (PARTING, PARTING) } else { (traffic.read_timeout, traffic.idle_timeout) };
    let mut pause = head.min(idle);
    loop {
        sleep(pause).await;
        let (since, limit) = match client.socket.waiting() {
            Waiting::Handler => (Instant::now(), idle),
            Waiting::Idle(since) if since.elapsed() >= idle => return None,
            Waiting::Idle(since) => (since, idle),
            Waiting::Head(since) if since.elapsed() < head => (since, head),
            Waiting::Head(_) => return Some(if client.surplus { routes::too_many(state) } else { too_slow(head) }),
        };
        // No wait that begins during the pause can run out before it ends.
        pause = limit.saturating_sub(since.elapsed()).min(head).min(idle);
    }
}

/// The response to a request whose head never ended, which hyper has no way to send.
fn raw_response(state: &State, client: &Client, refusal: Refusal) -> String {
    let (status, body) = (refusal.status, refusal.reply().body);
    routes::report(state, client, format_args!("- -"), &Response::from(refusal), Duration::ZERO);
    format!(
        "HTTP/1.1 {status}\r\ncontent-type: text/xml\r\nconnection: close\r\ncontent-length: {}\r\n\r\n{body}",
        body.len()
    )
}

/// Closing a socket with unread bytes resets it, and the client may lose the refusal. So they are read and dropped.
async fn part(mut socket: Socket, last_words: &str) -> std::io::Result<u64> {
    if !last_words.is_empty() {
        socket.write_all(last_words.as_bytes()).await?;
        socket.shutdown().await?;
    }
    tokio::io::copy(&mut socket, &mut tokio::io::sink()).await
}
