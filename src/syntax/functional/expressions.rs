//! Reads names, literals, data ranges and class expressions, interning as it goes.

use std::borrow::Cow;

use crate::ontology::{
    Concept, ConceptId, DataRange, DataRole, Facet, Individual, Literal, Name, RangeId, Role, deeper,
};
use crate::syntax::document::Document;
use crate::syntax::limits::Limits;
use crate::syntax::prefixes::Prefixes;
use crate::syntax::scanner::{Delimiters, Mistake, Scanned, Scanner, mistake};

/// A `#` starts a comment only between tokens, as tools write names such as `obo:go#part_of`.
pub(super) static DELIMITERS: Delimiters = Delimiters::new(b"()<>=\"");

/// A recursive-descent parser over one piece of text.
pub(super) struct Parser<'a> {
    pub scanner: Scanner<'a>,
    pub prefixes: &'a mut Prefixes,
    pub document: &'a mut Document,
    pub depth: usize,
    pub limits: &'a Limits,
    /// Why the current axiom, or a part of it, has to be left out, if it has.
    pub unsupported: Option<&'static str>,
}

/// The start of a term: a name, or a keyword with its opening bracket taken.
pub(super) enum Head<'a> {
    Name(Name),
    Keyword(&'a str),
}

/// A literal that is not interned.
pub(super) struct Written<'a> {
    pub text: Cow<'a, str>,
    pub language: &'a str,
    datatype: Option<Name>,
}

impl<'a> Parser<'a> {
    /// Takes a full or prefixed IRI.
    #[inline]
    pub fn iri(&mut self, what: &str) -> Scanned<&str> {
        if self.scanner.peek() == Some(b'<') {
            return self.scanner.bracketed();
        }
        let word = self.scanner.word();
        expand(self.prefixes, &self.scanner, word, what)
    }

    #[inline]
    pub fn name(&mut self, what: &str) -> Scanned<Name> {
        match self.head(what)? {
            Head::Name(name) => Ok(name),
            Head::Keyword(keyword) => Err(self.unknown(keyword, what)),
        }
    }

    #[inline]
    pub fn head(&mut self, what: &str) -> Scanned<Head<'a>> {
        if self.scanner.peek() == Some(b'<') {
            return Ok(Head::Name(self.document.terms.name(self.scanner.bracketed()?)));
        }
        let word = self.scanner.word();
        if self.scanner.rest().first() == Some(&b'(') && !word.contains(':') && !word.is_empty() {
            self.scanner.offset += 1;
            return Ok(Head::Keyword(word));
        }
        if let Some((prefix, local)) = split(word)
            && let Some(iri) = self.prefixes.expand(prefix, local)
        {
            return Ok(Head::Name(self.document.terms.name(iri)));
        }
        let after_word = self.scanner;
        if !word.is_empty() && !word.contains(':') && self.scanner.eat(b'(') {
            return Ok(Head::Keyword(word));
        }
        Ok(Head::Name(self.document.terms.name(expand(self.prefixes, &after_word, word, what)?)))
    }

    /// The error for a keyword, already taken, that does not begin `what`.
    #[cold]
    pub fn unknown(&self, keyword: &'a str, what: &str) -> Box<Mistake> {
        let mut scanner = self.scanner;
        scanner.offset = keyword.as_ptr().addr() - scanner.text.as_ptr().addr();
        scanner.expected(what)
    }

    /// Reads the operands of a term that may nest, and its closing bracket.
    #[inline]
    pub fn nested<T>(&mut self, operands: impl FnOnce(&mut Self) -> Scanned<T>) -> Scanned<T> {
        const SHALLOW: usize = 4;
        self.depth += 1;
        if self.depth > self.limits.max_depth {
            return Err(mistake(self.scanner.offset, self.limits.too_deep()));
        }
        let term = if self.depth <= SHALLOW { operands(self) } else { deeper(|| operands(self)) }?;
        self.depth -= 1;
        self.scanner.expect(b')')?;
        Ok(term)
    }

    /// Reads one item or more, up to a closing bracket.
    #[inline]
    pub fn list<T>(&mut self, item: impl Fn(&mut Self) -> Scanned<T>) -> Scanned<Box<[T]>> {
        let mut items = Vec::with_capacity(2);
        loop {
            items.push(item(self)?);
            if self.scanner.peek() == Some(b')') {
                return Ok(items.into());
            }
        }
    }

    #[inline]
    pub fn role(&mut self) -> Scanned<Role> {
        let head = self.head("an object property")?;
        self.role_from(head)
    }

    #[inline]
    pub fn role_from(&mut self, head: Head<'a>) -> Scanned<Role> {
        match head {
            Head::Name(name) => Ok(Role::named(name)),
            Head::Keyword("ObjectInverseOf") => Ok(self.nested(Self::role)?.inverse()),
            Head::Keyword(keyword) => Err(self.unknown(keyword, "an object property")),
        }
    }

    pub fn data_role(&mut self) -> Scanned<DataRole> {
        self.name("a data property").map(DataRole)
    }

    #[inline]
    pub fn individual(&mut self) -> Scanned<Individual> {
        match self.node_id() {
            Some(id) => Ok(self.document.anonymous(id)),
            None => self.name("an individual").map(Individual::named),
        }
    }

    /// Takes `_:id` if that comes next.
    #[inline]
    pub fn node_id(&mut self) -> Option<&'a str> {
        (self.scanner.peek() == Some(b'_') && self.scanner.rest().starts_with(b"_:")).then(|| &self.scanner.word()[2..])
    }

    pub fn written_literal(&mut self) -> Scanned<Written<'a>> {
        if self.scanner.peek() != Some(b'"') {
            return Err(self.scanner.expected("a literal in double quotes"));
        }
        let text = self.scanner.quoted(b'"')?;
        if self.scanner.eat_carets() {
            return Ok(Written { text, language: "", datatype: Some(self.name("a datatype")?) });
        }
        Ok(Written { text, language: self.scanner.language()?, datatype: None })
    }

    pub fn literal(&mut self) -> Scanned<Literal> {
        let Written { text, language, datatype } = self.written_literal()?;
        Ok(match datatype {
            Some(datatype) => self.document.terms.literal(&text, datatype),
            None => self.document.terms.plain_literal(&text, language),
        })
    }

    pub fn range(&mut self) -> Scanned<RangeId> {
        let range = match self.head("a data range")? {
            Head::Name(name) => DataRange::Datatype(name),
            Head::Keyword(keyword) => self.nested(|parser| parser.complex_range(keyword))?,
        };
        Ok(self.document.terms.range(range))
    }

    fn complex_range(&mut self, keyword: &'a str) -> Scanned<DataRange> {
        Ok(match keyword {
            "DataIntersectionOf" => DataRange::And(self.list(Self::range)?),
            "DataUnionOf" => DataRange::Or(self.list(Self::range)?),
            "DataComplementOf" => DataRange::Not(self.range()?),
            "DataOneOf" => DataRange::OneOf(self.list(Self::literal)?),
            "DatatypeRestriction" => {
                let (datatype, facets) = (self.name("a datatype")?, self.list(Self::facet)?);
                self.document.restriction(datatype, &facets)
            }
            _ => return Err(self.unknown(keyword, "a data range")),
        })
    }

    /// `None` for an unknown facet.
    fn facet(&mut self) -> Scanned<Option<(Facet, Literal)>> {
        let facet = Facet::from_iri(self.iri("a facet")?);
        if facet.is_none() {
            self.unsupported = Some("unknown facet");
        }
        Ok(facet.zip(Some(self.literal()?)))
    }

    #[inline]
    pub fn concept(&mut self) -> Scanned<ConceptId> {
        match self.head("a class expression")? {
            Head::Name(name) => Ok(self.document.terms.class(name)),
            Head::Keyword(keyword) => {
                let concept = self.nested(|parser| parser.complex_concept(keyword))?;
                Ok(self.document.terms.concept(concept))
            }
        }
    }

    fn complex_concept(&mut self, keyword: &'a str) -> Scanned<Concept> {
        match keyword {
            "ObjectSomeValuesFrom" => Ok(Concept::Some(self.role()?, self.concept()?)),
            "ObjectIntersectionOf" => self.list(Self::concept).map(Concept::And),
            "ObjectUnionOf" => self.list(Self::concept).map(Concept::Or),
            "ObjectComplementOf" => self.concept().map(Concept::Not),
            "ObjectOneOf" => self.list(Self::individual).map(Concept::OneOf),
            "ObjectAllValuesFrom" => Ok(Concept::All(self.role()?, self.concept()?)),
            "ObjectHasValue" => Ok(Concept::HasValue(self.role()?, self.individual()?)),
            "ObjectHasSelf" => self.role().map(Concept::HasSelf),
            "ObjectMinCardinality" => self.object_count(Concept::AtLeast),
            "ObjectMaxCardinality" => self.object_count(Concept::AtMost),
            "ObjectExactCardinality" => self.object_count(Concept::Exactly),
            "DataSomeValuesFrom" => self.data_quantifier(Concept::DataSome),
            "DataAllValuesFrom" => self.data_quantifier(Concept::DataAll),
            "DataHasValue" => Ok(Concept::DataHasValue(self.data_role()?, self.literal()?)),
            "DataMinCardinality" => self.data_count(Concept::DataAtLeast),
            "DataMaxCardinality" => self.data_count(Concept::DataAtMost),
            "DataExactCardinality" => self.data_count(Concept::DataExactly),
            _ => Err(self.unknown(keyword, "a class expression")),
        }
    }

    fn data_quantifier(&mut self, make: fn(DataRole, RangeId) -> Concept) -> Scanned<Concept> {
        let (role, ranges) = (self.data_role()?, self.list(Self::range)?);
        if ranges.len() > 1 {
            self.unsupported = Some("restriction on several data properties");
            return Ok(Concept::And([self.document.class_gap()].into()));
        }
        Ok(make(role, ranges[0]))
    }

    fn object_count(&mut self, make: fn(u32, Role, ConceptId) -> Concept) -> Scanned<Concept> {
        let (count, role) = (self.scanner.count()?, self.role()?);
        let filler = if self.scanner.peek() == Some(b')') { ConceptId::TOP } else { self.concept()? };
        Ok(make(count, role, filler))
    }

    fn data_count(&mut self, make: fn(u32, DataRole, RangeId) -> Concept) -> Scanned<Concept> {
        let (count, role) = (self.scanner.count()?, self.data_role()?);
        let filler = if self.scanner.peek() == Some(b')') { RangeId::LITERAL } else { self.range()? };
        Ok(make(count, role, filler))
    }
}

#[inline]
fn split(word: &str) -> Option<(&str, &str)> {
    let colon = word.bytes().position(|byte| byte == b':')?;
    Some((&word[..colon], &word[colon + 1..]))
}

/// The IRI of a word that the scanner has just taken. Where `:` stands for no text, a name may leave it out.
fn expand<'p>(prefixes: &'p mut Prefixes, scanner: &Scanner, word: &str, what: &str) -> Scanned<&'p str> {
    let bare = || (!word.is_empty() && prefixes.get("") == Some("")).then_some(("", word));
    let (prefix, local) = split(word).or_else(bare).ok_or_else(|| scanner.expected_for(word, what))?;
    prefixes.expand(prefix, local).ok_or_else(|| match prefix {
        "_" => scanner.expected_for(word, what),
        _ => {
            mistake(scanner.offset - word.len(), format!("expected a `Prefix({prefix}:=<…>)` declaration for `{word}`"))
        }
    })
}
