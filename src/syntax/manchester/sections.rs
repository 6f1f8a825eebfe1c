//! Reads what is said of a subject after a keyword such as `SubClassOf`, and the axioms about sets.

use super::names::{Parser, Vocabulary};
use super::words::{CHARACTERISTICS, Kind};
use crate::ontology::{Axiom, Characteristic, Concept, ConceptId, DataRole, Individual, Name, Role};
use crate::syntax::iri::LABEL;
use crate::syntax::scanner::Scanned;

/// What a frame is about.
#[derive(Clone, Copy)]
pub(super) enum Subject {
    Class(ConceptId),
    Role(Role),
    DataRole(DataRole),
    Individual(Individual),
    Datatype(Name),
    AnnotationProperty(Name),
}

impl Parser<'_> {
    pub fn subject(&mut self, kind: Kind) -> Scanned<Subject> {
        Ok(match kind {
            Kind::Class => Subject::Class(self.concept()?),
            Kind::Role => Subject::Role(self.role()?),
            Kind::DataRole => Subject::DataRole(self.data_role()?),
            Kind::Individual => Subject::Individual(self.individual()?),
            Kind::Datatype => Subject::Datatype(self.name(kind)?),
            Kind::AnnotationProperty => Subject::AnnotationProperty(self.name(kind)?),
        })
    }

    /// Reads the section whose keyword comes next, and adds its axioms.
    pub fn section(&mut self, subject: Subject, keyword: &str) -> Scanned<()> {
        let start = self.scanner;
        self.take_keyword(keyword);
        if keyword == "Annotations" {
            return self.annotations(self.name_of(subject));
        }
        loop {
            self.skip_annotations()?;
            self.scanner.peek();
            let line = self.scanner.line;
            if let (Subject::AnnotationProperty(_), "SubPropertyOf" | "Domain" | "Range") = (subject, keyword) {
                self.token("an IRI")?;
            } else {
                let axiom = self.item(subject, keyword)?;
                self.document.tell(axiom.ok_or_else(|| start.expected(sections_of(subject)))?, line);
            }
            if !self.scanner.eat(b',') {
                return Ok(());
            }
        }
    }

    fn name_of(&self, subject: Subject) -> Option<Name> {
        match subject {
            Subject::Class(id) => match self.document.terms[id] {
                Concept::Class(name) => Some(name),
                _ => None,
            },
            Subject::Role(role) => Some(role.name()).filter(|_| !role.is_inverse()),
            Subject::Individual(one) => Some(one.name()),
            Subject::DataRole(DataRole(name)) | Subject::Datatype(name) | Subject::AnnotationProperty(name) => {
                Some(name)
            }
        }
    }

    /// One axiom of a section, or `None` if the subject has no such section.
    fn item(&mut self, subject: Subject, keyword: &str) -> Scanned<Option<Axiom>> {
        use Subject::{Class, DataRole as Data, Datatype, Individual as One, Role};
        Ok(Some(match (subject, keyword) {
            (Class(class), "SubClassOf") => Axiom::SubClassOf(class, self.concept()?),
            (Class(class), "SuperClassOf") => Axiom::SubClassOf(self.concept()?, class),
            (Class(class), "EquivalentTo") => Axiom::EquivalentClasses([class, self.concept()?].into()),
            (Class(class), "DisjointWith") => Axiom::DisjointClasses([class, self.concept()?].into()),
            (Class(class), "DisjointUnionOf") if self.name_of(subject).is_some() => {
                Axiom::DisjointUnion(class, self.commas(Self::concept)?)
            }
            (Class(class), "HasKey") => self.key(class)?,
            (Class(class), "Individuals") => Axiom::InstanceOf(self.individual()?, class),
            (Role(role), "SubPropertyOf") => Axiom::SubRoleOf(role, self.role()?),
            (Role(role), "SuperPropertyOf") => Axiom::SubRoleOf(self.role()?, role),
            (Role(role), "SubPropertyChain") => Axiom::SubChainOf(self.chain()?, role),
            (Role(role), "EquivalentTo") => Axiom::EquivalentRoles([role, self.role()?].into()),
            (Role(role), "DisjointWith") => Axiom::DisjointRoles([role, self.role()?].into()),
            (Role(role), "InverseOf") => Axiom::InverseRoles(role, self.role()?),
            (Role(role), "Domain") => Axiom::Domain(role, self.concept()?),
            (Role(role), "Range") => Axiom::Range(role, self.concept()?),
            (Role(role), "Characteristics") => Axiom::RoleIs(self.characteristic()?, role),
            (Data(role), "SubPropertyOf") => Axiom::SubDataRoleOf(role, self.data_role()?),
            (Data(role), "SuperPropertyOf") => Axiom::SubDataRoleOf(self.data_role()?, role),
            (Data(role), "EquivalentTo") => Axiom::EquivalentDataRoles([role, self.data_role()?].into()),
            (Data(role), "DisjointWith") => Axiom::DisjointDataRoles([role, self.data_role()?].into()),
            (Data(role), "Domain") => Axiom::DataDomain(role, self.concept()?),
            (Data(role), "Range") => Axiom::DataRange(role, self.range()?),
            (Data(role), "Characteristics") if self.eat_word("Functional") => Axiom::FunctionalDataRole(role),
            (Data(role), "Characteristics") if self.eat_word("InverseFunctional") => {
                self.document.inverse_functional(role, self.scanner.line)
            }
            (Data(_), "Characteristics") => return Err(self.scanner.expected("`Functional`")),
            (Datatype(name), "EquivalentTo") => Axiom::DatatypeDefinition(name, self.range()?),
            (One(one), "Types" | "Type") => Axiom::InstanceOf(one, self.concept()?),
            (One(one), "SameAs") => Axiom::SameIndividuals([one, self.individual()?].into()),
            (One(one), "DifferentFrom") => Axiom::DifferentIndividuals([one, self.individual()?].into()),
            (One(one), "Facts") => {
                let is_denied = self.eat_word("not");
                self.fact(one, is_denied)?
            }
            _ => return Ok(None),
        }))
    }

    pub fn chain(&mut self) -> Scanned<Box<[Role]>> {
        let mut chain = vec![self.role()?];
        while self.eat_word("o") {
            chain.push(self.role()?);
        }
        Ok(chain.into())
    }

    fn characteristic(&mut self) -> Scanned<Characteristic> {
        let word = self.scanner.word();
        let known = CHARACTERISTICS.iter().find(|known| known.1 == word).map(|known| known.0);
        known.ok_or_else(|| self.scanner.expected_for(word, "a characteristic, such as `Functional` or `Transitive`"))
    }

    fn key(&mut self, class: ConceptId) -> Scanned<Axiom> {
        let (mut roles, mut data_roles) = (Vec::new(), Vec::new());
        loop {
            if self.at_kind(Kind::DataRole) {
                data_roles.push(self.data_role()?);
            } else {
                roles.push(self.role()?);
            }
            if !self.scanner.eat(b',') && !self.at_name() {
                return Ok(Axiom::HasKey(class, Box::new((roles, data_roles))));
            }
        }
    }

    /// Reads a property and its value.
    pub fn fact(&mut self, one: Individual, is_denied: bool) -> Scanned<Axiom> {
        let kinds = self.next_kinds();
        let is_data = kinds.has(Kind::DataRole) && !kinds.has(Kind::Role) && !kinds.is_data_by_use() || {
            let start = self.scanner;
            // An individual may be called `1` or `true`.
            let has_literal = !kinds.has(Kind::Role) && self.token("").is_ok() && self.at_literal();
            self.scanner = start;
            has_literal
        };
        Ok(match (is_data, is_denied) {
            (true, false) => Axiom::Value(one, self.data_role()?, self.literal()?),
            (true, true) => Axiom::NotValue(one, self.data_role()?, self.literal()?),
            (false, false) => Axiom::Related(one, self.role()?, self.individual()?),
            (false, true) => Axiom::NotRelated(one, self.role()?, self.individual()?),
        })
    }

    /// Reads the axiom about a set whose keyword comes next, and adds it.
    pub fn set(&mut self, keyword: &str) -> Scanned<()> {
        self.take_keyword(keyword);
        let line = self.scanner.line;
        self.skip_annotations()?;
        let axiom = match (keyword, keyword.ends_with("Properties") && self.lists_data_role()) {
            ("EquivalentClasses", _) => Axiom::EquivalentClasses(self.commas(Self::concept)?),
            ("DisjointClasses", _) => Axiom::DisjointClasses(self.commas(Self::concept)?),
            ("EquivalentProperties", false) => Axiom::EquivalentRoles(self.commas(Self::role)?),
            ("EquivalentProperties", true) => Axiom::EquivalentDataRoles(self.commas(Self::data_role)?),
            ("DisjointProperties", false) => Axiom::DisjointRoles(self.commas(Self::role)?),
            ("DisjointProperties", true) => Axiom::DisjointDataRoles(self.commas(Self::data_role)?),
            ("SameIndividual", _) => Axiom::SameIndividuals(self.commas(Self::individual)?),
            _ => Axiom::DifferentIndividuals(self.commas(Self::individual)?),
        };
        self.document.tell(axiom, line);
        Ok(())
    }

    /// Whether the names that come next, with commas between them, include a data property and no object property.
    fn lists_data_role(&mut self) -> bool {
        let (start, mut has_data, mut has_object) = (self.scanner, false, false);
        loop {
            let is_data = self.at_kind(Kind::DataRole);
            (has_data, has_object) = (has_data || is_data, has_object || !is_data && self.at_kind(Kind::Role));
            if self.token("").is_err() || !self.scanner.eat(b',') {
                self.scanner = start;
                return has_data && !has_object;
            }
        }
    }

    /// Skips the annotations of an axiom, if there are any.
    pub fn skip_annotations(&mut self) -> Scanned<()> {
        while self.peek_keyword() == Some("Annotations") {
            self.take_keyword("Annotations");
            self.nested(|parser| parser.annotations(None))?;
        }
        Ok(())
    }

    /// Reads a list of annotations, and keeps the labels of `subject`.
    pub fn annotations(&mut self, subject: Option<Name>) -> Scanned<()> {
        self.commas(|parser| parser.annotation(subject)).map(drop)
    }

    fn annotation(&mut self, subject: Option<Name>) -> Scanned<()> {
        self.skip_annotations()?;
        let property = self.token("an annotation property")?;
        let is_label = match &mut self.vocabulary {
            Vocabulary::File { prefixes, .. } => property.iri(prefixes)? == LABEL,
            Vocabulary::Typed(_) => false,
        };
        if self.scanner.peek() != Some(b'"') {
            return self.token("an IRI or a literal").map(drop);
        }
        let text = self.scanner.quoted(b'"')?;
        let language =
            if self.scanner.eat_carets() { self.token("a datatype").map(|_| "") } else { self.scanner.language() }?;
        if let Some(subject) = subject.filter(|_| is_label) {
            self.document.label(subject, &text, language);
        }
        Ok(())
    }
}

/// What may follow a subject, for error messages.
pub(super) fn sections_of(subject: Subject) -> &'static str {
    match subject {
        Subject::Class(_) => "`SubClassOf`, `EquivalentTo`, `DisjointWith`, `DisjointUnionOf` or `HasKey`",
        Subject::Role(_) => {
            "`SubPropertyOf`, `SubPropertyChain`, `EquivalentTo`, `DisjointWith`, `InverseOf`, `Domain`, `Range` or \
             `Characteristics`"
        }
        Subject::DataRole(_) => {
            "`SubPropertyOf`, `EquivalentTo`, `DisjointWith`, `Domain`, `Range` or `Characteristics`"
        }
        Subject::Individual(_) => "`Types`, `Facts`, `SameAs` or `DifferentFrom`",
        Subject::Datatype(_) => "`EquivalentTo`",
        Subject::AnnotationProperty(_) => "`SubPropertyOf`, `Domain` or `Range`",
    }
}
