//! `Tell` and `Retract`. Each is one atomic edit: if it fails, the KB is as it was.

use super::failure::{Failure, Kind, Result};
use super::message::Message;
use super::reply::ok;
use crate::hosting::{Edit, Lease};
use crate::ontology::{Axiom, Terms};
use crate::protocol::exchange::{Context, kept_warning};
use crate::protocol::writer::Writer;
use crate::session::Change;
use crate::syntax::owlxml::{ElementError, Prefixes};
use crate::syntax::xml::Element;

#[derive(Clone, Copy)]
pub(super) enum Verb {
    Tell,
    Retract,
}

/// The axioms of a request that are outside OWL 2 DL, and so are left out.
#[derive(Default)]
pub(super) struct Skipped {
    /// Where the first few are, and what they are.
    listed: Vec<String>,
    count: usize,
    /// The warnings about slips in files that lost nothing.
    pub repairs: Vec<String>,
}

impl Skipped {
    /// Notes one more, or refuses the request under `--strict`.
    pub fn add(&mut self, place: &str, kind: &str, context: &Context) -> Result<()> {
        const LISTED: usize = 20;
        if context.policy.strict {
            let refusal = format!("the request is refused (--strict): {place}: this {kind} is outside OWL 2 DL");
            return Err(Kind::ProfileViolation.saying(refusal));
        }
        self.count += 1;
        self.listed.extend((self.count <= LISTED).then(|| format!("{kind} at {place}")));
        Ok(())
    }

    fn warning(&self) -> Option<String> {
        let more = if self.count > self.listed.len() { ", ..." } else { "" };
        let skipped = (self.count > 0)
            .then(|| format!("{} skipped as outside OWL 2 DL: {}{more}", self.count, self.listed.join(", ")));
        let all: Vec<_> = skipped.into_iter().chain(self.repairs.iter().cloned()).collect();
        (!all.is_empty()).then(|| all.join("; "))
    }

    /// The edit that tells the other axioms, and keeps a warning about these with the KB.
    pub fn beside(&self, tell: Vec<Axiom>) -> Edit {
        let warnings = self.warning().iter().map(|warning| kept_warning(warning)).collect();
        Edit { warnings, ..Change { tell, ..Change::default() }.into() }
    }

    /// Acknowledges the request, with that warning, which is also logged.
    pub fn report(&self, kb: &Lease, context: &Context, writer: &mut Writer) {
        let warning = self.warning();
        warning.iter().for_each(|warning| context.log_warning(kb, warning));
        ok(writer, warning.as_deref());
    }
}

pub(super) fn edit(
    verb: Verb,
    request: Element,
    message: &mut Message,
    context: &Context,
    writer: &mut Writer,
) -> Result<()> {
    let kb = context.registry.find(&message.key(request)?)?;
    let prefixes = kb.notes()?.prefixes;
    let (mut skipped, mut absent) = (Skipped::default(), 0);
    let edited = kb.edit(|terms, held| {
        let axioms = read_axioms(message, terms, &prefixes, |line, kind| match verb {
            Verb::Tell => skipped.add(&format!("line {line}"), kind, context),
            // It was never taken in, so it is gone already.
            Verb::Retract => Ok(()),
        })?;
        Ok::<_, Failure>(match verb {
            Verb::Tell => skipped.beside(axioms),
            Verb::Retract => {
                absent = axioms.iter().filter(|axiom| !held.contains(axiom)).count();
                Change { retract: axioms, ..Change::default() }.into()
            }
        })
    });
    // The OWL API's client drops the error of a tell that follows a retraction, so it is kept where a person may look.
    edited.inspect_err(|failure| context.warn(&kb, &format!("a {} has failed: {}", request.name, failure.message)))?;
    match absent {
        0 => skipped.report(&kb, context, writer),
        _ => ok(writer, Some(&format!("{absent} of these axioms had not been told"))),
    }
    Ok(())
}

/// The logical axioms and declarations of the open request. `skip` gets the line and kind of each unsupported one.
fn read_axioms(
    message: &mut Message,
    terms: &mut Terms,
    prefixes: &Prefixes,
    mut skip: impl FnMut(u32, &str) -> Result<()>,
) -> Result<Vec<Axiom>> {
    let (mut axioms, mut unsupported) = (Vec::new(), Vec::new());
    let depth = message.xml.depth();
    let mut parser = message.parser(terms, prefixes);
    while let Some(element) = parser.xml.child()? {
        match parser.axiom(element) {
            Ok(axiom) => axioms.extend(axiom),
            Err(ElementError::Unsupported(kind)) => {
                unsupported.push((element.offset, kind));
                parser.xml.close_to(depth)?;
            }
            Err(fault) => return Err(message.failure(fault)),
        }
    }
    unsupported.into_iter().try_for_each(|(offset, kind)| skip(message.line(offset), kind))?;
    message.settle().map(|()| axioms)
}
