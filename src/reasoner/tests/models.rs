//! An independent judge: a search through all interpretations with a few elements, straight from the semantics.
//!
//! Axioms are evaluated in a partial interpretation. Where that is not enough, the evaluation names a fact that it
//! lacks, and the search tries both truth values.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ontology::{
    Axiom, Characteristic, Concept, ConceptId, DataRole, Individual, Literal, Name, Ontology, Part, RangeId, Role,
    Terms, walk,
};
use crate::reasoner::datatypes::{Datatypes, Value};

/// The most partial interpretations that one search looks at.
const PATIENCE: usize = 20_000;

/// A class, role or data role, an element, and another element or the place of a value.
type Fact = (Name, usize, usize);

/// True, false, or dependent on a fact that is still open.
type Truth = Result<bool, Fact>;

fn not(truth: Truth) -> Truth {
    truth.map(|truth| !truth)
}

fn at_least(count: u32, truths: impl IntoIterator<Item = Truth>) -> Truth {
    let (mut certain, mut open, mut first_open) = (0, 0, None);
    for truth in truths {
        certain += u32::from(truth == Ok(true));
        open += u32::from(truth.is_err());
        first_open = first_open.or(truth.err());
        if certain >= count {
            break;
        }
    }
    first_open.filter(|_| certain < count && certain + open >= count).map_or(Ok(certain >= count), Err)
}

fn any(truths: impl IntoIterator<Item = Truth>) -> Truth {
    at_least(1, truths)
}

fn all(truths: impl IntoIterator<Item = Truth>) -> Truth {
    not(any(truths.into_iter().map(not)))
}

fn implies(premise: Truth, conclusion: Truth) -> Truth {
    any([not(premise), conclusion])
}

fn are_equal(truths: impl Iterator<Item = Truth> + Clone) -> Truth {
    implies(any(truths.clone()), all(truths))
}

struct Interpretation<'a> {
    terms: &'a Terms,
    size: usize,
    /// The only data values that roles have.
    values: &'a [Value],
    ranges: FxHashMap<RangeId, Vec<bool>>,
    elements: FxHashMap<Individual, usize>,
    facts: FxHashMap<Fact, bool>,
    /// Whether a fact that is not listed is false, or else open.
    is_total: bool,
    patience: usize,
}

/// Whether the ontology has a model of at most `size` elements, with only these data values, in which `refuted` is
/// false. `None` if the search is too long.
pub fn has_model(ontology: &Ontology, refuted: &Axiom, size: usize, values: &[Value]) -> Option<bool> {
    let terms = &*ontology.terms;
    let (mut operands, mut individuals, mut ranges) = (Vec::new(), Vec::new(), FxHashMap::default());
    ontology.axioms.iter().chain([refuted]).for_each(|axiom| axiom.parts(|part| operands.push(part)));
    walk(terms, operands, |part| match part {
        Part::Individual(one) if !individuals.contains(&one) => individuals.push(one),
        Part::Range(range) => {
            let set = Datatypes::new(ontology).range(terms, range).unwrap();
            ranges.insert(range, values.iter().map(|value| set.contains(value)).collect());
        }
        _ => {}
    });
    let (elements, facts) = Default::default();
    let mut model =
        Interpretation { terms, size, values, ranges, elements, facts, is_total: false, patience: PATIENCE };
    for size in 1..=size {
        model.size = size;
        if model.name_elements(&individuals, 0, &ontology.axioms, refuted)? {
            return Some(true);
        }
    }
    Some(false)
}

/// A whole interpretation without data values, by the short names that generators use.
#[derive(Default)]
pub struct Extensions {
    pub size: usize,
    pub individuals: FxHashMap<&'static str, usize>,
    /// A class, a member and zero, or a role and a pair.
    pub facts: FxHashSet<(&'static str, usize, usize)>,
}

/// Whether each axiom holds in the interpretation.
pub fn holds_in(extensions: &Extensions, terms: &Terms, axioms: &[Axiom]) -> Vec<bool> {
    let (size, mut terms) = (extensions.size, terms.clone());
    let elements = extensions.individuals.iter().map(|(name, &element)| (Individual::named(terms.name(name)), element));
    let elements = elements.collect();
    let facts = extensions.facts.iter().map(|&(name, x, y)| ((terms.name(name), x, y), true)).collect();
    let ranges = FxHashMap::default();
    let model =
        Interpretation { terms: &terms, size, values: &[], ranges, elements, facts, is_total: true, patience: 0 };
    axioms.iter().map(|axiom| model.axiom(axiom) == Ok(true)).collect()
}

impl Interpretation<'_> {
    /// Gives each individual one of the `used` elements or the next one.
    fn name_elements(
        &mut self,
        individuals: &[Individual],
        used: usize,
        axioms: &[Axiom],
        refuted: &Axiom,
    ) -> Option<bool> {
        let Some((&first, rest)) = individuals.split_first() else { return self.complete(axioms, refuted) };
        for element in 0..self.size.min(used + 1) {
            self.elements.insert(first, element);
            if self.name_elements(rest, used.max(element + 1), axioms, refuted)? {
                return Some(true);
            }
        }
        Some(false)
    }

    fn complete(&mut self, axioms: &[Axiom], refuted: &Axiom) -> Option<bool> {
        self.patience = self.patience.checked_sub(1)?;
        let fact = match all([not(self.axiom(refuted))].into_iter().chain(axioms.iter().map(|axiom| self.axiom(axiom))))
        {
            Ok(decided) => return Some(decided),
            Err(fact) => fact,
        };
        for truth in [false, true] {
            self.facts.insert(fact, truth);
            if self.complete(axioms, refuted)? {
                return Some(true);
            }
        }
        self.facts.remove(&fact);
        Some(false)
    }

    fn fact(&self, fact: Fact) -> Truth {
        match fact.0 {
            Name::THING | Name::TOP_ROLE | Name::TOP_DATA_ROLE => Ok(true),
            Name::NOTHING | Name::BOTTOM_ROLE | Name::BOTTOM_DATA_ROLE => Ok(false),
            _ => self.facts.get(&fact).copied().or(self.is_total.then_some(false)).ok_or(fact),
        }
    }

    fn role(&self, role: Role, from: usize, to: usize) -> Truth {
        self.fact(if role.is_inverse() { (role.name(), to, from) } else { (role.name(), from, to) })
    }

    fn chain(&self, chain: &[Role], from: usize, to: usize) -> Truth {
        let Some((&first, rest)) = chain.split_first() else { return Ok(from == to) };
        any((0..self.size).map(|via| all([self.role(first, from, via), self.chain(rest, via, to)])))
    }

    fn has_value(&self, role: DataRole, element: usize, literal: Literal) -> Truth {
        let value = Value::of(self.terms, literal).unwrap();
        self.values
            .iter()
            .position(|known| *known == value)
            .map_or(Ok(false), |place| self.fact((role.0, element, place)))
    }

    /// Whether the element has `count` fillers that are in the concept, or outside it if not `inside`.
    fn fillers(&self, count: u32, role: Role, filler: ConceptId, inside: bool, element: usize) -> Truth {
        let fits = |to| self.concept(filler, to).map(|truth| truth == inside);
        at_least(count, (0..self.size).map(|to| all([self.role(role, element, to), fits(to)])))
    }

    fn data_fillers(&self, count: u32, role: DataRole, range: RangeId, inside: bool, element: usize) -> Truth {
        let fitting =
            (0..self.values.len()).filter(|&place| self.ranges.get(&range).is_none_or(|set| set[place]) == inside);
        at_least(count, fitting.map(|place| self.fact((role.0, element, place))))
    }

    fn concept(&self, concept: ConceptId, x: usize) -> Truth {
        let count = |n, role, filler| self.fillers(n, role, filler, true, x);
        let count_data = |n, role, range| self.data_fillers(n, role, range, true, x);
        match self.terms[concept] {
            Concept::Class(name) => self.fact((name, x, 0)),
            Concept::Not(operand) => not(self.concept(operand, x)),
            Concept::And(ref set) => all(set.iter().map(|&operand| self.concept(operand, x))),
            Concept::Or(ref set) => any(set.iter().map(|&operand| self.concept(operand, x))),
            Concept::OneOf(ref set) => Ok(set.iter().any(|one| self.elements[one] == x)),
            Concept::Some(role, filler) => count(1, role, filler),
            Concept::All(role, filler) => not(self.fillers(1, role, filler, false, x)),
            Concept::HasValue(role, one) => self.role(role, x, self.elements[&one]),
            Concept::HasSelf(role) => self.role(role, x, x),
            Concept::AtLeast(n, role, filler) => count(n, role, filler),
            Concept::AtMost(n, role, filler) => not(count(n + 1, role, filler)),
            Concept::Exactly(n, role, filler) => all([count(n, role, filler), not(count(n + 1, role, filler))]),
            Concept::DataSome(role, range) => count_data(1, role, range),
            Concept::DataAll(role, range) => not(self.data_fillers(1, role, range, false, x)),
            Concept::DataHasValue(role, literal) => self.has_value(role, x, literal),
            Concept::DataAtLeast(n, role, range) => count_data(n, role, range),
            Concept::DataAtMost(n, role, range) => not(count_data(n + 1, role, range)),
            Concept::DataExactly(n, role, range) => {
                all([count_data(n, role, range), not(count_data(n + 1, role, range))])
            }
        }
    }

    fn always(&self, holds: impl Fn(usize) -> Truth) -> Truth {
        all((0..self.size).map(holds))
    }

    fn for_pairs(&self, holds: impl Fn(usize, usize) -> Truth) -> Truth {
        self.always(|x| self.always(|y| holds(x, y)))
    }

    fn for_values(&self, holds: impl Fn(usize, usize) -> Truth) -> Truth {
        self.always(|x| all((0..self.values.len()).map(|value| holds(x, value))))
    }

    fn axiom(&self, axiom: &Axiom) -> Truth {
        use Axiom::*;
        let element = |individual| self.elements[&individual];
        let is = |x| move |&concept: &ConceptId| self.concept(concept, x);
        let links = |x, y| move |&role: &Role| self.role(role, x, y);
        let gives = |x, value| move |role: &DataRole| self.fact((role.0, x, value));
        match *axiom {
            Declaration(_) | DatatypeDefinition(..) => Ok(true),
            SubClassOf(sub, sup) => self.always(|x| implies(is(x)(&sub), is(x)(&sup))),
            EquivalentClasses(ref set) => self.always(|x| are_equal(set.iter().map(is(x)))),
            DisjointClasses(ref set) => self.always(|x| not(at_least(2, set.iter().map(is(x))))),
            DisjointUnion(whole, ref parts) => all([
                self.always(|x| are_equal([is(x)(&whole), any(parts.iter().map(is(x)))].into_iter())),
                self.axiom(&DisjointClasses(parts.clone())),
            ]),
            SubRoleOf(sub, sup) => self.for_pairs(|x, y| implies(self.role(sub, x, y), self.role(sup, x, y))),
            SubChainOf(ref chain, sup) => self.for_pairs(|x, y| implies(self.chain(chain, x, y), self.role(sup, x, y))),
            EquivalentRoles(ref set) => self.for_pairs(|x, y| are_equal(set.iter().map(links(x, y)))),
            DisjointRoles(ref set) => self.for_pairs(|x, y| not(at_least(2, set.iter().map(links(x, y))))),
            InverseRoles(one, two) => self.axiom(&EquivalentRoles([one, two.inverse()].into())),
            Domain(role, class) => self.for_pairs(|x, y| implies(self.role(role, x, y), is(x)(&class))),
            Range(role, class) => self.axiom(&Domain(role.inverse(), class)),
            RoleIs(characteristic, role) => self.role_is(characteristic, role),
            SubDataRoleOf(sub, sup) => self.for_values(|x, v| implies(gives(x, v)(&sub), gives(x, v)(&sup))),
            EquivalentDataRoles(ref set) => self.for_values(|x, v| are_equal(set.iter().map(gives(x, v)))),
            DisjointDataRoles(ref set) => self.for_values(|x, v| not(at_least(2, set.iter().map(gives(x, v))))),
            DataDomain(role, class) => self.for_values(|x, v| implies(gives(x, v)(&role), is(x)(&class))),
            DataRange(role, range) => self.always(|x| not(self.data_fillers(1, role, range, false, x))),
            FunctionalDataRole(role) => self.always(|x| not(self.data_fillers(2, role, RangeId::LITERAL, true, x))),
            HasKey(class, ref key) => self.has_key(class, &key.0, &key.1),
            SameIndividuals(ref set) => Ok(set.iter().all(|&one| element(one) == element(set[0]))),
            DifferentIndividuals(ref set) => {
                self.always(|x| not(at_least(2, set.iter().map(|&one| Ok(element(one) == x)))))
            }
            InstanceOf(one, class) => self.concept(class, element(one)),
            Related(from, role, to) => self.role(role, element(from), element(to)),
            NotRelated(from, role, to) => not(self.role(role, element(from), element(to))),
            Value(from, role, value) => self.has_value(role, element(from), value),
            NotValue(from, role, value) => not(self.has_value(role, element(from), value)),
        }
    }

    fn role_is(&self, characteristic: Characteristic, role: Role) -> Truth {
        match characteristic {
            Characteristic::Functional => self.always(|x| not(self.fillers(2, role, ConceptId::TOP, true, x))),
            Characteristic::InverseFunctional => self.role_is(Characteristic::Functional, role.inverse()),
            Characteristic::Transitive => self.axiom(&Axiom::SubChainOf([role, role].into(), role)),
            Characteristic::Symmetric => self.axiom(&Axiom::SubRoleOf(role, role.inverse())),
            Characteristic::Asymmetric => self.axiom(&Axiom::DisjointRoles([role, role.inverse()].into())),
            Characteristic::Reflexive => self.always(|x| self.role(role, x, x)),
            Characteristic::Irreflexive => self.always(|x| not(self.role(role, x, x))),
        }
    }

    fn has_key(&self, class: ConceptId, roles: &[Role], data_roles: &[DataRole]) -> Truth {
        let named = || self.elements.values().copied();
        let share = |x, y, role| any(named().map(|z| all([self.role(role, x, z), self.role(role, y, z)])));
        let share_value =
            |x, y, role| any((0..self.values.len()).map(|v| all([x, y].map(|each| self.fact((role, each, v))))));
        let pairs = named().flat_map(|x| named().filter(move |&y| x < y).map(move |y| (x, y)));
        not(any(pairs.map(|(x, y)| {
            let shared = roles.iter().map(|&role| share(x, y, role));
            let shared = shared.chain(data_roles.iter().map(|role| share_value(x, y, role.0)));
            all([self.concept(class, x), self.concept(class, y)].into_iter().chain(shared))
        })))
    }
}
