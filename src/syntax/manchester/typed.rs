//! Reads one expression or axiom as a person types it, in the one-line form that the writer gives.

use std::sync::Arc;

use super::glossary::Glossary;
use super::names::{Parser, Vocabulary};
use super::sections::{Subject, sections_of};
use super::words::{CHARACTERISTICS, Kind, RESTRICTORS, SETS};
use crate::ontology::{Axiom, Characteristic, ConceptId, DataRole, Individual, Literal, Ontology, Role, Terms};
use crate::syntax::document::Document;
use crate::syntax::error::SyntaxError;
use crate::syntax::limits::Limits;
use crate::syntax::scanner::Scanned;

/// A property of either kind.
pub enum Property {
    Object(Role),
    Data(DataRole),
}

/// What a property may lead to.
pub enum Object {
    Individual(Individual),
    Literal(Literal),
}

/// A class expression, in a new layer over `base`, which holds the glossary's names.
pub fn read_expression(
    text: &str,
    base: &Arc<Terms>,
    glossary: &Glossary,
    limits: &Limits,
) -> Result<(Arc<Terms>, ConceptId), SyntaxError> {
    let (concept, read) = read(text, base, glossary, limits, |parser| parser.concept())?;
    Ok((read.terms, concept))
}

/// An axiom such as `Cow SubClassOf Animal`, in a new layer over `base`. A list after the keyword gives several.
pub fn read_axioms(
    text: &str,
    base: &Arc<Terms>,
    glossary: &Glossary,
    limits: &Limits,
) -> Result<Ontology, SyntaxError> {
    read(text, base, glossary, limits, |parser| parser.axiom()).map(|read| read.1)
}

/// An individual.
pub fn read_individual(
    text: &str,
    base: &Arc<Terms>,
    glossary: &Glossary,
    limits: &Limits,
) -> Result<(Arc<Terms>, Individual), SyntaxError> {
    read(text, base, glossary, limits, |parser| parser.individual()).map(|(individual, read)| (read.terms, individual))
}

/// An object property, its inverse, or a data property.
pub fn read_property(
    text: &str,
    base: &Arc<Terms>,
    glossary: &Glossary,
    limits: &Limits,
) -> Result<(Arc<Terms>, Property), SyntaxError> {
    let property = |parser: &mut Parser| match parser.at_kind(Kind::DataRole) {
        true => parser.data_role().map(Property::Data),
        false => parser.role().map(Property::Object),
    };
    read(text, base, glossary, limits, property).map(|(property, read)| (read.terms, property))
}

/// An individual or a literal.
pub fn read_object(
    text: &str,
    base: &Arc<Terms>,
    glossary: &Glossary,
    limits: &Limits,
) -> Result<(Arc<Terms>, Object), SyntaxError> {
    let object = |parser: &mut Parser| match parser.at_literal() {
        true => parser.literal().map(Object::Literal),
        false => parser.individual().map(Object::Individual),
    };
    read(text, base, glossary, limits, object).map(|(object, read)| (read.terms, object))
}

fn read<T>(
    text: &str,
    base: &Arc<Terms>,
    glossary: &Glossary,
    limits: &Limits,
    whole: impl FnOnce(&mut Parser) -> Scanned<T>,
) -> Result<(T, Ontology), SyntaxError> {
    let mut document = Document::over(base.clone(), Vec::new());
    let mut parser = Parser::new(text, Vocabulary::Typed(glossary), &mut document, limits);
    let result = whole(&mut parser).and_then(|result| match parser.scanner.peek() {
        None => Ok(result),
        Some(_) => Err(parser.scanner.expected("`and`, `or` or the end")),
    });
    Ok((result.map_err(|mistake| mistake.located(text))?, document.finish().0))
}

impl<'a> Parser<'a> {
    fn axiom(&mut self) -> Scanned<()> {
        let keyword = self.peek_keyword().unwrap_or("");
        if SETS.contains(&keyword) {
            return self.set(keyword);
        }
        let axiom = if let Some(&(characteristic, _)) = CHARACTERISTICS.iter().find(|known| known.1 == keyword) {
            self.take_keyword(keyword);
            if characteristic == Characteristic::Functional && self.at_kind(Kind::DataRole) {
                Axiom::FunctionalDataRole(self.data_role()?)
            } else {
                Axiom::RoleIs(characteristic, self.role()?)
            }
        } else if self.eat_denial() {
            let subject = self.individual()?;
            let fact = self.fact(subject, true)?;
            self.scanner.expect(b')')?;
            fact
        } else if self.after_name().0 == "o" {
            let chain = self.chain()?;
            if self.peek_keyword() != Some("SubPropertyOf") {
                return Err(self.scanner.expected("`o` or `SubPropertyOf`"));
            }
            self.take_keyword("SubPropertyOf");
            Axiom::SubChainOf(chain, self.role()?)
        } else {
            let kind = self.subject_kind();
            match (self.subject(kind)?, self.peek_keyword()) {
                (subject, Some(keyword)) if keyword != "Annotations" => return self.section(subject, keyword),
                (Subject::Individual(one), None) if self.at_name() => self.fact(one, false)?,
                (subject, _) => return Err(self.scanner.expected(sections_of(subject))),
            }
        };
        self.document.push(axiom, 1);
        Ok(())
    }

    /// Takes the `not (` of `not (mary likes john)`, but not that of `not (A or B) SubClassOf C`.
    fn eat_denial(&mut self) -> bool {
        let start = self.scanner;
        let found = self.eat_word("not") && self.scanner.eat(b'(') && self.subject_kind() == Kind::Individual;
        if !found {
            self.scanner = start;
        }
        found
    }

    /// The word after the name or inverse that comes next, without a colon, and whether a name stands there.
    fn after_name(&mut self) -> (&'a str, bool) {
        let start = self.scanner;
        let is_taken = if self.peek_word() == "inverse" { self.role().is_ok() } else { self.token("").is_ok() };
        let word = self.peek_keyword().unwrap_or(self.peek_word());
        let after = if is_taken { (word, self.at_name()) } else { ("", false) };
        self.scanner = start;
        after
    }

    /// The kind of the subject, from the word that follows it and from what the ontology uses the name for.
    fn subject_kind(&mut self) -> Kind {
        let (word, is_name) = self.after_name();
        let kinds: &[Kind] = match word {
            "Type" | "Types" | "Facts" | "SameAs" | "DifferentFrom" => return Kind::Individual,
            "SubPropertyOf" | "SuperPropertyOf" | "SubPropertyChain" | "InverseOf" | "Domain" | "Range"
            | "Characteristics" => &[Kind::Role, Kind::DataRole],
            "EquivalentTo" | "DisjointWith" if self.peek_word() == "inverse" => return Kind::Role,
            "EquivalentTo" | "DisjointWith" => &[Kind::Class, Kind::Role, Kind::DataRole, Kind::Datatype],
            word if is_name && !RESTRICTORS.contains(&word) && self.peek_word() != "not" => {
                let is_individual = self.at_kind(Kind::Individual) || self.peek_word().starts_with("_:");
                return if is_individual { Kind::Individual } else { Kind::Class };
            }
            _ => return Kind::Class,
        };
        kinds.iter().copied().find(|&kind| self.at_kind(kind)).unwrap_or(kinds[0])
    }
}
