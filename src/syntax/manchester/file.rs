//! Reads a document in two passes.
//!
//! What `p min 1` means depends on the kind of `p`, which may be declared further down or in an import. So the first
//! pass takes only the header and the declarations, and the second runs once those of every file are in. If that
//! meets an undeclared property with a literal or a datatype, it runs again with the property as a data property.

use rustc_hash::FxHashMap;

use super::names::{Parser, Vocabulary};
use super::words::{Kind, Kinds, SECTIONS, SETS};
use crate::ontology::{Axiom, Entity, Name};
use crate::syntax::document::Document;
use crate::syntax::error::SyntaxError;
use crate::syntax::limits::Limits;
use crate::syntax::prefixes::Prefixes;
use crate::syntax::scanner::{Scanned, one_line};

/// Each round takes a kind one step along a line of equivalent or disjoint properties. Any rest is reported as a name
/// of two kinds.
const MOST_ROUNDS: usize = 8;

/// A document that has had its first pass.
pub struct Outlined {
    text: String,
    prefixes: Prefixes,
}

/// The first pass: adds the header and the declarations to the document.
pub fn outline(text: &str, document: &mut Document, limits: &Limits) -> Result<Outlined, SyntaxError> {
    let (mut prefixes, kinds) = (Prefixes::default(), FxHashMap::default());
    prefixes.declare("", "");
    let vocabulary = Vocabulary::File { prefixes: &mut prefixes, kinds: &kinds };
    Parser::new(text, vocabulary, document, limits).declarations().map_err(|mistake| mistake.located(text))?;
    Ok(Outlined { text: text.to_owned(), prefixes })
}

impl Outlined {
    /// The second pass: adds the axioms and labels to the document.
    pub fn read(mut self, document: &mut Document, limits: &Limits) -> Result<(), SyntaxError> {
        let declared = document.axioms().iter().filter_map(|axiom| match *axiom {
            Axiom::Declaration(entity) => Some(entity),
            _ => None,
        });
        let built_in = [Entity::DataRole(Name::TOP_DATA_ROLE), Entity::DataRole(Name::BOTTOM_DATA_ROLE)];
        let mut kinds: FxHashMap<Name, Kinds> = FxHashMap::default();
        for entity in declared.chain(document.context.iter().copied()).chain(built_in) {
            let known = kinds.entry(entity.name()).or_default();
            *known = known.with(Kind::of(entity));
        }
        let start = document.mark();
        for round in 0.. {
            let vocabulary = Vocabulary::File { prefixes: &mut self.prefixes, kinds: &kinds };
            let mut parser = Parser::new(&self.text, vocabulary, document, limits);
            parser.frames().map_err(|mistake| mistake.located(&self.text))?;
            if parser.undeclared_data.is_empty() || round == MOST_ROUNDS {
                break;
            }
            for name in parser.undeclared_data {
                let known = kinds.entry(name).or_default();
                *known = known.with_data_by_use();
            }
            document.rewind(start);
        }
        Ok(())
    }
}

impl<'a> Parser<'a> {
    fn declarations(&mut self) -> Scanned<()> {
        while let Some(keyword) = self.skip_to_keyword()? {
            self.take_keyword(keyword);
            let line = self.scanner.line;
            if Kind::of_frame(keyword).is_some() {
                self.skip_annotations()?;
            }
            match (keyword, Kind::of_frame(keyword)) {
                ("Prefix", _) => {
                    let (prefix, iri) = self.prefix()?;
                    self.declare_prefix(prefix, iri);
                }
                ("Ontology", _) => self.header()?,
                ("Import", _) => {
                    let iri = self.full_iri()?;
                    self.document.file().imports.push((iri, line));
                }
                (_, Some(kind)) if self.at_name() && !self.peek_word().starts_with("_:") => {
                    let token = self.token(kind.noun())?;
                    // Otherwise the frame is about an expression, which declares nothing.
                    if self.scanner.peek().is_none() || self.peek_keyword().is_some() {
                        let name = self.resolve(&token, kind)?;
                        self.document.push(Axiom::Declaration(kind.entity(name)), line);
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn prefix(&mut self) -> Scanned<(&'a str, &'a str)> {
        let word = self.scanner.word();
        let prefix =
            word.strip_suffix(':').ok_or_else(|| self.scanner.expected_for(word, "a prefix that ends in `:`"))?;
        Ok((prefix, self.scanner.bracketed()?))
    }

    fn declare_prefix(&mut self, prefix: &str, iri: &str) {
        if let Vocabulary::File { prefixes, .. } = &mut self.vocabulary {
            prefixes.declare(prefix, iri);
        }
        self.document.prefix(prefix, iri);
    }

    /// Reads the ontology's IRIs. Where no default prefix is declared, the first of them gives one.
    fn header(&mut self) -> Scanned<()> {
        let iri = self.at_name().then(|| self.full_iri()).transpose()?;
        self.document.file().version_iri = self.at_name().then(|| self.full_iri()).transpose()?;
        if let (Some(iri), Vocabulary::File { prefixes, .. }) = (&iri, &self.vocabulary)
            && prefixes.get("") == Some("")
        {
            self.declare_prefix("", &if iri.ends_with(['#', '/']) { iri.clone() } else { format!("{iri}#") });
        }
        self.document.file().iri = iri;
        Ok(())
    }

    fn full_iri(&mut self) -> Scanned<String> {
        let token = self.token("the IRI of an ontology")?;
        let name = self.resolve(&token, Kind::Individual)?;
        Ok(self.document.terms[name].to_owned())
    }

    /// Skips tokens up to the next keyword, which it gives, or to the end.
    fn skip_to_keyword(&mut self) -> Scanned<Option<&'a str>> {
        while let Some(first) = self.scanner.peek() {
            if let Some(keyword) = self.peek_keyword() {
                return Ok(Some(keyword));
            }
            // In a facet, `<` is a comparison.
            let is_comparison =
                || self.scanner.rest().get(1).is_none_or(|next| b"= \t\r\n\"+-.0123456789".contains(next));
            match first {
                b'"' | b'\'' => _ = self.scanner.quoted(first)?,
                b'<' if !is_comparison() => _ = self.scanner.bracketed()?,
                _ => self.scanner.offset += self.peek_word().len().max(1),
            }
        }
        Ok(None)
    }

    fn frames(&mut self) -> Scanned<()> {
        while self.scanner.peek().is_some() {
            let start = self.scanner;
            let keyword = self.peek_keyword().unwrap_or("");
            if SETS.contains(&keyword) {
                self.set(keyword)?;
                continue;
            }
            self.take_keyword(keyword);
            match (keyword, Kind::of_frame(keyword)) {
                (_, Some(kind)) => self.frame(kind)?,
                ("Prefix", _) => _ = self.prefix()?,
                ("Ontology", _) => self.header()?,
                ("Import", _) => _ = self.full_iri()?,
                ("Annotations", _) => self.annotations(None)?,
                ("Rule", _) => {
                    self.skip_annotations()?;
                    self.skip_to_keyword()?;
                    let text = one_line(&start.text[start.offset..self.scanner.offset]);
                    self.document.leave_out("SWRL rule", text, start.line);
                }
                _ => return Err(start.expected("`,`, a section such as `SubClassOf:`, or a frame such as `Class:`")),
            }
        }
        Ok(())
    }

    fn frame(&mut self, kind: Kind) -> Scanned<()> {
        self.skip_annotations()?;
        let subject = self.subject(kind)?;
        while let Some(keyword) = self.peek_keyword().filter(|keyword| SECTIONS.contains(keyword)) {
            self.section(subject, keyword)?;
        }
        Ok(())
    }
}
