//! What makes all elements agree on opaque values.
//!
//! The tableau decides the values of each element apart. That is exact for ordinary values, but it would let an opaque
//! literal be 5 at one element and 6 at another, or let 5 be in an opaque datatype here and not there. So for a value
//! `c` that several elements may have, and a set `T` that may be imposed on it, the ontology gets the tautology
//! `∃p.(c ⊓ T) ⊑ ∀U.∀q.¬(c ⊓ ¬T)`. Any other value is one of many alike, so each element can have its own.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};

use super::ranges::{Agreement, Datatypes};
use super::value::Value;
use super::value_set::ValueSet;
use crate::ontology::{Axiom, Concept, ConceptId, DataRange, DataRole, Literal, Ontology, Part, Terms, walk};

/// Each split costs a choice at every element that has data.
const MOST_SPLITS: usize = 256;
/// An ontology of up to this many axioms also gets the splits that only a question can have use for.
const SMALL_ONTOLOGY: usize = 1_000;
/// The most values of scarce sets that are looked at one by one.
const MOST_SCARCE: u64 = 1_024;
const MOST_CELLS: usize = 1_024;

impl Agreement {
    pub fn of(ontology: &Ontology, datatypes: &Datatypes) -> Agreement {
        let uses = Uses::of(ontology);
        let few = uses.few(&ontology.terms, datatypes);
        let attempt =
            |for_questions| Splitter { terms: &ontology.terms, datatypes, uses: &uses, few, for_questions }.split();
        let thorough = (ontology.axioms.len() <= SMALL_ONTOLOGY).then(|| attempt(true)).flatten();
        thorough.or_else(|| attempt(false)).unwrap_or(Agreement { is_lacking: true, ..Agreement::default() })
    }
}

/// A range or a literal on a data role.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Use {
    role: DataRole,
    set: Part,
    is_negated: bool,
    /// Whether it constrains all values, rather than calls for one.
    is_universal: bool,
    /// Whether it calls for a value at one individual only.
    is_assertion: bool,
}

/// How an ontology uses its data roles.
#[derive(Default)]
struct Uses {
    all: Vec<Use>,
    /// The roles of which two values may have to be one.
    bounded: Vec<DataRole>,
    /// How many different values counts and keys can call for.
    wanted: u64,
    /// Leads from a role to the one that stands for its *family*: those that axioms between roles link it to.
    links: FxHashMap<DataRole, DataRole>,
}

impl Uses {
    fn of(Ontology { terms, axioms }: &Ontology) -> Uses {
        let (mut uses, mut open) = (Uses::default(), Vec::new());
        let mut has_key = false;
        for axiom in axioms {
            let mut note = |role, set, is_negated, is_universal: bool| {
                uses.all.push(Use { role, set, is_negated, is_universal, is_assertion: !is_universal });
            };
            match *axiom {
                Axiom::Value(_, role, value) => note(role, Part::Literal(value), false, false),
                Axiom::NotValue(_, role, value) => note(role, Part::Literal(value), true, true),
                Axiom::DataRange(role, range) => note(role, Part::Range(range), false, true),
                Axiom::HasKey(class, ref key) => {
                    open.extend([(class, false), (class, true)]);
                    has_key |= !key.1.is_empty();
                }
                Axiom::FunctionalDataRole(role) => uses.bounded.push(role),
                Axiom::SubDataRoleOf(sub, sup) if sup != DataRole::TOP => uses.link(&[sub, sup]),
                Axiom::EquivalentDataRoles(ref set) | Axiom::DisjointDataRoles(ref set) => uses.link(set),
                Axiom::SubClassOf(sub, sup) => open.extend([(sub, false), (sup, true)]),
                Axiom::InstanceOf(_, class) | Axiom::Domain(_, class) | Axiom::Range(_, class) => {
                    open.push((class, true))
                }
                Axiom::DataDomain(_, class) => open.push((class, true)),
                _ => axiom.parts(|part| {
                    if let Part::Concept(class) = part {
                        open.extend([(class, false), (class, true)]);
                    }
                }),
            }
        }
        let mut seen = FxHashSet::default();
        while let Some((id, holds)) = open.pop() {
            if !matches!(terms[id], Concept::Class(_)) && seen.insert((id, holds)) {
                uses.concept(&terms[id], holds, &mut open);
            }
        }
        uses.wanted += if has_key { terms.name_count() as u64 } else { 0 };
        uses
    }

    /// The size of the largest set that can run out of values, so that elements have to share them. Beyond it there is
    /// one for each opaque literal, and enough for all that is wanted in each combination of the opaque sets.
    fn few(&self, terms: &Terms, datatypes: &Datatypes) -> u64 {
        let (mut opaque_sets, mut wanted, mut seen) = (0, self.wanted, FxHashSet::default());
        for set in self.all.iter().map(|one| one.set).filter(|&set| seen.insert(set)) {
            match set {
                Part::Range(range) => {
                    opaque_sets += u32::from(datatypes.range(terms, range).is_ok_and(|values| values.is_opaque()));
                }
                Part::Literal(literal) => wanted += u64::from(Value::check(terms, literal) == Ok(true)),
                _ => {}
            }
        }
        let rivals = 1 + self.links.len() as u64;
        (wanted + rivals).saturating_mul(2u64.saturating_pow(opaque_sets)).clamp(2, u64::MAX - 1)
    }

    /// Notes a concept that holds, or that does not, and adds its operands to `open` likewise.
    fn concept(&mut self, concept: &Concept, holds: bool, open: &mut Vec<(ConceptId, bool)>) {
        let (role, set, is_negated, least, most) = match *concept {
            Concept::DataSome(role, range) => (role, Part::Range(range), false, Some(1), None),
            Concept::DataHasValue(role, value) => (role, Part::Literal(value), false, Some(1), None),
            Concept::DataAll(role, range) => (role, Part::Range(range), true, None, Some(0)),
            Concept::DataAtLeast(count, role, range) => (role, Part::Range(range), false, Some(count), None),
            Concept::DataAtMost(count, role, range) => (role, Part::Range(range), false, None, Some(count)),
            Concept::DataExactly(count, role, range) => (role, Part::Range(range), false, Some(count), Some(count)),
            Concept::Not(operand) | Concept::AtMost(_, _, operand) => return open.push((operand, !holds)),
            Concept::Exactly(_, _, operand) => return open.extend([(operand, false), (operand, true)]),
            _ => {
                return concept.parts(|part| {
                    if let Part::Concept(operand) = part {
                        open.push((operand, holds));
                    }
                });
            }
        };
        let (least, most) = match holds {
            true => (least, most),
            false => (most.map(|most| most + 1), least.and_then(|least| least.checked_sub(1))),
        };
        let existential = Use { role, set, is_negated, is_universal: false, is_assertion: false };
        self.all.extend(least.filter(|&least| least > 0).map(|_| existential));
        self.all.extend(most.map(|_| Use { is_negated: !is_negated, is_universal: true, ..existential }));
        self.wanted += least.filter(|&least| least > 1).map_or(0, u64::from);
        self.bounded.extend(most.filter(|&most| most > 0).map(|_| role));
    }

    fn link(&mut self, roles: &[DataRole]) {
        let families: BTreeSet<DataRole> = roles.iter().map(|&role| self.family(role)).collect();
        let Some(&first) = families.first() else { return };
        self.links.extend(
            families.into_iter().chain(roles.iter().copied()).filter(|&role| role != first).map(|role| (role, first)),
        );
    }

    fn family(&self, role: DataRole) -> DataRole {
        std::iter::successors(Some(role), |role| self.links.get(role).copied()).last().unwrap_or(role)
    }
}

/// What one family of roles may do to a value that it has.
#[derive(Default)]
struct Demands {
    /// The values that several elements may have, each with its set.
    shared: BTreeMap<Value, ValueSet>,
    /// The sets that such a value may be forced into.
    imposed: Vec<ValueSet>,
    /// The values of small sets. It may matter which of them an opaque literal is.
    scarce: Vec<Value>,
}

struct Splitter<'a> {
    terms: &'a Terms,
    datatypes: &'a Datatypes,
    uses: &'a Uses,
    /// See [`Uses::few`].
    few: u64,
    /// Whether to keep the splits that make no difference to consistency, classes and types.
    for_questions: bool,
}

impl Splitter<'_> {
    /// `None` if there are too many splits.
    fn split(&self) -> Option<Agreement> {
        let (mut families, mut mentions) = (BTreeMap::<_, Vec<_>>::new(), FxHashMap::<Literal, usize>::default());
        for &one in &self.uses.all {
            families.entry(self.uses.family(one.role)).or_default().push(one);
            for literal in self.literals(one.set) {
                *mentions.entry(literal).or_default() += if one.is_assertion { 1 } else { 2 };
            }
        }
        families.retain(|_, uses| uses.iter().any(|one| self.values(one.set).is_some_and(|set| set.is_opaque())));
        let demands = families.iter().map(|(&family, uses)| self.demands(family, uses, &mentions));
        let demands = demands.collect::<Option<Vec<_>>>()?;
        let opaque: Vec<Vec<_>> =
            demands.iter().map(|one| one.imposed.iter().filter(|set| set.is_opaque()).collect()).collect();

        let (mut splits, mut seen) = (Vec::new(), FxHashSet::default());
        for (value, only) in demands.iter().flat_map(|one| &one.shared).filter(|shared| seen.insert(shared.0)) {
            let (mut sets, mut scarce) = (Vec::new(), Vec::new());
            for (one, opaque) in demands.iter().zip(&opaque).filter(|family| family.0.shared.contains_key(value)) {
                match value.is_opaque() {
                    true => sets.extend(&one.imposed),
                    false => sets.extend(opaque),
                }
                scarce.extend(one.scarce.iter().filter(|_| value.is_opaque()).map(ValueSet::single));
            }
            if !self.for_questions && suits_all(value, only, &sets, self.few) {
                continue;
            }
            for set in sets.into_iter().chain(&scarce) {
                let sides = [only.intersection(set), only.intersection(&set.complement())];
                splits.extend(sides.iter().all(|side| !side.is_empty()).then_some(sides));
                if splits.len() > MOST_SPLITS {
                    return None;
                }
            }
        }
        let roles: BTreeSet<_> = families.values().flatten().map(|one| one.role).collect();
        Some(Agreement { roles: roles.into_iter().collect(), splits, is_lacking: false })
    }

    fn demands(&self, family: DataRole, uses: &[Use], mentions: &FxHashMap<Literal, usize>) -> Option<Demands> {
        let is_bounded = self.uses.bounded.iter().any(|&role| self.uses.family(role) == family);
        let (mut demands, mut seen, mut cells) = (Demands::default(), FxHashSet::default(), vec![ValueSet::all()]);
        for &Use { mut set, is_negated, is_universal, .. } in uses {
            // An opaque literal that stands in one assertion only says that there is a value of its datatype.
            if let Part::Literal(literal) = set
                && !self.for_questions
                && mentions[&literal] == 1
                && Value::of(self.terms, literal).ok()?.is_opaque()
            {
                if Value::is_ill_formed(self.terms, literal) {
                    continue;
                }
                set = Part::Datatype(literal.datatype);
            }
            if !seen.insert((set, is_negated, is_universal)) {
                continue;
            }
            let (values, literals) = (self.values(set)?, self.literals(set));
            for &literal in &literals {
                demands.shared.insert(Value::of(self.terms, literal).ok()?, self.values(Part::Literal(literal))?);
            }
            let is_literal = matches!(set, Part::Literal(_));
            for inside in if is_literal { Vec::new() } else { values.distinctions() } {
                let sides = [inside.complement(), inside];
                cells = cells.iter().flat_map(|cell| sides.iter().map(|side| cell.intersection(side))).collect();
                cells.retain(|cell| !cell.is_empty());
                (cells.len() <= MOST_CELLS).then_some(())?;
            }
            // An existential picks a value that nothing else has, unless it has few to pick from or must share one.
            let values = if is_negated { values.complement() } else { values };
            let has_few = !is_literal && (!literals.is_empty() || values.count(self.few + 1) <= self.few);
            demands.imposed.extend((is_universal || is_bounded || has_few).then_some(values));
        }
        let small: Vec<_> = cells.iter().filter(|cell| cell.count(self.few + 1) <= self.few).collect();
        (small.iter().map(|cell| cell.count(MOST_SCARCE + 1)).sum::<u64>() <= MOST_SCARCE).then_some(())?;
        demands.scarce = small.iter().flat_map(|cell| cell.values(MOST_SCARCE as usize)).collect();
        demands.shared.extend(demands.scarce.iter().map(|value| (value.clone(), ValueSet::single(value))));
        Some(demands)
    }

    fn values(&self, set: Part) -> Option<ValueSet> {
        match set {
            Part::Range(range) => self.datatypes.range(self.terms, range).ok(),
            Part::Datatype(name) => self.datatypes.named(self.terms, name).ok(),
            Part::Literal(literal) => {
                self.datatypes.only(self.terms, literal, &Value::of(self.terms, literal).ok()?).ok()
            }
            _ => None,
        }
    }

    /// The literals that a set lists, also through definitions.
    fn literals(&self, set: Part) -> Vec<Literal> {
        if let Part::Literal(literal) = set {
            return vec![literal];
        }
        let (mut literals, mut open, mut seen) = (Vec::new(), vec![set], FxHashSet::default());
        while !open.is_empty() {
            walk(self.terms, std::mem::take(&mut open), |part| match part {
                Part::Datatype(name) if seen.insert(name) => {
                    open.extend(self.datatypes.definition(name).map(Part::Range))
                }
                Part::Range(range) => {
                    if let DataRange::OneOf(members) = &self.terms[range] {
                        literals.extend(members);
                    }
                }
                _ => {}
            });
        }
        literals
    }
}

/// Whether a value can be in all these sets at once while it differs from every other literal. Every element can then
/// take it so, and none can disagree.
fn suits_all(value: &Value, only: &ValueSet, sets: &[&ValueSet], few: u64) -> bool {
    // A set that cannot hold the value keeps it from an element whatever it is taken for.
    let common = sets
        .iter()
        .filter(|set| !only.intersection(set).is_empty())
        .try_fold(only.clone(), |common, set| Some(common.intersection(set)).filter(|rest| !rest.is_empty()));
    let needed = if value.is_opaque() { few + 1 } else { 1 };
    common.is_some_and(|common| common.apart_from_other_literals(value).count(needed) == needed)
}
