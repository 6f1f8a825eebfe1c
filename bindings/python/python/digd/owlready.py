"""A replacement for owlready2's `sync_reasoner` that needs no Java.

owlready2 has no interface for other reasoners. So that the effects on its live objects are the very same, the results
are handed to the functions that apply HermiT's, which are private to it.
"""

import io
import sys
import tempfile
import time
from dataclasses import dataclass, field
from typing import Any

import owlready2
from owlready2 import reasoning

from . import _inferences
from ._errors import InconsistentError, LoadError, UnsupportedError
from ._inferences import BOTTOMS, NOTHING, TOPS
from ._native import Ontology

__all__ = ["sync_reasoner"]


def sync_reasoner(
    x: owlready2.World | owlready2.Ontology | list[owlready2.Ontology] | None = None,
    infer_property_values: bool = False,
    debug: int = 1,
    keep_tmp_file: bool = False,
    ignore_unsupported_datatypes: bool = False,
    *,
    infer_data_property_values: bool = False,
    timeout: float | None = None,
) -> None:
    """Reasons over a world, or a list of its ontologies, and puts the results on its entities.

    The inferred triples go into `x` if that is an ontology, else into the ontology of the enclosing `with` block, else
    into `http://inferrences/`. An inconsistent input raises `OwlReadyInconsistentOntologyError`, and one that cannot
    be used raises `OwlReadyJavaError`, as owlready2 does. Nothing has then changed.
    """
    world = _world(x)
    was_locked = world.graph.has_write_lock()
    if was_locked:
        world.graph.release_write_lock()
    try:
        target = _target(x, world)
        triples = _triples(x if isinstance(x, list) else [world])
        _say(debug, "running")
        if keep_tmp_file:
            with tempfile.NamedTemporaryFile(suffix=".nt", delete=False) as kept:
                kept.write(triples)
            _say(debug, f"the input is kept in {kept.name}")
        started = time.perf_counter()
        told = Ontology.parse(triples, ignore_unsupported=ignore_unsupported_datatypes, timeout=timeout)
        _inferences.warn_of_omissions(told)
        places = _places(told, target)
        links = _new_links(told, target) if infer_property_values else []
        values = _new_values(told, target) if infer_data_property_values else []
        _say(debug, f"took {time.perf_counter() - started:.3f} seconds")
    except InconsistentError as error:
        raise owlready2.OwlReadyInconsistentOntologyError(str(error)) from error
    except (LoadError, UnsupportedError) as error:
        raise owlready2.OwlReadyJavaError(f"digd cannot use the ontology:\n{error}") from error
    finally:
        if was_locked:
            world.graph.acquire_write_lock()
    reasoning._apply_reasoning_results(world, target, debug, places.parents, places.equivalents, places.kinds)
    reasoning._apply_inferred_obj_relations(world, target, debug, links)
    reasoning._apply_inferred_data_relations(world, target, debug, values)


def _say(debug: int, words: str) -> None:
    if debug:
        print(f"* digd * {words}", file=sys.stderr)


def _world(x: object) -> owlready2.World:
    first = x[0] if isinstance(x, list) else x
    if isinstance(first, owlready2.Ontology):
        return first.world
    return first if isinstance(first, owlready2.World) else owlready2.default_world


def _target(x: object, world: owlready2.World) -> owlready2.Ontology:
    if isinstance(x, owlready2.Ontology):
        return x
    enclosing = reasoning.CURRENT_NAMESPACES.get()
    return enclosing[-1].ontology if enclosing else world.get_ontology(reasoning._INFERRENCES_ONTOLOGY)


def _triples(sources: list[Any]) -> bytes:
    """N-Triples without imports, which owlready2 has loaded already."""

    def is_wanted(_graph: object, _subject: int, predicate: int, *_value: object) -> bool:
        return bool(predicate != owlready2.owl_imports)

    out = io.BytesIO()
    for source in sources:
        uncommitted = {"commit": False} if isinstance(source, owlready2.Ontology) else {}
        source.save(out, format="ntriples", filter=is_wanted, **uncommitted)
    return out.getvalue()


@dataclass
class _Places:
    """The inferred parents and equivalents of entities, by owlready2's ids."""

    target: owlready2.Ontology
    parents: dict[int, list[int]] = field(default_factory=dict)
    equivalents: dict[int, list[int]] = field(default_factory=dict)
    kinds: dict[int, str] = field(default_factory=dict)

    def add(self, kind: str, iri: str, parents: list[str], equivalents: list[str]) -> None:
        own = self.target._abbreviate(iri)
        for table, others in ((self.parents, parents), (self.equivalents, equivalents)):
            if ids := [self.target._abbreviate(other) for other in others if other != iri or kind == "individual"]:
                table[own] = ids
                self.kinds[own] = kind


def _places(told: Ontology, target: owlready2.Ontology) -> _Places:
    """As with HermiT, the first of some equivalent parents stands for them all, and the top is no parent."""
    places, taxonomy = _Places(target), told.classify()

    def representatives(synsets: list[list[str]]) -> list[str]:
        return sorted({synset[0] for synset in synsets if TOPS.isdisjoint(synset)})

    unsatisfiable = set(taxonomy.unsatisfiable())
    for iri in told.entities("class"):
        if iri in unsatisfiable:
            places.add("class", iri, [], [NOTHING])
        else:
            parents = representatives([taxonomy.equivalents(parent) for parent in taxonomy.parents(iri)])
            places.add("class", iri, parents, taxonomy.equivalents(iri))
    synsets = {iri: told.properties("equivalents", iri) for iri in _inferences.properties(told)}
    for iri, synset in synsets.items():
        if BOTTOMS.isdisjoint(synset):
            above = [synsets[parent] for parent in told.properties("parents", iri) if parent in synsets]
            places.add("property", iri, representatives(above), [same for same in synset if same not in TOPS])
    for iri, types in told.realize().items():
        places.add("individual", iri, types, [])
    return places


def _new_links(told: Ontology, target: owlready2.Ontology) -> list[tuple[int, Any, int]]:
    """As with HermiT, a pair is recorded under its most specific properties only; `INDIRECT_` finds it above them."""
    world, links = target.world, []
    pairs = {iri: told.pairs(iri) for iri in told.entities("object_property")}
    for iri, own in pairs.items():
        property = world[iri]
        if property is None or not own:
            continue
        lower = {pair for child in told.properties("children", iri) for pair in pairs.get(child, ())}
        inverse = property.inverse_property
        for pair in own:
            source, value = map(target._abbreviate, pair)
            is_stated = world._has_obj_triple_spo(source, property.storid, value) or (
                inverse and world._has_obj_triple_spo(value, inverse.storid, source)
            )
            if pair not in lower and not is_stated:
                links.append((source, property, value))
    return links


def _new_values(told: Ontology, target: owlready2.Ontology) -> list[tuple[int, Any, object, int | str]]:
    world, values = target.world, []
    for individual, iri, literal in _inferences.data_facts(told):
        source, property = target._abbreviate(individual), world[iri]
        if property is None:
            continue
        datatype = f"@{literal.language}" if literal.language else target._abbreviate(literal.datatype)
        # owlready2 stores numbers as numbers, and all else as text.
        kind = owlready2.base._universal_abbrev_2_datatype.get(datatype)
        stored = kind(literal.text) if kind in (int, float) else literal.text
        if not world._has_data_triple_spod(source, property.storid, stored):
            values.append((source, property, stored, datatype))
    return values
