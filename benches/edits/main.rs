//! What a small edit costs beside the first classification, through a real server on a loopback port.
//!
//!     cargo bench --bench edits -- FILE...
//!
//! Each FILE is a DIG `tells` document, which may be compressed. It is told over DIG and edited over OWLlink. After
//! each series of edits the answers are compared with those of a fresh KB.

mod server;
mod tells;

use std::time::{Duration, Instant};

use server::{Kb, Result, Server};
use tells::{Axiom, Tells};

/// How many axioms of each kind are tried. The figures are medians.
const EDITS: usize = 10;

fn main() -> Result<()> {
    let files: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    if files.is_empty() {
        println!("usage: cargo bench --bench edits -- FILE...   (DIG tells documents, plain or gzip)");
    }
    for file in files {
        let tells = Tells::read(&file).map_err(|error| format!("{file}: {error}"))?;
        let server = Server::start()?;
        println!("{file}\n  {:44}{:>12}{:>12}{:>8}", "", "median", "slowest", "ratio");
        class_axioms(&server, &tells)?;
        assertions(&server, &tells)?;
        retells(&server, &tells)?;
    }
    Ok(())
}

fn class_axioms(server: &Server, tells: &Tells) -> Result<()> {
    let chosen = spread(&tells.class_axioms);
    if chosen.is_empty() {
        return Ok(());
    }
    let kb = server.create_kb()?;
    let whole = tells.without(&[]);
    let first = timed(|| kb.tell(&whole).and_then(|()| kb.request("Classify", "")))?;
    let retract = |axiom: &&Axiom| timed(|| kb.request("Retract", &axiom.owl).and_then(|_| kb.request("Classify", "")));
    let edits = chosen.iter().map(retract).collect::<Result<Vec<_>>>()?;
    row("tell and classify", vec![first], first);
    row("retract a class axiom and classify", edits, first);
    check_hierarchy(server, &kb, &tells.without(&chosen))
}

/// The assertions are held back from the first tell, so adding one cannot make the KB inconsistent.
fn assertions(server: &Server, tells: &Tells) -> Result<()> {
    let chosen = spread(&tells.assertions);
    if chosen.is_empty() {
        return Ok(());
    }
    let kb = server.create_kb()?;
    let rest = tells.without(&chosen);
    let first = timed(|| kb.tell(&rest).and_then(|()| kb.request("Realize", "")))?;
    let (mut added, mut retracted) = (Vec::new(), Vec::new());
    for axiom in &chosen {
        for (request, times) in [("Tell", &mut added), ("Retract", &mut retracted)] {
            times.push(timed(|| kb.request(request, &axiom.owl).and_then(|_| kb.request("Realize", "")))?);
        }
    }
    row("tell and realize", vec![first], first);
    row("add an assertion and realize", added, first);
    row("retract an assertion and realize", retracted, first);
    let original = spread(&tells.assertions[1..]);
    let retract = |axiom: &&Axiom| timed(|| kb.request("Retract", &axiom.owl).and_then(|_| kb.request("Realize", "")));
    row("retract one of the first tell and realize", original.iter().map(retract).collect::<Result<_>>()?, first);
    let gone: Vec<&Axiom> = chosen.iter().zip(&original).flat_map(|(&first, &next)| [first, next]).collect();
    let rest = tells.without(&gone);
    let roots = r#"<owl:Class abbreviatedIRI="owl:Thing"/>"#;
    let fresh = server.create_kb()?;
    fresh.tell(&rest)?;
    for class in server::class_elements(&kb.request("GetSubClasses", roots)?) {
        same(&kb, &fresh, "GetFlattenedInstances", class)?;
    }
    Ok(())
}

/// What an editor that cannot retract sends: everything again, with one class axiom more and another less.
fn retells(server: &Server, tells: &Tells) -> Result<()> {
    let kb = server.create_kb()?;
    kb.tell(&tells.without(&[]))?;
    kb.request("Classify", "")?;
    let (mut reads, mut retells, mut message) = (Vec::new(), Vec::new(), String::new());
    for axiom in spread(&tells.class_axioms) {
        message = format!("<clearKB/>{}", tells.without(&[axiom]));
        let empty = server.create_kb()?;
        reads.push(timed(|| empty.tell(&message))?);
        drop(empty);
        retells.push(timed(|| kb.tell(&message).and_then(|()| kb.request("Classify", "")))?);
    }
    if retells.is_empty() {
        return Ok(());
    }
    let read = median(&mut reads);
    row("only read the whole message", reads, read);
    row("clearKB, retell with a change, and classify", retells, read);
    check_hierarchy(server, &kb, &message)
}

fn spread(axioms: &[Axiom]) -> Vec<&Axiom> {
    axioms.iter().step_by((axioms.len() / EDITS).max(1)).take(EDITS).collect()
}

fn check_hierarchy(server: &Server, edited: &Kb, tells: &str) -> Result<()> {
    let fresh = server.create_kb()?;
    fresh.tell(tells)?;
    same(edited, &fresh, "GetSubClassHierarchy", "")
}

fn same(edited: &Kb, fresh: &Kb, request: &str, operands: &str) -> Result<()> {
    if server::sorted(&edited.request(request, operands)?)? != server::sorted(&fresh.request(request, operands)?)? {
        return Err(format!("after the edits, {request} {operands} differs from a fresh KB's").into());
    }
    Ok(())
}

fn timed<T>(work: impl FnOnce() -> Result<T>) -> Result<Duration> {
    let started = Instant::now();
    work().map(|_| started.elapsed())
}

fn median(times: &mut [Duration]) -> Duration {
    times.sort_unstable();
    times[times.len() / 2]
}

fn row(what: &str, mut times: Vec<Duration>, baseline: Duration) {
    let median = median(&mut times);
    let [middle, slowest] = [median, times[times.len() - 1]].map(|time| time.as_secs_f64() * 1000.0);
    println!("  {what:44}{middle:9.1} ms{slowest:9.1} ms{:8.3}", median.div_duration_f64(baseline));
}
