//! Deterministic finite automata over ranges of symbols: products, and counting and listing their words.
//!
//! The symbols of text are the characters that XML allows, numbered in code point order without gaps.

use std::collections::hash_map::Entry;
use std::hash::Hash;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::operation::Operation;
use crate::ontology::{Charge, Lists, checkpoint, deeper};

const XML_CHARACTERS: [Range<u32>; 5] = [0x9..0xB, 0xD..0xE, 0x20..0xD800, 0xE000..0xFFFE, 0x1_0000..0x11_0000];

/// The number of symbols that text is made of.
pub const CHARACTERS: u32 = 1_112_033;

/// The most steps that building the automaton of a pattern, or of two combined, may take.
pub const MAX_WORK: usize = 2_000_000;

pub fn is_xml_character(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

/// The symbol of a character: how many come before its code point.
pub fn symbol(code_point: u32) -> u32 {
    XML_CHARACTERS.iter().map(|range| code_point.clamp(range.start, range.end) - range.start).sum()
}

pub fn character(symbol: u32) -> char {
    let found = XML_CHARACTERS.iter().rfind(|range| self::symbol(range.start) <= symbol);
    found.and_then(|range| char::from_u32(range.start + symbol - self::symbol(range.start))).unwrap_or_default()
}

/// A step on any of the symbols `from..to`.
#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub from: u32,
    pub to: u32,
    pub target: u32,
}

/// An automaton that starts in state zero. Every state is reachable and leads to an accepting one.
#[derive(Debug)]
pub struct Automaton {
    accepting: Vec<bool>,
    /// Sorted and disjoint for each state.
    edges: Lists<Edge>,
    /// Each state's successors, with the number of symbols that lead to each.
    moves: Lists<(u32, u64)>,
    has_cycle: bool,
    _charge: Charge,
}

/// The lengths `start..end`, where an `end` of `u64::MAX` stands for no bound.
pub type Lengths = Range<u64>;

impl Automaton {
    /// Builds the part reachable from `start`, or `None` if it accepts nothing.
    ///
    /// `expand` says whether a state accepts, and lists its steps in the order of their symbols.
    pub fn explore<S: Clone + Eq + Hash>(
        start: S,
        mut expand: impl FnMut(&S, &mut Vec<(Range<u32>, S)>) -> bool,
    ) -> Option<Automaton> {
        let mut numbers = FxHashMap::from_iter([(start.clone(), 0)]);
        let mut states = vec![start];
        let (mut accepting, mut edges, mut steps) = (Vec::new(), Lists::default(), Vec::new());
        while let Some(state) = states.get(accepting.len()) {
            accepting.push(expand(state, &mut steps));
            if accepting.len() % 64 == 0 {
                // Trimming will copy the edges twice.
                checkpoint(3 * edges.bytes() + 4 * size_of_val(&*states));
            }
            edges.push(steps.drain(..).filter(|step| !step.0.is_empty()).map(|(symbols, next)| {
                let target = match numbers.entry(next) {
                    Entry::Occupied(known) => *known.get(),
                    Entry::Vacant(new) => {
                        states.push(new.key().clone());
                        *new.insert(states.len() as u32 - 1)
                    }
                };
                Edge { from: symbols.start, to: symbols.end, target }
            }));
        }
        Automaton::trimmed(accepting, &edges)
    }

    /// Cuts off the states that lead to no accepting one.
    fn trimmed(accepting: Vec<bool>, all_edges: &Lists<Edge>) -> Option<Automaton> {
        let count = accepting.len();
        let sources = Lists::grouped(count, all_edges.pairs().map(|(state, edge)| (edge.target as usize, state)));
        let mut live = accepting.clone();
        let mut open: Vec<usize> = (0..count).filter(|&state| live[state]).collect();
        while let Some(state) = open.pop() {
            open.extend(sources[state].iter().filter(|&&source| !std::mem::replace(&mut live[source], true)));
        }
        let edges = Lists::grouped(count, all_edges.pairs().filter(|(_, edge)| live[edge.target as usize]));
        let mut moves = Lists::default();
        for state in 0..count {
            moves.push(summed(edges[state].iter().map(|edge| (edge.target, u64::from(edge.to - edge.from))), u64::MAX));
        }
        let _charge = Charge::new(edges.bytes() + moves.bytes());
        live[0].then(|| Automaton { accepting, edges, has_cycle: has_cycle(&moves), moves, _charge })
    }

    /// The automaton for all words over the first `symbols` symbols.
    pub fn everything(symbols: u32) -> Option<Automaton> {
        Automaton::explore((), |(), steps| {
            steps.push((0..symbols, ()));
            true
        })
    }

    /// The automaton for the texts that come before `bound` in code point order, and `bound` itself if `inclusive`.
    pub fn up_to(bound: &str, inclusive: bool) -> Option<Automaton> {
        let bound: Vec<u32> = bound.chars().map(|character| symbol(character.into())).collect();
        // A state is the length of the prefix of `bound` that was read, or `None` once the text is known to be less.
        Automaton::explore(Some(0), |&state, steps| match state.map(|read| (read, bound.get(read))) {
            Some((read, Some(&next))) => {
                steps.extend([(0..next, None), (next..next + 1, Some(read + 1))]);
                true
            }
            Some((_, None)) => inclusive,
            None => {
                steps.push((0..CHARACTERS, None));
                true
            }
        })
    }

    /// Whether it accepts every text.
    pub fn is_everything(&self) -> bool {
        self.accepting.len() == 1 && self.moves[0] == [(0, u64::from(CHARACTERS))]
    }

    fn step(&self, state: u32, symbol: u32) -> Option<u32> {
        let edges = &self.edges[state as usize];
        let edge = edges.get(edges.partition_point(|edge| edge.to <= symbol))?;
        (edge.from <= symbol).then_some(edge.target)
    }

    pub fn accepts(&self, word: &str) -> bool {
        let run = || word.chars().try_fold(0, |state, character| self.step(state, symbol(character.into())));
        self.is_everything() || run().is_some_and(|state| self.accepting[state as usize])
    }

    /// The product automaton. However often products of the same automata are taken, none outgrows that of them all.
    pub fn combine(&self, operation: Operation, other: &Automaton) -> Option<Automaton> {
        self.product(operation, other, |_| true)
    }

    /// Whether [`Self::combine`] takes a moderate number of steps. Finding out takes no more than those.
    pub fn can_combine(&self, operation: Operation, other: &Automaton) -> bool {
        // Each edge gives two borders, with each state of the other side and with its dead end.
        let most = |one: &Automaton, two: &Automaton| 2 * one.edges.pairs().count() * (two.accepting.len() + 1);
        let mut work = 0;
        if most(self, other) + most(other, self) > MAX_WORK {
            self.product(operation, other, |steps| {
                work += steps;
                work <= MAX_WORK
            });
        }
        work <= MAX_WORK
    }

    /// Stops short once `afford` refuses the steps of a state.
    fn product(
        &self,
        operation: Operation,
        other: &Automaton,
        mut afford: impl FnMut(usize) -> bool,
    ) -> Option<Automaton> {
        checkpoint(0);
        let sides = [self, other];
        Automaton::explore([Some(0u32); 2], |states, steps| {
            let edges = (0..2).flat_map(|side| states[side].map_or(&[][..], |at| &sides[side].edges[at as usize]));
            let mut borders: Vec<u32> = edges.flat_map(|edge| [edge.from, edge.to]).collect();
            borders.sort();
            borders.dedup();
            if !afford(borders.len()) {
                return false;
            }
            for span in borders.windows(2) {
                let next = [0, 1].map(|side| sides[side].step(states[side]?, span[0]));
                if operation.keeps(next[0].is_some(), false) || operation.keeps(next[0].is_some(), next[1].is_some()) {
                    steps.push((span[0]..span[1], next));
                }
            }
            let accepts = |side: usize| states[side].is_some_and(|at| sides[side].accepting[at as usize]);
            operation.keeps(accepts(0), accepts(1))
        })
    }

    /// From the number of words of one length that reach each state, the same for the next length.
    fn advance(&self, counts: &[(u32, u64)], limit: u64) -> Vec<(u32, u64)> {
        let steps = counts.iter().flat_map(|&(state, count)| {
            self.moves[state as usize].iter().map(move |&(target, width)| (target, count.saturating_mul(width)))
        });
        summed(steps, limit)
    }

    /// The number of words with these lengths, up to `limit`.
    ///
    /// Counts that are capped at `limit` repeat sooner or later. Brent's method finds the period, and the remaining
    /// lengths are then summed without visiting them.
    pub fn count(&self, lengths: Lengths, limit: u64) -> u64 {
        if self.has_cycle && lengths.end == u64::MAX {
            return limit;
        }
        let mut counts = vec![(0, 1)];
        let mut landmark = counts.clone();
        let mut since_landmark = Vec::new();
        let mut total = 0u64;
        for length in 1..=lengths.end {
            let accepted = counts.iter().filter(|count| self.accepting[count.0 as usize]);
            let accepted = accepted.fold(0u64, |sum, count| sum.saturating_add(count.1));
            total = total.saturating_add(if length > lengths.start { accepted } else { 0 });
            since_landmark.push(accepted);
            if length % 64 == 0 {
                checkpoint(size_of_val(&*since_landmark));
            }
            counts = self.advance(&counts, limit);
            if total >= limit || counts.is_empty() {
                break;
            } else if counts == landmark {
                let rest = lengths.start.saturating_sub(length)..lengths.end - length;
                return total.saturating_add(periodic_sum(&since_landmark, rest)).min(limit);
            } else if length.is_power_of_two() {
                landmark.clone_from(&counts);
                since_landmark.clear();
            }
        }
        total.min(limit)
    }

    /// Adds words with these lengths to `found` until it holds `limit`.
    pub fn list(&self, lengths: Lengths, limit: usize, found: &mut Vec<String>) {
        let wanted = self.count(lengths.clone(), limit.saturating_sub(found.len()) as u64);
        let limit = found.len() + wanted as usize;
        let (mut reached, mut bytes) = (vec![vec![(0, 1)]], 0);
        while found.len() < limit {
            let (earlier, last) = (&reached[..reached.len() - 1], &reached[reached.len() - 1]);
            if lengths.contains(&(earlier.len() as u64)) {
                for &(state, _) in last.iter().filter(|end| self.accepting[end.0 as usize]) {
                    self.spell_backwards(state, earlier, &mut Vec::new(), limit, found);
                }
            }
            bytes += size_of_val(last) + size_of_val(&**last);
            checkpoint(bytes);
            reached.push(self.advance(last, 1));
        }
    }

    /// Lists the words that lead to `state`, given the states that each shorter length reaches. No step is in vain.
    fn spell_backwards(
        &self,
        state: u32,
        reached: &[Vec<(u32, u64)>],
        ending: &mut Vec<u32>,
        limit: usize,
        found: &mut Vec<String>,
    ) {
        let Some((sources, earlier)) = reached.split_last() else {
            checkpoint(found.len() * (ending.len() + size_of::<String>()));
            return found.push(ending.iter().rev().map(|&symbol| character(symbol)).collect());
        };
        for &(source, _) in sources {
            let edges = self.edges[source as usize].iter().filter(|edge| edge.target == state);
            for symbol in edges.flat_map(|edge| edge.from..edge.to) {
                if found.len() >= limit {
                    return;
                }
                ending.push(symbol);
                deeper(|| self.spell_backwards(source, earlier, ending, limit, found));
                ending.pop();
            }
        }
    }
}

/// The sum for each state, up to `limit`, in the order of the states.
fn summed(amounts: impl Iterator<Item = (u32, u64)>, limit: u64) -> Vec<(u32, u64)> {
    let mut amounts: Vec<_> = amounts.collect();
    amounts.sort_unstable();
    let sum = |run: &[(u32, u64)]| run.iter().fold(0u64, |sum, amount| sum.saturating_add(amount.1)).min(limit);
    amounts.chunk_by(|first, second| first.0 == second.0).map(|run| (run[0].0, sum(run))).collect()
}

/// The sum over `places` of the sequence that repeats `period` for ever.
fn periodic_sum(period: &[u64], places: Range<u64>) -> u64 {
    let size = period.len() as u64;
    let visits_before = |end: u64, place: u64| end / size + u64::from(place < end % size);
    period.iter().zip(0..).fold(0, |sum: u64, (amount, place)| {
        let visits = visits_before(places.end, place) - visits_before(places.start, place);
        sum.saturating_add(amount.saturating_mul(visits))
    })
}

/// Removes states that nothing leads to until none is left, or a cycle is.
fn has_cycle(moves: &Lists<(u32, u64)>) -> bool {
    let mut entries = vec![0u32; moves.len()];
    moves.pairs().for_each(|(_, (target, _))| entries[target as usize] += 1);
    let mut open: Vec<usize> = (0..moves.len()).filter(|&state| entries[state] == 0).collect();
    while let Some(state) = open.pop() {
        for &(target, _) in &moves[state] {
            entries[target as usize] -= 1;
            open.extend((entries[target as usize] == 0).then_some(target as usize));
        }
    }
    entries.iter().any(|&left| left > 0)
}
