//! The public types, beyond the example in their documentation.

use std::time::Duration;

use digd::{Error, Kind, Monitor, Ontology, Options, Relation};

use crate::support::ontology;

fn parse(axioms: &str, options: &Options) -> Result<Ontology, Error> {
    Ontology::parse(ontology(axioms), options)
}

#[test]
fn threads_share_one_ontology() {
    let told = parse("SubClassOf(:A :B) EquivalentClasses(:B :C) ClassAssertion(:A :i)", &Options::default()).unwrap();
    std::thread::scope(|scope| {
        scope.spawn(|| assert_eq!(told.realize().unwrap(), [("urn:t:i".to_owned(), vec!["urn:t:A".to_owned()])]));
        scope.spawn(|| assert_eq!((told.entails("i Type C"), told.entails("C SubClassOf A")), (Ok(true), Ok(false))));
    });
    let taxonomy = told.classify().unwrap();
    assert_eq!(taxonomy.parents("urn:t:A").unwrap(), ["urn:t:B", "urn:t:C"]);
    assert_eq!((taxonomy.is_subclass("urn:t:A", "urn:t:C"), taxonomy.children("urn:t:i")), (Some(true), None));
}

#[test]
fn each_way_to_have_no_answer_is_its_own_error() {
    let mut options = Options::default();
    assert!(matches!(parse("SubClassOf(", &options), Err(Error::Load(_))));
    assert!(matches!(parse("FunctionalObjectProperty(owl:topObjectProperty)", &options), Err(Error::Unsupported(_))));
    assert!(matches!(parse("", &options).unwrap().query("A"), Err(Error::Question(_))));

    let inconsistent = parse("ClassAssertion(owl:Nothing :i)", &options).unwrap();
    assert_eq!((inconsistent.is_consistent(), inconsistent.classify().err()), (Ok(false), Some(Error::Inconsistent)));
    assert_eq!(
        inconsistent.explain("Thing SubClassOf Nothing", 2).unwrap().concat()[0].manchester,
        "i Type owl:Nothing"
    );

    let opaque = "DataPropertyRange(:d :unknown)";
    assert!(parse(opaque, &options).unwrap().warnings()[0].contains("opaque"));
    options.strict = true;
    assert!(matches!(parse(opaque, &options), Err(Error::Unsupported(_))));

    (options.strict, options.ignore_unsupported) = (false, true);
    options.timeout = Some(Duration::ZERO);
    let lenient = parse("FunctionalObjectProperty(owl:topObjectProperty)", &options).unwrap();
    assert!(lenient.omissions().unwrap().contains("1 × restriction on a non-simple property"));
    assert!(matches!(lenient.classify(), Err(Error::Interrupted(_))));
}

fn told(axioms: &str) -> Ontology {
    parse(axioms, &Options::default()).unwrap()
}

/// The ends of the IRIs, on one line.
fn short(answer: Result<Vec<String>, Error>) -> String {
    answer.unwrap().iter().map(|iri| iri.rsplit([':', '#']).next().unwrap()).collect::<Vec<_>>().join(" ")
}

#[test]
fn classes_and_properties_have_their_relatives() {
    let tbox = told(
        "SubClassOf(:A :B) SubClassOf(:B :C) DisjointClasses(:B :D) SubObjectPropertyOf(:r :s)
        InverseObjectProperties(:s :t) SubDataPropertyOf(:u :v) DisjointDataProperties(:v :w)",
    );
    assert_eq!(short(tbox.classes(Relation::Ancestors, "urn:t:A")), "Thing B C");
    assert_eq!(short(tbox.classes(Relation::Children, "B or D")), "B D");
    assert_eq!(short(tbox.classes(Relation::Disjoint, "D")), "Nothing A B");
    assert_eq!(short(tbox.properties(Relation::Parents, "inverse r")), "t");
    assert_eq!(short(tbox.properties(Relation::Disjoint, "w")), "bottomDataProperty u v");
    assert_eq!((tbox.is_satisfiable("A and D"), tbox.is_satisfiable("C and D")), (Ok(false), Ok(true)));
    assert_eq!(["A SubClassOf B", "A SubClassOf C"].map(|axiom| tbox.entails_directly(axiom)), [Ok(true), Ok(false)]);
    assert!(matches!(tbox.entails_directly("A DisjointWith D"), Err(Error::Question(_))));
    assert_eq!(short(Ok(tbox.entities(Kind::DataProperty))), "u v w");
}

#[test]
fn individuals_have_their_types_and_values() {
    let abox = told(
        r#"SubClassOf(:A :B) SubClassOf(:A DataHasValue(:u "x"@en)) ClassAssertion(:A :a) FunctionalObjectProperty(:r)
        ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :a <urn:t:c(1)>) DifferentIndividuals(:b :d)"#,
    );
    assert_eq!([true, false].map(|direct| short(abox.types("a", direct))), ["A", "Thing A B"]);
    assert_eq!([true, false].map(|direct| short(abox.instances("B", direct))), ["", "a"]);
    assert_eq!(short(abox.same_individuals("urn:t:c(1)")), "b c(1)");
    assert_eq!(short(abox.different_individuals("d")), "b c(1)");
    assert_eq!(short(abox.object_values("b", "inverse r")), "a");
    assert_eq!(abox.pairs("r").unwrap(), ["b", "c(1)"].map(|to| ("urn:t:a".to_owned(), format!("urn:t:{to}"))));
    let values = abox.data_values("a", "u").unwrap();
    assert_eq!(Vec::from_iter(values.iter().map(|one| (&*one.text, one.language.as_deref()))), [("x", Some("en"))]);
    assert_eq!(short(abox.properties_between(Some("a"), None)), "topDataProperty topObjectProperty r u");
    assert_eq!(short(abox.properties_between(None, Some("\"x\"@en"))), "topDataProperty u");
    assert_eq!(short(abox.properties_not_between(Some("a"), Some("d"))), "bottomObjectProperty r");
    assert_eq!(abox.entails_document(ontology("ObjectPropertyAssertion(:r :a _:x)")), Ok(true));
    assert!(matches!(abox.data_values("a", "r"), Err(Error::Question(_))));
}

#[test]
fn edits_change_the_answers_and_spare_a_clone() {
    let mut edited = told("SubClassOf(:A :B) SubClassOf(:A :B) DisjointClasses(:C :B) SubClassOf(:D :C)");
    let before = edited.clone();
    assert_eq!(edited.classify().unwrap().unsatisfiable(), [""; 0]);
    assert_eq!((edited.tell("B DisjointWith C"), edited.tell("D SubClassOf A")), (Ok(0), Ok(1)));
    let causes = edited.root_causes().unwrap();
    let mut lines: Vec<_> = causes[0].justification.iter().map(|step| step.line.is_some()).collect();
    lines.sort_unstable();
    assert_eq!((&*causes[0].class, lines), ("urn:t:D", vec![false, true, true, true]));
    assert_eq!(before.is_satisfiable("D"), Ok(true));

    assert_eq!((edited.retract("A SubClassOf B"), edited.retract("A SubClassOf B")), (Ok(1), Ok(0)));
    assert_eq!(edited.is_satisfiable("D"), Ok(true));
    assert_eq!((edited.retract("D SubClassOf A"), edited.is_satisfiable("A")), (Ok(1), Ok(true)));

    assert!(matches!(edited.tell("New SubClassOf A"), Err(Error::Question(_))));
    assert!(matches!(edited.declare(Kind::Class, "New"), Err(Error::Question(_))));
    assert_eq!((edited.declare(Kind::Class, "urn:t:New"), edited.tell("New SubClassOf D")), (Ok(true), Ok(1)));
    assert_eq!(short(edited.classes(Relation::Descendants, "C")), "Nothing D New");
}

#[test]
fn a_document_brings_names_and_labels_and_can_be_taken_back() {
    let mut edited = told("SubClassOf(:A :B)");
    let more = ontology(r#"ClassAssertion(:A :i) AnnotationAssertion(rdfs:label :i "the one")"#);
    assert_eq!((edited.tell_document(&more), edited.entails("'the one' Type B")), (Ok(1), Ok(true)));
    assert!(matches!(edited.tell_document(ontology("ClassAssertion(:B :j) SubClassOf(")), Err(Error::Load(_))));
    assert_eq!(short(edited.instances("B", false)), "i");
    assert_eq!((edited.retract_document(&more), edited.instances("B", false)), (Ok(1), Ok(vec![])));

    let illegal = ontology("TransitiveObjectProperty(:r) SubClassOf(:A ObjectMaxCardinality(2 :r))");
    edited.tell_document(&illegal).unwrap();
    assert!(matches!(edited.classify(), Err(Error::Unsupported(text)) if !text.contains("--")));
    edited.retract_document(&illegal).unwrap();
    assert_eq!(edited.entails("A SubClassOf B"), Ok(true));
}

#[test]
fn a_monitor_sees_the_work_and_cancels_only_its_own() {
    let (plain, cancelled, watching) = (told("SubClassOf(:A :B)"), Monitor::new(), Monitor::new());
    cancelled.cancel();
    assert_eq!(plain.monitored(&cancelled).classify().err(), Some(Error::Cancelled));
    assert_eq!(watching.progress().stage, "");
    assert!(plain.monitored(&watching).classify().is_ok());
    assert_ne!(watching.progress().stage, "");
}

#[test]
fn a_run_of_edits_gives_the_answers_of_a_fresh_start() {
    let declared: String = ["A", "B", "C", "D"].map(|name| format!("Declaration(Class(:{name})) ")).concat()
        + "Declaration(ObjectProperty(:r)) Declaration(NamedIndividual(:i)) Declaration(NamedIndividual(:j))";
    // Some have their operands in another order than the KB gives to those that it is told.
    let pool = [
        "SubClassOf(:A :B)",
        "SubClassOf(:B :C)",
        "EquivalentClasses(ObjectSomeValuesFrom(:r :C) :D)",
        "DisjointClasses(:D :A)",
        "ObjectPropertyRange(:r :B)",
        "SubClassOf(:A ObjectSomeValuesFrom(:r :A))",
        "ClassAssertion(:A :i)",
        "ObjectPropertyAssertion(:r :j :i)",
        "SameIndividual(:j :i)",
    ];
    let findings = |asked: &Ontology| {
        (asked.realize(), ["A", "B", "C", "D"].map(|class| asked.classes(Relation::Ancestors, class)))
    };
    for seed in 0..30 {
        let mut dice = fastrand::Rng::with_seed(seed);
        let mut is_told = pool.map(|_| dice.bool());
        let fresh = |is_told: &[bool]| {
            let held = pool.iter().zip(is_told).filter_map(|(axiom, &is_told)| is_told.then_some(*axiom));
            told(&format!("{declared} {}", held.collect::<String>()))
        };
        let mut edited = fresh(&is_told);
        for step in 0..25 {
            if dice.bool() {
                assert_eq!(findings(&edited), findings(&fresh(&is_told)), "seed {seed}, step {step}");
            }
            let chosen = dice.usize(..pool.len());
            let edit = if is_told[chosen] { Ontology::retract_document } else { Ontology::tell_document };
            assert_eq!(edit(&mut edited, ontology(pool[chosen])), Ok(1));
            is_told[chosen] ^= true;
        }
    }
}
