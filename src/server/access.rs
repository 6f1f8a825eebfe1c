//! Who may use the server: the token, and the checks that keep other sites' web pages out.

use std::net::IpAddr;

use hyper::header::{AUTHORIZATION, HOST, ORIGIN};
use hyper::{HeaderMap, StatusCode};
use subtle::ConstantTimeEq;

use super::response::Refusal;

/// A shared secret. It has no `Debug` or `Display`, so that it cannot reach a log.
pub struct Token(String);

impl Token {
    /// Takes the secret without the white space around it. It must be able to stand in a URL as it is.
    pub fn new(secret: &str) -> Result<Token, &'static str> {
        let secret = secret.trim();
        if secret.is_empty() {
            Err("the token is empty")
        } else if !secret.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-._~+/=".contains(&byte)) {
            Err("the token may hold only ASCII letters, digits and the characters -._~+/=")
        } else {
            Ok(Token(secret.to_owned()))
        }
    }

    fn matches(&self, offered: &[u8]) -> bool {
        self.0.as_bytes().ct_eq(offered).into()
    }

    /// The rest of a path that starts with `/TOKEN`.
    fn strip_from<'p>(&self, path: &'p str) -> Option<&'p str> {
        let (offered, rest) = path.strip_prefix('/')?.split_at_checked(self.0.len())?;
        let whole = rest.is_empty() || rest.starts_with('/');
        (self.matches(offered.as_bytes()) && whole).then_some(if rest.is_empty() { "/" } else { rest })
    }

    fn is_bearer(&self, headers: &HeaderMap) -> bool {
        let credentials = headers.get(AUTHORIZATION).and_then(|value| value.as_bytes().split_at_checked(7));
        credentials.is_some_and(|(scheme, offered)| {
            scheme.eq_ignore_ascii_case(b"bearer ") && self.matches(offered.trim_ascii())
        })
    }
}

/// The rules that every request must pass.
pub struct Access {
    pub token: Option<Token>,
    /// Whether the server listens on loopback only.
    pub loopback: bool,
    /// The names, beside those of loopback, by which a proxy in front of the server is reached.
    pub hosts: Vec<String>,
}

impl Access {
    /// Whether only this machine's own user is expected, who may then see every KB. A proxy brings in others.
    pub(super) fn is_personal(&self) -> bool {
        self.loopback && self.token.is_none() && self.hosts.is_empty()
    }

    /// The path without the token, if the request may go on.
    pub(super) fn admit<'p>(&self, path: &'p str, headers: &HeaderMap) -> Result<&'p str, Refusal> {
        self.check_site(headers)?;
        let Some(token) = &self.token else { return Ok(path) };
        match token.strip_from(path) {
            Some(rest) => Ok(rest),
            // A load balancer's health check holds no secret and learns none.
            None if token.is_bearer(headers) || path == "/healthz" => Ok(path),
            None => Err(Refusal::new(
                StatusCode::UNAUTHORIZED,
                "this server needs its token: send the header \"Authorization: Bearer TOKEN\", \
                 or start the path with /TOKEN",
            )),
        }
    }

    /// A client's text with the token blanked, wherever the client may have put it.
    pub(super) fn redact(&self, text: &str) -> String {
        self.token.as_ref().map_or_else(|| text.to_owned(), |token| text.replace(&token.0, "TOKEN"))
    }

    /// A page from elsewhere shows itself by its `Origin`, or by its `Host` if it has pointed its own name at loopback.
    fn check_site(&self, headers: &HeaderMap) -> Result<(), Refusal> {
        let text = |name| headers.get(name).map(|value| value.to_str().unwrap_or("?"));
        let host = text(HOST);
        if self.loopback && host.is_some_and(|host| !is_loopback(split(host).0) && !self.is_allowed(host)) {
            let message =
                "the Host header names another machine; if a proxy passes it on, allow that name with --allow-host";
            return Err(Refusal::new(StatusCode::FORBIDDEN, message));
        }
        let is_own = |origin: &str| {
            let Some(page) = origin.strip_prefix("http://").or(origin.strip_prefix("https://")) else { return false };
            let both_loopback =
                |host| is_loopback(split(page).0) && is_loopback(split(host).0) && split(page).1 == split(host).1;
            self.is_allowed(page) || host.is_some_and(|host| page.eq_ignore_ascii_case(host) || both_loopback(host))
        };
        if text(ORIGIN).is_some_and(|origin| !is_own(origin)) {
            return Err(Refusal::new(StatusCode::FORBIDDEN, "a web page of another Origin may not use this server"));
        }
        Ok(())
    }

    fn is_allowed(&self, authority: &str) -> bool {
        self.hosts
            .iter()
            .any(|allowed| [authority, split(authority).0].iter().any(|name| allowed.eq_ignore_ascii_case(name)))
    }
}

/// The name and the port of `name:port`. The port may be empty.
fn split(authority: &str) -> (&str, &str) {
    authority
        .rsplit_once(':')
        .filter(|(_, port)| port.bytes().all(|byte| byte.is_ascii_digit()))
        .unwrap_or((authority, ""))
}

fn is_loopback(name: &str) -> bool {
    let address = name.strip_prefix('[').and_then(|name| name.strip_suffix(']')).unwrap_or(name);
    address
        .parse::<IpAddr>()
        .map_or_else(|_| name.eq_ignore_ascii_case("localhost"), |address| address.to_canonical().is_loopback())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn status<'p>(access: &Access, path: &'p str, headers: &[(&'static str, &str)]) -> Result<&'p str, u16> {
        let headers = headers.iter().map(|&(name, value)| (name.parse().unwrap(), value.parse().unwrap())).collect();
        access.admit(path, &headers).map_err(|refusal| refusal.status.as_u16())
    }

    #[test]
    fn loopback_admits_only_its_own_names_and_pages() {
        let access = Access { token: None, loopback: true, hosts: vec!["dig.example".into()] };
        for host in ["localhost", "LOCALHOST:8080", "127.0.0.1:1", "[::1]", "[::1]:8080", "dig.example:443"] {
            assert_eq!(status(&access, "/", &[("host", host)]), Ok("/"), "{host}");
        }
        for host in ["other.example", "localhost.other.example", "127.0.0.1.other.example:80", "10.0.0.1", ""] {
            assert_eq!(status(&access, "/", &[("host", host)]), Err(403), "{host}");
        }
        let from = |origin| status(&access, "/", &[("host", "127.0.0.1:8080"), ("origin", origin)]).is_ok();
        assert!(["http://127.0.0.1:8080", "http://localhost:8080", "https://dig.example"].into_iter().all(from));
        assert!(!["null", "http://localhost:3000", "http://other.example:8080", "file://"].into_iter().any(from));
    }

    #[test]
    fn the_token_is_a_header_or_a_whole_path_prefix() {
        let access = Access { token: Token::new(" se/cret\r\n").ok(), loopback: false, hosts: Vec::new() };
        assert_eq!(status(&access, "/se/cret/kb/a", &[]), Ok("/kb/a"));
        assert_eq!(status(&access, "/se/cret", &[("host", "any.example")]), Ok("/"));
        assert_eq!(status(&access, "/kb/a", &[("authorization", "bearer se/cret")]), Ok("/kb/a"));
        assert_eq!(status(&access, "/healthz", &[]), Ok("/healthz"));
        for path in ["/", "/metrics", "/se/cre", "/se/crets", "/kb/se/cret"] {
            assert_eq!(status(&access, path, &[("authorization", "Bearer se/crett")]), Err(401), "{path}");
        }
        assert!(Token::new(" \n").is_err() && Token::new("two words").is_err());
    }
}
