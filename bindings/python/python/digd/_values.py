"""The plain values that questions give. Later releases may add fields."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Step:
    """One told axiom of a justification, in two syntaxes, with its place if it came from a file."""

    manchester: str
    functional: str
    file: str | None
    line: int | None

    def __str__(self) -> str:
        return self.manchester


@dataclass(frozen=True, slots=True)
class Cause:
    """An unsatisfiable class whose fault lies in no other, and the classes that are unsatisfiable through it."""

    iri: str
    justification: list[Step]
    dependants: list[str]


@dataclass(frozen=True, slots=True)
class Matches:
    """The named classes and individuals around a class expression. No unsatisfiable class is a subclass."""

    superclasses: list[str]
    equivalents: list[str]
    subclasses: list[str]
    instances: list[str]


@dataclass(frozen=True, slots=True)
class Literal:
    """A data value: its lexical form, the IRI of its datatype, and its language tag."""

    text: str
    datatype: str
    language: str | None


@dataclass(frozen=True, slots=True)
class Progress:
    """The stage that is running, in words for people, and how many of its steps are done."""

    stage: str
    done: int
    total: int | None
