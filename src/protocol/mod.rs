//! XML messages to requests, and answers to XML. The root element says which protocol a message speaks, unless
//! it is no XML but a request of the line protocol.
//!
//! Everything here is synchronous and knows nothing of HTTP.

pub mod dig;
mod exchange;
pub mod lines;
mod owllink;
#[cfg(any(test, fuzzing))]
pub mod properties;
mod writer;

pub use exchange::{Context, Cut, Policy, Reply, Verdict, kb_message, one_line};

use crate::syntax::encoding::{self, decode};
use crate::syntax::xml::Reader;
use dig::Code;

/// Carries out one message, which may be compressed. It blocks for as long as the reasoning takes.
pub fn respond(body: &[u8], context: &Context) -> Reply {
    if !encoding::is_gzip(body) {
        return dispatch(body, context);
    }
    match encoding::gunzip(body, &context.policy.limits) {
        Ok(inflated) => dispatch(&inflated, context),
        Err(error) => dig::refusal(Code::Malformed, &error.to_string()),
    }
}

fn dispatch(body: &[u8], context: &Context) -> Reply {
    if lines::is_request(body) {
        return lines::respond(body, context);
    }
    let carried_out = decode(body).and_then(|text| {
        let mut xml = Reader::new(&text, &context.policy.limits);
        let root = xml.root()?;
        Ok(match root.name {
            owllink::ROOT => owllink::respond(&mut xml, &text, context),
            root => dig::respond(root, &mut xml, &text, context),
        })
    });
    carried_out.unwrap_or_else(dig::malformed)
}

/// The reply that [`respond`] would give, if the message is small, changes nothing, and needs no reasoning.
pub fn respond_at_once(body: &[u8], context: &Context) -> Option<Reply> {
    const SMALL: usize = 4096;
    // Entities can make much work out of few bytes.
    if body.len() > SMALL || memchr::memchr_iter(b'!', body).any(|at| body[at..].starts_with(b"!ENTITY")) {
        return None;
    }
    let text = str::from_utf8(body).ok()?;
    let mut xml = Reader::new(text, &context.policy.limits);
    match xml.root().ok()?.name {
        owllink::ROOT => owllink::respond_at_once(&mut xml, text, context),
        root => dig::respond_at_once(root, &mut xml, context),
    }
}
