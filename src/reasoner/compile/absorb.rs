//! Absorption: GCIs become rules that fire only where a trigger is present (Glimm, Steigmiller and Liebig,
//! "Optimised absorption for expressive description logics").
//!
//! The *trigger* of a concept is an atom that rules derive wherever the concept holds. For an existential concept they
//! derive it nowhere else, and the trigger replaces the concept. For any other it is only a necessary condition, which
//! keeps the remaining disjunction off the nodes that cannot match.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::dictionary::Memo;
use super::lit::{Form, Lit, Restriction, Universal};
use super::roles::RoleId;
use super::rules::RuleList;
use super::translate::Translator;
use crate::ontology::deeper;

type Lits = SmallVec<[Lit; 4]>;

pub(super) struct Absorber<'a> {
    pub translator: Translator<'a, 'static>,
    pub rules: RuleList,
    /// Without it only `A ⊑ C`, domains and ranges get triggers.
    absorbs_gcis: bool,
    triggers: Memo,
    conjunctions: FxHashMap<(Lit, Lit), Lit>,
}

impl<'a> Absorber<'a> {
    pub fn new(translator: Translator<'a, 'static>, absorbs_gcis: bool) -> Absorber<'a> {
        let (rules, triggers, conjunctions) = Default::default();
        Absorber { translator, rules, absorbs_gcis, triggers, conjunctions }
    }

    fn form(&self, lit: Lit) -> Form<'_> {
        self.translator.concepts.form(lit)
    }

    fn is_atomic(&self, lit: Lit) -> bool {
        lit != Lit::TOP && matches!(self.form(lit), Form::Atom | Form::Nominal(_) | Form::Loop(_))
    }

    /// `sub ⊑ sup`.
    pub fn include(&mut self, sub: Lit, sup: Lit) {
        if sub == sup || sub == Lit::BOTTOM || sup == Lit::TOP {
            return;
        }
        let is_named = self.translator.concepts.is_named(sup);
        match (self.form(sub), self.form(sup)) {
            (_, Form::And(parts)) if !is_named && (sub == Lit::TOP || self.is_atomic(sub)) => {
                Lits::from_slice(parts).into_iter().for_each(|part| deeper(|| self.include(sub, part)));
            }
            (Form::Or(complements), _) => {
                Lits::from_slice(complements).into_iter().for_each(|part| deeper(|| self.include(!part, sup)));
            }
            (_, conclusion)
                if self.is_atomic(sub) && (is_named || !matches!(conclusion, Form::Or(_) | Form::Absent)) =>
            {
                self.rules.unary.push((sub, sup));
            }
            _ => self.exclude([sub, !sup]),
        }
    }

    /// No element is in both concepts.
    fn exclude(&mut self, concepts: [Lit; 2]) {
        let mut conditions = Lits::new();
        let mut open = Lits::from_slice(&concepts);
        while let Some(lit) = open.pop() {
            match self.form(lit) {
                Form::And(parts) => open.extend_from_slice(parts),
                _ if lit == Lit::TOP => {}
                _ => conditions.push(lit),
            }
        }
        conditions.sort_unstable();
        conditions.dedup();
        if conditions.first() == Some(&Lit::BOTTOM) || conditions.windows(2).any(|pair| pair[0] == !pair[1]) {
            return;
        }
        if let [only] = *conditions
            && let Form::AtLeast(Restriction { count: 1, role, filler }) = self.form(only)
        {
            return self.domain(role.inverse(), !filler);
        }

        let (mut premises, mut rest) = (Lits::new(), Lits::new());
        for condition in conditions {
            if self.absorbs_gcis && self.translator.concepts.is_existential(condition) {
                premises.push(self.trigger(condition));
            } else {
                rest.push(condition);
            }
        }
        if self.absorbs_gcis && (rest.len() > 1 || premises.is_empty()) {
            rest.iter().for_each(|&condition| premises.push(self.trigger(condition)));
        }
        let conclusion = !self.translator.concepts.and(rest);
        self.conclude(premises, conclusion);
    }

    /// Adds rules by which the premises together give the conclusion.
    fn conclude(&mut self, mut premises: Lits, conclusion: Lit) {
        premises.retain(|premise| *premise != Lit::TOP);
        premises.sort_unstable();
        premises.dedup();
        match *premises {
            [] => self.rules.everywhere.push(conclusion),
            [only] => self.rules.unary.push((only, conclusion)),
            [first, ref middle @ .., last] => {
                let most = middle.iter().fold(first, |so_far, &next| self.both(so_far, next));
                self.rules.binary.push((most, last, conclusion));
            }
        }
    }

    /// The trigger of the conjunction of two triggers.
    fn both(&mut self, first: Lit, second: Lit) -> Lit {
        if first == Lit::TOP || first == second {
            return second;
        } else if second == Lit::TOP {
            return first;
        }
        *self.conjunctions.entry((first, second)).or_insert_with(|| {
            let trigger = self.translator.concepts.atom();
            self.rules.binary.push((first, second, trigger));
            trigger
        })
    }

    /// An atomic concept that is in the label wherever the concept holds, or top if there is none.
    pub fn trigger(&mut self, lit: Lit) -> Lit {
        if self.is_atomic(lit) {
            return lit;
        }
        self.triggers.get(lit.index()).unwrap_or_else(|| {
            let trigger = deeper(|| self.new_trigger(lit));
            self.triggers.set(lit.index(), trigger)
        })
    }

    fn new_trigger(&mut self, lit: Lit) -> Lit {
        match self.form(lit) {
            Form::And(parts) => Lits::from_slice(parts).into_iter().fold(Lit::TOP, |so_far, part| {
                let next = self.trigger(part);
                self.both(so_far, next)
            }),
            Form::Or(complements) => {
                let each: Lits = Lits::from_slice(complements).into_iter().map(|part| self.trigger(!part)).collect();
                if each.contains(&Lit::TOP) {
                    return Lit::TOP;
                }
                let trigger = self.translator.concepts.atom();
                self.rules.unary.extend(each.into_iter().map(|premise| (premise, trigger)));
                trigger
            }
            Form::AtLeast(Restriction { role, filler, .. }) => {
                let below = self.trigger(filler);
                self.trigger_of_some(role, below)
            }
            _ => Lit::TOP,
        }
    }

    /// `∃role.below ⊑ T` is `below ⊑ ∀role⁻.T`.
    fn trigger_of_some(&mut self, role: RoleId, below: Lit) -> Lit {
        let some = self.translator.some(role, below);
        self.triggers.get(some.index()).unwrap_or_else(|| {
            let trigger = self.translator.concepts.atom();
            if below == Lit::TOP {
                self.domain(role, trigger);
            } else {
                let backwards = self.translator.all(role.inverse(), trigger);
                self.rules.unary.push((below, backwards));
            }
            self.triggers.set(some.index(), trigger)
        })
    }

    /// `∃role.⊤ ⊑ lit`.
    pub fn domain(&mut self, role: RoleId, lit: Lit) {
        if lit == Lit::TOP {
            return;
        }
        // If each chain that implies the role starts with a sub-role of it, so does each path.
        let roles = self.translator.roles();
        let starts_elsewhere =
            |(chain, sup): &(Vec<RoleId>, RoleId)| roles.implies(*sup, role) && !roles.implies(chain[0], role);
        if !roles.is_composite(role) || !roles.chains().iter().any(starts_elsewhere) {
            return self.rules.domains.push((role, lit));
        }
        let backwards = self.translator.all(role.inverse(), lit);
        if let Form::All(_, universals) = self.translator.concepts.form(backwards) {
            self.rules.domains.extend(universals.iter().map(|&Universal { role, filler }| (role.inverse(), filler)));
        }
    }

    /// The concepts are pairwise disjoint.
    pub fn separate(&mut self, concepts: &[Lit]) {
        if concepts.len() <= MOST_PAIRED {
            for (number, &first) in concepts.iter().enumerate() {
                concepts[..number].iter().for_each(|&second| self.include(first, !second));
            }
            return;
        }
        // Each spells its own number in new atoms, which takes n log n rules where pairs take n².
        let bits: Vec<Lit> = (0..=concepts.len().ilog2()).map(|_| self.translator.concepts.atom()).collect();
        for (number, &concept) in concepts.iter().enumerate() {
            let digits = bits.iter().enumerate().map(|(place, &bit)| if number >> place & 1 == 1 { bit } else { !bit });
            let spelling = self.translator.concepts.and(digits);
            self.include(concept, spelling);
        }
    }
}

const MOST_PAIRED: usize = 64;
