//! The simple types of an XML Schema, which are how DAML+OIL defines datatypes.
//!
//! A type that OWL 2 cannot express, such as a list, is declared but gets no definition. An axiom that uses it is then
//! reported as having an unknown datatype, and one that nothing uses does no harm.

use hashbrown::HashMap;

use super::vocabulary::{datatype_today, is_xsd};
use crate::ontology::{Axiom, DataRange, Entity, Facet, Literal, Name, RangeId, Terms, deeper};
use crate::syntax::document::Document;
use crate::syntax::error::{Lines, SyntaxError};
use crate::syntax::iri::{self, XSD};
use crate::syntax::limits::Limits;
use crate::syntax::xml::Reader;

/// Defines each named simple type in `text`, whose own IRI is `base`, as the datatype `base#name`.
pub fn read(text: &str, base: &str, document: &mut Document, limits: &Limits) -> Result<(), SyntaxError> {
    let mut xml = Reader::new(text, limits);
    xml.root()?;
    let base = iri::without_fragment(base);
    let mut schema = Schema { xml, terms: &mut document.terms, base, types: Vec::new(), named: HashMap::new() };
    let (mut lines, mut declared) = (Lines::new(text), Vec::new());
    while let Some(element) = schema.xml.child()? {
        let Some(name) = schema.xml.attribute("name").filter(|_| element.name == "simpleType") else {
            schema.xml.skip()?;
            continue;
        };
        let name = schema.terms.name(&format!("{base}#{name}"));
        let number = schema.simple_type()?;
        schema.named.insert(name, number);
        declared.push((name, number, lines.line_at(element.offset)));
    }
    schema.xml.finish()?;

    let ranges: Vec<_> = declared.iter().map(|&(_, number, _)| schema.resolve(number, limits.max_depth)).collect();
    for ((name, _, line), resolved) in declared.into_iter().zip(ranges) {
        document.push(Axiom::Declaration(Entity::Datatype(name)), line);
        resolved.into_iter().for_each(|(range, _)| document.push(Axiom::DatatypeDefinition(name, range), line));
    }
    Ok(())
}

/// The literals that `text` is in those of the built-in `datatypes` that it looks fit for. If it fits none it is read
/// in the first, so that the fault is reported.
pub fn readings(terms: &mut Terms, text: &str, datatypes: &[Name]) -> Vec<Literal> {
    let mut fitting: Vec<_> = datatypes.iter().copied().filter(|&one| fits(text.trim(), &terms[one])).collect();
    if fitting.is_empty() {
        fitting.extend(datatypes.first());
    }
    fitting.into_iter().map(|one| terms.literal(if one == Name::STRING { text } else { text.trim() }, one)).collect()
}

fn fits(text: &str, datatype: &str) -> bool {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    let is_whole = |digits: &str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    match datatype.strip_prefix(XSD).unwrap_or_default() {
        "decimal" => is_whole(&digits.replacen('.', "", 1)),
        "float" | "double" => text.parse::<f64>().is_ok(),
        "boolean" => matches!(text, "true" | "false" | "1" | "0"),
        "date" | "dateTime" => digits.starts_with(|first: char| first.is_ascii_digit()) && digits.contains('-'),
        local => !is_integer(local) || is_whole(digits),
    }
}

fn is_integer(local: &str) -> bool {
    matches!(local, "integer" | "long" | "int" | "short" | "byte")
        || local.ends_with("Integer")
        || local.starts_with("unsigned")
}

/// A type, whose operands are numbers in [`Schema::types`].
#[derive(Default)]
enum Type {
    Named(Name),
    /// A base, and the name and value of each facet.
    Restriction(usize, Vec<(String, String)>),
    Union(Vec<usize>),
    Resolved(Resolved),
    /// One that OWL 2 cannot express, or that is being resolved.
    #[default]
    Unusable,
}

/// The values of a type, and the built-in datatypes that they come from.
type Resolved = (RangeId, Vec<Name>);

struct Schema<'a, 't> {
    xml: Reader<'a>,
    terms: &'t mut Terms,
    base: &'t str,
    types: Vec<Type>,
    named: HashMap<Name, usize>,
}

impl Schema<'_, '_> {
    fn add(&mut self, new: Type) -> usize {
        self.types.push(new);
        self.types.len() - 1
    }

    /// Reads the content of a `simpleType`.
    fn simple_type(&mut self) -> Result<usize, SyntaxError> {
        let mut found = Type::Unusable;
        while let Some(element) = self.xml.child()? {
            let references = self.xml.keep_attribute(if element.name == "union" { "memberTypes" } else { "base" });
            let references = references.unwrap_or_default();
            let mut operands: Vec<_> = references.split_ascii_whitespace().map(|name| self.reference(name)).collect();
            if !matches!(element.name, "restriction" | "union") {
                self.xml.skip()?;
                continue;
            }
            let mut facets = Vec::new();
            while let Some(child) = self.xml.child()? {
                if child.name == "simpleType" {
                    operands.push(deeper(|| self.simple_type())?);
                } else {
                    facets.extend(self.xml.attribute("value").map(|value| (child.name.to_owned(), value.to_owned())));
                    self.xml.skip()?;
                }
            }
            found = match (element.name, &operands[..]) {
                ("restriction", &[base]) => Type::Restriction(base, facets),
                ("union", [_, ..]) => Type::Union(operands),
                _ => Type::Unusable,
            };
        }
        Ok(self.add(found))
    }

    fn reference(&mut self, qualified: &str) -> usize {
        let (prefix, local) = qualified.split_once(':').unwrap_or(("", qualified));
        let iri = match self.xml.namespace(prefix).is_some_and(is_xsd) {
            true => format!("{XSD}{}", datatype_today(local)),
            false => format!("{}#{local}", self.base),
        };
        let name = self.terms.name(&iri);
        self.add(Type::Named(name))
    }

    fn resolve(&mut self, number: usize, depth_left: usize) -> Option<Resolved> {
        let operand = |schema: &mut Self, number| deeper(|| schema.resolve(number, depth_left.checked_sub(1)?));
        let resolved = match std::mem::take(&mut self.types[number]) {
            Type::Unusable => return None,
            Type::Resolved(known) => known,
            Type::Named(name) if self.terms[name].starts_with(XSD) => {
                (self.terms.range(DataRange::Datatype(name)), vec![name])
            }
            Type::Named(name) => operand(self, *self.named.get(&name)?)?,
            Type::Restriction(base, facets) => operand(self, base).and_then(|base| self.restrict(base, &facets))?,
            Type::Union(members) => {
                let members: Vec<_> = members.into_iter().map(|member| operand(self, member)).collect::<Option<_>>()?;
                let mut bases: Vec<_> = members.iter().flat_map(|member| &member.1).copied().collect();
                bases.sort_unstable();
                bases.dedup();
                (self.terms.range(DataRange::Or(members.iter().map(|member| member.0).collect())), bases)
            }
        };
        self.types[number] = Type::Resolved(resolved.clone());
        Some(resolved)
    }

    fn restrict(&mut self, (base, datatypes): Resolved, written: &[(String, String)]) -> Option<Resolved> {
        let terms = &mut *self.terms;
        let (mut values, mut patterns, mut facets) = (Vec::new(), Vec::new(), Vec::new());
        for (name, value) in written {
            match name.as_str() {
                "enumeration" => values.extend(readings(terms, value, &datatypes)),
                "pattern" => patterns.push(value.as_str()),
                "whiteSpace" => {}
                _ => {
                    let facet = Facet::from_iri(&format!("{XSD}{name}"))?;
                    let is_length = matches!(facet, Facet::Length | Facet::MinLength | Facet::MaxLength);
                    let is_whole = is_length || is_integer(&terms[datatypes[0]][XSD.len()..]);
                    facets.push((
                        facet,
                        terms.literal(value.trim(), if is_whole { Name::INTEGER } else { datatypes[0] }),
                    ));
                }
            }
        }
        // The patterns of one restriction are alternatives.
        facets
            .extend((!patterns.is_empty()).then(|| (Facet::Pattern, terms.literal(&patterns.join("|"), Name::STRING))));

        let mut operands = Vec::new();
        if !facets.is_empty() {
            let [datatype] = datatypes[..] else { return None };
            operands.push(terms.range(DataRange::Restriction(datatype, facets.into())));
        }
        operands.extend((!values.is_empty()).then(|| terms.range(DataRange::OneOf(values.into()))));
        if operands.is_empty() || !matches!(terms[base], DataRange::Datatype(_)) {
            operands.push(base);
        }
        Some((if let [only] = operands[..] { only } else { terms.range(DataRange::And(operands.into())) }, datatypes))
    }
}
