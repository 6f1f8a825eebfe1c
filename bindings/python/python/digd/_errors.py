"""Why there is no answer. No exception ever stands for "no"."""


class Error(Exception):
    """The base of all of digd's exceptions."""


class LoadError(Error):
    """A document or one of its imports is missing, unreadable or malformed. The message names the place."""


class UnsupportedError(Error):
    """The ontology or the question is outside OWL 2 DL. The message shows the axioms."""


class QuestionError(Error, ValueError):
    """An expression or an axiom is malformed, or uses a name that the ontology lacks."""


class InconsistentError(Error):
    """The ontology has no model, so everything follows. `explain("Thing SubClassOf Nothing")` says why."""


class LimitError(Error, TimeoutError):
    """The question's time limit has passed, or its answer is too large to hold."""


class CancelledError(Error):
    """Another thread has called `Ontology.cancel`."""
