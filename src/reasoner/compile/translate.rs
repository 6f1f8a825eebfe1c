//! From told expressions to compiled ones, for the ontology and for queries alike.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::automaton::Automata;
use super::concepts::Concepts;
use super::dictionary::{Dictionary, place_of};
use super::lit::{Form, Lit, Restriction, Universal};
use super::roles::{RoleId, Roles};
use crate::ontology::{Concept, ConceptId, DataRole, Individual, Literal, Name, RangeId, Role, Terms, deeper};
use crate::reasoner::datatypes::{Datatypes, Value};

/// What every translation for one ontology reads.
pub(super) struct Vocabulary {
    pub roles: Roles,
    pub automata: Automata,
    pub datatypes: Datatypes,
}

/// Translates expressions that have passed the checks of the profile.
pub struct Translator<'a, 'base> {
    vocabulary: &'a Vocabulary,
    /// The ontology's dictionary, if this translator is for queries.
    known: Option<&'base Dictionary>,
    pub(super) own: Dictionary,
    /// Definitions that may yet stand in for their classes; see [`Self::class`].
    pub(super) definitions: FxHashMap<Name, Option<ConceptId>>,
    pub concepts: Concepts<'base>,
}

impl<'a, 'base> Translator<'a, 'base> {
    pub(super) fn new(vocabulary: &'a Vocabulary, own: Dictionary) -> Self {
        Translator { vocabulary, known: None, own, definitions: FxHashMap::default(), concepts: Concepts::new(None) }
    }

    pub(super) fn above(vocabulary: &'a Vocabulary, known: &'base Dictionary, base: &'base Concepts<'base>) -> Self {
        let own = Dictionary { individuals: known.individuals, ..Dictionary::default() };
        let concepts = Concepts::new(Some(base));
        Translator { vocabulary, known: Some(known), own, definitions: FxHashMap::default(), concepts }
    }

    pub(super) fn roles(&self) -> &'a Roles {
        &self.vocabulary.roles
    }

    #[inline]
    fn recall<T>(&self, entry: impl Fn(&Dictionary) -> Option<T>) -> Option<T> {
        self.known.and_then(&entry).or_else(|| entry(&self.own))
    }

    #[inline]
    pub fn concept(&mut self, terms: &Terms, id: ConceptId) -> Lit {
        self.recall(|dictionary| dictionary.concepts.get(id.index())).unwrap_or_else(|| {
            let lit = match terms[id] {
                Concept::Class(name) => self.class(terms, name),
                ref complex => deeper(|| self.expression(terms, complex)),
            };
            self.own.concepts.set(id.index(), lit)
        })
    }

    /// A class is an atom, or else its definition.
    ///
    /// An atom needs a rule that recognises its definition, and unless that is existential the rule puts a disjunction
    /// on every node that might match. So such a class is replaced by its definition, which is sound if that does not
    /// lead back to the class.
    pub(super) fn class(&mut self, terms: &Terms, name: Name) -> Lit {
        let known = |this: &Self| this.recall(|dictionary| dictionary.classes.get(name.index()));
        if let Some(lit) = known(self) {
            return lit;
        }
        let definition = self.definitions.get_mut(&name).and_then(Option::take);
        let meaning = definition.map(|definition| deeper(|| self.concept(terms, definition)));
        // A cycle finds the definition taken, and settles on an atom.
        let lit = known(self)
            .or(meaning.filter(|&lit| !self.concepts.is_existential(lit)))
            .unwrap_or_else(|| self.concepts.atom());
        self.concepts.mark_named(lit);
        self.own.classes.set(name.index(), lit)
    }

    fn expression(&mut self, terms: &Terms, concept: &Concept) -> Lit {
        let mut each = |operands: &[ConceptId]| -> SmallVec<[Lit; 4]> {
            operands.iter().map(|&operand| self.concept(terms, operand)).collect()
        };
        let (role, filler) = match *concept {
            Concept::Class(name) => return self.class(terms, name),
            Concept::Not(operand) => return !self.concept(terms, operand),
            Concept::And(ref operands) => {
                let operands = each(operands);
                return self.concepts.and(operands);
            }
            Concept::Or(ref operands) => {
                let operands = each(operands);
                return self.concepts.or(operands);
            }
            Concept::OneOf(ref members) => {
                let nominals: Vec<Lit> = members.iter().map(|&member| self.nominal(member)).collect();
                return self.concepts.or(nominals);
            }
            Concept::HasSelf(role) => {
                let role = self.role(role);
                return self.concepts.self_loop(role);
            }
            Concept::Some(role, filler)
            | Concept::All(role, filler)
            | Concept::AtLeast(_, role, filler)
            | Concept::AtMost(_, role, filler)
            | Concept::Exactly(_, role, filler) => (self.role(role), self.concept(terms, filler)),
            Concept::HasValue(role, value) => (self.role(role), self.nominal(value)),
            Concept::DataSome(role, range)
            | Concept::DataAll(role, range)
            | Concept::DataAtLeast(_, role, range)
            | Concept::DataAtMost(_, role, range)
            | Concept::DataExactly(_, role, range) => (self.data_role(role), self.range(terms, range)),
            Concept::DataHasValue(role, value) => (self.data_role(role), self.value(terms, value)),
        };
        match *concept {
            Concept::All(..) | Concept::DataAll(..) => self.all(role, filler),
            Concept::AtLeast(count, ..) | Concept::DataAtLeast(count, ..) => self.at_least(count, role, filler),
            Concept::AtMost(count, ..) | Concept::DataAtMost(count, ..) => self.at_most(count, role, filler),
            Concept::Exactly(count, ..) | Concept::DataExactly(count, ..) => {
                let bounds = [self.at_least(count, role, filler), self.at_most(count, role, filler)];
                self.concepts.and(bounds)
            }
            _ => self.some(role, filler),
        }
    }

    pub fn all(&mut self, role: RoleId, filler: Lit) -> Lit {
        let Vocabulary { roles, automata, .. } = self.vocabulary;
        self.concepts.all(Universal { role, filler }, automata.of(roles, role))
    }

    pub fn some(&mut self, role: RoleId, filler: Lit) -> Lit {
        !self.all(role, !filler)
    }

    pub(super) fn at_most(&mut self, count: u32, role: RoleId, filler: Lit) -> Lit {
        // `≤ 0 r.C` is `∀r.¬C`, which follows the chains of a role that is not simple.
        if count == 0 { self.all(role, !filler) } else { self.concepts.at_most(Restriction { count, role, filler }) }
    }

    fn at_least(&mut self, count: u32, role: RoleId, filler: Lit) -> Lit {
        count.checked_sub(1).map_or(Lit::TOP, |fewer| !self.at_most(fewer, role, filler))
    }

    pub fn role(&mut self, role: Role) -> RoleId {
        self.recall(|dictionary| dictionary.role(role)).unwrap_or_else(|| {
            let id = self.new_role(role.name(), false);
            self.concepts.self_loop(id);
            if role.is_inverse() { id.inverse() } else { id }
        })
    }

    pub(super) fn data_role(&mut self, role: DataRole) -> RoleId {
        self.recall(|dictionary| dictionary.data_role(role)).unwrap_or_else(|| self.new_role(role.0, true))
    }

    fn new_role(&mut self, name: Name, is_data: bool) -> RoleId {
        let id = RoleId::new(self.roles().count() + self.own.roles.len(), is_data);
        self.own.roles.insert((name, is_data), id);
        id
    }

    #[inline]
    pub fn nominal(&mut self, individual: Individual) -> Lit {
        self.recall(|dictionary| dictionary.nominals.get(place_of(individual))).unwrap_or_else(|| {
            let lit = self.new_nominal();
            self.own.nominals.set(place_of(individual), lit)
        })
    }

    /// The nominal of an individual that has no name.
    pub(super) fn new_nominal(&mut self) -> Lit {
        self.own.individuals += 1;
        self.concepts.nominal(self.own.individuals - 1)
    }

    /// The nominals that this translator has made, in the order of their numbers.
    pub fn new_nominals(&self) -> Vec<Lit> {
        self.concepts.own_nominals()
    }

    /// The individual's number.
    #[inline]
    pub fn individual(&mut self, individual: Individual) -> u32 {
        let nominal = self.nominal(individual);
        let Form::Nominal(number) = self.concepts.form(nominal) else { unreachable!("a nominal has its form") };
        number
    }

    pub(super) fn range(&mut self, terms: &Terms, range: RangeId) -> Lit {
        if range == RangeId::LITERAL {
            return Lit::TOP;
        }
        self.recall(|dictionary| dictionary.ranges.get(&range).copied()).unwrap_or_else(|| {
            let set = self.vocabulary.datatypes.range(terms, range).expect("the profile has checked every range");
            let lit = if set.is_empty() { Lit::BOTTOM } else { self.concepts.data_range(set) };
            self.own.ranges.insert(range, lit);
            lit
        })
    }

    pub(super) fn value(&mut self, terms: &Terms, literal: Literal) -> Lit {
        let value = Value::of(terms, literal).expect("the profile has checked every literal");
        let known = self.known.and_then(|dictionary| dictionary.values.get(&value).copied());
        let new = |value: &Value| {
            let set = self.vocabulary.datatypes.only(terms, literal, value).expect("the profile has checked them all");
            if set.is_empty() { Lit::BOTTOM } else { self.concepts.data_range(set) }
        };
        known.unwrap_or_else(|| *self.own.values.entry(value).or_insert_with_key(new))
    }
}
