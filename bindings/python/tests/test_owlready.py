"""`sync_reasoner` beside owlready2's own, which runs HermiT, on two copies of one world."""

import gzip
import inspect
import io
import subprocess
import sys

import owlready2 as ow
import pytest
from support import ROOT

from digd.owlready import sync_reasoner

BOTH = pytest.mark.parametrize("sync", [ow.sync_reasoner, sync_reasoner], ids=["owlready2", "digd"])


def pharmacy(world):
    onto = world.get_ontology("http://example.org/pharmacy#")
    with onto:

        class Drug(ow.Thing): ...

        class Ingredient(ow.Thing): ...

        class contains(Drug >> Ingredient):
            python_name = "ingredients"

        class dose(Drug >> int, ow.FunctionalProperty): ...

        class Placebo(Drug):
            equivalent_to = [Drug & ow.Not(contains.some(Ingredient))]

        class Active(Drug):
            equivalent_to = [Drug & contains.min(1, Ingredient)]

        class Compound(Drug):
            equivalent_to = [Drug & contains.min(2, Ingredient)]

        class Strong(Drug):
            equivalent_to = [Drug & dose.some(ow.ConstrainedDatatype(int, min_inclusive=500))]

        class Impossible(Placebo, Compound): ...

        one, two = Ingredient("one"), Ingredient("two")
        ow.AllDifferent([one, two])
        Drug("single", ingredients=[one], dose=100)
        Drug("double", ingredients=[one, two], dose=800)
        ow.close_world(Drug("sugar"))
    return onto


def family(world):
    onto = world.get_ontology("http://example.org/family#")
    with onto:

        class Person(ow.Thing): ...

        class relative(Person >> Person): ...

        class parent(relative): ...

        class mother(parent, relative): ...

        class child(ow.ObjectProperty):
            inverse_property = parent

        class spouse(relative, ow.SymmetricProperty): ...

        class grandparent(relative): ...

        grandparent.property_chain.append(ow.PropertyChain([parent, parent]))

        class Parent(Person):
            equivalent_to = [child.some(Person)]

        ann, bob, cy, di = (ow.Thing(name) for name in ("ann", "bob", "cy", "di"))
        cy.parent, bob.parent, ann.spouse = [bob], [ann], [di]
    return onto


def synonyms(world):
    onto = world.get_ontology("http://example.org/synonyms#")
    with onto:

        class Animal(ow.Thing): ...

        class eats(ow.ObjectProperty): ...

        class devours(ow.ObjectProperty):
            equivalent_to = [eats]

        class Hunter(Animal):
            equivalent_to = [eats.some(Animal)]

        class Predator(ow.Thing):
            equivalent_to = [devours.some(Animal)]

        class Lion(ow.Thing):
            is_a = [eats.some(Hunter)]

        Lion("leo").eats = [Animal("zed")]
    return onto


def corpus(name):
    path = ROOT.parent / "shared" / "corpus" / name / "source.owl.gz"

    def load(world):
        if not path.exists():
            pytest.skip("the corpus lies beside the checkout")
        source = io.BytesIO(gzip.decompress(path.read_bytes()))
        return world.get_ontology(f"http://example.org/{name}#").load(fileobj=source, only_local=True)

    return pytest.param(load, id=name)


def synced(build, sync, **arguments):
    """The triples that were inferred, and then each live entity's parents and equivalents."""
    world = ow.World()
    build(world)
    entities = [*world.classes(), *world.properties(), *world.individuals()]
    sync(world, debug=0, **arguments)
    inferred = world.get_ontology("http://inferrences/").get_triples()
    triples = {tuple(map(world._unabbreviate, triple)) for triple in inferred}

    def named(others):
        return {other.iri for other in others if hasattr(other, "iri")}

    return triples, {entity.iri: (named(entity.is_a), named(entity.equivalent_to)) for entity in entities}


def test_the_arguments_are_the_same():
    theirs, ours = (inspect.signature(sync).parameters.values() for sync in (ow.sync_reasoner, sync_reasoner))
    positional = [one for one in ours if one.kind == one.POSITIONAL_OR_KEYWORD]
    assert [(one.name, one.default) for one in positional] == [(one.name, one.default) for one in theirs]


@pytest.mark.parametrize("infer_property_values", [False, True])
@pytest.mark.parametrize("build", [pharmacy, family, corpus("koala")])
def test_the_effects_are_the_same(build, infer_property_values):
    theirs, ours = (
        synced(build, sync, infer_property_values=infer_property_values) for sync in (ow.sync_reasoner, sync_reasoner)
    )
    assert len(theirs[0]) > 3
    assert ours == theirs


@pytest.mark.parametrize("build", [synonyms, corpus("pizza")])
def test_equivalent_entities_share_what_hermit_gives_to_one_of_them(build):
    (theirs, their_entities), (ours, our_entities) = (
        synced(build, sync, infer_property_values=True) for sync in (ow.sync_reasoner, sync_reasoner)
    )
    assert theirs <= ours

    def synset(iri):
        return {iri, *their_entities.get(iri, ((), ()))[1]}

    for subject, predicate, _ in ours - theirs:
        assert len(synset(subject)) > 1 or len(synset(predicate)) > 1
    for iri, (parents, equivalents) in their_entities.items():
        assert our_entities[iri][1] == equivalents
        # owlready2 overlooks the parents that HermiT prints as inverses, and then leaves this marker in place.
        assert our_entities[iri][0] ^ parents <= {ow.ObjectProperty.iri} or len(synset(iri)) > 1


@BOTH
def test_the_triples_go_where_the_caller_says(sync):
    for place in ("with", "argument", "list"):
        world = ow.World()
        onto, other = pharmacy(world), world.get_ontology("http://example.org/other#")
        if place == "with":
            with other:
                sync(world, debug=0)
        elif place == "argument":
            sync(other, debug=0)
        else:
            with other:
                onto.Impossible("left_out")
            sync([onto], debug=0)
        holder = world.get_ontology("http://inferrences/") if place == "list" else other
        assert holder._has_obj_triple_spo(onto.double.storid, ow.rdf_type, onto.Compound.storid)
        assert isinstance(onto.double, onto.Strong)


@BOTH
def test_the_exceptions_are_the_same(sync):
    world = ow.World()
    onto = pharmacy(world)
    with onto:
        onto.Impossible("wrong")
        with pytest.raises(ow.OwlReadyInconsistentOntologyError):
            sync(world, debug=0)
    assert onto.double.is_a == [onto.Drug]

    world = ow.World()
    onto = family(world)
    onto.Person.is_a.append(onto.grandparent.max(4))
    with pytest.raises(ow.OwlReadyJavaError):
        sync(world, debug=0)


def test_data_values_are_inferred_on_request():
    world = ow.World()
    onto = pharmacy(world)
    with onto:

        class note(ow.DataProperty): ...

        onto.Placebo.is_a.append(onto.dose.value(0))
        onto.Compound.is_a.extend([note.value(ow.locstr("mixed", "en")), note.value(True)])
    assert onto.sugar.dose is None
    for _ in range(2):
        sync_reasoner(world, debug=0, infer_data_property_values=True)
    assert (onto.sugar.dose, onto.double.dose) == (0, 800)
    assert sorted(onto.double.note, key=str) == [True, ow.locstr("mixed", "en")]


def test_the_default_world_needs_no_java_and_can_keep_its_input(tmp_path):
    script = """if True:
        import owlready2 as ow
        from digd.owlready import sync_reasoner
        with ow.get_ontology("http://example.org/t#"):
            class A(ow.Thing): ...
            class r(A >> A): ...
            i = ow.Thing("i"); i.r = [i]
        sync_reasoner(keep_tmp_file=True)
        assert isinstance(i, A)"""
    environment = {"PATH": "", "TMPDIR": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True, check=True)
    [kept] = tmp_path.iterdir()
    assert str(kept) in done.stderr
    assert "<http://example.org/t#i>" in kept.read_text()
