//! The state of one search, and the only ways in which rules add to it.

use smallvec::SmallVec;

use super::branch::Branch;
use super::cache::ModelCache;
use super::counting::Lifted;
use super::graph::{EntryId, Graph, List, NodeId, Place, Statement, Truth};
use super::learning::Learner;
use super::view::{Cardinality, Theory, View};
use crate::reasoner::compile::{Form, Lit, RoleId};
use crate::reasoner::control::{Interrupt, Meter};
use crate::reasoner::invariant;
use crate::reasoner::statistics::Counts;

/// How much work is done between two looks at the limits.
const WORK_PER_CHECK: usize = 4096;

/// What one thread's searches keep from test to test. It serves any branch of one ontology, with one layer of concepts.
#[derive(Default)]
pub struct Memory {
    pub(super) learner: Learner,
    pub(super) cache: ModelCache,
    /// The work done since the limits were looked at. It spans tests, so that a series of small ones can be stopped.
    work: usize,
    pub counts: Counts,
}

/// Why a rule could not finish.
pub(super) enum Stop {
    /// The entries in `Tableau::conflict` cannot all hold.
    Clash,
    Interrupted(Interrupt),
}

pub(super) type Applied<T = ()> = Result<T, Stop>;
pub(super) type Reasons = SmallVec<[EntryId; 8]>;

pub struct Tableau<'a> {
    pub(super) theory: Theory<'a>,
    pub(super) branch: &'a mut Branch,
    pub(super) memory: &'a mut Memory,
    meter: &'a mut Meter,
    pub(super) conflict: Vec<EntryId>,
    /// The current node's disjunctions that were open when last looked at, the oldest last.
    pub(super) open_disjunctions: Vec<Lit>,
}

impl<'a> Tableau<'a> {
    pub fn new(
        theory: Theory<'a>,
        branch: &'a mut Branch,
        memory: &'a mut Memory,
        meter: &'a mut Meter,
    ) -> Tableau<'a> {
        Tableau { theory, branch, memory, meter, conflict: Vec::new(), open_disjunctions: Vec::new() }
    }

    #[inline(always)]
    pub(super) fn graph(&self) -> &Graph {
        &self.branch.graph
    }

    #[inline(always)]
    pub(super) fn view(&self) -> View<'_> {
        View { theory: &self.theory, graph: &self.branch.graph, counting: &self.branch.counting }
    }

    /// Counts work, and now and then asks whether to go on.
    #[inline]
    pub(super) fn spend(&mut self, work: usize) -> Applied {
        self.memory.work += work;
        if self.memory.work < WORK_PER_CHECK {
            return Ok(());
        }
        let bytes = self.branch.bytes() + self.memory.learner.bytes() + self.memory.cache.bytes();
        #[cfg(test)]
        self.meter.spend(self.memory.work).map_err(Stop::Interrupted)?;
        self.memory.work = 0;
        self.meter.check(bytes).map_err(Stop::Interrupted)
    }

    #[cold]
    pub(super) fn clash<T>(&mut self, entries: impl IntoIterator<Item = EntryId>) -> Applied<T> {
        self.conflict.clear();
        self.conflict.extend(entries.into_iter().filter(|&entry| entry != EntryId::NONE));
        Err(Stop::Clash)
    }

    /// Reports that the `counted` neighbours of a node are too many by the `premises`, or else splits a proxy.
    pub(super) fn clash_by_count(&mut self, node: NodeId, counted: &[NodeId], premises: Vec<EntryId>) -> Applied {
        match self.branch.counting.lift(self.graph(), node, counted, premises) {
            Lifted::Clash(entries) => self.clash(entries),
            Lifted::Split(proxy) => self.split(proxy, self.branch.counting.multiplicity(proxy) / 2),
        }
    }

    /// Puts a node on the agenda. A data node is looked after by its parent.
    #[inline]
    pub(super) fn touch(&mut self, node: NodeId) {
        let own = &self.branch.graph[node];
        self.branch.agenda.push(if own.is_data { own.origin } else { node });
    }

    /// Opens a level, whose decision is the one entry that `record` makes.
    pub(super) fn decide(&mut self, record: impl FnOnce(&mut Self) -> EntryId) -> EntryId {
        self.memory.counts.branches += 1;
        self.branch.open_level();
        let entry = record(self);
        self.branch.graph.mark_decision(entry);
        entry
    }

    /// Assumes a concept that the label leaves undecided.
    pub(super) fn decide_fact(&mut self, node: NodeId, lit: Lit) {
        self.decide(|this| this.add_new(node, lit, &[]));
    }

    /// Puts a concept into a label. A concept and its complement clash.
    #[inline(always)]
    pub(super) fn add(&mut self, node: NodeId, lit: Lit, reasons: &[EntryId]) -> Applied {
        match self.graph().truth(node, lit) {
            Truth::True(_) => Ok(()),
            Truth::False(complement) => self.clash(reasons.iter().copied().chain([complement])),
            Truth::Unknown => {
                self.add_new(node, lit, reasons);
                Ok(())
            }
        }
    }

    #[inline]
    pub(super) fn add_all(&mut self, node: NodeId, lits: &[Lit], reason: EntryId) -> Applied {
        lits.iter().try_for_each(|&lit| self.add(node, lit, &[reason]))
    }

    fn add_new(&mut self, node: NodeId, lit: Lit, reasons: &[EntryId]) -> EntryId {
        invariant!(self.graph().truth(node, lit) == Truth::Unknown);
        let form = self.theory.concepts.form(lit);
        invariant!(matches!(form, Form::Values) == self.graph()[node].is_data);
        let list = match form {
            Form::Or(_) => List::Disjunctions,
            Form::All(..) => List::Universals,
            Form::AtLeast(_) => List::AtLeast,
            Form::AtMost(_) => List::AtMost,
            Form::Values => {
                self.touch(node);
                List::Plain
            }
            _ => List::Plain,
        };
        self.branch.graph.record(Statement::Fact { node, lit }, list, reasons)
    }

    /// Adds an edge and its mirror image, unless one with a sub-role is there. Edges with disjoint roles clash.
    pub(super) fn add_edge(&mut self, from: NodeId, role: RoleId, to: NodeId, reasons: &[EntryId]) -> Applied {
        let (graph, roles) = (self.graph(), self.theory.program.roles());
        let is_lawful = |one: NodeId, other| graph[one].is_root() || graph[one].parent() == other;
        invariant!(from == to || is_lawful(from, to) || is_lawful(to, from), "an edge leaves its tree");
        let (near, seen, far) =
            if graph[from].degree <= graph[to].degree { (from, role, to) } else { (to, role.inverse(), from) };
        let mut disjoint = (from == to && roles.are_disjoint(role, role.inverse())).then_some(EntryId::NONE);
        for edge in graph.edges(near).filter(|edge| edge.to == far) {
            if roles.implies(edge.role, seen) {
                return Ok(());
            } else if roles.are_disjoint(seen, edge.role) {
                disjoint = Some(edge.entry);
            }
        }
        if let Some(edge) = disjoint {
            return self.clash(reasons.iter().copied().chain([edge]));
        }
        self.branch.graph.record(Statement::Edge { from, role, to }, List::Edges, reasons);
        self.branch.graph.record(Statement::Edge { from: to, role: role.inverse(), to: from }, List::Edges, reasons);
        Ok(())
    }

    /// Puts a node into a group. A node that is in it twice clashes.
    pub(super) fn add_member(&mut self, node: NodeId, group: EntryId, reasons: &[EntryId]) -> Applied {
        if let Some(member) = self.graph().membership(node, group) {
            return self.clash(reasons.iter().copied().chain([member]));
        }
        if self.graph()[node].is_data {
            self.touch(node);
        }
        self.branch.graph.record(Statement::Member { node, group }, List::Groups, reasons);
        Ok(())
    }

    /// Makes nodes pairwise different.
    pub(super) fn add_group(&mut self, nodes: impl IntoIterator<Item = NodeId>, reasons: &[EntryId]) -> Applied {
        let group = self.graph().trail().end();
        nodes.into_iter().try_for_each(|node| self.add_member(node, group, reasons))
    }

    /// Says that a data node has, or has not, the value with this number.
    pub(super) fn add_value(&mut self, node: NodeId, value: u32, holds: bool, reasons: &[EntryId]) -> EntryId {
        invariant!(self.branch.counting.multiplicity(node) == 1 || !holds);
        self.touch(node);
        self.branch.graph.record(Statement::Value { node, value, holds }, List::Values, reasons)
    }

    /// The TBox rule: `⊤ ⊑ C` gives `x : C`, for each new node `x` that is no data value.
    fn tbox_rule(&mut self, node: NodeId) -> Applied {
        self.add_all(node, self.theory.program.rules.everywhere(), EntryId::NONE)
    }

    pub(super) fn add_root(&mut self, place: Place) -> Applied<NodeId> {
        let node = self.branch.graph.add_node(place, EntryId::NONE);
        self.tbox_rule(node).map(|()| node)
    }

    /// Makes a child that stands for `multiplicity` of the successors that a `≥` fact asks for.
    pub(super) fn add_child(&mut self, parent: NodeId, least: Cardinality, multiplicity: u32) -> Applied<NodeId> {
        invariant!((1..=least.count).contains(&multiplicity));
        self.memory.counts.nodes += 1;
        let is_data = least.role.is_data();
        let child = self.branch.graph.add_node(Place::Child { parent, is_data }, least.entry);
        let birth = self.graph()[child].birth;
        self.branch.counting.set_multiplicity(child, multiplicity);
        self.touch(child);
        self.add_edge(parent, least.role, child, &[birth])?;
        if least.count > 1 {
            self.add_member(child, least.entry, &[birth])?;
        }
        self.add(child, least.filler, &[birth])?;
        if !is_data {
            self.tbox_rule(child)?;
        }
        Ok(child)
    }

    /// The split rule: lowers a node's multiplicity to `kept`. Each `≥` fact that it serves gets a new child for the
    /// rest.
    pub(super) fn split(&mut self, node: NodeId, kept: u32) -> Applied {
        let rest = self.branch.counting.multiplicity(node).saturating_sub(kept);
        if rest == 0 {
            return Ok(());
        }
        self.branch.counting.set_multiplicity(node, kept);
        let parent = self.graph()[node].parent();
        let serves = |least: &Cardinality| self.graph().membership(node, least.entry).is_some();
        let served: Vec<Cardinality> = self.view().at_least(parent).filter(serves).collect();
        invariant!(kept > 0 && !served.is_empty());
        self.touch(parent);
        served.into_iter().try_for_each(|least| self.add_child(parent, least, rest).map(drop))
    }
}
