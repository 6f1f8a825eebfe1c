//! What holds of every message, however it is mangled. Seeded tests and the fuzzer both check it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::{Context, Policy, Verdict, lines, respond, respond_at_once};
use crate::hosting::{Key, Registry, Tenancy};
use crate::reasoner::{Control, MemoryBudget, Settings};
use crate::syntax::Limits;
use crate::syntax::xml::Reader;

const GARDEN: &str = include_str!("../../examples/dig/garden.xml");

/// Limits that small inputs reach.
pub fn policy() -> Policy {
    let limits = Limits { max_size: 1 << 20, max_depth: 100, max_expansion: 1 << 16, ..Limits::default() };
    Policy { strict: false, limits, timeout: Some(Duration::from_millis(500)), max_reply: 1 << 20, ontologies: None }
}

/// Sends `body` to a server whose default KB holds a small ontology, and panics if a property fails.
pub fn check(body: &[u8], strict: bool) -> Verdict {
    let registry = Registry::new(Tenancy::for_tests(2), Settings { threads: 1, ..Settings::default() });
    let (policy, control) =
        (Policy { strict, ..policy() }, Control::default().with_budget(Arc::new(MemoryBudget::new(256 << 20))));
    let context =
        || Context { registry: &registry, policy: &policy, path_name: "", control: &control, received: Instant::now() };
    assert_eq!(respond(GARDEN.as_bytes(), &context()).verdict, Verdict::Ok);
    let shared = || registry.find(&Key::SHARED).and_then(|kb| kb.snapshot()).expect("it always exists");
    let before = shared();

    let reply = respond(body, &context());
    if reply.operation == lines::OPERATION {
        assert!(reply.body.starts_with("ok\n") || reply.body.starts_with("error\t"), "a reply in lines has a verdict");
        return reply.verdict;
    }
    let mut xml = Reader::new(&reply.body, &Limits::default());
    let root = xml.root().expect("a reply is XML").name;
    xml.finish().expect("a reply is well-formed");
    assert!(reply.body.is_ascii(), "a reply is ASCII");
    assert_eq!(root == "responses", reply.operation == "asks", "asks, and only they, are answered with <responses>");

    let is_unchanged = Arc::ptr_eq(&before, &shared());
    match (reply.operation, &reply.verdict) {
        ("tells", Verdict::Error(_)) | ("asks", _) => assert!(is_unchanged, "an ask or a failed tell changes nothing"),
        ("tells", Verdict::Warning) => assert!(!strict, "a strict server skips no tell"),
        ("tells", _) => _ = respond(b"<asks><satisfiable><top/></satisfiable></asks>", &context()),
        _ => {}
    }
    if let Some(quick) = respond_at_once(body, &context()) {
        assert_eq!(quick.body, respond(body, &context()).body, "the quick way gives the same reply");
    }
    reply.verdict
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    const QUESTIONS: &str = include_str!("../../examples/dig/questions.xml");

    /// A few of the example's lines inside its root, with some tags or bytes changed.
    fn mangled(example: &str, dice: &mut Rng) -> Vec<u8> {
        const ODD: [&str; 10] =
            ["&", "&#0;", "&x;", "<![CDATA[", "<!--", "\"", "é", "<and/>", "<clearKB/>", "<ival>-</ival>"];
        let root = if example == GARDEN { "tells" } else { "asks" };
        let whole: Vec<_> = example
            .lines()
            .filter(|line| line.starts_with("  <") && line.contains('/') && !line.starts_with("  </"))
            .collect();
        let chosen: String = (0..dice.usize(1..5)).map(|_| whole[dice.usize(..whole.len())]).collect();
        let message = format!("<{root}>{chosen}</{root}>");
        let spare: Vec<_> = [GARDEN, QUESTIONS].iter().flat_map(|text| text.split_inclusive('>')).chain(ODD).collect();
        let mut tags: Vec<_> = message.split_inclusive('>').collect();
        for _ in 0..dice.usize(..3) {
            let at = dice.usize(..tags.len());
            match dice.u8(..3) {
                0 => tags[at] = "",
                1 => tags[at] = spare[dice.usize(..spare.len())],
                _ => tags.insert(at, spare[dice.usize(..spare.len())]),
            }
        }
        let mut bytes = tags.concat().into_bytes();
        match (dice.u8(..10), dice.usize(..bytes.len())) {
            (0, at) => bytes.truncate(at),
            (1, at) => bytes[at] = dice.u8(..),
            _ => {}
        }
        bytes
    }

    #[test]
    fn the_properties_hold_of_mangled_messages() {
        let mut seen = std::collections::BTreeSet::new();
        for seed in 0..1000 {
            let dice = &mut Rng::with_seed(seed);
            let (body, strict) = (mangled(if dice.bool() { GARDEN } else { QUESTIONS }, dice), dice.bool());
            let verdict = std::panic::catch_unwind(|| check(&body, strict));
            seen.insert(verdict.unwrap_or_else(|_| panic!("seed {seed}: {}", body.escape_ascii())).word());
        }
        assert_eq!(Vec::from_iter(seen), ["error", "ok", "warning"]);
    }
}
