//! Questions that bear on opaque values, on which all elements have to agree.

use std::sync::Arc;

use crate::ontology::{Axiom, Concept, DataRole, Part, Terms, walk};
use crate::reasoner::error::{Error, Fault, Violation};
use crate::reasoner::snapshot::Reasoner;

/// The ontology with tautologies that use data as a question with these operands does, if that calls for agreement.
pub fn agreeing(reasoner: &Reasoner, terms: &Arc<Terms>, operands: &[Part]) -> Result<Option<Reasoner>, Error> {
    let mut data = Vec::new();
    walk(terms, operands.iter().copied(), |part| {
        data.extend(matches!(part, Part::Range(_) | Part::Literal(_)).then_some(part))
    });
    if data.is_empty() {
        return Ok(None);
    }
    let profile = reasoner.profile();
    let own = &profile.datatypes().agreement;
    // An ontology that lacks agreement by itself has been warned of.
    if own.is_lacking || own.roles.is_empty() && !data.iter().any(|&part| profile.is_opaque(terms, part)) {
        return Ok(None);
    }
    let role = |part: &Part| if let Part::DataRole(role) = *part { Some(role) } else { None };
    let mut roles: Vec<DataRole> = operands.iter().filter_map(role).filter(|&role| role != DataRole::TOP).collect();
    if roles.is_empty() {
        roles.extend(reasoner.signature().data_roles.iter().copied().map(DataRole));
    }
    roles.sort_unstable();
    roles.dedup();
    let (mut layer, mut classes) = (Terms::layer(terms.clone()), Vec::new());
    for &operand in operands {
        match operand {
            Part::Concept(class) => classes.push(class),
            Part::Range(range) => {
                classes.extend(roles.iter().map(|&role| layer.concept(Concept::DataAll(role, range))))
            }
            Part::Literal(value) => {
                classes.extend(roles.iter().map(|&role| layer.concept(Concept::DataHasValue(role, value))))
            }
            _ => {}
        }
    }
    let tautologies = classes.into_iter().map(|class| Axiom::SubClassOf(class, class)).collect();
    let extended = reasoner.extended(Arc::new(layer), tautologies);
    match extended.profile() {
        wider if wider.datatypes().agreement.is_lacking => {
            Err(Violation { fault: Fault::OpaqueCases, axiom: None, because: Vec::new() }.into())
        }
        wider if wider.ties_elements() => Ok(Some(extended)),
        _ => Ok(None),
    }
}
