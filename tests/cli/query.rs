//! `query`.

use crate::support::{ZOO, digd};

#[test]
fn an_expression_is_placed_among_classes_and_individuals() {
    let expected = "Superclasses:\n  Animal\n  Organism (indirect)\n  owl:Thing (indirect)\n
Equivalent classes:\n  Herbivore\n\nSubclasses:\n  Cow\n  Giraffe\n  Sheep\n
Instances:\n  Daisy (indirect)\n  Gerald (indirect)\n\n3 superclasses, 1 equivalent, 3 subclasses, 2 instances.\n";
    assert_eq!(digd(&["query", ZOO, "Animal and eats only Plant"]).ends(0), expected);
}

#[test]
fn labels_stand_for_names_and_programs_get_iris() {
    let run = digd(&["query", ZOO, "inverse 'is eaten by' value Gerald", "--direct", "--format", "tsv"]);
    let rows = "superclass\thttp://example.org/zoo#Carnivore\tdirect\ninstance\thttp://example.org/zoo#leo\tdirect\n";
    assert_eq!(run.ends(0), rows);
    let answer = digd(&["query", ZOO, "age some integer[> 10]", "--format", "json"]).json(0);
    assert_eq!(answer["instances"][0]["label"], "Gerald");
}

#[test]
fn an_unsatisfiable_expression_is_said_to_be_so() {
    assert!(digd(&["query", ZOO, "Animal and Grass"]).ends(0).contains("unsatisfiable"));
}

#[test]
fn a_mistake_is_pointed_at() {
    digd(&["query", ZOO, "eats some Girafe"])
        .fails_with(&["did you mean `Giraffe`?\n  eats some Girafe\n            ^"]);
    digd(&["query", ZOO, "Cow", "--format", "dot"]).fails_with(&["tree, tsv, json"]);
}
