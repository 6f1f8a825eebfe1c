//! Identity of values, sizes of ranges, and the laws of sets, with expectations worked out from XML Schema.

use super::{Datatypes, Value, ValueSet};
use crate::ontology::{DataRange, Facet, Facet::*, Literal, Name, Terms};
use crate::reasoner::Fault;

const INFINITE: u64 = u64::MAX;

fn datatype(terms: &mut Terms, name: &str) -> Name {
    terms.name(&match name {
        "real" | "rational" => format!("http://www.w3.org/2002/07/owl#{name}"),
        "PlainLiteral" | "XMLLiteral" | "HTML" | "JSON" => format!("http://www.w3.org/1999/02/22-rdf-syntax-ns#{name}"),
        _ => format!("http://www.w3.org/2001/XMLSchema#{name}"),
    })
}

/// Reads `datatype:text`.
fn literal(terms: &mut Terms, written: &str) -> Literal {
    let (name, text) = written.split_once(':').unwrap();
    let name = datatype(terms, name);
    terms.literal(text, name)
}

fn try_value(written: &str) -> Result<Value, Fault> {
    let mut terms = Terms::default();
    let literal = literal(&mut terms, written);
    Value::of(&terms, literal)
}

fn value(written: &str) -> Value {
    try_value(written).expect(written)
}

fn try_range(name: &str, facets: &[(Facet, &str)]) -> Result<ValueSet, Fault> {
    let mut terms = Terms::default();
    let facets = facets.iter().map(|&(facet, written)| (facet, literal(&mut terms, written))).collect();
    let name = datatype(&mut terms, name);
    let range = terms.range(DataRange::Restriction(name, facets));
    Datatypes::default().range(&terms, range)
}

fn range(name: &str, facets: &[(Facet, &str)]) -> ValueSet {
    try_range(name, facets).unwrap()
}

fn pattern(text: &str) -> ValueSet {
    range("string", &[(Pattern, &format!("string:{text}"))])
}

fn minus(left: &ValueSet, right: &ValueSet) -> ValueSet {
    left.intersection(&right.complement())
}

#[test]
fn spellings_of_one_value_are_equal_and_no_others() {
    let groups: &[&[&str]] = &[
        &["int:25", "decimal:25.0", "rational:50/2", "unsignedByte: +025\n", "decimal:25."],
        &["decimal:.5", "rational:1/2", "decimal:+0.50"],
        &["decimal:-.5", "rational:-1/2"],
        &["rational:1/3"],
        &["decimal:0.3333333333333333333333333"],
        &["unsignedLong:18446744073709551615", "decimal:18446744073709551615.0"],
        &["float:25", "float:2.5E1", "float:25.0000001"],
        &["double:25"],
        &["double:0", "double:+0.0"],
        &["double:-0"],
        &["double:NaN"],
        &["float:INF", "float:1e99"],
        &["boolean:1", "boolean:true", "boolean:True"],
        &["gYear:2000Z", "gYear: 2000+00:00"],
        &["gYear:2000"],
        &["gYearMonth:2000-01"],
        &["time:00:00:00", "time:24:00:00.0"],
        &["time:00:00:00Z"],
        &["time:01:00:00+01:00"],
        &["duration:P1Y", "yearMonthDuration:P12M", "duration:P1YT0S"],
        &["duration:P1DT0.50S", "dayTimeDuration:PT23H60M0.5S"],
        &["duration:-P0Y", "dayTimeDuration:PT0S"],
        &["ID:a", "string:a"],
        &["NMTOKENS:a b", "IDREFS: a  b"],
        &["HTML:a b"],
        &[r#"JSON:{"a": [1, "\u0041"], "b": null}"#, r#"JSON:{"b":null,"a":[1.0,"A"]}"#],
        &["string:a b", "token: a  b", "PlainLiteral:a b@", "normalizedString:a\tb"],
        &["PlainLiteral:a b@en-GB", "PlainLiteral:a b@EN-gb"],
        &["anyURI:a b"],
        &["XMLLiteral:a b"],
        &["hexBinary:00fF", "hexBinary:00FF"],
        &["base64Binary:AP8=", "base64Binary:AP 8="],
        &["dateTime:2000-03-01T00:00:00Z", "dateTimeStamp:2000-02-29T24:00:00.0-00:00"],
        &["dateTime:2000-03-01T01:00:00+01:00"],
        &["dateTime:2000-03-01T00:00:00"],
        &["dateTime:-0001-12-31T24:00:00", "dateTime:0000-01-01T00:00:00"],
        &["date:2000-03-01"],
        &["date:2000-03-02+12:00"],
        &["date:2000-03-01-12:00"],
    ];
    let all = || groups.iter().enumerate().flat_map(|(group, members)| members.iter().map(move |text| (group, text)));
    for ((one, first), (two, second)) in all().flat_map(|first| all().map(move |second| (first, second))) {
        assert_eq!(value(first) == value(second), one == two, "{first} and {second}");
    }
}

#[test]
fn malformed_literals_are_refused() {
    let written = "int:1.0 int: byte:128 positiveInteger:0 integer:1_000 decimal:. decimal:1e3 decimal:.-5 rational:1/0 \
        rational:1/-2 real:1 float:inf float:-NaN float:--1 double:1x hexBinary:0 base64Binary:AP9= \
        base64Binary:AP8 base64Binary:A=== NCName:a:b language:a_b string:\0 dateTime:1900-02-29T00:00:00 \
        dateTime:2000-01-01T24:00:01 dateTime:2000-01-01T00:00:00+14:01 dateTime:2000-01-01T00:00:00. \
        dateTimeStamp:2000-01-01T00:00:00";
    for written in written.split(' ') {
        assert!(matches!(try_value(written), Err(Fault::MalformedLiteral(_))), "{written}");
    }
}

#[test]
fn ill_formed_literals_beyond_owl_2_are_opaque() {
    let written = "date:2000-00-01 date:200-01-01 date:2000-01-01+é:00 gYear:99 gYear:2000-01 gMonthDay:--02-30 gDay:--01 \
        time:24:00:01 duration:P duration:P1YT duration:P1S duration:PT1.S duration:P1M1Y duration:P-1D duration:PT1.5M \
        yearMonthDuration:P1D dayTimeDuration:P1M IDREFS: JSON:{ boolean:yes QName:a:b";
    written.split(' ').for_each(|written| assert!(value(written).is_opaque(), "{written}"));
}

#[test]
fn bounds_on_periods_times_and_durations_follow_xml_schema() {
    let closed = |name: &str, from: &str, to: &str| {
        range(name, &[(MinInclusive, &format!("{name}:{from}")), (MaxInclusive, &format!("{name}:{to}"))])
            .count(INFINITE)
    };
    // Without a zone, 2000 to 2002. With one, only 2001 is more than 14 hours from both ends.
    assert_eq!(closed("gYear", "2000", "2002"), 3 + 1681);
    // In the zones up to UTC 2000 is late enough, and in those from UTC on 2001 is early enough.
    assert_eq!(closed("gYear", "2000Z", "2001Z"), 841 + 841);
    assert_eq!(closed("gDay", "---02-12:00", "---02-12:00"), 2);
    assert_eq!(range("gMonthDay", &[]).count(INFINITE), 366 * 1682);
    // Noon in UTC is a time of the same day from -12:00 to +11:59.
    assert_eq!(closed("time", "12:00:00Z", "13:00:00+01:00"), 1440);
    assert_eq!(closed("time", "09:30:00.5", "09:30:00.5"), 1);
    assert_eq!(range("time", &[(MaxInclusive, "time:00:00:00+14:00")]).count(INFINITE), 1);
    assert_eq!(closed("yearMonthDuration", "-P1M", "P1Y"), 14);
    assert_eq!(closed("dayTimeDuration", "P1D", "PT24H"), 1);
    // The table of XML Schema 1.0, section 3.2.6.2.
    for (bound, shorter, neither, longer) in [
        ("P1Y", "P364D", ["P365D", "P366D"], "P367D"),
        ("P1M", "P27D", ["P28D", "P31D"], "P32D"),
        ("P5M", "P149D", ["P150D", "P153D"], "P154D"),
    ] {
        let order = |one: &str, two: &str| {
            [MaxInclusive, MinInclusive].map(|facet| {
                range("duration", &[(facet, &format!("duration:{two}"))]).contains(&value(&format!("duration:{one}")))
            })
        };
        assert_eq!([order(shorter, bound), order(bound, longer)], [[true, false]; 2]);
        assert_eq!([order(longer, bound), order(bound, shorter)], [[false, true]; 2]);
        assert_eq!([order(neither[0], bound), order(bound, neither[1])], [[false; 2]; 2]);
        assert_eq!(order(bound, bound), [true; 2]);
    }
}

#[test]
fn opaque_sets_are_empty_or_small_only_under_every_meaning() {
    let (opaque, five) = (range("QName", &[]), ValueSet::single(&value("int:5")));
    let [x, y] = ["QName:x", "QName:y"].map(|written| ValueSet::single(&value(written)).intersection(&opaque));
    let sizes = [
        (minus(&opaque, &opaque), 0),
        (minus(&x, &opaque), 0),
        (x.intersection(&y), 1),
        (minus(&x, &y), 1),
        (x.intersection(&five), 1),
        (x.union(&y).union(&five), 3),
        (x.union(&y).intersection(&five), 1),
        (opaque.intersection(&range("boolean", &[])), 2),
        (minus(&opaque, &x), INFINITE),
        (opaque.complement(), INFINITE),
    ];
    for (place, (set, size)) in sizes.iter().enumerate() {
        assert_eq!(set.count(INFINITE), *size, "case {place}");
        assert!(set.values(3).iter().all(|value| set.intersection(&ValueSet::single(value)).count(2) == 1));
    }
}

#[test]
fn ranges_are_counted_exactly() {
    let closed = |name: &str, from: &str, to: &str| range(name, &[(MinInclusive, from), (MaxInclusive, to)]);
    let open = |name: &str, from: &str, to: &str| range(name, &[(MinExclusive, from), (MaxExclusive, to)]);
    let noon = "dateTime:2020-01-01T12:00:00Z";
    let cases = [
        (range("byte", &[]), 256),
        (range("boolean", &[]), 2),
        (range("float", &[]), (1 << 32) - (1 << 24) + 3),
        (open("integer", "decimal:0.5", "int:4"), 3),
        (open("integer", "long:9223372036854775806", "integer:9223372036854775810"), 3),
        (closed("decimal", "rational:1/3", "rational:1/3"), 0),
        (closed("real", "rational:1/3", "rational:1/3"), 1),
        (open("decimal", "int:0", "decimal:0.001"), INFINITE),
        (minus(&closed("real", "int:0", "int:1"), &range("rational", &[])), INFINITE),
        (closed("float", "float:0", "float:-0"), 2),
        (open("float", "float:0", "float:1.4e-45"), 0),
        (closed("float", "float:1", "float:2"), (1 << 23) + 1),
        (range("double", &[(MaxInclusive, "double:NaN")]), 0),
        (minus(&range("double", &[]), &closed("double", "double:-INF", "double:INF")), 1),
        (closed("dateTime", noon, "dateTime:2020-01-01T13:00:00+01:00"), 1681),
        (closed("dateTime", "dateTime:2020-01-01T12:00:00", "dateTime:2020-01-01T12:00:00"), 1),
        (closed("dateTime", noon, "dateTime:2020-01-02T02:00:00"), 0),
        (closed("date", "date:2020-01-01", "date:2020-01-02"), 2),
        (closed("date", "date:2020-01-01Z", "date:2020-01-02Z"), 1682),
        (closed("date", "date:2020-01-02+12:00", "date:2020-01-01-12:00"), 2),
        (range("string", &[(MaxLength, "int:1")]), 1_112_034),
        (range("hexBinary", &[(Length, "int:2")]), 65_536),
        (range("PlainLiteral", &[(Length, "int:0")]), INFINITE),
        (range("language", &[(MaxLength, "int:2")]), 52 + 52 * 52),
        (closed("string", "string:a", "string:a\t\t"), 3),
        (open("string", "string:a", "string:b"), INFINITE),
        (open("string", "string:b", "string:a"), 0),
        (pattern("[a-z-[aeiou]]{2}|x?"), 21 * 21 + 2),
        (pattern(r"\p{IsBasicLatin}"), 99),
        (pattern("^a$"), 1),
        (minus(&pattern("(a|b)*"), &pattern("(a*b*)*")), 0),
        (minus(&range("NCName", &[]), &range("token", &[])), 0),
        (range("string", &[(Pattern, "string:(aa)*"), (MaxLength, "int:2000000000")]), 1_000_000_001),
        (range("string", &[(Pattern, "string:(aaa)*"), (MinLength, "int:99998"), (MaxLength, "int:100004")]), 2),
        (range("string", &[(Pattern, "string:a*b*"), (Length, "int:1000")]), 1001),
        (range("string", &[(Pattern, r"string:\w{1,30}"), (MinLength, "int:31")]), 0),
        (range("string", &[(MaxLength, "int:100000")]), INFINITE),
        (pattern(r"\w{1,255}"), INFINITE),
    ];
    for (case, (set, size)) in cases.iter().enumerate() {
        assert_eq!((set.count(INFINITE), set.count(2), set.is_empty()), (*size, 2.min(*size), *size == 0), "{case}");
        let limit = if *size < 2000 { 2000 } else { 20 };
        let mut values = set.values(limit);
        values.sort();
        values.dedup();
        assert_eq!(values.len() as u64, set.count(limit as u64), "{case}");
        for value in values.iter().take(20) {
            let (mut terms, single) = (Terms::default(), ValueSet::single(value));
            let literal = value.literal(&mut terms);
            assert_eq!(Value::of(&terms, literal).as_ref(), Ok(value), "{case}");
            assert!(set.contains(value) && !minus(set, &single).contains(value), "{case}");
        }
    }
}

#[test]
fn language_ranges_use_extended_filtering() {
    let matches = |wanted: &str, tag: &str| {
        range("PlainLiteral", &[(LangRange, &format!("string:{wanted}"))])
            .contains(&value(&format!("PlainLiteral:x@{tag}")))
    };
    assert!(matches("de", "DE-ch") && matches("de-DE", "de-Latn-de") && matches("*-ch", "fr-CH") && matches("*", "en"));
    assert!(!matches("de", "del") && !matches("de-DE", "de-x-de") && !matches("*", ""));
    let untagged = minus(&range("PlainLiteral", &[]), &range("PlainLiteral", &[(LangRange, "string:*")]));
    assert!(minus(&untagged, &range("string", &[])).is_empty());
}

#[test]
fn unsuitable_and_oversized_facets_are_refused() {
    let deep = format!("string:{}", "(".repeat(100_000));
    let patterns = ["(a", "a)", "[b-a]", "a**", "a{2,1}", r"\q", "[]", ".*a.{40}", "((){9999}){9999999}"];
    let patterns = patterns.map(|text| format!("string:{text}"));
    let others = [
        ("integer", Length, "int:1"),
        ("integer", MinInclusive, "float:1"),
        ("boolean", MinInclusive, "boolean:1"),
        ("string", LangRange, "string:en"),
        ("string", MinLength, "int:-1"),
        ("string", Length, "int:2000000000"),
        ("string", Pattern, &deep),
    ];
    for (name, facet, text) in patterns.iter().map(|text| ("string", Pattern, &**text)).chain(others) {
        assert!(matches!(try_range(name, &[(facet, text)]), Err(Fault::BadFacet(..))), "{name} {facet:?} {text}");
    }
}

#[test]
fn combinations_hold_what_their_operands_say() {
    let probes = "int:0 int:1 int:2 decimal:1.5 rational:4/3 float:0 float:-0 string: string:a string:ab string:b \
        string:abc PlainLiteral:a@en PlainLiteral:ab@en PlainLiteral:a@de dateTime:2020-01-01T00:00:00Z \
        dateTime:2020-01-01T01:00:00+01:00 hexBinary:00";
    let probes: Vec<Value> = probes.split(' ').map(value).collect();
    let mut sets: Vec<ValueSet> = probes.iter().map(ValueSet::single).collect();
    sets.extend([
        range("real", &[(MinExclusive, "int:1"), (MaxInclusive, "int:2")]),
        range("float", &[(MinInclusive, "float:0")]),
        range("PlainLiteral", &[(MaxLength, "int:1")]),
        range("PlainLiteral", &[(LangRange, "string:en"), (Pattern, "string:a.*")]),
        range("string", &[(MinExclusive, "string:a"), (MaxLength, "int:2")]),
        range("dateTime", &[(MaxInclusive, "dateTime:2020-01-01T00:00:00Z")]),
        pattern("[ab]{1,2}"),
    ]);
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let [left, right] = [(); 2].map(|()| &sets[random.usize(..sets.len())]);
        let (both, either, only) = (left.intersection(right), left.union(right), minus(left, right));
        for probe in &probes {
            let (one, two) = (left.contains(probe), right.contains(probe));
            assert_eq!([&both, &either, &only].map(|set| set.contains(probe)), [one && two, one || two, one && !two]);
        }
        assert_eq!(both.count(INFINITE).saturating_add(only.count(INFINITE)), left.count(INFINITE));
        sets.extend([[both, either, only.complement()][random.usize(..3)].clone()]);
    }
}

#[test]
fn patterns_that_are_too_large_together_are_refused() {
    // Two cycles of coprime lengths have as many states together as the product of those.
    let both = |first, second| try_range("string", &[(Pattern, first), (Pattern, second)]);
    assert!(
        both("string:(a{31})*", "string:(a{37})*")
            .unwrap()
            .contains(&value(&format!("string:{}", "a".repeat(31 * 37))))
    );
    assert_eq!(both(r"string:(\w{101})*", r"string:(\w{103})*").err(), Some(Fault::LargePatterns));
}
