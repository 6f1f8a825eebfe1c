//! The state of one search, and the only ways in which rules add to it.

use smallvec::SmallVec;

use super::graph::{BLOCKABLE, Graph, List};
use super::memory::Memory;
use super::trail::{EntryId, Event, NodeId};
use crate::reasoner::compile::{Concepts, Form, Lit, Program, Restriction, RoleId, Step};
use crate::reasoner::control::{Interrupt, Meter};
use crate::reasoner::saturation::Saturation;
use crate::reasoner::settings::Shortcuts;

/// What all searches of one ontology read.
#[derive(Clone, Copy)]
pub struct Theory<'a> {
    pub program: &'a Program,
    pub saturation: &'a Saturation,
    pub shortcuts: Shortcuts,
}

/// What a test speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// The one element that the test is free to choose.
    Element,
    /// An individual by number: one of the ontology, or a guest of the test.
    Individual(u32),
}

/// Why a rule could not finish.
pub(super) enum Stop {
    /// The entries in `Tableau::conflict` cannot all hold.
    Clash,
    Interrupted(Interrupt),
}

pub(super) type Applied<T = ()> = Result<T, Stop>;
pub(super) type Reasons = SmallVec<[EntryId; 8]>;
/// A node, and an edge that leads to it.
pub(super) type Neighbour = (NodeId, EntryId);
pub(super) type Neighbours = SmallVec<[Neighbour; 8]>;

pub struct Tableau<'a> {
    pub(super) program: &'a Program,
    pub(super) saturation: &'a Saturation,
    pub(super) shortcuts: Shortcuts,
    pub(super) concepts: &'a Concepts<'a>,
    pub(super) graph: &'a mut Graph,
    pub(super) memory: &'a mut Memory,
    meter: &'a mut Meter,
    pub(super) conflict: Vec<EntryId>,
    /// The number of levels that this search may not undo.
    pub(super) floor: usize,
    /// The current node's disjunctions that were open when last looked at.
    pub(super) open: Vec<Lit>,
    /// The node of the last lesson, and how many in a row were about it.
    pub(super) trouble: (NodeId, u32),
    /// The dormant nodes that are worked on before the others are woken.
    pub(super) focus: Vec<NodeId>,
}

impl<'a> Tableau<'a> {
    /// `concepts` are those of the program, or a layer over them.
    pub fn new(
        theory: Theory<'a>,
        concepts: &'a Concepts<'a>,
        graph: &'a mut Graph,
        memory: &'a mut Memory,
        meter: &'a mut Meter,
    ) -> Tableau<'a> {
        let Theory { program, saturation, shortcuts } = theory;
        let (conflict, open) = Default::default();
        Tableau {
            program,
            saturation,
            shortcuts,
            concepts,
            graph,
            memory,
            meter,
            conflict,
            floor: 0,
            open,
            trouble: (NodeId::NONE, 0),
            focus: Vec::new(),
        }
    }

    /// Counts work, and now and then asks whether to go on.
    #[inline]
    pub(super) fn spend(&mut self, work: usize) -> Applied {
        self.memory.work += work;
        if self.memory.work < 4096 {
            return Ok(());
        }
        self.memory.work = 0;
        self.meter.check(self.graph.bytes() + self.memory.bytes()).map_err(Stop::Interrupted)
    }

    #[cold]
    pub(super) fn clash<T>(&mut self, entries: impl IntoIterator<Item = EntryId>) -> Applied<T> {
        self.conflict.clear();
        self.conflict.extend(entries.into_iter().filter(|&entry| entry != EntryId::NONE));
        Err(Stop::Clash)
    }

    /// Puts a concept into a label.
    #[inline(always)]
    pub(super) fn add(&mut self, node: NodeId, lit: Lit, reasons: &[EntryId]) -> Applied {
        match self.graph.truth(node, lit) {
            Some(Ok(_)) => Ok(()),
            Some(Err(complement)) => self.clash(reasons.iter().copied().chain([complement])),
            None => {
                self.add_new(node, lit, reasons);
                Ok(())
            }
        }
    }

    #[inline]
    pub(super) fn add_all(&mut self, node: NodeId, lits: &[Lit], reason: EntryId) -> Applied {
        lits.iter().try_for_each(|&lit| self.add(node, lit, &[reason]))
    }

    /// Puts a concept into a label that has neither it nor its complement.
    pub(super) fn add_new(&mut self, node: NodeId, lit: Lit, reasons: &[EntryId]) -> EntryId {
        let list = match self.concepts.form(lit) {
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
        self.graph.record(Event::Fact(node, lit), list, reasons)
    }

    /// Opens a level with a concept that the label has not decided.
    pub(super) fn choose(&mut self, node: NodeId, lit: Lit) {
        self.open_choice();
        let entry = self.add_new(node, lit, &[]);
        self.graph.mark_chosen(entry);
    }

    pub(super) fn open_choice(&mut self) {
        self.memory.counts.branches += 1;
        self.graph.open_level();
    }

    /// Puts a node on the agenda. A data node is looked after by its parent.
    #[inline]
    pub(super) fn touch(&mut self, node: NodeId) {
        self.graph.agenda.push(if self.graph[node].is_data { self.graph[node].parent } else { node });
    }

    /// Adds an edge and its mirror image, unless one with a sub-role is there. Disjoint roles clash.
    pub(super) fn add_edge(&mut self, from: NodeId, role: RoleId, to: NodeId, reasons: &[EntryId]) -> Applied {
        let roles = self.program.roles();
        let (near, seen, far) = if self.graph[from].degree <= self.graph[to].degree {
            (from, role, to)
        } else {
            (to, role.inverse(), from)
        };
        let mut opposed = (from == to && roles.are_disjoint(role, role.inverse())).then_some(EntryId::NONE);
        for (edge, other, _) in self.graph.edges(near).filter(|edge| edge.2 == far) {
            if roles.implies(other, seen) {
                return Ok(());
            } else if roles.are_disjoint(seen, other) {
                opposed = Some(edge);
            }
        }
        if let Some(edge) = opposed {
            return self.clash(reasons.iter().copied().chain([edge]));
        }
        self.graph.record(Event::Edge(from, role, to), List::Edges, reasons);
        self.graph.record(Event::Edge(to, role.inverse(), from), List::Edges, reasons);
        Ok(())
    }

    pub(super) fn add_member(&mut self, node: NodeId, group: EntryId, reasons: &[EntryId]) -> Applied<EntryId> {
        if let Some((member, _)) = { self.graph.groups(node).find(|member| member.1 == group) } {
            return self.clash(reasons.iter().copied().chain([member]));
        }
        if self.graph[node].is_data {
            self.touch(node);
        }
        Ok(self.graph.record(Event::Member(node, group), List::Groups, reasons))
    }

    pub(super) fn add_root(&mut self, rank: u32) -> Applied<NodeId> {
        let node = self.graph.new_node(NodeId::NONE, rank, 1, false, EntryId::NONE);
        self.add_all(node, self.program.rules.everywhere(), EntryId::NONE)?;
        Ok(node)
    }

    /// Makes a child that stands for `count` of the successors that a `≥` fact asks for.
    pub(super) fn add_child(&mut self, fact: EntryId, count: u32) -> Applied<NodeId> {
        let Event::Fact(parent, lit) = self.graph.trail[fact].event else { unreachable!("children come from facts") };
        let least = self.restriction(lit);
        self.memory.counts.nodes += 1;
        let child = self.graph.new_node(parent, BLOCKABLE, count, least.role.is_data(), fact);
        let birth = self.graph[child].birth;
        self.touch(child);
        self.add_edge(parent, least.role, child, &[birth])?;
        if least.count > 1 {
            self.add_member(child, fact, &[birth])?;
        }
        self.add(child, least.filler, &[birth])?;
        if !least.role.is_data() {
            self.add_all(child, self.program.rules.everywhere(), EntryId::NONE)?;
        }
        Ok(child)
    }

    /// The operands of a `≥` or `≤` concept.
    #[inline]
    pub(super) fn restriction(&self, lit: Lit) -> Restriction {
        match self.concepts.form(lit) {
            Form::AtLeast(restriction) | Form::AtMost(restriction) => restriction,
            _ => unreachable!("the lists of restrictions hold nothing else"),
        }
    }

    /// The facts in a node's list of `≥` or `≤` restrictions.
    pub(super) fn restrictions(&self, node: NodeId, list: List) -> impl Iterator<Item = (EntryId, Restriction)> {
        self.graph.facts(node, list).map(|(fact, lit)| (fact, self.restriction(lit)))
    }

    #[inline]
    pub(super) fn steps_of(&self, lit: Lit) -> &'a [Step] {
        if let Form::All(_, steps) = self.concepts.form(lit) { steps } else { &[] }
    }

    /// The steps of a node's universal restrictions, each with its fact.
    pub(super) fn steps(&self, node: NodeId) -> impl Iterator<Item = (EntryId, Step)> {
        let universals = self.graph.facts(node, List::Universals);
        universals.flat_map(|(fact, lit)| self.steps_of(lit).iter().map(move |&step| (fact, step)))
    }

    /// The neighbours that a restriction may count: those by its role that are not known to lie outside its filler.
    pub(super) fn countable(&self, node: NodeId, restriction: Restriction) -> Neighbours {
        let by_role = self.graph.edges(node).filter(|edge| self.program.roles().implies(edge.1, restriction.role));
        let possible = by_role.filter(|edge| !self.graph.has(edge.2, !restriction.filler));
        let mut found: Neighbours = possible.map(|(edge, _, to)| (to, edge)).collect();
        found.sort_unstable();
        found.dedup_by_key(|neighbour| neighbour.0);
        found
    }

    /// How many neighbours of `node` one of them stands for.
    pub(super) fn weight(&self, node: NodeId, neighbour: NodeId) -> u64 {
        if self.graph[neighbour].is_child_of(node) { self.graph[neighbour].standing.count.into() } else { 1 }
    }

    pub(super) fn total_weight(&self, node: NodeId, neighbours: &[Neighbour]) -> u64 {
        neighbours.iter().map(|neighbour| self.weight(node, neighbour.0)).sum()
    }

    /// Whether a blockable node's parent is its neighbour by this role.
    pub(super) fn leads_up(&self, node: NodeId, role: RoleId) -> bool {
        let parent = self.graph[node].parent;
        self.graph.edges(node).any(|edge| edge.2 == parent && self.program.roles().implies(edge.1, role))
    }

    /// Whether a blockable node's parent is one of the neighbours that a `≥` restriction asks for.
    pub(super) fn leans_on_parent(&self, node: NodeId, least: Restriction) -> bool {
        self.graph.has(self.graph[node].parent, least.filler) && self.leads_up(node, least.role)
    }
}
