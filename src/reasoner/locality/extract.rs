//! Extracts modules, in time that grows with the module rather than with the ontology.

use std::collections::VecDeque;

use super::view::{Blank, View};
use crate::ontology::{Axiom, Concept, Lists, Name, Ontology, Part, Terms, walk};

fn name_of(part: Part) -> Option<Name> {
    match part {
        Part::Class(name) | Part::Datatype(name) => Some(name),
        Part::Role(role) => Some(role.name()),
        Part::DataRole(role) => Some(role.0),
        Part::Individual(individual) => Some(individual.name()),
        // An opaque literal is in its datatype, which may have a definition.
        Part::Literal(literal) => Some(literal.datatype),
        Part::Concept(_) | Part::Range(_) => None,
    }
}

/// Adds the names in an operand, at every depth, to `names`.
pub fn names_in(terms: &Terms, part: Part, names: &mut Vec<Name>) {
    let is_flat = |part| match part {
        Part::Concept(id) => matches!(terms[id], Concept::Class(_)),
        _ => !matches!(part, Part::Range(_)),
    };
    // Most operands are a class or a restriction to one, and need no record of what was seen.
    match part {
        Part::Concept(id) => terms[id].parts(|inner| match is_flat(inner) {
            true => names_in(terms, inner, names),
            false => walk(terms, [inner], |part| names.extend(name_of(part))),
        }),
        Part::Range(_) => walk(terms, [part], |part| names.extend(name_of(part))),
        _ => names.extend(name_of(part)),
    }
}

/// Which names each axiom uses, and the other way round. Axioms go by their indices.
pub struct ModuleIndex {
    names: Lists<Name>,
    users: Lists<u32>,
    /// The ⊥-module of the empty signature starts from these: assertions, above all.
    unconditional: Vec<usize>,
}

impl ModuleIndex {
    pub fn new(ontology: &Ontology) -> ModuleIndex {
        let terms = &*ontology.terms;
        let (mut names, mut own) = (Lists::default(), Vec::new());
        for axiom in &ontology.axioms {
            if !matches!(axiom, Axiom::Declaration(_)) {
                axiom.parts(|part| names_in(terms, part, &mut own));
            }
            names.push(own.drain(..));
        }
        let users = Lists::grouped(terms.name_count(), names.pairs().map(|(axiom, name)| (name.index(), axiom as u32)));
        let mut view = View::new(terms);
        let unconditional = (0..names.len()).filter(|&axiom| !view.is_local(&ontology.axioms[axiom])).collect();
        ModuleIndex { names, users, unconditional }
    }

    pub fn names(&self, axiom: usize) -> &[Name] {
        &self.names[axiom]
    }

    pub fn unconditional(&self) -> &[usize] {
        &self.unconditional
    }

    pub fn users(&self, name: Name) -> impl ExactSizeIterator<Item = usize> {
        self.users[name.index()].iter().map(|&axiom| axiom as usize)
    }
}

/// Extracts one module after another from an ontology. A module lists its axioms nearest to the signature first.
pub struct Extractor<'a> {
    ontology: &'a Ontology,
    index: &'a ModuleIndex,
    view: View<'a>,
    /// Whether each axiom may still join the module. None may between extractions.
    available: Vec<bool>,
}

impl<'a> Extractor<'a> {
    pub fn new(ontology: &'a Ontology, index: &'a ModuleIndex) -> Extractor<'a> {
        Extractor { ontology, index, view: View::new(&ontology.terms), available: vec![false; ontology.axioms.len()] }
    }

    /// The ⊥-module of the whole ontology.
    pub fn module(&mut self, signature: &[Name]) -> Vec<usize> {
        self.available.fill(true);
        let module = self.grow(signature, Blank::Empty, &self.index.unconditional);
        self.available.fill(false);
        module
    }

    /// The module of just these axioms.
    pub fn module_of(&mut self, axioms: &[usize], signature: &[Name], blank: Blank) -> Vec<usize> {
        axioms.iter().for_each(|&axiom| self.available[axiom] = true);
        let module = self.grow(signature, blank, axioms);
        axioms.iter().for_each(|&axiom| self.available[axiom] = false);
        module
    }

    /// The ⊤⊥*-module of these axioms: what is left when neither kind of module is smaller.
    pub fn nested_module_of(&mut self, axioms: &[usize], signature: &[Name]) -> Vec<usize> {
        let mut module = self.module_of(axioms, signature, Blank::Empty);
        loop {
            let below = self.module_of(&module, signature, Blank::Full);
            if below.len() == module.len() {
                return module;
            }
            module = self.module_of(&below, signature, Blank::Empty);
        }
    }

    /// Follows names breadth first. `others` holds every axiom that is not local for the empty signature.
    fn grow(&mut self, signature: &[Name], blank: Blank, others: &[usize]) -> Vec<usize> {
        let (Ontology { terms, axioms }, index) = (self.ontology, self.index);
        self.view.restart(blank);
        let mut open: VecDeque<Name> = signature.iter().copied().filter(|&name| self.view.add(name)).collect();
        let (mut module, mut others) = (Vec::new(), others.iter());
        let mut consider = |axiom: usize, open: &mut VecDeque<Name>| {
            if self.available[axiom] && !self.view.is_local(&axioms[axiom]) {
                self.available[axiom] = false;
                module.push(axiom);
                open.extend(index.names(axiom).iter().filter(|&&name| self.view.add(name)));
            }
        };
        loop {
            while let Some(name) = open.pop_front() {
                let is_near = |&axiom: &usize| blank == Blank::Full || !is_predicate(terms, name, &axioms[axiom]);
                index.users(name).filter(is_near).for_each(|axiom| consider(axiom, &mut open));
            }
            let Some(&other) = others.next() else { return module };
            consider(other, &mut open);
        }
    }
}

/// Whether a name is the class or role of a plain assertion. Such an axiom is in every ⊥-module anyway, and is near
/// only to its individuals.
fn is_predicate(terms: &Terms, name: Name, axiom: &Axiom) -> bool {
    match *axiom {
        Axiom::InstanceOf(_, class) => terms[class] == Concept::Class(name),
        Axiom::Related(_, role, _) => role.name() == name,
        Axiom::Value(_, role, _) => role.0 == name,
        _ => false,
    }
}
