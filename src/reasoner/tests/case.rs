//! A generated ontology with its questions, and everything that a reasoner says about it.

use std::sync::{Arc, LazyLock};

use crate::ontology::{
    Axiom, ConceptId, Copier, Individual, Member, Name, Ontology, Relation, Role, Signature, Synsets, Terms,
};
use crate::reasoner::settings::{Shortcuts, Thresholds};
use crate::reasoner::{Control, Error, Profile, Reasoner, Settings};
use crate::syntax::functional::{Writer, parse};

/// Why a comparison did not succeed.
#[derive(Debug)]
pub enum Failure {
    /// This search spent its steps.
    Undecided(String),
    Wrong(String),
}

pub type Outcome<T = ()> = Result<T, Failure>;

pub fn require(holds: bool, what: impl FnOnce() -> String) -> Outcome {
    if holds { Ok(()) } else { Err(Failure::Wrong(what())) }
}

pub fn agree(what: &str, expected: &[String], found: &[String]) -> Outcome {
    let difference = expected.iter().zip(found).find(|(expected, found)| expected != found);
    require(expected == found, || format!("{what}: expected and found {difference:?}"))
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        match error {
            Error::Interrupted(_) => Failure::Undecided("the tableau".into()),
            _ => Failure::Wrong(format!("{error:?}")),
        }
    }
}

/// A step of the tableau is about the propagation of one entry.
static MOST_STEPS: LazyLock<usize> = LazyLock::new(|| setting("DIGD_STEPS").unwrap_or(1_000_000) as usize);

pub const ONE_THREAD: Settings = Settings { threads: 1, shortcuts: Shortcuts::all(), thresholds: Thresholds::SHIPPED };

pub fn setting(name: &str) -> Option<u64> {
    std::env::var(name).ok().map(|text| text.parse().expect("the setting is a number"))
}

/// The limit on one reasoner. It counts steps, so it is the same on every machine.
pub fn control() -> Control {
    Control::default().with_steps(*MOST_STEPS)
}

#[derive(Clone)]
pub struct Case {
    pub seed: u64,
    pub ontology: Arc<Ontology>,
    /// An axiom and a concept to ask about.
    pub axiom: Axiom,
    pub concept: ConceptId,
}

impl Case {
    /// Reads what the generator wrote, and leaves out whatever is outside OWL 2 DL.
    pub fn read(seed: u64, text: &str) -> Case {
        let mut ontology = parse(text);
        let (Some(Axiom::SubClassOf(_, concept)), Some(axiom)) = (ontology.axioms.pop(), ontology.axioms.pop()) else {
            panic!("a case ends with its two questions");
        };
        let profile = Profile::of(&Arc::new(ontology.clone()));
        ontology.axioms.retain(|told| profile.violations().iter().all(|found| found.axiom.as_ref() != Some(told)));
        let is_fine = profile.check_conclusion(&ontology.terms, std::slice::from_ref(&axiom)).is_ok();
        let axiom = if is_fine { axiom } else { Axiom::SubClassOf(ConceptId::TOP, ConceptId::BOTTOM) };
        let concept = profile.check_concept(&ontology.terms, concept).map_or(ConceptId::TOP, |()| concept);
        Case { seed, ontology: Arc::new(ontology), axiom, concept }
    }

    pub fn terms(&self) -> &Arc<Terms> {
        &self.ontology.terms
    }

    /// The same questions about other axioms.
    pub fn with(&self, axioms: impl IntoIterator<Item = Axiom>) -> Case {
        let ontology = Ontology { terms: self.terms().clone(), axioms: axioms.into_iter().collect() };
        Case { ontology: Arc::new(ontology), ..self.clone() }
    }

    /// The same case in another store, which gains only the terms that the case uses.
    pub fn copied_to(&self, terms: Terms) -> Case {
        let mut copier = Copier::new(self.terms(), terms);
        let axioms = self.ontology.axioms.iter().map(|axiom| copier.axiom(axiom)).collect();
        let (axiom, concept) = (copier.axiom(&self.axiom), copier.concept(self.concept));
        Case { ontology: Arc::new(Ontology { terms: Arc::new(copier.finish()), axioms }), axiom, concept, ..*self }
    }

    /// Even seeds run with the shipped thresholds, and odd ones with small thresholds.
    pub fn settings(&self) -> Settings {
        Settings { thresholds: [Thresholds::SHIPPED, Thresholds::SMALL][self.seed as usize % 2], ..ONE_THREAD }
    }

    pub fn reasoner(&self) -> Reasoner {
        Reasoner::new(self.ontology.clone(), self.settings())
    }

    pub fn written(&self, axiom: &Axiom) -> String {
        let mut text = String::new();
        Writer::new(self.terms(), &[]).axiom(&mut text, axiom);
        text
    }

    /// Whether an axiom follows, as it does from an inconsistent ontology.
    pub fn entails(&self, axiom: &Axiom) -> Outcome<bool> {
        match self.reasoner().ask(self.terms(), &control()).entails(std::slice::from_ref(axiom)) {
            Err(Error::Inconsistent) => Ok(true),
            answer => Ok(answer?),
        }
    }

    /// Each question with the reasoner's answer, in a form that does not depend on ids or order.
    pub fn findings(&self, reasoner: &Reasoner) -> Outcome<Vec<String>> {
        self.answers(reasoner, false)
    }

    /// The findings that need only the taxonomy and the types, which an edit may update without compiling anew.
    pub fn stages(&self, reasoner: &Reasoner) -> Outcome<Vec<String>> {
        self.answers(reasoner, true)
    }

    fn answers(&self, reasoner: &Reasoner, only_stages: bool) -> Outcome<Vec<String>> {
        let (terms, control) = (self.terms(), control());
        let (ask, mut found) = (reasoner.ask(terms, &control), Vec::new());
        if !ask.is_consistent()? {
            return Ok(vec!["inconsistent".into()]);
        }
        if !only_stages {
            found.push(format!("the concept is satisfiable: {}", ask.is_satisfiable(self.concept)?));
            found.push(format!("the axiom follows: {}", ask.entails(std::slice::from_ref(&self.axiom))?));
            found.push(format!("the concept's instances: {}", listed(terms, ask.instances(self.concept, false)?)));
        }
        let Signature { classes, roles, individuals, .. } = Signature::of(&self.ontology);
        let named = classes.iter().filter_map(|&class| Some((&terms[class], terms.find_class(class)?)));
        let concepts = named.chain([("top", ConceptId::TOP), ("the concept", self.concept)]);
        for (text, concept) in concepts.filter(|&(_, concept)| !only_stages || concept != self.concept) {
            for relation in [Relation::Equivalents, Relation::Parents, Relation::Children] {
                found.push(format!("{relation:?} of {text}: {}", spelt(terms, ask.classes(relation, concept)?)));
            }
        }
        for name in individuals {
            let (text, of) = (&terms[name], Individual::named(name));
            found.push(format!("types of {text}: {}", spelt(terms, ask.types(of, true)?)));
            if !only_stages {
                found.push(format!("same as {text}: {}", listed(terms, ask.same_as(of)?)));
                for &role in &roles {
                    let fillers = listed(terms, ask.fillers(of, Role::named(role))?);
                    found.push(format!("{} of {text}: {fillers}", &terms[role]));
                }
            }
        }
        Ok(sorted(found))
    }
}

fn sorted(texts: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut texts: Vec<String> = texts.into_iter().collect();
    texts.sort();
    texts
}

/// Synsets with short names in sorted order, such as `A=B C`.
pub fn spelt<T: Member>(terms: &Terms, synsets: Synsets<T>) -> String {
    let name = |member: T| terms[member.entity().unwrap().name()].rsplit('#').next().unwrap().to_string();
    sorted(synsets.into_iter().map(|synset| sorted(synset.into_iter().map(name)).join("="))).join(" ")
}

/// Short names in sorted order.
pub fn listed(terms: &Terms, names: Vec<Name>) -> String {
    spelt(terms, names.into_iter().map(|name| vec![name]).collect())
}
