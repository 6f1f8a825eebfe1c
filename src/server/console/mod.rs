//! The console: a page that is built into the binary, and the JSON calls that it makes.
//!
//! Like a protocol, it is synchronous, knows nothing of HTTP, and does no reasoning of its own. The page in `page/`
//! is its only client, so the calls are no public interface; `page/api.js` gives their shapes.

mod assets;
mod call;
mod class;
mod hierarchy;
mod query;
mod status;
mod upload;
mod view;
mod why;

pub(super) use assets::{Asset, PAGE, POLICY, asset};
use call::{Call, Failure, Result};
use serde_json::{Value, json};

use crate::protocol::{Context, Reply, Verdict};

/// The operation that the page repeats for as long as it is open.
pub(super) const POLL: &str = "console-status";

/// One call as it came.
pub(super) struct Request<'a> {
    pub name: &'a str,
    /// What follows the `?` of its URL.
    pub query: &'a str,
    pub body: &'a [u8],
    /// Whether the caller may see KBs that it cannot name.
    pub lists_all: bool,
}

/// Carries out one call. It blocks for as long as the reasoning takes.
pub(super) fn respond(request: &Request, context: &Context) -> Reply {
    let with_arguments = |work: &dyn Fn(&Call) -> Result<Value>| work(&Call::read(request.body, context)?);
    let (operation, outcome) = match request.name {
        "status" => (POLL, with_arguments(&|call| status::status(call, request.lists_all))),
        "warnings" => ("console", with_arguments(&status::warnings)),
        "cancel" => ("console", with_arguments(&status::cancel)),
        "release" => ("console", with_arguments(&status::release)),
        "load" => ("console", upload::load(request.query, request.body, context)),
        "hierarchy" => ("console", with_arguments(&hierarchy::hierarchy)),
        "instances" => ("console", with_arguments(&class::instances)),
        "told" => ("console", with_arguments(&class::told)),
        "query" => ("console", with_arguments(&query::query)),
        "complete" => ("console", with_arguments(&query::complete)),
        "why" => ("console", with_arguments(&why::why)),
        "causes" => ("console", with_arguments(&why::causes)),
        _ => ("console", Err(Failure::request("the console has no such call"))),
    };
    let written = outcome.map(|answer| answer.to_string()).and_then(|body| match context.overflow(&body) {
        Some(overflow) => Err(Failure::request(overflow)),
        None => Ok(body),
    });
    match written {
        Ok(body) => Reply { body, operation, verdict: Verdict::Ok },
        Err(Failure { kind, message, column }) => {
            let body = json!({ "error": { "kind": kind, "message": message, "column": column } }).to_string();
            Reply { body, operation, verdict: Verdict::Error(message) }
        }
    }
}
