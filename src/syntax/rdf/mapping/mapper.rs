//! The state of a mapping, and its leaves: properties, individuals and literals.

use rustc_hash::FxHashMap;

use super::daml::ValueTypes;
use super::inference::infer_kinds;
use super::kinds::{Kinds, Side};
use super::structure::Structure;
use crate::ontology::{Axiom, ConceptId, DataRole, Entity, Individual, Literal, RangeId, Role, deeper};
use crate::syntax::document::Document;
use crate::syntax::iri::LANG_STRING;
use crate::syntax::limits::Limits;
use crate::syntax::rdf::graph::{Graph, Node, Term};
use crate::syntax::rdf::vocabulary::Part;

/// Why a triple gives no axiom.
#[derive(Clone, Copy, Debug)]
pub enum Refusal {
    /// It is outside OWL 2 DL. The noun phrase says how.
    Unsupported(&'static str),
    TooDeep,
}

pub type Result<T> = std::result::Result<T, Refusal>;

pub const RESERVED: Refusal = Refusal::Unsupported("use of reserved vocabulary as an entity");
pub const MALFORMED: Refusal = Refusal::Unsupported("malformed expression");
pub const LEFTOVER: Refusal = Refusal::Unsupported("leftover triple");
pub const WRONG_PROPERTY: Refusal = Refusal::Unsupported("use of one kind of property as another");
pub const WRONG_VALUE: Refusal = Refusal::Unsupported("mix of individuals and data values");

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
            Some(known) => known.unwrap_or(Err(Refusal::Unsupported("expression that contains itself")))?,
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
        self.structure.list(list).ok_or(Refusal::Unsupported("malformed list"))
    }

    pub fn is_data_property(&self, node: Node) -> bool {
        self.kinds.property_side(node) == Side::Data
    }

    pub fn is_annotation_property(&self, node: Node) -> bool {
        self.kinds.property_side(node) == Side::Annotation
    }

    pub fn role(&mut self, node: Node) -> Result<Role> {
        match (self.graph.term(node), self.kinds.property_side(node)) {
            (Term::Name(name), Side::Object | Side::Unknown) => Ok(Role::named(name)),
            (Term::Blank, _) => self.expression(node, |mapper| &mut mapper.roles, Self::inverse),
            _ => Err(self.not_that_property(node)),
        }
    }

    fn inverse(&mut self, node: Node) -> Result<Role> {
        self.role(self.structure.first(node, Part::InverseOf).ok_or(MALFORMED)?).map(Role::inverse)
    }

    pub fn data_role(&mut self, node: Node) -> Result<DataRole> {
        match (self.graph.term(node), self.kinds.property_side(node)) {
            (Term::Name(name), Side::Data) => Ok(DataRole(name)),
            _ => Err(self.not_that_property(node)),
        }
    }

    fn not_that_property(&self, node: Node) -> Refusal {
        match (self.graph.term(node), self.kinds.property_side(node)) {
            (Term::Word(..), _) => RESERVED,
            (Term::Literal(_), _) => MALFORMED,
            (_, Side::Both) => Refusal::Unsupported("use of a name that is both an object and a data property"),
            _ => WRONG_PROPERTY,
        }
    }

    #[inline]
    pub fn individual(&mut self, node: Node) -> Result<Individual> {
        match self.graph.term(node) {
            Term::Name(name) => Ok(Individual::named(name)),
            Term::Word(..) => Err(RESERVED),
            Term::Literal(_) => Err(WRONG_VALUE),
            Term::Blank if self.structure.parts(node).any(|part| part.0 != Part::Value) => {
                Err(Refusal::Unsupported("use of a list or an expression as an individual"))
            }
            Term::Blank => Ok(self.document.anonymous(&format!("b{}", node.index()))),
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
