//! The five DIG requests. None changes anything before its whole message has proved well-formed.

use super::answers::{answer_all, answer_at_once, fail_all};
use super::asks::Asks;
use super::identifier::identifier;
use super::reply::{Code, Notice, begin, failure, ok};
use crate::hosting::{Edit, KbError, Key, Registry};
use crate::ontology::{Axiom, Terms};
use crate::protocol::exchange::{Context, Reply, kept_warning};
use crate::protocol::writer::Writer;
use crate::session::{Axioms, Change};
use crate::syntax::dig::{FlawKind, Skipped, Tells};
use crate::syntax::xml::{Node, Reader};

/// Carries out the message `text`, whose root `xml` has just opened.
pub fn respond(root: &str, xml: &mut Reader, text: &str, context: &Context) -> Reply {
    let key = key(xml, context);
    let (operation, outcome) = match root {
        "asks" => return asks(&key, xml, context),
        "getIdentifier" => {
            return xml.finish().map_or_else(|error| failure("getIdentifier", &error.into()), |()| identifier());
        }
        "newKB" => ("newKB", new_kb(xml, context)),
        "releaseKB" => ("releaseKB", release_kb(&key, xml, context)),
        "tells" => ("tells", tells(&key, xml, text, context)),
        _ => ("unknown", xml.finish().map_err(Notice::from).and(Err(unknown(root)))),
    };
    outcome.map_or_else(|notice| failure(operation, &notice), |writer| writer.finish(operation))
}

/// The same reply, if the message asks only for what is known already.
pub fn respond_at_once(root: &str, xml: &mut Reader, context: &Context) -> Option<Reply> {
    match root {
        "asks" => {
            let snapshot = context.registry.peek(&key(xml, context)).ok()?.ready_snapshot()?;
            answer_at_once(&Asks::read(xml, Some(&snapshot), context), &snapshot, context)
        }
        "getIdentifier" => xml.finish().ok().map(|()| identifier()),
        _ => None,
    }
}

fn key(xml: &Reader, context: &Context) -> Key {
    match xml.attribute("uri") {
        None | Some("") => Key::Default(context.path_name.to_owned()),
        Some(uri) => Key::Uri(uri.to_owned()),
    }
}

fn unknown(root: &str) -> Notice {
    match root {
        "useKB" | "deleteKB" | "deleteKBs" | "racer" => Notice {
            code: Code::UnsupportedRequest,
            message: format!("<{root}> is an extension that digd does not support"),
        },
        _ => Notice {
            code: Code::UnknownRequest,
            message: format!("<{root}> is not a DIG request: expected getIdentifier, newKB, releaseKB, tells or asks"),
        },
    }
}

fn new_kb(xml: &mut Reader, context: &Context) -> Result<Writer, Notice> {
    xml.finish()?;
    let kb = context.registry.create(Registry::new_key(context.path_name)?, &[])?;
    let mut writer = begin("response");
    writer.empty("kb", &[("uri", kb.key().text())]);
    Ok(writer)
}

/// An unknown KB is only a warning: Protégé releases its KB after any error, and a second error would hide the first.
fn release_kb(key: &Key, xml: &mut Reader, context: &Context) -> Result<Writer, Notice> {
    xml.finish()?;
    match context.registry.release(key) {
        Ok(()) => Ok(ok(&[])),
        Err(gone @ (KbError::Unknown(_) | KbError::Expired(_))) => Ok(ok(&[gone.into()])),
        Err(error) => Err(error.into()),
    }
}

fn tells(key: &Key, xml: &mut Reader, text: &str, context: &Context) -> Result<Writer, Notice> {
    let afresh = matches!(xml.next_visible()?, Node::Element(first) if first.name == "clearKB");
    let kb = context.registry.open(key, afresh).or_else(|error| {
        xml.finish()?;
        Err(Notice::from(error))
    })?;
    let mut warnings = Vec::new();
    let read = |terms: &mut Terms, held: &Axioms| {
        let declared = |entity| held.contains(&Axiom::Declaration(entity));
        let tells = Tells::read(text, &context.policy.limits, terms, &declared)?;
        if let Some(first) = tells.skipped.first().filter(|_| context.policy.strict) {
            return Err(strict_refusal(first, tells.skipped.len() + tells.unlisted - 1));
        }
        warnings = warnings_of(&tells);
        Ok(Edit {
            change: Change { clear: tells.clear, retract: Vec::new(), tell: tells.axioms },
            warnings: warnings.iter().map(|warning| kept_warning(&warning.message)).collect(),
            ..Edit::default()
        })
    };
    // Protégé swallows a failed tell, so the failure is kept where a person may look.
    kb.edit(read).inspect_err(|notice| context.warn(&kb, &notice.message))?;
    warnings.iter().for_each(|warning| context.log_warning(&kb, &warning.message));
    Ok(ok(&warnings))
}

fn tell_code(kind: FlawKind) -> Code {
    match kind {
        FlawKind::Malformed => Code::BadTell,
        FlawKind::Unsupported => Code::UnsupportedTell,
        FlawKind::Unknown => Code::UnknownTell,
    }
}

fn warnings_of(tells: &Tells) -> Vec<Notice> {
    let listed = tells.skipped.iter().map(|Skipped { kind, line, message }| Notice {
        code: tell_code(*kind),
        message: format!("a tell on line {line} is skipped: {message}"),
    });
    let rest = (tells.unlisted > 0).then(|| Notice {
        code: Code::BadTell,
        message: format!("{} more unusable tells are skipped", tells.unlisted),
    });
    listed.chain(rest).collect()
}

fn strict_refusal(Skipped { kind, line, message }: &Skipped, others: usize) -> Notice {
    let others = if others > 0 { format!(" and {others} more") } else { String::new() };
    let message = format!("the message is refused (--strict) for the tell on line {line}{others}: {message}");
    Notice { code: tell_code(*kind), message }
}

fn asks(key: &Key, xml: &mut Reader, context: &Context) -> Reply {
    match context.registry.open(key, false).and_then(|kb| Ok((kb.snapshot()?, kb))) {
        Ok((snapshot, kb)) => {
            let asks = Asks::read(xml, Some(&snapshot), context);
            let _listed = kb.begin(asks.summary(), context.control);
            answer_all(&asks, &snapshot, context)
        }
        Err(error) => fail_all(&Asks::read(xml, None, context), &error.into(), context),
    }
}
