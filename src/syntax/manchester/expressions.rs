//! Reads class expressions and data ranges. `not` and restrictions bind tightest, then `and`, then `or`.

use super::names::{Parser, Token, Vocabulary};
use super::words::{FACETS, Kind, Kinds, RESTRICTORS};
use crate::ontology::{Concept, ConceptId, DataRange, DataRole, Facet, Literal, Name, RangeId, Role, deeper};
use crate::syntax::iri::XSD;
use crate::syntax::scanner::{Scanned, mistake};

impl<'a> Parser<'a> {
    pub fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Scanned<T>) -> Scanned<T> {
        if self.depth >= self.limits.max_depth {
            return Err(mistake(self.scanner.offset, self.limits.too_deep()));
        }
        self.depth += 1;
        let result = deeper(|| inner(self));
        self.depth -= 1;
        result
    }

    /// Reads what follows an opening bracket, and the closing one.
    fn enclosed<T>(&mut self, inner: impl FnOnce(&mut Self) -> Scanned<T>, closing: u8) -> Scanned<T> {
        let result = self.nested(inner)?;
        self.scanner.expect(closing)?;
        Ok(result)
    }

    /// Reads one item or more, with commas between them.
    pub fn commas<T>(&mut self, mut item: impl FnMut(&mut Self) -> Scanned<T>) -> Scanned<Box<[T]>> {
        let mut items = vec![item(self)?];
        while self.scanner.eat(b',') {
            items.push(item(self)?);
        }
        Ok(items.into())
    }

    /// Reads operands with one of `words` between them, and joins them if there are several.
    fn joined<T: Copy>(
        &mut self,
        words: &[&str],
        operand: fn(&mut Self) -> Scanned<T>,
        join: fn(&mut Self, Box<[T]>) -> T,
    ) -> Scanned<T> {
        let mut operands = vec![operand(self)?];
        while words.contains(&self.peek_word()) {
            self.scanner.word();
            operands.push(operand(self)?);
        }
        Ok(if let [only] = operands[..] { only } else { join(self, operands.into()) })
    }

    pub fn concept(&mut self) -> Scanned<ConceptId> {
        self.joined(&["or"], Self::conjunction, |parser, set| parser.document.terms.concept(Concept::Or(set)))
    }

    fn conjunction(&mut self) -> Scanned<ConceptId> {
        self.joined(&["and", "that"], Self::primary, |parser, set| parser.document.terms.concept(Concept::And(set)))
    }

    fn primary(&mut self) -> Scanned<ConceptId> {
        let concept = if self.scanner.eat(b'(') {
            return self.enclosed(Self::concept, b')');
        } else if self.scanner.eat(b'{') {
            Concept::OneOf(self.enclosed(|parser| parser.commas(Self::individual), b'}')?)
        } else if self.eat_word("not") {
            Concept::Not(self.filler()?)
        } else if self.peek_word() == "inverse" {
            let role = self.role()?;
            self.object_restriction(role)?
        } else {
            let token = self.token("a class expression")?;
            if !RESTRICTORS.contains(&self.peek_word()) {
                Concept::Class(self.class_name(&token)?)
            } else if self.is_data_restriction(&token) {
                let role = DataRole(self.resolve(&token, Kind::DataRole)?);
                self.data_restriction(role)?
            } else {
                let role = Role::named(self.resolve(&token, Kind::Role)?);
                self.object_restriction(role)?
            }
        };
        Ok(self.document.terms.concept(concept))
    }

    /// A property where a class should be most often lacks its `some` or `only`.
    fn class_name(&mut self, token: &Token) -> Scanned<Name> {
        if let Some(name) = self.built_in_class(token) {
            return Ok(name);
        }
        self.resolve(token, Kind::Class).map_err(|mistake| {
            let kinds = self.kinds(token);
            let is_property = kinds.has(Kind::Role) || kinds.has(Kind::DataRole);
            if is_property { self.scanner.expected(RESTRICTOR) } else { mistake }
        })
    }

    /// An operand of `not` or a restriction. Its brackets are no further level of nesting.
    fn filler(&mut self) -> Scanned<ConceptId> {
        if self.scanner.peek() == Some(b'(') { self.primary() } else { self.nested(Self::primary) }
    }

    pub fn role(&mut self) -> Scanned<Role> {
        if !self.eat_word("inverse") {
            return self.name(Kind::Role).map(Role::named);
        }
        let role = if self.scanner.eat(b'(') { self.enclosed(Self::role, b')')? } else { self.nested(Self::role)? };
        Ok(role.inverse())
    }

    pub fn data_role(&mut self) -> Scanned<DataRole> {
        self.name(Kind::DataRole).map(DataRole)
    }

    /// The declaration of the property decides. Without one, the filler does, and else the property's other uses.
    fn is_data_restriction(&mut self, property: &Token) -> bool {
        let kinds = self.kinds(property);
        if kinds.has(Kind::Role) != kinds.has(Kind::DataRole) && !kinds.is_data_by_use() {
            return kinds.has(Kind::DataRole);
        }
        let start = self.scanner;
        let restrictor = self.scanner.word();
        if matches!(restrictor, "min" | "max" | "exactly") {
            self.scanner.word();
        }
        while self.scanner.eat(b'(') || self.scanner.eat(b'{') || self.eat_word("not") {}
        let is_open =
            !matches!(restrictor, "value" | "Self") && !self.at_kind(Kind::Class) && !self.at_kind(Kind::Individual);
        let is_data = self.at_literal() || self.at_kind(Kind::Datatype) || kinds.is_data_by_use() && is_open;
        self.scanner = start;
        is_data
    }

    /// Whether a name of this kind comes next.
    pub fn at_kind(&mut self, kind: Kind) -> bool {
        self.next_kinds().has(kind)
    }

    /// The kinds of the name that comes next, if one does.
    pub fn next_kinds(&mut self) -> Kinds {
        let start = self.scanner;
        let token = self.at_name().then(|| self.token("").ok()).flatten();
        self.scanner = start;
        token.map_or(Kinds::default(), |token| self.kinds(&token))
    }

    fn at_filler(&mut self) -> bool {
        matches!(self.scanner.peek(), Some(b'(' | b'{')) || self.at_name()
    }

    fn object_restriction(&mut self, role: Role) -> Scanned<Concept> {
        let make = match self.scanner.word() {
            "some" if self.eat_word("Self") => return Ok(Concept::HasSelf(role)),
            "some" => return Ok(Concept::Some(role, self.filler()?)),
            "only" => return Ok(Concept::All(role, self.filler()?)),
            "value" => return Ok(Concept::HasValue(role, self.individual()?)),
            "Self" => return Ok(Concept::HasSelf(role)),
            "min" => Concept::AtLeast,
            "max" => Concept::AtMost,
            "exactly" => Concept::Exactly,
            word => return Err(self.scanner.expected_for(word, RESTRICTOR)),
        };
        Ok(make(self.scanner.count()?, role, if self.at_filler() { self.filler()? } else { ConceptId::TOP }))
    }

    fn data_restriction(&mut self, role: DataRole) -> Scanned<Concept> {
        let make = match self.scanner.word() {
            "some" => return Ok(Concept::DataSome(role, self.data_primary()?)),
            "only" => return Ok(Concept::DataAll(role, self.data_primary()?)),
            "value" => return Ok(Concept::DataHasValue(role, self.literal()?)),
            "min" => Concept::DataAtLeast,
            "max" => Concept::DataAtMost,
            "exactly" => Concept::DataExactly,
            word => return Err(self.scanner.expected_for(word, "a restriction that a data property can have")),
        };
        Ok(make(self.scanner.count()?, role, if self.at_filler() { self.data_primary()? } else { RangeId::LITERAL }))
    }

    pub fn range(&mut self) -> Scanned<RangeId> {
        self.joined(&["or"], Self::data_conjunction, |parser, set| parser.document.terms.range(DataRange::Or(set)))
    }

    fn data_conjunction(&mut self) -> Scanned<RangeId> {
        self.joined(&["and"], Self::data_primary, |parser, set| parser.document.terms.range(DataRange::And(set)))
    }

    fn data_primary(&mut self) -> Scanned<RangeId> {
        let range = if self.scanner.eat(b'(') {
            return self.enclosed(Self::range, b')');
        } else if self.scanner.eat(b'{') {
            DataRange::OneOf(self.enclosed(|parser| parser.commas(Self::literal), b'}')?)
        } else if self.eat_word("not") {
            DataRange::Not(self.nested(Self::data_primary)?)
        } else {
            let name = self.name(Kind::Datatype)?;
            if self.scanner.eat(b'[') {
                let facets = self.enclosed(|parser| parser.commas(Self::facet), b']')?;
                self.document.restriction(name, &facets)
            } else {
                DataRange::Datatype(name)
            }
        };
        Ok(self.document.terms.range(range))
    }

    /// `None` for a facet of XML Schema that OWL 2 lacks.
    fn facet(&mut self) -> Scanned<Option<(Facet, Literal)>> {
        let word = self.peek_word();
        self.scanner.peek();
        let is_file = matches!(self.vocabulary, Vocabulary::File { .. });
        if is_file && matches!(word.trim_start_matches("xsd:"), "totalDigits" | "fractionDigits") {
            self.document.leave_out("unknown facet", self.scanner.word().to_owned(), self.scanner.line);
            return self.literal().map(|_| None);
        }
        let rest = self.scanner.rest();
        let is_next = |text: &str| if word.is_empty() { rest.starts_with(text.as_bytes()) } else { word == text };
        let by_iri = || Some((Facet::from_iri(&format!("{XSD}{}", word.trim_start_matches("xsd:")))?, word));
        let (facet, text) = (FACETS.iter().copied().find(|known| is_next(known.1)).or_else(by_iri))
            .ok_or_else(|| self.scanner.expected("a facet, such as `>=`, `length` or `pattern`"))?;
        self.scanner.offset += text.len();
        Ok(Some((facet, self.literal()?)))
    }
}

const RESTRICTOR: &str = "`some`, `only`, `value`, `min`, `max`, `exactly` or `Self`";
