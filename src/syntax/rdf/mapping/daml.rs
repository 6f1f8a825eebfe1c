//! Data values in DAML+OIL, which is older than typed literals.
//!
//! A value is either a node with a type and an `rdf:value`, or bare text that takes its type from the property's range.

use rustc_hash::{FxHashMap, FxHashSet};

use super::kinds::is_built_in_datatype;
use crate::ontology::{Axiom, DataRange, Literal, Name, RangeId, Terms};
use crate::syntax::document::Document;
use crate::syntax::iri::XSD;
use crate::syntax::rdf::graph::{Graph, Node, Value};
use crate::syntax::rdf::schema::readings;
use crate::syntax::rdf::vocabulary::{Part, Word};

/// Turns each `[a xsd:integer; rdf:value "13"]` of a DAML+OIL file into a literal.
pub fn fold_values(graph: &mut Graph, document: &mut Document) {
    let sources = graph.sources.iter().filter(|source| source.is_daml);
    let triples: Vec<_> = sources.flat_map(|source| &graph.triples[source.triples.clone()]).copied().collect();
    if triples.is_empty() {
        return;
    }
    let terms = &mut document.terms;
    if let Some(real) = terms.find_name(&format!("{XSD}real")).and_then(|name| graph.find(name)) {
        graph.rename(real, terms.name(&format!("{XSD}decimal")));
    }

    let defined = definitions(document);
    let is_datatype = |name| defined.contains_key(&name) || is_built_in_datatype(name, &document.terms);
    let mut values = FxHashMap::<Node, (Option<Node>, Option<Node>)>::default();
    let mut others = FxHashSet::default();
    for triple in triples.iter().filter(|triple| graph.is_blank(triple.subject)) {
        let (literal, datatype) = values.entry(triple.subject).or_default();
        let is_first = match graph.word(triple.predicate) {
            Some(Word::Part(Part::Value)) => literal.replace(triple.object).is_none(),
            Some(Word::Type) if graph.name(triple.object).is_some_and(is_datatype) => {
                datatype.replace(triple.object).is_none()
            }
            _ => false,
        };
        others.extend((!is_first).then_some(triple.subject));
    }
    for (node, (literal, datatype)) in values {
        if let Some(literal) = literal.filter(|_| !others.contains(&node)) {
            graph.make_typed(node, literal, datatype);
        }
    }
}

fn definitions(document: &Document) -> FxHashMap<Name, RangeId> {
    let definition = |axiom: &Axiom| match *axiom {
        Axiom::DatatypeDefinition(name, range) => Some((name, range)),
        _ => None,
    };
    document.axioms().iter().filter_map(definition).collect()
}

/// Finds the datatypes of values that do not name a built-in one.
#[derive(Default)]
pub struct ValueTypes {
    definitions: FxHashMap<Name, RangeId>,
    /// The ranges of each property, and the properties that it is included in.
    ranges: FxHashMap<Node, Vec<Name>>,
    above: FxHashMap<Node, Vec<Node>>,
}

impl ValueTypes {
    pub fn new(graph: &Graph, document: &Document) -> ValueTypes {
        let mut types = ValueTypes::default();
        if !graph.sources.iter().any(|source| source.is_daml) {
            return types;
        }
        types.definitions = definitions(document);
        for triple in &graph.triples {
            match graph.word(triple.predicate) {
                Some(Word::Range) => types.ranges.entry(triple.subject).or_default().extend(graph.name(triple.object)),
                Some(Word::SubPropertyOf) => types.above.entry(triple.subject).or_default().push(triple.object),
                Some(Word::EquivalentProperty | Word::EquivalentTo) => {
                    types.above.entry(triple.subject).or_default().push(triple.object);
                    types.above.entry(triple.object).or_default().push(triple.subject);
                }
                _ => {}
            }
        }
        types
    }

    /// The literals that a value of `property` may be, or none if it is just what it looks like.
    pub fn readings(&self, graph: &Graph, terms: &mut Terms, property: Node, value: Value) -> Vec<Literal> {
        let datatype = match value.datatype {
            Some(datatype) => graph.name(datatype),
            None => self.range(property),
        };
        let bases = datatype.map_or(Vec::new(), |datatype| self.bases(terms, datatype));
        readings(terms, value.text, &bases)
    }

    /// The nearest range that says more than `rdfs:Literal`.
    fn range(&self, property: Node) -> Option<Name> {
        let (mut open, mut seen) = (vec![property], FxHashSet::from_iter([property]));
        while let Some(property) = open.pop() {
            if let Some(&range) = self.ranges.get(&property).into_iter().flatten().find(|&&one| one != Name::LITERAL) {
                return Some(range);
            }
            open.extend(self.above.get(&property).into_iter().flatten().filter(|&&next| seen.insert(next)));
        }
        None
    }

    /// The built-in datatypes that a datatype draws its values from.
    fn bases(&self, terms: &mut Terms, datatype: Name) -> Vec<Name> {
        let (mut open, mut seen) = (vec![terms.range(DataRange::Datatype(datatype))], FxHashSet::default());
        let mut bases = Vec::new();
        while let Some(range) = open.pop() {
            match &terms[range] {
                _ if !seen.insert(range) => {}
                DataRange::Datatype(name) | DataRange::Restriction(name, _) => match self.definitions.get(name) {
                    Some(&definition) => open.push(definition),
                    None => bases.push(*name),
                },
                DataRange::OneOf(values) => bases.extend(values.iter().map(|value| value.datatype)),
                DataRange::And(operands) | DataRange::Or(operands) => open.extend(operands),
                DataRange::Not(_) => {}
            }
        }
        bases.retain(|&base| base != Name::LITERAL);
        bases.sort_unstable();
        bases.dedup();
        bases
    }
}
