//! Ontologies whose nominals count their predecessors, where proxies, the NI rule, blocking and merging all meet.
//!
//! The axioms are shallow and the names few, so that a dozen of them leave little room for a model.

use fastrand::Rng;

use super::tree::{Tree, and, inverse, leaf, node, some, sub};

pub const CLASSES: [&str; 4] = ["A", "B", "C", "D"];
pub const ROLES: [&str; 3] = ["r", "s", "p"];
/// Roles that only lead to the nominal.
pub const SPY_ROLES: [&str; 2] = ["q", "t"];
pub const INDIVIDUALS: [&str; 4] = ["o", "a", "b", "c"];
pub const MOST_COUNTED: u32 = 8;

pub struct Generator {
    pub random: Rng,
    classes: usize,
    roles: usize,
    individuals: usize,
    /// The largest count of this case.
    largest: u32,
}

/// The axioms of a case, and its two questions.
pub fn generate_nominals(seed: u64) -> Vec<Tree> {
    let mut generator = Generator::new(seed);
    let mut axioms = generator.spy_point();
    axioms.extend((0..generator.random.u8(4..16)).map(|_| generator.axiom()));
    generator.with_questions(axioms)
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        let mut random = Rng::with_seed(seed);
        let (classes, roles, individuals) = (random.usize(1..=4), random.usize(2..=3), random.usize(1..=4));
        let largest = [2, 2, 3, 3, 3, 4, 5, MOST_COUNTED][random.usize(..8)];
        Generator { random, classes, roles, individuals, largest }
    }

    pub fn with_questions(&mut self, mut axioms: Vec<Tree>) -> Vec<Tree> {
        axioms.extend([self.axiom(), sub(leaf("Question"), and([self.filler(), self.restriction()]))]);
        axioms
    }

    fn pick(&mut self, words: &[&str]) -> Tree {
        leaf(words[self.random.usize(..words.len())])
    }

    fn class(&mut self) -> Tree {
        self.pick(&CLASSES[..self.classes])
    }

    pub fn role(&mut self) -> Tree {
        let named = self.pick(&ROLES[..self.roles]);
        if self.random.u8(..3) == 0 { inverse(&named) } else { named }
    }

    pub fn individual(&mut self) -> Tree {
        self.pick(&INDIVIDUALS[..self.individuals])
    }

    fn nominal(&mut self) -> Tree {
        node("ObjectOneOf", [self.individual()])
    }

    pub fn filler(&mut self) -> Tree {
        match self.random.u8(..12) {
            0..7 => self.class(),
            7..10 => leaf("owl:Thing"),
            10 => node("ObjectComplementOf", [self.class()]),
            _ => self.nominal(),
        }
    }

    fn count(&mut self, bound: &str, role: Tree, filler: Tree) -> Tree {
        node(&format!("Object{bound}Cardinality"), [leaf(self.random.u32(1..=self.largest)), role, filler])
    }

    fn restriction(&mut self) -> Tree {
        let (role, filler) = (self.role(), self.filler());
        match self.random.u8(..24) {
            0..5 => some(role, filler),
            5..9 => self.count("Min", role, filler),
            9..12 => self.count("Max", role, filler),
            12 => node("ObjectMaxCardinality", [leaf(1), role, filler]),
            13 => self.count("Exact", role, filler),
            14..16 => some(role, self.nominal()),
            16 => node("ObjectAllValuesFrom", [role, filler]),
            17 => node("ObjectAllValuesFrom", [role, self.restriction()]),
            18 => some(role, and([filler, self.restriction()])),
            19 => node("ObjectHasSelf", [role]),
            20 => node("ObjectComplementOf", [self.restriction()]),
            21 => node("ObjectUnionOf", [self.restriction(), self.restriction()]),
            22 => node("ObjectUnionOf", [self.class(), filler]),
            _ => self.class(),
        }
    }

    /// An individual starts a path through a few classes, whose members point to a nominal that counts them.
    pub fn spy_point(&mut self) -> Vec<Tree> {
        let mut path: Vec<Tree> = CLASSES[..self.classes].iter().map(leaf).collect();
        self.random.shuffle(&mut path);
        path.truncate(self.random.usize(1..4).max(self.random.usize(1..4)));
        let (spy, onward) = (leaf(INDIVIDUALS[0]), self.role());
        let (mut axioms, mut bounds, mut first) = (Vec::new(), Vec::new(), onward.clone());
        let counts = self.random.usize(1..3);
        for watched in self.random.choose_multiple(path.iter().cloned(), counts) {
            let role = if self.random.bool() { self.role() } else { leaf(SPY_ROLES[bounds.len()]) };
            let counted = if self.random.u8(..3) > 0 { leaf("owl:Thing") } else { self.filler() };
            let bound = self.count("Max", inverse(&role), counted.clone());
            bounds.push(if self.random.u8(..3) == 0 {
                node("ObjectMaxCardinality", [leaf(1), inverse(&role), counted])
            } else {
                bound
            });
            if self.random.u8(..3) == 0 {
                axioms.push(node("ObjectPropertyAssertion", [role.clone(), self.individual(), spy.clone()]));
            }
            if self.random.u8(..3) == 0 {
                first = inverse(&role);
            }
            let watched = if self.random.u8(..6) == 0 { leaf("owl:Thing") } else { watched };
            axioms.push(sub(watched, node("ObjectHasValue", [role, spy.clone()])));
        }
        let bound = if let [one] = &bounds[..] { one.clone() } else { and(bounds) };
        // Behind a disjunction, the count may come when the trees are grown and blocked.
        let bound = match self.random.u8(..6) {
            0 => node("ObjectUnionOf", [bound, self.restriction()]),
            1..4 => node("ObjectUnionOf", [and([bound.clone(), leaf("Y")]), and([bound, leaf("Z")])]),
            _ => bound,
        };
        let start =
            if self.random.bool() { self.count("Min", first, path[0].clone()) } else { some(first, path[0].clone()) };
        axioms.extend([node("ClassAssertion", [bound, spy]), node("ClassAssertion", [start, self.individual()])]);
        for (place, class) in path.iter().enumerate() {
            let role = if self.random.u8(..3) > 0 { onward.clone() } else { self.role() };
            let next = path[(place + 1) % path.len()].clone();
            axioms.push(sub(class.clone(), some(role.clone(), next.clone())));
            if self.random.u8(..4) == 0 {
                // A child that merges into its grandparent.
                let only_parent = node("ObjectMaxCardinality", [leaf(1), inverse(&role)]);
                let wanted = if self.random.bool() { self.class() } else { leaf("Y") };
                axioms.push(sub(next, and([only_parent, some(inverse(&role), wanted)])));
            }
        }
        self.random.shuffle(&mut axioms);
        axioms
    }

    pub fn axiom(&mut self) -> Tree {
        let (role, other) = (self.role(), self.role());
        match self.random.u8(..32) {
            0..11 => sub(self.filler(), self.restriction()),
            11 => sub(self.restriction(), self.class()),
            12 => sub(and([self.class(), self.class()]), self.restriction()),
            13..16 => node("ClassAssertion", [self.restriction(), self.individual()]),
            16 => node("ClassAssertion", [self.class(), self.individual()]),
            17..19 => node("ObjectPropertyAssertion", [role, self.individual(), self.individual()]),
            19 => node("DifferentIndividuals", [leaf(INDIVIDUALS[0]), self.pick(&INDIVIDUALS[1..])]),
            20 | 21 => node("DisjointClasses", [self.class(), self.pick(&CLASSES)]),
            22..24 => node("IrreflexiveObjectProperty", [role]),
            24..26 => node("AsymmetricObjectProperty", [role]),
            26 => node("DisjointObjectProperties", [role, other]),
            27 => node("SubObjectPropertyOf", [role, other]),
            28 => node("FunctionalObjectProperty", [role]),
            29 => node("SymmetricObjectProperty", [role]),
            30 => node("HasKey", [self.filler(), node("", [role]), node("", [])]),
            _ => sub(self.class(), node("ObjectOneOf", [self.individual(), self.individual()])),
        }
    }
}
