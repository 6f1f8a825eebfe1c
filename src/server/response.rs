//! HTTP responses, with what the log and the metrics say of each.

use bytes::Bytes;
use http_body_util::Full;
use hyper::StatusCode;
use hyper::body::Body as _;
use hyper::header::{ALLOW, CONNECTION, CONTENT_TYPE, HeaderValue, WWW_AUTHENTICATE, X_CONTENT_TYPE_OPTIONS};

use crate::protocol::dig::{self, Code};
use crate::protocol::{Reply, Verdict, lines};
use crate::reasoner::Meter;

pub(super) struct Response {
    pub http: hyper::Response<Full<Bytes>>,
    pub operation: &'static str,
    pub verdict: Verdict,
}

impl Response {
    /// Status 200.
    pub fn new(operation: &'static str, content_type: &'static str, body: impl Into<Bytes>) -> Response {
        let mut http = hyper::Response::new(Full::new(body.into()));
        http.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(content_type));
        http.headers_mut().insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
        Response { http, operation, verdict: Verdict::Ok }
    }

    /// The same response, which if it is large counts against the memory of searches until it has been sent.
    pub fn held_within(mut self, meter: impl FnOnce() -> Meter) -> Response {
        if self.http.body().size_hint().lower() >= 64 << 10 {
            let (bytes, mut meter) = (std::mem::take(self.http.body_mut()).into_inner().unwrap_or_default(), meter());
            // It is too late to refuse this one. It is the next that must fit.
            _ = meter.check(bytes.len());
            *self.http.body_mut() = Full::new(Bytes::from_owner(Held { bytes, _meter: meter }));
        }
        self
    }

    /// Whether the connection ends after it.
    pub fn is_last(&self) -> bool {
        self.http.headers().contains_key(CONNECTION)
    }
}

struct Held {
    bytes: Bytes,
    _meter: Meter,
}

impl AsRef<[u8]> for Held {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

/// Status 200 even for an error, since clients lose the body of any other.
impl From<Reply> for Response {
    fn from(Reply { body, operation, verdict }: Reply) -> Response {
        let content_type = if operation == lines::OPERATION { "text/plain; charset=utf-8" } else { "text/xml" };
        Response { verdict, ..Response::new(operation, content_type, body) }
    }
}

/// Why a request is turned away before all of its body has been read. The client gets it as a DIG error.
#[derive(Debug)]
pub(super) struct Refusal {
    pub status: StatusCode,
    pub message: String,
}

impl Refusal {
    pub fn new(status: StatusCode, message: impl Into<String>) -> Refusal {
        Refusal { status, message: message.into() }
    }

    pub fn reply(&self) -> Reply {
        dig::refusal(Code::General, &self.message)
    }
}

impl From<Refusal> for Response {
    fn from(refusal: Refusal) -> Response {
        let mut response = Response::from(refusal.reply());
        *response.http.status_mut() = refusal.status;
        let headers = response.http.headers_mut();
        headers.insert(CONNECTION, HeaderValue::from_static("close"));
        match refusal.status {
            StatusCode::UNAUTHORIZED => _ = headers.insert(WWW_AUTHENTICATE, HeaderValue::from_static("Bearer")),
            StatusCode::METHOD_NOT_ALLOWED => _ = headers.insert(ALLOW, HeaderValue::from_static("GET, HEAD, POST")),
            _ => {}
        }
        response
    }
}
