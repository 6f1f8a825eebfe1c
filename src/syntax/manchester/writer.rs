//! Writes expressions and axioms for people, each on one line, as Protégé shows them.

use super::words::{CHARACTERISTICS, FACETS, Kind, bare_literal, is_plain_name, is_word};
use crate::ontology::{Axiom, Concept, ConceptId, DataRange, Literal, Name, Part, RangeId, Role, Terms, deeper, walk};
use crate::syntax::iri::XSD;
use crate::syntax::naming::Naming;
use crate::syntax::prefixes::{STANDARD, write_bracketed, write_literal, write_quoted};

/// Shared operands can make an expression exponentially longer than its source. Past this length it is cut.
const MAX_LENGTH: usize = 1 << 20;

/// A writer for the expressions of one store of terms.
pub struct Writer<'a> {
    naming: Naming<'a>,
    terms: &'a Terms,
    /// Whether a number may stand without its datatype.
    has_bare_numbers: bool,
}

impl<'a> Writer<'a> {
    pub fn new(naming: Naming<'a>) -> Writer<'a> {
        Writer { terms: naming.terms(), naming, has_bare_numbers: true }
    }

    /// Writes every number with its datatype if these axioms have floating-point numbers. Nobody sees otherwise why
    /// `2.0`, a decimal, is no `xsd:double`.
    pub fn clarifying<'x>(mut self, axioms: impl IntoIterator<Item = &'x Axiom>) -> Writer<'a> {
        let mut roots = Vec::new();
        axioms.into_iter().for_each(|axiom| axiom.parts(|part| roots.push(part)));
        walk(self.terms, roots, |part| {
            if let Part::Datatype(datatype) | Part::Literal(Literal { datatype, .. }) = part {
                self.has_bare_numbers &= !matches!(self.terms[datatype].strip_prefix(XSD), Some("double" | "float"));
            }
        });
        self
    }

    /// An expression, a name or a literal.
    pub fn part(&self, part: Part) -> String {
        let mut out = String::new();
        self.write(&mut out, part);
        out
    }

    pub fn axiom(&self, axiom: &Axiom) -> String {
        let mut parts = Vec::new();
        axiom.parts(|part| parts.push(part));
        let set = |infix, prefix| if parts.len() == 2 { (infix, true) } else { (prefix, false) };
        let (keyword, is_infix) = match *axiom {
            Axiom::Declaration(entity) => {
                return format!("{}: {}", Kind::of(entity).frame(), self.part(Part::Class(entity.name())));
            }
            Axiom::SubClassOf(..) => ("SubClassOf", true),
            Axiom::EquivalentClasses(_) => set("EquivalentTo", "EquivalentClasses"),
            Axiom::DisjointClasses(_) => set("DisjointWith", "DisjointClasses"),
            Axiom::DisjointUnion(..) => ("DisjointUnionOf", true),
            Axiom::SubRoleOf(..) | Axiom::SubDataRoleOf(..) => ("SubPropertyOf", true),
            Axiom::SubChainOf(ref chain, sup) => {
                let chain = self.joined(&parts[..chain.len()], " o ");
                return format!("{chain} SubPropertyOf {}", self.part(Part::Role(sup)));
            }
            Axiom::EquivalentRoles(_) | Axiom::EquivalentDataRoles(_) => set("EquivalentTo", "EquivalentProperties"),
            Axiom::DisjointRoles(_) | Axiom::DisjointDataRoles(_) => set("DisjointWith", "DisjointProperties"),
            Axiom::InverseRoles(..) => ("InverseOf", true),
            Axiom::Domain(..) | Axiom::DataDomain(..) => ("Domain", true),
            Axiom::Range(..) | Axiom::DataRange(..) => ("Range", true),
            Axiom::RoleIs(characteristic, _) => (CHARACTERISTICS[characteristic as usize].1, false),
            Axiom::FunctionalDataRole(_) => ("Functional", false),
            Axiom::DatatypeDefinition(..) => ("EquivalentTo", true),
            Axiom::HasKey(..) => ("HasKey", true),
            Axiom::SameIndividuals(_) => set("SameAs", "SameIndividual"),
            Axiom::DifferentIndividuals(_) => set("DifferentFrom", "DifferentIndividuals"),
            Axiom::InstanceOf(..) => ("Type", true),
            Axiom::Related(..) | Axiom::Value(..) => return self.joined(&parts, " "),
            Axiom::NotRelated(..) | Axiom::NotValue(..) => return format!("not ({})", self.joined(&parts, " ")),
        };
        // A definition reads best with the defined name first.
        if matches!(axiom, Axiom::EquivalentClasses(_) | Axiom::DisjointClasses(_)) {
            parts.sort_by_key(|&part| self.is_complex(part));
        }
        if is_infix {
            format!("{} {keyword} {}", self.part(parts[0]), self.joined(&parts[1..], ", "))
        } else {
            format!("{keyword}: {}", self.joined(&parts, ", "))
        }
    }

    fn joined(&self, parts: &[Part], separator: &str) -> String {
        let mut out = String::new();
        self.list(&mut out, parts, separator, Self::write);
        out
    }

    fn list(&self, out: &mut String, parts: &[Part], separator: &str, write: fn(&Self, &mut String, Part)) {
        for (position, &part) in parts.iter().enumerate() {
            if position > 0 {
                out.push_str(separator);
            }
            write(self, out, part);
            if out.len() > MAX_LENGTH {
                out.push('…');
                break;
            }
        }
    }

    fn write(&self, out: &mut String, part: Part) {
        match part {
            Part::Concept(id) => deeper(|| self.concept(out, id)),
            Part::Range(id) => deeper(|| self.range(out, id)),
            Part::Role(role) => self.role(out, role),
            Part::DataRole(role) => self.name(out, role.0),
            Part::Individual(one) if one.is_anonymous() => out.push_str(&self.terms[one.name()]),
            Part::Individual(one) => self.name(out, one.name()),
            Part::Class(name) | Part::Datatype(name) => self.name(out, name),
            Part::Literal(literal) => self.literal(out, literal),
        }
    }

    fn is_complex(&self, part: Part) -> bool {
        match part {
            Part::Concept(id) => !matches!(self.terms[id], Concept::Class(_) | Concept::OneOf(_)),
            Part::Range(id) => matches!(self.terms[id], DataRange::And(_) | DataRange::Or(_) | DataRange::Not(_)),
            _ => false,
        }
    }

    /// Writes an operand, in brackets unless it is atomic.
    fn operand(&self, out: &mut String, part: Part) {
        if self.is_complex(part) {
            out.push('(');
            self.write(out, part);
            out.push(')');
        } else {
            self.write(out, part);
        }
    }

    fn junction(&self, out: &mut String, mut parts: Vec<Part>, separator: &str, empty: &str) {
        parts.sort_by_key(|&part| self.is_complex(part));
        out.push_str(if parts.is_empty() { empty } else { "" });
        self.list(out, &parts, separator, Self::operand);
    }

    fn enumeration(&self, out: &mut String, parts: &[Part]) {
        out.push('{');
        self.list(out, parts, ", ", Self::write);
        out.push('}');
    }

    fn concept(&self, out: &mut String, id: ConceptId) {
        let concept = &self.terms[id];
        let mut parts = Vec::new();
        concept.parts(|part| parts.push(part));
        let (keyword, count) = match *concept {
            Concept::Class(name) => return self.name(out, name),
            Concept::Not(_) => {
                out.push_str("not ");
                return self.operand(out, parts[0]);
            }
            Concept::And(_) => return self.junction(out, parts, " and ", "owl:Thing"),
            Concept::Or(_) => return self.junction(out, parts, " or ", "owl:Nothing"),
            Concept::OneOf(_) => return self.enumeration(out, &parts),
            Concept::Some(..) | Concept::DataSome(..) => (" some", None),
            Concept::All(..) | Concept::DataAll(..) => (" only", None),
            Concept::HasValue(..) | Concept::DataHasValue(..) => (" value", None),
            Concept::HasSelf(_) => (" Self", None),
            Concept::AtLeast(count, ..) | Concept::DataAtLeast(count, ..) => (" min", Some(count)),
            Concept::AtMost(count, ..) | Concept::DataAtMost(count, ..) => (" max", Some(count)),
            Concept::Exactly(count, ..) | Concept::DataExactly(count, ..) => (" exactly", Some(count)),
        };
        self.write(out, parts[0]);
        out.push_str(keyword);
        if let Some(count) = count {
            out.extend([" ", &count.to_string()]);
        }
        match parts.get(1) {
            Some(&(Part::Concept(ConceptId::TOP) | Part::Range(RangeId::LITERAL))) if count.is_some() => {}
            Some(&filler) => {
                out.push(' ');
                self.operand(out, filler);
            }
            None => {}
        }
    }

    fn range(&self, out: &mut String, id: RangeId) {
        let range = &self.terms[id];
        let mut parts = Vec::new();
        range.parts(|part| parts.push(part));
        match range {
            DataRange::Datatype(name) => self.name(out, *name),
            DataRange::Restriction(name, facets) => {
                self.name(out, *name);
                out.push('[');
                for (position, &(facet, value)) in facets.iter().enumerate() {
                    out.extend([if position > 0 { ", " } else { "" }, FACETS[facet as usize].1, " "]);
                    self.literal(out, value);
                }
                out.push(']');
            }
            DataRange::OneOf(_) => self.enumeration(out, &parts),
            DataRange::Not(_) => {
                out.push_str("not ");
                self.operand(out, parts[0]);
            }
            DataRange::And(_) => self.junction(out, parts, " and ", "rdfs:Literal"),
            DataRange::Or(_) => self.junction(out, parts, " or ", "not rdfs:Literal"),
        }
    }

    fn role(&self, out: &mut String, role: Role) {
        if role.is_inverse() {
            out.push_str("inverse ");
        }
        self.name(out, role.name());
    }

    fn literal(&self, out: &mut String, literal: Literal) {
        let text = &self.terms[literal.text];
        let datatype = self.terms[literal.datatype].strip_prefix(XSD);
        let may_be_bare = |datatype| datatype == "boolean" || self.has_bare_numbers && datatype != "double";
        if datatype.is_some_and(|datatype| may_be_bare(datatype) && bare_literal(text) == Some((text, datatype))) {
            return out.push_str(text);
        }
        let start = out.len();
        write_literal(out, self.terms, literal, |out, datatype| self.name(out, datatype));
        // People get one axiom to a line, and a terminal no commands from a file.
        if self.naming.is_for_people() && out[start..].contains(char::is_control) {
            for letter in out.split_off(start).chars() {
                if letter.is_control() { out.extend(letter.escape_default()) } else { out.push(letter) }
            }
        }
    }

    fn name(&self, out: &mut String, name: Name) {
        let iri = &self.terms[name];
        let standard = STANDARD.iter().find_map(|&(prefix, namespace)| Some((prefix, iri.strip_prefix(namespace)?)));
        match standard.filter(|split| is_word(split.1)) {
            Some((prefix, local)) => out.extend([prefix, ":", local]),
            None if iri.contains(':') && !self.naming.is_short(name) => write_bracketed(out, iri),
            None => match if self.naming.is_short(name) { self.naming.text(name) } else { iri } {
                text if is_plain_name(text) => out.push_str(text),
                text => write_quoted(out, &text.replace(char::is_control, " "), '\''),
            },
        }
    }
}
