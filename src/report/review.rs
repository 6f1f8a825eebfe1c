//! Finds what is outside OWL 2 DL and shows in the axioms, whichever syntax they came in, and does not stop the
//! reasoner.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ontology::{
    Axiom, Concept, ConceptId, DataRange, Entity, Facet, Individual, Literal, Name, Ontology, Part, RangeId, Terms,
};
use crate::reasoner::{Datatypes, Fault, Profile, Value, ValueSet, datatype_iris};
use crate::syntax::iri::{OWL, RDF, RDFS, XSD};
use crate::syntax::manchester::Writer;
use crate::syntax::{Departure, Leave, LeftOut, Naming, Notes};

/// Adds the findings to `notes`, and takes out the definitions that define no datatype.
///
/// What calls for no warning is only looked for in a strict reading. Gives the first axiom with something opaque.
pub fn review(ontology: &mut Ontology, notes: &mut Notes, is_strict: bool) -> Option<usize> {
    let datatypes = sound_definitions(ontology, notes);
    let terms = &*ontology.terms;
    let built_in: Vec<Name> = datatype_iris().filter_map(|iri| terms.find_name(&iri)).collect();
    if !is_strict && !has_more_than_objects(ontology) && built_in.iter().all(|&name| terms.find_class(name).is_none()) {
        return None;
    }
    let profile = is_strict.then(|| Profile::of(&Arc::new(ontology.clone())));
    let mut review = Review {
        profile: profile.as_ref(),
        terms,
        datatypes,
        is_strict,
        axiom: 0,
        open: Vec::new(),
        seen_concepts: vec![false; terms.concept_count()],
        seen_ranges: FxHashSet::default(),
        kinds: vec![0; terms.name_count()],
        trees: FxHashMap::default(),
        findings: Vec::new(),
        first_opaque: None,
    };
    built_in.iter().for_each(|name| review.kinds[name.index()] = DECLARED_DATATYPE);
    // Declarations go first, so that of two kinds the undeclared one gets the blame.
    for declarations in [true, false] {
        for (number, axiom) in ontology.axioms.iter().enumerate() {
            if matches!(axiom, Axiom::Declaration(_)) == declarations {
                review.axiom(number, axiom);
            }
        }
    }
    let writer = Writer::new(Naming::full(terms));
    for Finding { kind, part, axiom, is_silent } in review.findings {
        let is_reported = |name| kind.starts_with(TWO_KINDS) && notes.split_names.contains(&name);
        if !matches!(part, Part::Class(name) if is_reported(name)) {
            let departure = Departure { kind, text: writer.part(part), place: notes.place(axiom) };
            (if is_silent { &mut notes.extensions } else { &mut notes.repairs }).push(departure);
        }
    }
    review.first_opaque
}

/// Leaves out every definition of a datatype that is built in, has two, or is defined by itself. The last two are
/// then opaque.
fn sound_definitions(ontology: &mut Ontology, notes: &mut Notes) -> Datatypes {
    let (datatypes, terms) = (Datatypes::new(ontology), &*ontology.terms);
    if datatypes.defines_none() {
        return datatypes;
    }
    let definitions = ontology.axioms.iter().enumerate().filter_map(|(number, axiom)| match *axiom {
        Axiom::DatatypeDefinition(name, range) => Some((number, name, range)),
        _ => None,
    });
    let is_faulty = |&(_, name, range): &(_, Name, RangeId)| {
        Datatypes::is_built_in(terms, name)
            || datatypes.definition(name) != Some(range)
            || datatypes.named(terms, name).is_err_and(|fault| fault == Fault::BadDefinition(name))
    };
    let faulty: FxHashSet<Name> = definitions.clone().filter(is_faulty).map(|definition| definition.1).collect();
    let writer = Writer::new(Naming::full(terms));
    for (number, name, _) in definitions.filter(|definition| faulty.contains(&definition.1)).collect::<Vec<_>>() {
        let axiom = std::mem::replace(&mut ontology.axioms[number], Axiom::Declaration(Entity::Datatype(name)));
        let kind = "definition of a datatype that is built in, defined twice or defined by itself";
        notes.left_out.push(LeftOut {
            kind,
            text: writer.axiom(&axiom),
            place: notes.place(number),
            leave: Leave::Implied,
        });
    }
    if faulty.is_empty() { datatypes } else { Datatypes::new(ontology) }
}

/// Whether there may be anything to warn of: data, or an annotation property that is declared as something else too.
fn has_more_than_objects(Ontology { terms, axioms }: &Ontology) -> bool {
    let (mut has_data, mut annotations, mut roles) = (false, FxHashSet::default(), Vec::new());
    let mut look = |part| has_data |= matches!(part, Part::DataRole(_) | Part::Datatype(_));
    (0..terms.concept_count()).for_each(|index| terms[ConceptId::from_index(index)].parts(&mut look));
    for axiom in axioms {
        match *axiom {
            Axiom::SubClassOf(..) => {}
            Axiom::Declaration(Entity::AnnotationProperty(name)) => _ = annotations.insert(name),
            Axiom::Declaration(Entity::Role(name)) => roles.push(name),
            _ => axiom.parts(&mut look),
        }
    }
    has_data || roles.iter().any(|role| annotations.contains(role))
}

const TWO_KINDS: &str = "name of two kinds";

/// The kinds that a name has been met as, one bit each.
const CLASS: u8 = 1;
const DATATYPE: u8 = 2;
const ROLE: u8 = 4;
const DATA_ROLE: u8 = 8;
const ANNOTATION: u8 = 16;
const INDIVIDUAL: u8 = 32;
const DECLARED_DATATYPE: u8 = 64;

struct Finding {
    kind: &'static str,
    part: Part,
    axiom: usize,
    is_silent: bool,
}

struct Review<'a> {
    terms: &'a Terms,
    datatypes: Datatypes,
    is_strict: bool,
    /// Known in a strict reading.
    profile: Option<&'a Profile>,
    /// The number of the current axiom, and those of its parts that are yet to be looked at.
    axiom: usize,
    open: Vec<Part>,
    seen_concepts: Vec<bool>,
    seen_ranges: FxHashSet<RangeId>,
    kinds: Vec<u8>,
    /// For each anonymous individual, another that it is linked to. Each tree of links has one that is no key.
    trees: FxHashMap<Individual, Individual>,
    findings: Vec<Finding>,
    first_opaque: Option<usize>,
}

impl Review<'_> {
    fn warn(&mut self, kind: &'static str, part: Part) {
        self.findings.push(Finding { kind, part, axiom: self.axiom, is_silent: false });
    }

    fn opaque(&mut self, kind: &'static str, part: Part) {
        self.first_opaque.get_or_insert(self.axiom);
        self.warn(kind, part);
    }

    fn extension(&mut self, kind: &'static str, part: Part) {
        self.findings.extend(self.is_strict.then_some(Finding { kind, part, axiom: self.axiom, is_silent: true }));
    }

    fn axiom(&mut self, number: usize, axiom: &Axiom) {
        self.axiom = number;
        match *axiom {
            Axiom::Declaration(Entity::AnnotationProperty(name)) => _ = self.meet(name, ANNOTATION),
            // Only its use makes a datatype matter.
            Axiom::Declaration(Entity::Datatype(name)) => {
                self.meet(name, DECLARED_DATATYPE);
                return;
            }
            _ if self.is_strict => self.anonymous_individuals(axiom),
            _ => {}
        }
        axiom.parts(|part| self.part(part));
        while let Some(part) = self.open.pop() {
            self.part(part);
        }
    }

    #[inline]
    fn part(&mut self, part: Part) {
        match part {
            Part::Concept(id) if !std::mem::replace(&mut self.seen_concepts[id.index()], true) => self.concept(id),
            Part::Range(id) if self.seen_ranges.insert(id) => self.range(id),
            Part::Class(name) => _ = self.meet(name, CLASS),
            Part::Role(role) => _ = self.meet(role.name(), ROLE),
            Part::DataRole(role) => _ = self.meet(role.0, DATA_ROLE),
            Part::Individual(individual) if self.is_strict => _ = self.meet(individual.name(), INDIVIDUAL),
            Part::Datatype(name) => self.datatype(name),
            Part::Literal(literal) if literal.datatype != Name::STRING => self.literal(literal),
            _ => {}
        }
    }

    /// Notes that a name has a kind, and says whether that is news.
    #[inline]
    fn meet(&mut self, name: Name, kind: u8) -> bool {
        let known = self.kinds[name.index()];
        if known & kind != 0 {
            return false;
        }
        self.kinds[name.index()] |= kind;
        let rivals = match kind {
            CLASS => DATATYPE | DECLARED_DATATYPE,
            DATATYPE if known & DECLARED_DATATYPE != 0 => 0,
            DATATYPE | DECLARED_DATATYPE => CLASS,
            INDIVIDUAL => 0,
            _ => ROLE | DATA_ROLE | ANNOTATION,
        };
        if known & rivals != 0 {
            self.warn(two_kinds(kind | known & rivals), Part::Class(name));
        }
        if self.is_strict && is_misused(name, kind, self.terms) {
            self.extension("use of reserved vocabulary as an entity", Part::Class(name));
        }
        true
    }

    fn concept(&mut self, id: ConceptId) {
        let concept = &self.terms[id];
        concept.parts(|part| self.open.push(part));
        if let Concept::OneOf(_) | Concept::HasValue(..) = concept {
            concept.parts(|part| self.require_named(part));
        }
        if let Concept::AtLeast(_, role, _) | Concept::AtMost(_, role, _) | Concept::Exactly(_, role, _) = *concept
            && concept.needs_simple_role().is_none()
            && self.profile.is_some_and(|profile| !profile.is_simple(role))
        {
            self.extension("count on a property that is not simple", Part::Concept(id));
        }
    }

    fn range(&mut self, id: RangeId) {
        let range = &self.terms[id];
        range.parts(|part| self.open.push(part));
        let DataRange::Restriction(name, ref facets) = *range else { return };
        let is_opaque = |values: Result<_, _>| values.is_ok_and(|values: ValueSet| values.is_opaque());
        if Datatypes::is_standard(self.terms, name) {
            use Facet::{MaxExclusive, MaxInclusive, MinExclusive, MinInclusive};
            let bounds_text = |&(facet, value): &(Facet, Literal)| {
                matches!(facet, MinInclusive | MinExclusive | MaxInclusive | MaxExclusive)
                    && value.datatype == Name::STRING
            };
            if facets.iter().any(bounds_text) {
                self.extension("bound on strings", Part::Range(id));
            }
        } else if is_opaque(self.datatypes.range(self.terms, id)) && !is_opaque(self.datatypes.named(self.terms, name))
        {
            self.opaque("facet without a known meaning on its datatype, read as opaque", Part::Range(id));
        } else if self.datatypes.definition(name).is_some() {
            self.extension("facet on a defined datatype", Part::Range(id));
        }
    }

    fn datatype(&mut self, name: Name) {
        if !self.meet(name, DATATYPE) || Datatypes::is_standard(self.terms, name) {
            return;
        }
        if Datatypes::is_built_in(self.terms, name) {
            self.extension("datatype beyond the OWL 2 datatype map", Part::Class(name));
            // Markup is opaque.
            self.first_opaque = self.first_opaque.or(self.terms[name].ends_with("#HTML").then_some(self.axiom));
        } else if self.datatypes.definition(name).is_none() {
            self.opaque("unknown datatype, read as opaque (nothing is assumed of its values)", Part::Class(name));
        }
    }

    fn literal(&mut self, literal: Literal) {
        self.datatype(literal.datatype);
        let (terms, part) = (self.terms, Part::Literal(literal));
        if self.datatypes.definition(literal.datatype).is_some() {
            self.opaque("literal of a defined datatype, read as an opaque value of it", part);
        } else if Value::is_ill_formed(terms, literal) {
            match Value::of(terms, literal).map(|value| value.is_opaque()) {
                Ok(true) => self.opaque("ill-formed literal, read as an opaque value", part),
                Ok(false) => self.warn("ill-formed literal, read as the value that it resembles", part),
                Err(_) => {}
            }
        }
    }

    fn require_named(&mut self, part: Part) {
        if matches!(part, Part::Individual(individual) if individual.is_anonymous()) {
            self.extension("anonymous individual where only a named one may stand", part);
        }
    }

    /// Anonymous individuals may stand only in positive assertions, and the links among them must form a forest.
    fn anonymous_individuals(&mut self, axiom: &Axiom) {
        use Axiom::{DifferentIndividuals, NotRelated, NotValue, Related, SameIndividuals};
        match *axiom {
            SameIndividuals(_) | DifferentIndividuals(_) | NotRelated(..) | NotValue(..) => {
                axiom.parts(|part| self.require_named(part));
            }
            Related(from, _, to) if from.is_anonymous() && to.is_anonymous() => {
                match [from, to].map(|one| self.root(one)) {
                    [first, second] if first == second => {
                        self.extension("cycle of anonymous individuals", Part::Individual(from))
                    }
                    [first, second] => _ = self.trees.insert(second, first),
                }
            }
            _ => {}
        }
    }

    fn root(&mut self, individual: Individual) -> Individual {
        let path: Vec<_> = std::iter::successors(Some(individual), |one| self.trees.get(one).copied()).collect();
        let root = path[path.len() - 1];
        self.trees.extend(path[..path.len() - 1].iter().map(|&member| (member, root)));
        root
    }
}

fn two_kinds(kinds: u8) -> &'static str {
    match kinds {
        _ if kinds & CLASS != 0 => "name of two kinds, read as a class and a datatype",
        _ if kinds & (ROLE | DATA_ROLE) == ROLE | DATA_ROLE => {
            "name of two kinds, read as an object property and a data property"
        }
        _ if kinds & ROLE != 0 => "name of two kinds, read as an object property and an annotation property",
        _ => "name of two kinds, read as a data property and an annotation property",
    }
}

/// Whether a name is reserved, and is not one of the entities of this kind that OWL has built in.
fn is_misused(name: Name, kind: u8, terms: &Terms) -> bool {
    let built_in: &[Name] = match kind {
        CLASS => &[Name::THING, Name::NOTHING],
        ROLE => &[Name::TOP_ROLE, Name::BOTTOM_ROLE],
        DATA_ROLE => &[Name::TOP_DATA_ROLE, Name::BOTTOM_DATA_ROLE],
        ANNOTATION | DATATYPE | DECLARED_DATATYPE => return false,
        _ => &[],
    };
    !built_in.contains(&name) && [RDF, RDFS, OWL, XSD].iter().any(|namespace| terms[name].starts_with(namespace))
}
