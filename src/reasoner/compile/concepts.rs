//! The table of compiled concepts. They are hash-consed, and simplified as they are built.
//!
//! Only conjunction, `∀` and `≤` are stored; disjunction, `∃` and `≥` are their complements. A query's concepts go
//! into a layer over the ontology's table.

use std::hash::BuildHasher;
use std::sync::OnceLock;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::automaton::State;
use super::lit::{Form, Lit, Restriction, Universal};
use super::roles::RoleId;
use crate::ontology::{Lists, checkpoint};
use crate::reasoner::datatypes::ValueSet;

#[derive(Clone, Copy, Default)]
struct Span {
    start: u32,
    end: u32,
}

#[derive(Clone, Copy)]
enum Shape {
    Atom,
    Nominal(u32),
    Loop(RoleId),
    And(Span),
    All(Universal, Span),
    /// A later state of a universal restriction's automaton. Like a trigger, it has rules in one direction only.
    Path(Lit, Span),
    AtMost(Restriction),
    Values(u32),
}

/// What makes two concepts the same.
#[derive(PartialEq, Eq, Hash)]
enum Identity<'a> {
    Loop(RoleId),
    And(&'a [Lit]),
    All(Universal),
    AtMost(Restriction),
    Unique,
}

/// Facts about a variable, gathered from its operands.
#[derive(Clone, Copy, Default)]
struct Traits {
    has_nominal: bool,
    /// Whether the positive and the negative literal are built from atoms, `⊓`, `⊔` and `∃` alone.
    is_existential: [bool; 2],
    /// A named class stands for this variable, so it is never flattened away.
    is_named: bool,
}

/// A data range.
struct Range {
    values: ValueSet,
    /// Made when first needed.
    complement: OnceLock<ValueSet>,
}

pub struct Concepts<'a> {
    base: Option<&'a Concepts<'a>>,
    /// The first variable of this layer.
    first: usize,
    shapes: Vec<Shape>,
    traits: Vec<Traits>,
    operands: Vec<Lit>,
    universals: Vec<Universal>,
    ranges: Vec<Range>,
    table: HashTable<u32>,
    /// The conjunctions that each literal is an operand of: in a layer as they come, and else when first needed.
    layer_uses: FxHashMap<Lit, SmallVec<[Lit; 4]>>,
    uses: OnceLock<Lists<Lit>>,
}

impl<'a> Concepts<'a> {
    pub(super) fn new(base: Option<&'a Concepts<'a>>) -> Concepts<'a> {
        let mut concepts = Concepts {
            base,
            first: base.map_or(0, Concepts::variables),
            shapes: Vec::new(),
            traits: Vec::new(),
            operands: Vec::new(),
            universals: Vec::new(),
            ranges: Vec::new(),
            table: HashTable::new(),
            layer_uses: FxHashMap::default(),
            uses: OnceLock::new(),
        };
        if base.is_none() {
            concepts.push(Shape::Atom, Traits { is_existential: [true; 2], ..Traits::default() });
        }
        concepts
    }

    pub fn variables(&self) -> usize {
        self.first + self.shapes.len()
    }

    /// The layer that holds a literal, and its variable's place there.
    #[inline]
    fn holder(&self, lit: Lit) -> (&Concepts<'a>, usize) {
        match self.base {
            Some(base) if lit.variable() < self.first => (base, lit.variable()),
            _ => (self, lit.variable() - self.first),
        }
    }

    #[inline(always)]
    pub fn form(&self, lit: Lit) -> Form<'_> {
        let (layer, place) = self.holder(lit);
        match (layer.shapes[place], lit.is_negative()) {
            (Shape::Atom, false) => Form::Atom,
            (Shape::Nominal(individual), false) => Form::Nominal(individual),
            (Shape::Loop(role), false) => Form::Loop(role),
            (Shape::And(span), false) => Form::And(span.of(&layer.operands)),
            (Shape::And(span), true) => Form::Or(span.of(&layer.operands)),
            (Shape::All(_, span), false) => Form::All(Lit::TOP, span.of(&layer.universals)),
            (Shape::All(Universal { role, filler }, _), true) => {
                Form::AtLeast(Restriction { count: 1, role, filler: !filler })
            }
            (Shape::Path(here, span), false) => Form::All(here, span.of(&layer.universals)),
            (Shape::AtMost(most), false) => Form::AtMost(most),
            (Shape::AtMost(most), true) => Form::AtLeast(Restriction { count: most.count + 1, ..most }),
            (Shape::Values(_), _) => Form::Values,
            (Shape::Atom | Shape::Nominal(_) | Shape::Loop(_) | Shape::Path(..), true) => Form::Absent,
        }
    }

    /// The data range of a literal's variable.
    fn range_of(&self, lit: Lit) -> Option<&Range> {
        let (layer, place) = self.holder(lit);
        if let Shape::Values(range) = layer.shapes[place] { Some(&layer.ranges[range as usize]) } else { None }
    }

    /// The values that lie in all of these data ranges. A single value is only looked up in the others.
    pub fn common_values(&self, lits: impl Iterator<Item = Lit> + Clone) -> ValueSet {
        if lits.clone().any(|lit| lit == Lit::BOTTOM) {
            return ValueSet::none();
        }
        let inside = lits.clone().filter(|lit| !lit.is_negative()).filter_map(|lit| self.range_of(lit));
        let outside = lits.filter(|lit| lit.is_negative()).filter_map(|lit| self.range_of(lit));
        if let Some((single, value)) = inside.clone().find_map(|range| Some((range, range.values.as_single()?)))
            && !inside.clone().chain(outside.clone()).any(|range| range.values.is_opaque())
        {
            let has_it = |range: &Range| range.values.contains(value);
            let fits = inside.clone().all(has_it) && !outside.clone().any(has_it);
            return if fits { single.values.clone() } else { ValueSet::none() };
        }
        let complements = outside.map(|range| range.complement.get_or_init(|| range.values.complement()));
        let sets = inside.map(|range| &range.values).chain(complements);
        sets.cloned().reduce(|all, set| all.intersection(&set)).unwrap_or_else(ValueSet::all)
    }

    /// The disjunctions that lose a disjunct where `lit` holds, in two parts.
    #[inline]
    pub fn weakened_by(&self, lit: Lit) -> [&[Lit]; 2] {
        let ground = self.base.unwrap_or(self);
        let uses = ground.uses.get_or_init(|| {
            let conjunctions = ground.shapes.iter().enumerate().filter_map(|(variable, shape)| match shape {
                Shape::And(span) => Some((Lit(2 * variable as u32 + 1), span.of(&ground.operands))),
                _ => None,
            });
            let pairs = conjunctions.flat_map(|(or, operands)| operands.iter().map(move |part| (part.index(), or)));
            Lists::grouped(2 * ground.variables(), pairs)
        });
        [&uses[lit.index()], self.layer_uses.get(&lit).map_or(&[], |ors| ors)]
    }

    /// The nominals of this layer, in the order of their numbers.
    pub(super) fn own_nominals(&self) -> Vec<Lit> {
        let nominals = self.shapes.iter().enumerate().filter(|(_, shape)| matches!(shape, Shape::Nominal(_)));
        nominals.map(|(place, _)| Lit(2 * (self.first + place) as u32)).collect()
    }

    /// About the memory of this layer, with the rules and tables that will be made for its concepts.
    pub fn bytes(&self) -> usize {
        64 * self.shapes.len() + 2 * size_of_val(&*self.operands) + size_of_val(&*self.universals)
    }

    fn traits(&self, lit: Lit) -> Traits {
        let (layer, place) = self.holder(lit);
        layer.traits[place]
    }

    pub fn has_nominal(&self, lit: Lit) -> bool {
        self.traits(lit).has_nominal
    }

    /// Whether the concept is built from atoms, `⊓`, `⊔` and `∃` alone, so that rules can recognise it exactly.
    pub(super) fn is_existential(&self, lit: Lit) -> bool {
        self.traits(lit).is_existential[usize::from(lit.is_negative())]
    }

    pub(super) fn is_named(&self, lit: Lit) -> bool {
        self.traits(lit).is_named
    }

    pub(super) fn mark_named(&mut self, lit: Lit) {
        self.traits[lit.variable() - self.first].is_named = true;
    }

    fn push(&mut self, shape: Shape, traits: Traits) -> Lit {
        self.shapes.push(shape);
        self.traits.push(traits);
        if self.shapes.len().is_multiple_of(1024) {
            checkpoint(self.bytes());
        }
        Lit(2 * (self.variables() as u32 - 1))
    }

    fn identity(&self, place: u32) -> Identity<'_> {
        match self.shapes[place as usize] {
            Shape::Loop(role) => Identity::Loop(role),
            Shape::And(span) => Identity::And(span.of(&self.operands)),
            Shape::All(universal, _) => Identity::All(universal),
            Shape::AtMost(most) => Identity::AtMost(most),
            _ => Identity::Unique,
        }
    }

    fn find(&self, identity: &Identity) -> Option<Lit> {
        let own = || self.table.find(FxBuildHasher.hash_one(identity), |&place| self.identity(place) == *identity);
        let inherited = self.base.and_then(|base| base.find(identity));
        inherited.or_else(|| own().map(|&place| Lit(2 * (self.first as u32 + place))))
    }

    /// Adds a concept that [`Self::find`] did not find, and will from now on.
    fn insert(&mut self, shape: Shape, traits: Traits) -> Lit {
        let lit = self.push(shape, traits);
        let place = self.shapes.len() as u32 - 1;
        let mut table = std::mem::take(&mut self.table);
        let hash = |place: &u32| FxBuildHasher.hash_one(self.identity(*place));
        table.insert_unique(hash(&place), place, hash);
        self.table = table;
        lit
    }

    /// A new atom.
    pub fn atom(&mut self) -> Lit {
        self.push(Shape::Atom, ATOMIC)
    }

    pub(super) fn nominal(&mut self, individual: u32) -> Lit {
        self.push(Shape::Nominal(individual), Traits { has_nominal: true, ..ATOMIC })
    }

    pub(super) fn data_range(&mut self, set: ValueSet) -> Lit {
        self.ranges.push(Range { values: set, complement: OnceLock::new() });
        self.push(Shape::Values(self.ranges.len() as u32 - 1), Traits::default())
    }

    /// `∃role.Self`.
    pub(super) fn self_loop(&mut self, role: RoleId) -> Lit {
        self.find_loop(role).unwrap_or_else(|| self.insert(Shape::Loop(role.named()), ATOMIC))
    }

    /// `∃role.Self`, which every object role has.
    pub fn find_loop(&self, role: RoleId) -> Option<Lit> {
        self.find(&Identity::Loop(role.named()))
    }

    pub fn and(&mut self, operands: impl IntoIterator<Item = Lit>) -> Lit {
        let mut flat: SmallVec<[Lit; 8]> = SmallVec::new();
        for operand in operands {
            match self.form(operand) {
                Form::And(inner) if inner.len() <= MOST_FLATTENED && !self.is_named(operand) => {
                    flat.extend_from_slice(inner);
                }
                _ if operand == Lit::TOP => {}
                _ => flat.push(operand),
            }
        }
        flat.sort_unstable();
        flat.dedup();
        match *flat {
            [] => Lit::TOP,
            [only] => only,
            [Lit::BOTTOM, ..] => Lit::BOTTOM,
            _ if flat.windows(2).any(|pair| pair[0] == !pair[1]) => Lit::BOTTOM,
            _ => self.find(&Identity::And(&flat)).unwrap_or_else(|| self.new_and(&flat)),
        }
    }

    fn new_and(&mut self, operands: &[Lit]) -> Lit {
        let traits = Traits {
            has_nominal: operands.iter().any(|&part| self.has_nominal(part)),
            is_existential: [
                operands.iter().all(|&part| self.is_existential(part)),
                operands.iter().all(|&part| self.is_existential(!part)),
            ],
            is_named: false,
        };
        let span = Span::appended(&mut self.operands, operands.iter().copied());
        let lit = self.insert(Shape::And(span), traits);
        if self.base.is_some() {
            operands.iter().for_each(|&part| self.layer_uses.entry(part).or_default().push(!lit));
        }
        lit
    }

    pub fn or(&mut self, operands: impl IntoIterator<Item = Lit>) -> Lit {
        !self.and(operands.into_iter().map(|operand| !operand))
    }

    /// `∀role.filler`, given the role's automaton if it is not simple.
    pub(super) fn all(&mut self, universal: Universal, automaton: Option<&[State]>) -> Lit {
        if universal.filler == Lit::TOP {
            return Lit::TOP;
        }
        if let Some(known) = self.find(&Identity::All(universal)) {
            return known;
        }
        let has_nominal = self.has_nominal(universal.filler);
        let is_existential = [false, self.is_existential(!universal.filler)];
        let lit = self
            .insert(Shape::All(universal, Span::default()), Traits { has_nominal, is_existential, is_named: false });
        let Some(states) = automaton else {
            self.shapes[lit.variable() - self.first] =
                Shape::All(universal, Span::appended(&mut self.universals, [universal]));
            return lit;
        };
        let mut lits: SmallVec<[Lit; 8]> = SmallVec::from_slice(&[lit]);
        for state in &states[1..] {
            let is_last = state.moves.is_empty();
            lits.push(if is_last {
                universal.filler
            } else {
                self.push(Shape::Atom, Traits { has_nominal, ..ATOMIC })
            });
        }
        for (number, state) in states.iter().enumerate().filter(|(_, state)| !state.moves.is_empty()) {
            let universals = state.moves.iter().map(|&(role, to)| Universal { role, filler: lits[to] });
            let span = Span::appended(&mut self.universals, universals);
            self.shapes[lits[number].variable() - self.first] = match number {
                0 => Shape::All(universal, span),
                _ => Shape::Path(if state.accepts { universal.filler } else { Lit::TOP }, span),
            };
        }
        lit
    }

    /// `≤ count role.filler`, for a simple role.
    pub(super) fn at_most(&mut self, most: Restriction) -> Lit {
        if most.count == 0 || most.filler == Lit::BOTTOM {
            return self.all(Universal { role: most.role, filler: !most.filler }, None);
        }
        let traits = Traits { has_nominal: self.has_nominal(most.filler), ..Traits::default() };
        self.find(&Identity::AtMost(most)).unwrap_or_else(|| self.insert(Shape::AtMost(most), traits))
    }
}

const ATOMIC: Traits = Traits { has_nominal: false, is_existential: [true, false], is_named: false };

/// Longer conjunctions stay nested, or a deep nest of them would take quadratic space.
const MOST_FLATTENED: usize = 64;

impl Span {
    fn appended<T>(all: &mut Vec<T>, items: impl IntoIterator<Item = T>) -> Span {
        let start = all.len() as u32;
        all.extend(items);
        Span { start, end: all.len() as u32 }
    }

    #[inline]
    fn of<T>(self, all: &[T]) -> &[T] {
        &all[self.start as usize..self.end as usize]
    }
}
