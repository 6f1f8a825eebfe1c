//! What is made of triples that are outside OWL 2 DL, and how each is reported at its own line.
//!
//! As in the OWL API, a name of two kinds stands for two entities, and each use shows which one it means.

use super::describe::describe;
use super::kinds::Side;
use super::mapper::Mapper;
use super::slips::Slip;
use crate::ontology::{Axiom, Characteristic, ConceptId, DataRole, Name, Role};
use crate::syntax::rdf::graph::Node;

impl Mapper<'_> {
    /// Reports a slip in the triple or the expression that is being read, once.
    #[cold]
    pub fn note(&mut self, slip: Slip) {
        let site = self.site;
        if !self.noted.insert((slip, [site.subject, site.predicate, site.object])) {
            return;
        }
        let text = describe(&self.structure, self.document, site);
        match slip {
            Slip::Extension(kind) => self.document.extend(kind, text, site.line),
            Slip::Repaired(kind) => self.document.repair(kind, text, site.line),
            Slip::PassedOver(kind) => self.document.pass_over(kind, text, site.line),
            Slip::Unsupported(kind) => self.document.leave_out(kind, text, site.line),
        }
    }

    /// Reports that a name is used as a kind that it is not.
    #[cold]
    pub fn split(&mut self, name: Name, kind: &'static str) {
        self.document.notes.split_names.insert(name);
        self.note(Slip::Repaired(kind));
    }

    /// What an axiom about object properties says of the data properties with the same names, if they all are both.
    pub fn data_twin(&self, axiom: &Axiom) -> Option<Axiom> {
        let is_both = |node: Node| self.kinds.property_side(node) == Side::Both;
        let twin = |role: &Role| {
            (!role.is_inverse() && self.graph.find(role.name()).is_some_and(is_both)).then_some(DataRole(role.name()))
        };
        Some(match axiom {
            Axiom::Domain(role, class) => Axiom::DataDomain(twin(role)?, *class),
            Axiom::SubRoleOf(sub, sup) => Axiom::SubDataRoleOf(twin(sub)?, twin(sup)?),
            Axiom::EquivalentRoles(set) => Axiom::EquivalentDataRoles(set.iter().map(twin).collect::<Option<_>>()?),
            Axiom::DisjointRoles(set) => Axiom::DisjointDataRoles(set.iter().map(twin).collect::<Option<_>>()?),
            Axiom::RoleIs(Characteristic::Functional, role) => Axiom::FunctionalDataRole(twin(role)?),
            Axiom::RoleIs(Characteristic::InverseFunctional, role) => {
                Axiom::HasKey(ConceptId::TOP, Box::new((Vec::new(), vec![twin(role)?])))
            }
            _ => return None,
        })
    }
}
