//! A counting argument for the disjunctions of one label, which resolution needs exponential time to replace.
//!
//! Disjunctions without a common disjunct are *pigeons*. Their disjuncts are sorted into *holes*, whose members exclude
//! each other in pairs. Each pigeon needs a disjunct and each hole allows one, so if some pigeons together reach fewer
//! holes than their number, they clash (Hall's theorem). Any sorting gives a sound argument; a poor one finds none.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::List;
use super::state::{Applied, Tableau};
use super::trail::{EntryId, NodeId};
use crate::ontology::deeper;
use crate::reasoner::compile::{Lit, Rules};

struct Pigeon {
    fact: EntryId,
    /// Each disjunct, with its hole.
    places: Vec<(Lit, usize)>,
}

/// The binary disjunctions of a label, by the sorted pair of concepts that each keeps apart.
type Exclusions = FxHashMap<[Lit; 2], EntryId>;

impl Tableau<'_> {
    pub(super) fn pigeonhole_rule(&mut self, node: NodeId) -> Applied {
        let mut disjunctions: Vec<(EntryId, &[Lit])> =
            self.graph.facts(node, List::Disjunctions).map(|(fact, or)| (fact, self.complements(or))).collect();
        let exclusions: Exclusions =
            disjunctions.iter().filter_map(|&(fact, pair)| Some((pair.try_into().ok()?, fact))).collect();
        disjunctions.sort_by_key(|or| Reverse(or.1.len()));

        let (mut pigeons, mut holes, mut taken) = (Vec::new(), Vec::<Vec<Lit>>::new(), FxHashSet::default());
        for (fact, complements) in disjunctions {
            if complements.iter().any(|lit| taken.contains(&lit.variable())) {
                continue;
            }
            taken.extend(complements.iter().map(|lit| lit.variable()));
            self.spend(complements.len() * holes.len())?;
            let mut places: Vec<(Lit, usize)> = Vec::new();
            for disjunct in complements.iter().map(|&complement| !complement) {
                let fits = |&hole: &usize| {
                    holes[hole].iter().all(|&other| self.exclusion(&exclusions, disjunct, other).is_some())
                        && places.iter().all(|place| place.1 != hole)
                };
                let hole = (0..holes.len()).find(fits).unwrap_or(holes.len());
                holes.resize_with(holes.len().max(hole + 1), Vec::new);
                holes[hole].push(disjunct);
                places.push((disjunct, hole));
            }
            pigeons.push(Pigeon { fact, places });
        }

        let mut tenants = vec![None; holes.len()];
        for pigeon in 0..pigeons.len() {
            let mut tried = FxHashSet::default();
            if !house(pigeon, &pigeons, &mut tenants, &mut tried) {
                let crowd: Vec<&Pigeon> =
                    tried.iter().filter_map(|&hole| tenants[hole]).chain([pigeon]).map(|one| &pigeons[one]).collect();
                let mut places: Vec<(Lit, usize)> = crowd.iter().flat_map(|one| one.places.iter().copied()).collect();
                places.sort_unstable_by_key(|place| place.1);
                let mut entries: Vec<EntryId> = crowd.iter().map(|one| one.fact).collect();
                for rivals in places.chunk_by(|first, second| first.1 == second.1) {
                    for (count, first) in rivals.iter().enumerate() {
                        entries.extend(
                            rivals[..count].iter().filter_map(|second| self.exclusion(&exclusions, first.0, second.0)),
                        );
                    }
                }
                return self.clash(entries);
            }
        }
        Ok(())
    }

    /// The entry by which two concepts exclude each other, or no entry if a rule says so.
    fn exclusion(&self, exclusions: &Exclusions, first: Lit, second: Lit) -> Option<EntryId> {
        let by_rule = || {
            let mut conclusions = Rules::with_partner(self.program.rules.partners(first), second);
            (!first.is_negative() && conclusions.any(|lit| lit == Lit::BOTTOM)).then_some(EntryId::NONE)
        };
        exclusions.get(&[first.min(second), first.max(second)]).copied().or_else(by_rule)
    }
}

/// Finds a hole for a pigeon, moving others if need be.
fn house(pigeon: usize, pigeons: &[Pigeon], tenants: &mut [Option<usize>], tried: &mut FxHashSet<usize>) -> bool {
    pigeons[pigeon].places.iter().any(|&(_, hole)| {
        let is_free =
            tried.insert(hole) && tenants[hole].is_none_or(|other| deeper(|| house(other, pigeons, tenants, tried)));
        if is_free {
            tenants[hole] = Some(pigeon);
        }
        is_free
    })
}
