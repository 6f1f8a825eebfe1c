//! Other ways to say what an ontology says, which lead the tableau through other rules.

use std::sync::Arc;

use super::case::Case;
use crate::ontology::{Axiom, Characteristic, Concept, ConceptId, Individual, Ontology, Role, Terms};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rewriting {
    /// `≥ n r.C` becomes `∃rᵢ.C` for `n` new, disjoint sub-roles of `r`. So there are no proxies.
    DisjointSubRoles,
    /// `≥ n r.C` becomes `∃r.(C ⊓ Mᵢ)` for `n` new, disjoint classes. This says more than the original, since the
    /// elements may not be coloured so.
    DisjointMarkers,
    /// Assertions become GCIs about nominals, and role characteristics GCIs about `⊤`.
    OnlyGcis,
    /// Each role in a concept becomes the inverse of a new inverse of it, and each filler gets a name.
    NewNames,
}

impl Rewriting {
    pub const ALL: [Rewriting; 4] =
        [Rewriting::DisjointSubRoles, Rewriting::DisjointMarkers, Rewriting::OnlyGcis, Rewriting::NewNames];

    /// Whether a model of the original can always be made one of the result. The converse holds for all.
    pub fn keeps_every_model(self) -> bool {
        self != Rewriting::DisjointMarkers
    }

    pub fn apply(self, case: &Case) -> Case {
        let mut rewriter = Rewriter { rewriting: self, terms: Terms::clone(case.terms()), axioms: Vec::new() };
        for axiom in case.ontology.axioms.iter().rev() {
            let axiom = rewriter.axiom(axiom);
            rewriter.axioms.push(axiom);
        }
        Case {
            ontology: Arc::new(Ontology { terms: Arc::new(rewriter.terms), axioms: rewriter.axioms }),
            ..case.clone()
        }
    }
}

struct Rewriter {
    rewriting: Rewriting,
    terms: Terms,
    axioms: Vec<Axiom>,
}

impl Rewriter {
    fn axiom(&mut self, axiom: &Axiom) -> Axiom {
        match *axiom {
            _ if self.rewriting == Rewriting::OnlyGcis => self.as_gci(axiom).unwrap_or_else(|| axiom.clone()),
            Axiom::SubClassOf(sub, sup) => Axiom::SubClassOf(sub, self.positive(sup)),
            Axiom::InstanceOf(individual, class) => Axiom::InstanceOf(individual, self.positive(class)),
            _ => axiom.clone(),
        }
    }

    fn as_gci(&mut self, axiom: &Axiom) -> Option<Axiom> {
        let terms = &mut self.terms;
        let nominal = |terms: &mut Terms, one: Individual| terms.concept(Concept::OneOf([one].into()));
        let everywhere = |terms: &mut Terms, concept| Axiom::SubClassOf(ConceptId::TOP, terms.concept(concept));
        Some(match *axiom {
            Axiom::InstanceOf(one, class) => Axiom::SubClassOf(nominal(terms, one), class),
            Axiom::Related(from, role, to) => {
                Axiom::SubClassOf(nominal(terms, to), terms.concept(Concept::HasValue(role.inverse(), from)))
            }
            Axiom::DifferentIndividuals(ref set) => {
                Axiom::DisjointClasses(set.iter().map(|&one| nominal(terms, one)).collect())
            }
            Axiom::RoleIs(Characteristic::Functional, role) => {
                everywhere(terms, Concept::AtMost(1, role, ConceptId::TOP))
            }
            Axiom::RoleIs(Characteristic::Reflexive, role) => Axiom::SubChainOf([].into(), role.inverse()),
            Axiom::RoleIs(Characteristic::Irreflexive, role) => {
                Axiom::SubClassOf(terms.concept(Concept::HasSelf(role.inverse())), ConceptId::BOTTOM)
            }
            Axiom::RoleIs(Characteristic::Asymmetric, role) => Axiom::DisjointRoles([role.inverse(), role].into()),
            _ => return None,
        })
    }

    /// Rewrites a concept that an axiom requires, and the parts of it that are required with it.
    fn positive(&mut self, id: ConceptId) -> ConceptId {
        let concept = match self.terms[id].clone() {
            Concept::And(parts) => Concept::And(parts.iter().map(|&part| self.positive(part)).collect()),
            Concept::Or(parts) => Concept::Or(parts.iter().map(|&part| self.positive(part)).collect()),
            Concept::Some(role, filler) => Concept::Some(self.role(role), self.filler(filler)),
            Concept::All(role, filler) => Concept::All(self.role(role), self.filler(filler)),
            Concept::HasValue(role, value) => Concept::HasValue(self.role(role), value),
            Concept::AtMost(count, role, filler) => Concept::AtMost(count, self.role(role), filler),
            Concept::AtLeast(count, role, filler) => self.at_least(count, role, filler),
            Concept::Exactly(count, role, filler) => {
                let bounds = [self.at_least(count, role, filler), Concept::AtMost(count, role, filler)];
                Concept::And(bounds.map(|bound| self.terms.concept(bound)).into())
            }
            other => other,
        };
        self.terms.concept(concept)
    }

    fn at_least(&mut self, count: u32, role: Role, filler: ConceptId) -> Concept {
        let (role, filler) = (self.role(role), self.filler(filler));
        let each: Vec<Concept> = match self.rewriting {
            Rewriting::DisjointSubRoles if count > 1 => {
                let parts: Box<[Role]> = (0..count).map(|_| Role::named(self.terms.fresh_name())).collect();
                self.axioms.extend(parts.iter().map(|&part| Axiom::SubRoleOf(part, role)));
                self.axioms.push(Axiom::DisjointRoles(parts.clone()));
                parts.iter().map(|&part| Concept::Some(part, filler)).collect()
            }
            Rewriting::DisjointMarkers if count > 1 => {
                let markers: Box<[ConceptId]> = (0..count).map(|_| self.new_class()).collect();
                self.axioms.push(Axiom::DisjointClasses(markers.clone()));
                let marked = |&marker| Concept::Some(role, self.terms.concept(Concept::And([filler, marker].into())));
                markers.iter().map(marked).collect()
            }
            _ => return Concept::AtLeast(count, role, filler),
        };
        Concept::And(each.into_iter().map(|one| self.terms.concept(one)).collect())
    }

    fn role(&mut self, role: Role) -> Role {
        if self.rewriting != Rewriting::NewNames || role.name() == Role::TOP.name() {
            return role;
        }
        let new = Role::named(self.terms.fresh_name());
        self.axioms.push(Axiom::InverseRoles(role, new));
        new.inverse()
    }

    fn filler(&mut self, filler: ConceptId) -> ConceptId {
        let filler = self.positive(filler);
        if self.rewriting != Rewriting::NewNames {
            return filler;
        }
        let name = self.new_class();
        self.axioms.push(Axiom::SubClassOf(name, filler));
        name
    }

    fn new_class(&mut self) -> ConceptId {
        let name = self.terms.fresh_name();
        self.terms.class(name)
    }
}
