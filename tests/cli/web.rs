//! A small web server on loopback, which stands in for the hosts of imports and for a proxy.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};

pub struct Web {
    /// The scheme, the address and the port.
    pub url: String,
    /// The head of each request so far, in lower case.
    requests: Arc<Mutex<Vec<String>>>,
}

/// Writes the whole response, given the target of the request and the server's own URL.
type Respond = dyn Fn(&str, &str, &mut dyn Write) -> std::io::Result<()> + Send + Sync;

impl Web {
    pub fn start(respond: impl Fn(&str, &str, &mut dyn Write) -> std::io::Result<()> + Send + Sync + 'static) -> Web {
        Web::listen(None, Arc::new(respond))
    }

    /// A server that speaks TLS, and its self-signed certificate in PEM.
    pub fn secure(body: String) -> (Web, String) {
        let made = rcgen::generate_simple_self_signed(["127.0.0.1".to_owned()]).unwrap();
        let key = made.signing_key.serialize_der().try_into().unwrap();
        #[allow(deprecated, reason = "it is the provider that digd uses")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let builder = rustls::ServerConfig::builder_with_provider(provider).with_safe_default_protocol_versions();
        let config = builder.unwrap().with_no_client_auth().with_single_cert(vec![made.cert.der().clone()], key);
        (
            Web::listen(Some(Arc::new(config.unwrap())), Arc::new(move |_, _, out| reply(out, "200 OK", &body))),
            made.cert.pem(),
        )
    }

    fn listen(tls: Option<Arc<rustls::ServerConfig>>, respond: Arc<Respond>) -> Web {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("{}://{}", if tls.is_some() { "https" } else { "http" }, listener.local_addr().unwrap());
        let web = Web { url: url.clone(), requests: Arc::default() };
        let requests = web.requests.clone();
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                match tls.clone().map(rustls::ServerConnection::new) {
                    Some(tls) => serve(rustls::StreamOwned::new(tls.unwrap(), stream), &url, &requests, &*respond),
                    None => serve(stream, &url, &requests, &*respond),
                }
            }
        });
        web
    }

    /// The requests since the last call.
    pub fn requests(&self) -> Vec<String> {
        std::mem::take(&mut self.requests.lock().unwrap())
    }
}

fn serve(mut stream: impl Read + Write, url: &str, requests: &Mutex<Vec<String>>, respond: &Respond) {
    let lines = BufReader::new(&mut stream).lines().map_while(Result::ok).take_while(|line| !line.is_empty());
    let head = lines.collect::<Vec<_>>().join("\n");
    let Some(target) = head.split(' ').nth(1) else { return };
    requests.lock().unwrap().push(head.to_lowercase());
    // The client hangs up on what passes its limits.
    _ = respond(target, url, &mut stream).and_then(|()| stream.flush());
}

/// `head` is the status, and any headers after it.
pub fn reply(out: &mut dyn Write, head: &str, body: impl AsRef<[u8]>) -> std::io::Result<()> {
    write!(out, "HTTP/1.1 {head}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n", body.as_ref().len())?;
    out.write_all(body.as_ref())
}
