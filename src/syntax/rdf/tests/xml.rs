//! The forms of RDF/XML.

use super::*;

#[test]
fn every_way_to_write_a_triple_is_read() {
    let document = xml(r##"
        <A rdf:ID="i" name="Ida" xml:lang="en">
          <p rdf:resource="#j"/>
          <p><rdf:Description about="#k" rdf:type="#B"/></p>
          <q rdf:resource="#l" age="x" xml:lang=""/>
          <size rdf:ID="statement" rdf:datatype="http://www.w3.org/2001/XMLSchema#int">1</size>
          <note/>
        </A>
        <owl:Class rdf:about="#C" xml:base="sub/file">
          <rdfs:subClassOf rdf:parseType="Resource"><owl:complementOf rdf:nodeID="u"/></rdfs:subClassOf>
        </owl:Class>
        <owl:Class rdf:nodeID="u">
          <owl:unionOf rdf:parseType="Collection"><owl:Class rdf:about="#A"/><owl:Class rdf:about="../B"/></owl:unionOf>
        </owl:Class>"##);
    let axioms = r#"
        ClassAssertion(:A :i) DataPropertyAssertion(:name :i "Ida"@en) ObjectPropertyAssertion(:p :i :j)
        ObjectPropertyAssertion(:p :i :k) ClassAssertion(:B :k) ObjectPropertyAssertion(:q :i :l)
        DataPropertyAssertion(:age :l "x") DataPropertyAssertion(:size :i "1"^^xsd:int)
        DataPropertyAssertion(:note :i ""@en)
        SubClassOf(<http://e.org/sub/file#C> ObjectComplementOf(ObjectUnionOf(:A <http://e.org/B>)))"#;
    assert_holds(document.unwrap(), axioms, &[]);
}

#[test]
fn xml_literals_are_canonical() {
    let document = xml(r##"<owl:DatatypeProperty rdf:ID="d"/>
        <rdf:Description rdf:ID="i"><d rdf:parseType="Literal"><b z='1' a = "&lt;"><c/></b>&#38;</d></rdf:Description>"##);
    let value = r#""<b xmlns=\"http://e.org/o#\" a=\"&lt;\" z=\"1\"><c></c></b>&amp;"^^rdf:XMLLiteral"#;
    assert_holds(document.unwrap(), &format!("DataPropertyAssertion(:d :i {value})"), &[]);
}

#[test]
fn the_default_namespace_is_no_base_if_it_is_imported() {
    let mut own = xml("<owl:Ontology rdf:about=''/>").unwrap();
    assert_eq!(own.file().iri.as_deref(), Some(BASE));
    let text = format!("<owl:Ontology rdf:about=''><owl:imports rdf:resource='{BASE}'/></owl:Ontology>");
    assert_eq!(xml(&text).unwrap().file().iri.as_deref(), Some("file:///saved/copy"));
}

#[test]
fn the_header_is_that_of_the_ontology_that_none_refers_to() {
    let text = "<owl:Ontology rdf:about='urn:old'/>
        <owl:Ontology rdf:about='urn:own'>
          <owl:priorVersion rdf:resource='urn:old'/><owl:versionIRI rdf:resource='urn:own:2'/>
          <owl:imports><owl:Ontology rdf:about='urn:other'/></owl:imports>
        </owl:Ontology>";
    let file = xml(text).unwrap().file().clone();
    assert_eq!((file.iri.as_deref(), file.version_iri.as_deref()), (Some("urn:own"), Some("urn:own:2")));
    assert_eq!(file.imports, [("urn:other".to_owned(), 4)]);
}

#[test]
fn faults_say_what_was_expected() {
    for (body, message) in [
        ("<x:A/>", "xmlns:x"),
        ("<A rdf:resource='#b'/>", "expected a node, with rdf:about"),
        ("<A><p rdf:about='#b'/></A>", "expected a property, with rdf:resource"),
        ("<A rdf:ID='a' rdf:about='#b'/>", "names its node twice"),
        ("<A><p><B/><C/></p></A>", "Collection"),
        ("<A><p>some <b>text</b></p></A>", "Literal"),
        ("<A><p rdf:resource='#b'><B/></p></A>", "expected an end tag"),
        ("<A>text</A>", "expected an element"),
    ] {
        let error = xml(body).err().unwrap();
        assert!(error.message().contains(message), "{body}: {error}");
    }
    assert!(whole_xml("<RDF xmlns='urn:other'/>").err().unwrap().message().contains(RDF));
}

#[test]
fn deep_nesting_works() {
    let (open, close) = ("<owl:Class><owl:complementOf>".repeat(4000), "</owl:complementOf></owl:Class>".repeat(4000));
    let text =
        format!("<owl:Thing rdf:ID='i'><rdf:type>{open}<rdf:Description rdf:ID='A'/>{close}</rdf:type></owl:Thing>");
    assert_eq!(xml(&text).unwrap().axioms().len(), 2);
}
