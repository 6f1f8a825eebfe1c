//! What each constructor and axiom of DAML+OIL means, by its model-theoretic semantics of March 2001.

use super::*;

#[test]
fn restrictions() {
    for (parts, class) in [
        ("daml:toClass :B", "ObjectAllValuesFrom(:p :B)"),
        ("daml:hasClass :B", "ObjectSomeValuesFrom(:p :B)"),
        ("daml:hasValue :i", "ObjectHasValue(:p :i)"),
        ("daml:minCardinality '1'", "ObjectMinCardinality(1 :p)"),
        ("daml:maxCardinality '2'", "ObjectMaxCardinality(2 :p)"),
        ("daml:cardinality '3'", "ObjectExactCardinality(3 :p)"),
        ("daml:minCardinalityQ '1' ; daml:hasClassQ :B", "ObjectMinCardinality(1 :p :B)"),
        ("daml:maxCardinalityQ '2' ; daml:hasClassQ :B", "ObjectMaxCardinality(2 :p :B)"),
        ("daml:cardinalityQ '3' ; daml:hasClassQ :B", "ObjectExactCardinality(3 :p :B)"),
        (
            "daml:cardinality '2' ; daml:cardinalityQ '1' ; daml:hasClassQ :B",
            "ObjectIntersectionOf(ObjectExactCardinality(2 :p) ObjectExactCardinality(1 :p :B))",
        ),
        (
            "daml:toClass :B ; daml:minCardinality '1'",
            "ObjectIntersectionOf(ObjectAllValuesFrom(:p :B) ObjectMinCardinality(1 :p))",
        ),
        ("daml:toClass xsd:int", "DataAllValuesFrom(:p xsd:int)"),
        ("daml:hasClass daml:Literal", "DataSomeValuesFrom(:p rdfs:Literal)"),
        ("daml:maxCardinalityQ '1' ; daml:hasClassQ xsd:int", "DataMaxCardinality(1 :p xsd:int)"),
        ("daml:hasValue [ a xsd:int ; rdf:value '1' ]", r#"DataHasValue(:p "1"^^xsd:int)"#),
        ("daml:hasValue :A", "ObjectSomeValuesFrom(:p :A)"),
        ("daml:hasValue daml:Thing ; daml:maxCardinality '4'", "ObjectMaxCardinality(4 :p)"),
    ] {
        let triples = format!(":A rdfs:subClassOf [ a daml:Restriction ; daml:onProperty :p ; {parts} ] .");
        assert_meanings(&[(&triples, &format!("SubClassOf(:A {class})"))]);
    }
}

#[test]
fn classes() {
    assert_meanings(&[
        (":A daml:intersectionOf (:B :C) .", "EquivalentClasses(:A ObjectIntersectionOf(:B :C))"),
        (":A daml:intersectionOf daml:nil .", "EquivalentClasses(:A owl:Thing)"),
        (":A daml:intersectionOf [ a daml:Empty ] .", ""),
        (":A daml:unionOf (:B :C) .", "EquivalentClasses(:A ObjectUnionOf(:B :C))"),
        (":A daml:complementOf :B .", "EquivalentClasses(:A ObjectComplementOf(:B))"),
        (":A daml:oneOf (:i :j) .", "EquivalentClasses(:A ObjectOneOf(:i :j))"),
        (":A daml:disjointUnionOf (:B :C) .", "DisjointUnion(:A :B :C)"),
        (
            ":A daml:subClassOf [ daml:disjointUnionOf (:B :C) ] .",
            "SubClassOf(:A ObjectUnionOf(:B :C)) DisjointClasses(:B :C)",
        ),
        (":A daml:disjointWith :B .", "DisjointClasses(:A :B)"),
        (":A daml:sameClassAs daml:Nothing .", "EquivalentClasses(:A owl:Nothing)"),
        (":A a daml:Class ; daml:equivalentTo :B .", "EquivalentClasses(:A :B)"),
        (":R daml:onProperty :p ; daml:toClass :B .", "EquivalentClasses(:R ObjectAllValuesFrom(:p :B))"),
        (
            "[] a daml:Disjoint ; daml:first :A ; daml:rest [ daml:first :B ; daml:rest daml:nil ] .",
            "DisjointClasses(:A :B)",
        ),
    ]);
}

#[test]
fn properties_and_individuals() {
    assert_meanings(&[
        (":p a daml:UniqueProperty .", "FunctionalObjectProperty(:p)"),
        (":d a daml:UniqueProperty , daml:DatatypeProperty .", "FunctionalDataProperty(:d)"),
        (":p a daml:UnambiguousProperty .", "InverseFunctionalObjectProperty(:p)"),
        (":p a daml:TransitiveProperty .", "TransitiveObjectProperty(:p)"),
        (":p daml:inverseOf :q .", "InverseObjectProperties(:p :q)"),
        (":p daml:subPropertyOf :q .", "SubObjectPropertyOf(:p :q)"),
        (":p daml:samePropertyAs :q .", "EquivalentObjectProperties(:p :q)"),
        (":p a daml:ObjectProperty ; daml:equivalentTo :q .", "EquivalentObjectProperties(:p :q)"),
        (":p a rdf:Property ; daml:equivalentTo :q .", "EquivalentObjectProperties(:p :q)"),
        (
            ":p daml:domain :A , :B ; daml:range :C .",
            "ObjectPropertyDomain(:p :A) ObjectPropertyDomain(:p :B) ObjectPropertyRange(:p :C)",
        ),
        (":i daml:type :A ; :p :j .", "ClassAssertion(:A :i) ObjectPropertyAssertion(:p :i :j)"),
        (":i daml:sameIndividualAs :j ; daml:equivalentTo :k .", "SameIndividual(:i :j) SameIndividual(:i :k)"),
        (":i daml:differentIndividualFrom :j .", "DifferentIndividuals(:i :j)"),
    ]);
}

#[test]
fn values_take_their_type_from_a_node_or_from_the_range() {
    assert_meanings(&[
        (
            ":d a daml:DatatypeProperty . :i :d [ a xsd:real ; rdf:value '1.5' ] , '2' .",
            r#"DataPropertyAssertion(:d :i "1.5"^^xsd:decimal) DataPropertyAssertion(:d :i "2")"#,
        ),
        (
            ":d daml:range <http://www.w3.org/2000/10/XMLSchema#int> . :e daml:subPropertyOf :d . :i :e ' 7 ' .",
            r#"DataPropertyRange(:d xsd:int) SubDataPropertyOf(:e :d) DataPropertyAssertion(:e :i "7"^^xsd:int)"#,
        ),
        (
            ":d a owl:DatatypeProperty ; rdfs:range xsd:int ; daml:comment 'OWL has no such rule' . :i :d '7' .",
            r#"DataPropertyRange(:d xsd:int) DataPropertyAssertion(:d :i "7")"#,
        ),
    ]);
}

#[test]
fn a_subclass_of_a_datatype_can_be_a_range_and_nothing_else() {
    let triples = ":Code a daml:Class ; daml:subClassOf xsd:int . :d daml:range :Code . :i :d '7' .";
    assert_meanings(&[(triples, r#"DataPropertyRange(:d xsd:int) DataPropertyAssertion(:d :i "7"^^xsd:int)"#)]);
    let document = turtle(":Code daml:subClassOf xsd:int . :A daml:onProperty :p ; daml:hasClass :Code .");
    assert_holds(document, "EquivalentClasses(:A ObjectSomeValuesFrom(:p :Code)) SubClassOf(:Code xsd:int)", &[]);
}

#[test]
fn collections_and_the_vocabulary_of_december_2000() {
    let document = whole_xml(&format!(
        r##"<rdf:RDF xmlns:rdf="{RDF}" xmlns:d="http://www.daml.org/2000/12/daml+oil#" xml:base="{BASE}">
          <d:Class ID="A">
            <d:unionOf parseType="daml:collection"><d:Class about="#B"/><d:Restriction about="_anon1"/></d:unionOf>
            <d:intersectionOf resource="_anon2"/>
          </d:Class>
          <d:Restriction about="_anon1" d:cardinality="1"><d:onProperty resource="#p"/></d:Restriction>
          <d:List about="_anon2"><d:first resource="#C"/><d:rest><d:Empty about="_anon3"/></d:rest></d:List>
        </rdf:RDF>"##
    ));
    let axioms = "EquivalentClasses(:A ObjectUnionOf(:B ObjectExactCardinality(1 :p))) EquivalentClasses(:A :C)";
    assert_holds(document.unwrap(), axioms, &[]);
}

#[test]
fn user_datatypes_come_from_a_schema() {
    let text = r#"<s:schema xmlns:s="http://www.w3.org/2000/10/XMLSchema">
        <s:simpleType name="teen"><s:restriction base="age"><s:maxExclusive value="20"/></s:restriction></s:simpleType>
        <s:simpleType name="age">
          <s:annotation><s:documentation>Years.</s:documentation></s:annotation>
          <s:restriction base="s:int"><s:minInclusive value="13"/></s:restriction>
        </s:simpleType>
        <s:simpleType name="size">
          <s:union memberTypes="s:integer"><s:simpleType><s:restriction base="s:string"/></s:simpleType></s:union>
        </s:simpleType>
        <s:simpleType name="code">
          <s:restriction base="s:string"><s:pattern value="a+"/><s:pattern value="b"/><s:length value="1"/></s:restriction>
        </s:simpleType>
        <s:simpleType name="odd"><s:restriction base="s:int"><s:enumeration value="1"/></s:restriction></s:simpleType>
        <s:simpleType name="many"><s:list itemType="s:int"/></s:simpleType>
        <s:simpleType name="circle"><s:restriction base="circle"/></s:simpleType>
      </s:schema>"#;
    let mut document = Document::default();
    schema::read(text, BASE, &mut document, &Limits::default()).unwrap();
    let triples =
        ":d daml:range :teen . :e daml:range :size . :i :d '15' ; :e '12' , 'XL' ; :f [ a :age ; rdf:value '40' ] .";
    let axioms = r#"
        DatatypeDefinition(:age DatatypeRestriction(xsd:int xsd:minInclusive "13"^^xsd:integer))
        DatatypeDefinition(:teen DataIntersectionOf(
          DatatypeRestriction(xsd:int xsd:minInclusive "13"^^xsd:integer)
          DatatypeRestriction(xsd:int xsd:maxExclusive "20"^^xsd:integer)))
        DatatypeDefinition(:size DataUnionOf(xsd:integer xsd:string))
        DatatypeDefinition(:code DatatypeRestriction(xsd:string xsd:pattern "a+|b" xsd:length "1"^^xsd:integer))
        DatatypeDefinition(:odd DataOneOf("1"^^xsd:int))
        DataPropertyRange(:d :teen) DataPropertyRange(:e :size)
        DataPropertyAssertion(:d :i "15"^^xsd:int) DataPropertyAssertion(:e :i "XL")
        ClassAssertion(DataSomeValuesFrom(:e DataOneOf("12"^^xsd:integer "12")) :i)
        DataPropertyAssertion(:f :i "40"^^xsd:int)"#;
    assert_holds(add_turtle(triples, document).unwrap(), axioms, &[]);
}
