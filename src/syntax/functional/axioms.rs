//! Reads axioms and annotations.

use super::expressions::{Head, Parser};
use super::keywords::CHARACTERISTICS;
use crate::ontology::{Axiom, Entity, Name};
use crate::syntax::iri::LABEL;
use crate::syntax::scanner::{Scanned, one_line};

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
        match (self.unsupported.take(), axiom) {
            (Some(kind), _) => {
                self.document.leave_out(kind, one_line(&self.scanner.text[start..self.scanner.offset]), line);
            }
            (None, Some(axiom)) => self.document.tell(axiom, line),
            (None, None) => {}
        }
        Ok(())
    }

    /// The axiom, or nothing for a statement without logical meaning.
    #[inline]
    fn axiom(&mut self, keyword: &'a str) -> Scanned<Option<Axiom>> {
        Ok(Some(match keyword {
            "SubClassOf" => Axiom::SubClassOf(self.concept()?, self.concept()?),
            "Declaration" => Axiom::Declaration(self.entity()?),
            "ClassAssertion" => {
                let class = self.concept()?;
                Axiom::InstanceOf(self.individual()?, class)
            }
            "ObjectPropertyAssertion" => {
                let role = self.role()?;
                Axiom::Related(self.individual()?, role, self.individual()?)
            }
            "NegativeObjectPropertyAssertion" => {
                let role = self.role()?;
                Axiom::NotRelated(self.individual()?, role, self.individual()?)
            }
            "DataPropertyAssertion" => {
                let role = self.data_role()?;
                Axiom::Value(self.individual()?, role, self.literal()?)
            }
            "NegativeDataPropertyAssertion" => {
                let role = self.data_role()?;
                Axiom::NotValue(self.individual()?, role, self.literal()?)
            }
            "EquivalentClasses" => Axiom::EquivalentClasses(self.list(Self::concept)?),
            "DisjointClasses" => Axiom::DisjointClasses(self.list(Self::concept)?),
            "DisjointUnion" => {
                let whole = self.name("a class")?;
                Axiom::DisjointUnion(self.document.terms.class(whole), self.list(Self::concept)?)
            }
            "SubObjectPropertyOf" => match self.head("an object property or a chain")? {
                Head::Keyword("ObjectPropertyChain") => {
                    Axiom::SubChainOf(self.nested(|parser| parser.list(Self::role))?, self.role()?)
                }
                head => Axiom::SubRoleOf(self.role_from(head)?, self.role()?),
            },
            "EquivalentObjectProperties" => Axiom::EquivalentRoles(self.list(Self::role)?),
            "DisjointObjectProperties" => Axiom::DisjointRoles(self.list(Self::role)?),
            "InverseObjectProperties" => Axiom::InverseRoles(self.role()?, self.role()?),
            "ObjectPropertyDomain" => Axiom::Domain(self.role()?, self.concept()?),
            "ObjectPropertyRange" => Axiom::Range(self.role()?, self.concept()?),
            "SubDataPropertyOf" => Axiom::SubDataRoleOf(self.data_role()?, self.data_role()?),
            "EquivalentDataProperties" => Axiom::EquivalentDataRoles(self.list(Self::data_role)?),
            "DisjointDataProperties" => Axiom::DisjointDataRoles(self.list(Self::data_role)?),
            "DataPropertyDomain" => Axiom::DataDomain(self.data_role()?, self.concept()?),
            "DataPropertyRange" => Axiom::DataRange(self.data_role()?, self.range()?),
            "FunctionalDataProperty" => Axiom::FunctionalDataRole(self.data_role()?),
            "DatatypeDefinition" => Axiom::DatatypeDefinition(self.name("a datatype")?, self.range()?),
            "HasKey" => {
                Axiom::HasKey(self.concept()?, Box::new((self.group(Self::role)?, self.group(Self::data_role)?)))
            }
            "SameIndividual" => Axiom::SameIndividuals(self.list(Self::individual)?),
            "DifferentIndividuals" => Axiom::DifferentIndividuals(self.list(Self::individual)?),
            "SubAnnotationPropertyOf" | "AnnotationPropertyDomain" | "AnnotationPropertyRange" | "Annotation" => {
                self.iri("an annotation property")?;
                return self.skip_annotation_value().map(|()| None);
            }
            "DLSafeRule" => return self.leave_out("SWRL rule"),
            "DescriptionGraphRule" | "DescriptionGraph" => return self.leave_out("description graph"),
            _ => match CHARACTERISTICS.iter().find(|known| known.1 == keyword) {
                Some(&(characteristic, _)) => Axiom::RoleIs(characteristic, self.role()?),
                None => return Err(self.unknown(keyword, "an axiom")),
            },
        }))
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
