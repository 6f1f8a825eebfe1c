//! Posts one message to the server under test. Each has a connection of its own, as with the oldest clients.

use std::time::Duration;

use bytes::Bytes;
use http_body_util::{BodyExt, Full, Limited};
use hyper::header::{CONTENT_TYPE, HOST};
use hyper::{Request, StatusCode, Uri};
use hyper_util::rt::TokioIo;
use tokio::net::TcpStream;
use tokio::time::timeout;

use super::tree::Tree;
use crate::syntax::encoding::decode;
use crate::syntax::excerpt;

const MAX_REPLY: usize = 16 << 20;

/// Why a message got no XML reply.
#[derive(Debug, thiserror::Error)]
pub enum Trouble {
    #[error("no connection: {0}")]
    Unreachable(String),
    #[error("no reply within {0:?}")]
    Silence(Duration),
    #[error("{0}")]
    BadReply(String),
}

/// The address of a server, and how long it may take over one message.
#[derive(Clone, Debug)]
pub struct Endpoint {
    host: String,
    port: u16,
    /// It may hold a token, so it is never shown.
    path: String,
    patience: Duration,
}

impl Endpoint {
    pub fn new(url: &str, patience: Duration) -> Result<Endpoint, String> {
        let whole = if url.contains("://") { url.to_owned() } else { format!("http://{url}") };
        let uri = whole.parse::<Uri>().ok().filter(|uri| uri.scheme_str() == Some("http"));
        let endpoint = uri.and_then(|uri| {
            let host = uri.host().filter(|host| !host.is_empty())?;
            let port = match uri.authority()?.as_str().strip_prefix(host)? {
                "" => 80,
                port => port.strip_prefix(':')?.parse().ok()?,
            };
            let path = uri.query().map_or_else(|| uri.path().to_owned(), |query| format!("{}?{query}", uri.path()));
            Some(Endpoint { host: host.to_owned(), port, path, patience })
        });
        endpoint.ok_or_else(|| "the server's URL must look like http://localhost:8080/".to_owned())
    }

    /// The host and the port.
    pub fn address(&self) -> String {
        format!("{}:{}", self.host, self.port)
    }

    pub(super) async fn post(&self, message: String) -> Result<Tree, Trouble> {
        let stream = match timeout(self.patience, TcpStream::connect(self.address())).await {
            Ok(connected) => connected.map_err(|error| Trouble::Unreachable(error.to_string()))?,
            Err(_) => return Err(Trouble::Unreachable("the attempt timed out".to_owned())),
        };
        let reply = timeout(self.patience, self.exchange(stream, message)).await;
        let reply = reply.map_err(|_| Trouble::Silence(self.patience))?;
        let (status, body) = reply.map_err(|error| Trouble::BadReply(format!("no HTTP reply: {error}")))?;
        let start = || excerpt(String::from_utf8_lossy(&body).trim());
        if status != StatusCode::OK {
            return Err(Trouble::BadReply(format!("HTTP status {status}: {:?}", start())));
        }
        let tree = decode(&body).and_then(|text| Tree::parse(&text));
        tree.map_err(|error| Trouble::BadReply(format!("not XML ({error}): {:?}", start())))
    }

    async fn exchange(
        &self,
        stream: TcpStream,
        message: String,
    ) -> Result<(StatusCode, Bytes), Box<dyn std::error::Error + Send + Sync>> {
        stream.set_nodelay(true)?;
        // Some old servers look for `Content-Length` in exactly that spelling.
        let handshake =
            hyper::client::conn::http1::Builder::new().title_case_headers(true).handshake(TokioIo::new(stream));
        let (mut sender, connection) = handshake.await?;
        tokio::spawn(connection);
        let request = Request::post(&self.path).header(HOST, self.address()).header(CONTENT_TYPE, "text/xml");
        let (head, body) = sender.send_request(request.body(Full::new(Bytes::from(message)))?).await?.into_parts();
        Ok((head.status, Limited::new(body, MAX_REPLY).collect().await?.to_bytes()))
    }
}
