//! The console: a page that is built into the binary, and the JSON calls that it makes.
//!
//! Like a protocol, it is synchronous, knows nothing of HTTP, and does no reasoning of its own. The page in `page/`
//! is its only client, so the calls are no public interface; `page/api.js` gives their shapes.

mod assets;
mod call;
mod entity;
mod hierarchy;
mod individual;
mod query;
mod status;
mod upload;
mod view;
mod why;

pub(super) use assets::{Asset, PAGE, POLICY, asset};
use call::{Call, Failure, Result};
use serde_json::{Value, json};

use crate::protocol::{Context, Cut, Reply, Verdict};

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
    let operation = if request.name == "status" { POLL } else { "console" };
    let written = context.whole_reply(|| carry_out(request, context).map(|answer| answer.to_string()));
    let written = written.unwrap_or_else(|cut| {
        Err(Failure::new(if cut == Cut::TooLong { "request" } else { "interrupted" }, context.explain_cut(cut)))
    });
    match written {
        Ok(body) => Reply { body, operation, verdict: Verdict::Ok },
        Err(Failure { kind, message, column }) => {
            let body = json!({ "error": { "kind": kind, "message": message, "column": column } }).to_string();
            Reply { body, operation, verdict: Verdict::Error(message) }
        }
    }
}

fn carry_out(request: &Request, context: &Context) -> Result<Value> {
    let with_arguments = |work: &dyn Fn(&Call) -> Result<Value>| work(&Call::read(request.body, context)?);
    match request.name {
        "status" => with_arguments(&|call| status::status(call, request.lists_all)),
        "warnings" => with_arguments(&status::warnings),
        "cancel" => with_arguments(&status::cancel),
        "release" => with_arguments(&status::release),
        "load" => upload::load(request.query, request.body, context),
        "hierarchy" => with_arguments(&hierarchy::hierarchy),
        "instances" => with_arguments(&entity::instances),
        "told" => with_arguments(&entity::told),
        "types" => with_arguments(&individual::types),
        "facts" => with_arguments(&individual::facts),
        "query" => with_arguments(&query::query),
        "complete" => with_arguments(&query::complete),
        "why" => with_arguments(&why::why),
        "causes" => with_arguments(&why::causes),
        _ => Err(Failure::request("the console has no such call")),
    }
}
