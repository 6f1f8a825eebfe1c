//! Gathers the role box from the told axioms.

use super::dictionary::Dictionary;
use super::roles::{RoleId, Roles, ToldRoles};
use crate::ontology::{Axiom, Characteristic, ConceptId, DataRole, Name, Ontology, Part, Role, Signature, checkpoint};
use crate::reasoner::profile::inclusions;

/// Numbers the roles into `dictionary`, and closes their hierarchy.
///
/// The bottom roles are ordinary ones, to be given an empty domain. The top role is numbered only where it is more
/// than a super-role; it is then symmetric and transitive, and is to link every element to one hub.
pub(super) fn role_box(
    ontology: &Ontology,
    signature: &Signature,
    needs_top: bool,
    dictionary: &mut Dictionary,
) -> Roles {
    let uses_top = needs_top || uses_top_role(ontology);
    let objects = signature.roles.iter().copied().chain([Name::BOTTOM_ROLE]).chain(uses_top.then_some(Name::TOP_ROLE));
    let data = signature.data_roles.iter().copied().chain([Name::BOTTOM_DATA_ROLE]);
    let all = objects.map(|name| (name, false)).chain(data.map(|name| (name, true)));
    dictionary.roles.extend(all.enumerate().map(|(number, role @ (_, is_data))| (role, RoleId::new(number, is_data))));

    let mut told = ToldRoles { count: dictionary.roles.len(), ..ToldRoles::default() };
    let id = |role: Role| dictionary.role(role).expect("the signature has every role");
    let data_id = |role: DataRole| dictionary.data_role(role).expect("the signature has every data role");
    let is_top = |role: Role| role.name() == Name::TOP_ROLE;
    if uses_top {
        let top = id(Role::TOP);
        told.inclusions.push((top, top.inverse()));
        told.chains.push((vec![top, top], top));
    }
    for axiom in &ontology.axioms {
        match *axiom {
            Axiom::SubChainOf(ref chain, sup) if chain.len() > 1 && !is_top(sup) => {
                told.chains.push((chain.iter().copied().map(id).collect(), id(sup)));
            }
            Axiom::RoleIs(Characteristic::Transitive, role) => told.chains.push((vec![id(role); 2], id(role))),
            Axiom::RoleIs(Characteristic::Asymmetric, role) => told.disjoint.push((id(role), id(role).inverse())),
            Axiom::DisjointRoles(ref set) => told.disjoint.extend(pairs(set).map(|(one, two)| (id(one), id(two)))),
            Axiom::DisjointDataRoles(ref set) => {
                told.disjoint.extend(pairs(set).map(|(one, two)| (data_id(one), data_id(two))));
            }
            Axiom::SubDataRoleOf(sub, sup) if sup != DataRole::TOP => {
                told.inclusions.push((data_id(sub), data_id(sup)))
            }
            Axiom::EquivalentDataRoles(ref set) => {
                let around = set.iter().zip(set.iter().cycle().skip(1));
                told.inclusions.extend(around.map(|(&sub, &sup)| (data_id(sub), data_id(sup))));
            }
            _ => inclusions(axiom, |sub, sup| told.inclusions.extend((!is_top(sup)).then(|| (id(sub), id(sup))))),
        }
    }
    Roles::new(told)
}

fn pairs<T: Copy>(set: &[T]) -> impl Iterator<Item = (T, T)> {
    set.iter().enumerate().flat_map(|(number, &first)| {
        checkpoint(number * number * size_of::<T>());
        set[..number].iter().map(move |&second| (first, second))
    })
}

/// May be true of a concept that no axiom uses, which costs only time.
fn uses_top_role(ontology: &Ontology) -> bool {
    let mut found = false;
    let mut look = |part| found |= matches!(part, Part::Role(role) if role.name() == Name::TOP_ROLE);
    for index in 0..ontology.terms.concept_count() {
        ontology.terms[ConceptId::from_index(index)].parts(&mut look);
    }
    for axiom in &ontology.axioms {
        match *axiom {
            Axiom::Declaration(_) | Axiom::SubClassOf(..) => {}
            Axiom::SubRoleOf(sub, _) => look(Part::Role(sub)),
            Axiom::SubChainOf(ref chain, _) => chain.iter().for_each(|&member| look(Part::Role(member))),
            _ => axiom.parts(&mut look),
        }
    }
    found
}
