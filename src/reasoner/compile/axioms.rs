//! Compiles each kind of axiom.

use rustc_hash::FxHashMap;

use super::absorb::Absorber;
use super::assertions::Assertion;
use super::automaton::Automata;
use super::dictionary::{Dictionary, Memo};
use super::lit::{Form, Lit};
use super::program::{Class, Key, Program};
use super::role_axioms::role_box;
use super::roles::RoleId;
use super::rules::Rules;
use super::translate::{Translator, Vocabulary};
use crate::ontology::{
    Axiom, Characteristic, Concept, ConceptId, DataRole, Individual, Lists, Name, Ontology, Role, Signature, Terms,
};
use crate::reasoner::control::{Control, Interrupt};
use crate::reasoner::datatypes::{Agreement, Datatypes};
use crate::reasoner::settings::Shortcuts;

/// Compiles an ontology that has passed the checks of the profile.
pub fn compile(
    ontology: &Ontology,
    signature: &Signature,
    datatypes: Datatypes,
    shortcuts: Shortcuts,
    control: &Control,
) -> Result<Program, Interrupt> {
    let terms = &*ontology.terms;
    let mut dictionary = Dictionary {
        classes: Memo::with_size(terms.name_count()),
        concepts: Memo::with_size(terms.concept_count()),
        ..Dictionary::default()
    };
    dictionary.classes.set(Name::THING.index(), Lit::TOP);
    dictionary.classes.set(Name::NOTHING.index(), Lit::BOTTOM);
    let roles = role_box(ontology, signature, !datatypes.agreement.splits.is_empty(), &mut dictionary);
    let vocabulary = Vocabulary { automata: Automata::new(&roles), roles, datatypes };

    let mut translator = Translator::new(&vocabulary, dictionary);
    if shortcuts.contains(Shortcuts::DEFINITIONS) {
        translator.definitions = definitions(ontology);
    }
    let absorber = Absorber::new(translator, shortcuts.contains(Shortcuts::ABSORPTION));
    let mut compiler = Compiler { terms, absorber, named: Vec::new(), assertions: Vec::new(), keys: Vec::new() };
    compiler.named = signature.individuals.iter().map(|&name| compiler.nominal(Individual::named(name))).collect();
    compiler.built_in_roles();
    compiler.agree(&vocabulary.datatypes.agreement);
    let classes = compiler.classes(&signature.classes);
    for batch in ontology.axioms.chunks(1024) {
        control.check()?;
        batch.iter().for_each(|axiom| compiler.axiom(axiom));
    }

    let Compiler { absorber: Absorber { translator, rules, .. }, assertions, keys, .. } = compiler;
    let Translator { own: dictionary, concepts, .. } = translator;
    let signals = classes.iter().zip(0..).flat_map(|(class, number)| {
        [Some(class.lit), (class.trigger != class.lit).then_some(class.trigger)]
            .into_iter()
            .flatten()
            .map(move |lit| (lit.index(), number))
    });

    Ok(Program {
        signalled: Lists::grouped(2 * concepts.variables(), signals),
        nominals: concepts.own_nominals(),
        has_candidates: classes.iter().any(|class| class.trigger != class.lit),
        individual_names: signature.individuals.clone(),
        reaches_individuals: rules.concludes_nominal(&concepts)
            || classes.iter().any(|class| concepts.has_nominal(class.lit)),
        rules: Rules::new(rules, concepts.variables(), &vocabulary.roles),
        vocabulary,
        dictionary,
        concepts,
        classes,
        assertions,
        keys,
    })
}

/// The classes that have one definition and no told superclass beyond it. Replacing any other class by its definition
/// would turn plain unfolding into general axioms.
fn definitions(ontology: &Ontology) -> FxHashMap<Name, Option<ConceptId>> {
    let terms = &*ontology.terms;
    let name_of = |id: ConceptId| if let Concept::Class(name) = terms[id] { Some(name) } else { None };
    let mut found: FxHashMap<Name, Option<ConceptId>> = FxHashMap::default();
    let mut synonyms = Vec::new();
    for axiom in &ontology.axioms {
        if let Axiom::EquivalentClasses(set) = axiom
            && let [first, second] = **set
        {
            match (name_of(first), name_of(second)) {
                (Some(name), None) => _ = found.entry(name).and_modify(|one| *one = None).or_insert(Some(second)),
                (None, Some(name)) => _ = found.entry(name).and_modify(|one| *one = None).or_insert(Some(first)),
                (Some(one), Some(other)) => synonyms.extend([(one, other, second), (other, one, first)]),
                (None, None) => {}
            }
        }
    }
    for (name, other, definition) in synonyms {
        if found.contains_key(&other) {
            found.entry(name).or_insert(Some(definition));
        }
    }
    for axiom in ontology.axioms.iter().take(if found.is_empty() { 0 } else { usize::MAX }) {
        if let Axiom::SubClassOf(sub, sup) = *axiom
            && let Some(definition) = name_of(sub).and_then(|name| found.get_mut(&name))
        {
            let implies_it = |id: &ConceptId| matches!(&terms[*id], Concept::And(parts) if parts.contains(&sup));
            *definition = definition.filter(|id| sup == ConceptId::TOP || implies_it(id));
        }
    }
    found
}

struct Compiler<'a> {
    terms: &'a Terms,
    absorber: Absorber<'a>,
    /// The nominals of the named individuals.
    named: Vec<Lit>,
    assertions: Vec<Assertion>,
    keys: Vec<Key>,
}

impl<'a> Compiler<'a> {
    fn translator(&mut self) -> &mut Translator<'a, 'static> {
        &mut self.absorber.translator
    }

    fn concept(&mut self, id: ConceptId) -> Lit {
        self.absorber.translator.concept(self.terms, id)
    }

    fn concepts(&mut self, ids: &[ConceptId]) -> Vec<Lit> {
        ids.iter().map(|&id| self.concept(id)).collect()
    }

    fn nominal(&mut self, individual: Individual) -> Lit {
        self.translator().nominal(individual)
    }

    fn classes(&mut self, names: &[Name]) -> Vec<Class> {
        let class = |name| {
            let lit = self.absorber.translator.class(self.terms, name);
            Class { name, lit, trigger: self.absorber.trigger(lit) }
        };
        [Name::THING].into_iter().chain(names.iter().copied()).map(class).collect()
    }

    fn built_in_roles(&mut self) {
        let roles = self.translator().roles();
        for role in (0..roles.size()).map(RoleId::from_index) {
            if roles.are_disjoint(role, role) {
                self.absorber.domain(role, Lit::BOTTOM);
            }
        }
        let mut objects: Vec<RoleId> =
            self.translator().own.roles.values().copied().filter(|id| !id.is_data()).collect();
        objects.sort_unstable();
        for role in objects {
            let own = self.translator().concepts.self_loop(role);
            for &sup in roles.supers(role) {
                let implied = self.translator().concepts.self_loop(sup);
                self.absorber.include(own, implied);
            }
        }
        for bottom in [self.translator().role(Role::BOTTOM), self.translator().data_role(DataRole::BOTTOM)] {
            self.absorber.domain(bottom, Lit::BOTTOM);
        }
        if let Some(top) = self.translator().own.role(Role::TOP) {
            let hub = self.translator().new_nominal();
            let linked = self.translator().some(top, hub);
            self.absorber.rules.everywhere.push(linked);
        }
    }

    /// For each split, if some element has a value on one side then none has a value on the other.
    fn agree(&mut self, agreement: &Agreement) {
        for sides in &agreement.splits {
            let translator = self.translator();
            let [one, other] = sides.clone().map(|side| {
                let values = translator.concepts.data_range(side);
                let roles: Vec<RoleId> = agreement.roles.iter().map(|&role| translator.data_role(role)).collect();
                let holders: Vec<Lit> = roles.into_iter().map(|role| translator.some(role, values)).collect();
                translator.concepts.or(holders)
            });
            let top = translator.role(Role::TOP);
            let nowhere = translator.all(top, !other);
            self.absorber.include(one, nowhere);
        }
    }

    fn axiom(&mut self, axiom: &Axiom) {
        let terms = self.terms;
        match *axiom {
            Axiom::SubClassOf(sub, sup) => {
                let (sub, sup) = (self.concept(sub), self.concept(sup));
                self.absorber.include(sub, sup);
            }
            Axiom::EquivalentClasses(ref set) => {
                let lits = self.concepts(set);
                self.equate(&lits);
            }
            Axiom::DisjointClasses(ref set) => {
                let lits = self.concepts(set);
                self.absorber.separate(&lits);
            }
            Axiom::DisjointUnion(whole, ref parts) => {
                let (whole, parts) = (self.concept(whole), self.concepts(parts));
                self.absorber.separate(&parts);
                let union = self.translator().concepts.or(parts);
                self.equate(&[whole, union]);
            }
            Axiom::Domain(role, class) => {
                let (role, class) = (self.translator().role(role), self.concept(class));
                self.absorber.domain(role, class);
            }
            Axiom::Range(role, class) => self.axiom(&Axiom::Domain(role.inverse(), class)),
            Axiom::DataDomain(role, class) => {
                let (role, class) = (self.translator().data_role(role), self.concept(class));
                self.absorber.domain(role, class);
            }
            Axiom::DataRange(role, range) => {
                let (role, range) = (self.translator().data_role(role), self.translator().range(terms, range));
                self.absorber.domain(role.inverse(), range);
            }
            Axiom::RoleIs(characteristic, role) => self.characteristic(characteristic, role),
            Axiom::SubChainOf(ref chain, sup) if chain.is_empty() => {
                self.characteristic(Characteristic::Reflexive, sup)
            }
            Axiom::FunctionalDataRole(role) => {
                let role = self.translator().data_role(role);
                self.functional(role);
            }
            Axiom::HasKey(class, ref key) => self.key(class, &key.0, &key.1),
            _ => self.absorber.translator.assertions(terms, axiom, &mut self.assertions),
        }
    }

    /// Ties each concept to the first atom among them, so that the others need not be recognised more than once.
    fn equate(&mut self, lits: &[Lit]) {
        let concepts = &self.absorber.translator.concepts;
        let atom = lits.iter().find(|&&lit| matches!(concepts.form(lit), Form::Atom));
        let Some(&centre) = atom.or(lits.first()) else { return };
        for &lit in lits {
            self.absorber.include(centre, lit);
            self.absorber.include(lit, centre);
        }
    }

    fn functional(&mut self, role: RoleId) {
        let one = self.translator().at_most(1, role, Lit::TOP);
        self.absorber.domain(role, one);
    }

    fn characteristic(&mut self, characteristic: Characteristic, role: Role) {
        let role = self.translator().role(role);
        match characteristic {
            Characteristic::Functional => self.functional(role),
            Characteristic::InverseFunctional => self.functional(role.inverse()),
            Characteristic::Reflexive => {
                let looped = self.translator().concepts.self_loop(role);
                self.absorber.rules.everywhere.push(looped);
            }
            Characteristic::Irreflexive => {
                let looped = self.translator().concepts.self_loop(role);
                self.absorber.rules.unary.push((looped, Lit::BOTTOM));
            }
            Characteristic::Transitive | Characteristic::Symmetric | Characteristic::Asymmetric => {}
        }
    }

    fn key(&mut self, class: ConceptId, roles: &[Role], data_roles: &[DataRole]) {
        let class = self.concept(class);
        let mut marks = Vec::new();
        for &role in roles {
            let backwards = self.translator().role(role).inverse();
            let mark_holders = |individual: u32| {
                let mark = self.absorber.translator.concepts.atom();
                self.assertions.push(Assertion::Is(individual, self.absorber.translator.all(backwards, mark)));
                mark
            };
            marks.push((0..self.named.len() as u32).map(mark_holders).collect());
        }
        let data_roles = data_roles.iter().map(|&role| self.translator().data_role(role)).collect();
        self.keys.push(Key { class, trigger: self.absorber.trigger(class), marks, data_roles });
    }
}
