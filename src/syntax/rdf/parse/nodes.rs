//! The triples that Oxigraph's parsers give, added to a [`Graph`].

use hashbrown::HashMap;
use oxrdf::{BlankNode, Quad, Term};

use crate::ontology::Terms;
use crate::syntax::error::{SyntaxError, excerpt};
use crate::syntax::iri::{MAX_NAMESPACE, long_namespace};
use crate::syntax::rdf::graph::{Graph, Node, Triple, Value};

/// Adds the triples of one text.
pub struct Nodes<'a> {
    graph: &'a mut Graph,
    terms: &'a mut Terms,
    blanks: HashMap<BlankNode, Node>,
    /// Long IRIs that are written out cannot exceed the text; those that do come from a long namespace.
    long_bytes_left: usize,
    /// Whether an IRI that holds `<` or a line break betrays a missing `>`.
    pub distrusts_brackets: bool,
}

impl<'a> Nodes<'a> {
    pub fn new(graph: &'a mut Graph, terms: &'a mut Terms, text_length: usize) -> Nodes<'a> {
        Nodes { graph, terms, blanks: HashMap::new(), long_bytes_left: text_length, distrusts_brackets: false }
    }

    /// A dataset is read as the union of its graphs, so the graph's name is dropped.
    pub fn add(&mut self, quad: Quad, line: u32) -> Result<(), SyntaxError> {
        let subject = self.node(quad.subject.into(), line)?;
        let predicate = self.iri(quad.predicate.as_str(), line)?;
        let object = self.node(quad.object, line)?;
        self.graph.triples.push(Triple { subject, predicate, object, line });
        Ok(())
    }

    fn node(&mut self, term: Term, line: u32) -> Result<Node, SyntaxError> {
        match term {
            Term::NamedNode(iri) => self.iri(iri.as_str(), line),
            Term::BlankNode(blank) => Ok(*self.blanks.entry(blank).or_insert_with(|| self.graph.blank())),
            Term::Literal(literal) => {
                let (text, datatype, language) = literal.destruct();
                let datatype = datatype.map(|iri| self.iri(iri.as_str(), line)).transpose()?;
                Ok(self.graph.literal(Value { text: &text, language: &language.unwrap_or_default(), datatype }))
            }
        }
    }

    fn iri(&mut self, iri: &str, line: u32) -> Result<Node, SyntaxError> {
        let left = self.long_bytes_left.checked_sub(iri.len().saturating_sub(MAX_NAMESPACE));
        self.long_bytes_left = left.ok_or_else(|| SyntaxError::new(line.max(1), 1, long_namespace()))?;
        let known = self.graph.node_count();
        let node = self.graph.iri(self.terms, iri);
        if node.index() >= known && self.distrusts_brackets && iri.contains(['<', '\n', '\r']) {
            return Err(SyntaxError::new(line, 1, format!("expected > to end the IRI in {:?}", excerpt(iri))));
        }
        Ok(node)
    }
}

/// An error at a line and a column that are counted from zero.
pub fn placed(line: u64, column: u64, message: &str) -> SyntaxError {
    let counted = |from_zero: u64| u32::try_from(from_zero + 1).unwrap_or(u32::MAX);
    let message: String = message.chars().take(300).collect();
    SyntaxError::new(counted(line), counted(column), message.replace(char::is_control, " "))
}
