//! HTTP responses, with what the log and the metrics say of each.

use bytes::Bytes;
use http_body_util::Full;
use hyper::StatusCode;
use hyper::header::{ALLOW, CONNECTION, CONTENT_TYPE, HeaderValue, WWW_AUTHENTICATE, X_CONTENT_TYPE_OPTIONS};

use crate::protocol::dig::{self, Code};
use crate::protocol::{Reply, Verdict};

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

    /// Whether the connection ends after it.
    pub fn is_last(&self) -> bool {
        self.http.headers().contains_key(CONNECTION)
    }
}

/// Status 200 even for an error, since clients lose the body of any other.
impl From<Reply> for Response {
    fn from(Reply { body, operation, verdict }: Reply) -> Response {
        Response { verdict, ..Response::new(operation, "text/xml", body) }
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
