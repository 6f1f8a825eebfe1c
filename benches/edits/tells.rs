//! A DIG `tells` document, and those of its axioms that the benchmark can also say in OWL/XML.

use std::collections::HashMap;
use std::io::Read;
use std::ops::Range;

use quick_xml::events::Event;

use crate::server::Result;

pub struct Axiom {
    pub owl: String,
    /// Where it stands in the document.
    span: Range<usize>,
}

pub struct Tells {
    text: String,
    /// The span between the root's tags.
    content: Range<usize>,
    pub class_axioms: Vec<Axiom>,
    pub assertions: Vec<Axiom>,
}

impl Tells {
    pub fn read(path: &str) -> Result<Tells> {
        let (bytes, mut text) = (std::fs::read(path)?, String::new());
        if bytes.starts_with(&[0x1f, 0x8b]) {
            flate2::read::MultiGzDecoder::new(&bytes[..]).read_to_string(&mut text)?;
        } else {
            text = String::from_utf8(bytes)?;
        }
        let (content, axioms) = translate(&text)?;
        let (assertions, class_axioms) = axioms.into_iter().partition(|axiom| axiom.owl.ends_with("Assertion>"));
        Ok(Tells { text, content, class_axioms, assertions })
    }

    /// The tells without these, which are in the order of the document.
    pub fn without(&self, axioms: &[&Axiom]) -> String {
        let starts = [self.content.start].into_iter().chain(axioms.iter().map(|axiom| axiom.span.end));
        let ends = axioms.iter().map(|axiom| axiom.span.start).chain([self.content.end]);
        starts.zip(ends).map(|(start, end)| &self.text[start..end]).collect()
    }
}

/// The span of the root's content, and the axioms that can be translated and are told only once.
fn translate(text: &str) -> Result<(Range<usize>, Vec<Axiom>)> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    // Each open element, with its start, its name attribute as written, and its operands so far.
    let mut open: Vec<(usize, String, Option<Vec<String>>)> = Vec::new();
    let (mut first, mut axioms) = (0, Vec::new());
    loop {
        let before = reader.buffer_position() as usize;
        match reader.read_event()? {
            Event::Start(tag) => {
                if open.is_empty() {
                    first = reader.buffer_position() as usize;
                }
                let name = tag.try_get_attribute("name")?.map(|name| name.value.replace('"', "&quot;"));
                open.push((before, name.unwrap_or_default(), Some(Vec::new())));
            }
            Event::End(tag) => {
                let (start, name, operands) = open.pop().ok_or("an end tag too many")?;
                let owl = operands.and_then(|operands| element(&tag, &name, operands));
                match &mut open[..] {
                    [] => return Ok((first..before, told_once(axioms))),
                    [_] => axioms.extend(owl.map(|owl| Axiom { owl, span: start..reader.buffer_position() as usize })),
                    [.., (_, _, siblings)] => {
                        *siblings = siblings.take().zip(owl).map(|(all, owl)| [all, vec![owl]].concat())
                    }
                }
            }
            Event::Eof => return Err("it is no DIG tells document".into()),
            _ => {}
        }
    }
}

fn told_once(mut axioms: Vec<Axiom>) -> Vec<Axiom> {
    let mut counts = HashMap::<String, usize>::new();
    axioms.iter().for_each(|axiom| *counts.entry(axiom.owl.clone()).or_default() += 1);
    axioms.retain(|axiom| counts[&axiom.owl] == 1);
    axioms
}

fn element(dig: &str, name: &str, mut operands: Vec<String>) -> Option<String> {
    let owl = match dig {
        "catom" => return Some(format!(r#"<owl:Class IRI="{name}"/>"#)),
        "ratom" => return Some(format!(r#"<owl:ObjectProperty IRI="{name}"/>"#)),
        "individual" => return Some(format!(r#"<owl:NamedIndividual IRI="{name}"/>"#)),
        "impliesc" => "SubClassOf",
        "equalc" => "EquivalentClasses",
        "and" if operands.len() > 1 => "ObjectIntersectionOf",
        "or" if operands.len() > 1 => "ObjectUnionOf",
        "not" => "ObjectComplementOf",
        "some" => "ObjectSomeValuesFrom",
        "all" => "ObjectAllValuesFrom",
        "instanceof" => "ClassAssertion",
        "related" => "ObjectPropertyAssertion",
        _ => return None,
    };
    // DIG has the individual first.
    if owl.ends_with("Assertion") && operands.len() > 1 {
        operands.swap(0, 1);
    }
    Some(format!("<owl:{owl}>{}</owl:{owl}>", operands.concat()))
}
