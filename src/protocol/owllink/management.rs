//! The requests about the server and its KBs, rather than their axioms: description, life cycle, settings, prefixes.

use std::collections::BTreeMap;

use super::failure::{Failure, Kind, Result};
use super::message::{Message, boolean};
use super::reply::ok;
use crate::hosting::{Key, Note, Registry};
use crate::protocol::exchange::Context;
use crate::protocol::writer::Writer;
use crate::reasoner::datatype_iris;
use crate::session::Notes;
use crate::syntax::excerpt;
use crate::syntax::iri::{MAX_NAMESPACE, XSD, long_namespace};
use crate::syntax::owlxml::Prefixes;
use crate::syntax::prefixes::STANDARD;
use crate::syntax::xml::Element;

/// The one setting that a client can change.
const ABBREVIATES: &str = "abbreviatesIRIs";

/// The settings that never change, each with its XSD datatype and its value.
const FIXED: [(&str, &str, &str); 5] = [
    ("selectedProfile", "string", "OWL 2 DL"),
    ("appliedSemantics", "string", "direct"),
    ("ignoresAnnotations", "boolean", "true"),
    ("ignoresDeclarations", "boolean", "false"),
    ("uniqueNameAssumption", "boolean", "false"),
];

/// The standard prefixes, and those that the KB was created with.
fn all_prefixes(notes: &Notes) -> BTreeMap<String, String> {
    STANDARD
        .iter()
        .map(|&(name, iri)| (name.to_owned(), iri.to_owned()))
        .chain(Prefixes::clone(&notes.prefixes))
        .collect()
}

fn abbreviates(notes: &Notes) -> bool {
    notes.settings.get(ABBREVIATES).is_some_and(|value| value == "true")
}

/// The prefixes that replies use: none, unless the client has asked for abbreviations.
pub(super) fn abbreviations(notes: &Notes) -> BTreeMap<String, String> {
    if abbreviates(notes) { all_prefixes(notes) } else { BTreeMap::new() }
}

/// It lists no `PublicKB`, since whoever knows a KB's IRI can change the KB.
pub(super) fn describe(message: &mut Message, writer: &mut Writer) -> Result<()> {
    message.end()?;
    writer.element("Description", &[("name", "digd"), ("message", env!("CARGO_PKG_DESCRIPTION"))], |writer| {
        writer.empty("ProtocolVersion", &[("major", "1"), ("minor", "0")]);
        let version = [
            ("major", env!("CARGO_PKG_VERSION_MAJOR")),
            ("minor", env!("CARGO_PKG_VERSION_MINOR")),
            ("build", env!("CARGO_PKG_VERSION_PATCH")),
        ];
        writer.empty("ReasonerVersion", &version);
        write_setting("Setting", (ABBREVIATES, "boolean", "false"), writer);
        FIXED.into_iter().for_each(|fixed| write_setting("Property", fixed, writer));
        writer.element("Property", &[("key", "supportedDatatypes")], |writer| {
            writer.empty("List", &[("IRI", &format!("{XSD}anyURI"))]);
            datatype_iris().for_each(|iri| writer.text("Literal", &[], &iri));
        });
        writer.empty("SupportedExtension", &[("identifier", "http://www.owllink.org/ext/retraction")]);
    });
    Ok(())
}

fn write_setting(element: &str, (key, datatype, value): (&str, &str, &str), writer: &mut Writer) {
    let iri = format!("{XSD}{datatype}");
    writer.element(element, &[("key", key)], |writer| {
        match datatype {
            "string" => writer.element("OneOf", &[("IRI", &iri)], |writer| writer.text("Literal", &[], value)),
            _ => writer.empty("Datatype", &[("IRI", &iri)]),
        }
        writer.text("Literal", &[], value);
    });
}

pub(super) fn create_kb(message: &mut Message, context: &Context, writer: &mut Writer) -> Result<()> {
    let [chosen, name] = ["kb", "name"].map(|key| message.xml.attribute(key).map(|text| text.trim_ascii().to_owned()));
    let mut prefixes = BTreeMap::new();
    while let Some(child) = message.xml.child()? {
        if child.name != "Prefix" {
            return Err(message.unexpected(child, "<Prefix>"));
        }
        let (prefix, iri) = (message.required(child, "name")?, message.required(child, "fullIRI")?);
        if iri.len() > MAX_NAMESPACE {
            return Err(message.invalid(child.offset, &long_namespace()));
        }
        // The OWL API's prefix names end in a colon.
        prefixes.insert(prefix.trim_end_matches(':').to_owned(), iri.into_owned());
        message.xml.end()?;
    }
    message.settle()?;
    let key = chosen
        .filter(|iri| !iri.is_empty())
        .map_or_else(|| Registry::new_key(context.path_name), |iri| Ok(Key::Uri(iri)))?;
    let prefixes = prefixes.iter().map(|(prefix, iri)| Note::Prefix(prefix, iri));
    let notes: Vec<Note> = name.as_deref().map(Note::Name).into_iter().chain(prefixes).collect();
    writer.empty("KB", &[("kb", context.registry.create(key, &notes)?.key().text())]);
    Ok(())
}

/// The KB of a request that has no children.
fn key_alone(request: Element, message: &mut Message) -> Result<Key> {
    let key = message.key(request)?;
    message.end().map(|()| key)
}

pub(super) fn release_kb(
    request: Element,
    message: &mut Message,
    context: &Context,
    writer: &mut Writer,
) -> Result<()> {
    context.registry.release(&key_alone(request, message)?)?;
    ok(writer, None);
    Ok(())
}

pub(super) fn get_prefixes(
    request: Element,
    message: &mut Message,
    context: &Context,
    writer: &mut Writer,
) -> Result<()> {
    let prefixes = all_prefixes(&context.registry.find(&key_alone(request, message)?)?.notes()?);
    let list = |writer: &mut Writer| {
        prefixes.iter().for_each(|(name, iri)| writer.empty("Prefix", &[("name", name), ("fullIRI", iri)]));
    };
    writer.answer(context, |writer| writer.element("Prefixes", &[], list)).map_err(Failure::general)
}

pub(super) fn get_settings(
    request: Element,
    message: &mut Message,
    context: &Context,
    writer: &mut Writer,
) -> Result<()> {
    let kb = context.registry.find(&key_alone(request, message)?)?;
    let value = abbreviates(&kb.notes()?).to_string();
    writer.element("Settings", &[], |writer| write_setting("Setting", (ABBREVIATES, "boolean", &value), writer));
    Ok(())
}

/// A fixed setting may be set to the value that it has.
pub(super) fn set(request: Element, message: &mut Message, context: &Context, writer: &mut Writer) -> Result<()> {
    let kb = context.registry.find(&message.key(request)?)?;
    let key = message.required(request, "key")?;
    let fixed = FIXED.iter().find(|fixed| fixed.0 == key).map(|fixed| fixed.2);
    if fixed.is_none() && key != ABBREVIATES {
        return Err(Kind::General.saying(format!("{:?} cannot be set: only {ABBREVIATES} can", excerpt(&key))));
    }
    if message.xml.child()?.is_none_or(|child| child.name != "Literal") {
        return Err(message.invalid(request.offset, "<Set> needs one <Literal>"));
    }
    let text = message.xml.text()?;
    message.end()?;
    let truth = boolean(&text).map(|truth| truth.to_string());
    match (fixed, truth) {
        (None, Some(truth)) => kb.annotate(&[Note::Setting(ABBREVIATES, &truth)])?,
        (None, None) => return Err(Kind::General.saying(format!("{ABBREVIATES} must be true or false"))),
        (Some(fixed), truth) if truth.as_deref().unwrap_or(text.trim_ascii()) == fixed => {}
        (Some(fixed), _) => return Err(Kind::General.saying(format!("{key} is always {fixed} in digd"))),
    }
    ok(writer, None);
    Ok(())
}
