//! Compiled roles: their closed hierarchy, their chains and their disjointness.

use crate::ontology::{Lists, grown};

/// An object role, a data role, or the inverse of either.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct RoleId(u32);

impl RoleId {
    pub(super) fn new(number: usize, is_data: bool) -> RoleId {
        RoleId((number as u32) << 2 | u32::from(is_data) << 1)
    }

    pub(super) fn from_index(index: usize) -> RoleId {
        RoleId(index as u32)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub fn inverse(self) -> RoleId {
        RoleId(self.0 ^ 1)
    }

    /// The role itself or its inverse, whichever has the name.
    pub fn named(self) -> RoleId {
        RoleId(self.0 & !1)
    }

    #[inline]
    pub fn is_data(self) -> bool {
        self.0 & 2 != 0
    }
}

/// What was told about roles. Each fact also holds with all its roles inverted.
#[derive(Default)]
pub(super) struct ToldRoles {
    pub count: usize,
    pub inclusions: Vec<(RoleId, RoleId)>,
    pub chains: Vec<(Vec<RoleId>, RoleId)>,
    pub disjoint: Vec<(RoleId, RoleId)>,
}

/// The role box. A role that a query brings lies beyond its tables, and is related to no other.
pub struct Roles {
    count: usize,
    /// The strict and equivalent super-roles, sorted.
    supers: Lists<RoleId>,
    subs: Lists<RoleId>,
    matrix: Matrix,
    chains: Vec<(Vec<RoleId>, RoleId)>,
    is_composite: Vec<bool>,
    /// The roles that each role, or one above it, is disjoint with.
    disjoint: Lists<RoleId>,
}

impl Roles {
    pub(super) fn new(mut told: ToldRoles) -> Roles {
        let size = RoleId::new(told.count, false).index();
        let mirrored = |&(first, second): &(RoleId, RoleId)| {
            [(first.index(), second), (first.inverse().index(), second.inverse())]
        };
        let supers = close(&Lists::grouped(size, told.inclusions.iter().flat_map(mirrored)));
        let subs = Lists::grouped(size, supers.pairs().map(|(sub, sup)| (sup.index(), RoleId::from_index(sub))));
        let matrix = Matrix::of(&supers, &subs);

        for index in 0..told.chains.len() {
            let (chain, sup) = &told.chains[index];
            told.chains.push((chain.iter().rev().map(|role| role.inverse()).collect(), sup.inverse()));
        }
        let mut is_composite = vec![false; size];
        for (_, sup) in &told.chains {
            supers[sup.index()].iter().chain([sup]).for_each(|role| is_composite[role.index()] = true);
        }

        let both_ways = told.disjoint.iter().flat_map(|&(first, second)| [(first, second), (second, first)]);
        let inherited = both_ways.flat_map(|pair| mirrored(&pair)).flat_map(|(role, other)| {
            subs[role].iter().map(|sub| sub.index()).chain([role]).map(move |sub| (sub, other))
        });
        let disjoint = Lists::grouped(size, inherited);
        Roles { count: told.count, supers, subs, matrix, chains: told.chains, is_composite, disjoint }
    }

    /// The number of named roles.
    pub(super) fn count(&self) -> usize {
        self.count
    }

    /// One more than the largest [`RoleId::index`].
    pub fn size(&self) -> usize {
        self.supers.len()
    }

    /// Whether `sub ⊑ sup` by the told hierarchy.
    #[inline]
    pub fn implies(&self, sub: RoleId, sup: RoleId) -> bool {
        sub == sup || self.matrix.has(sub, sup)
    }

    pub(super) fn are_equivalent(&self, first: RoleId, second: RoleId) -> bool {
        self.implies(first, second) && self.implies(second, first)
    }

    /// The other roles that this one implies.
    pub fn supers(&self, role: RoleId) -> &[RoleId] {
        &self.supers[role.index()]
    }

    /// The other roles that imply this one.
    pub(super) fn subs(&self, role: RoleId) -> &[RoleId] {
        &self.subs[role.index()]
    }

    /// Each chain with the role that it implies. Transitivity is the chain `r ∘ r`.
    pub(super) fn chains(&self) -> &[(Vec<RoleId>, RoleId)] {
        &self.chains
    }

    /// Whether some chain implies the role.
    pub(super) fn is_composite(&self, role: RoleId) -> bool {
        self.is_composite.get(role.index()) == Some(&true)
    }

    /// Whether the role is disjoint with any.
    #[inline]
    pub fn excludes_any(&self, role: RoleId) -> bool {
        !self.disjoint[role.index()].is_empty()
    }

    pub fn are_disjoint(&self, first: RoleId, second: RoleId) -> bool {
        self.disjoint[first.index()].iter().any(|&other| self.implies(second, other))
    }
}

/// The hierarchy as bits, with a row for each role that has super-roles and a column for each that has sub-roles.
/// All other roles share the first row and column, which are empty.
struct Matrix {
    /// By role, its row's first word and its column.
    places: Vec<(u32, u32)>,
    words: Vec<u64>,
}

impl Matrix {
    fn of(supers: &Lists<RoleId>, subs: &Lists<RoleId>) -> Matrix {
        let width = (0..subs.len()).filter(|&role| !subs[role].is_empty()).count() as u32 / 64 + 1;
        let (mut rows, mut columns) = (0, 0);
        let next = |count: &mut u32, relatives: &[RoleId]| {
            *count += u32::from(!relatives.is_empty());
            if relatives.is_empty() { 0 } else { *count }
        };
        let place = |role| (width * next(&mut rows, &supers[role]), next(&mut columns, &subs[role]));
        let places: Vec<(u32, u32)> = (0..supers.len()).map(place).collect();
        let size = (rows as usize + 1) * width as usize;
        grown(0, size * size_of::<u64>());
        let mut words = vec![0; size];
        for (sub, sup) in supers.pairs() {
            let (row, column) = (places[sub].0, places[sup.index()].1);
            words[(row + column / 64) as usize] |= 1 << (column % 64);
        }
        Matrix { places, words }
    }

    #[inline]
    fn has(&self, sub: RoleId, sup: RoleId) -> bool {
        let (Some(&(row, _)), Some(&(_, column))) = (self.places.get(sub.index()), self.places.get(sup.index())) else {
            return false;
        };
        self.words[(row + column / 64) as usize] >> (column % 64) & 1 == 1
    }
}

/// The transitive closure, without each role itself.
fn close(direct: &Lists<RoleId>) -> Lists<RoleId> {
    let mut closure = Lists::default();
    let mut reached_from = vec![usize::MAX; direct.len()];
    let (mut found, mut open) = (Vec::new(), Vec::new());
    for role in 0..direct.len() {
        reached_from[role] = role;
        open.push(role);
        while let Some(next) = open.pop() {
            for &sup in &direct[next] {
                if std::mem::replace(&mut reached_from[sup.index()], role) != role {
                    found.push(sup);
                    open.push(sup.index());
                }
            }
        }
        found.sort_unstable();
        closure.push(found.drain(..));
    }
    closure
}
