//! Sets of words: regular languages in which lengths and single words are kept out of the automata.
//!
//! A bound of 100,000 on the length or a list of 100,000 words would otherwise cost as many states.

use std::sync::Arc;

use super::automaton::{Automaton, Lengths};
use super::operation::{Operation, aligned};

/// The words that the automaton for their length accepts, but for some exceptions either way.
#[derive(Clone, Debug, Default)]
pub struct Language {
    /// Each automaton holds from its length up to the next one's. `None` accepts nothing.
    bands: Vec<(u64, Option<Arc<Automaton>>)>,
    /// Sorted words on which the bands are wrong, each with whether it is in the language.
    exceptions: Vec<(Arc<str>, bool)>,
}

impl Language {
    pub fn of(automaton: Option<Automaton>) -> Language {
        Language { bands: vec![(0, automaton.map(Arc::new))], exceptions: Vec::new() }
    }

    pub fn word(word: Arc<str>) -> Language {
        Language { bands: Vec::new(), exceptions: vec![(word, true)] }
    }

    /// The words of these lengths.
    pub fn with_lengths(&self, lengths: &Lengths) -> Language {
        let inside =
            self.spans().map(|(span, words)| (span.start.max(lengths.start)..span.end.min(lengths.end), words));
        let mut bands: Vec<(u64, _)> = Vec::new();
        for (span, automaton) in inside.filter(|(span, _)| !span.is_empty()) {
            bands.pop_if(|last| last.0 == span.start);
            bands.push((span.start, Some(automaton.clone())));
            bands.extend((span.end != u64::MAX).then_some((span.end, None)));
        }
        let exceptions = self.exceptions.iter().filter(|exception| lengths.contains(&length(&exception.0)));
        Language { bands, exceptions: exceptions.cloned().collect() }
    }

    fn automaton_at(&self, length: u64) -> Option<&Arc<Automaton>> {
        self.bands[..self.bands.partition_point(|band| band.0 <= length)].last()?.1.as_ref()
    }

    fn spans(&self) -> impl Iterator<Item = (Lengths, &Arc<Automaton>)> {
        let ends = self.bands.iter().skip(1).map(|band| band.0).chain([u64::MAX]);
        self.bands.iter().zip(ends).filter_map(|((start, automaton), end)| Some((*start..end, automaton.as_ref()?)))
    }

    fn bands_hold(&self, word: &str) -> bool {
        self.automaton_at(length(word)).is_some_and(|automaton| automaton.accepts(word))
    }

    pub fn contains(&self, word: &str) -> bool {
        match self.exceptions.binary_search_by(|exception| (*exception.0).cmp(word)) {
            Ok(place) => self.exceptions[place].1,
            Err(_) => self.bands_hold(word),
        }
    }

    pub fn combine(&self, operation: Operation, other: &Language) -> Language {
        let mut result = Language::default();
        for (&(start, _), ..) in aligned(&self.bands, &other.bands, |band| &band.0) {
            let (left, right) = (self.automaton_at(start), other.automaton_at(start));
            let automaton = operation.on_options(left, right, |left, right| product(left, operation, right));
            if automaton.as_ref().map(Arc::as_ptr) != result.automaton_at(start).map(Arc::as_ptr) {
                result.bands.push((start, automaton));
            }
        }
        for ((word, _), left, right) in aligned(&self.exceptions, &other.exceptions, |exception| &exception.0) {
            let in_left = left.map_or_else(|| self.bands_hold(word), |exception| exception.1);
            let in_right = right.map_or_else(|| other.bands_hold(word), |exception| exception.1);
            let inside = operation.keeps(in_left, in_right);
            if inside != result.bands_hold(word) {
                result.exceptions.push((word.clone(), inside));
            }
        }
        result
    }

    /// Whether [`Self::combine`] builds only automata of moderate size.
    pub fn can_combine(&self, operation: Operation, other: &Language) -> bool {
        aligned(&self.bands, &other.bands, |band| &band.0).all(|(&(start, _), ..)| {
            let both = self.automaton_at(start).zip(other.automaton_at(start));
            both.is_none_or(|(left, right)| {
                left.is_everything() || right.is_everything() || left.can_combine(operation, right)
            })
        })
    }

    fn added(&self) -> impl Iterator<Item = &Arc<str>> {
        self.exceptions.iter().filter(|exception| exception.1).map(|exception| &exception.0)
    }

    pub fn count(&self, limit: u64) -> u64 {
        let added = self.added().count() as u64;
        let removed = self.exceptions.len() as u64 - added;
        let counts = self.spans().map(|(span, automaton)| automaton.count(span, limit.saturating_add(removed)));
        match counts.fold(added, u64::saturating_add) {
            u64::MAX => limit,
            count => (count - removed).min(limit),
        }
    }

    /// At most `limit` of the words.
    pub fn members(&self, limit: usize) -> Vec<Arc<str>> {
        let mut found = Vec::new();
        for (span, automaton) in self.spans() {
            automaton.list(span, limit.saturating_add(self.exceptions.len()), &mut found);
        }
        let kept = found.into_iter().filter(|word| self.contains(word)).map(Arc::from);
        self.added().cloned().chain(kept).take(limit).collect()
    }
}

fn length(word: &str) -> u64 {
    word.chars().count() as u64
}

/// Combines two automata, and builds none where one of them is the answer.
fn product(left: &Arc<Automaton>, operation: Operation, right: &Arc<Automaton>) -> Option<Arc<Automaton>> {
    let left_is_within = Arc::ptr_eq(left, right) || right.is_everything();
    match operation {
        Operation::And if left_is_within => Some(left.clone()),
        Operation::Or if left_is_within => Some(right.clone()),
        Operation::Minus if left_is_within => None,
        Operation::And if left.is_everything() => Some(right.clone()),
        Operation::Or if left.is_everything() => Some(left.clone()),
        _ => left.combine(operation, right).map(Arc::new),
    }
}
