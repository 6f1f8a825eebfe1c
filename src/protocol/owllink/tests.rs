//! The conformance cases' requests, whole and mangled.

use std::time::Instant;

use fastrand::Rng;

use super::questions::FORMS;
use crate::hosting::{Key, Registry, Tenancy};
use crate::protocol::properties::policy;
use crate::protocol::{Context, respond, respond_at_once};
use crate::reasoner::{Control, Settings};
use crate::syntax::Limits;
use crate::syntax::xml::{Node, Reader};

fn case_files() -> String {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/conformance/owllink")).unwrap();
    let mut texts: Vec<_> = folder.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    texts.sort();
    texts.concat()
}

/// How many children the root has, if the text is well-formed.
fn count_children(text: &str) -> Option<usize> {
    let mut xml = Reader::new(text, &Limits::default());
    let mut count = 0;
    xml.root().ok()?;
    while xml.depth() > 0 {
        let is_element = matches!(xml.next().ok()?, Node::Element(_));
        count += usize::from(is_element && xml.depth() == 2);
    }
    xml.finish().ok().map(|()| count)
}

#[test]
fn every_question_has_a_conformance_case() {
    let cases = case_files();
    for (request, ..) in FORMS {
        assert!([" ", ">", "/"].iter().any(|end| cases.contains(&format!("<{request}{end}"))), "no case has {request}");
    }
}

#[test]
fn a_mangled_message_gets_one_response_for_each_request_or_one_error() {
    let cases = case_files();
    let steps: Vec<&str> =
        cases.split("<requests>").skip(1).map(|rest| rest.split("</requests>").next().unwrap()).collect();
    let leaves: Vec<&str> =
        cases.split_inclusive('>').filter(|tag| tag.ends_with("/>") && tag.contains("owl:")).collect();
    let mut malformed = 0;
    for seed in 0..400 {
        let dice = &mut Rng::with_seed(seed);
        let requests: String = steps[dice.usize(..steps.len())]
            .split("<answer>")
            .map(|part| part.rsplit("</answer>").next().unwrap())
            .collect();
        let requests = requests.lines().map(|line| match line.strip_prefix("      <") {
            Some(tag) if !tag.starts_with('/') && !tag.split('>').next().unwrap().contains("kb=") => {
                let (name, rest) = tag.split_at(tag.find([' ', '/', '>']).unwrap());
                format!("<{name} kb='k'{rest}")
            }
            _ => line.to_owned(),
        });
        let requests: String = requests.collect();
        let mut tags: Vec<&str> = requests.split_inclusive('>').collect();
        for _ in 0..dice.usize(1..4) {
            let at = dice.usize(..tags.len());
            let is_leaf = tags[at].ends_with("/>");
            if is_leaf || dice.u8(..8) == 0 {
                tags[at] = ["", "text", leaves[dice.usize(..leaves.len())]][dice.usize(..3)];
            }
        }
        let message = format!("<RequestMessage>{}</RequestMessage>", tags.concat());

        let registry = Registry::new(Tenancy::for_tests(9), Settings { threads: 1, ..Settings::default() });
        let kb = registry.create(Key::Uri("k".into()), &[]).unwrap();
        let (policy, control) = (policy(), Control::default());
        let context = Context {
            registry: &registry,
            policy: &policy,
            path_name: "",
            control: &control,
            received: Instant::now(),
        };
        assert!(respond_at_once(message.as_bytes(), &context).is_none(), "nothing is known yet: {message}");
        let reply = respond(message.as_bytes(), &context).body;
        let expected = count_children(&message);
        assert_eq!(count_children(&reply), Some(expected.unwrap_or(1).max(1)), "{message}\n{reply}");
        if expected.is_none() {
            malformed += 1;
            assert!(reply.contains("<SyntaxError") && kb.axiom_count() == 0 && registry.all().len() == 2, "{message}");
        }
    }
    assert!((20..200).contains(&malformed), "{malformed} messages are malformed");
}
