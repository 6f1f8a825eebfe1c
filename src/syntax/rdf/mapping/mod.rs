//! Triples to axioms, after "OWL 2 Mapping to RDF Graphs", but asking for no declaration that use can stand in for.
//!
//! Each triple is looked at once, and is one of four things: the main triple of an axiom; a part of a structure, which
//! is read when an axiom needs it; an annotation; or left out, with a report.

mod axioms;
mod daml;
mod describe;
mod expressions;
mod inference;
mod kinds;
mod mapper;
mod repairs;
mod restrictions;
mod slips;
mod structure;

use rustc_hash::FxHashSet;

use super::graph::{Graph, Triple};
use super::vocabulary::{Part, Word};
use crate::ontology::Axiom;
use crate::syntax::document::Document;
use crate::syntax::error::SyntaxError;
use crate::syntax::limits::Limits;
use mapper::{Mapper, Refusal};

/// Adds the axioms of `graph` to `document`, which holds every file that is not RDF by now.
///
/// An error comes with the number of its file.
pub fn interpret(mut graph: Graph, document: &mut Document, limits: &Limits) -> Result<(), (usize, SyntaxError)> {
    if graph.triples.is_empty() {
        return Ok(());
    }
    daml::modernise(&mut graph, document);
    let mut mapper = Mapper::new(&graph, document, limits);
    for source in &graph.sources {
        mapper.document.resume_file(source.file);
        mapper.is_daml = source.is_daml;
        mapper.file(&graph.triples[source.triples.clone()]).map_err(|error| (source.file, error))?;
    }
    mapper.declare_guessed_annotations();
    Ok(())
}

impl Mapper<'_> {
    /// Maps the triples of one file.
    fn file(&mut self, triples: &[Triple]) -> Result<(), SyntaxError> {
        let first = self.document.axioms().len();
        let mut reified = Vec::new();
        for &triple in triples {
            if self.graph.word(triple.object) == Some(Word::Axiom) {
                reified.extend(self.reified(triple));
            }
            match self.axiom(triple) {
                Ok(Some(axiom)) => self.add(axiom, triple.line),
                Ok(None) => {}
                Err(refusal) => self.refuse(triple, refusal)?,
            }
            self.check_budget(triple)?;
        }
        self.add_if_missing(&reified, triples, first)?;
        reified.last().map_or(Ok(()), |&last| self.check_budget(last))
    }

    #[inline]
    fn add(&mut self, axiom: Axiom, line: u32) {
        let twin = self.kinds.has_twins.then(|| self.data_twin(&axiom)).flatten();
        self.document.tell(axiom, line);
        twin.into_iter().for_each(|twin| self.document.tell(twin, line));
    }

    /// The triple that a node of type `owl:Axiom` stands for.
    fn reified(&self, Triple { subject: node, line, .. }: Triple) -> Option<Triple> {
        let part = |part| self.structure.first(node, part);
        let (subject, predicate) = (part(Part::ReifiedSubject)?, part(Part::ReifiedPredicate)?);
        Some(Triple { subject, predicate, object: part(Part::ReifiedObject)?, line })
    }

    /// An annotated axiom should also be there as a plain triple, but early writers leave that out.
    fn add_if_missing(&mut self, reified: &[Triple], triples: &[Triple], first: usize) -> Result<(), SyntaxError> {
        let outcomes = reified.iter().filter_map(|&triple| Some((triple, self.axiom(triple).transpose()?)));
        let outcomes: Vec<_> = outcomes.collect();
        if outcomes.is_empty() {
            return Ok(());
        }
        let mut missing: FxHashSet<&Axiom> = outcomes.iter().filter_map(|outcome| outcome.1.as_ref().ok()).collect();
        self.document.axioms()[first..].iter().for_each(|told| _ = missing.remove(told));
        let mut plain = None;
        for (triple, outcome) in &outcomes {
            let key = |triple: &Triple| (triple.subject, triple.predicate);
            match outcome {
                Ok(axiom) if missing.remove(axiom) => self.add(axiom.clone(), triple.line),
                Ok(_) => {}
                Err(refusal) => {
                    let refused = || triples.iter().filter(|&&one| self.axiom(one).is_err()).map(key).collect();
                    if !FxHashSet::contains(plain.get_or_insert_with(refused), &key(triple)) {
                        self.refuse(*triple, *refusal)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn check_budget(&self, triple: Triple) -> Result<(), SyntaxError> {
        match self.structure.is_exhausted() {
            true => Err(SyntaxError::new(triple.line, 1, self.limits.too_expanded("shared lists"))),
            false => Ok(()),
        }
    }

    fn refuse(&mut self, triple: Triple, refusal: Refusal) -> Result<(), SyntaxError> {
        self.check_budget(triple)?;
        let (Refusal::Part(slip) | Refusal::Whole(slip)) = refusal else {
            return Err(SyntaxError::new(triple.line, 1, self.limits.too_deep()));
        };
        self.site = triple;
        self.note(slip);
        Ok(())
    }
}
