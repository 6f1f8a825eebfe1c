//! Takes in a request's body, within the limits on its size, its pace, and the bytes of all bodies together.

use std::ops::Deref;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use http_body_util::BodyExt;
use hyper::body::{Body as _, Incoming};
use hyper::header::CONTENT_ENCODING;
use hyper::{Request, StatusCode};
use tokio::time::{Instant, timeout_at};

use super::config::Traffic;
use super::response::Refusal;
use crate::syntax::encoding::is_gzip;

/// The part of a body that must arrive within each read time-out. A body that is no larger is never kept out for room.
const STRIDE: usize = 64 << 10;

/// Deflate packs at most this many bytes into one.
const MOST_INFLATION: usize = 1032;

/// A request's whole body, as it was sent.
pub(super) struct Body {
    bytes: Vec<u8>,
    /// Its share of `buffered`, given back when it is dropped.
    charged: usize,
    buffered: Arc<AtomicUsize>,
}

/// Receives the bodies of one server.
pub(super) struct Intake {
    max_size: usize,
    traffic: Traffic,
    buffered: Arc<AtomicUsize>,
}

impl Intake {
    pub fn new(max_size: usize, traffic: Traffic) -> Intake {
        Intake { max_size, traffic, buffered: Arc::default() }
    }

    /// The bytes that count against the limit on all bodies.
    pub fn buffered(&self) -> usize {
        self.buffered.load(Relaxed)
    }

    pub async fn receive(&self, request: Request<Incoming>) -> Result<Body, Refusal> {
        let is_known = |coding: &[u8]| {
            ["gzip", "x-gzip", "identity", ""].iter().any(|known| coding.eq_ignore_ascii_case(known.as_bytes()))
        };
        if request.headers().get(CONTENT_ENCODING).is_some_and(|coding| !is_known(coding.as_bytes())) {
            return Err(Refusal::new(
                StatusCode::UNSUPPORTED_MEDIA_TYPE,
                "the only Content-Encoding that is read is gzip",
            ));
        }
        let mut incoming = request.into_body();
        let announced = usize::try_from(incoming.size_hint().lower()).unwrap_or(usize::MAX);
        if announced > self.max_size {
            return Err(self.too_large(StatusCode::PAYLOAD_TOO_LARGE));
        }
        let mut body =
            Body { bytes: Vec::with_capacity(announced.min(STRIDE)), charged: 0, buffered: self.buffered.clone() };
        let mut deadline = Instant::now() + self.traffic.read_timeout;
        while let Some(frame) =
            timeout_at(deadline, incoming.frame()).await.map_err(|_| too_slow(self.traffic.read_timeout))?
        {
            let frame = frame.map_err(|_| {
                Refusal::new(StatusCode::BAD_REQUEST, "the body is cut off, or its chunks are malformed")
            })?;
            let Some(data) = frame.data_ref() else { continue };
            let (before, after) = (body.len(), body.len() + data.len());
            if after > self.max_size {
                return Err(self.too_large(StatusCode::OK));
            }
            if after / STRIDE > before / STRIDE {
                deadline = Instant::now() + self.traffic.read_timeout;
                self.charge(&mut body, after - after % STRIDE)?;
                // Space is set aside only for a sender who is under way. Without it, the buffer grows as it fills.
                _ = body.bytes.try_reserve_exact(announced.saturating_sub(before));
            }
            body.bytes.extend_from_slice(data);
        }
        if is_gzip(&body) {
            let inflated = body.len().saturating_mul(MOST_INFLATION).min(self.max_size);
            self.charge(&mut body, inflated)?;
        }
        Ok(body)
    }

    /// Raises the body's share to `bytes`. One that is alone always fits.
    fn charge(&self, body: &mut Body, bytes: usize) -> Result<(), Refusal> {
        let more = bytes.saturating_sub(body.charged);
        body.charged += more;
        let (all, limit) = (self.buffered.fetch_add(more, Relaxed) + more, self.traffic.max_buffered);
        if all > limit.max(body.charged) {
            let message =
                format!("the server holds its limit of {limit} bytes of requests (--max-buffered); try again soon");
            return Err(Refusal::new(StatusCode::SERVICE_UNAVAILABLE, message));
        }
        Ok(())
    }

    fn too_large(&self, status: StatusCode) -> Refusal {
        Refusal::new(
            status,
            format!("the body is larger than the limit of {} bytes; raise it with --max-size", self.max_size),
        )
    }
}

pub(super) fn too_slow(limit: Duration) -> Refusal {
    let message = format!(
        "the request comes too slowly: its head, and then each 64 KiB, must arrive within {limit:?} (--read-timeout)"
    );
    Refusal::new(StatusCode::REQUEST_TIMEOUT, message)
}

impl Deref for Body {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.bytes
    }
}

impl Drop for Body {
    fn drop(&mut self) {
        self.buffered.fetch_sub(self.charged, Relaxed);
    }
}
