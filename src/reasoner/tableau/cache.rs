//! Keeps the trees of finished models, so that later tests need not grow them again.
//!
//! A tree can hang below any node that passes it the same core by the same role, under three guards:
//! - *nominals:* no node of it, nor of any blocker's tree, has an edge to a root;
//! - *inverses:* the new parent has all that the top node's universal restrictions pass up, and the old parent was no
//!   witness for the top node;
//! - *counting:* the new parent lies outside the filler of each `≤` restriction that has no room for it.

use rustc_hash::FxHashMap;

use super::blocking::{Blocking, Status};
use super::graph::{Fact, Graph, NodeId, Statement};
use super::view::{Cardinality, View};
use crate::reasoner::compile::{Lit, RoleId};

/// The cache is emptied when it holds more literals.
const MOST_LITS: usize = 4 << 20;
const MOST_TREES_PER_CORE: usize = 8;

/// All that a later test needs to know of a tree.
#[derive(PartialEq, Eq)]
struct Tree {
    /// The role that it hangs by.
    role: RoleId,
    /// What a parent must have in its label.
    needs: Box<[Lit]>,
}

#[derive(Default)]
pub struct ModelCache {
    /// By the core of their top node.
    trees: FxHashMap<Box<[Lit]>, Vec<Tree>>,
    /// The number of literals in `trees`.
    size: usize,
}

impl ModelCache {
    pub fn bytes(&self) -> usize {
        4 * self.size + 100 * self.trees.len()
    }

    /// Whether a tree for this core is known that can hang below `node` by `role`.
    pub fn has_tree(&self, graph: &Graph, node: NodeId, role: RoleId, core: &[Lit]) -> bool {
        let fits = |tree: &Tree| tree.role == role && tree.needs.iter().all(|&lit| graph.has(node, lit));
        self.trees.get(core).is_some_and(|trees| trees.iter().any(fits))
    }

    /// Remembers the trees of a complete graph's nodes from `first` on. Gives the number of active nodes that the
    /// guards left out.
    pub fn remember(&mut self, view: View, blocking: &Blocking, first: NodeId) -> usize {
        let graph = view.graph;
        let (mut left_out, mut core) = (0, Vec::new());
        let (mut universals, mut universals_at) = (Vec::new(), NodeId::NONE);
        for (node, is_free) in graph.nodes_from(first).zip(free_of_roots(graph, blocking, first)) {
            let is_top = is_free && !graph[node].is_data && !blocking.status(node).is_waiting();
            let tree = || cause_of(view, node).and_then(|least| Some((least, tree_of(view, node, least.role)?)));
            let Some((least, tree)) = is_top.then(tree).flatten() else {
                left_out += usize::from(graph[node].is_alive() && blocking.status(node) == Status::Active);
                continue;
            };
            if std::mem::replace(&mut universals_at, graph[node].parent()) != graph[node].parent() {
                universals.clear();
                universals.extend(view.universals(universals_at));
            }
            view.theory.core_of(least, &universals, &mut core);
            self.insert(&core, tree);
        }
        left_out
    }

    fn insert(&mut self, core: &[Lit], tree: Tree) {
        if self.size > MOST_LITS {
            *self = ModelCache::default();
        }
        let trees = self.trees.entry(core.into()).or_default();
        if trees.len() < MOST_TREES_PER_CORE && !trees.contains(&tree) {
            self.size += core.len() + tree.needs.len() + 8;
            trees.push(tree);
        }
    }
}

/// The `≥` fact that a blockable node was made for.
fn cause_of(view: View, node: NodeId) -> Option<Cardinality> {
    let &entry = view.graph.trail().reasons(view.graph[node].birth).first()?;
    let Statement::Fact { lit, .. } = view.graph[entry].statement else { return None };
    Some(view.theory.cardinality(Fact { entry, lit }))
}

/// For each node from `first` on, whether it is in the model and its tree has nothing to do with a root.
fn free_of_roots(graph: &Graph, blocking: &Blocking, first: NodeId) -> Vec<bool> {
    let is_candidate =
        |node: NodeId| graph[node].is_alive() && !graph[node].is_root() && !blocking.is_indirectly_blocked(graph, node);
    let mut is_free: Vec<bool> = graph.nodes_from(first).map(is_candidate).collect();
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for node in graph.nodes_from(first).rev() {
            let seems_free = |other: NodeId| other >= first && is_free[other.index() - first.index()];
            let stays_free = || match blocking.status(node) {
                Status::Blocked(blocker) => seems_free(blocker),
                _ => graph.edges(node).all(|edge| edge.to == graph[node].parent() || seems_free(edge.to)),
            };
            if seems_free(node) && !stays_free() {
                (is_free[node.index() - first.index()], has_changed) = (false, true);
            }
        }
    }
    is_free
}

/// The tree from `node` down, if some parent by `role` can take it.
fn tree_of(view: View, node: NodeId, role: RoleId) -> Option<Tree> {
    if view.at_least(node).any(|least| view.is_witnessed_by_parent(node, least)) {
        return None;
    }
    let reaches_parent = |by: RoleId| view.theory.implies(role.inverse(), by);
    let mut needs: Vec<Lit> =
        view.universals(node).filter(|all| reaches_parent(all.role)).map(|all| all.filler).collect();
    let spared: Vec<Cardinality> = view.at_least(node).filter(|least| !view.graph[least.entry].is_expanded).collect();
    let has_no_room = |&most: &Cardinality| {
        !view.may_count_parent(node, most) && view.most_counted(node, most, &spared) >= most.count.into()
    };
    needs.extend(
        view.at_most(node).filter(|most| reaches_parent(most.role)).filter(has_no_room).map(|most| !most.filler),
    );
    needs.sort_unstable();
    (!needs.contains(&Lit::BOTTOM)).then(|| Tree { role, needs: needs.into() })
}
