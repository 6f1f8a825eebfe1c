//! Each tell and constructor against its meaning in functional syntax, and the repairs.

use super::{FlawKind, Tells};
use crate::ontology::{Entity, Terms};
use crate::syntax::{Document, Limits, functional};

/// DIG from a shorthand: `%C`, `%D` are concepts, `%r`, `%s` roles, `%f` a feature, `%a` an attribute, `%i`, `%j`
/// individuals.
fn expanded(short: &str) -> String {
    let atoms = [("CD", "catom"), ("rs", "ratom"), ("f", "feature"), ("ab", "attribute"), ("ij", "individual")];
    let atoms = atoms.into_iter().flat_map(|(names, element)| names.chars().map(move |name| (name, element)));
    let tells = atoms.fold(short.to_owned(), |text, (name, element)| {
        text.replace(&format!("%{name}"), &format!("<{element} name='{name}'/>"))
    });
    format!("<tells>{tells}</tells>").replace("xsd:", "http://www.w3.org/2001/XMLSchema#")
}

fn read(short: &str, terms: &mut Terms) -> Tells {
    Tells::read(&expanded(short), &Limits::default(), terms, &|_| false).unwrap()
}

#[track_caller]
fn assert_means(short: &str, meaning: &str) {
    let expected = functional::parse(meaning);
    let tells = read(short, &mut Terms::layer(expected.terms.clone()));
    assert!(tells.skipped.is_empty(), "{short}: {:?}", tells.skipped);
    let canonical = |axioms: Vec<_>| axioms.into_iter().map(crate::ontology::Axiom::canonical).collect::<Vec<_>>();
    assert_eq!(canonical(tells.axioms), canonical(expected.axioms), "{short}");
}

#[test]
fn concepts_mean_their_owl_counterparts() {
    let within = |datatype, facets| format!("DataSomeValuesFrom(a DatatypeRestriction(xsd:{datatype} {facets}))");
    for (concept, meaning) in [
        ("<and>%D<not><top/></not></and>", "ObjectIntersectionOf(D ObjectComplementOf(owl:Thing))"),
        ("<or><bottom/><iset>%i%j</iset></or>", "ObjectUnionOf(owl:Nothing ObjectOneOf(i j))"),
        ("<some><inverse><inverse>%r</inverse></inverse>%D</some>", "ObjectSomeValuesFrom(r D)"),
        ("<all><inverse>%r</inverse>%D</all>", "ObjectAllValuesFrom(ObjectInverseOf(r) D)"),
        ("<atleast num=' 2 '>%r<top/></atleast>", "ObjectMinCardinality(2 r)"),
        ("<atmost num='0'>%r%D</atmost>", "ObjectMaxCardinality(0 r D)"),
        ("<defined>%a</defined>", "DataSomeValuesFrom(a rdfs:Literal)"),
        ("<intequals val=' -007'>%a</intequals>", r#"DataHasValue(a "-7"^^xsd:integer)"#),
        ("<stringequals val=' x'>%a</stringequals>", r#"DataHasValue(a " x")"#),
        ("<intmin val='+1'>%a</intmin>", &within("integer", r#"xsd:minInclusive "1"^^xsd:integer"#)),
        ("<intmax max='-0'>%a</intmax>", &within("integer", r#"xsd:maxInclusive "0"^^xsd:integer"#)),
        (
            "<stringrange min='x' max='y'>%a</stringrange>",
            &within("string", r#"xsd:minInclusive "x" xsd:maxInclusive "y""#),
        ),
    ] {
        assert_means(&format!("<impliesc>%C{concept}</impliesc>"), &format!("SubClassOf(C {meaning})"));
    }
}

#[test]
fn tells_mean_their_owl_counterparts() {
    for (tell, meaning) in [
        ("<deffeature name='f'/>", "Declaration(ObjectProperty(f)) FunctionalObjectProperty(f)"),
        ("<defconcept name='http://www.w3.org/2002/07/owl#Thing'/><alldifferent/>", ""),
        ("<equalc>%C%D</equalc><disjoint>%C%D</disjoint>", "EquivalentClasses(C D) DisjointClasses(C D)"),
        ("<impliesr>%r%s</impliesr><impliesr>%a%b</impliesr>", "SubObjectPropertyOf(r s) SubDataPropertyOf(a b)"),
        ("<equalr>%r%s</equalr><equalr>%a%b</equalr>", "EquivalentObjectProperties(r s) EquivalentDataProperties(a b)"),
        ("<domain>%a%C</domain><range>%r%C</range>", "DataPropertyDomain(a C) ObjectPropertyRange(r C)"),
        (
            "<rangeint>%a</rangeint><functional>%a</functional>",
            "DataPropertyRange(a xsd:integer) FunctionalDataProperty(a)",
        ),
        (
            "<transitive>%r</transitive><related>%i%r%j</related>",
            "TransitiveObjectProperty(r) ObjectPropertyAssertion(r i j)",
        ),
        (
            "<value>%i%a<sval/></value><instanceof>%i%C</instanceof>",
            r#"DataPropertyAssertion(a i "") ClassAssertion(C i)"#,
        ),
        ("<sameas>%i%j</sameas><alldifferent>%i%j</alldifferent>", "SameIndividual(i j) DifferentIndividuals(i j)"),
        (
            "<value>%i<chain>%f%a</chain><ival>\n1\n</ival></value>",
            r#"ClassAssertion(ObjectSomeValuesFrom(f DataHasValue(a "1"^^xsd:integer)) i) FunctionalObjectProperty(f)"#,
        ),
        ("<impliesc>%C%D</impliesc><clearKB/><impliesc>%D%C</impliesc>", "SubClassOf(D C)"),
    ] {
        assert_means(tell, meaning);
    }
}

#[test]
fn protege_gives_several_domains_in_one_tell() {
    assert_means("<domain>%r%C%r%D</domain>", "ObjectPropertyDomain(r C) ObjectPropertyDomain(r D)");
}

#[test]
fn the_owl_api_forgets_the_and_of_an_exact_count() {
    let pair = "<atleast num='2'>%r%D</atleast><atmost num='2'>%r%D</atmost>";
    let (least, most) = ("ObjectMinCardinality(2 r D)", "ObjectMaxCardinality(2 r D)");
    let both = format!("ObjectIntersectionOf({least} {most})");
    assert_means(&format!("<equalc>{pair}%C</equalc>"), &format!("EquivalentClasses({both} C)"));
    assert_means(
        &format!("<impliesc>{pair}<some>%s{pair}</some></impliesc>"),
        &format!("SubClassOf({both} ObjectSomeValuesFrom(s {both}))"),
    );
    assert_means(&format!("<impliesc>{pair}</impliesc>"), &format!("SubClassOf({least} {most})"));
}

#[test]
fn jena_writes_ratom_for_a_declared_attribute() {
    let (declaration, declared) = ("<defattribute name='r'/>", "Declaration(DataProperty(r))");
    let tell = "<impliesc><atmost num='1'>%r<top/></atmost><all>%r<catom name='xsd:boolean'/></all></impliesc>";
    let meaning = "SubClassOf(DataMaxCardinality(1 r) DataAllValuesFrom(r xsd:string))";
    assert_means(&format!("{declaration}{tell}"), &format!("{declared} {meaning}"));
    assert_means(&format!("{tell}{declaration}"), &format!("{meaning} {declared}"));

    let expected = functional::parse(meaning);
    let in_kb = |entity| matches!(entity, Entity::DataRole(_));
    let read = |short: &str| {
        Tells::read(&expanded(short), &Limits::default(), &mut Terms::layer(expected.terms.clone()), &in_kb)
    };
    assert_eq!(read(tell).unwrap().axioms, expected.axioms);
    assert_ne!(read(&format!("<clearKB/>{tell}")).unwrap().axioms, expected.axioms);
}

#[test]
fn an_unusable_tell_is_named_and_its_neighbours_stand() {
    for (tell, kind, naming) in [
        ("<shout>%C</shout>", FlawKind::Unknown, "<shout> is not a DIG tell"),
        ("<rangefloat>%a</rangefloat>", FlawKind::Unsupported, "<rangefloat>"),
        ("<equalc>%C</equalc>", FlawKind::Malformed, "only a concept: <equalc><catom name='C'/></equalc>"),
        ("<disjoint>%C</disjoint>", FlawKind::Malformed, "two concepts or more"),
        ("<equalc>%C<and><and/></and></equalc>", FlawKind::Malformed, "empty <and>"),
        ("<domain>%r%C%r</domain>", FlawKind::Malformed, "a role, a concept and a role"),
        ("<impliesr>%r%a</impliesr>", FlawKind::Malformed, "a role and an attribute"),
        ("<impliesc>%C<some>%f<nothing/></some></impliesc>", FlawKind::Malformed, "<nothing>"),
        ("<impliesc>%C<some>%a%D</some></impliesc>", FlawKind::Malformed, "datatype"),
        ("<impliesc>%C<atleast num='4294967295'>%r%D</atleast></impliesc>", FlawKind::Malformed, "largest count"),
        ("<value>%i%a<ival>1.5</ival></value>", FlawKind::Malformed, "\"1.5\" is not an integer"),
        ("<defconcept name='C'>%D</defconcept>", FlawKind::Malformed, "must be empty"),
        ("(implies C D)", FlawKind::Malformed, "(implies C D)"),
    ] {
        let tells = read(&format!("<defconcept name='C'/>\n{tell}<defconcept name='D'/>"), &mut Terms::default());
        let [skipped] = &tells.skipped[..] else { panic!("{tell}: {:?}", tells.skipped) };
        assert_eq!((tells.axioms.len(), skipped.kind, skipped.line), (2, kind, 2), "{tell}");
        assert!(skipped.message.contains(naming), "{}", skipped.message);
    }
}

#[test]
fn a_file_keeps_its_lines_and_counts_all_that_it_leaves_out() {
    let mut document = Document::default();
    let text = expanded(&format!("\n<deffeature name='f'/>\n<transitive>%r</transitive>{}", "<x/>".repeat(1500)));
    super::read(&text, &mut document, &Limits::default()).unwrap();
    assert_eq!((&document.notes.lines[..], document.notes.left_out.len()), (&[2, 2, 3][..], 1500));
}
