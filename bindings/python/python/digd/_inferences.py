"""What the two adapters read from an ontology."""

import warnings
from collections.abc import Iterator

from ._native import Ontology
from ._values import Literal

OWL = "http://www.w3.org/2002/07/owl#"
THING = OWL + "Thing"
NOTHING = OWL + "Nothing"
TOPS = frozenset({THING, OWL + "topObjectProperty", OWL + "topDataProperty"})
BOTTOMS = frozenset({NOTHING, OWL + "bottomObjectProperty", OWL + "bottomDataProperty"})


def warn_of_omissions(ontology: Ontology) -> None:
    """Warns at the line that called the adapter."""
    if omissions := ontology.omissions():
        warnings.warn(f"digd: {omissions}", stacklevel=3)


def properties(ontology: Ontology) -> list[str]:
    return ontology.entities("object_property") + ontology.entities("data_property")


def data_facts(ontology: Ontology) -> Iterator[tuple[str, str, Literal]]:
    """Each individual, data property and value of an entailed assertion."""
    for property in ontology.entities("data_property"):
        for individual in ontology.instances(f"<{property}> some rdfs:Literal"):
            for value in ontology.data_values(individual, property):
                yield individual, property, value
