//! `explain`, digd's own ask: why the tell inside it follows or, without one, why the KB is inconsistent.

use std::num::{IntErrorKind, NonZeroUsize};

use crate::ontology::{Axiom, ConceptId, Name, Terms};
use crate::protocol::writer::Writer;
use crate::reasoner::{Asker, Error};
use crate::syntax::dig::{Expressions, Flaw, ReadError, Verb};
use crate::syntax::xml::{Node, Reader};
use crate::syntax::{excerpt, functional};

pub(super) struct Explain {
    conclusion: Vec<Axiom>,
    /// The most justifications that are wanted.
    limit: usize,
}

impl Explain {
    /// Reads and closes the `explain` that `xml` has just opened.
    pub fn read<'a>(
        xml: &mut Reader<'a>,
        expressions: &mut Expressions<'a>,
        terms: &mut Terms,
        is_attribute: &mut impl FnMut(Name) -> bool,
    ) -> Result<Explain, ReadError> {
        let limit = xml.attribute("limit").map_or(Ok(1), limit)?;
        let misshapen = || Flaw::malformed("<explain> needs one tell that states an axiom, or no children".into());
        let tell = match xml.next_visible()? {
            Node::Element(tell) => tell.name,
            Node::Text(_) => return Err(misshapen().into()),
            Node::End => {
                return Ok(Explain { conclusion: vec![Axiom::SubClassOf(ConceptId::TOP, ConceptId::BOTTOM)], limit });
            }
        };
        let (verb, mut conclusion) = (Verb::of(tell).map_err(|_| misshapen())?, Vec::new());
        let operands = expressions.children(xml, verb.room(), terms, is_attribute)?;
        verb.apply(tell, operands, terms, &mut conclusion)?;
        match xml.next_visible()? {
            Node::End => Ok(Explain { conclusion, limit }),
            _ => Err(misshapen().into()),
        }
    }

    /// Writes the `justificationSet`, or nothing if it gives an error: a set that was cut short would pass for whole.
    pub fn answer(&self, id: &str, told: &[Axiom], ask: Asker, writer: &mut Writer) -> Result<(), Error> {
        let justifications = ask.justifications(&self.conclusion)?.take(self.limit).collect::<Result<Vec<_>, _>>()?;
        let functional = functional::Writer::new(ask.terms(), &[]);
        writer.element("justificationSet", &[("id", id)], |writer| {
            for justification in justifications {
                writer.element("justification", &[], |writer| {
                    justification.iter().for_each(|&number| writer.text("axiom", &[], &functional.line(&told[number])));
                });
            }
        });
        Ok(())
    }
}

fn limit(text: &str) -> Result<usize, Flaw> {
    match text.trim_ascii().parse::<NonZeroUsize>() {
        Ok(limit) => Ok(limit.get()),
        Err(error) if *error.kind() == IntErrorKind::PosOverflow => Ok(usize::MAX),
        Err(_) => Err(Flaw::malformed(format!(
            "the limit of <explain>, \"{}\", is not a whole number from 1 up",
            excerpt(text)
        ))),
    }
}
