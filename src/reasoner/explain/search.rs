//! Finds one justification: grows a set of axioms until the conclusion follows, then shrinks it.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::ontology::{Axiom, Copier, Name, Ontology, Terms};
use crate::reasoner::control::Control;
use crate::reasoner::error::{Error, Fault};
use crate::reasoner::locality::{Blank, Extractor, ModuleIndex, names_in};
use crate::reasoner::settings::Settings;
use crate::reasoner::snapshot::Reasoner;

/// So many of the nearest axioms are tried first.
const FIRST_ATTEMPT: usize = 64;

/// Indices into the ontology's axioms, ordered to be read from the subject of the conclusion onwards.
pub type Justification = Vec<usize>;

/// A conclusion to be explained.
pub struct Goal {
    axioms: Vec<Axiom>,
    signature: Vec<Name>,
    /// The names in the first operand, from which an explanation is read.
    subject: Vec<Name>,
}

impl Goal {
    pub fn new(terms: &Terms, axioms: Vec<Axiom>) -> Goal {
        let (mut signature, mut subject) = (Vec::new(), None);
        for axiom in axioms.iter().filter(|axiom| !matches!(axiom, Axiom::Declaration(_))) {
            axiom.parts(|part| {
                names_in(terms, part, &mut signature);
                subject.get_or_insert_with(|| signature.clone());
            });
        }
        Goal { axioms, signature, subject: subject.unwrap_or_default() }
    }
}

/// Searches the axioms of one ontology, which go by their indices.
pub struct Search<'a> {
    reasoner: &'a Reasoner,
    terms: &'a Terms,
    control: &'a Control,
    pub index: &'a ModuleIndex,
    extractor: Extractor<'a>,
    /// Whether a subset has fallen outside OWL 2 DL. An axiom can then seem needed only because it keeps another
    /// usable.
    met_unusable: bool,
}

impl<'a> Search<'a> {
    /// Goals will be made of `terms`: the ontology's own store or a layer over it.
    pub fn new(reasoner: &'a Reasoner, terms: &'a Terms, control: &'a Control) -> Search<'a> {
        let ontology = reasoner.ontology();
        let index = reasoner.extras.modules.get_or_init(|| ModuleIndex::new(ontology));
        Search { reasoner, terms, control, index, extractor: Extractor::new(ontology, index), met_unusable: false }
    }

    /// Axioms that include all justifications.
    pub fn candidates(&mut self, goal: &Goal) -> Vec<usize> {
        self.extractor.module(&goal.signature)
    }

    /// A justification among these axioms, in reading order.
    pub fn justify(&mut self, goal: &Goal, axioms: &[usize]) -> Result<Option<Justification>, Error> {
        let relevant = self.extractor.nested_module_of(axioms, &goal.signature);
        let relevant = self.in_reading_order(goal, &relevant);
        let mut size = FIRST_ATTEMPT;
        loop {
            let nearest = self.extractor.nested_module_of(&relevant[..size.min(relevant.len())], &goal.signature);
            if self.entails(&nearest, goal)? {
                let (mut before, mut minimal) = (nearest.len(), self.shrink(goal, nearest)?);
                while std::mem::take(&mut self.met_unusable) && minimal.len() < before {
                    (before, minimal) = (minimal.len(), self.shrink(goal, minimal)?);
                }
                return Ok(Some(self.in_reading_order(goal, &minimal)));
            } else if size >= relevant.len() {
                return Ok(None);
            }
            size *= 2;
        }
    }

    /// Leaves out a window of the furthest axioms that may not be needed. The window doubles when the conclusion
    /// still follows and halves when it does not, until it is on one axiom that is needed.
    fn shrink(&mut self, goal: &Goal, mut sufficient: Vec<usize>) -> Result<Vec<usize>, Error> {
        let mut needed: FxHashSet<usize> = FxHashSet::default();
        let mut window = sufficient.len() / 4;
        while needed.len() < sufficient.len() {
            self.control.check()?;
            let mut rest: Vec<usize> = sufficient.iter().copied().filter(|axiom| !needed.contains(axiom)).collect();
            window = window.clamp(1, rest.len());
            let left_out = rest.split_off(rest.len() - window);
            rest.extend(&needed);
            let rest = self.extractor.nested_module_of(&rest, &goal.signature);
            let keeps_needed = rest.iter().filter(|axiom| needed.contains(axiom)).count() == needed.len();
            if keeps_needed && self.entails(&rest, goal)? {
                (sufficient, window) = (rest, window * 2);
            } else if window > 1 {
                window /= 2;
            } else {
                needed.extend(left_out);
            }
        }
        Ok(sufficient)
    }

    /// Each axiom as soon as those before it, starting from the subject, have made it apply.
    fn in_reading_order(&mut self, goal: &Goal, axioms: &[usize]) -> Vec<usize> {
        let mut ordered = self.extractor.module_of(axioms, &goal.subject, Blank::Empty);
        let mut seen: FxHashSet<usize> = ordered.iter().copied().collect();
        ordered.extend(axioms.iter().filter(|&&axiom| seen.insert(axiom)));
        ordered
    }

    /// Asks a new reasoner that holds only these axioms and their terms.
    fn entails(&mut self, axioms: &[usize], goal: &Goal) -> Result<bool, Error> {
        let mut copier = Copier::new(self.terms, Terms::default());
        let told = &self.reasoner.ontology().axioms;
        let mut axioms: Vec<Axiom> = axioms.iter().map(|&axiom| copier.axiom(&told[axiom])).collect();
        let conclusion: Vec<Axiom> = goal.axioms.iter().map(|axiom| copier.axiom(axiom)).collect();
        let terms = Arc::new(copier.finish());
        let settings = Settings { threads: 1, ..self.reasoner.settings() };
        loop {
            let reasoner = Reasoner::new(Arc::new(Ontology { terms: terms.clone(), axioms }), settings);
            let violations = match reasoner.ask(&terms, self.control).entails(&conclusion) {
                Ok(follows) => return Ok(follows),
                Err(Error::Inconsistent) => return Ok(true),
                Err(Error::Unsupported(violations))
                    if !matches!(violations[0].fault, Fault::AnonymousCycle | Fault::OpaqueCases) =>
                {
                    violations
                }
                Err(error) => return Err(error),
            };
            // A subset can lack the definition of a datatype, or what keeps a chain regular. Such an axiom says
            // nothing.
            self.met_unusable = true;
            let Some(unusable) = violations.iter().map(|found| found.axiom.as_ref()).collect::<Option<Vec<_>>>() else {
                return Ok(false);
            };
            axioms = reasoner.ontology().axioms.iter().filter(|axiom| !unusable.contains(axiom)).cloned().collect();
        }
    }
}
