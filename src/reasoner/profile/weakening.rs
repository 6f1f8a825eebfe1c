//! Brings an ontology within OWL 2 DL by giving up as little of each faulty axiom as will do.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::check::Profile;
use crate::ontology::{Axiom, Entity, Name, Ontology, Terms, Weakener};
use crate::reasoner::error::Violation;

/// What [`weaken`] did.
#[derive(Default)]
pub struct Weakening {
    /// Each fault, with the position of the told axiom that had it.
    pub faults: Vec<(usize, Violation)>,
    /// For each axiom that was added at the end, the position of the told axiom that it is a part of.
    pub origins: Vec<usize>,
}

/// Replaces each axiom that is outside OWL 2 DL by consequences of it that are within. The others keep their positions.
///
/// Where nothing is left of an axiom, an empty declaration takes its place.
pub fn weaken(ontology: &mut Arc<Ontology>) -> Weakening {
    let (mut weakening, told) = (Weakening::default(), ontology.axioms.len());
    loop {
        let profile = Profile::of(ontology);
        // Once a faulty definition is gone its datatype is opaque, and the axioms that use it are sound.
        let is_definition = |one: &&Violation| matches!(one.axiom, Some(Axiom::DatatypeDefinition(..)));
        let has_definitions = profile.violations().iter().any(|one| is_definition(&one));
        let due = profile.violations().iter().rev().filter(|one| !has_definitions || is_definition(one));
        let faulty: FxHashMap<_, _> = due.filter_map(|one| Some((one.axiom.as_ref()?, one))).collect();
        if faulty.is_empty() {
            return weakening;
        }
        let mut layer = Terms::layer(ontology.terms.clone());
        let mut weakener = Weakener::new(&mut layer, |terms: &Terms, part| profile.is_faulty(terms, part));
        let mut replacements = Vec::new();
        for (position, axiom) in ontology.axioms.iter().enumerate() {
            let Some(&violation) = faulty.get(axiom) else { continue };
            // An axiom whose operands are sound is itself the fault.
            let mut rest = weakener.axiom(axiom);
            rest.retain(|part| part != axiom);
            let origin = position.checked_sub(told).map_or(position, |added| weakening.origins[added]);
            weakening.faults.push((origin, violation.clone()));
            replacements.push((position, origin, rest));
        }
        drop(profile);
        let ontology = Arc::make_mut(ontology);
        layer.merge_into(&mut ontology.terms);
        for (position, origin, rest) in replacements {
            let mut rest = rest.into_iter();
            ontology.axioms[position] = rest.next().unwrap_or(Axiom::Declaration(Entity::Class(Name::THING)));
            weakening.origins.extend(std::iter::repeat_n(origin, rest.len()));
            ontology.axioms.extend(rest);
        }
    }
}
