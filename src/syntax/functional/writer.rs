//! Writes axioms in functional syntax, each on one line.

use super::keywords;
use crate::ontology::{Axiom, Concept, ConceptId, DataRange, Literal, Name, Part, RangeId, Terms, deeper, grown};
use crate::syntax::prefixes::{Abbreviations, write_bracketed, write_literal};

/// A writer for the axioms of one store of terms.
pub struct Writer<'a> {
    terms: &'a Terms,
    abbreviations: Abbreviations<'a>,
}

impl<'a> Writer<'a> {
    /// `prefixes` are used beside the standard ones.
    pub fn new(terms: &'a Terms, prefixes: &'a [(String, String)]) -> Writer<'a> {
        Writer { terms, abbreviations: Abbreviations::new(prefixes) }
    }

    /// A whole ontology document.
    pub fn document<'x>(&self, axioms: impl IntoIterator<Item = &'x Axiom>) -> String {
        let mut out = String::new();
        for (prefix, iri) in self.abbreviations.pairs() {
            out.extend(["Prefix(", prefix, ":="]);
            write_bracketed(&mut out, iri);
            out.push_str(")\n");
        }
        out.push_str("Ontology(\n");
        for axiom in axioms {
            self.axiom(&mut out, axiom);
            out.push('\n');
        }
        out + ")\n"
    }

    pub fn line(&self, axiom: &Axiom) -> String {
        let mut out = String::new();
        self.axiom(&mut out, axiom);
        out
    }

    pub fn axiom(&self, out: &mut String, axiom: &Axiom) {
        let (keyword, operands) = keywords::of_axiom(axiom);
        match axiom {
            Axiom::Declaration(entity) => {
                out.push_str("Declaration(");
                self.term(out, keywords::of_entity(*entity), &[Part::Class(entity.name())]);
                out.push(')');
            }
            Axiom::SubChainOf(chain, sup) => {
                out.extend([keyword, "("]);
                self.term(out, "ObjectPropertyChain", &operands[..chain.len()]);
                out.push(' ');
                self.part(out, Part::Role(*sup));
                out.push(')');
            }
            Axiom::HasKey(class, key) => {
                let (roles, data_roles) = operands[1..].split_at(key.0.len());
                out.extend([keyword, "("]);
                self.concept(out, *class);
                self.term(out, " ", roles);
                self.term(out, " ", data_roles);
                out.push(')');
            }
            _ => self.term(out, keyword, &operands),
        }
    }

    fn term(&self, out: &mut String, keyword: &str, operands: &[Part]) {
        out.extend([keyword, "("]);
        self.operands(out, operands);
    }

    fn operands(&self, out: &mut String, operands: &[Part]) {
        for (position, &operand) in operands.iter().enumerate() {
            if position > 0 {
                out.push(' ');
            }
            let before = out.len();
            self.part(out, operand);
            // Shared expressions and long names can make the text far larger than its terms.
            grown(before, out.len());
        }
        out.push(')');
    }

    fn part(&self, out: &mut String, part: Part) {
        match part {
            Part::Concept(id) => deeper(|| self.concept(out, id)),
            Part::Range(id) => deeper(|| self.range(out, id)),
            Part::Role(role) if role.is_inverse() => self.term(out, "ObjectInverseOf", &[Part::Role(role.inverse())]),
            Part::Role(role) => self.name(out, role.name()),
            Part::DataRole(role) => self.name(out, role.0),
            Part::Individual(one) if one.is_anonymous() => out.push_str(&self.terms[one.name()]),
            Part::Individual(one) => self.name(out, one.name()),
            Part::Class(name) | Part::Datatype(name) => self.name(out, name),
            Part::Literal(literal) => self.literal(out, literal),
        }
    }

    fn concept(&self, out: &mut String, id: ConceptId) {
        match &self.terms[id] {
            Concept::Class(name) => self.name(out, *name),
            Concept::And(set) if set.is_empty() => self.name(out, Name::THING),
            // DIG allows one operand, and the grammar of OWL does not.
            Concept::And(set) | Concept::Or(set) if set.len() == 1 => self.part(out, Part::Concept(set[0])),
            concept => match keywords::of_concept(concept) {
                (_, _, operands) if operands.is_empty() => self.name(out, Name::NOTHING),
                (keyword, None, operands) => self.term(out, keyword, &operands),
                (keyword, Some(count), operands) => {
                    out.extend([keyword, "(", &count.to_string(), " "]);
                    self.operands(out, &operands);
                }
            },
        }
    }

    fn range(&self, out: &mut String, id: RangeId) {
        match &self.terms[id] {
            DataRange::Datatype(name) => self.name(out, *name),
            DataRange::And(set) if set.is_empty() => self.name(out, Name::LITERAL),
            DataRange::And(set) | DataRange::Or(set) if set.len() == 1 => self.part(out, Part::Range(set[0])),
            DataRange::Restriction(name, facets) if facets.is_empty() => self.name(out, *name),
            DataRange::Restriction(name, facets) => {
                out.push_str("DatatypeRestriction(");
                self.name(out, *name);
                for &(facet, value) in facets {
                    out.push(' ');
                    self.abbreviations.write(out, facet.iri());
                    out.push(' ');
                    self.literal(out, value);
                }
                out.push(')');
            }
            range => match keywords::of_range(range) {
                (_, operands) if operands.is_empty() => out.push_str("DataComplementOf(rdfs:Literal)"),
                (keyword, operands) => self.term(out, keyword, &operands),
            },
        }
    }

    fn literal(&self, out: &mut String, literal: Literal) {
        write_literal(out, self.terms, literal, |out, datatype| self.name(out, datatype));
    }

    fn name(&self, out: &mut String, name: Name) {
        self.abbreviations.write(out, &self.terms[name]);
    }
}
