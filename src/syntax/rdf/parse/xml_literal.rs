//! The content of an element as an `rdf:XMLLiteral`: exclusive canonical XML, so that equal values have equal text.
//!
//! Comments and processing instructions are not part of it.

use crate::syntax::error::SyntaxError;
use crate::syntax::xml::{Element, Node, Reader};

/// Closes the current element and returns what is in it.
pub fn canonical_content(xml: &mut Reader) -> Result<String, SyntaxError> {
    let mut out = String::new();
    // Each open element, with the number of declarations that were written before it.
    let mut open: Vec<(Element, usize)> = Vec::new();
    let mut declared = Vec::new();
    loop {
        match xml.next()? {
            Node::Text(text) => escape(&mut out, &text, &['&', '<', '>', '\r']),
            Node::Element(element) => {
                open.push((element, declared.len()));
                start_tag(&mut out, xml, element, &mut declared);
            }
            Node::End => {
                let Some((element, outer)) = open.pop() else { return Ok(out) };
                declared.truncate(outer);
                out.extend(["</", element.prefix, colon(element.prefix), element.name, ">"]);
            }
        }
    }
}

/// Writes a tag, with the namespaces that it uses and that are not yet `declared`, and its attributes in order.
fn start_tag<'a>(out: &mut String, xml: &Reader<'a>, element: Element<'a>, declared: &mut Vec<(&'a str, String)>) {
    out.extend(["<", element.prefix, colon(element.prefix), element.name]);
    let is_declaration = |name: &str| name.split(':').next() == Some("xmlns");
    let mut attributes: Vec<_> = xml.attributes().iter().filter(|one| !is_declaration(one.qualified)).collect();
    attributes.sort_by_key(|one| (xml.namespace(one.prefix).filter(|_| !one.prefix.is_empty()), one.name));

    let used = attributes.iter().map(|one| one.prefix).filter(|prefix| !matches!(*prefix, "" | "xml"));
    let mut prefixes: Vec<_> = used.chain([element.prefix]).collect();
    prefixes.sort_unstable();
    for prefix in prefixes {
        let namespace = xml.namespace(prefix).unwrap_or_default();
        if declared.iter().rfind(|known| known.0 == prefix).map_or("", |known| &known.1) != namespace {
            attribute(out, &format!("xmlns{}{prefix}", colon(prefix)), namespace);
            declared.push((prefix, namespace.to_owned()));
        }
    }
    attributes.into_iter().for_each(|one| attribute(out, one.qualified, &one.value));
    out.push('>');
}

fn colon(prefix: &str) -> &'static str {
    if prefix.is_empty() { "" } else { ":" }
}

fn attribute(out: &mut String, name: &str, value: &str) {
    out.extend([" ", name, "=\""]);
    escape(out, value, &['&', '<', '"', '\t', '\n', '\r']);
    out.push('"');
}

fn escape(out: &mut String, text: &str, special: &[char]) {
    for character in text.chars() {
        match character {
            _ if !special.contains(&character) => out.push(character),
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            _ => out.push_str(&format!("&#x{:X};", u32::from(character))),
        }
    }
}
