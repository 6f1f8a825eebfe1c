//! Fetches one document over HTTP or HTTPS. The client follows redirects and the proxy variables.

use std::error::Error;
use std::io::Read;
use std::time::{Duration, Instant};

use reqwest::blocking::{Client, Response};
use reqwest::header::{ACCEPT, ACCEPT_ENCODING, CONTENT_TYPE, LINK};
use reqwest::redirect::Policy;

use super::cache::Purpose;
use super::options::{ImportOptions, Transfer};
use crate::syntax::Limits;

const USUAL_TIMEOUT: Duration = Duration::from_secs(600);
const LONGEST_SILENCE: Duration = Duration::from_secs(60);
const MOST_REDIRECTS: usize = 20;

/// RDF/XML comes first, as it does for Protégé, so that both get the same document.
const ONTOLOGY: &str = "application/rdf+xml, text/turtle;q=0.9, application/owl+xml;q=0.8, text/owl-functional;q=0.8, \
    text/owl-manchester;q=0.7, application/n-triples;q=0.7, application/ld+json;q=0.6, application/trig;q=0.6, \
    application/n-quads;q=0.6, application/xml;q=0.5, text/xml;q=0.5, text/plain;q=0.3, */*;q=0.1";
const CONTEXT: &str = "application/ld+json, application/json;q=0.9, */*;q=0.1";

/// The body at a URL, perhaps compressed with gzip, or why it cannot be had.
pub fn fetch(url: &str, purpose: Purpose, options: &ImportOptions, limits: &Limits) -> Result<Vec<u8>, String> {
    let timeout = options.download_timeout.unwrap_or(USUAL_TIMEOUT);
    let download = Download { url, options, limits, timeout, started: Instant::now() };
    download.report(0, None);
    // The client may not block a thread of an asynchronous runtime, and a program may call from one.
    let outcome = std::thread::scope(|scope| scope.spawn(|| download.run(purpose)).join());
    *options.transfer.lock() = None;
    outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

struct Download<'a> {
    url: &'a str,
    options: &'a ImportOptions,
    limits: &'a Limits,
    timeout: Duration,
    started: Instant,
}

impl Download<'_> {
    fn run(&self, purpose: Purpose) -> Result<Vec<u8>, String> {
        let client = self.client().map_err(|error| self.describe(&error))?;
        let get = |url: &str| {
            let accept = if purpose == Purpose::Context { CONTEXT } else { ONTOLOGY };
            let sent = client.get(url).header(ACCEPT, accept).header(ACCEPT_ENCODING, "gzip").send();
            match sent.map_err(|error| self.describe(&error))? {
                response if response.status().is_success() => Ok(response),
                response => Err(format!("the server answers {}", response.status())),
            }
        };
        let response = get(self.url)?;
        self.body(alternate(&response).map_or(Ok(response), |url| get(&url))?)
    }

    fn client(&self) -> reqwest::Result<Client> {
        // This fails only if the program has chosen its provider already.
        #[allow(deprecated, reason = "ring lacks post-quantum key exchange, but it builds in seconds and anywhere")]
        let _ = rustls::crypto::ring::default_provider().install_default();
        let builder = || {
            let named = Client::builder().user_agent(concat!("digd/", env!("CARGO_PKG_VERSION"))).referer(false);
            named.redirect(Policy::limited(MOST_REDIRECTS)).timeout(self.timeout.min(LONGEST_SILENCE))
        };
        // A system without root certificates can still speak plain HTTP.
        builder().build().or_else(|_| builder().tls_certs_only([]).build())
    }

    fn body(&self, mut response: Response) -> Result<Vec<u8>, String> {
        let (total, mut bytes, mut piece) = (response.content_length(), Vec::new(), vec![0; 64 << 10]);
        loop {
            if total.unwrap_or(0).max(bytes.len() as u64) > self.limits.max_size as u64 {
                return Err(format!(
                    "it is larger than the limit of {} bytes{}",
                    self.limits.max_size, self.limits.advice.size
                ));
            }
            if self.started.elapsed() >= self.timeout {
                return Err(self.too_slow());
            }
            self.report(bytes.len() as u64, total);
            match response.read(&mut piece).map_err(|error| self.describe(&error))? {
                0 => return Ok(bytes),
                length => bytes.extend_from_slice(&piece[..length]),
            }
        }
    }

    fn report(&self, done: u64, total: Option<u64>) {
        *self.options.transfer.lock() = Some(Transfer { url: self.url.to_owned(), done, total });
    }

    fn too_slow(&self) -> String {
        format!("it takes longer than the limit of {:?}{}", self.timeout, self.limits.advice.download_time)
    }

    /// The innermost cause, since the outer ones only say that a request failed.
    fn describe(&self, error: &(dyn Error + 'static)) -> String {
        let cause = std::iter::successors(Some(error), |&error| error.source()).last().unwrap_or(error);
        if self.started.elapsed() >= self.timeout { self.too_slow() } else { cause.to_string() }
    }
}

/// The JSON-LD that a web page points to in a `Link` header, which is how schema.org gives its context.
fn alternate(response: &Response) -> Option<String> {
    response.headers().get(CONTENT_TYPE)?.to_str().ok().filter(|kind| kind.contains("html"))?;
    let links = response.headers().get_all(LINK).into_iter().filter_map(|value| value.to_str().ok());
    let mut links = links.flat_map(|value| value.split('<').filter_map(|link| link.split_once('>')));
    let (target, _) = links.find(|link| link.1.contains("alternate") && link.1.contains("application/ld+json"))?;
    response.url().join(target).ok().map(String::from)
}
