import pytest
from rdflib import Dataset, Graph

import digd
from digd.rdflib import expand, ontology

PREFIXES = """@prefix : <urn:t:> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> ."""


def graph(turtle):
    return Graph().parse(data=PREFIXES + turtle, format="turtle")


def by_value(triples):
    """7 and 7.0 are one value, which may be given in either of its told spellings."""
    return {(s, p, type(o), getattr(o, "language", None), o.toPython()) for s, p, o in triples}


@pytest.mark.parametrize(
    ("told", "inferred"),
    [
        # Reasoning by cases, which no rule-based closure finds.
        (
            """:A a owl:Class ; rdfs:subClassOf [ owl:unionOf (:B :C) ] . :B rdfs:subClassOf :D .
            :C rdfs:subClassOf :D . :D rdfs:subClassOf :E . :i a :A .""",
            ":A rdfs:subClassOf :D, :E . :B rdfs:subClassOf :E . :C rdfs:subClassOf :E . :i a :D, :E .",
        ),
        (
            """:A rdfs:subClassOf :B . :B rdfs:subClassOf :A . :U rdfs:subClassOf :A, :C . :C owl:disjointWith :A .""",
            """:A owl:equivalentClass :B . :B owl:equivalentClass :A .
            :U owl:equivalentClass owl:Nothing ; rdfs:subClassOf owl:Nothing .""",
        ),
        (
            """:r a owl:ObjectProperty, owl:FunctionalProperty ; owl:inverseOf :s . :q rdfs:subPropertyOf :r .
            :p rdfs:subPropertyOf :q . :a :q :b ; :r :c .""",
            """:p rdfs:subPropertyOf :r . :a :r :b ; :q :c . :b :s :a ; owl:sameAs :c . :c :s :a ; owl:sameAs :b .""",
        ),
        (
            r""":u a owl:DatatypeProperty ; rdfs:subPropertyOf :v . :v a owl:DatatypeProperty .
            :A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :u ; owl:hasValue 7 ] .
            :i a :A ; :u "two\n\"lines\""@en, "x"^^xsd:string ; :v 7.0 .""",
            r""":i :u 7 ; :v "two\n\"lines\""@en, "x" .""",
        ),
    ],
)
def test_exactly_the_entailed_triples_are_added(told, inferred):
    expanded = graph(told)
    before = set(expanded)
    assert expand(expanded) == len(graph(inferred))
    assert by_value(set(expanded) - before) == by_value(graph(inferred))
    assert expand(expanded) == 0


def test_an_inconsistent_graph_stays_as_it_was():
    clashing = graph(":A owl:disjointWith :B . :A rdfs:subClassOf :C . :i a :A, :B .")
    with pytest.raises(digd.InconsistentError):
        expand(clashing)
    assert len(clashing) == 4
    assert len(ontology(clashing).explain("Thing SubClassOf Nothing")[0]) == 3


def test_an_import_must_be_in_the_graph():
    main = "<urn:main> a owl:Ontology ; owl:imports <urn:part> . :i a :A . :A rdfs:subClassOf :B ."
    with pytest.raises(digd.LoadError, match="urn:part"):
        expand(graph(main))
    with pytest.warns(UserWarning, match="import"):
        assert expand(graph(main), ignore_missing_imports=True) == 1
    assert expand(graph(main + "<urn:part> a owl:Ontology . :B rdfs:subClassOf :C .")) == 3


def test_what_is_left_out_is_a_warning():
    illegal = graph(""":r a owl:ObjectProperty, owl:TransitiveProperty .
        :A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :r ; owl:maxCardinality 2 ] .""")
    with pytest.raises(digd.UnsupportedError):
        expand(illegal)
    with pytest.warns(UserWarning, match="incomplete"):
        expand(illegal, ignore_unsupported=True)


def test_a_dataset_is_read_as_its_default_graph():
    dataset = Dataset(default_union=True)
    dataset.parse(data=PREFIXES + ":g { :i a :A } :h { :A rdfs:subClassOf :B }", format="trig")
    assert expand(dataset) == 1
    assert set(graph(":i a :B .")) <= set(dataset.triples((None, None, None)))
