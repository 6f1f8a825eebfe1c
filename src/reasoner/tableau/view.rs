//! A graph, read together with the ontology that gives its concepts and roles their meaning.

use smallvec::SmallVec;

use super::counting::Counting;
use super::graph::{Edge, EntryId, Fact, Graph, List, NodeId, Statement, Truth};
use crate::reasoner::compile::{Concepts, Existential, Form, Lit, Program, Restriction, RoleId, Universal};
use crate::reasoner::datatypes::ValueSet;
use crate::reasoner::saturation::{Context, Saturation, Status, successor_core};
use crate::reasoner::settings::Settings;

/// What a search reads and never changes.
#[derive(Clone, Copy)]
pub struct Theory<'a> {
    pub program: &'a Program,
    /// Those of the program, or a layer over them.
    pub concepts: &'a Concepts<'a>,
    pub saturation: &'a Saturation,
    pub settings: &'a Settings,
}

/// `≥ count role.filler` or `≤ count role.filler` in a label.
#[derive(Clone, Copy)]
pub struct Cardinality {
    pub entry: EntryId,
    pub count: u32,
    pub role: RoleId,
    pub filler: Lit,
}

/// `∀role.filler` in a label.
#[derive(Clone, Copy)]
pub struct UniversalFact {
    pub entry: EntryId,
    pub role: RoleId,
    pub filler: Lit,
}

/// One edge to each of some neighbours.
pub type Neighbours = SmallVec<[Edge; 8]>;

impl<'a> Theory<'a> {
    /// Whether `sub ⊑ sup` in the role hierarchy.
    #[inline]
    pub fn implies(&self, sub: RoleId, sup: RoleId) -> bool {
        self.program.roles().implies(sub, sup)
    }

    /// Reads a fact from a list of `≥` or `≤` restrictions.
    #[inline]
    pub fn cardinality(&self, Fact { entry, lit }: Fact) -> Cardinality {
        let (Form::AtLeast(restriction) | Form::AtMost(restriction)) = self.concepts.form(lit) else {
            unreachable!("the lists of restrictions hold nothing else")
        };
        let Restriction { count, role, filler } = restriction;
        Cardinality { entry, count, role, filler }
    }

    #[inline]
    pub fn universals_of(&self, lit: Lit) -> &'a [Universal] {
        if let Form::All(_, universals) = self.concepts.form(lit) { universals } else { &[] }
    }

    /// The complements of a disjunction's disjuncts.
    #[inline]
    pub fn complements(&self, or: Lit) -> &'a [Lit] {
        if let Form::Or(complements) = self.concepts.form(or) { complements } else { &[] }
    }

    /// Whether all disjuncts are nominals.
    pub fn is_enumeration(&self, or: Lit) -> bool {
        self.complements(or).iter().all(|&complement| matches!(self.concepts.form(!complement), Form::Nominal(_)))
    }

    /// Writes the core of the successor that a `≥` fact asks for, at a node with these universal restrictions.
    pub fn core_of(&self, least: Cardinality, universals: &[UniversalFact], core: &mut Vec<Lit>) {
        let passed = universals.iter().map(|all| Universal { role: all.role, filler: all.filler });
        successor_core(self.program, &[Existential { role: least.role, filler: least.filler }], passed, core);
    }

    /// Whether the data successors that a `≥` fact asks for can have values, whatever values other nodes have.
    pub fn has_free_values(&self, least: Cardinality, core: &[Lit]) -> bool {
        let count = u64::from(least.count);
        !self.program.roles().excludes_any(least.role)
            && !self.program.is_key_role(least.role)
            && self.concepts.common_values(core.iter().copied()).count(count) == count
    }
}

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub theory: &'a Theory<'a>,
    pub graph: &'a Graph,
    pub counting: &'a Counting,
}

impl<'a> View<'a> {
    pub fn at_least(self, node: NodeId) -> impl Iterator<Item = Cardinality> + Clone {
        self.graph.facts(node, List::AtLeast).map(move |fact| self.theory.cardinality(fact))
    }

    pub fn at_most(self, node: NodeId) -> impl Iterator<Item = Cardinality> + Clone {
        self.graph.facts(node, List::AtMost).map(move |fact| self.theory.cardinality(fact))
    }

    pub fn universals(self, node: NodeId) -> impl Iterator<Item = UniversalFact> {
        self.graph.facts(node, List::Universals).flat_map(move |Fact { entry, lit }| {
            self.theory.universals_of(lit).iter().map(move |&Universal { role, filler }| UniversalFact {
                entry,
                role,
                filler,
            })
        })
    }

    /// The edges that make a node's `role`-neighbours so.
    #[inline]
    pub fn edges_by(self, node: NodeId, role: RoleId) -> impl Iterator<Item = Edge> + Clone {
        self.graph.edges(node).filter(move |edge| self.theory.implies(edge.role, role))
    }

    /// The neighbours that a restriction may count: those by its role that are not known to lie outside its filler.
    pub fn countable(self, node: NodeId, most: Cardinality) -> Neighbours {
        let mut found: Neighbours =
            self.edges_by(node, most.role).filter(|edge| !self.graph.has(edge.to, !most.filler)).collect();
        found.sort_unstable_by_key(|edge| (edge.to, edge.entry));
        found.dedup_by_key(|edge| edge.to);
        found
    }

    /// How many neighbours of `node` one of them stands for.
    #[inline]
    pub fn weight(self, node: NodeId, neighbour: NodeId) -> u64 {
        self.counting.weight(self.graph, node, neighbour)
    }

    pub fn total_weight(self, node: NodeId, neighbours: &[Edge]) -> u64 {
        neighbours.iter().map(|edge| self.weight(node, edge.to)).sum()
    }

    /// The most that a `≤` restriction could count, if the `unmet` `≥` facts got their successors.
    pub fn most_counted(self, node: NodeId, most: Cardinality, unmet: &[Cardinality]) -> u64 {
        let future = unmet.iter().filter(|least| self.theory.implies(least.role, most.role));
        self.total_weight(node, &self.countable(node, most)) + future.map(|least| u64::from(least.count)).sum::<u64>()
    }

    /// Whether a node's parent is its neighbour by this role.
    pub fn leads_to_parent(self, node: NodeId, role: RoleId) -> bool {
        let parent = self.graph[node].parent();
        self.graph.edges(node).any(|edge| edge.to == parent && self.theory.implies(edge.role, role))
    }

    /// Whether a blockable node's parent is one of the neighbours that a `≥` restriction asks for.
    pub fn is_witnessed_by_parent(self, node: NodeId, least: Cardinality) -> bool {
        self.graph.has(self.graph[node].parent(), least.filler) && self.leads_to_parent(node, least.role)
    }

    /// Whether a blockable node's `≤` restriction may count its parent.
    pub fn may_count_parent(self, node: NodeId, most: Cardinality) -> bool {
        self.leads_to_parent(node, most.role) && !self.graph.has(self.graph[node].parent(), !most.filler)
    }

    /// Whether the tree that a context unravels into can hang below a node by this role.
    pub fn admits(self, node: NodeId, role: RoleId, context: &Context) -> bool {
        let returns_by = |sup| self.theory.implies(role.inverse(), sup);
        let has = |lit| self.graph.has(node, lit);
        context.status == Status::Sufficient
            && context.backward.universals.iter().all(|all| !returns_by(all.role) || has(all.filler))
            && context.backward.exhausted.iter().all(|most| !returns_by(most.role) || has(!most.filler))
    }

    /// Whether a disjunction needs a decision. One with a disjunct `¬A` needs none while the label lacks `A`, since
    /// the model will make `A` false.
    pub fn is_open(self, node: NodeId, or: Lit) -> bool {
        self.theory.complements(or).iter().all(|&complement| match self.graph.truth(node, complement) {
            Truth::True(_) => true,
            Truth::False(_) => false,
            Truth::Unknown => !matches!(self.theory.concepts.form(!complement), Form::Absent),
        })
    }

    /// The entries that restrict a data node's value.
    pub fn constraints(self, node: NodeId) -> impl Iterator<Item = EntryId> + Clone {
        self.graph.entries(node, List::Plain).chain(self.graph.entries(node, List::Values))
    }

    /// The values that meet some constraints of a data node.
    pub fn values_under(self, constraints: impl Iterator<Item = EntryId> + Clone) -> ValueSet {
        let statements = constraints.map(|entry| self.graph[entry].statement);
        let ranges =
            statements.clone().filter_map(|one| if let Statement::Fact { lit, .. } = one { Some(lit) } else { None });
        statements.fold(self.theory.concepts.common_values(ranges), |values, statement| match statement {
            Statement::Value { value, holds, .. } => {
                let one = ValueSet::single(self.graph.value(value));
                values.intersection(&if holds { one } else { one.complement() })
            }
            _ => values,
        })
    }

    /// The values that are left to a data node.
    pub fn values(self, node: NodeId) -> ValueSet {
        self.values_under(self.constraints(node))
    }

    /// Why two data nodes of one parent must have different values, if they must: they are in one group, or have
    /// disjoint roles.
    pub fn inequality(self, first: NodeId, second: NodeId) -> Option<[EntryId; 2]> {
        let (graph, roles) = (self.graph, self.theory.program.roles());
        let disjoint = |own: Edge| {
            graph
                .edges(second)
                .find(|other| roles.are_disjoint(own.role, other.role))
                .map(|other| [own.entry, other.entry])
        };
        (first != second).then(|| graph.difference(first, second).or_else(|| graph.edges(first).find_map(disjoint)))?
    }
}
