//! Checks that a finished graph is a *pre-model*: the conditions from which docs/calculus.md builds a model.
//!
//! It reads every node, and trusts neither the agenda, the marks of expanded facts, nor the test that blocking uses. A
//! blocked node is checked as what the model will have in its place: its blocker, with the node's own parent.

use rustc_hash::{FxHashMap, FxHashSet};

use super::blocking::Status;
use super::graph::{Edge, EntryId, Graph, List, NodeId};
use super::model::Assumption;
use super::state::Tableau;
use super::view::{Cardinality, UniversalFact, View};
use crate::reasoner::compile::{Assertion, Form, Key, Lit, RoleId};
use crate::reasoner::datatypes::Value;

/// Values are sought for this many members of one data proxy. For the rest, the size of its value set must do.
const MOST_VALUED: u32 = 12;

/// Panics unless the graph is a pre-model of the ontology and the `facts`.
pub fn check_model(tableau: &Tableau, facts: &[Assumption], element: NodeId) {
    let (graph, blocking) = (tableau.graph(), &tableau.branch.blocking);
    let edges = graph.living_nodes().flat_map(|from| graph.edges(from).map(move |edge| (from, edge.role, edge.to)));
    let checker = Checker { tableau, view: tableau.view(), graph, edges: edges.collect() };
    checker.check_counts();
    for node in graph.living_nodes() {
        checker.check_shape(node);
        if graph[node].is_data || blocking.is_indirectly_blocked(graph, node) {
            continue;
        }
        let stand_in = match blocking.status(node) {
            Status::Blocked(blocker) => blocker,
            _ => node,
        };
        assert!(blocking.is_unblocked(graph, stand_in), "a node waits for nothing");
        assert!(stand_in == node || !graph[stand_in].is_root(), "a root is a blocker");
        assert!(graph.label(node).all(|fact| graph.has(stand_in, fact.lit)), "a blocker lacks a concept");
        checker.check_element(&Element::new(graph, node, stand_in));
    }
    for fact in facts {
        assert!(graph.has(graph.survivor(fact.subject.node(graph, element)), fact.lit), "the goal fails");
    }
    if graph.individuals() > 0 {
        let mut nominals = (0..).map(NodeId).zip(&tableau.theory.program.nominals);
        assert!(
            nominals.all(|(home, &nominal)| graph.has(graph.survivor(home), nominal)),
            "an individual lacks its nominal"
        );
        tableau.theory.program.assertions.iter().for_each(|assertion| checker.check_assertion(assertion));
        tableau.theory.program.keys.iter().for_each(|key| checker.check_key(key));
    }
}

/// One element of the model, and its neighbours.
struct Element {
    /// The node whose label it has.
    node: NodeId,
    edges: Vec<Neighbour>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Target {
    Parent,
    /// The element itself, a child or a root.
    Other(NodeId),
}

#[derive(Clone, Copy)]
struct Neighbour {
    role: RoleId,
    /// The same for the same element.
    target: Target,
    /// The node whose label it has, at least.
    node: NodeId,
}

impl Element {
    fn new(graph: &Graph, node: NodeId, stand_in: NodeId) -> Element {
        let parent = graph[node].parent();
        let up = graph.edges(node).filter(|edge| edge.to == parent);
        let up = up.map(|Edge { role, to, .. }| Neighbour { role, target: Target::Parent, node: to });
        let others = graph.edges(stand_in).filter(|edge| edge.to != graph[stand_in].parent());
        let others = others.map(|Edge { role, to, .. }| {
            assert!(to != parent || !graph[parent].is_root(), "a copy reaches its parent a second way");
            Neighbour { role, target: Target::Other(to), node: to }
        });
        Element { node: stand_in, edges: up.chain(others).collect() }
    }
}

struct Checker<'a> {
    tableau: &'a Tableau<'a>,
    view: View<'a>,
    graph: &'a Graph,
    edges: FxHashSet<(NodeId, RoleId, NodeId)>,
}

impl Checker<'_> {
    /// The graph is a forest with roots, and its edges come in pairs.
    fn check_shape(&self, node: NodeId) {
        let (graph, own) = (self.graph, &self.graph[node]);
        assert!(own.is_root() || graph.edges(node).any(|edge| edge.to == own.parent()), "a child has no parent");
        assert!(!own.is_root() || self.view.counting.multiplicity(node) == 1, "a root is a proxy");
        assert_eq!(graph.label(node).count(), own.label.len as usize, "a label and its lists differ");
        for Edge { role, to, .. } in graph.edges(node) {
            let is_in_tree = to == node || own.parent() == to || graph[to].parent() == node;
            assert!(is_in_tree || own.is_root() || graph[to].is_root(), "an edge leaves its tree");
            assert!(self.edges.contains(&(to, role.inverse(), node)), "an edge has no mirror image");
        }
    }

    /// The group of an expanded `≥ n` fact has weight `n`, and no fact has had more than `n` children.
    fn check_counts(&self) {
        let (graph, mut births) = (self.graph, FxHashMap::<EntryId, u32>::default());
        for child in graph.nodes_from(NodeId(0)).filter(|&node| !graph[node].is_root()) {
            *births.entry(graph.trail().reasons(graph[child].birth)[0]).or_default() += 1;
        }
        for node in graph.living_nodes() {
            for least in self.view.at_least(node) {
                assert!(
                    births.get(&least.entry).is_none_or(|&births| births <= least.count),
                    "a fact has too many children"
                );
                let mut group = self.view.countable(node, least);
                group.retain(|edge| graph.membership(edge.to, least.entry).is_some());
                let expected = if least.count > 1 && graph[least.entry].is_expanded { least.count } else { 0 };
                assert_eq!(self.view.total_weight(node, &group), u64::from(expected), "a group has the wrong weight");
            }
        }
    }

    fn check_element(&self, element: &Element) {
        let (rules, node) = (&self.view.theory.program.rules, element.node);
        assert!(self.has_all(node, rules.everywhere()), "a GCI is not applied");
        self.graph.label(node).for_each(|fact| self.check_concept(element, fact.lit));
        self.check_edges(element);
        let spared: Vec<Cardinality> =
            self.view.at_least(node).filter(|&least| !self.is_witnessed(element, least)).collect();
        spared.iter().for_each(|&least| self.check_spared(node, least));
        self.view.at_most(node).for_each(|most| self.check_at_most(element, most, &spared));
        assert!(self.can_value(&self.data_members(element), &mut Vec::new()), "data nodes lack values");
    }

    fn has_all(&self, node: NodeId, lits: &[Lit]) -> bool {
        lits.iter().all(|&lit| self.graph.has(node, lit))
    }

    fn neighbours_by(&self, element: &Element, role: RoleId) -> Vec<Neighbour> {
        let by_role = element.edges.iter().filter(|edge| self.view.theory.implies(edge.role, role));
        let distinct: FxHashMap<Target, Neighbour> = by_role.map(|&edge| (edge.target, edge)).collect();
        distinct.into_values().collect()
    }

    fn weight(&self, element: &Element, neighbour: &Neighbour) -> u64 {
        if neighbour.target == Target::Parent { 1 } else { self.view.weight(element.node, neighbour.node) }
    }

    fn has_loop(&self, element: &Element, role: RoleId) -> bool {
        self.neighbours_by(element, role).iter().any(|edge| edge.target == Target::Other(element.node))
    }

    fn check_concept(&self, element: &Element, lit: Lit) {
        let (graph, rules, node) = (self.graph, &self.view.theory.program.rules, element.node);
        let form = self.view.theory.concepts.form(lit);
        if let Form::Atom | Form::Nominal(_) | Form::Loop(_) = form {
            assert!(self.has_all(node, rules.unfolding(lit)), "an atom is not unfolded");
            let mut fired = rules.binary(lit).iter().filter(|rule| graph.has(node, rule.partner));
            assert!(fired.all(|rule| graph.has(node, rule.conclusion)), "a binary rule has not fired");
        }
        match form {
            Form::Nominal(individual) => {
                assert_eq!(
                    graph.home(individual).map(|home| graph.survivor(home)),
                    Some(node),
                    "a nominal has two nodes"
                );
            }
            Form::Loop(role) => assert!(self.has_loop(element, role), "a loop is missing"),
            Form::And(parts) => assert!(self.has_all(node, parts), "a conjunct is missing"),
            Form::Or(complements) => {
                let holds = |&complement: &Lit| match self.view.theory.concepts.form(!complement) {
                    Form::Absent => !graph.has(node, complement),
                    _ => graph.has(node, !complement),
                };
                assert!(complements.iter().any(holds), "no disjunct holds");
            }
            Form::All(here, universals) => {
                assert!(graph.has(node, here), "a final state lacks its filler");
                for all in universals {
                    let mut reached = element.edges.iter().filter(|edge| self.view.theory.implies(edge.role, all.role));
                    assert!(reached.all(|edge| graph.has(edge.node, all.filler)), "a universal restriction fails");
                }
            }
            Form::Values => panic!("an object has a data range"),
            Form::Atom | Form::Absent | Form::AtLeast(_) | Form::AtMost(_) => {}
        }
    }

    /// Domains, the ranges of data roles, loops and disjoint roles.
    fn check_edges(&self, element: &Element) {
        let (program, node) = (self.view.theory.program, element.node);
        let mut roles_to: FxHashMap<Target, Vec<RoleId>> = FxHashMap::default();
        for edge in &element.edges {
            assert!(self.has_all(node, program.rules.domain(edge.role)), "a domain is not applied");
            assert!(self.has_all(edge.node, program.rules.range(edge.role)), "a range is not applied");
            if edge.target == Target::Other(node) {
                for &role in program.roles().supers(edge.role).iter().chain([&edge.role]) {
                    let looped = self.view.theory.concepts.find_loop(role);
                    assert!(looped.is_some_and(|looped| self.graph.has(node, looped)), "a loop is not in the label");
                }
            }
            let roles = roles_to.entry(edge.target).or_default();
            roles.push(edge.role);
            assert!(roles.iter().all(|&other| !program.roles().are_disjoint(edge.role, other)), "disjoint roles meet");
        }
    }

    /// Different nodes are different elements, but data nodes may be given one value unless they are in one group.
    fn is_witnessed(&self, element: &Element, least: Cardinality) -> bool {
        let is_witness = |edge: &&Neighbour| {
            let is_lasting = !self.graph.is_predecessor(element.node, edge.node);
            let is_apart =
                !least.role.is_data() || least.count == 1 || self.graph.membership(edge.node, least.entry).is_some();
            is_lasting && is_apart && self.graph.has(edge.node, least.filler)
        };
        let neighbours = self.neighbours_by(element, least.role);
        neighbours.iter().filter(is_witness).map(|edge| self.weight(element, edge)).sum::<u64>() >= least.count.into()
    }

    fn check_spared(&self, node: NodeId, least: Cardinality) {
        let (theory, mut core) = (self.view.theory, Vec::new());
        theory.core_of(least, &self.view.universals(node).collect::<Vec<UniversalFact>>(), &mut core);
        assert!(self.has_all(node, theory.program.rules.domain(least.role)), "a spared edge's domain is not applied");
        let has_model = if least.role.is_data() {
            theory.has_free_values(least, &core)
        } else {
            theory.saturation.find(&core).is_some_and(|context| self.view.admits(node, least.role, context))
                || self.tableau.memory.cache.has_tree(self.graph, node, least.role, &core)
        };
        assert!(has_model, "a successor is neither made nor known");
    }

    fn check_at_most(&self, element: &Element, most: Cardinality, spared: &[Cardinality]) {
        let mut counted = self.neighbours_by(element, most.role);
        counted.retain(|edge| !self.graph.has(edge.node, !most.filler));
        assert!(
            counted.iter().all(|edge| !self.graph.is_predecessor(element.node, edge.node)),
            "a root counts a predecessor"
        );
        let made: u64 = counted.iter().map(|edge| self.weight(element, edge)).sum();
        let to_come = spared.iter().filter(|least| self.view.theory.implies(least.role, most.role));
        let to_come: u64 = to_come.map(|least| u64::from(least.count)).sum();
        assert!(made + to_come <= most.count.into(), "a count is exceeded");
    }

    /// Each data child, once for each member, those with the fewest values first.
    fn data_members(&self, element: &Element) -> Vec<NodeId> {
        let mut children: Vec<NodeId> =
            element.edges.iter().filter(|edge| edge.role.is_data()).map(|edge| edge.node).collect();
        children.sort_unstable_by_key(|&child| (self.view.values(child).count(1 << 20), child));
        children.dedup();
        let members = |child: NodeId| {
            let multiplicity = self.view.counting.multiplicity(child);
            assert_eq!(
                self.view.values(child).count(multiplicity.into()),
                u64::from(multiplicity),
                "a proxy lacks values"
            );
            std::iter::repeat_n(child, multiplicity.min(MOST_VALUED) as usize)
        };
        children.into_iter().flat_map(members).collect()
    }

    /// Whether the members after those that have been `given` values can have some too.
    fn can_value(&self, members: &[NodeId], given: &mut Vec<Value>) -> bool {
        let Some(&member) = members.get(given.len()) else { return true };
        let must_differ = |other: NodeId| other == member || self.view.inequality(member, other).is_some();
        let values = self.view.values(member).values(members.len());
        // The members of one proxy take their values in order, since any other order is as good.
        let previous = given.last().filter(|_| members[given.len() - 1] == member);
        let skipped = previous
            .and_then(|previous| values.iter().position(|value| value == previous))
            .map_or(0, |place| place + 1);
        values.into_iter().skip(skipped).any(|value| {
            if members.iter().zip(given.iter()).any(|(&other, taken)| *taken == value && must_differ(other)) {
                return false;
            }
            given.push(value);
            self.can_value(members, given) || given.pop().is_none()
        })
    }

    fn check_assertion(&self, assertion: &Assertion) {
        let node = |individual: u32| self.graph.survivor(NodeId(individual));
        let holds = match *assertion {
            Assertion::Is(subject, lit) => self.graph.has(node(subject), lit),
            Assertion::Related(from, role, to) => self.view.edges_by(node(from), role).any(|edge| edge.to == node(to)),
            Assertion::Different(ref members) => {
                let nodes: FxHashSet<NodeId> = members.iter().copied().map(node).collect();
                nodes.len() == members.len()
            }
        };
        assert!(holds, "an assertion fails");
    }

    /// A data node with plenty of values gets one of its own, so only single values can be shared.
    fn check_key(&self, key: &Key) {
        let graph = self.graph;
        let named = (0..self.view.theory.program.individual_names.len() as u32).map(|one| graph.survivor(NodeId(one)));
        let keyed: Vec<NodeId> =
            named.filter(|&node| graph.has(node, key.trigger) && !graph.has(node, !key.class)).collect();
        let data_nodes = graph.living_nodes().filter(|&node| graph[node].is_data);
        let plenty = 1 + data_nodes.map(|node| u64::from(self.view.counting.multiplicity(node))).sum::<u64>();
        let values = |node: NodeId, role: RoleId| -> Vec<Value> {
            let sets = self.view.edges_by(node, role).map(|edge| self.view.values(edge.to));
            let few = sets.filter(|set| set.count(plenty) < plenty);
            few.inspect(|set| assert_eq!(set.count(2), 1, "a key's value is undecided"))
                .flat_map(|set| set.values(1))
                .collect()
        };
        for (one, other) in keyed.iter().flat_map(|&one| keyed.iter().map(move |&other| (one, other))) {
            let share_individual = |marks: &Vec<Lit>| {
                graph.facts(one, List::Plain).any(|fact| marks.contains(&fact.lit) && graph.has(other, fact.lit))
            };
            let share_value =
                |&role: &RoleId| values(one, role).iter().any(|value| values(other, role).contains(value));
            let agree = one < other && key.marks.iter().all(share_individual) && key.data_roles.iter().all(share_value);
            assert!(!agree, "two individuals agree on a key");
        }
    }
}
