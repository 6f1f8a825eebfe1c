use std::ops::Range;
use std::time::{Duration, Instant};

use super::*;
use crate::ontology::{Axiom, Terms};
use crate::reasoner::{Control, Settings};
use crate::session::Change;
use crate::syntax::functional::Writer;

const HOUR: Duration = Duration::from_secs(3600);

fn registry(max_kbs: usize) -> Registry {
    Registry::new(Tenancy::for_tests(max_kbs), Settings::default())
}

fn stored(folder: &tempfile::TempDir, max_memory: usize) -> Registry {
    Registry::stored_in(folder.path(), Tenancy { max_memory, ..Tenancy::for_tests(99) }, Settings::default()).unwrap()
}

fn create(registry: &Registry) -> Result<Key, KbError> {
    Ok(registry.create(Registry::new_key("")?, &[])?.key().clone())
}

/// `Cn ⊑ Dn` for each number.
fn links(terms: &mut Terms, numbers: Range<usize>) -> Vec<Axiom> {
    let mut class = |letter, n| {
        let name = terms.name(&format!("{letter}{n}"));
        terms.class(name)
    };
    numbers.map(|n| Axiom::SubClassOf(class('C', n), class('D', n))).collect()
}

fn edit(registry: &Registry, key: &Key, clear: bool, retract: Range<usize>, tell: Range<usize>) -> Result<(), KbError> {
    registry.find(key)?.edit(|terms, _| Ok(Change { clear, retract: links(terms, retract), tell: links(terms, tell) }))
}

fn lines(registry: &Registry, key: &Key) -> Vec<String> {
    let snapshot = registry.find(key).unwrap().snapshot().unwrap();
    snapshot.ontology().axioms.iter().map(|axiom| Writer::new(snapshot.terms(), &[]).line(axiom)).collect()
}

fn classify(registry: &Registry, key: &Key) {
    let kb = registry.find(key).unwrap();
    let snapshot = kb.snapshot().unwrap();
    snapshot.ask(snapshot.terms(), &Control::default()).taxonomy().unwrap();
}

#[test]
fn releasing_makes_room() {
    let registry = registry(1);
    let key = create(&registry).unwrap();
    assert_eq!(create(&registry), Err(KbError::TooMany(1)));
    registry.release(&key).unwrap();
    assert_eq!(registry.find(&key).err(), Some(KbError::Unknown(key)));
    assert!(create(&registry).is_ok());
}

#[test]
fn only_idle_kbs_expire() {
    let registry = registry(9);
    let idle = create(&registry).unwrap();
    let in_use = registry.find(&create(&registry).unwrap()).unwrap();
    assert_eq!(registry.sweep(Instant::now() + HOUR / 2), 0);
    assert_eq!(registry.sweep(Instant::now() + 2 * HOUR), 1);
    assert_eq!(registry.open(&idle, true).err(), Some(KbError::Expired(idle)));
    assert!(registry.find(in_use.key()).is_ok() && registry.find(&Key::SHARED).is_ok());
}

#[test]
fn running_work_is_use_and_being_listed_is_not() {
    let (registry, later) = (registry(9), Instant::now() + 2 * HOUR);
    let worked_on = registry.find(&create(&registry).unwrap()).unwrap();
    let only_listed = create(&registry).unwrap();
    let held = (registry.all(), worked_on.begin("a long ask", &Default::default()));
    assert_eq!(registry.sweep(later), 0);
    drop(held);
    drop(worked_on);
    assert_eq!(registry.sweep(later), 1);
    assert_eq!(registry.find(&only_listed).err(), Some(KbError::Expired(only_listed)));
}

#[test]
fn an_expired_default_kb_comes_back_only_for_a_fresh_start_also_after_a_restart() {
    let (folder, key) = (tempfile::tempdir().unwrap(), Key::Default("ann".into()));
    let first = stored(&folder, usize::MAX);
    first.open(&key, false).unwrap();
    edit(&first, &key, false, 0..0, 0..1).unwrap();
    first.sweep(Instant::now() + 2 * HOUR);
    assert_eq!(first.open(&key, false).err(), Some(KbError::Expired(key.clone())));
    first.close();

    let second = stored(&folder, usize::MAX);
    assert_eq!(second.open(&key, false).err(), Some(KbError::Expired(key.clone())));
    second.open(&key, true).unwrap();
    edit(&second, &key, true, 0..0, 0..0).unwrap();
    second.close();
    assert!(lines(&stored(&folder, usize::MAX), &key).is_empty());
}

#[test]
fn an_edit_that_comes_after_the_release_brings_nothing_back() {
    let folder = tempfile::tempdir().unwrap();
    let registry = stored(&folder, usize::MAX);
    let key = create(&registry).unwrap();
    let late = registry.find(&key).unwrap();
    registry.release(&key).unwrap();
    assert_eq!(late.annotate(&[Note::Name("late")]), Err(KbError::Unknown(key.clone())));
    registry.close();
    assert!(stored(&folder, usize::MAX).find(&key).is_err());
}

#[test]
fn a_stored_kb_is_the_kb_that_was_never_stored_whatever_the_edits() {
    let (folder, plain, mut dice) = (tempfile::tempdir().unwrap(), registry(1), fastrand::Rng::with_seed(1));
    let mut kept = stored(&folder, usize::MAX);
    for step in 0..300 {
        let mut some = || {
            let start = dice.usize(..2000);
            start..start + dice.usize(..2) * dice.usize(..1000)
        };
        let (retract, tell, clear) = (some(), some(), dice.u8(..100) == 0);
        for registry in [&plain, &kept] {
            edit(registry, &Key::SHARED, clear, retract.clone(), tell.clone()).unwrap();
        }
        match dice.u8(..20) {
            0 => _ = kept.sweep(Instant::now() + HOUR / 2),
            1 => kept = (kept.close(), stored(&folder, usize::MAX)).1,
            _ => continue,
        }
        assert!(!kept.peek(&Key::SHARED).unwrap().is_in_memory());
        assert_eq!(lines(&kept, &Key::SHARED), lines(&plain, &Key::SHARED), "step {step}");
    }
    kept.close();
    // The edits came to several megabytes.
    assert!(std::fs::metadata(folder.path().join("kbs.sqlite")).unwrap().len() < 500_000);
}

#[test]
fn past_the_budget_derived_stages_go_first_and_then_tells_are_refused() {
    let registry = Registry::new(Tenancy { max_memory: 1 << 20, ..Tenancy::for_tests(9) }, Settings::default());
    let (first, second) = (create(&registry).unwrap(), create(&registry).unwrap());
    edit(&registry, &first, false, 0..0, 0..1000).unwrap();
    classify(&registry, &first);
    assert!(registry.peek(&first).unwrap().ready_snapshot().is_some());

    edit(&registry, &second, false, 0..0, 0..4000).unwrap();
    assert!(registry.peek(&first).unwrap().ready_snapshot().is_none() && registry.memory() <= 1 << 20);
    assert_eq!(edit(&registry, &second, false, 0..0, 4000..7000), Err(KbError::NoRoom(1 << 20)));
    assert_eq!([&first, &second].map(|key| lines(&registry, key).len()), [1000, 4000]);

    // What is there already, and what replaces as much, needs no room.
    edit(&registry, &second, false, 0..0, 0..4000).unwrap();
    edit(&registry, &second, true, 0..0, 4000..8000).unwrap();
    edit(&registry, &second, false, 4000..7000, 0..0).unwrap();
    edit(&registry, &first, false, 0..0, 1000..4000).unwrap();
    [first, second].iter().for_each(|key| registry.release(key).unwrap());
    assert_eq!(registry.memory(), 0);
}

#[test]
fn stored_kbs_take_turns_in_a_budget_that_holds_one() {
    let folder = tempfile::tempdir().unwrap();
    let registry = stored(&folder, 1 << 20);
    let keys = [(); 3].map(|()| create(&registry).unwrap());
    keys.iter().for_each(|key| edit(&registry, key, false, 0..0, 0..4000).unwrap());
    for key in &keys {
        assert_eq!(lines(&registry, key).len(), 4000);
        assert!(registry.memory() <= 1 << 20);
    }
    assert_eq!(edit(&registry, &keys[0], false, 0..0, 0..9000), Err(KbError::NoRoom(1 << 20)));
}
