//! Times the first justification of sampled inferences, beside the time to load and classify the ontology.
//!
//! `cargo bench --bench explain -- FILE...`
//!
//! Each justification is sought in a freshly loaded ontology, so it profits from no earlier reasoning and pays for
//! every index that it needs. The exit status is 1 if a median is not below the time to load and classify.

use std::process::ExitCode;
use std::time::{Duration, Instant};

use digd::{Error, Ontology, Options, Taxonomy};

const SAMPLES: usize = 20;
const THING: &str = "http://www.w3.org/2002/07/owl#Thing";
const NOTHING: &str = "http://www.w3.org/2002/07/owl#Nothing";

fn main() -> Result<ExitCode, Error> {
    let files: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    if files.is_empty() {
        eprintln!("usage: cargo bench --bench explain -- FILE...");
        return Ok(ExitCode::from(2));
    }
    println!("| File | Load and classify, ms | Samples | Median, ms | Slowest, ms | Median axioms |");
    println!("|---|--:|--:|--:|--:|--:|");
    let verdicts = files.iter().map(|file| measure(file)).collect::<Result<Vec<_>, _>>()?;
    Ok(if verdicts.contains(&false) { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}

/// Prints one row, and says whether the median meets the goal.
fn measure(file: &str) -> Result<bool, Error> {
    let load = || Ontology::load(file, &Options::default());
    let mut baselines = Vec::new();
    for _ in 0..5 {
        let started = Instant::now();
        let ontology = load()?;
        ontology.classify()?;
        baselines.push(started.elapsed());
    }
    let baseline = median(&mut baselines);

    let classified = load()?;
    let (mut times, mut sizes) = (Vec::new(), Vec::new());
    for axiom in candidates(&classified.classify()?) {
        // A justification of one axiom is mostly the conclusion itself, which was told and not inferred.
        if classified.explain(&axiom, 1)?.concat().len() < 2 {
            continue;
        }
        let ontology = load()?;
        let started = Instant::now();
        let justification = ontology.explain(&axiom, 1)?.concat();
        times.push(started.elapsed());
        sizes.push(justification.len());
        if times.len() == SAMPLES {
            break;
        }
    }
    let Some(&slowest) = times.iter().max() else {
        println!("| {file} | nothing is inferred | | | | |");
        return Ok(true);
    };
    let typical = median(&mut times);
    let [baseline_ms, typical_ms, slowest_ms] =
        [baseline, typical, slowest].map(|time: Duration| time.as_secs_f64() * 1e3);
    let (count, size) = (times.len(), median(&mut sizes));
    println!("| {file} | {baseline_ms:.2} | {count} | {typical_ms:.2} | {slowest_ms:.2} | {size} |");
    Ok(typical < baseline)
}

/// For the classes in a seeded order: that it is unsatisfiable, or else that it is below a class up to three levels up.
fn candidates(taxonomy: &Taxonomy) -> impl Iterator<Item = String> {
    let mut rng = fastrand::Rng::with_seed(7);
    let (mut classes, unsatisfiable) = (taxonomy.classes(), taxonomy.unsatisfiable());
    classes.retain(|&class| class != NOTHING);
    rng.shuffle(&mut classes);
    classes.into_iter().filter_map(move |class| {
        if unsatisfiable.contains(&class) {
            return Some(format!("<{class}> SubClassOf <{NOTHING}>"));
        }
        let above = (0..rng.usize(1..=3)).try_fold(class, |below, _| rng.choice(taxonomy.parents(below)?))?;
        (above != THING).then(|| format!("<{class}> SubClassOf <{above}>"))
    })
}

fn median<T: Ord + Copy>(values: &mut [T]) -> T {
    values.sort_unstable();
    values[values.len() / 2]
}
