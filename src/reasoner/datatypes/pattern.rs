//! The regular expressions of XML Schema, read and turned into automata.

use std::ops::Range;
use std::rc::Rc;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

use super::automaton::{Automaton, MAX_WORK, symbol};
use crate::ontology::{checkpoint, grown};

/// The deepest nesting of groups and classes.
const MAX_DEPTH: usize = 200;
const TOO_LARGE: &str = "the pattern needs too large an automaton";

const NAME_START: &str = r"[:A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\x{10000}-\x{EFFFF}]";
const NAME_REST: &str = r"[\-.0-9\xB7\u0300-\u036F\u203F\u2040]";

/// The automaton of a pattern, `None` if it matches nothing, or the reason why it is refused.
pub fn compile(pattern: &str) -> Result<Option<Automaton>, String> {
    let mut parser = Parser { rest: pattern, depth: 0, bytes: 0 };
    let expression = parser.choice().and_then(|whole| parser.rest.is_empty().then_some(whole).ok_or("unmatched )"));
    let expression = expression.map_err(|reason| {
        let place = pattern.chars().count() - parser.rest.chars().count();
        format!("{reason} at character {place} of the pattern")
    })?;
    let mut machine = Machine { states: vec![State::Accept], work: 0 };
    let start = machine.add(&expression, 0).ok_or(TOO_LARGE)?;
    machine.determinise(start).ok_or_else(|| TOO_LARGE.into())
}

enum Expression {
    Symbols(Rc<[Range<u32>]>),
    Sequence(Vec<Expression>),
    Choice(Vec<Expression>),
    Repeat(Box<Expression>, usize, Option<usize>),
}

type Parsed<T> = Result<T, &'static str>;

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
    /// The size of the atoms so far. Two characters may stand for hundreds of ranges.
    bytes: usize,
}

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn next(&mut self) -> Parsed<char> {
        let next = self.rest.chars().next().ok_or("unexpected end")?;
        self.rest = &self.rest[next.len_utf8()..];
        Ok(next)
    }

    fn nested<T>(&mut self, read: fn(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.depth += 1;
        let inner = if self.depth > MAX_DEPTH { Err("too deep a nesting") } else { read(self) };
        self.depth -= 1;
        inner
    }

    fn braced(&mut self) -> Parsed<&str> {
        let (inside, rest) = self.rest.split_once('}').ok_or("unclosed {")?;
        self.rest = rest;
        Ok(inside)
    }

    fn choice(&mut self) -> Parsed<Expression> {
        let mut branches = Vec::new();
        loop {
            let mut pieces = Vec::new();
            while !self.rest.is_empty() && !self.rest.starts_with(['|', ')']) {
                pieces.push(self.piece()?);
            }
            branches.push(Expression::Sequence(pieces));
            if !self.eat("|") {
                return Ok(Expression::Choice(branches));
            }
        }
    }

    fn piece(&mut self) -> Parsed<Expression> {
        let atom = self.atom()?;
        let (least, most) = if self.eat("?") {
            (0, Some(1))
        } else if self.eat("*") {
            (0, None)
        } else if self.eat("+") {
            (1, None)
        } else if self.eat("{") {
            let bounds = self.braced()?;
            let number = |text: &str| text.parse::<usize>().map_err(|_| "a malformed quantity");
            let (least, most) = bounds.split_once(',').unwrap_or((bounds, bounds));
            (number(least)?, (!most.is_empty()).then(|| number(most)).transpose()?)
        } else {
            return Ok(atom);
        };
        if most.is_some_and(|most| most < least) {
            return Err("a quantity whose bounds are the wrong way round");
        }
        Ok(Expression::Repeat(Box::new(atom), least, most))
    }

    fn atom(&mut self) -> Parsed<Expression> {
        let class = match self.next()? {
            '(' => {
                let group = self.nested(Self::choice)?;
                return self.eat(")").then_some(group).ok_or("unclosed (");
            }
            '[' => self.class()?,
            '\\' => self.escape()?,
            '.' => known_class(r"[^\n\r]")?,
            '?' | '*' | '+' | '{' => return Err("nothing to repeat"),
            ']' => return Err("unmatched ]"),
            plain => span(plain, plain),
        };
        self.bytes += size_of_val(class.ranges()) + 2 * size_of::<Expression>();
        checkpoint(self.bytes);
        let symbols = |range: &ClassUnicodeRange| symbol(range.start().into())..symbol(u32::from(range.end()) + 1);
        Ok(Expression::Symbols(class.iter().map(symbols).collect()))
    }

    /// A character class, after its `[`.
    fn class(&mut self) -> Parsed<ClassUnicode> {
        let negated = self.eat("^");
        let mut class = self.class_item()?;
        while !self.rest.starts_with(']') && !self.rest.starts_with("-[") {
            class.union(&self.class_item()?);
        }
        if negated {
            class.negate();
        }
        if self.eat("-[") {
            class.difference(&self.nested(Self::class)?);
        }
        self.eat("]").then_some(class).ok_or("unclosed [")
    }

    fn class_item(&mut self) -> Parsed<ClassUnicode> {
        checkpoint(self.bytes);
        let first = self.class_atom()?;
        let Some(low) = only(&first) else { return Ok(first) };
        if self.rest.starts_with("-[") || self.rest.starts_with("-]") || !self.eat("-") {
            return Ok(first);
        }
        let high = only(&self.class_atom()?).filter(|&high| low <= high).ok_or("a malformed range")?;
        Ok(span(low, high))
    }

    fn class_atom(&mut self) -> Parsed<ClassUnicode> {
        match self.next()? {
            '\\' => self.escape(),
            '[' | ']' => Err("an unescaped bracket"),
            plain => Ok(span(plain, plain)),
        }
    }

    /// An escape, after its backslash. A capital letter stands for the complement.
    fn escape(&mut self) -> Parsed<ClassUnicode> {
        let letter = self.next()?;
        let mut class = match letter {
            'n' => span('\n', '\n'),
            'r' => span('\r', '\r'),
            't' => span('\t', '\t'),
            's' | 'S' => known_class(r"[ \t\n\r]")?,
            'i' | 'I' => known_class(NAME_START)?,
            'c' | 'C' => known_class(&format!("[{NAME_START}{NAME_REST}]"))?,
            'd' | 'D' => known_class(r"\p{Nd}")?,
            'w' | 'W' => known_class(r"[^\p{P}\p{Z}\p{C}]")?,
            'p' | 'P' if self.eat("{") => property(self.braced()?)?,
            _ if letter.is_ascii_punctuation() => span(letter, letter),
            _ => return Err("an unknown escape"),
        };
        if letter.is_ascii_uppercase() {
            class.negate();
        }
        Ok(class)
    }
}

fn span(low: char, high: char) -> ClassUnicode {
    ClassUnicode::new([ClassUnicodeRange::new(low, high)])
}

fn only(class: &ClassUnicode) -> Option<char> {
    matches!(class.ranges(), [range] if range.start() == range.end()).then(|| class.ranges()[0].start())
}

/// A class written in the dialect of `regex_syntax`, which has the Unicode tables.
fn known_class(text: &str) -> Parsed<ClassUnicode> {
    match regex_syntax::parse(text).map(|parsed| parsed.into_kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => Ok(class),
        Ok(HirKind::Literal(one)) => {
            Ok(ClassUnicode::new(String::from_utf8_lossy(&one.0).chars().map(|one| ClassUnicodeRange::new(one, one))))
        }
        _ => Err("an unknown character category"),
    }
}

/// A general category such as `Lu`, or a block such as `IsBasicLatin`.
fn property(name: &str) -> Parsed<ClassUnicode> {
    let block = match name.strip_prefix("Is") {
        None if name.len() > 2 => return Err("an unknown character category"),
        None => return known_class(&format!(r"\p{{gc={name}}}")),
        // XML Schema keeps the names that these blocks had in Unicode 3.1.
        Some("Greek") => "GreekandCoptic",
        Some("CombiningMarksforSymbols") => "CombiningDiacriticalMarksforSymbols",
        Some("PrivateUse") => return known_class(r"[\uE000-\uF8FF\x{F0000}-\x{10FFFF}]"),
        Some(block) => block,
    };
    let starts = (0..=u32::from(char::MAX)).step_by(16).filter_map(char::from_u32);
    let mut blocks = starts.filter_map(unicode_blocks::find_unicode_block);
    let found = blocks.find(|found| found.name().chars().filter(|&letter| letter != ' ').eq(block.chars()));
    let ends = found.and_then(|found| char::from_u32(found.start()).zip(char::from_u32(found.end())));
    ends.map(|(low, high)| span(low, high)).ok_or("an unknown character block")
}

enum State {
    Accept,
    Read(Rc<[Range<u32>]>, u32),
    Fork(Vec<u32>),
}

/// Thompson's nondeterministic automaton, built from the end backwards. State zero accepts.
struct Machine {
    states: Vec<State>,
    work: usize,
}

impl Machine {
    fn push(&mut self, state: State) -> u32 {
        let before = size_of_val(&*self.states);
        self.states.push(state);
        grown(before, size_of_val(&*self.states));
        self.states.len() as u32 - 1
    }

    /// The state from which a match of the expression leads to `next`, or `None` if there are too many.
    fn add(&mut self, expression: &Expression, next: u32) -> Option<u32> {
        self.work += 4;
        if self.work > MAX_WORK {
            return None;
        }
        match expression {
            Expression::Symbols(symbols) => Some(self.push(State::Read(symbols.clone(), next))),
            Expression::Sequence(pieces) => pieces.iter().try_rfold(next, |next, piece| self.add(piece, next)),
            Expression::Choice(branches) => {
                let starts = branches.iter().map(|branch| self.add(branch, next)).collect::<Option<_>>()?;
                Some(self.push(State::Fork(starts)))
            }
            Expression::Repeat(body, least, most) => {
                let mut start = next;
                if most.is_none() {
                    start = self.push(State::Fork(Vec::new()));
                    self.states[start as usize] = State::Fork(vec![self.add(body, start)?, next]);
                }
                for _ in *least..most.unwrap_or(0) {
                    let once_more = self.add(body, start)?;
                    start = self.push(State::Fork(vec![once_more, next]));
                }
                (0..*least).try_fold(start, |next, _| self.add(body, next))
            }
        }
    }

    /// The subset construction, or `None` if it takes too long.
    fn determinise(&self, start: u32) -> Option<Option<Automaton>> {
        let mut work = 0;
        let mut visited_at = vec![usize::MAX; self.states.len()];
        let automaton = Automaton::explore(vec![start], |entered: &Vec<u32>, steps| {
            let now = work;
            let mut open = if work > MAX_WORK { Vec::new() } else { entered.clone() };
            // Where each range of symbols opens or closes the way to a state.
            let mut changes = Vec::new();
            while let Some(state) = open.pop().filter(|_| work + changes.len() <= MAX_WORK) {
                work += 1;
                match &self.states[state as usize] {
                    _ if std::mem::replace(&mut visited_at[state as usize], now) == now => {}
                    State::Accept => {}
                    State::Fork(next) => open.extend(next),
                    State::Read(symbols, next) => {
                        changes
                            .extend(symbols.iter().flat_map(|run| [(run.start, false, *next), (run.end, true, *next)]));
                    }
                }
            }
            work += changes.len();
            changes.sort_unstable();
            let mut targets: Vec<u32> = Vec::new();
            for (&(from, closes, state), &(to, ..)) in changes.iter().zip(changes.iter().skip(1)) {
                if targets.len() > 1024 {
                    checkpoint(size_of_val(&*changes));
                }
                let place = targets.partition_point(|&target| target < state);
                if closes {
                    _ = targets.remove(place)
                } else {
                    targets.insert(place, state)
                }
                if from < to && !targets.is_empty() && work <= MAX_WORK {
                    work += targets.len();
                    let mut next = targets.clone();
                    next.dedup();
                    steps.push((from..to, next));
                }
            }
            visited_at[0] == now
        });
        (work <= MAX_WORK).then_some(automaton)
    }
}
