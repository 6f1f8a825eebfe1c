import copy
import gzip
import re

import pytest
from support import ROOT, ZOO, document, short

import digd


def parse(axioms, **options):
    return digd.Ontology.parse(document(axioms), **options)


def test_a_file_is_classified_and_its_fault_explained():
    zoo = digd.Ontology.load(ZOO)
    taxonomy = zoo.classify()
    assert taxonomy.parents("http://example.org/zoo#Lion") == ["http://example.org/zoo#Carnivore"]
    assert taxonomy.is_subclass("http://example.org/zoo#Lion", "http://example.org/zoo#Animal")
    with pytest.raises(KeyError, match="Unicorn"):
        taxonomy.is_subclass("http://example.org/zoo#Lion", "Unicorn")
    [cause] = zoo.root_causes()
    assert (zoo.label(cause.iri), [zoo.label(iri) for iri in cause.dependants]) == ("Mad cow", ["Mad calf"])
    lines = ZOO.read_text().splitlines()
    step = next(step for step in cause.justification if str(step) == "Cow SubClassOf eats only Grass")
    assert (step.file, "Cow" in lines[step.line - 1] or "Grass" in lines[step.line - 1]) == (str(ZOO), True)


def test_classes_and_properties():
    tbox = parse("SubClassOf(:A :B) SubClassOf(:B :C) DisjointClasses(:B :D) SubObjectPropertyOf(:r :s)")
    assert short(tbox.classes("ancestors", "urn:t:A")) == "Thing B C"
    assert short(tbox.classes("disjoint", "D")) == "Nothing A B"
    assert short(tbox.properties("parents", "r")) == "s"
    assert (tbox.is_satisfiable("A and D"), tbox.entails("A SubClassOf C")) == (False, True)
    assert not tbox.entails_directly("A SubClassOf C")
    assert tbox.entails_document(document("DisjointClasses(:A :D)"))
    assert short(tbox.query("B or D").subclasses) == "A B D"
    assert (short(tbox.entities("object_property")), tbox.logic()) == ("r s", "ELH")
    assert [set(map(str, steps)) for steps in tbox.explain("A SubClassOf C", 5)] == [
        {"A SubClassOf B", "B SubClassOf C"}
    ]


def test_individuals():
    abox = parse("""SubClassOf(:A :B) SubClassOf(:A DataHasValue(:u "x"@en)) ClassAssertion(:A :a)
        FunctionalObjectProperty(:r) ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :a :c)
        DifferentIndividuals(:b :d)""")
    assert abox.realize()["urn:t:a"] == abox.types("a", direct=True) == ["urn:t:A"]
    assert (short(abox.instances("B")), abox.instances("B", direct=True)) == ("a", [])
    assert short(abox.same_individuals("b")) == short(abox.different_individuals("d")) == "b c"
    assert short(abox.object_values("b", "inverse r")) == "a"
    assert abox.pairs("r") == [("urn:t:a", "urn:t:b"), ("urn:t:a", "urn:t:c")]
    assert [(value.text, value.language) for value in abox.data_values("a", "u")] == [("x", "en")]
    assert short(abox.properties_between(target='"x"@en')) == "topDataProperty u"
    assert short(abox.properties_not_between("a", "d")) == "bottomObjectProperty r"


def test_edits_spare_a_copy():
    edited = parse("SubClassOf(:A :B)")
    before = copy.copy(edited)
    assert edited.declare("class", "urn:t:C")
    assert (edited.tell("B SubClassOf C"), edited.entails("A SubClassOf C")) == (1, True)
    assert edited.tell_document(document("ClassAssertion(:A :i)")) == 1
    assert short(edited.instances("C")) == "i"
    assert [step.file for step in edited.explain("B SubClassOf C")[0]] == [None]
    assert (edited.retract("A SubClassOf B"), edited.instances("C")) == (1, [])
    assert edited.retract_document(document("ClassAssertion(:A :i)")) == 1
    assert (edited.entities("individual"), before.entails("A SubClassOf B")) == ([], True)


def test_the_options_of_loading(tmp_path):
    main, data, catalog = tmp_path / "main.ofn", tmp_path / "data.ofn", tmp_path / "elsewhere.xml"
    labels = 'AnnotationAssertion(rdfs:label :A "cheese"@en) AnnotationAssertion(rdfs:label :A "Käse"@de)'
    main.write_text(document(f"Import(<urn:part>) SubClassOf(:A :B) {labels}"), encoding="utf-8")
    data.write_text(document("ClassAssertion(:A :i)"))
    with pytest.raises(digd.LoadError, match="urn:part") as raised:
        digd.Ontology.load(main)
    assert "--" not in str(raised.value).replace(str(tmp_path), "")
    partial = digd.Ontology.load(main, ignore_missing_imports=True, with_files=[data], languages=["de"])
    assert (partial.label("urn:t:A"), partial.instances("B")) == ("Käse", ["urn:t:i"])
    assert "import" in partial.warnings()[-1]

    (tmp_path / "part.txt").write_text(document("SubClassOf(:B :C)"))
    catalog.write_text("""<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
        <uri name="urn:part" uri="part.txt"/></catalog>""")
    assert digd.Ontology.load(main, catalogs=[str(catalog)]).entails("A SubClassOf C")

    harmless = "TransitiveObjectProperty(:r) SubClassOf(:A ObjectMinCardinality(1 :r))"
    assert parse(harmless).is_consistent()
    with pytest.raises(digd.UnsupportedError):
        parse(harmless, strict=True)


def test_text_keeps_its_letters_whatever_encoding_it_declares():
    xml = """<?xml version="1.0" encoding="ISO-8859-1"?>
        <Ontology xmlns="http://www.w3.org/2002/07/owl#">
        <Declaration><Class IRI="urn:Käse"/></Declaration></Ontology>"""
    for given in (xml, xml.encode("latin-1"), bytearray(gzip.compress(xml.encode("latin-1")))):
        assert digd.Ontology.parse(given).entities("class") == ["urn:Käse"]


def test_each_way_to_have_no_answer_is_its_own_exception(tmp_path):
    with pytest.raises(digd.LoadError, match=r"absent\.owl"):
        digd.Ontology.load(tmp_path / "absent.owl")
    with pytest.raises(digd.LoadError, match="input:3"):
        parse("SubClassOf(")
    illegal = "TransitiveObjectProperty(:r) SubClassOf(:A ObjectMaxCardinality(2 :r))"
    with pytest.raises(digd.UnsupportedError, match="not simple"):
        parse(illegal)
    assert "incomplete" in parse(illegal, ignore_unsupported=True).omissions()
    with pytest.raises(digd.QuestionError, match="did you mean `Lion`"):
        digd.Ontology.load(ZOO).query("Loin")
    inconsistent = parse("ClassAssertion(owl:Nothing :i)")
    assert not inconsistent.is_consistent()
    with pytest.raises(digd.InconsistentError):
        inconsistent.classify()


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: parse("", timeout=-1), ValueError),
        (lambda: parse("", threads=0), ValueError),
        (lambda: parse("", time_out=1), TypeError),
        (lambda: parse("", catalogs="one.xml"), TypeError),
        (lambda: digd.Ontology.parse(7), TypeError),
        (lambda: parse("").entities("classes"), ValueError),
        (lambda: parse("").classes("above", "Thing"), ValueError),
    ],
)
def test_bad_arguments_are_refused(call, error):
    with pytest.raises(error):
        call()


def test_the_examples_of_the_manual_run(monkeypatch):
    monkeypatch.chdir(ROOT)
    examples = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text(), re.DOTALL)
    assert len(examples) >= 3
    for example in examples:
        exec(example, {})
