//! A client's socket. Hyper reads and writes it, while the server watches whether the client is slow or gone.

use std::io::{self, IoSlice};
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::{Context, Poll, Waker};
use std::time::Instant;

use parking_lot::Mutex;
use tokio::io::{AsyncRead, AsyncWrite, Interest, ReadBuf};
use tokio::net::TcpStream;

/// What a connection is waiting for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Waiting {
    /// For a request, or for the client to take a reply. No byte has moved since then.
    Idle(Instant),
    /// For the rest of a request's head, which began then.
    Head(Instant),
    /// For the handler, which sees to its own limits.
    Handler,
}

/// A handle on one connection. Only its own task uses it, so the lock is never contended.
#[derive(Clone)]
pub(super) struct Socket(Arc<Mutex<Inner>>);

struct Inner {
    stream: TcpStream,
    waiting: Waiting,
}

impl Socket {
    pub fn new(stream: TcpStream) -> Socket {
        Socket(Arc::new(Mutex::new(Inner { stream, waiting: Waiting::Idle(Instant::now()) })))
    }

    pub fn waiting(&self) -> Waiting {
        self.0.lock().waiting
    }

    pub fn wait_for(&self, waiting: Waiting) {
        self.0.lock().waiting = waiting;
    }

    /// Whether the client has closed its side, even if bytes that it sent are still unread.
    pub fn is_closed(&self) -> bool {
        let inner = self.0.lock();
        match pin!(inner.stream.ready(Interest::READABLE)).poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(ready) => ready.map_or(true, |ready| ready.is_read_closed()),
            Poll::Pending => false,
        }
    }

    fn write_with(
        &self,
        write: impl FnOnce(Pin<&mut TcpStream>) -> Poll<io::Result<usize>>,
    ) -> Poll<io::Result<usize>> {
        let inner = &mut *self.0.lock();
        let written = write(Pin::new(&mut inner.stream));
        if written.is_ready() && !matches!(inner.waiting, Waiting::Handler) {
            inner.waiting = Waiting::Idle(Instant::now());
        }
        written
    }
}

impl AsyncRead for Socket {
    fn poll_read(self: Pin<&mut Self>, context: &mut Context, buffer: &mut ReadBuf) -> Poll<io::Result<()>> {
        let inner = &mut *self.0.lock();
        let before = buffer.filled().len();
        let read = Pin::new(&mut inner.stream).poll_read(context, buffer);
        // Some clients send a line break after a body, which starts no request.
        if matches!(inner.waiting, Waiting::Idle(_)) && !buffer.filled()[before..].trim_ascii_start().is_empty() {
            inner.waiting = Waiting::Head(Instant::now());
        }
        read
    }
}

impl AsyncWrite for Socket {
    fn poll_write(self: Pin<&mut Self>, context: &mut Context, bytes: &[u8]) -> Poll<io::Result<usize>> {
        self.write_with(|stream| stream.poll_write(context, bytes))
    }

    fn poll_write_vectored(self: Pin<&mut Self>, context: &mut Context, parts: &[IoSlice]) -> Poll<io::Result<usize>> {
        self.write_with(|stream| stream.poll_write_vectored(context, parts))
    }

    fn is_write_vectored(&self) -> bool {
        true
    }

    fn poll_flush(self: Pin<&mut Self>, context: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.0.lock().stream).poll_flush(context)
    }

    fn poll_shutdown(self: Pin<&mut Self>, context: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.0.lock().stream).poll_shutdown(context)
    }
}
