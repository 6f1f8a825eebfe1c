//! The first line of a request, `digd/1 VERB KB SIZE`, and the way to whatever carries it out.

use super::answers::answer;
use super::edits::{Expected, edit, faults};
use super::reply::{Kind, OPERATION, Result, Rows};
use crate::hosting::Key;
use crate::protocol::exchange::{Context, Reply, Verdict};
use crate::syntax::excerpt;

const START: &str = "digd/";
const VERSION: &str = "digd/1";

/// No XML message starts like this.
pub fn is_request(body: &[u8]) -> bool {
    body.starts_with(START.as_bytes())
}

pub fn respond(body: &[u8], context: &Context) -> Reply {
    carry_out(body, context).map_or_else(Reply::from, |body| Reply { body, operation: OPERATION, verdict: Verdict::Ok })
}

fn carry_out(body: &[u8], context: &Context) -> Result<String> {
    let text =
        str::from_utf8(body).map_err(|error| Kind::Syntax.saying(format!("the request is not UTF-8: {error}")))?;
    let (heading, operands) = text.split_once('\n').unwrap_or((text, ""));
    let [VERSION, verb, uri, size] = heading.split_ascii_whitespace().take(5).collect::<Vec<_>>()[..] else {
        return Err(Kind::Syntax.saying(format!("expected `{VERSION} VERB KB SIZE`, found `{}`", excerpt(heading))));
    };
    let (key, registry) = (Key::Uri(uri.to_owned()), context.registry);
    match verb {
        "edit" if size == "new" => {
            Ok(registry.create_by(key, |kb| edit(kb, Expected::ANY, Some("OWL API"), operands, context))?.1)
        }
        "edit" => edit(&registry.find(&key)?, Expected::read(size)?, None, operands, context),
        "release" => Ok(registry.release(&key).map(|()| Rows::new().into_text())?),
        "progress" => {
            let mut rows = Rows::new();
            for progress in registry.peek(&key)?.running().iter().map(|work| work.control.progress()) {
                rows.row(|row| row.number(progress.done).number(progress.total).text(progress.stage));
            }
            Ok(rows.into_text())
        }
        _ => {
            let (expected, kb) = (Expected::read(size)?, registry.find(&key)?);
            let snapshot = kb.snapshot()?;
            expected.check(snapshot.ontology().axioms.len())?;
            let _listed = kb.begin(format!("OWL API request: {}", excerpt(verb)), context.control);
            if verb == "faults" { faults(&snapshot, context) } else { answer(verb, operands, &snapshot, context) }
        }
    }
}
