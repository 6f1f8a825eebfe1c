"""A reasoner for OWL 2 DL. Start with `Ontology.load` or `Ontology.parse`.

`digd.owlready` and `digd.rdflib` connect it to those two libraries.
"""

from ._errors import (
    CancelledError,
    Error,
    InconsistentError,
    LimitError,
    LoadError,
    QuestionError,
    UnsupportedError,
)
from ._native import Ontology, Taxonomy, __version__
from ._values import Cause, Literal, Matches, Progress, Step

__all__ = [
    "CancelledError",
    "Cause",
    "Error",
    "InconsistentError",
    "LimitError",
    "Literal",
    "LoadError",
    "Matches",
    "Ontology",
    "Progress",
    "QuestionError",
    "Step",
    "Taxonomy",
    "UnsupportedError",
    "__version__",
]
