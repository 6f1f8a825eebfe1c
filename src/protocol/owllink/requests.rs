//! Carries out the requests of a message in order. Each gets one response, and one that fails stops no other.

use std::time::Instant;

use super::answers::{answer, look_up};
use super::edits::{Verb, edit};
use super::failure::{Failure, Kind, Result};
use super::load::load_ontologies;
use super::management;
use super::message::Message;
use super::questions::Request;
use super::reply;
use crate::protocol::exchange::{Context, Cut, Reply};
use crate::protocol::writer::Writer;
use crate::syntax::SyntaxError;
use crate::syntax::xml::{Element, Reader};

/// The root element of every OWLlink message.
pub const ROOT: &str = "RequestMessage";

/// Carries out the message `text`, whose root `xml` has just opened. Malformed XML gets one error and has no effect.
pub fn respond<'a>(xml: &mut Reader<'a>, text: &'a str, context: &Context) -> Reply {
    let message = &mut Message::new(xml, text, &context.policy.limits);
    let writer = carry_out_all(message, context).unwrap_or_else(|error| {
        let mut writer = reply::begin();
        reply::error(&mut writer, Kind::Syntax.saying(format!("the message cannot be read: {error}")));
        writer
    });
    writer.finish("owllink")
}

/// The same reply, if the message is one question whose answer is short and known already.
pub fn respond_at_once<'a>(xml: &mut Reader<'a>, text: &'a str, context: &Context) -> Option<Reply> {
    let message = &mut Message::new(xml, text, &context.policy.limits);
    let request = message.next_request().ok()??;
    let form = Request::form(request, message).ok()?;
    let kb = context.registry.peek(&message.key(request).ok()?).ok()?;
    let (snapshot, notes) = (kb.ready_snapshot()?, kb.ready_notes()?);
    let asked = Request::read(form, request, message, &notes, &snapshot).ok()?;
    let mut writer = reply::begin();
    message.next_request().ok()?.is_none().then(|| look_up(&asked, &notes, &snapshot, &mut writer))??;
    writer.overflow(context).is_none().then(|| writer.finish("owllink"))
}

fn carry_out_all(message: &mut Message, context: &Context) -> std::result::Result<Writer, SyntaxError> {
    let (mut writer, mut context) = (reply::begin(), *context);
    let mut next = message.next_request()?;
    if next.is_none() {
        return Err(message.xml.error("it holds no request"));
    }
    while let Some(request) = next {
        let stop = context.control.check().err().map(|cancelled| cancelled.to_string());
        let started = Instant::now();
        let outcome = match stop.or_else(|| writer.overflow(&context)) {
            Some(reason) => Err(Kind::General.saying(reason)),
            None => carry_out(request, message, &context, &mut writer),
        };
        // The time limit is for questions.
        if matches!(request.name, "CreateKB" | "Tell" | "Retract") {
            context.received += started.elapsed();
        }
        if let Err(failure) = outcome {
            message.prove_well_formed()?;
            if !writer.error(&context, |writer| reply::error(writer, failure)) {
                reply::error(&mut writer, Failure::general(context.explain_cut(Cut::TooLong)));
                break;
            }
        }
        next = message.next_request()?;
    }
    Ok(writer)
}

/// Writes the response, or else nothing.
fn carry_out(request: Element, message: &mut Message, context: &Context, writer: &mut Writer) -> Result<()> {
    match request.name {
        "GetDescription" => management::describe(message, writer),
        "CreateKB" => management::create_kb(message, context, writer),
        "ReleaseKB" => management::release_kb(request, message, context, writer),
        "GetSettings" => management::get_settings(request, message, context, writer),
        "Set" => management::set(request, message, context, writer),
        "GetPrefixes" => management::get_prefixes(request, message, context, writer),
        "Tell" => edit(Verb::Tell, request, message, context, writer),
        "Retract" => edit(Verb::Retract, request, message, context, writer),
        "LoadOntologies" => load_ontologies(request, message, context, writer),
        _ => {
            let form = Request::form(request, message)?;
            let kb = context.registry.find(&message.key(request)?)?;
            context.admit_question().map_err(Failure::general)?;
            let (snapshot, notes) = (kb.snapshot()?, kb.notes()?);
            let read = || Request::read(form, request, message, &notes, &snapshot);
            let asked = context.reading(read).map_err(Failure::general)??;
            let _listed = kb.begin(format!("OWLlink request: {}", request.name), context.control);
            answer(&asked, &notes, &snapshot, context, writer)
        }
    }
}
