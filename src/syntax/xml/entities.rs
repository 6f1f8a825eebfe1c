//! Character references, and the entities that a document declares in its own DTD.
//!
//! Every expansion is charged to one budget, so that no document grows without bound. Errors are bare messages; the
//! reader adds the place.

use std::borrow::Cow;

use hashbrown::HashMap;

use crate::syntax::error::excerpt;
use crate::syntax::limits::Limits;

/// How deeply entities may refer to entities. A circle of references ends here too.
pub const MAX_NESTING: usize = 40;

/// The least that one expansion costs, so that empty entities are not free.
const MIN_CHARGE: usize = 8;

enum Entity<'a> {
    /// The value as written, and the replacement text, in which character references are resolved.
    Internal(&'a str, Cow<'a, str>),
    External,
}

/// Where text stands, which decides what becomes of its line breaks and tabs.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Attribute,
    Content,
}

/// What a reference in content stands for.
pub enum Content<'a> {
    Text(String),
    /// A part of the document, which may hold elements and further references.
    Markup(&'a str),
}

pub struct Entities<'a> {
    declared: HashMap<&'a str, Entity<'a>>,
    budget: Budget,
}

struct Budget {
    left: usize,
    limits: Limits,
}

impl Budget {
    fn charge(&mut self, replacement: &str) -> Result<(), String> {
        let spent = || self.limits.too_expanded("entities");
        self.left = self.left.checked_sub(replacement.len().max(MIN_CHARGE)).ok_or_else(spent)?;
        Ok(())
    }
}

impl<'a> Entities<'a> {
    pub fn new(document_size: usize, limits: &Limits) -> Entities<'a> {
        let left = document_size.saturating_mul(4).saturating_add(limits.max_expansion);
        Entities { declared: HashMap::new(), budget: Budget { left, limits: *limits } }
    }

    /// Takes in the entities of a whole `<!DOCTYPE ...>`. An error comes with its offset in `doctype`.
    pub fn declare(&mut self, doctype: &'a str) -> Result<(), (usize, String)> {
        let Some(bracket) = find_unquoted(doctype, b'[') else { return Ok(()) };
        let mut rest = doctype[bracket + 1..].trim_ascii_start();
        while !rest.starts_with(']') {
            let offset = doctype.len() - rest.len();
            rest = self.declaration(rest).map_err(|message| (offset, message))?.trim_ascii_start();
        }
        Ok(())
    }

    /// Reads the declaration that `text` starts with, and returns what follows it.
    fn declaration(&mut self, text: &'a str) -> Result<&'a str, String> {
        let malformed = || "expected a declaration such as <!ENTITY name \"value\">, or the ] that ends the DTD".into();
        for (opening, closing) in [("<!--", "-->"), ("<?", "?>"), ("%", ";")] {
            if let Some(inside) = text.strip_prefix(opening) {
                return inside.split_once(closing).map(|(_, rest)| rest).ok_or_else(malformed);
            }
        }
        let end = find_unquoted(text, b'>').filter(|_| text.starts_with("<!")).ok_or_else(malformed)?;
        if text.starts_with("<!ATTLIST") && text[..end].contains(['"', '\'']) {
            return Err("default attribute values in a DTD are not supported; write them on the elements".into());
        }
        if let Some(body) = text[..end].strip_prefix("<!ENTITY").map(str::trim_ascii)
            && !body.starts_with('%')
        {
            let (name, value) = body.split_once(|c: char| c.is_ascii_whitespace()).ok_or_else(malformed)?;
            let value = value.trim_ascii_start();
            let entity = match ['"', '\''].iter().find_map(|&quote| value.strip_prefix(quote)?.strip_suffix(quote)) {
                Some(written) => Entity::Internal(written, resolve_characters(written)?),
                None if value.starts_with("SYSTEM") || value.starts_with("PUBLIC") => Entity::External,
                None => return Err(malformed()),
            };
            self.declared.entry(name).or_insert(entity);
        }
        Ok(&text[end + 1..])
    }

    /// `text` with its references expanded and its white space normalised.
    pub fn expand(&mut self, text: &str, place: Place) -> Result<String, String> {
        let mut out = String::with_capacity(text.len() + 64);
        expand_into(&mut out, text, place, &self.declared, &mut self.budget, 0)?;
        Ok(out)
    }

    /// The meaning of `&name;` between tags.
    pub fn content(&mut self, name: &str) -> Result<Content<'a>, String> {
        if let Some(character) = character(name)? {
            return Ok(Content::Text(character.into()));
        }
        match self.declared.get(name) {
            Some(Entity::Internal(written, replacement)) if written.contains('<') || written == replacement => {
                self.budget.charge(written).map(|()| Content::Markup(written))
            }
            _ => self.expand(&format!("&{name};"), Place::Content).map(Content::Text),
        }
    }
}

fn expand_into(
    out: &mut String,
    mut text: &str,
    place: Place,
    declared: &HashMap<&str, Entity>,
    budget: &mut Budget,
    nesting: usize,
) -> Result<(), String> {
    while let Some(at) = text.bytes().position(|byte| byte < b' ' || byte == b'&' || byte == b'<') {
        out.push_str(&text[..at]);
        let special = text.as_bytes()[at];
        text = &text[at + 1..];
        match special {
            b'\r' if text.starts_with('\n') => {}
            b'\t' | b'\n' | b'\r' if place == Place::Attribute => out.push(' '),
            b'\t' => out.push('\t'),
            b'\n' | b'\r' => out.push('\n'),
            b'<' => return Err("a < must be written as &lt; here".into()),
            b'&' => {
                let (name, rest) = split_reference(text)?;
                text = rest;
                match (character(name)?, declared.get(name)) {
                    (Some(character), _) => out.push(character),
                    (_, Some(_)) if nesting == MAX_NESTING => return Err(circular(name)),
                    (_, Some(Entity::Internal(_, replacement))) => {
                        budget.charge(replacement)?;
                        expand_into(out, replacement, place, declared, budget, nesting + 1)?;
                    }
                    (_, Some(Entity::External)) => {
                        return Err(format!("&{name}; is an external entity, and those are never read"));
                    }
                    (_, None) => return Err(format!("the entity &{}; is not declared", excerpt(name))),
                }
            }
            control => return Err(forbidden(control.into())),
        }
    }
    out.push_str(text);
    Ok(())
}

pub const BARE_AMPERSAND: &str = "an & must be written as &amp;, or start a reference that ends with ;";

pub fn circular(name: &str) -> String {
    format!("the entity &{name}; refers to itself, or entities nest more than {MAX_NESTING} deep")
}

pub fn forbidden(character: char) -> String {
    format!("the character U+{:04X} is not allowed in XML", u32::from(character))
}

/// The name of a reference and the text after it, given the text after its `&`.
fn split_reference(text: &str) -> Result<(&str, &str), String> {
    let end = text.bytes().position(|byte| byte <= b' ' || b";&<=".contains(&byte));
    let end = end.filter(|&end| end > 0 && text.as_bytes()[end] == b';').ok_or(BARE_AMPERSAND)?;
    Ok((&text[..end], &text[end + 1..]))
}

/// The character that a numeric or predefined reference stands for.
fn character(name: &str) -> Result<Option<char>, String> {
    Ok(Some(match name {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "apos" => '\'',
        _ => {
            let Some(number) = name.strip_prefix('#') else { return Ok(None) };
            let (digits, radix) = number.strip_prefix('x').map_or((number, 10), |digits| (digits, 16));
            let code = u32::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'));
            let character = code.and_then(char::from_u32).filter(|&character| is_xml_char(character));
            character.ok_or_else(|| format!("&{}; is not a character that XML allows", excerpt(name)))?
        }
    }))
}

pub fn is_xml_char(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// The replacement text of an entity: numeric references are resolved when it is declared, named ones when it is used.
fn resolve_characters(written: &str) -> Result<Cow<'_, str>, String> {
    let mut pieces = written.split("&#");
    let mut text = Cow::Borrowed(pieces.next().unwrap_or_default());
    for piece in pieces {
        let (number, rest) = split_reference(piece)?;
        text.to_mut().extend(character(&format!("#{number}"))?);
        text.to_mut().push_str(rest);
    }
    Ok(text)
}

fn find_unquoted(text: &str, wanted: u8) -> Option<usize> {
    let mut quote = None;
    text.bytes().position(|byte| {
        match quote {
            None if byte == b'"' || byte == b'\'' => quote = Some(byte),
            Some(open) if open == byte => quote = None,
            _ => {}
        }
        quote.is_none() && byte == wanted
    })
}
