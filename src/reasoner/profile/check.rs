//! Finds the axioms and queries that are outside OWL 2 DL.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::roles::NonSimple;
use crate::ontology::{
    Axiom, Characteristic, Concept, ConceptId, DataRole, Ontology, Part, RangeId, Role, Terms, checkpoint, walk,
};
use crate::reasoner::datatypes::{Agreement, Datatypes, Value};
use crate::reasoner::error::{Fault, Violation};

/// What an ontology breaks of the rules of OWL 2 DL, and what is needed to check a query against them.
pub struct Profile {
    ontology: Arc<Ontology>,
    non_simple: NonSimple,
    datatypes: Datatypes,
    violations: Vec<Violation>,
}

impl Profile {
    pub fn of(ontology: &Arc<Ontology>) -> Profile {
        let mut violations = Vec::new();
        let non_simple = NonSimple::of(ontology, &mut violations);
        let datatypes = Datatypes::new(ontology);
        let mut profile = Profile { ontology: ontology.clone(), non_simple, datatypes, violations: Vec::new() };
        let (faulty, has_opaque) = profile.faulty_axioms();
        violations.extend(faulty);
        if has_opaque && violations.is_empty() {
            profile.datatypes.agreement = Arc::new(Agreement::of(ontology, &profile.datatypes));
        }
        profile.violations = violations;
        profile
    }

    /// One for each axiom at fault. Without those axioms the ontology has none.
    pub fn violations(&self) -> &[Violation] {
        &self.violations
    }

    pub fn datatypes(&self) -> &Datatypes {
        &self.datatypes
    }

    /// Whether opaque values tie all elements together, as a nominal does. No stage then outlives an edit.
    pub fn ties_elements(&self) -> bool {
        !self.datatypes.agreement.splits.is_empty()
    }

    /// Whether a data range or a literal is opaque.
    pub fn is_opaque(&self, terms: &Terms, part: Part) -> bool {
        check_leaf(terms, part, |range| self.check_range(terms, range)) == Ok(true)
    }

    pub fn is_simple(&self, role: Role) -> bool {
        !self.non_simple.contains(role)
    }

    /// Whether a part is at fault by itself, as a [`Weakener`](crate::ontology::Weakener) asks it.
    pub(super) fn is_faulty(&self, terms: &Terms, part: Part) -> bool {
        match part {
            Part::Role(role) => !self.is_simple(role),
            _ => check_leaf(terms, part, |range| self.check_range(terms, range)).is_err(),
        }
    }

    /// Checks a concept of a query.
    pub fn check_concept(&self, terms: &Terms, concept: ConceptId) -> Result<(), Violation> {
        self.check_parts(terms, [Part::Concept(concept)])
    }

    /// Checks axioms that are asked about. Only their operands matter: it is no fault to ask whether a transitive role
    /// is irreflexive.
    pub fn check_conclusion(&self, terms: &Terms, axioms: &[Axiom]) -> Result<(), Violation> {
        use Axiom::{Declaration, DisjointDataRoles, EquivalentDataRoles, SubDataRoleOf};
        let mut operands = Vec::new();
        for axiom in axioms {
            if !matches!(axiom, Declaration(_) | SubDataRoleOf(..) | EquivalentDataRoles(_) | DisjointDataRoles(_)) {
                axiom.parts(|part| operands.push(part));
            }
        }
        self.check_parts(terms, operands)
    }

    /// Checks the operands of a query at every depth.
    pub fn check_parts(&self, terms: &Terms, roots: impl IntoIterator<Item = Part>) -> Result<(), Violation> {
        let mut found = Ok(());
        walk(terms, roots, |part| {
            if found.is_ok() {
                found = match part {
                    Part::Concept(id) => self.check_counting(&terms[id]),
                    _ => check_leaf(terms, part, |range| self.check_range(terms, range)).map(drop),
                };
            }
        });
        found.map_err(|fault| self.violation(fault, None))
    }

    fn violation(&self, fault: Fault, axiom: Option<&Axiom>) -> Violation {
        let because = match fault {
            Fault::NonSimpleRole(role) => {
                self.non_simple.reasons(role).map(|index| self.ontology.axioms[index].clone()).collect()
            }
            Fault::BadDefinition(name) => {
                let first = self.datatypes.definition(name).map(|range| Axiom::DatatypeDefinition(name, range));
                first.filter(|first| Some(first) != axiom).into_iter().collect()
            }
            _ => Vec::new(),
        };
        Violation { fault, axiom: axiom.cloned(), because }
    }

    /// Also says whether it met anything opaque.
    fn faulty_axioms(&self) -> (Vec<Violation>, bool) {
        let terms = &*self.ontology.terms;
        let mut ranges: FxHashMap<RangeId, Result<bool, Fault>> = FxHashMap::default();
        let mut has_opaque = false;
        let mut check = |part, faulty: &FxHashMap<ConceptId, Fault>, found: &mut Option<Fault>| match part {
            Part::Concept(id) if !faulty.is_empty() && found.is_none() => *found = faulty.get(&id).cloned(),
            Part::Range(_) | Part::Literal(_) | Part::DataRole(_) if found.is_none() => {
                let evaluate = |range| self.check_range(terms, range);
                match check_leaf(terms, part, |range| ranges.entry(range).or_insert_with(|| evaluate(range)).clone()) {
                    Ok(is_opaque) => has_opaque |= is_opaque,
                    Err(fault) => *found = Some(fault),
                }
            }
            _ => {}
        };
        // Operands have smaller ids, so one sweep upwards passes each fault on to the concepts that hold it.
        let mut faulty = FxHashMap::default();
        for id in (0..terms.concept_count()).map(ConceptId::from_index) {
            let mut found = self.check_counting(&terms[id]).err();
            terms[id].parts(|part| check(part, &faulty, &mut found));
            if let Some(fault) = found {
                faulty.insert(id, fault);
            }
        }
        let (mut violations, mut bytes) = (Vec::new(), 0);
        for axiom in &self.ontology.axioms {
            let mut found = match *axiom {
                Axiom::SubClassOf(..) | Axiom::InstanceOf(..) if faulty.is_empty() => continue,
                Axiom::Declaration(_) | Axiom::Related(..) | Axiom::SubDataRoleOf(_, DataRole::TOP) => continue,
                _ => self.check_statement(axiom).err(),
            };
            axiom.parts(|part| check(part, &faulty, &mut found));
            if let Some(violation) = found.map(|fault| self.violation(fault, Some(axiom))) {
                // Each may blame a long line of other axioms.
                bytes += size_of::<Violation>() + size_of_val(&*violation.because);
                checkpoint(bytes);
                violations.push(violation);
            }
        }
        (violations, has_opaque)
    }

    fn check_range(&self, terms: &Terms, range: RangeId) -> Result<bool, Fault> {
        self.datatypes.range(terms, range).map(|values| values.is_opaque())
    }

    fn require_simple(&self, role: Role) -> Result<(), Fault> {
        if self.is_simple(role) { Ok(()) } else { Err(Fault::NonSimpleRole(role)) }
    }

    #[inline]
    fn check_counting(&self, concept: &Concept) -> Result<(), Fault> {
        concept.needs_simple_role().map_or(Ok(()), |role| self.require_simple(role))
    }

    /// Checks what an axiom says, apart from its operands.
    fn check_statement(&self, axiom: &Axiom) -> Result<(), Fault> {
        use Characteristic::{Asymmetric, Functional, InverseFunctional, Irreflexive};
        match *axiom {
            Axiom::RoleIs(Functional | InverseFunctional | Irreflexive | Asymmetric, role) => self.require_simple(role),
            Axiom::DisjointRoles(ref set) => set.iter().try_for_each(|&role| self.require_simple(role)),
            Axiom::DatatypeDefinition(name, range)
                if Datatypes::is_built_in(&self.ontology.terms, name)
                    || self.datatypes.definition(name) != Some(range) =>
            {
                Err(Fault::BadDefinition(name))
            }
            _ => Ok(()),
        }
    }
}

/// Whether a sound part is opaque.
fn check_leaf(
    terms: &Terms,
    part: Part,
    check_range: impl FnOnce(RangeId) -> Result<bool, Fault>,
) -> Result<bool, Fault> {
    match part {
        Part::Range(range) => check_range(range),
        Part::Literal(literal) => Value::check(terms, literal),
        Part::DataRole(DataRole::TOP) => Err(Fault::TopDataRole),
        _ => Ok(false),
    }
}
