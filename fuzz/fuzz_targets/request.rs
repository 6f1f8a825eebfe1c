//! Any bytes as what a client sends over one connection. The server must not panic, and must let the client go.

#![no_main]

use std::io::{ErrorKind, Read, Write};
use std::net::{Shutdown, SocketAddr, TcpStream};
use std::sync::LazyLock;
use std::time::Duration;

static SERVER: LazyLock<SocketAddr> = LazyLock::new(digd::fuzzing::serve);

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The fuzzer cannot keep a Content-Length right, so bytes that start with `<` get a head that fits them.
    let head = format!("POST /token/kb/a HTTP/1.1\r\nContent-Length: {}\r\n\r\n", bytes.len());
    let request = [if bytes.starts_with(b"<") { head.as_bytes() } else { b"" }, bytes].concat();

    let mut stream = TcpStream::connect(*SERVER).expect("the server takes connections");
    stream.set_read_timeout(Some(Duration::from_secs(20))).unwrap();
    _ = stream.write_all(&request).and_then(|()| stream.shutdown(Shutdown::Write));
    let mut reply = Vec::new();
    if let Err(error) = stream.read_to_end(&mut reply) {
        assert_eq!(error.kind(), ErrorKind::ConnectionReset, "the connection hangs");
    }
    assert!(reply.is_empty() || reply.starts_with(b"HTTP/1."), "the reply is not HTTP");
});
