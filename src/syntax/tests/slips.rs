//! Every syntax loses just the part of an axiom that it cannot read.

use crate::syntax::expected::{NAMESPACE, assert_holds};
use crate::syntax::{Document, Limits, Source, load};

#[test]
fn an_unknown_facet_leaves_the_rest_of_a_definition() {
    let functional = r#"Prefix(:=<NS>) Ontology(EquivalentClasses(:A ObjectIntersectionOf(:B
        DataSomeValuesFrom(:d DatatypeRestriction(xsd:int xsd:totalDigits "2"^^xsd:integer)))))"#;
    let manchester = "Prefix: : <NS> Ontology: Class: A EquivalentTo: B and d some xsd:int[totalDigits 2]";
    let xml =
        "<Ontology xmlns='http://www.w3.org/2002/07/owl#'><EquivalentClasses><Class IRI='NSA'/><ObjectIntersectionOf>
        <Class IRI='NSB'/><DataSomeValuesFrom><DataProperty IRI='NSd'/><DatatypeRestriction>
        <Datatype abbreviatedIRI='xsd:int'/><FacetRestriction facet='http://www.w3.org/2001/XMLSchema#totalDigits'>
        <Literal>2</Literal></FacetRestriction></DatatypeRestriction></DataSomeValuesFrom></ObjectIntersectionOf>
        </EquivalentClasses></Ontology>";
    for text in [functional, manchester, xml].map(|text| text.replace("NS", NAMESPACE)) {
        let source = Source::Bytes { name: "test", bytes: text.as_bytes() };
        let document = load(source, Document::default, &Limits::default()).unwrap();
        assert_holds(
            document,
            "SubClassOf(:A ObjectIntersectionOf(:B DataSomeValuesFrom(:d xsd:int)))",
            &["unknown facet"],
        );
    }
}
