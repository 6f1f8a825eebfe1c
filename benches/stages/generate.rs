//! Seeded ontologies, each of a kind that stresses one stage.

use fastrand::Rng;

fn document(axioms: impl IntoIterator<Item = String>) -> String {
    format!("Prefix(:=<http://example.org/>)\nOntology(\n{}\n)\n", Vec::from_iter(axioms).join("\n"))
}

/// A large EL terminology, as in the life sciences: a tree of terms, a transitive part-of, and some definitions.
pub struct Terminology(Vec<Term>);

struct Term {
    /// The numbers of the term, of its parent, and of what it is part of.
    ids: [usize; 3],
    is_defined: bool,
}

impl Terminology {
    pub fn new(size: usize) -> Terminology {
        let mut rng = Rng::with_seed(1);
        let term =
            |own| Term { ids: [own, rng.usize(own / 8..=own / 4), rng.usize(..=own / 16)], is_defined: own % 5 == 0 };
        Terminology((1..size).map(term).collect())
    }

    /// The text that `write` gives for each term, from the spelling of its three names and whether it is defined.
    fn text(&self, name: fn(usize) -> String, write: fn([String; 3], bool) -> String) -> String {
        self.0.iter().map(|term| write(term.ids.map(name), term.is_defined)).collect()
    }

    pub fn functional(&self) -> String {
        let axioms = self.text(iri, |[own, parent, whole], is_defined| {
            let keyword = if is_defined { "EquivalentClasses" } else { "SubClassOf" };
            format!("{keyword}({own} ObjectIntersectionOf({parent} ObjectSomeValuesFrom(:partOf {whole})))\n")
        });
        document(["TransitiveObjectProperty(:partOf)".to_owned(), axioms])
    }

    pub fn manchester(&self) -> String {
        let frames = self.text(iri, |[own, parent, whole], is_defined| {
            let keyword = if is_defined { "EquivalentTo" } else { "SubClassOf" };
            format!("Class: {own}\n    {keyword}: {parent} and partOf some {whole}\n")
        });
        format!("ObjectProperty: partOf\n    Characteristics: Transitive\n{frames}")
    }

    pub fn obo(&self) -> String {
        let stanzas = self.text(
            |number| format!("T:{number:07}"),
            |[own, parent, whole], is_defined| {
                let [first, second] = if is_defined { ["intersection_of"; 2] } else { ["is_a", "relationship"] };
                format!("[Term]\nid: {own}\n{first}: {parent}\n{second}: part_of {whole}\n\n")
            },
        );
        format!("{stanzas}[Typedef]\nid: part_of\nis_transitive: true\n")
    }

    pub fn turtle(&self) -> String {
        let triples = self.text(iri, |[own, parent, whole], is_defined| {
            let predicate = if is_defined { "owl:equivalentClass" } else { "rdfs:subClassOf" };
            let part = format!("[ a owl:Restriction; owl:onProperty <urn:partOf>; owl:someValuesFrom {whole} ]");
            format!("{own} a owl:Class; {predicate} [ a owl:Class; owl:intersectionOf ( {parent} {part} ) ] .\n")
        });
        format!(
            "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n\
             <urn:partOf> a owl:ObjectProperty, owl:TransitiveProperty .\n{triples}"
        )
    }
}

fn iri(number: usize) -> String {
    format!("<http://purl.obolibrary.org/obo/T_{number:07}>")
}

/// Dishes with closed lists of ingredients, and diets defined by `only`, `not` and counting, which need the tableau.
pub fn menu(dishes: usize) -> String {
    const KINDS: usize = 8;
    const FOODS: usize = 40;
    let mut rng = Rng::with_seed(2);
    let mut axioms =
        vec![format!("DisjointClasses({})", (0..FOODS).map(|food| format!(":Food{food} ")).collect::<String>())];
    axioms.push(format!("DisjointClasses({})", (0..KINDS).map(|kind| format!(":Kind{kind} ")).collect::<String>()));
    axioms.extend((0..FOODS).map(|food| format!("SubClassOf(:Food{food} :Kind{})", food % KINDS)));
    for kind in 0..KINDS {
        axioms.push(format!(
            "EquivalentClasses(:Without{kind} ObjectAllValuesFrom(:has ObjectComplementOf(:Kind{kind})))"
        ));
        axioms.push(format!("EquivalentClasses(:RichIn{kind} ObjectMinCardinality(2 :has :Kind{kind}))"));
    }
    for dish in 0..dishes {
        let foods: Vec<String> = (0..rng.usize(2..6)).map(|_| format!(":Food{}", rng.usize(..FOODS))).collect();
        axioms.extend(foods.iter().map(|food| format!("SubClassOf(:Dish{dish} ObjectSomeValuesFrom(:has {food}))")));
        axioms.push(format!("SubClassOf(:Dish{dish} ObjectAllValuesFrom(:has ObjectUnionOf({})))", foods.join(" ")));
    }
    document(axioms)
}

/// Many individuals in a few classes that an inverse, a chain and a disjunction define.
pub fn people(count: usize) -> String {
    let mut rng = Rng::with_seed(3);
    let terminology = "InverseObjectProperties(:hasParent :hasChild)
        SubObjectPropertyOf(ObjectPropertyChain(:hasChild :hasChild) :hasGrandchild)
        DisjointUnion(:Person :Adult :Minor) ObjectPropertyDomain(:hasParent :Person)
        EquivalentClasses(:Parent ObjectSomeValuesFrom(:hasChild :Person)) SubClassOf(:Parent :Adult)
        EquivalentClasses(:Grandparent ObjectSomeValuesFrom(:hasGrandchild :Person))";
    let facts =
        (1..count).map(|one| format!("ObjectPropertyAssertion(:hasParent :p{one} :p{})", rng.usize(one / 3..=one / 2)));
    document([terminology.to_owned()].into_iter().chain(facts))
}

/// One more pigeon than holes, as propositional clauses about one individual. It is inconsistent.
pub fn pigeons(holes: usize) -> String {
    let sits = |pigeon, hole| format!(":P{pigeon}H{hole} ");
    let somewhere = (0..=holes).map(|pigeon| {
        format!(
            "ClassAssertion(ObjectUnionOf({}) :loft)",
            (0..holes).map(|hole| sits(pigeon, hole)).collect::<String>()
        )
    });
    let alone = (0..holes)
        .map(|hole| format!("DisjointClasses({})", (0..=holes).map(|pigeon| sits(pigeon, hole)).collect::<String>()));
    document(somewhere.chain(alone))
}
