//! Counting arguments over disjunctions, which resolution needs exponential time to replace.
//!
//! Each *pigeon* is a disjunction that needs a disjunct, and each *hole* is a set of disjuncts that allows one. If some
//! pigeons together reach fewer holes than their number, they clash (Hall's theorem).

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ontology::deeper;
use crate::reasoner::compile::{Lit, Rules};
use crate::reasoner::tableau::graph::{EntryId, Fact, List, NodeId};
use crate::reasoner::tableau::state::{Applied, Tableau};

/// A disjunct, in its hole.
#[derive(Clone, Copy)]
struct Seat {
    disjunct: Lit,
    hole: usize,
}

struct Pigeon {
    /// Why it must take one of its seats.
    reasons: Vec<EntryId>,
    seats: Vec<Seat>,
}

/// The binary disjunctions of a label, by the sorted pair of concepts that each keeps apart.
type Exclusions = FxHashMap<[Lit; 2], EntryId>;

impl Tableau<'_> {
    /// The pigeonhole rule within one label. The pigeons are disjunctions without a common disjunct, and a hole's
    /// members exclude each other in pairs. Any such sorting gives a sound argument; a poor one finds none.
    pub(in super::super) fn pigeonhole_rule(&mut self, node: NodeId) -> Applied {
        let theory = self.theory;
        let mut disjunctions: Vec<Fact> = self.graph().facts(node, List::Disjunctions).collect();
        let binary = |or: &Fact| Some((theory.complements(or.lit).try_into().ok()?, or.entry));
        let exclusions: Exclusions = disjunctions.iter().filter_map(binary).collect();
        disjunctions.sort_by_key(|or| Reverse(theory.complements(or.lit).len()));

        let (mut pigeons, mut holes, mut taken) = (Vec::new(), Vec::<Vec<Lit>>::new(), FxHashSet::default());
        for or in disjunctions {
            let complements = theory.complements(or.lit);
            if complements.iter().any(|lit| taken.contains(&lit.variable())) {
                continue;
            }
            taken.extend(complements.iter().map(|lit| lit.variable()));
            self.spend(complements.len() * holes.len())?;
            let mut seats: Vec<Seat> = Vec::new();
            for disjunct in complements.iter().map(|&complement| !complement) {
                let fits = |&hole: &usize| {
                    holes[hole].iter().all(|&other| self.exclusion(&exclusions, disjunct, other).is_some())
                        && seats.iter().all(|seat| seat.hole != hole)
                };
                let hole = (0..holes.len()).find(fits).unwrap_or(holes.len());
                holes.resize_with(holes.len().max(hole + 1), Vec::new);
                holes[hole].push(disjunct);
                seats.push(Seat { disjunct, hole });
            }
            pigeons.push(Pigeon { reasons: vec![or.entry], seats });
        }

        let Some(crowd) = hall_violator(&pigeons, holes.len()) else { return Ok(()) };
        let mut seats: Vec<Seat> = crowd.iter().flat_map(|one| one.seats.iter().copied()).collect();
        seats.sort_unstable_by_key(|seat| seat.hole);
        let mut premises: Vec<EntryId> = crowd.iter().flat_map(|one| one.reasons.iter().copied()).collect();
        for rivals in seats.chunk_by(|first, second| first.hole == second.hole) {
            for (count, first) in rivals.iter().enumerate() {
                let exclusion = |second: &Seat| self.exclusion(&exclusions, first.disjunct, second.disjunct);
                premises.extend(rivals[..count].iter().filter_map(exclusion));
            }
        }
        self.clash(premises)
    }

    /// The pigeonhole rule across nodes: those of one group need a nominal each from their enumerations.
    pub(in super::super) fn enumeration_rule(&mut self) -> Applied {
        let (view, graph) = (self.view(), self.graph());
        let (mut groups, mut holes) = (FxHashMap::<EntryId, Vec<Pigeon>>::default(), FxHashMap::default());
        for node in graph.living_nodes() {
            let is_open_enumeration = |or: &Fact| self.theory.is_enumeration(or.lit) && view.is_open(node, or.lit);
            let Some(or) = graph.facts(node, List::Disjunctions).find(is_open_enumeration) else { continue };
            let (mut reasons, mut seats) = (vec![or.entry], Vec::new());
            for &complement in self.theory.complements(or.lit) {
                let next = holes.len();
                match graph.find(node, complement) {
                    Some(entry) => reasons.push(entry),
                    None => seats.push(Seat { disjunct: !complement, hole: *holes.entry(complement).or_insert(next) }),
                }
            }
            for member in graph.memberships(node) {
                let reasons = reasons.iter().copied().chain([member.entry]).collect();
                groups.entry(member.group).or_default().push(Pigeon { reasons, seats: seats.clone() });
            }
        }
        match groups.values().find_map(|pigeons| hall_violator(pigeons, holes.len())) {
            Some(crowd) => self.clash(crowd.iter().flat_map(|one| one.reasons.iter().copied())),
            None => Ok(()),
        }
    }

    /// The entry by which two concepts exclude each other, or no entry if the TBox says so.
    fn exclusion(&self, exclusions: &Exclusions, first: Lit, second: Lit) -> Option<EntryId> {
        let by_rule = || {
            let mut conclusions = Rules::with_partner(self.theory.program.rules.binary(first), second);
            (!first.is_negative() && conclusions.any(|lit| lit == Lit::BOTTOM)).then_some(EntryId::NONE)
        };
        exclusions.get(&[first.min(second), first.max(second)]).copied().or_else(by_rule)
    }
}

/// Some pigeons that together reach fewer holes than their number, if there are such.
fn hall_violator(pigeons: &[Pigeon], holes: usize) -> Option<Vec<&Pigeon>> {
    let mut matching = vec![None; holes];
    (0..pigeons.len()).find_map(|pigeon| {
        let mut tried = FxHashSet::default();
        let is_unmatched = !augment(pigeon, pigeons, &mut matching, &mut tried);
        is_unmatched
            .then(|| tried.iter().filter_map(|&hole| matching[hole]).chain([pigeon]).map(|one| &pigeons[one]).collect())
    })
}

/// Finds a hole for a pigeon, moving others along an augmenting path if need be.
fn augment(pigeon: usize, pigeons: &[Pigeon], matching: &mut [Option<usize>], tried: &mut FxHashSet<usize>) -> bool {
    let mut holes = pigeons[pigeon].seats.iter().map(|seat| seat.hole);
    let found = holes.clone().find(|&hole| matching[hole].is_none()).or_else(|| {
        holes.find(|&hole| {
            tried.insert(hole) && matching[hole].is_none_or(|other| deeper(|| augment(other, pigeons, matching, tried)))
        })
    });
    found.map(|hole| matching[hole] = Some(pigeon)).is_some()
}
