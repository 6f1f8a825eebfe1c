//! Tells a syntax from the start of a text, since a file's extension proves nothing.

use super::error::{SyntaxError, excerpt};
use super::iri::OWL;
use super::limits::Limits;
use super::xml;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Functional,
    Manchester,
    Obo,
    /// With its kin: N-Triples, TriG and N-Quads.
    Turtle,
    JsonLd,
    /// With DAML+OIL, which is a vocabulary in it.
    RdfXml,
    OwlXml,
    DigTells,
    /// The datatypes of a DAML+OIL ontology.
    XmlSchema,
}

const KNOWN: &str = "RDF/XML, Turtle, JSON-LD, OWL/XML, functional syntax, Manchester syntax, OBO or DIG tells";

pub fn detect(text: &str, limits: &Limits) -> Result<Syntax, SyntaxError> {
    let start = significant(text);
    if is_xml(start) {
        return xml_syntax(text, limits);
    }
    text_syntax(start).ok_or_else(|| {
        let found = match start.lines().next() {
            None => "no content".to_owned(),
            Some(line) if line.starts_with("PK\u{3}\u{4}") => "a zip archive; unpack it first".to_owned(),
            Some(line) if line.starts_with("version https://git-lfs") => "a Git LFS pointer".to_owned(),
            Some(line) if line.contains(|letter: char| letter < '\t') => "binary data".to_owned(),
            Some(line) => format!("`{}`", excerpt(line).replace(char::is_control, " ")),
        };
        SyntaxError::at(text, text.len() - start.len(), format!("expected an ontology in {KNOWN}, found {found}"))
    })
}

/// Whether a text that starts like this is in functional syntax.
pub fn is_functional(start: &str) -> bool {
    text_syntax(significant(start)) == Some(Syntax::Functional)
}

/// The text after leading white space and `#` comments.
fn significant(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        if !text.starts_with('#') {
            return text;
        }
        text = text.find(['\n', '\r']).map_or("", |end| &text[end..]);
    }
}

/// Turtle may start with `<` too, but what follows is an IRI: it has no space in it, and no end tag.
fn is_xml(start: &str) -> bool {
    let Some(rest) = start.strip_prefix('<') else { return false };
    let name = rest.split(|letter: char| letter == '>' || letter.is_whitespace()).next().unwrap_or(rest);
    let is_empty_tag = name.ends_with('/') && name.matches('/').count() == 1;
    name.starts_with(['?', '!'])
        || is_empty_tag && significant(&rest[name.len()..]).trim_end() == ">"
        || !name.contains(['/', '#']) && (!rest[name.len()..].starts_with('>') || rest.contains(&format!("</{name}>")))
}

fn xml_syntax(text: &str, limits: &Limits) -> Result<Syntax, SyntaxError> {
    let mut reader = xml::Reader::new(text, limits);
    let root = reader.root()?;
    let is_node = reader.attributes().iter().any(|attribute| matches!(attribute.name, "about" | "ID"));
    let is_owl =
        reader.namespace(root.prefix).is_none_or(|iri| iri.is_empty() || iri == OWL || iri.contains("owl2-xml"));
    let other = |found| Err(reader.error_at(root.offset, format!("expected an ontology in {KNOWN}, found {found}")));
    match root.name {
        "schema" if reader.namespace(root.prefix).is_some_and(|iri| iri.contains("XMLSchema")) => Ok(Syntax::XmlSchema),
        "tells" => Ok(Syntax::DigTells),
        "Ontology" if is_owl && !is_node => Ok(Syntax::OwlXml),
        "html" | "HTML" => other("a web page"),
        "asks" | "RequestMessage" if !is_node => other("a message to post to `digd serve`"),
        _ => Ok(Syntax::RdfXml),
    }
}

fn text_syntax(start: &str) -> Option<Syntax> {
    let length = start.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-')).count();
    let (word, rest) = start.split_at(length);
    let is_stanza = ["[Term]", "[Typedef]", "[Instance]", "!"].iter().any(|mark| start.starts_with(mark));
    // TriG may start with `{` and Turtle with `[`, but neither with a string or an object after it.
    let follows =
        |first: char, next: &[char]| start.strip_prefix(first).is_some_and(|rest| rest.trim_start().starts_with(next));
    let is_empty_object = follows('{', &['}']) && start[1..].trim() == "}";
    let is_json = follows('[', &['{']) || follows('{', &['"', '\'']) || is_empty_object;
    match word {
        "Prefix" | "Ontology" if significant(rest).starts_with('(') => Some(Syntax::Functional),
        "" if is_stanza => Some(Syntax::Obo),
        "" if is_json => Some(Syntax::JsonLd),
        "" if start.starts_with(['@', '<', '[', '(', '{', ':']) => Some(Syntax::Turtle),
        "_" => Some(Syntax::Turtle),
        _ if rest.starts_with(':') && word.starts_with(char::is_uppercase) => Some(Syntax::Manchester),
        _ if rest.starts_with(':') && !rest.starts_with("://") => Some(Syntax::Obo),
        _ if ["prefix", "base", "graph"].iter().any(|keyword| word.eq_ignore_ascii_case(keyword)) => {
            Some(Syntax::Turtle)
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_syntax_is_told_from_its_first_words() {
        for (text, syntax) in [
            ("# made by hand\nPrefix (:=<urn:a#>)", Syntax::Functional),
            ("Ontology()", Syntax::Functional),
            ("Prefix: : <urn:a#>", Syntax::Manchester),
            ("Class: A", Syntax::Manchester),
            ("format-version: 1.4", Syntax::Obo),
            ("ontology: go", Syntax::Obo),
            ("\n[Term]\nid: A:1", Syntax::Obo),
            ("Prefix : <urn:a#>", Syntax::Turtle),
            ("@base <urn:a> .", Syntax::Turtle),
            ("<urn:a> <urn:b> <urn:c> .", Syntax::Turtle),
            ("<http://a/> <urn:b> \"</x>\" .", Syntax::Turtle),
            ("[] a <urn:c> .", Syntax::Turtle),
            ("GRAPH <urn:g> { }", Syntax::Turtle),
            ("{ <urn:a> a <urn:c> }", Syntax::Turtle),
            ("{\n \"@id\": \"urn:a\" }", Syntax::JsonLd),
            ("[ {} ]", Syntax::JsonLd),
            ("<tells/>", Syntax::DigTells),
            ("<tells></tells>", Syntax::DigTells),
            ("<?xml version='1.0'?><Ontology xmlns='http://www.w3.org/2002/07/owl#'/>", Syntax::OwlXml),
            ("<Ontology xmlns='http://www.w3.org/2002/07/owl#' xmlns:r='urn:r' r:about=''/>", Syntax::RdfXml),
            ("<!-- a --><r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'/>", Syntax::RdfXml),
        ] {
            assert_eq!(detect(text, &Limits::default()), Ok(syntax), "{text}");
        }
    }

    #[test]
    fn other_content_is_named() {
        for (text, found) in [
            (" \n# only this", "no content"),
            ("<html></html>", "web page"),
            ("<asks/>", "`digd serve`"),
            ("a,b", "`a,b`"),
        ] {
            assert!(detect(text, &Limits::default()).unwrap_err().message().ends_with(found), "{text}");
        }
    }
}
