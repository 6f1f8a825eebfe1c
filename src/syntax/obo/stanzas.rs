//! Splits a text into stanzas, a stanza into `tag: value` clauses, and a value into identifiers and qualifiers.

use std::borrow::Cow;

use memchr::memchr2;

use crate::syntax::error::{SyntaxError, excerpt};

/// The header or one stanza.
#[derive(Default)]
pub struct Stanza<'a> {
    /// `[Term]` or the like, as a clause whose value is what stands in the brackets. The header has none.
    pub heading: Option<Clause<'a>>,
    pub clauses: Vec<Clause<'a>>,
}

#[derive(Clone, Copy)]
pub struct Clause<'a> {
    pub tag: &'a str,
    /// With its qualifiers and comment.
    pub value: &'a str,
    pub line: u32,
    /// The whole text, of which `value` is a slice.
    text: &'a str,
}

/// A position in a text, at the start of a line.
pub struct Stanzas<'a> {
    text: &'a str,
    offset: usize,
    line: u32,
    /// The heading that ended the last stanza.
    next: Option<Clause<'a>>,
}

impl<'a> Stanzas<'a> {
    /// Lines are counted from `offset`.
    pub fn new(text: &'a str, offset: usize) -> Stanzas<'a> {
        Stanzas { text, offset, line: 0, next: None }
    }

    /// Reads the header first, and then one stanza each time. Gives `false` after the last one.
    pub fn read(&mut self, stanza: &mut Stanza<'a>) -> Result<bool, SyntaxError> {
        stanza.heading = self.next.take();
        stanza.clauses.clear();
        let is_over = stanza.heading.is_none() && self.offset >= self.text.len();
        while self.offset < self.text.len() {
            let (text, line) = (self.text, self.line.saturating_add(1));
            let content = self.next_line().trim_ascii();
            let whole = Clause { tag: "", value: content, line, text };
            match content.as_bytes().first() {
                None | Some(b'!' | b'#') => {}
                Some(b'[') => {
                    let (name, _) =
                        content[1..].split_once(']').ok_or_else(|| whole.expected("a heading such as `[Term]`"))?;
                    self.next = Some(Clause { value: name, ..whole });
                    break;
                }
                Some(_) => match content.bytes().position(|byte| byte == b':' || byte <= b' ') {
                    Some(end) if content[end..].trim_ascii_start().starts_with(':') => {
                        let value = content[end..].trim_ascii_start()[1..].trim_ascii_start();
                        stanza.clauses.push(Clause { tag: &content[..end], value, ..whole });
                    }
                    _ => return Err(whole.expected("`tag: value`")),
                },
            }
        }
        Ok(!is_over)
    }

    #[inline]
    fn next_line(&mut self) -> &'a str {
        let (start, bytes) = (self.offset, self.text.as_bytes());
        let end = memchr2(b'\n', b'\r', &bytes[start..]).map_or(bytes.len(), |length| start + length);
        self.offset = end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 };
        self.line = self.line.saturating_add(1);
        &self.text[start..end]
    }
}

impl<'a> Stanza<'a> {
    pub fn all(&self, tag: &str) -> impl Iterator<Item = &Clause<'a>> {
        self.clauses.iter().filter(move |clause| clause.tag == tag)
    }

    /// Whether a clause with this tag says `true`.
    pub fn holds(&self, tag: &str) -> Result<bool, SyntaxError> {
        self.all(tag).next().map_or(Ok(false), Clause::truth)
    }
}

impl<'a> Clause<'a> {
    /// The value up to its qualifiers or comment, and the rest.
    #[inline]
    fn split(&self) -> (&'a str, &'a str) {
        let bytes = self.value.as_bytes();
        let starts_token = |&at: &usize| at == 0 || bytes[at - 1] != b'\\';
        let end = memchr::memchr2_iter(b'!', b'{', bytes).find(starts_token).unwrap_or(bytes.len());
        self.value.split_at(end)
    }

    #[inline]
    pub fn words(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.split().0.split_ascii_whitespace()
    }

    /// Exactly `N` identifiers.
    #[inline]
    pub fn identifiers<const N: usize>(&self) -> Result<[&'a str; N], SyntaxError> {
        let mut words = self.words();
        let found = std::array::from_fn(|_| words.next().unwrap_or(""));
        if found.contains(&"") || words.next().is_some() {
            let what = if N == 1 { "one identifier" } else { "two identifiers" };
            return Err(self.expected(&format!("{what} after `{}:`", self.tag)));
        }
        Ok(found)
    }

    pub fn truth(&self) -> Result<bool, SyntaxError> {
        self.words().next().and_then(|word| word.parse().ok()).ok_or_else(|| self.expected("`true` or `false`"))
    }

    /// The value as free text, such as a name.
    pub fn phrase(&self) -> Cow<'a, str> {
        let comment = self.value.find(" !").unwrap_or(self.value.len());
        let text = self.value[..comment].trim_ascii_end();
        // Chemical names hold braces too.
        let qualifiers = text.rfind(" {").filter(|&at| text.ends_with('}') && text[at..].contains('='));
        unescape(&text[..qualifiers.unwrap_or(text.len())])
    }

    /// The `{name="value", …}` pairs that follow the identifiers.
    #[inline]
    pub fn qualifiers(&self) -> Result<Vec<(&'a str, &'a str)>, SyntaxError> {
        let mut pairs = Vec::new();
        let Some(mut rest) = self.split().1.strip_prefix('{') else { return Ok(pairs) };
        loop {
            rest = rest.trim_start_matches([' ', '\t', ',']);
            if rest.starts_with('}') {
                return Ok(pairs);
            }
            let pair =
                rest.split_once('=').and_then(|(name, after)| Some((name, qualifier_value(after.trim_ascii_start())?)));
            let (name, (value, after)) = pair.ok_or_else(|| self.expected("qualifiers such as `{name=\"value\"}`"))?;
            pairs.push((name.trim_ascii_end(), value));
            rest = after;
        }
    }

    #[cold]
    pub fn expected(&self, what: &str) -> SyntaxError {
        let value = excerpt(self.value).replace(char::is_control, " ");
        let found = if value.is_empty() { "nothing".to_owned() } else { format!("`{value}`") };
        self.error(format!("expected {what}, found {found}"))
    }

    #[cold]
    pub fn error(&self, message: String) -> SyntaxError {
        SyntaxError::at(self.text, self.value.as_ptr().addr() - self.text.as_ptr().addr(), message)
    }
}

/// A quoted or bare value at the start of a text, and what follows it.
fn qualifier_value(text: &str) -> Option<(&str, &str)> {
    let Some(inside) = text.strip_prefix('"') else {
        let (value, rest) = text.split_at(text.find([',', '}'])?);
        return Some((value.trim_ascii_end(), rest));
    };
    let mut is_escaped = false;
    let end = inside.bytes().position(|byte| {
        let closes = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

#[inline]
pub fn unescape(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let (mut plain, mut letters) = (String::new(), text.chars());
    while let Some(letter) = letters.next() {
        plain.push(match (letter == '\\').then(|| letters.next()).flatten() {
            Some('n') => '\n',
            Some('t') => '\t',
            Some('W') => ' ',
            escaped => escaped.unwrap_or(letter),
        });
    }
    plain.into()
}
