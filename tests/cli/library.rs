//! The public types, beyond the example in their documentation.

use std::time::Duration;

use digd::{Error, Ontology, Options};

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
    assert!(matches!(parse("DataPropertyRange(:d :unknown)", &options), Err(Error::Unsupported(_))));
    assert!(matches!(parse("", &options).unwrap().query("A"), Err(Error::Question(_))));

    let inconsistent = parse("ClassAssertion(owl:Nothing :i)", &options).unwrap();
    assert_eq!((inconsistent.is_consistent(), inconsistent.classify().err()), (Ok(false), Some(Error::Inconsistent)));
    assert_eq!(
        inconsistent.explain("Thing SubClassOf Nothing", 2).unwrap().concat()[0].manchester,
        "i Type owl:Nothing"
    );

    options.ignore_unsupported = true;
    options.timeout = Some(Duration::ZERO);
    let lenient = parse("DataPropertyRange(:d :unknown)", &options).unwrap();
    assert!(lenient.omissions().unwrap().contains("1 × use of an unknown datatype"));
    assert!(matches!(lenient.classify(), Err(Error::Interrupted(_))));
}
