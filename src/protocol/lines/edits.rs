//! Edits, and the axioms that keep a KB from being asked.
//!
//! A KB keeps its axioms in the order told and without repeats, and a client names one by its position. The reply to an
//! edit says which statements did not take the next position, so the client can keep the same list.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::answers::failure;
use super::reply::{Kind, Result, Rows};
use crate::hosting::{Edit, Lease};
use crate::ontology::Axiom;
use crate::protocol::exchange::Context;
use crate::reasoner::weaken;
use crate::report;
use crate::session::{Axioms, Change, Snapshot};
use crate::syntax::excerpt;
use crate::syntax::functional::{self, Fragment, Statement};

/// The number of axioms that a request expects its KB to hold, if it minds. With another, its positions would be wrong.
#[derive(Clone, Copy)]
pub(super) struct Expected(Option<usize>);

impl Expected {
    pub const ANY: Expected = Expected(None);

    pub fn read(word: &str) -> Result<Expected> {
        let wrong = || Kind::Syntax.saying(format!("expected a number of axioms or `any`, found `{}`", excerpt(word)));
        Ok(Expected(if word == "any" { None } else { Some(word.parse().map_err(|_| wrong())?) }))
    }

    pub fn check(self, size: usize) -> Result<()> {
        match self.0.filter(|&expected| expected != size) {
            Some(expected) => Err(Kind::Lost.saying(format!("the KB holds {size} axioms, not {expected}"))),
            None => Ok(()),
        }
    }
}

/// Why a statement of an edit takes no position.
enum Exception {
    /// The position of the axiom that it repeats.
    Repeat(usize),
    Unread(&'static str),
}

/// The first line of `operands` has the positions to retract, and the rest the axioms to tell.
pub(super) fn edit(
    kb: &Lease,
    expected: Expected,
    name: Option<&str>,
    operands: &str,
    context: &Context,
) -> Result<String> {
    let (positions, statements) = operands.split_once('\n').unwrap_or((operands, ""));
    let mut exceptions = Vec::new();
    kb.edit(|terms, held| -> Result<Edit> {
        expected.check(held.len())?;
        let positions = read_positions(positions, held.len())?;
        let statements = Fragment::read(statements, 3, terms, &context.policy.limits, |rest| rest.statements())?;
        let change;
        (change, exceptions) = plan(held, &positions, statements);
        match exceptions.iter().find(|(_, exception)| matches!(exception, Exception::Unread(_))) {
            Some((_, Exception::Unread(kind))) if context.policy.strict => {
                Err(Kind::Unread.saying(format!("the edit is refused (--strict): this {kind} is outside OWL 2 DL")))
            }
            _ => Ok(Edit { name: name.map(str::to_owned), ..change.into() }),
        }
    })?;
    // The edit is made, so this reply must not fail. Its rows are no longer than their statements.
    let mut rows = Rows::new();
    exceptions.into_iter().for_each(|(index, exception)| match exception {
        Exception::Repeat(position) => rows.row(|row| row.text("repeat").number(index).number(position)),
        Exception::Unread(kind) => rows.row(|row| row.text("unread").number(index).text(kind)),
    });
    Ok(rows.into_text())
}

fn read_positions(line: &str, count: usize) -> Result<FxHashSet<usize>> {
    let position = |word: &str| {
        let wrong =
            || Kind::Syntax.saying(format!("line 2: expected a position below {count}, found `{}`", excerpt(word)));
        word.parse().ok().filter(|&position| position < count).ok_or_else(wrong)
    };
    line.split_ascii_whitespace().map(position).collect()
}

/// The change, and the exceptions by the index of their statement.
fn plan(held: &Axioms, retracted: &FxHashSet<usize>, statements: Vec<Statement>) -> (Change, Vec<(usize, Exception)>) {
    let statements: Vec<Statement> = statements.into_iter().map(|statement| statement.map(Axiom::canonical)).collect();
    let retold: FxHashSet<&Axiom> = statements.iter().flatten().filter(|axiom| held.contains(axiom)).collect();
    let (mut change, mut positions) = (Change::default(), FxHashMap::default());
    // Most edits only add, and are spared this pass over the KB.
    if !retracted.is_empty() || !retold.is_empty() {
        for (position, axiom) in held.iter().enumerate() {
            if retracted.contains(&position) {
                change.retract.push(axiom.clone());
            } else if retold.contains(axiom) {
                positions.insert(axiom, position - change.retract.len());
            }
        }
    }
    let (kept, mut exceptions) = (held.len() - retracted.len(), Vec::new());
    positions.reserve(statements.len());
    for (index, statement) in statements.iter().enumerate() {
        let next = kept + change.tell.len();
        match statement.as_ref().map(|axiom| (axiom, *positions.entry(axiom).or_insert(next))) {
            Ok((axiom, position)) if position == next => change.tell.push(axiom.clone()),
            Ok((_, position)) => exceptions.push((index, Exception::Repeat(position))),
            Err(kind) => exceptions.push((index, Exception::Unread(kind))),
        }
    }
    (change, exceptions)
}

/// A row for each axiom that is outside OWL 2 DL: its position, why, and the consequences of it that are within.
pub(super) fn faults(snapshot: &Snapshot, context: &Context) -> Result<String> {
    let weakened = context.allowance().supervise(|| {
        Ok((!snapshot.violations().is_empty()).then(|| {
            let mut ontology = Arc::new(snapshot.ontology().clone());
            (weaken(&mut ontology), ontology)
        }))
    });
    let Some((weakening, ontology)) = weakened.map_err(|error| failure(&error, snapshot.terms(), context))? else {
        return Ok(Rows::new().into_text());
    };
    let mut faulty = BTreeMap::new();
    for (position, violation) in &weakening.faults {
        faulty.entry(*position).or_insert_with(|| (violation, vec![&ontology.axioms[*position]]));
    }
    let added = &ontology.axioms[snapshot.ontology().axioms.len()..];
    for (origin, part) in weakening.origins.iter().zip(added) {
        faulty.entry(*origin).and_modify(|(_, parts)| parts.push(part));
    }
    let (naming, writer) = (snapshot.naming(&ontology.terms), functional::Writer::new(&ontology.terms, &[]));
    Rows::written(context, |rows| {
        for (position, (violation, parts)) in faulty {
            let parts = parts.into_iter().filter(|part| !matches!(part, Axiom::Declaration(_)));
            rows.row(|row| {
                row.number(position).text(&report::violation(violation, &naming));
                parts.fold(row, |row, part| row.text(&writer.line(part)))
            });
        }
    })
}
