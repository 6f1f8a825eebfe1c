//! A `tells` document as axioms. An unusable tell is skipped and reported, and the others stand.

use rustc_hash::{FxHashMap, FxHashSet};

use super::fault::{Flaw, FlawKind, ReadError};
use super::reader::{Expressions, close_empty, name, stray};
use super::verb::Verb;
use crate::ontology::{Axiom, Characteristic, Entity, Name, Role, Terms};
use crate::syntax::document::Document;
use crate::syntax::error::{Lines, SyntaxError};
use crate::syntax::limits::Limits;
use crate::syntax::xml::{Node, Reader};

/// What one `tells` document says.
#[derive(Debug, Default)]
pub struct Tells {
    /// Whether it holds `clearKB`. The axioms are those after the last one.
    pub clear: bool,
    pub axioms: Vec<Axiom>,
    /// Where the tell of each axiom starts in the text.
    offsets: Vec<usize>,
    /// The first [`Tells::LISTED`] unusable tells.
    pub skipped: Vec<Skipped>,
    /// How many more there are.
    pub unlisted: usize,
}

/// A tell that is left out.
#[derive(Debug)]
pub struct Skipped {
    pub kind: FlawKind,
    pub line: u32,
    /// The reason, and the tell as it was written.
    pub message: String,
}

/// Reads a `tells` file.
pub fn read(text: &str, document: &mut Document, limits: &Limits) -> Result<(), SyntaxError> {
    let context: FxHashSet<Entity> = document.context.iter().copied().collect();
    let tells = Tells::read(text, limits, &mut document.terms, &|entity| context.contains(&entity))?;
    let mut lines = Lines::new(text);
    for (axiom, offset) in tells.axioms.into_iter().zip(tells.offsets) {
        document.push(axiom, lines.line_at(offset));
    }
    for Skipped { line, message, .. } in tells.skipped {
        document.leave_out("unusable DIG tell", message, line);
    }
    for _ in 0..tells.unlisted {
        document.leave_out("unusable DIG tell", String::new(), 0);
    }
    Ok(())
}

impl Tells {
    /// Bounds what a message that is all rubbish can cost.
    pub const LISTED: usize = 1000;

    /// Reads a whole document, for a KB in which `declared` tells which entities are declared.
    pub fn read(
        text: &str,
        limits: &Limits,
        terms: &mut Terms,
        declared: &dyn Fn(Entity) -> bool,
    ) -> Result<Tells, SyntaxError> {
        let mut kinds =
            RoleKinds { in_kb: Some(declared), in_message: FxHashSet::default(), taken: FxHashMap::default() };
        let tells = Tells::pass(text, limits, terms, &mut kinds)?;
        if kinds.revise() { Tells::pass(text, limits, terms, &mut kinds) } else { Ok(tells) }
    }

    fn pass(text: &str, limits: &Limits, terms: &mut Terms, kinds: &mut RoleKinds) -> Result<Tells, SyntaxError> {
        let mut xml = Reader::new(text, limits);
        xml.root()?;
        let mut teller = Teller { terms, kinds, expressions: Expressions::default(), tells: Tells::default() };
        let mut lines = Lines::new(text);
        loop {
            let node = xml.next_visible()?;
            let start = xml.offset();
            let told = match node {
                Node::Element(element) => teller.tell(element.name, &mut xml),
                Node::Text(text) => Err(stray(&text).into()),
                Node::End => return xml.finish().map(|()| teller.tells),
            };
            let tells = &mut teller.tells;
            match told {
                Ok(()) => tells.offsets.resize(tells.axioms.len(), start),
                Err(ReadError::Xml(error)) => return Err(error),
                Err(ReadError::Flaw(Flaw { kind, reason })) => {
                    xml.close_to(1)?;
                    tells.axioms.truncate(tells.offsets.len());
                    if tells.skipped.len() == Tells::LISTED {
                        tells.unlisted += 1;
                    } else {
                        let message = reason + &quotation(text, start, xml.offset());
                        tells.skipped.push(Skipped { kind, line: lines.line_at(start), message });
                    }
                }
            }
        }
    }
}

/// The tell that starts at `start` and whose last tag starts at `last`, on one line, to follow its flaw.
fn quotation(text: &str, start: usize, last: usize) -> String {
    const LONGEST: usize = 2000;
    let end = text.get(last..).and_then(|rest| rest.find('>')).map_or(last, |bracket| last + bracket + 1);
    let Some(whole) = text.get(start..end).filter(|whole| whole.starts_with('<')) else { return String::new() };
    let shown = &whole[..whole.floor_char_boundary(LONGEST)];
    let lines: Vec<_> = shown.split(['\n', '\r']).map(str::trim_ascii).filter(|line| !line.is_empty()).collect();
    format!(": {}{}", lines.join(" ").replace("> <", "><"), if shown.len() < whole.len() { "..." } else { "" })
}

/// Decides what a `ratom` stands for. Jena writes it for attributes too, so the declarations count.
struct RoleKinds<'k> {
    /// `None` once the message has cleared the KB.
    in_kb: Option<&'k dyn Fn(Entity) -> bool>,
    in_message: FxHashSet<Entity>,
    /// Whether each name met so far was taken for an attribute.
    taken: FxHashMap<Name, bool>,
}

impl RoleKinds<'_> {
    fn declarations_make_attribute(&self, name: Name) -> bool {
        let declared = |entity| self.in_message.contains(&entity) || self.in_kb.is_some_and(|in_kb| in_kb(entity));
        declared(Entity::DataRole(name)) && !declared(Entity::Role(name))
    }

    #[inline]
    fn is_attribute(&mut self, name: Name) -> bool {
        self.taken.get(&name).copied().unwrap_or_else(|| {
            let verdict = self.declarations_make_attribute(name);
            *self.taken.entry(name).or_insert(verdict)
        })
    }

    /// Decides again with all declarations in view, and says whether one that came late has changed a verdict.
    fn revise(&mut self) -> bool {
        let verdicts = self.taken.keys().map(|&name| (name, self.declarations_make_attribute(name))).collect();
        std::mem::replace(&mut self.taken, verdicts) != self.taken
    }
}

/// Turns one tell after another into axioms.
struct Teller<'a, 't, 'k> {
    terms: &'t mut Terms,
    kinds: &'t mut RoleKinds<'k>,
    expressions: Expressions<'a>,
    tells: Tells,
}

impl<'a> Teller<'a, '_, '_> {
    fn tell(&mut self, element: &str, xml: &mut Reader<'a>) -> Result<(), ReadError> {
        let verb = match element {
            "defconcept" => return self.declare(element, Entity::Class, xml),
            "defrole" | "deffeature" => return self.declare(element, Entity::Role, xml),
            "defattribute" => return self.declare(element, Entity::DataRole, xml),
            "defindividual" => return self.declare(element, Entity::Individual, xml),
            "clearKB" => return self.clear(xml),
            _ => Verb::of(element)?,
        };
        let is_attribute = &mut |name| self.kinds.is_attribute(name);
        let operands = self.expressions.children(xml, verb.room(), self.terms, is_attribute)?;
        verb.apply(element, operands, self.terms, &mut self.tells.axioms)?;
        self.tells.axioms.extend(self.expressions.features().iter().copied().map(is_feature));
        Ok(())
    }

    #[inline]
    fn declare(&mut self, element: &str, kind: fn(Name) -> Entity, xml: &mut Reader) -> Result<(), ReadError> {
        let entity = kind(name(element, xml, self.terms)?);
        close_empty(element, xml)?;
        match entity {
            Entity::Class(Name::THING | Name::NOTHING) => return Ok(()),
            Entity::Role(_) | Entity::DataRole(_) => _ = self.kinds.in_message.insert(entity),
            _ => {}
        }
        self.tells.axioms.push(Axiom::Declaration(entity));
        if element == "deffeature" {
            self.tells.axioms.push(is_feature(entity.name()));
        }
        Ok(())
    }

    fn clear(&mut self, xml: &mut Reader) -> Result<(), ReadError> {
        close_empty("clearKB", xml)?;
        self.tells.clear = true;
        self.tells.axioms.clear();
        self.tells.offsets.clear();
        self.kinds.in_kb = None;
        self.kinds.in_message = FxHashSet::default();
        Ok(())
    }
}

fn is_feature(name: Name) -> Axiom {
    Axiom::RoleIs(Characteristic::Functional, Role::named(name))
}
