"""Reasoning over an rdflib graph."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from rdflib import OWL, RDF, RDFS, XSD, BNode, Graph, Literal, URIRef
from rdflib.term import Node

from . import _inferences
from ._inferences import BOTTOMS, TOPS
from ._native import Ontology

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._native import _Options

__all__ = ["expand", "ontology"]


def ontology(graph: Graph, **options: "Unpack[_Options]") -> Ontology:
    """The graph as it is now, ready for questions. The options are those of `Ontology.load`.

    An `owl:imports` of an ontology that is not in the graph raises `LoadError`, unless the options say where to find
    it or to go on without it.
    """
    present = {*graph.subjects(RDF.type, OWL.Ontology), *graph.objects(None, OWL.versionIRI)}
    numbers: dict[Node, int] = {}

    def written(node: Node) -> str:
        return f"_:b{numbers.setdefault(node, len(numbers))}" if isinstance(node, BNode) else node.n3()

    lines = (
        f"{written(subject)} {written(predicate)} {written(value)} .\n"
        for subject, predicate, value in graph.triples((None, None, None))
        if predicate != OWL.imports or value not in present
    )
    turtle = f"@prefix owl: <{OWL}> .\n{''.join(lines)}"
    return Ontology.parse(turtle, **options)


def expand(graph: Graph, **options: "Unpack[_Options]") -> int:
    """Adds the triples that OWL 2 DL entails about the graph's named entities, and gives their number.

    They are `rdf:type`, `owl:sameAs`, the values of object and data properties, `rdfs:subClassOf`,
    `rdfs:subPropertyOf`, `owl:equivalentClass` and `owl:equivalentProperty`. What holds in every ontology, such as
    being below `owl:Thing`, is not added. If an exception is raised, the graph is as it was. The options
    are those of `Ontology.load`.
    """
    told = ontology(graph, **options)
    _inferences.warn_of_omissions(told)
    inferred: set[tuple[Node, Node, Node]] = {
        (URIRef(subject), URIRef(predicate), URIRef(value)) for subject, predicate, value in _links(told)
    }
    for subject, predicate, literal in _inferences.data_facts(told):
        datatype = None if literal.language or literal.datatype == str(XSD.string) else literal.datatype
        value = Literal(literal.text, lang=literal.language, datatype=datatype)
        if not any(_is_same_value(value, known) for known in graph.objects(URIRef(subject), URIRef(predicate))):
            inferred.add((URIRef(subject), URIRef(predicate), value))
    new = [triple for triple in inferred if triple not in graph]
    for triple in new:
        graph.add(triple)
    return len(new)


def _links(told: Ontology) -> Iterator[tuple[str, str, str]]:
    """The entailed triples between names."""
    taxonomy = told.classify()
    above: dict[str, set[str]] = {}
    # Parents come before their children, so each class inherits what was found above them.
    waiting = {iri: len(taxonomy.parents(iri)) for iri in taxonomy.classes()}
    ready = taxonomy.equivalents(_inferences.THING)
    while ready:
        iri = ready.pop()
        equivalents = taxonomy.equivalents(iri)
        if BOTTOMS.isdisjoint(equivalents):
            above[iri] = set(equivalents).union(*(above[parent] for parent in taxonomy.parents(iri)))
        yield from _placed(iri, equivalents, above.get(iri, set()), OWL.equivalentClass, RDFS.subClassOf)
        for child in taxonomy.children(iri):
            waiting[child] -= 1
            if not waiting[child]:
                ready.append(child)

    for iri in _inferences.properties(told):
        equivalents = told.properties("equivalents", iri)
        higher = {*equivalents, *told.properties("ancestors", iri)}
        yield from _placed(iri, equivalents, higher, OWL.equivalentProperty, RDFS.subPropertyOf)

    for individual, types in told.realize().items():
        yield from ((individual, RDF.type, iri) for direct in types for iri in above[direct] - TOPS)
        yield from ((individual, OWL.sameAs, same) for same in told.same_individuals(individual) if same != individual)
    for iri in told.entities("object_property"):
        yield from ((source, iri, target) for source, target in told.pairs(iri))


def _placed(iri: str, equivalents: list[str], above: set[str], same: str, below: str) -> Iterator[tuple[str, str, str]]:
    """The triples that place a class or property. An empty one is below all, so only its emptiness is stated."""
    if iri in TOPS or iri in BOTTOMS:
        return
    bottom = BOTTOMS.intersection(equivalents)
    yield from ((iri, same, other) for other in bottom or equivalents if other != iri)
    yield from ((iri, below, other) for other in bottom or above - TOPS if other != iri)


def _is_same_value(value: Literal, known: Node) -> bool:
    try:
        return bool(value.eq(known))
    except TypeError:
        # rdflib cannot compare the values of a datatype that it does not know.
        return False
