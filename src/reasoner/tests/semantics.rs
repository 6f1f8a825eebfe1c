//! A few axioms, and the answers that the semantics require.

use std::sync::Arc;
use std::time::Duration;

use super::case::{ONE_THREAD, listed, spelt};
use crate::ontology::{Axiom, Copier, DataRole, Individual, Relation, Role, Terms};
use crate::reasoner::{Control, Error, Reasoner};
use crate::syntax::functional::parse;

fn reasoner(text: &str) -> Reasoner {
    Reasoner::new(Arc::new(parse(text)), ONE_THREAD)
}

/// Reads axioms into a layer over the reasoner's terms.
fn read(reasoner: &Reasoner, text: &str) -> (Arc<Terms>, Vec<Axiom>) {
    let written = parse(text);
    let mut copier = Copier::new(&written.terms, Terms::layer(reasoner.ontology().terms.clone()));
    let axioms = written.axioms.iter().map(|axiom| copier.axiom(axiom)).collect();
    (Arc::new(copier.finish()), axioms)
}

#[test]
fn conclusions_follow_exactly_when_the_semantics_say_so() {
    let mut wrong = Vec::new();
    let files = [include_str!("entailments.txt"), include_str!("beyond.txt")];
    for paragraph in files.into_iter().flat_map(|text| text.split("\n\n").skip(1)) {
        let (conclusions, premises): (Vec<_>, Vec<_>) =
            paragraph.lines().partition(|line| line.starts_with(['+', '-', '!']));
        let (reasoner, control) =
            (reasoner(&premises.join("\n")), Control::default().with_timeout(Some(Duration::from_secs(60))));
        for line in conclusions {
            let (terms, axioms) = read(&reasoner, &line[1..]);
            let is_explained =
                reasoner.justifications(&terms, &axioms, &control).and_then(|mut all| all.next().transpose());
            let answers = [reasoner.ask(&terms, &control).entails(&axioms), is_explained.map(|first| first.is_some())];
            let signs = answers.map(|answer| match answer {
                Ok(true) => '+',
                Ok(false) => '-',
                Err(Error::Unsupported(_)) => '!',
                _ => '?',
            });
            wrong.extend(signs.iter().any(|&sign| !line.starts_with(sign)).then(|| format!("{signs:?} for {line}")));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn no_order_of_axioms_finds_a_model_that_does_not_exist() {
    for paragraph in include_str!("inconsistent.txt").split("\n\n").skip(1) {
        let (mut lines, mut random): (Vec<_>, _) = (paragraph.lines().collect(), fastrand::Rng::with_seed(1));
        for _ in 0..40 {
            let text = lines.join("\n");
            assert_eq!(reasoner(&text).is_consistent(&Control::default()), Ok(false), "{text}");
            random.shuffle(&mut lines);
        }
    }
}

#[test]
fn one_prover_finds_the_fillers_of_a_new_individual_by_each_role() {
    let chain: String = (0..9).map(|n| format!("SubClassOf(C{n} ObjectSomeValuesFrom(r C{})) ", n + 1)).collect();
    let role = |role| {
        format!(
            "SubClassOf(owl:Thing ObjectHasValue({role} i)) TransitiveObjectProperty({role}) SubObjectPropertyOf(r {role})"
        )
    };
    let reasoner =
        reasoner(&format!("{chain} {} {} SubClassOf(owl:Thing ObjectSomeValuesFrom(r C0))", role("p"), role("q")));
    let (mut terms, control) = (Terms::layer(reasoner.ontology().terms.clone()), Control::default());
    let mut prover = reasoner.prover(&control).unwrap();
    for role in ["p", "q"] {
        let fillers = prover.fillers(Individual::named(terms.name("new")), Role::named(terms.name(role)));
        assert_eq!(fillers, Ok(vec![terms.name("i")]), "{role}");
    }
}

#[test]
fn an_axiom_that_only_keeps_a_needless_chain_regular_is_no_reason() {
    let text = "SubClassOf(F ObjectSomeValuesFrom(r F))
        SubClassOf(A E)
        SubObjectPropertyOf(ObjectPropertyChain(s r) s)
        SubClassOf(H ObjectAllValuesFrom(ObjectInverseOf(s) owl:Nothing))
        SubObjectPropertyOf(ObjectInverseOf(r) r)
        SubClassOf(C A)
        InverseObjectProperties(s r)
        EquivalentClasses(C ObjectSomeValuesFrom(ObjectInverseOf(s) F))
        SubClassOf(E ObjectSomeValuesFrom(r H))";
    let (whole, control) = (reasoner(text), Control::default());
    let (terms, goal) = read(&whole, "SubClassOf(C F)");
    for found in whole.justifications(&terms, &goal, &control).unwrap() {
        let found = found.unwrap();
        for left_out in &found {
            let kept = text.lines().enumerate().filter(|line| found.contains(&line.0) && line.0 != *left_out);
            let part = reasoner(&kept.map(|line| line.1).collect::<String>());
            let (terms, goal) = read(&part, "SubClassOf(C F)");
            assert_ne!(part.ask(&terms, &control).entails(&goal), Ok(true), "{found:?}");
        }
    }
}

#[test]
fn a_concept_is_placed_among_the_named_classes() {
    let reasoner = reasoner(
        "SubClassOf(C A) SubClassOf(C B) SubClassOf(D C) SubClassOf(E A) EquivalentClasses(F ObjectSomeValuesFrom(r A))
        ClassAssertion(D d) ClassAssertion(A x) ClassAssertion(B x)",
    );
    let answers = |concept: &str| {
        let (terms, axioms) = read(&reasoner, &format!("SubClassOf(A {concept})"));
        let [Axiom::SubClassOf(_, of)] = axioms[..] else { unreachable!() };
        let control = Control::default();
        let ask = reasoner.ask(&terms, &control);
        let relations = [Relation::Parents, Relation::Equivalents, Relation::Children];
        let classes = relations.map(|side| spelt(&terms, ask.classes(side, of).unwrap()));
        let instances = [false, true].map(|direct| listed(&terms, ask.instances(of, direct).unwrap()));
        [&classes[..], &instances].concat()
    };
    assert_eq!(answers("ObjectIntersectionOf(A B)"), ["A B", "", "C", "d x", "x"]);
    assert_eq!(answers("ObjectUnionOf(C E)"), ["A", "", "C E", "d", ""]);
    assert_eq!(answers("ObjectSomeValuesFrom(r ObjectUnionOf(A E))"), ["Thing", "F", "Nothing", "", ""]);
    assert_eq!(answers("ObjectIntersectionOf(C ObjectComplementOf(A))"), ["D E F", "Nothing", "", "", ""]);
    assert_eq!(answers("New"), ["Thing", "New", "Nothing", "", ""]);
}

#[test]
fn role_hierarchies_follow_from_more_than_role_axioms() {
    let reasoner = reasoner(
        "ObjectPropertyDomain(r ObjectHasValue(s o)) ObjectPropertyRange(r ObjectOneOf(o)) InverseObjectProperties(s t)
        ObjectPropertyDomain(empty owl:Nothing) DataPropertyRange(u DataOneOf(\"x\"))
        DataPropertyDomain(u ObjectIntersectionOf(DataHasValue(v \"x\") DataHasValue(w \"y\")))",
    );
    let terms = &reasoner.ontology().terms;
    let name = |text| terms.find_name(text).unwrap();
    let control = Control::default();
    let roles = |relation, role| spelt(terms, reasoner.ask(terms, &control).roles(relation, role).unwrap());
    let data_roles = |relation, role| spelt(terms, reasoner.ask(terms, &control).data_roles(relation, role).unwrap());
    assert_eq!(roles(Relation::Ancestors, Role::named(name("r"))), "s topObjectProperty");
    assert_eq!(roles(Relation::Children, Role::named(name("t")).inverse()), "r");
    assert_eq!(roles(Relation::Equivalents, Role::BOTTOM), "bottomObjectProperty=empty");
    assert_eq!(roles(Relation::Parents, Role::TOP.inverse()), "");
    assert_eq!(data_roles(Relation::Parents, DataRole(name("u"))), "v");
    assert_eq!(data_roles(Relation::Children, DataRole::TOP), "v w");
}

#[test]
fn one_question_about_named_classes_does_not_classify_but_many_do() {
    let reasoner = reasoner("SubClassOf(A B)");
    let (terms, axioms) = read(&reasoner, "SubClassOf(A B)");
    let ask = || reasoner.ask(&terms, &Control::default()).entails(&axioms);
    assert_eq!(ask(), Ok(true));
    assert!(reasoner.known_taxonomy().is_none());
    assert!((0..20).all(|_| ask() == Ok(true)));
    assert!(reasoner.known_taxonomy().is_some());
}

#[test]
fn justifications_read_from_the_subject_to_the_conclusion() {
    let reasoner = reasoner(
        "SubClassOf(C D) SubClassOf(X D) SubClassOf(B C) SubClassOf(A B) SubClassOf(A ObjectSomeValuesFrom(r X))
        ObjectPropertyDomain(r D)",
    );
    let ((terms, axioms), control) = (read(&reasoner, "SubClassOf(A D)"), Control::default());
    let mut found: Vec<_> = reasoner.justifications(&terms, &axioms, &control).unwrap().map(Result::unwrap).collect();
    found.sort();
    assert_eq!(found, [vec![3, 2, 0], vec![4, 5]]);
}

#[test]
fn unsatisfiable_classes_are_sorted_under_their_roots() {
    let reasoner = reasoner(
        "SubClassOf(Root ObjectIntersectionOf(P Q)) DisjointClasses(P Q) SubClassOf(Child Root)
        EquivalentClasses(Asker ObjectMinCardinality(2 r Child)) SubClassOf(Other ObjectComplementOf(Other))",
    );
    let terms = &reasoner.ontology().terms;
    let causes = reasoner.root_causes(&Control::default()).unwrap().into_iter();
    let causes = causes.map(|cause| (&terms[cause.class], cause.justification, listed(terms, cause.dependants)));
    assert_eq!(
        causes.collect::<Vec<_>>(),
        [("Root", vec![0, 1], "Asker Child".into()), ("Other", vec![4], String::new())]
    );
}
