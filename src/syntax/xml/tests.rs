//! The XML layer against the rules of XML 1.0.

use super::*;
use crate::syntax::error::SyntaxError;
use crate::syntax::limits::Limits;

/// The document as `name[attribute=value](content)`.
fn outline(text: &str) -> Result<String, SyntaxError> {
    let mut xml = Reader::new(text, &Limits { max_depth: 20, max_expansion: 10_000, ..Limits::default() });
    let mut out = String::new();
    let mut node = Node::Element(xml.root()?);
    loop {
        match node {
            Node::Element(element) => {
                out += element.name;
                out.extend(
                    xml.attributes().iter().map(|attribute| format!("[{}={}]", attribute.name, attribute.value)),
                );
                out += "(";
            }
            Node::Text(text) => out += &text,
            Node::End => out += ")",
        }
        if xml.depth() == 0 {
            return xml.finish().map(|()| out);
        }
        node = xml.next()?;
    }
}

#[test]
fn ordinary_variety_is_read() {
    for (text, expected) in [
        ("\n\n<?xml version='1.0'?><!-- c --><p:a x = '1' p:y=\"'>\"><b/></p:a >\n", "a[x=1][y='>](b())"),
        ("\u{feff}<a>x&lt;&#228;&#xE4;<![CDATA[<&]]>\r\ny\rz</a>", "a(x<ää<&\ny\nz)"),
        ("<a x='1\r\n2\t3&#10;4'/>", "a[x=1 2 3\n4]()"),
        (
            "<!DOCTYPE a SYSTEM 'a[.dtd' [<!-- ' --><!ENTITY e 'E'><!ENTITY f \"&e;>\">]><a x='&f;'>&f;</a>",
            "a[x=E>](E>)",
        ),
        ("<!DOCTYPE a [<!ENTITY e '<b>&#228;</b>'><!ENTITY f '&#38;#60;'>]><a>&e;&f;</a>", "a(b(ä)<)"),
    ] {
        assert_eq!(outline(text).as_deref(), Ok(expected), "{text}");
    }
}

#[test]
fn faults_are_named_with_their_place() {
    for (text, column, cause) in [
        ("", 1, "expected an XML element"),
        ("hello", 1, "found \"hello\""),
        ("<a><b>", 7, "cut off"),
        ("<a><b x='", 4, "cut off"),
        ("<a></b>", 4, "expected </a>"),
        ("<a/><b/>", 5, "second"),
        ("<a/>b", 5, "found \"b\""),
        ("<a>x & y</a>", 6, "&amp;"),
        ("<a>x < y</a>", 7, "&lt;"),
        ("<a x='R&D'/>", 7, "&amp;"),
        ("<a x='<'/>", 7, "&lt;"),
        ("<a x=1/>", 5, "quotes"),
        ("<a x='1'y='2'/>", 9, "space"),
        ("<a x='1' x='2'/>", 2, "twice"),
        ("<a>&e;</a>", 4, "not declared"),
        ("<a>&#0;</a>", 4, "not a character"),
        ("<a>\0</a>", 4, "U+0000"),
        ("<!DOCTYPE a [<!ENTITY e SYSTEM 'e.txt'>]><a>&e;</a>", 45, "external"),
        ("<!DOCTYPE a [<!ENTITY e '&e;'>]><a x='&e;'/>", 39, "itself"),
        ("<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>", 26, "itself"),
        ("<!DOCTYPE a [<!ENTITY e '<b>'>]><a>&e;</b></a>", 29, "does not close"),
        (&format!("<a xmlns='{}'/>", "n".repeat(3000)), 1, "longer than"),
        (&"<a>".repeat(21), 61, "deeper than the limit"),
    ] {
        let error = outline(text).unwrap_err();
        assert!(error.column() == column && error.message().contains(cause), "{text}: {error}");
    }
}

#[test]
fn entities_cannot_grow_without_bound() {
    let entities: String =
        (0..12).map(|n| format!("<!ENTITY e{} '{}'>", n + 1, format!("&e{n};").repeat(10))).collect();
    for root in ["<a x='&e12;'/>", "<a>&e12;</a>"] {
        let error = outline(&format!("<!DOCTYPE a [<!ENTITY e0 ''>{entities}]>{root}")).unwrap_err();
        assert!(error.message().contains("expand past the limit"), "{error}");
    }
}

#[test]
fn bindings_end_with_their_element() {
    let text = "<a xmlns:p='one' xml:base='d/'><b xmlns:p='two' xml:base='e' xml:lang='de'><c/></b></a>";
    let mut xml = Reader::new(text, &Limits::default()).with_base("http://e.org/file");
    xml.root().unwrap();
    xml.child().unwrap();
    assert_eq!((xml.namespace("p"), xml.base(), xml.language()), (Some("two"), "http://e.org/d/e", "de"));
    assert_eq!(xml.attribute("p"), None);
    xml.skip().unwrap();
    assert_eq!((xml.namespace("p"), xml.base(), xml.language()), (Some("one"), "http://e.org/d/", ""));
}

#[test]
fn escaped_text_is_ascii_and_reads_back() {
    let text = "K\u{e4}se <\"&'> \t\r\n🧀";
    let document = format!("<a x=\"{0}\">{0}</a>", Escaped(text));
    assert!(document.is_ascii());
    assert_eq!(outline(&document).unwrap(), format!("a[x={text}]({text})"));
}
