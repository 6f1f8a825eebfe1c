//! The parser's state, and its tokens: keywords, names and literals.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::glossary::Glossary;
use super::words::{CONNECTIVES, DELIMITERS, Kind, Kinds, SECTIONS, SETS, bare_literal};
use crate::ontology::{Individual, Literal, Name};
use crate::syntax::document::Document;
use crate::syntax::iri::{OWL, RDF, RDFS, XSD};
use crate::syntax::limits::Limits;
use crate::syntax::prefixes::Prefixes;
use crate::syntax::scanner::{Scanned, Scanner, mistake};

/// A recursive-descent parser for a file, or for one line that a person has typed.
pub(super) struct Parser<'a> {
    pub scanner: Scanner<'a>,
    pub vocabulary: Vocabulary<'a>,
    pub document: &'a mut Document,
    pub limits: &'a Limits,
    pub depth: usize,
    /// The properties that are not declared and have shown themselves as data properties.
    pub undeclared_data: Vec<Name>,
}

/// What names mean.
pub(super) enum Vocabulary<'a> {
    /// Any name is welcome, and these are known to be of some kind.
    File { prefixes: &'a mut Prefixes, kinds: &'a FxHashMap<Name, Kinds> },
    /// Only the names of an ontology are.
    Typed(&'a Glossary),
}

/// A name as it is written.
pub(super) struct Token<'a> {
    text: Cow<'a, str>,
    form: Form,
    offset: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Bracketed,
    Quoted,
    Bare,
}

/// The datatypes that may be named without `xsd:`.
const SHORT_DATATYPES: [&str; 10] =
    ["integer", "decimal", "float", "string", "double", "boolean", "int", "dateTime", "date", "anyURI"];

/// The others that the OWL API knows by their bare names. A declaration takes such a name for itself.
const OTHER_SHORT_DATATYPES: [(&str, &str); 4] = [
    (
        XSD,
        "long short byte nonNegativeInteger positiveInteger nonPositiveInteger negativeInteger \
         unsignedLong unsignedInt \
         unsignedShort unsignedByte normalizedString token language Name NCName NMTOKEN hexBinary base64Binary \
         dateTimeStamp time duration gYear gYearMonth gMonth gMonthDay gDay",
    ),
    (RDF, "PlainLiteral XMLLiteral langString"),
    (RDFS, "Literal"),
    (OWL, "real rational"),
];

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, vocabulary: Vocabulary<'a>, document: &'a mut Document, limits: &'a Limits) -> Self {
        Parser {
            scanner: Scanner::new(text, 1, &DELIMITERS),
            vocabulary,
            document,
            limits,
            depth: 0,
            undeclared_data: Vec::new(),
        }
    }

    pub fn peek_word(&self) -> &'a str {
        { self.scanner }.word()
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        let found = self.peek_word() == word;
        if found {
            self.scanner.word();
        }
        found
    }

    /// The keyword that comes next, without its colon, such as `Class` or `SubClassOf`.
    pub fn peek_keyword(&self) -> Option<&'a str> {
        let word = self.peek_word();
        let is_known = |word| {
            SECTIONS.contains(&word)
                || SETS.contains(&word)
                || Kind::of_frame(word).is_some()
                || ["Prefix", "Ontology", "Import", "Rule"].contains(&word)
        };
        match (word.split_once(':'), &self.vocabulary) {
            // A prefix alone is a name.
            (Some((keyword, "")), Vocabulary::File { prefixes, .. })
                if !is_known(keyword) && prefixes.get(keyword).is_some() =>
            {
                None
            }
            (Some((keyword, "")), _) => Some(keyword).filter(|keyword| !keyword.is_empty()),
            (Some((keyword, _)), Vocabulary::File { prefixes, .. }) => {
                Some(keyword).filter(|keyword| prefixes.get(keyword).is_none() && is_known(keyword))
            }
            (Some((keyword, _)), Vocabulary::Typed(_)) => Some(keyword).filter(|keyword| is_known(keyword)),
            (None, Vocabulary::Typed(_)) => Some(word).filter(|word| SECTIONS.contains(word)),
            (None, Vocabulary::File { .. }) => None,
        }
    }

    /// Takes the keyword that [`Self::peek_keyword`] has given.
    pub fn take_keyword(&mut self, keyword: &str) {
        self.scanner.peek();
        self.scanner.offset += keyword.len();
        self.scanner.offset += usize::from(self.scanner.rest().starts_with(b":"));
    }

    pub fn at_name(&mut self) -> bool {
        match self.scanner.peek() {
            Some(b'<' | b'\'') => true,
            _ => match self.peek_word() {
                "" => false,
                word => !CONNECTIVES.contains(&word) && self.peek_keyword().is_none(),
            },
        }
    }

    pub fn token(&mut self, what: &str) -> Scanned<Token<'a>> {
        let first = self.scanner.peek();
        let offset = self.scanner.offset;
        // A typed name may be a word such as `Range`, as no keyword can stand where a name has to.
        let is_bare_keyword = || SECTIONS.contains(&self.peek_word());
        let (text, form) = match first {
            Some(b'<') => (self.scanner.bracketed()?.into(), Form::Bracketed),
            Some(b'\'') => (self.scanner.quoted(b'\'')?, Form::Quoted),
            _ if is_bare_keyword() || self.at_name() => (self.scanner.word().into(), Form::Bare),
            _ => return Err(self.scanner.expected(what)),
        };
        Ok(Token { text, form, offset })
    }

    pub fn name(&mut self, kind: Kind) -> Scanned<Name> {
        let token = self.token(kind.noun())?;
        self.resolve(&token, kind)
    }

    pub fn resolve(&mut self, token: &Token, kind: Kind) -> Scanned<Name> {
        if kind == Kind::Datatype
            && let Some(iri) = self.built_in_datatype(token)
        {
            return Ok(self.document.terms.name(&iri));
        }
        match &mut self.vocabulary {
            Vocabulary::File { prefixes, kinds } => {
                let name = self.document.terms.name(token.iri(prefixes)?);
                let is_known = |kinds: &Kinds| kinds.has(Kind::Role) || kinds.has(Kind::DataRole);
                if kind == Kind::DataRole && !kinds.get(&name).is_some_and(is_known) {
                    self.undeclared_data.push(name);
                }
                Ok(name)
            }
            Vocabulary::Typed(glossary) => {
                glossary.find(&token.text, kind, &self.document.terms).map_err(|why| mistake(token.offset, why))
            }
        }
    }

    /// `Thing` or `Nothing`, unless a file declares a class of its own with that name.
    pub fn built_in_class(&mut self, token: &Token) -> Option<Name> {
        let name = match (&*token.text, token.form, &self.vocabulary) {
            ("Thing", Form::Bare, Vocabulary::File { .. }) => Name::THING,
            ("Nothing", Form::Bare, Vocabulary::File { .. }) => Name::NOTHING,
            _ => return None,
        };
        (!self.declared_kinds(token).has(Kind::Class)).then_some(name)
    }

    /// The kinds that a name is known to have.
    pub fn kinds(&mut self, token: &Token) -> Kinds {
        let declared = self.declared_kinds(token);
        if self.built_in_datatype(token).is_some() { declared.with(Kind::Datatype) } else { declared }
    }

    fn declared_kinds(&mut self, token: &Token) -> Kinds {
        match &mut self.vocabulary {
            Vocabulary::File { prefixes, kinds } => {
                let name = token.iri(prefixes).ok().and_then(|iri| self.document.terms.find_name(iri));
                name.and_then(|name| kinds.get(&name)).copied().unwrap_or_default()
            }
            Vocabulary::Typed(glossary) => glossary.kinds(&token.text),
        }
    }

    /// The IRI of a name that is a datatype without being declared.
    fn built_in_datatype(&mut self, token: &Token) -> Option<String> {
        if token.form == Form::Bare && SHORT_DATATYPES.contains(&&*token.text) {
            return Some(format!("{XSD}{}", token.text));
        }
        let mut short = OTHER_SHORT_DATATYPES.iter().filter(|_| token.form == Form::Bare && !token.text.contains(':'));
        if let Some((namespace, _)) = short.find(|known| known.1.split(' ').any(|name| name == token.text))
            && self.declared_kinds(token) == Kinds::default()
        {
            return Some(format!("{namespace}{}", token.text));
        }
        let iri = match &mut self.vocabulary {
            Vocabulary::File { prefixes, .. } => token.iri(prefixes).ok()?.to_owned(),
            Vocabulary::Typed(_) if token.form == Form::Bracketed => token.text.to_string(),
            Vocabulary::Typed(glossary) => glossary.expand(&token.text)?,
        };
        let is_datatype = iri.starts_with(XSD)
            || iri
                .strip_prefix(RDF)
                .is_some_and(|local| local.ends_with("Literal") || matches!(local, "langString" | "HTML" | "JSON"))
            || ["/owl#real", "/owl#rational", "/rdf-schema#Literal"].iter().any(|end| iri.ends_with(end));
        is_datatype.then_some(iri)
    }

    pub fn individual(&mut self) -> Scanned<Individual> {
        match self.peek_word().strip_prefix("_:") {
            Some(id) => {
                self.scanner.word();
                Ok(self.document.anonymous(id))
            }
            None => self.name(Kind::Individual).map(Individual::named),
        }
    }

    pub fn at_literal(&mut self) -> bool {
        self.scanner.peek() == Some(b'"') || bare_literal(self.peek_word()).is_some()
    }

    pub fn literal(&mut self) -> Scanned<Literal> {
        if self.scanner.peek() != Some(b'"') {
            let word = self.scanner.word();
            let (text, datatype) = bare_literal(word).ok_or_else(|| self.scanner.expected_for(word, "a literal"))?;
            let datatype = self.document.terms.name(&format!("{XSD}{datatype}"));
            return Ok(self.document.terms.literal(text, datatype));
        }
        let text = self.scanner.quoted(b'"')?;
        if self.scanner.eat_carets() {
            let datatype = self.name(Kind::Datatype)?;
            return Ok(self.document.terms.literal(&text, datatype));
        }
        Ok(self.document.terms.plain_literal(&text, self.scanner.language()?))
    }
}

impl Token<'_> {
    /// What it stands for in a file. A name without a prefix has the empty one.
    pub fn iri<'p>(&'p self, prefixes: &'p mut Prefixes) -> Scanned<&'p str> {
        let (prefix, local) = match self.form {
            Form::Bracketed => return Ok(&self.text),
            Form::Quoted => ("", &*self.text),
            Form::Bare => self.text.split_once(':').unwrap_or(("", &self.text)),
        };
        let undeclared = || format!("expected a `Prefix: {prefix}: <…>` declaration for `{}`", self.text);
        prefixes.expand(prefix, local).ok_or_else(|| mistake(self.offset, undeclared()))
    }
}
