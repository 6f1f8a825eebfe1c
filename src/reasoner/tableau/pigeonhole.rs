//! Counting arguments over disjunctions, which resolution needs exponential time to replace.
//!
//! Each *pigeon* is a disjunction that needs a disjunct, and each *hole* is a set of disjuncts that allows one. If some
//! pigeons together reach fewer holes than their number, they clash (Hall's theorem).

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::List;
use super::state::{Applied, Tableau};
use super::trail::{EntryId, NodeId};
use crate::ontology::deeper;
use crate::reasoner::compile::{Lit, Rules};

struct Pigeon {
    /// Why it must take one of its places.
    reasons: Vec<EntryId>,
    /// Each disjunct, with its hole.
    places: Vec<(Lit, usize)>,
}

/// The binary disjunctions of a label, by the sorted pair of concepts that each keeps apart.
type Exclusions = FxHashMap<[Lit; 2], EntryId>;

impl Tableau<'_> {
    /// The pigeons are a label's disjunctions without a common disjunct. A hole's members exclude each other in pairs.
    /// Any such sorting gives a sound argument; a poor one finds none.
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
            pigeons.push(Pigeon { reasons: vec![fact], places });
        }

        let Some(crowd) = crowd(&pigeons, holes.len()) else { return Ok(()) };
        let mut places: Vec<(Lit, usize)> = crowd.iter().flat_map(|one| one.places.iter().copied()).collect();
        places.sort_unstable_by_key(|place| place.1);
        let mut entries: Vec<EntryId> = crowd.iter().flat_map(|one| one.reasons.iter().copied()).collect();
        for rivals in places.chunk_by(|first, second| first.1 == second.1) {
            for (count, first) in rivals.iter().enumerate() {
                entries
                    .extend(rivals[..count].iter().filter_map(|second| self.exclusion(&exclusions, first.0, second.0)));
            }
        }
        self.clash(entries)
    }

    /// Nodes of one group need a nominal each from their enumerations.
    pub(super) fn enumeration_rule(&mut self) -> Applied {
        let (mut groups, mut holes) = (FxHashMap::<EntryId, Vec<Pigeon>>::default(), FxHashMap::default());
        for node in (0..self.graph.nodes.len() as u32).map(NodeId).filter(|&node| self.graph[node].is_alive()) {
            let mut disjunctions = self.graph.facts(node, List::Disjunctions);
            let Some((fact, or)) = disjunctions.find(|or| self.is_enumeration(or.1) && self.is_open(node, or.1)) else {
                continue;
            };
            let (mut lost, mut places) = (vec![fact], Vec::new());
            for &complement in self.complements(or) {
                let next = holes.len();
                match self.graph.find(node, complement) {
                    Some(entry) => lost.push(entry),
                    None => places.push((!complement, *holes.entry(complement).or_insert(next))),
                }
            }
            for (member, group) in self.graph.groups(node) {
                let reasons = lost.iter().copied().chain([member]).collect();
                groups.entry(group).or_default().push(Pigeon { reasons, places: places.clone() });
            }
        }
        match groups.values().find_map(|pigeons| crowd(pigeons, holes.len())) {
            Some(crowd) => self.clash(crowd.iter().flat_map(|one| one.reasons.iter().copied())),
            None => Ok(()),
        }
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

/// Some pigeons that together reach fewer holes than their number, if there are such.
fn crowd(pigeons: &[Pigeon], holes: usize) -> Option<Vec<&Pigeon>> {
    let mut tenants = vec![None; holes];
    (0..pigeons.len()).find_map(|pigeon| {
        let mut tried = FxHashSet::default();
        let is_homeless = !house(pigeon, pigeons, &mut tenants, &mut tried);
        is_homeless
            .then(|| tried.iter().filter_map(|&hole| tenants[hole]).chain([pigeon]).map(|one| &pigeons[one]).collect())
    })
}

/// Finds a hole for a pigeon, moving others if need be.
fn house(pigeon: usize, pigeons: &[Pigeon], tenants: &mut [Option<usize>], tried: &mut FxHashSet<usize>) -> bool {
    if let Some(&(_, hole)) = pigeons[pigeon].places.iter().find(|place| tenants[place.1].is_none()) {
        tenants[hole] = Some(pigeon);
        return true;
    }
    pigeons[pigeon].places.iter().any(|&(_, hole)| {
        let is_free =
            tried.insert(hole) && tenants[hole].is_none_or(|other| deeper(|| house(other, pigeons, tenants, tried)));
        if is_free {
            tenants[hole] = Some(pigeon);
        }
        is_free
    })
}
