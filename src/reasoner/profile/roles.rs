//! Which roles are simple, and which chains are regular.
//!
//! A role's automaton embeds those of its sub-roles and of the members of its chains. Only a member at one end that is
//! equivalent to the role, or the two of `R ∘ R`, become loops instead. Chains are regular if this embedding ends.

use std::collections::VecDeque;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::ontology::{Axiom, Characteristic, Name, Ontology, Role, checkpoint};
use crate::reasoner::error::{Fault, Violation};

/// That a role helps to imply `sup`, by the axiom with this index.
#[derive(Clone, Copy)]
struct Link {
    sup: Role,
    axiom: usize,
    in_chain: bool,
}

/// For each role that was reached, the role before it and the axiom between them.
type Paths = FxHashMap<Role, Option<(Role, usize)>>;

#[derive(Default)]
struct Graph(FxHashMap<Role, Vec<Link>>);

impl Graph {
    /// Adds a link and its mirror image. The top role needs no automaton, so nothing leads to it.
    fn add(&mut self, sub: Role, link: Link) {
        if link.sup.name() != Name::TOP_ROLE {
            self.0.entry(sub).or_default().push(link);
            self.0.entry(sub.inverse()).or_default().push(Link { sup: link.sup.inverse(), ..link });
        }
    }

    fn remove_last(&mut self, sub: Role) {
        for role in [sub, sub.inverse()] {
            self.0.entry(role).or_default().pop();
        }
    }

    fn above(&self, starts: impl Iterator<Item = Role>, through_chains: bool) -> Paths {
        let mut open: VecDeque<Role> = starts.collect();
        let mut paths: Paths = open.iter().map(|&start| (start, None)).collect();
        while let Some(role) = open.pop_front() {
            for link in self.0.get(&role).into_iter().flatten().filter(|link| through_chains || !link.in_chain) {
                if let Entry::Vacant(new) = paths.entry(link.sup) {
                    new.insert(Some((role, link.axiom)));
                    open.push_back(link.sup);
                }
            }
        }
        paths
    }

    fn are_equivalent(&self, first: Role, second: Role) -> bool {
        let is_below = |sub: Role, sup| self.above([sub].into_iter(), false).contains_key(&sup);
        first == second || is_below(first, second) && is_below(second, first)
    }

    /// Adds a chain, unless it closes a cycle: then it gives the other axioms of the cycle.
    fn add_chain(&mut self, chain: &[Role], sup: Role, axiom: usize) -> Result<(), Vec<usize>> {
        checkpoint(0);
        let embedded = match chain {
            [first, second] if self.are_equivalent(*first, sup) && self.are_equivalent(*second, sup) => &[],
            [first, rest @ ..] if self.are_equivalent(*first, sup) => rest,
            [rest @ .., last] if self.are_equivalent(*last, sup) => rest,
            all => all,
        };
        embedded.iter().for_each(|&member| self.add(member, Link { sup, axiom, in_chain: true }));
        let paths = self.above([sup].into_iter(), true);
        let Some(&member) = embedded.iter().find(|member| paths.contains_key(member)) else { return Ok(()) };
        embedded.iter().for_each(|&member| self.remove_last(member));
        Err(trace(&paths, member).1.into_iter().filter(|&other| other != axiom).collect())
    }
}

/// Where the path to a role starts, and its axioms from there on.
fn trace(paths: &Paths, mut role: Role) -> (Role, Vec<usize>) {
    let mut axioms = Vec::new();
    while let Some(&Some((before, axiom))) = paths.get(&role) {
        axioms.push(axiom);
        role = before;
    }
    axioms.reverse();
    (role, axioms)
}

/// The roles that are not simple, with the reasons.
pub struct NonSimple {
    paths: Paths,
    /// The axiom that makes a role transitive or implies it by a chain. The top role has none.
    composite: FxHashMap<Role, Option<usize>>,
}

impl NonSimple {
    /// Also reports each chain that is irregular beside those before it in the order of their names, which is the same
    /// however the axioms are ordered. Such a chain has no other effect.
    pub fn of(Ontology { terms, axioms }: &Ontology, violations: &mut Vec<Violation>) -> NonSimple {
        let mut graph = Graph::default();
        let mut composite = FxHashMap::from_iter([(Role::TOP, None), (Role::TOP.inverse(), None)]);
        let mut chains = Vec::new();
        for (index, axiom) in axioms.iter().enumerate() {
            match *axiom {
                Axiom::SubChainOf(ref chain, sup) if chain.len() != 1 => chains.push((index, Some(chain), sup)),
                Axiom::RoleIs(Characteristic::Transitive, role) => chains.push((index, None, role)),
                _ => inclusions(axiom, |sub, sup| graph.add(sub, Link { sup, axiom: index, in_chain: false })),
            }
        }
        chains.sort_by_cached_key(|(_, chain, sup)| {
            let roles = [sup].into_iter().chain(chain.iter().flat_map(|chain| chain.iter()));
            roles.map(|role| (&terms[role.name()], role.is_inverse())).collect::<Vec<_>>()
        });
        for (index, chain, sup) in chains.into_iter().filter(|chain| chain.2.name() != Name::TOP_ROLE) {
            match chain.map_or(Ok(()), |chain| graph.add_chain(chain, sup, index)) {
                Ok(()) => {
                    [sup, sup.inverse()].into_iter().for_each(|role| _ = composite.entry(role).or_insert(Some(index)))
                }
                Err(cycle) => violations.push(Violation {
                    fault: Fault::IrregularChain(sup),
                    axiom: Some(axioms[index].clone()),
                    because: cycle.into_iter().map(|other| axioms[other].clone()).collect(),
                }),
            }
        }
        NonSimple { paths: graph.above(composite.keys().copied(), false), composite }
    }

    pub fn contains(&self, role: Role) -> bool {
        self.paths.contains_key(&role)
    }

    /// The indices of axioms that together make a role non-simple.
    pub fn reasons(&self, role: Role) -> impl Iterator<Item = usize> {
        let (start, inclusions) = trace(&self.paths, role);
        self.composite.get(&start).copied().flatten().into_iter().chain(inclusions)
    }
}

/// Visits the sub-role and super-role of each inclusion that an axiom states, up to inverting both.
#[inline]
pub fn inclusions(axiom: &Axiom, mut visit: impl FnMut(Role, Role)) {
    match *axiom {
        Axiom::SubRoleOf(sub, sup) => visit(sub, sup),
        Axiom::SubChainOf(ref chain, sup) if chain.len() == 1 => visit(chain[0], sup),
        Axiom::RoleIs(Characteristic::Symmetric, role) => visit(role, role.inverse()),
        Axiom::InverseRoles(first, second) => {
            visit(first, second.inverse());
            visit(second.inverse(), first);
        }
        Axiom::EquivalentRoles(ref set) => {
            for &other in set.iter().skip(1) {
                visit(set[0], other);
                visit(other, set[0]);
            }
        }
        _ => {}
    }
}
