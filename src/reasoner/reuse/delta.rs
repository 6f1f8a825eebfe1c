//! The assertions that were added and retracted since the ontology last had a model of its own.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::difference::Difference;
use super::index::ties_classes_to_individuals;
use crate::ontology::{Axiom, Individual, Name, Ontology, Signature};
use crate::reasoner::compile::{Assertion, Lit};
use crate::reasoner::control::Control;
use crate::reasoner::statistics::Recorder;
use crate::reasoner::taxonomy::Realisation;
use crate::reasoner::tester::{PreparedOntology, Tester};

/// More are worth a new model.
pub(super) const MOST_CHANGED: usize = 256;

/// The last state of the ontology that had a model of its own.
#[derive(Clone)]
pub struct Anchor {
    /// What has changed from it to the state that holds this anchor.
    pub since: Difference,
    pub prepared: Arc<PreparedOntology>,
    pub realisation: Option<Arc<Realisation>>,
}

/// The numbers of all classes of each individual, by its number, that may not have those of the anchor.
pub(super) type NewTypes = FxHashMap<u32, Vec<u32>>;

/// An ontology as its anchor and a few changed assertions, compiled into the tester's layer.
pub(super) struct Delta<'a> {
    pub anchor: &'a Anchor,
    pub tester: Tester<'a>,
    pub added: Vec<Assertion>,
    pub removed: Vec<Assertion>,
    /// The nominals of the individuals that the anchor lacks, in the order of their numbers.
    pub newcomers: Vec<Lit>,
}

impl<'a> Delta<'a> {
    /// `None` unless `ontology` differs in a few assertions only, and has the same classes.
    pub fn new(
        anchor: &'a Anchor,
        edit: &Difference,
        ontology: &Ontology,
        signature: &Signature,
        recorder: &'a Recorder,
        control: &Control,
    ) -> Option<Delta<'a>> {
        let (program, terms) = (&anchor.prepared.program, &*ontology.terms);
        let difference = anchor.since.then(edit);
        let added = difference.added.iter();
        let removed = difference.removed.iter();
        let has_same_individuals = signature.individuals == program.individual_names;
        let is_about_abox = |axiom: &Axiom| axiom.is_assertion() || matches!(axiom, Axiom::Declaration(_));
        let is_plain = difference.size() <= MOST_CHANGED
            && added.clone().chain(removed.clone()).all(is_about_abox)
            && !ties_classes_to_individuals(terms, added.clone())
            && signature.classes.iter().eq(program.classes[1..].iter().map(|class| &class.name))
            // The key rule looks only at the anchor's individuals.
            && (program.keys.is_empty() || has_same_individuals);
        if !is_plain {
            return None;
        }
        let mut tester = Tester::new(&anchor.prepared, recorder, control);
        let [added, removed] = [added.collect::<Vec<_>>(), removed.collect()].map(|axioms| {
            let mut assertions = Vec::new();
            axioms.into_iter().for_each(|axiom| tester.translator.assertions(terms, axiom, &mut assertions));
            assertions
        });
        if !has_same_individuals {
            signature.individuals.iter().for_each(|&name| _ = tester.translator.nominal(Individual::named(name)));
        }
        let newcomers = tester.translator.new_nominals();
        Some(Delta { anchor, tester, added, removed, newcomers })
    }

    pub fn nominal(&self, individual: u32) -> Lit {
        let old = &self.anchor.prepared.program.nominals;
        old.get(individual as usize).copied().unwrap_or_else(|| self.newcomers[individual as usize - old.len()])
    }

    pub fn newcomer_numbers(&self) -> std::ops::Range<u32> {
        let first = self.anchor.prepared.program.nominals.len();
        first as u32..(first + self.newcomers.len()) as u32
    }

    pub fn number_of(&mut self, individual: Name) -> u32 {
        self.tester.translator.individual(Individual::named(individual))
    }
}
