//! Weakens an axiom by the parts that cannot be reasoned with, and keeps the rest of it.
//!
//! Each expression gets a lower and an upper bound that are free of such parts. An axiom takes the lower bound where
//! the expression is a condition, and the upper bound where it is a conclusion. So the axiom implies what is left of
//! it.

use rustc_hash::FxHashMap;

use super::axiom::{Axiom, Entity};
use super::expression::{Concept, ConceptId, DataRange, DataRole, Literal, RangeId, Role};
use super::recursion::deeper;
use super::signature::Part;
use super::terms::Terms;

/// A subset and a superset of an expression. They are the expression itself if it has no faulty part.
#[derive(Clone, Copy)]
struct Bounds<T> {
    lower: T,
    upper: T,
}

impl<T: Copy + PartialEq> Bounds<T> {
    fn exact(both: T) -> Bounds<T> {
        Bounds { lower: both, upper: both }
    }

    fn are(self, both: T) -> bool {
        self.lower == both && self.upper == both
    }
}

const UNKNOWN: Bounds<ConceptId> = Bounds { lower: ConceptId::BOTTOM, upper: ConceptId::TOP };

/// Weakens axioms over one store of terms.
///
/// `is_faulty` is asked of names and literals, of each data range whose operands are sound, and of a [`Part::Role`]
/// only where the role has to be simple.
pub struct Weakener<'a, F> {
    terms: &'a mut Terms,
    is_faulty: F,
    concepts: FxHashMap<ConceptId, Bounds<ConceptId>>,
    ranges: FxHashMap<RangeId, Bounds<RangeId>>,
}

impl<'a, F: Fn(&Terms, Part) -> bool> Weakener<'a, F> {
    pub fn new(terms: &'a mut Terms, is_faulty: F) -> Self {
        Weakener { terms, is_faulty, concepts: FxHashMap::default(), ranges: FxHashMap::default() }
    }

    fn is_faulty(&self, part: Part) -> bool {
        (self.is_faulty)(self.terms, part)
    }

    /// Axioms that follow from this one. It is given back as it is if its operands have no fault.
    pub fn axiom(&mut self, axiom: &Axiom) -> Vec<Axiom> {
        vec![match *axiom {
            Axiom::SubClassOf(sub, sup) => Axiom::SubClassOf(self.concept(sub).lower, self.concept(sup).upper),
            Axiom::EquivalentClasses(ref set) => return self.equivalence(set),
            Axiom::DisjointClasses(ref set) => Axiom::DisjointClasses(self.lower_bounds(set)),
            Axiom::DisjointUnion(whole, ref parts) if parts.iter().any(|&part| !self.concept(part).are(part)) => {
                let union = self.terms.concept(Concept::Or(parts.clone()));
                let mut axioms = self.equivalence(&[whole, union]);
                axioms.push(Axiom::DisjointClasses(self.lower_bounds(parts)));
                return axioms;
            }
            Axiom::DisjointRoles(ref set) => {
                let simple: Box<[Role]> = set.iter().copied().filter(|&one| !self.is_faulty(Part::Role(one))).collect();
                if simple.len() < set.len().min(2) {
                    return Vec::new();
                }
                Axiom::DisjointRoles(simple)
            }
            Axiom::Domain(role, class) => Axiom::Domain(role, self.concept(class).upper),
            Axiom::Range(role, class) => Axiom::Range(role, self.concept(class).upper),
            Axiom::DataDomain(role, class) => Axiom::DataDomain(role, self.concept(class).upper),
            Axiom::DataRange(role, range) => Axiom::DataRange(role, self.range(range).upper),
            Axiom::DatatypeDefinition(name, range) if !self.range(range).are(range) => {
                Axiom::Declaration(Entity::Datatype(name))
            }
            Axiom::HasKey(class, ref key) => Axiom::HasKey(self.concept(class).lower, key.clone()),
            Axiom::InstanceOf(individual, class) => Axiom::InstanceOf(individual, self.concept(class).upper),
            Axiom::Value(individual, role, value) if self.is_faulty(Part::Literal(value)) => {
                Axiom::InstanceOf(individual, self.terms.concept(Concept::DataSome(role, RangeId::LITERAL)))
            }
            _ => axiom.clone(),
        }]
    }

    fn lower_bounds(&mut self, set: &[ConceptId]) -> Box<[ConceptId]> {
        set.iter().map(|&member| self.concept(member).lower).collect()
    }

    /// The sound members stay equivalent. Each other one lies between its bounds.
    fn equivalence(&mut self, set: &[ConceptId]) -> Vec<Axiom> {
        let (sound, faulty): (Vec<_>, Vec<_>) = set.iter().partition(|&&member| self.concept(member).are(member));
        let mut axioms = Vec::new();
        if sound.len() > 1 || faulty.is_empty() {
            axioms.push(Axiom::EquivalentClasses(sound[..].into()));
        }
        // One sound member speaks for all the others.
        for (place, &member) in faulty.iter().enumerate() {
            for &other in if sound.is_empty() { &faulty[..place] } else { &sound[..1] } {
                let (member, other) = (self.concept(member), self.concept(other));
                axioms.push(Axiom::SubClassOf(other.lower, member.upper));
                axioms.extend(
                    (member.lower != ConceptId::BOTTOM).then_some(Axiom::SubClassOf(member.lower, other.upper)),
                );
            }
        }
        axioms
    }

    fn concept(&mut self, id: ConceptId) -> Bounds<ConceptId> {
        if let Concept::Class(name) = self.terms[id] {
            return if self.is_faulty(Part::Class(name)) { UNKNOWN } else { Bounds::exact(id) };
        }
        if let Some(&known) = self.concepts.get(&id) {
            return known;
        }
        let bounds = deeper(|| match self.has_fault(id) {
            true => Bounds { lower: self.bound(id, Direction::Lower), upper: self.bound(id, Direction::Upper) },
            false => Bounds::exact(id),
        });
        self.concepts.insert(id, bounds);
        bounds
    }

    fn has_fault(&mut self, id: ConceptId) -> bool {
        let mut parts = Vec::new();
        self.terms[id].parts(|part| parts.push(part));
        let needs_simple_role = self.terms[id].needs_simple_role().is_some();
        parts.into_iter().any(|part| match part {
            Part::Concept(operand) => !self.concept(operand).are(operand),
            Part::Range(range) => !self.range(range).are(range),
            Part::Role(_) => needs_simple_role && self.is_faulty(part),
            _ => self.is_faulty(part),
        })
    }

    /// One bound of a complex concept that has a fault.
    fn bound(&mut self, id: ConceptId, direction: Direction) -> ConceptId {
        let (concept, unknown) = (self.terms[id].clone(), direction.pick(UNKNOWN));
        let is_uncountable = concept.needs_simple_role().is_some_and(|role| self.is_faulty(Part::Role(role)));
        let mut has_faulty_data_role = false;
        concept.parts(|part| has_faulty_data_role |= matches!(part, Part::DataRole(_)) && self.is_faulty(part));
        let (same, opposite, is_upper) = (direction, direction.opposite(), direction == Direction::Upper);
        let bound = match concept {
            _ if has_faulty_data_role => return unknown,
            Concept::Not(operand) => Concept::Not(opposite.pick(self.concept(operand))),
            Concept::And(set) => Concept::And(set.iter().map(|&one| same.pick(self.concept(one))).collect()),
            Concept::Or(set) => Concept::Or(set.iter().map(|&one| same.pick(self.concept(one))).collect()),
            Concept::Some(role, filler) => Concept::Some(role, same.pick(self.concept(filler))),
            Concept::All(role, filler) => Concept::All(role, same.pick(self.concept(filler))),
            Concept::Exactly(count, role, filler) if is_upper || !is_uncountable => {
                let halves = [Concept::AtLeast(count, role, filler), Concept::AtMost(count, role, filler)];
                Concept::And(halves.map(|half| self.half(half, direction)).into())
            }
            // Of a count, what needs no counting is left: some filler is necessary, or none is sufficient.
            Concept::HasSelf(role) if is_upper => Concept::Some(role, ConceptId::TOP),
            Concept::AtLeast(_, role, filler) if is_uncountable && is_upper => {
                Concept::Some(role, self.concept(filler).upper)
            }
            Concept::AtMost(_, role, filler) if is_uncountable && !is_upper => {
                Concept::AtMost(0, role, self.concept(filler).upper)
            }
            _ if is_uncountable => return unknown,
            Concept::AtLeast(count, role, filler) => Concept::AtLeast(count, role, same.pick(self.concept(filler))),
            Concept::AtMost(count, role, filler) => Concept::AtMost(count, role, opposite.pick(self.concept(filler))),
            Concept::DataSome(role, range) => Concept::DataSome(role, same.pick(self.range(range))),
            Concept::DataAll(role, range) => Concept::DataAll(role, same.pick(self.range(range))),
            Concept::DataAtLeast(count, role, range) => Concept::DataAtLeast(count, role, same.pick(self.range(range))),
            Concept::DataAtMost(count, role, range) => {
                Concept::DataAtMost(count, role, opposite.pick(self.range(range)))
            }
            Concept::DataExactly(count, role, range) => self.data_halves(count, role, range, direction),
            Concept::DataHasValue(role, _) if is_upper => Concept::DataSome(role, RangeId::LITERAL),
            _ => return unknown,
        };
        self.simplified(bound)
    }

    fn half(&mut self, half: Concept, direction: Direction) -> ConceptId {
        let half = self.terms.concept(half);
        direction.pick(self.concept(half))
    }

    fn data_halves(&mut self, count: u32, role: DataRole, range: RangeId, direction: Direction) -> Concept {
        let halves = [Concept::DataAtLeast(count, role, range), Concept::DataAtMost(count, role, range)];
        Concept::And(halves.map(|half| self.half(half, direction)).into())
    }

    /// Interns a concept without the operands that have come to say nothing.
    fn simplified(&mut self, concept: Concept) -> ConceptId {
        const TOP: ConceptId = ConceptId::TOP;
        const BOTTOM: ConceptId = ConceptId::BOTTOM;
        let (set, neutral, decisive, join): (_, _, _, fn(_) -> _) = match concept {
            Concept::Not(TOP) | Concept::Some(_, BOTTOM) => return BOTTOM,
            Concept::Not(BOTTOM) | Concept::All(_, TOP) | Concept::DataAll(_, RangeId::LITERAL) => return TOP,
            Concept::DataSome(_, range) if self.terms[range] == DataRange::Not(RangeId::LITERAL) => return BOTTOM,
            Concept::And(set) => (set, TOP, BOTTOM, Concept::And),
            Concept::Or(set) => (set, BOTTOM, TOP, Concept::Or),
            _ => return self.terms.concept(concept),
        };
        let rest: Box<[ConceptId]> = set.into_iter().filter(|&member| member != neutral).collect();
        match *rest {
            _ if rest.contains(&decisive) => decisive,
            [] => neutral,
            [only] => only,
            _ => self.terms.concept(join(rest)),
        }
    }

    fn range(&mut self, id: RangeId) -> Bounds<RangeId> {
        if let Some(&known) = self.ranges.get(&id) {
            return known;
        }
        let bounds = match deeper(|| self.range_by_operands(id)) {
            bounds if bounds.are(id) && self.is_faulty(Part::Range(id)) => self.unknown_range(),
            bounds => bounds,
        };
        self.ranges.insert(id, bounds);
        bounds
    }

    fn unknown_range(&mut self) -> Bounds<RangeId> {
        Bounds { lower: self.terms.range(DataRange::Not(RangeId::LITERAL)), upper: RangeId::LITERAL }
    }

    fn range_by_operands(&mut self, id: RangeId) -> Bounds<RangeId> {
        let unknown = self.unknown_range();
        let (set, is_union) = match self.terms[id].clone() {
            DataRange::Datatype(name) if self.is_faulty(Part::Datatype(name)) => return unknown,
            DataRange::Restriction(name, facets) if self.is_faulty(Part::Range(id)) => {
                let mut sound = facets.into_vec();
                sound.retain(|&facet| {
                    let alone = self.terms.range(DataRange::Restriction(name, [facet].into()));
                    !self.is_faulty(Part::Range(alone))
                });
                let upper = if sound.is_empty() {
                    DataRange::Datatype(name)
                } else {
                    DataRange::Restriction(name, sound.into())
                };
                let upper = self.terms.range(upper);
                return if self.is_faulty(Part::Range(upper)) { unknown } else { Bounds { upper, ..unknown } };
            }
            DataRange::OneOf(values) => {
                let sound: Box<[Literal]> =
                    values.iter().copied().filter(|&value| !self.is_faulty(Part::Literal(value))).collect();
                return match sound.len() {
                    all if all == values.len() => Bounds::exact(id),
                    0 => unknown,
                    _ => Bounds { lower: self.terms.range(DataRange::OneOf(sound)), ..unknown },
                };
            }
            DataRange::Datatype(_) | DataRange::Restriction(..) => return Bounds::exact(id),
            DataRange::Not(operand) => {
                let Bounds { lower, upper } = self.range(operand);
                let [lower, upper] = [upper, lower].map(|bound| self.terms.range(DataRange::Not(bound)));
                return Bounds { lower, upper };
            }
            DataRange::And(set) => (set, false),
            DataRange::Or(set) => (set, true),
        };
        let [lower, upper] = [Direction::Lower, Direction::Upper].map(|direction| {
            let operands: Box<[RangeId]> = set.iter().map(|&one| direction.pick(self.range(one))).collect();
            if operands == set {
                return id;
            }
            let (neutral, decisive) =
                if is_union { (unknown.lower, unknown.upper) } else { (unknown.upper, unknown.lower) };
            let rest: Box<[RangeId]> = operands.into_iter().filter(|&one| one != neutral).collect();
            match *rest {
                _ if rest.contains(&decisive) => decisive,
                [] => neutral,
                [only] => only,
                _ => self.terms.range(if is_union { DataRange::Or(rest) } else { DataRange::And(rest) }),
            }
        });
        Bounds { lower, upper }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Lower,
    Upper,
}

impl Direction {
    fn opposite(self) -> Direction {
        if self == Direction::Lower { Direction::Upper } else { Direction::Lower }
    }

    fn pick<T>(self, bounds: Bounds<T>) -> T {
        if self == Direction::Lower { bounds.lower } else { bounds.upper }
    }
}
