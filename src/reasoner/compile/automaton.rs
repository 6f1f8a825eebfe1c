//! For each role that chains imply, an automaton that accepts the paths which imply it (Horrocks, Kutz and Sattler,
//! "The even more irresistible SROIQ").
//!
//! A move on a role also reads that role's sub-roles. Every state that a path can be in becomes a fact in a label, so
//! each automaton is reduced before it is used or embedded in another.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::roles::{RoleId, Roles};
use crate::ontology::{checkpoint, deeper};

/// About the bytes of a state, in a draft and in the copies that reducing it makes.
const STATE_BYTES: usize = 256;

/// One state. The first state of an automaton is its initial one, and never accepts.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct State {
    pub accepts: bool,
    pub moves: Vec<(RoleId, usize)>,
}

/// The automata of a role box, each built when first needed. The chains must be regular.
pub(super) struct Automata(Vec<OnceLock<Vec<State>>>);

impl Automata {
    pub fn new(roles: &Roles) -> Automata {
        Automata((0..roles.size()).map(|_| OnceLock::new()).collect())
    }

    /// `None` for a simple role.
    pub fn of(&self, roles: &Roles, role: RoleId) -> Option<&[State]> {
        let build = || deeper(|| reduce(roles, Draft::of(self, roles, role).without_jumps()));
        roles.is_composite(role).then(|| &**self.0[role.index()].get_or_init(build))
    }
}

/// An automaton under construction, with empty moves.
struct Draft<'a> {
    automata: &'a Automata,
    roles: &'a Roles,
    states: Vec<State>,
    jumps: Vec<Vec<usize>>,
}

impl<'a> Draft<'a> {
    fn of(automata: &'a Automata, roles: &'a Roles, role: RoleId) -> Draft<'a> {
        let mut draft = Draft { automata, roles, states: Vec::new(), jumps: Vec::new() };
        let (start, end) = (draft.state(), draft.state());
        draft.states[start].moves.push((role, end));
        draft.states[end].accepts = true;
        let is_same = |other: &RoleId| roles.are_equivalent(*other, role);
        for (chain, _) in roles.chains().iter().filter(|(_, implied)| is_same(implied)) {
            match chain.as_slice() {
                [first, second] if is_same(first) && is_same(second) => draft.jumps[end].push(start),
                [first, rest @ ..] if is_same(first) => draft.path(end, rest, end),
                [rest @ .., last] if is_same(last) => draft.path(start, rest, start),
                whole => draft.path(start, whole, end),
            }
        }
        let below: Vec<RoleId> =
            roles.subs(role).iter().copied().filter(|sub| roles.is_composite(*sub) && !is_same(sub)).collect();
        for &sub in &below {
            checkpoint(draft.states.len() * STATE_BYTES);
            let covers = |&other: &RoleId| roles.implies(sub, other) && (other < sub || !roles.implies(other, sub));
            if !below.iter().any(covers) {
                draft.path(start, &[sub], end);
            }
        }
        draft
    }

    fn state(&mut self) -> usize {
        self.states.push(State::default());
        self.jumps.push(Vec::new());
        self.states.len() - 1
    }

    /// Lets `chain` lead from one state to another, through a copy of each composite member's automaton.
    fn path(&mut self, mut from: usize, chain: &[RoleId], to: usize) {
        for &role in chain {
            checkpoint(self.states.len() * STATE_BYTES);
            let next = self.state();
            if let Some(inner) = self.automata.of(self.roles, role) {
                let offset = self.states.len();
                self.jumps[from].push(offset);
                for state in inner {
                    let copy = self.state();
                    self.states[copy].moves.extend(state.moves.iter().map(|&(role, to)| (role, to + offset)));
                    self.jumps[copy].extend(state.accepts.then_some(next));
                }
            } else {
                self.states[from].moves.push((role, next));
            }
            from = next;
        }
        self.jumps[from].push(to);
    }

    fn without_jumps(self) -> Vec<State> {
        let mut reached_from = vec![usize::MAX; self.states.len()];
        let mut bytes = self.states.len() * STATE_BYTES;
        let closed = |start: usize| {
            let (mut merged, mut open) = (State::default(), vec![start]);
            while let Some(state) = open.pop() {
                if std::mem::replace(&mut reached_from[state], start) != start {
                    merged.accepts |= self.states[state].accepts;
                    merged.moves.extend(&self.states[state].moves);
                    open.extend(&self.jumps[state]);
                }
            }
            bytes += size_of_val(&*merged.moves);
            checkpoint(bytes);
            merged
        };
        (0..self.states.len()).map(closed).collect()
    }
}

/// The smaller of the automaton's own quotient and that of its deterministic form.
fn reduce(roles: &Roles, states: Vec<State>) -> Vec<State> {
    let plain = quotient(roles, &states);
    let deterministic = determinise(&plain, 2 * plain.len() + 16).map(|states| quotient(roles, &states));
    deterministic.filter(|states| states.len() <= plain.len()).unwrap_or(plain)
}

/// Sorts the moves, and drops each that one on a strict super-role makes needless.
fn tidy(roles: &Roles, moves: &mut Vec<(RoleId, usize)>) {
    moves.sort_unstable_by_key(|&(role, to)| (to, role));
    moves.dedup();
    let needed = |run: &[(RoleId, usize)], role| {
        !run.iter().any(|&(other, _)| roles.implies(role, other) && (other < role || !roles.implies(other, role)))
    };
    let runs = moves.chunk_by(|(_, to), (_, other)| to == other);
    *moves = runs.flat_map(|run| run.iter().copied().filter(|&(role, _)| needed(run, role))).collect();
}

/// Merges bisimilar states, and drops those that cannot be reached.
fn quotient(roles: &Roles, states: &[State]) -> Vec<State> {
    let mut reachable = vec![0];
    let mut block = vec![usize::MAX; states.len()];
    block[0] = 0;
    let mut next = 0;
    while let Some(&state) = reachable.get(next) {
        for &(_, to) in &states[state].moves {
            if std::mem::replace(&mut block[to], 0) != 0 {
                reachable.push(to);
            }
        }
        next += 1;
    }
    let mut count = 1;
    loop {
        checkpoint(states.len() * STATE_BYTES);
        let mut numbers = FxHashMap::default();
        let mut merged = Vec::new();
        let mut finer = block.clone();
        for &state in &reachable {
            let mut moves = states[state].moves.iter().map(|&(role, to)| (role, block[to])).collect();
            tidy(roles, &mut moves);
            let behaviour = State { accepts: states[state].accepts, moves };
            finer[state] = *numbers.entry((block[state], behaviour)).or_insert_with_key(|(_, behaviour)| {
                merged.push(behaviour.clone());
                merged.len() - 1
            });
        }
        if merged.len() == count {
            return merged;
        }
        (count, block) = (merged.len(), finer);
    }
}

/// The subset construction, unless it needs more than `limit` states.
fn determinise(states: &[State], limit: usize) -> Option<Vec<State>> {
    let mut subsets = vec![vec![0]];
    let mut numbers = FxHashMap::from_iter([(vec![0], 0)]);
    let mut result = Vec::new();
    while let Some(subset) = subsets.get(result.len()) {
        checkpoint(subsets.len() * STATE_BYTES);
        let accepts = subset.iter().any(|&state| states[state].accepts);
        let mut all: Vec<_> = subset.iter().flat_map(|&state| states[state].moves.iter().copied()).collect();
        all.sort_unstable();
        all.dedup();
        let moves = all.chunk_by(|(role, _), (other, _)| role == other).map(|run| {
            let number = numbers.entry(run.iter().map(|&(_, to)| to).collect()).or_insert_with_key(|subset| {
                subsets.push(subset.clone());
                subsets.len() - 1
            });
            (run[0].0, *number)
        });
        result.push(State { accepts, moves: moves.collect() });
        if subsets.len() > limit {
            return None;
        }
    }
    Some(result)
}
