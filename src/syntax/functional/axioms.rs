//! Reads axioms and annotations.

use super::expressions::{Head, Parser};
use crate::ontology::{Axiom, ConceptId, DataRole, Entity, Individual, Literal, Name, RangeId, Role};
use crate::syntax::iri::LABEL;
use crate::syntax::scanner::{Mistake, Scanned, one_line};
use crate::syntax::structural::{self, Operands, SubRole};

impl<'a> Parser<'a> {
    /// Reads the rest of an axiom whose keyword and bracket are taken. The document changes only if that succeeds.
    #[inline]
    pub fn statement(&mut self, keyword: &'a str, start: usize, line: u32) -> Scanned<()> {
        self.skip_annotations()?;
        if keyword == "AnnotationAssertion" {
            return self.annotation_assertion();
        }
        let axiom = self.axiom(keyword)?;
        self.scanner.expect(b')')?;
        if let Some(kind) = self.unsupported.take() {
            self.document.leave_out(kind, one_line(&self.scanner.text[start..self.scanner.offset]), line);
        }
        if let Some(axiom) = axiom {
            self.document.tell(axiom, line);
        }
        Ok(())
    }

    /// The axiom, or nothing for a statement without logical meaning.
    #[inline]
    fn axiom(&mut self, keyword: &'a str) -> Scanned<Option<Axiom>> {
        if let Some(axiom) = structural::axiom(keyword, self)? {
            return Ok(Some(axiom));
        }
        match keyword {
            "SubAnnotationPropertyOf" | "AnnotationPropertyDomain" | "AnnotationPropertyRange" | "Annotation" => {
                self.iri("an annotation property")?;
                self.skip_annotation_value().map(|()| None)
            }
            "DLSafeRule" => self.leave_out("SWRL rule"),
            "DescriptionGraphRule" | "DescriptionGraph" => self.leave_out("description graph"),
            _ => Err(self.unknown(keyword, "an axiom")),
        }
    }

    fn leave_out(&mut self, kind: &'static str) -> Scanned<Option<Axiom>> {
        self.unsupported = Some(kind);
        self.skip_operands().map(|()| None)
    }

    #[inline]
    fn entity(&mut self) -> Scanned<Entity> {
        let keyword = self.scanner.word();
        let make: fn(Name) -> Entity = match keyword {
            "Class" => Entity::Class,
            "NamedIndividual" => Entity::Individual,
            "ObjectProperty" => Entity::Role,
            "DataProperty" => Entity::DataRole,
            "Datatype" => Entity::Datatype,
            "AnnotationProperty" => Entity::AnnotationProperty,
            _ => return Err(self.scanner.expected_for(keyword, "a kind of entity, such as `Class`")),
        };
        self.scanner.expect(b'(')?;
        let entity = make(self.name("an IRI")?);
        self.scanner.expect(b')')?;
        Ok(entity)
    }

    /// Reads any number of items in brackets.
    fn group<T>(&mut self, item: fn(&mut Self) -> Scanned<T>) -> Scanned<Vec<T>> {
        self.scanner.expect(b'(')?;
        let mut items = Vec::new();
        while !self.scanner.eat(b')') {
            items.push(item(self)?);
        }
        Ok(items)
    }

    #[inline]
    fn skip_annotations(&mut self) -> Scanned<()> {
        while self.scanner.peek() == Some(b'A') {
            let mut ahead = self.scanner;
            if !(ahead.word() == "Annotation" && ahead.eat(b'(')) {
                break;
            }
            self.scanner = ahead;
            self.nested(|parser| {
                parser.skip_annotations()?;
                parser.iri("an annotation property")?;
                parser.skip_annotation_value()
            })?;
        }
        Ok(())
    }

    fn skip_annotation_value(&mut self) -> Scanned<()> {
        if self.scanner.peek() == Some(b'"') {
            self.written_literal()?;
        } else if self.node_id().is_none() {
            self.iri("an IRI or a literal")?;
        }
        Ok(())
    }

    fn annotation_assertion(&mut self) -> Scanned<()> {
        let is_label = self.iri("an annotation property")? == LABEL && !self.document.skip_labels;
        let mut subject = None;
        if self.node_id().is_none() {
            if is_label {
                subject = Some(self.name("an IRI")?);
            } else {
                self.iri("an IRI")?;
            }
        }
        match subject.filter(|_| self.scanner.peek() == Some(b'"')) {
            Some(subject) => {
                let label = self.written_literal()?;
                self.scanner.expect(b')')?;
                self.document.label(subject, &label.text, label.language);
                Ok(())
            }
            None => {
                self.skip_annotation_value()?;
                self.scanner.expect(b')')
            }
        }
    }

    /// Skips balanced text up to the closing bracket of the current term.
    fn skip_operands(&mut self) -> Scanned<()> {
        let mut open = 0usize;
        loop {
            match self.scanner.peek() {
                None => return Err(self.scanner.expected("`)`")),
                Some(b')') if open == 0 => return Ok(()),
                Some(b'"') => _ = self.scanner.quoted(b'"')?,
                Some(b'<') => _ = self.scanner.bracketed()?,
                Some(mark) if self.scanner.word().is_empty() => {
                    open = open + usize::from(mark == b'(') - usize::from(mark == b')');
                    self.scanner.offset += 1;
                }
                Some(_) => {}
            }
        }
    }
}

impl Operands for Parser<'_> {
    type Error = Box<Mistake>;

    #[inline]
    fn entity(&mut self) -> Scanned<Entity> {
        Parser::entity(self)
    }

    #[inline]
    fn concept(&mut self) -> Scanned<ConceptId> {
        Parser::concept(self)
    }

    #[inline]
    fn role(&mut self) -> Scanned<Role> {
        Parser::role(self)
    }

    #[inline]
    fn data_role(&mut self) -> Scanned<DataRole> {
        Parser::data_role(self)
    }

    #[inline]
    fn range(&mut self) -> Scanned<RangeId> {
        Parser::range(self)
    }

    #[inline]
    fn individual(&mut self) -> Scanned<Individual> {
        Parser::individual(self)
    }

    #[inline]
    fn literal(&mut self) -> Scanned<Literal> {
        Parser::literal(self)
    }

    fn class(&mut self) -> Scanned<ConceptId> {
        self.name("a class").map(|name| self.document.terms.class(name))
    }

    fn sub_role(&mut self) -> Scanned<SubRole> {
        match self.head("an object property or a chain")? {
            Head::Keyword("ObjectPropertyChain") => self.nested(|parser| parser.list(Self::role)).map(SubRole::Chain),
            head => self.role_from(head).map(SubRole::Single),
        }
    }

    fn datatype(&mut self) -> Scanned<Name> {
        self.name("a datatype")
    }

    fn key(&mut self) -> Scanned<(Vec<Role>, Vec<DataRole>)> {
        Ok((self.group(Self::role)?, self.group(Self::data_role)?))
    }

    fn rest<T>(&mut self, item: fn(&mut Self) -> Scanned<T>) -> Scanned<Box<[T]>> {
        self.list(item)
    }
}
