//! What sets DAML+OIL apart from OWL beyond its words. It is older than typed literals and than `rdf:nodeID`.
//!
//! A value is either a node with a type and an `rdf:value`, or bare text that takes its type from the property's range.

use rustc_hash::{FxHashMap, FxHashSet};

use super::kinds::is_built_in_datatype;
use crate::ontology::{Axiom, DataRange, Literal, Name, RangeId, Terms};
use crate::syntax::document::Document;
use crate::syntax::iri::XSD;
use crate::syntax::rdf::graph::{Graph, Node, Term, Triple, Value};
use crate::syntax::rdf::schema::readings;
use crate::syntax::rdf::vocabulary::{Part, Word};

/// Rewrites the triples of DAML+OIL files into those that OWL would have.
pub fn modernise(graph: &mut Graph, document: &mut Document) {
    let sources = graph.sources.iter().filter(|source| source.is_daml);
    let triples: Vec<_> = sources.flat_map(|source| &graph.triples[source.triples.clone()]).copied().collect();
    if triples.is_empty() {
        return;
    }
    let terms = &mut document.terms;
    if let Some(real) = terms.find_name(&format!("{XSD}real")).and_then(|name| graph.find(name)) {
        graph.redefine(real, Term::Name(terms.name(&format!("{XSD}decimal"))));
    }
    unname_expressions(graph, &triples, terms);
    // A conclusion must not be weakened.
    if document.context.is_empty() {
        widen_ranges(graph, &triples, terms);
    }
    fold_values(graph, &triples, document);
}

/// Makes blank nodes of the expressions for which a tool made up a name such as `_anon12`.
fn unname_expressions(graph: &mut Graph, triples: &[Triple], terms: &Terms) {
    let is_made_up = |name: Name| {
        let stem = terms[name].trim_end_matches(|last: char| last.is_ascii_digit());
        stem.ends_with("/_anon") || stem.ends_with(":_anon")
    };
    for triple in triples {
        let defines = matches!(graph.word(triple.predicate), Some(Word::Part(part)) if part.is_constructor());
        if defines && graph.name(triple.subject).is_some_and(is_made_up) {
            graph.redefine(triple.subject, Term::Blank);
        }
    }
}

/// Replaces a "subclass" of a datatype by that datatype, where it is a range of properties and nothing else.
///
/// No consequence is lost or gained: as nothing else constrains it, it may as well hold every value.
fn widen_ranges(graph: &mut Graph, triples: &[Triple], terms: &Terms) {
    let is_datatype = |node| graph.name(node).is_some_and(|name| is_built_in_datatype(name, terms));
    let narrows =
        |triple: &&Triple| graph.word(triple.predicate) == Some(Word::SubClassOf) && is_datatype(triple.object);
    let mut wider: FxHashMap<_, _> = triples.iter().filter(narrows).map(|one| (one.subject, one.object)).collect();
    for triple in &graph.triples {
        let word = graph.word(triple.predicate);
        let is_harmless = match word {
            Some(Word::SubClassOf) => wider.get(&triple.subject) == Some(&triple.object),
            Some(Word::Type) => matches!(graph.word(triple.object), Some(Word::Class | Word::AnyClass)),
            _ => matches!(word, Some(Word::Label | Word::Annotation)),
        };
        if !is_harmless {
            wider.remove(&triple.subject);
        }
        if word != Some(Word::Range) {
            wider.remove(&triple.object);
        }
    }
    for number in 0..graph.triples.len() {
        let Triple { subject, predicate, object, .. } = graph.triples[number];
        if let Some(&datatype) = wider.get(&object) {
            graph.triples[number].object = datatype;
        } else if wider.contains_key(&subject) && graph.word(predicate) == Some(Word::SubClassOf) {
            // A triple with a literal for its subject is spent.
            graph.triples[number].subject = graph.literal(Value { text: "", language: "", datatype: None });
        }
    }
}

/// Turns each `[a xsd:integer; rdf:value "13"]` into a literal.
fn fold_values(graph: &mut Graph, triples: &[Triple], document: &Document) {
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
