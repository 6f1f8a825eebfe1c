//! Small, hard ontologies from a seed: few names, so that the axioms interact, and patterns that tableaux get wrong.

use fastrand::Rng;

use super::tree::{Tree, and, inverse, leaf, node, some, sub};

const BOOLEAN: u32 = 1;
const UNIVERSAL: u32 = 1 << 1;
const INVERSE: u32 = 1 << 2;
const FUNCTIONAL: u32 = 1 << 3;
const COUNTING: u32 = 1 << 4;
const NOMINAL: u32 = 1 << 5;
const CHAIN: u32 = 1 << 6;
/// Self, and the other things that SROIQ adds about roles.
const RICH: u32 = 1 << 7;
const DATA: u32 = 1 << 8;
const ABOX: u32 = 1 << 9;
const KEY: u32 = 1 << 10;
const EVERYTHING: u32 = (1 << 11) - 1;

const ALC: u32 = BOOLEAN | UNIVERSAL;
const HORN: u32 = UNIVERSAL | INVERSE | FUNCTIONAL;
const SHIQ: u32 = ALC | HORN | COUNTING;
const FRAGMENTS: [u32; 18] = [
    0,
    CHAIN,
    CHAIN | NOMINAL | RICH | ABOX,
    HORN,
    HORN | CHAIN | ABOX,
    HORN | NOMINAL | ABOX,
    ALC,
    ALC | INVERSE | CHAIN,
    ALC | HORN,
    ALC | COUNTING | ABOX,
    SHIQ,
    SHIQ | ABOX,
    ALC | COUNTING | NOMINAL,
    SHIQ | NOMINAL,
    SHIQ | RICH | CHAIN,
    ALC | DATA | ABOX,
    HORN | DATA | ABOX | KEY,
    EVERYTHING,
];

/// The data values that generated axioms name.
pub const VALUES: [&str; 3] = [r#""0"^^xsd:integer"#, r#""1"^^xsd:integer"#, r#""a""#];
pub const DATA_ROLES: [&str; 2] = ["u", "v"];

struct Generator {
    random: Rng,
    features: u32,
    classes: u8,
    roles: usize,
    individuals: u8,
}

/// The axioms of a case, and two more: an axiom to ask about, and `SubClassOf(Question C)` for a concept to ask about.
pub fn generate(seed: u64) -> Vec<Tree> {
    let mut random = Rng::with_seed(seed);
    let features = FRAGMENTS[random.usize(..FRAGMENTS.len())];
    let scale = if random.u8(..4) == 0 { 2 } else { 1 };
    let (classes, roles, individuals) = (scale * random.u8(3..8), random.usize(1..5), random.u8(2..5));
    let mut generator = Generator { random, features, classes, roles, individuals };
    let mut axioms = generator.pattern();
    axioms.extend((0..scale * generator.random.u8(3..12)).map(|_| generator.axiom()));
    // A question may bring the first inverse, count or nominal.
    if generator.one_in(2) {
        generator.features = EVERYTHING;
    }
    generator.with_questions(axioms)
}

/// A case with many individuals under a small Horn terminology.
pub fn generate_facts(seed: u64) -> Vec<Tree> {
    let mut random = Rng::with_seed(seed);
    let features =
        [0, CHAIN, UNIVERSAL | INVERSE, UNIVERSAL | INVERSE | CHAIN, HORN, HORN | DATA, HORN | KEY, NOMINAL | RICH];
    let (features, individuals) = (features[random.usize(..features.len())], random.u8(8..21));
    let mut generator = Generator { random, features, classes: 8, roles: 3, individuals };
    let mut axioms: Vec<Tree> = (0..generator.random.u8(4..14)).map(|_| generator.axiom()).collect();
    axioms.extend((0..individuals * 2).map(|_| match generator.random.u8(..5) {
        0 => generator.assertion(),
        1 | 2 => node("ClassAssertion", [generator.class(), generator.individual()]),
        _ => node("ObjectPropertyAssertion", [generator.role(), generator.individual(), generator.individual()]),
    }));
    generator.with_questions(axioms)
}

/// A case whose classes mostly refer to later letters, so that each axiom bears on only some of them.
pub fn generate_terminology(seed: u64) -> Vec<Tree> {
    let mut random = Rng::with_seed(seed);
    let features = FRAGMENTS[random.usize(..FRAGMENTS.len())];
    let mut generator = Generator { random, features, classes: 26, roles: 4, individuals: 4 };
    let axioms = (0..generator.random.u8(30..60)).map(|_| {
        let mut classes = [generator.class(), generator.class()];
        classes.sort_by(|one, two| one.head.cmp(&two.head));
        let [below, above] = classes;
        match generator.random.u8(..8) {
            0..3 => sub(below, above),
            3 => sub(below, some(generator.role(), above)),
            4 => node("EquivalentClasses", [below, and([above, generator.expression(1, false)])]),
            5 => sub(below, generator.concept(1)),
            _ => generator.axiom(),
        }
    });
    let axioms = axioms.collect();
    generator.with_questions(axioms)
}

impl Generator {
    fn with_questions(&mut self, mut axioms: Vec<Tree>) -> Vec<Tree> {
        axioms.extend([self.axiom(), sub(leaf("Question"), self.concept(2))]);
        axioms
    }

    fn has(&self, features: u32) -> bool {
        self.features & features == features
    }

    fn one_in(&mut self, chances: u32) -> bool {
        self.random.u32(..chances) == 0
    }

    fn pick<'a>(&mut self, words: &[&'a str]) -> &'a str {
        words[self.random.usize(..words.len())]
    }

    /// Two operands, or now and then three.
    fn several(&mut self, mut make: impl FnMut(&mut Self) -> Tree) -> Vec<Tree> {
        (0..2 + usize::from(self.one_in(4))).map(|_| make(self)).collect()
    }

    fn class(&mut self) -> Tree {
        leaf(char::from(b'A' + self.random.u8(..self.classes)))
    }

    fn role(&mut self) -> Tree {
        if self.has(RICH) && self.one_in(30) {
            return leaf(self.pick(&["owl:topObjectProperty", "owl:topObjectProperty", "owl:bottomObjectProperty"]));
        }
        let named = leaf(self.pick(&["r", "s", "p", "q"][..self.roles]));
        if self.has(INVERSE) && self.one_in(3) { inverse(&named) } else { named }
    }

    fn data_role(&mut self) -> Tree {
        leaf(if self.one_in(40) { "owl:bottomDataProperty" } else { self.pick(&DATA_ROLES) })
    }

    fn individual(&mut self) -> Tree {
        leaf(char::from(b'a' + self.random.u8(..self.individuals)))
    }

    fn value(&mut self) -> Tree {
        leaf(self.pick(&VALUES))
    }

    fn count(&mut self, kind: &str, role: Tree, filler: Tree) -> Tree {
        let bound = self.pick(&["Min", "Min", "Max", "Max", "Max", "Exact"]);
        node(
            &format!("{kind}{bound}Cardinality"),
            [leaf(self.pick(&["0", "1", "1", "1", "2", "2", "2", "3"])), role, filler],
        )
    }

    fn range(&mut self) -> Tree {
        match self.random.u32(..9) {
            0..3 => leaf(self.pick(&["rdfs:Literal", "xsd:integer", "xsd:string", "xsd:boolean"])),
            3 | 4 => node("DataOneOf", self.several(Self::value)),
            5 | 6 => {
                let bounds = ["xsd:integer", "xsd:minInclusive", self.pick(&VALUES[..2]), "xsd:maxInclusive"];
                node(
                    "DatatypeRestriction",
                    bounds.into_iter().chain([self.pick(&[VALUES[1], r#""2"^^xsd:int"#])]).map(leaf),
                )
            }
            7 => node("DataComplementOf", [self.range()]),
            _ => node(self.pick(&["DataUnionOf", "DataIntersectionOf"]), [self.range(), self.range()]),
        }
    }

    fn concept(&mut self, depth: u32) -> Tree {
        self.expression(depth, true)
    }

    /// Without `BOOLEAN`, a concept that is not `on_the_right` avoids what would make an axiom a disjunction.
    fn expression(&mut self, depth: u32, on_the_right: bool) -> Tree {
        let any_side = on_the_right || self.has(BOOLEAN);
        let inner = |generator: &mut Self| generator.expression(depth.saturating_sub(1), on_the_right);
        loop {
            return match self.random.u32(..if depth == 0 { 10 } else { 32 }) {
                0..6 => self.class(),
                6 if self.one_in(2) => leaf(if self.one_in(6) { "owl:Nothing" } else { "owl:Thing" }),
                7 if self.has(BOOLEAN) => node("ObjectComplementOf", [self.class()]),
                8 if self.has(NOMINAL) => node("ObjectOneOf", [self.individual()]),
                9 if self.has(RICH) && self.one_in(2) => node("ObjectHasSelf", [self.role()]),
                10..13 => and(self.several(inner)),
                13..18 => some(self.role(), inner(self)),
                18..21 if self.has(UNIVERSAL) && any_side => node("ObjectAllValuesFrom", [self.role(), inner(self)]),
                21 | 22 if self.has(BOOLEAN) => node("ObjectUnionOf", self.several(inner)),
                23 if self.has(BOOLEAN) => node("ObjectComplementOf", [inner(self)]),
                24..27 if self.has(COUNTING) => {
                    let (role, filler) = (self.role(), inner(self));
                    self.count("Object", role, filler)
                }
                24 if self.has(FUNCTIONAL) && any_side => node("ObjectMaxCardinality", [leaf(1), self.role()]),
                27 if self.has(NOMINAL | BOOLEAN) && self.one_in(2) => {
                    node("ObjectOneOf", self.several(Self::individual))
                }
                27 if self.has(NOMINAL) => node("ObjectHasValue", [self.role(), self.individual()]),
                28.. if self.has(DATA) => self.data_restriction(),
                _ => continue,
            };
        }
    }

    fn data_restriction(&mut self) -> Tree {
        let (role, range) = (self.data_role(), self.range());
        match self.random.u32(..6) {
            0 => node("DataHasValue", [role, self.value()]),
            1..4 => node(self.pick(&["DataSomeValuesFrom", "DataAllValuesFrom"]), [role, range]),
            _ => self.count("Data", role, range),
        }
    }

    fn axiom(&mut self) -> Tree {
        loop {
            return match self.random.u32(..44) {
                0..9 => sub(self.class(), self.concept(2)),
                9..13 => sub(self.expression(2, false), self.concept(1)),
                13..17 => node("EquivalentClasses", [self.class(), self.expression(2, false)]),
                17 => node("DisjointClasses", [self.class(), self.expression(1, false)]),
                18 if self.has(BOOLEAN) && self.one_in(2) => {
                    node("DisjointUnion", [self.class(), self.concept(1), self.concept(0)])
                }
                19 => node(self.pick(&["ObjectPropertyDomain", "ObjectPropertyRange"]), [self.role(), self.concept(1)]),
                20..28 => self.role_axiom(),
                28..38 if self.has(ABOX) || self.has(NOMINAL) && self.one_in(4) => self.assertion(),
                38..41 if self.has(DATA) => self.data_axiom(),
                41.. if self.has(KEY) => {
                    let roles = [self.role(), self.role()].into_iter().take(self.random.usize(..2)).collect::<Vec<_>>();
                    let data = (roles.is_empty() || self.one_in(3)).then(|| self.data_role());
                    node("HasKey", [self.concept(0), node("", roles), node("", data)])
                }
                _ => continue,
            };
        }
    }

    fn role_axiom(&mut self) -> Tree {
        let (one, two) = (self.role(), self.role());
        loop {
            return match self.random.u32(..15) {
                0..3 => node("SubObjectPropertyOf", [one, two]),
                3 => node("TransitiveObjectProperty", [one]),
                4 if self.one_in(3) => node("EquivalentObjectProperties", [one, two]),
                5 if self.has(INVERSE) && self.one_in(2) => node("SymmetricObjectProperty", [one]),
                5 if self.has(INVERSE) => node("InverseObjectProperties", [one, two]),
                6 if self.has(FUNCTIONAL | INVERSE) => node("InverseFunctionalObjectProperty", [one]),
                7 if self.has(FUNCTIONAL) => node("FunctionalObjectProperty", [one]),
                8..12 if self.has(CHAIN) => {
                    node("SubObjectPropertyOf", [node("ObjectPropertyChain", self.several(Self::role)), one])
                }
                12 if self.has(RICH) => node("DisjointObjectProperties", [one, two]),
                13.. if self.has(RICH) => {
                    node(&format!("{}ObjectProperty", self.pick(&["Reflexive", "Irreflexive", "Asymmetric"])), [one])
                }
                _ => continue,
            };
        }
    }

    fn data_axiom(&mut self) -> Tree {
        let role = self.data_role();
        match self.random.u32(..6) {
            0 => node("FunctionalDataProperty", [role]),
            1 => node("DataPropertyDomain", [role, self.concept(1)]),
            2 | 3 => node("DataPropertyRange", [role, self.range()]),
            _ => {
                let kinds =
                    ["SubDataPropertyOf", "SubDataPropertyOf", "DisjointDataProperties", "EquivalentDataProperties"];
                node(self.pick(&kinds), [role, self.data_role()])
            }
        }
    }

    fn assertion(&mut self) -> Tree {
        let (one, two) = (self.individual(), self.individual());
        let sign = if self.one_in(6) { "Negative" } else { "" };
        match self.random.u32(..14) {
            0 if self.one_in(2) => node("SameIndividual", [one, two]),
            1 if one.head != two.head => node("DifferentIndividuals", [one, two]),
            2..5 if self.has(DATA) => {
                node(&format!("{sign}DataPropertyAssertion"), [self.data_role(), one, self.value()])
            }
            2..9 => node(&format!("{sign}ObjectPropertyAssertion"), [self.role(), one, two]),
            _ => node("ClassAssertion", [self.concept(2), one]),
        }
    }

    /// A few axioms that force one of the hard situations, if the fragment has it.
    fn pattern(&mut self) -> Vec<Tree> {
        let [one, two, three] = [self.class(), self.class(), self.class()];
        let (role, other, nominal) = (self.role(), self.role(), node("ObjectOneOf", [self.individual()]));
        let endless = sub(one.clone(), and([some(role.clone(), one.clone()), self.concept(1)]));
        let at_most = |count: u32, role, filler| node("ObjectMaxCardinality", [leaf(count), role, filler]);
        match self.random.u32(..7) {
            // An endless chain all of whose members point to one nominal, which counts them: the NI rule.
            0..3 if self.has(NOMINAL | INVERSE | COUNTING) => vec![
                endless,
                sub(one, some(other.clone(), nominal.clone())),
                sub(nominal, at_most(self.random.u32(1..4), inverse(&other), self.concept(0))),
                sub(two, node("ObjectMinCardinality", [leaf(self.random.u32(2..4)), role, three])),
            ],
            // A chain that cannot loop, and whose members constrain their predecessors: pairwise blocking.
            0..4 if self.has(INVERSE | FUNCTIONAL) => vec![
                endless,
                sub(one.clone(), at_most(1, inverse(&role), leaf("owl:Thing"))),
                sub(two, and([some(role.clone(), one), some(inverse(&role), self.concept(1))])),
                sub(three, some(inverse(&role), self.concept(1))),
            ],
            // More successors than there is room for: merging and the choose rule.
            1..5 if self.has(COUNTING) => {
                let mut parts = self.several(|generator| {
                    node("ObjectMinCardinality", [leaf(generator.random.u32(1..3)), role.clone(), generator.concept(1)])
                });
                parts.push(at_most(self.random.u32(2..4), role, self.concept(0)));
                vec![sub(one, and(parts))]
            }
            // A cycle that is told something from far below: caching and blocking.
            4 | 5 => {
                vec![endless, sub(two.clone(), some(other.clone(), one)), sub(some(other, some(role, three)), two)]
            }
            _ => Vec::new(),
        }
    }
}
