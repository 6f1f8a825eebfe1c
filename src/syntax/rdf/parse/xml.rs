//! RDF/XML, with the habits of its early years: attributes without a prefix, and `daml:collection`.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::header::end_file;
use super::xml_literal::canonical_content;
use crate::ontology::{Terms, deeper};
use crate::syntax::document::Document;
use crate::syntax::error::{Lines, SyntaxError, excerpt};
use crate::syntax::iri::{self, RDF};
use crate::syntax::limits::Limits;
use crate::syntax::rdf::graph::{Graph, Node, Triple, Value};
use crate::syntax::rdf::vocabulary::is_built_in;
use crate::syntax::xml::{self, Attribute, Element, Reader};

type Result<T> = std::result::Result<T, SyntaxError>;

/// Adds the triples in `text`, whose own IRI is `base`, to `graph`, and its header to `document`.
///
/// A saved copy has lost the address that its `rdf:ID`s are relative to. Its default namespace still tells it, and
/// serves as the base unless it turns out to be that of an import.
pub fn read_xml(text: &str, base: &str, graph: &mut Graph, document: &mut Document, limits: &Limits) -> Result<()> {
    let first = graph.triples.len();
    if let Some(home) = home(text, limits) {
        parse(text, &home, graph, document, limits)?;
        if document.file().imports.iter().all(|import| import.0.trim_end_matches('#') != home) {
            return Ok(());
        }
        graph.triples.truncate(first);
        graph.sources.pop();
    }
    parse(text, base, graph, document, limits)
}

/// The document that the default namespace points into, if the root states no base.
fn home(text: &str, limits: &Limits) -> Option<String> {
    let mut xml = Reader::new(text, limits);
    xml.root().ok()?;
    let home = xml.namespace("")?.strip_suffix('#')?;
    (xml.base().is_empty() && iri::is_absolute(home) && !is_built_in(home)).then(|| home.to_owned())
}

fn parse(text: &str, base: &str, graph: &mut Graph, document: &mut Document, limits: &Limits) -> Result<()> {
    let mut xml = Reader::new(text, limits).with_base(base);
    let root = xml.root()?;

    for attribute in xml.attributes().iter().filter(|one| one.prefix == "xmlns" || one.qualified == "xmlns") {
        document.prefix(if attribute.prefix.is_empty() { "" } else { attribute.name }, &attribute.value);
    }
    let first = graph.triples.len();
    let terms = &mut document.terms;
    let words = ["type", "first", "rest", "nil", "Description", "li", "XMLLiteral"];
    let [kind, head, rest, nil, description, item, xml_literal] =
        words.map(|word| graph.iri(terms, &format!("{RDF}{word}")));
    let rdf = Rdf { kind, head, rest, nil, description, item, xml_literal };
    let nodes = Nodes { graph, terms, blanks: HashMap::new(), buffer: String::new() };
    Parser { xml, lines: Lines::new(text), nodes, rdf }.document(root)?;
    end_file(graph, first, document);
    Ok(())
}

/// The nodes that the syntax itself needs.
struct Rdf {
    kind: Node,
    head: Node,
    rest: Node,
    nil: Node,
    description: Node,
    item: Node,
    xml_literal: Node,
}

/// Turns the names in the text into nodes.
struct Nodes<'g> {
    graph: &'g mut Graph,
    terms: &'g mut Terms,
    blanks: HashMap<String, Node>,
    buffer: String,
}

impl Nodes<'_> {
    #[inline]
    fn joined(&mut self, namespace: &str, local: &str) -> Node {
        self.buffer.clear();
        self.buffer.push_str(namespace);
        self.buffer.push_str(local);
        self.graph.iri(self.terms, &self.buffer)
    }

    #[inline]
    fn reference(&mut self, base: &str, reference: &str) -> Node {
        self.graph.iri(self.terms, iri::resolve(base, reference.trim_ascii(), &mut self.buffer))
    }

    fn fragment(&mut self, base: &str, id: &str) -> Node {
        self.buffer.clear();
        self.buffer.extend([iri::without_fragment(base), "#", id]);
        self.graph.iri(self.terms, &self.buffer)
    }

    fn blank(&mut self, id: &str) -> Node {
        *self.blanks.entry_ref(id).or_insert_with(|| self.graph.blank())
    }
}

/// What the attributes of an element say.
#[derive(Default)]
struct Attributes {
    /// The node that the element describes or points to.
    node: Option<Node>,
    datatype: Option<Node>,
    content: Content,
    /// The predicates and objects of its property attributes.
    properties: Vec<(Node, Node)>,
}

/// The `rdf:parseType` of a property element.
#[derive(Clone, Copy, Default, PartialEq)]
enum Content {
    #[default]
    Plain,
    Resource,
    Collection,
    Literal,
}

struct Parser<'a, 'g> {
    xml: Reader<'a>,
    lines: Lines<'a>,
    nodes: Nodes<'g>,
    rdf: Rdf,
}

impl<'a> Parser<'a, '_> {
    fn document(&mut self, root: Element) -> Result<()> {
        if root.name != "RDF" {
            self.node_element(root)?;
        } else if self.xml.namespace(root.prefix) == Some(RDF) {
            while let Some(element) = self.xml.child()? {
                self.node_element(element)?;
            }
        } else {
            return Err(self.xml.error(format!("expected <RDF> to be in the namespace {RDF}")));
        }
        self.xml.finish()
    }

    fn add(&mut self, subject: Node, predicate: Node, object: Node, line: u32) {
        self.nodes.graph.triples.push(Triple { subject, predicate, object, line });
    }

    /// Reads an element that describes a node, and returns the node.
    fn node_element(&mut self, element: Element) -> Result<Node> {
        let line = self.lines.line_at(element.offset);
        let class = self.element_name(element)?;
        let attributes = self.attributes(element, false)?;
        let subject = attributes.node.unwrap_or_else(|| self.nodes.graph.blank());
        if class != self.rdf.description {
            self.add(subject, self.rdf.kind, class, line);
        }
        attributes.properties.into_iter().for_each(|(predicate, object)| self.add(subject, predicate, object, line));
        self.property_elements(subject).map(|()| subject)
    }

    fn property_elements(&mut self, subject: Node) -> Result<()> {
        let mut items = 0u64;
        while let Some(element) = self.xml.child()? {
            let line = self.lines.line_at(element.offset);
            let mut predicate = self.element_name(element)?;
            if predicate == self.rdf.item {
                items += 1;
                predicate = self.nodes.joined(RDF, &format!("_{items}"));
            }
            let object = self.object(element, line)?;
            self.add(subject, predicate, object, line);
        }
        Ok(())
    }

    /// Reads the rest of a property element, and returns its object.
    fn object(&mut self, element: Element, line: u32) -> Result<Node> {
        let Attributes { node, datatype, content, properties } = self.attributes(element, true)?;
        if node.is_none() && properties.is_empty() && content != Content::Resource {
            return match content {
                Content::Collection => deeper(|| self.collection()),
                Content::Literal => {
                    let text = &canonical_content(&mut self.xml)?;
                    Ok(self.nodes.graph.literal(Value { text, language: "", datatype: Some(self.rdf.xml_literal) }))
                }
                _ => self.text_or_node(datatype),
            };
        }
        if matches!(content, Content::Collection | Content::Literal) {
            return Err(self.xml.error("an element with this rdf:parseType takes no other attributes"));
        }
        let object = node.unwrap_or_else(|| self.nodes.graph.blank());
        properties.into_iter().for_each(|(predicate, value)| self.add(object, predicate, value, line));
        match content {
            Content::Resource => deeper(|| self.property_elements(object))?,
            _ => self.xml.end()?,
        }
        Ok(object)
    }

    fn text_or_node(&mut self, datatype: Option<Node>) -> Result<Node> {
        let language = if datatype.is_some() { String::new() } else { self.xml.language().to_owned() };
        let mut text = Cow::Borrowed("");
        loop {
            match self.xml.next()? {
                xml::Node::Text(piece) => text += piece,
                xml::Node::End => {
                    return Ok(self.nodes.graph.literal(Value { text: &text, language: &language, datatype }));
                }
                xml::Node::Element(element) if text.trim_ascii().is_empty() => {
                    let object = deeper(|| self.node_element(element))?;
                    let Some(extra) = self.xml.child()? else { return Ok(object) };
                    let advice = "a property has one value, unless it has rdf:parseType=\"Collection\"";
                    return Err(self.xml.error(format!("expected an end tag, found <{}>: {advice}", extra.name)));
                }
                xml::Node::Element(element) => {
                    let advice = "write < as &lt;, or give the property rdf:parseType=\"Literal\"";
                    return Err(self.xml.error(format!("expected text, found <{}>: {advice}", element.name)));
                }
            }
        }
    }

    fn collection(&mut self) -> Result<Node> {
        let (mut list, mut last) = (self.rdf.nil, None);
        while let Some(element) = self.xml.child()? {
            let line = self.lines.line_at(element.offset);
            let (member, cell) = (self.node_element(element)?, self.nodes.graph.blank());
            match last.replace((cell, line)) {
                Some((before, _)) => self.add(before, self.rdf.rest, cell, line),
                None => list = cell,
            }
            self.add(cell, self.rdf.head, member, line);
        }
        if let Some((cell, line)) = last {
            self.add(cell, self.rdf.rest, self.rdf.nil, line);
        }
        Ok(list)
    }

    #[inline]
    fn element_name(&mut self, element: Element) -> Result<Node> {
        Ok(self.nodes.joined(namespace(&self.xml, element.prefix, element.name)?, element.name))
    }

    fn attributes(&mut self, element: Element, on_property: bool) -> Result<Attributes> {
        let Parser { xml, nodes, rdf, .. } = self;
        let mut found = Attributes::default();
        for Attribute { name, prefix, value, .. } in xml.attributes().iter().filter(|one| !one.is_reserved()) {
            let is_rdf = prefix.is_empty() || namespace(xml, prefix, name)? == RDF;
            let node = match (if is_rdf { *name } else { "" }, on_property) {
                ("about", false) | ("resource", true) => nodes.reference(xml.base(), value),
                ("ID", false) => nodes.fragment(xml.base(), value),
                ("nodeID", _) => nodes.blank(value),
                // These name the statement, of which the logic says nothing.
                ("ID", true) | ("bagID", _) => continue,
                ("datatype", true) => {
                    found.datatype = Some(nodes.reference(xml.base(), value));
                    continue;
                }
                ("parseType", true) => {
                    found.content = parse_type(value);
                    continue;
                }
                ("type", _) => {
                    found.properties.push((rdf.kind, nodes.reference(xml.base(), value)));
                    continue;
                }
                ("about" | "resource" | "datatype" | "parseType" | "aboutEach" | "aboutEachPrefix", _) => {
                    let wanted = if on_property { "a property, with rdf:resource" } else { "a node, with rdf:about" };
                    return Err(xml.error(format!("rdf:{name} cannot stand on <{}>: expected {wanted}", element.name)));
                }
                _ => {
                    // Early RDF put an attribute without a prefix into the namespace of its element.
                    let inherits = prefix.is_empty() && xml.namespace(element.prefix) != Some(RDF);
                    let prefix = if inherits { element.prefix } else { prefix };
                    let predicate = nodes.joined(namespace(xml, prefix, name)?, name);
                    let literal = Value { text: value, language: xml.language(), datatype: None };
                    found.properties.push((predicate, nodes.graph.literal(literal)));
                    continue;
                }
            };
            if found.node.replace(node).is_some() {
                return Err(xml.error(format!("<{}> names its node twice", element.name)));
            }
        }
        Ok(found)
    }
}

fn parse_type(value: &str) -> Content {
    match value.rsplit(':').next() {
        Some("Resource" | "resource") => Content::Resource,
        Some("Collection" | "collection") => Content::Collection,
        _ => Content::Literal,
    }
}

#[inline]
fn namespace<'x>(xml: &'x Reader, prefix: &str, name: &str) -> Result<&'x str> {
    xml.namespace(prefix).ok_or_else(|| match prefix {
        "" => xml.error(format!("{} has no namespace; give it a prefix, or declare xmlns", excerpt(name))),
        _ => xml.error(format!("the prefix {0} is not declared; expected an attribute xmlns:{0}", excerpt(prefix))),
    })
}
