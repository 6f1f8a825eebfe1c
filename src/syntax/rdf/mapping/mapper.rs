//! The state of a mapping, and its leaves: properties, individuals and literals.

use rustc_hash::{FxHashMap, FxHashSet};

use super::daml::ValueTypes;
use super::inference::infer_kinds;
use super::kinds::{Kinds, Side};
use super::slips::{MALFORMED, Slip, WRONG_VALUE};
use super::structure::Structure;
use crate::ontology::{Axiom, ConceptId, DataRole, Entity, Individual, Literal, Name, RangeId, Role, deeper};
use crate::syntax::document::Document;
use crate::syntax::iri::LANG_STRING;
use crate::syntax::limits::Limits;
use crate::syntax::rdf::graph::{Graph, Node, Term, Triple};
use crate::syntax::rdf::vocabulary::{Part, Word};

/// Why a triple gives no axiom.
#[derive(Clone, Copy, Debug)]
pub enum Refusal {
    /// The innermost expression that is being read has no meaning, or else the axiom.
    Part(Slip),
    /// No part of the axiom can be blamed alone.
    Whole(Slip),
    TooDeep,
}

impl From<Slip> for Refusal {
    fn from(slip: Slip) -> Refusal {
        Refusal::Part(slip)
    }
}

pub type Result<T> = std::result::Result<T, Refusal>;

/// The expression of each blank node that has been read, with how deeply it nests; `None` while it is being read.
pub type Memo<T> = FxHashMap<Node, Option<Result<(T, usize)>>>;

pub struct Mapper<'a> {
    pub graph: &'a Graph,
    pub structure: Structure<'a>,
    pub kinds: Kinds,
    pub document: &'a mut Document,
    /// Whether the current file is DAML+OIL.
    pub is_daml: bool,
    pub value_types: ValueTypes,
    pub concepts: Memo<ConceptId>,
    pub ranges: Memo<RangeId>,
    roles: Memo<Role>,
    pub limits: &'a Limits,
    /// The triple that is being read: that of the axiom, or the one that constructs the innermost expression.
    pub site: Triple,
    /// The slips that have been reported, each with its triple.
    pub noted: FxHashSet<(Slip, [Node; 3])>,
    /// How many expressions are being read, and the deepest level that the innermost one has reached.
    depth: usize,
    deepest: usize,
}

impl<'a> Mapper<'a> {
    pub fn new(graph: &'a Graph, document: &'a mut Document, limits: &'a Limits) -> Mapper<'a> {
        let structure = Structure::new(graph, limits.max_expansion);
        Mapper {
            kinds: infer_kinds(&structure, document),
            value_types: ValueTypes::new(graph, document),
            graph,
            structure,
            document,
            is_daml: false,
            concepts: Memo::default(),
            ranges: Memo::default(),
            roles: Memo::default(),
            limits,
            site: graph.triples[0],
            noted: FxHashSet::default(),
            depth: 0,
            deepest: 0,
        }
    }

    /// The expression that a blank node stands for. Each is read once, since a graph can share it without bound.
    pub fn expression<T: Copy>(
        &mut self,
        node: Node,
        memo: fn(&mut Self) -> &mut Memo<T>,
        read: fn(&mut Self, Node) -> Result<T>,
    ) -> Result<T> {
        let (expression, height) = match memo(self).get(&node).copied() {
            Some(known) => {
                known.unwrap_or(Err(Refusal::Whole(Slip::Unsupported("expression that contains itself"))))?
            }
            None if self.depth >= self.limits.max_depth => return Err(Refusal::TooDeep),
            None => {
                memo(self).insert(node, None);
                self.depth += 1;
                let outer = std::mem::replace(&mut self.deepest, self.depth);
                let result = deeper(|| read(self, node));
                self.depth -= 1;
                let height = std::mem::replace(&mut self.deepest, outer) - self.depth;
                let result = result.map(|expression| (expression, height));
                memo(self).insert(node, Some(result));
                result?
            }
        };
        self.deepest = self.deepest.max(self.depth + height);
        if self.deepest > self.limits.max_depth { Err(Refusal::TooDeep) } else { Ok(expression) }
    }

    /// Reads each member of a list.
    pub fn list<T>(&mut self, list: Node, read: fn(&mut Self, Node) -> Result<T>) -> Result<Box<[T]>> {
        self.members(list)?.into_iter().map(|member| read(self, member)).collect()
    }

    pub fn members(&self, list: Node) -> Result<Vec<Node>> {
        let mut members = Vec::new();
        self.structure.follow(list, &mut members)?;
        Ok(members)
    }

    pub fn is_data_property(&self, node: Node) -> bool {
        self.kinds.property_side(node) == Side::Data
    }

    pub fn is_annotation_property(&self, node: Node) -> bool {
        self.kinds.property_side(node) == Side::Annotation
    }

    /// The name of an entity. One from a reserved vocabulary is an ordinary name where it is used as such.
    #[inline]
    pub fn entity(&mut self, node: Node) -> Result<Name> {
        match self.graph.term(node) {
            Term::Name(name) => Ok(name),
            Term::Word(Word::Unknown, _, name) => {
                self.note(Slip::Repaired("name that its reserved vocabulary lacks, read as an ordinary name"));
                Ok(name)
            }
            Term::Word(.., name) => Ok(name),
            Term::Blank | Term::Literal(_) => Err(MALFORMED.into()),
        }
    }

    pub fn role(&mut self, node: Node) -> Result<Role> {
        if self.graph.is_blank(node) {
            return self.expression(node, |mapper| &mut mapper.roles, Self::inverse);
        }
        let name = self.entity(node)?;
        match self.kinds.property_side(node) {
            Side::Data => self.split(name, "data property used as an object property, read as one of each"),
            Side::Annotation => self.split(name, "annotation property used as an object property, read as one of each"),
            _ => {}
        }
        Ok(Role::named(name))
    }

    fn inverse(&mut self, node: Node) -> Result<Role> {
        self.role(self.structure.first(node, Part::InverseOf).ok_or(MALFORMED)?).map(Role::inverse)
    }

    pub fn data_role(&mut self, node: Node) -> Result<DataRole> {
        let name = self.entity(node)?;
        match self.kinds.property_side(node) {
            Side::Object => self.split(name, "object property used as a data property, read as one of each"),
            Side::Annotation => self.split(name, "annotation property used as a data property, read as one of each"),
            _ => {}
        }
        Ok(DataRole(name))
    }

    #[inline]
    pub fn individual(&mut self, node: Node) -> Result<Individual> {
        match self.graph.term(node) {
            Term::Name(_) | Term::Word(..) => self.entity(node).map(Individual::named),
            Term::Literal(_) => Err(WRONG_VALUE.into()),
            Term::Blank => {
                if self.structure.parts(node).any(|part| part.0 != Part::Value) {
                    self.note(Slip::Extension("use of a list or an expression as an individual"));
                }
                Ok(self.document.anonymous(&format!("b{}", node.index())))
            }
        }
    }

    pub fn literal(&mut self, node: Node) -> Result<Literal> {
        let value = self.graph.value(node).ok_or(WRONG_VALUE)?;
        let terms = &mut self.document.terms;
        Ok(match value.datatype.map(|datatype| self.graph.any_name(datatype).ok_or(MALFORMED)).transpose()? {
            Some(datatype) if terms[datatype] != *LANG_STRING => terms.literal(value.text, datatype),
            _ => terms.plain_literal(value.text, value.language),
        })
    }

    /// Records the guesses, so that a conclusion is read like its premise.
    pub fn declare_guessed_annotations(&mut self) {
        for (node, term) in self.graph.nodes() {
            if let (true, Term::Name(name)) = (self.kinds.facts(node).guessed, term) {
                self.document.push(Axiom::Declaration(Entity::AnnotationProperty(name)), 0);
            }
        }
    }
}
