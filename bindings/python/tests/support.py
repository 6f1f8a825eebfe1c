import random
from pathlib import Path

ROOT = Path(__file__).parents[3]
ZOO = ROOT / "examples" / "zoo.omn"


def document(axioms):
    return f"Prefix(:=<urn:t:>) Ontology(\n{axioms}\n)\n"


def short(iris):
    return " ".join(iri.replace("#", ":").rsplit(":", 1)[-1] for iri in iris)


def hard_problem():
    """Random 3-SAT at its hardest ratio, with so many variables that no solver decides it."""
    dice, count = random.Random(1), 900

    def literal(number):
        return f":P{number}" if dice.random() < 0.5 else f"ObjectComplementOf(:P{number})"

    clauses = (" ".join(map(literal, dice.sample(range(count), 3))) for _ in range(int(count * 4.3)))
    return document("\n".join(f"ClassAssertion(ObjectUnionOf({clause}) :i)" for clause in clauses))
