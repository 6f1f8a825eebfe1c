//! Asks the server what it supports, then plays each case that it can take.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, RandomState};
use std::io;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::case::Case;
use super::conversation::{Failure, play};
use super::http::{Endpoint, Trouble};
use super::protocol::{Abilities, Protocol};
use super::tree::Tree;

/// After this many cases in a row without a reply, the rest fail unplayed: each would wait out the time limit.
const MAX_SILENCES: usize = 3;

/// How one case went.
#[derive(Clone, Debug)]
pub enum Grade {
    Passed,
    Failed(Failure),
    /// With the reason.
    Skipped(String),
}

pub struct Trial {
    pub case: Case,
    pub verdict: Grade,
    pub time: Duration,
}

/// The trials of one run, in the order of the cases.
pub struct Report(Vec<Trial>);

impl Report {
    pub fn trials(&self) -> &[Trial] {
        &self.0
    }

    /// The trials of each feature, in the order in which the features first appear.
    pub fn features(&self) -> Vec<(&str, Vec<&Trial>)> {
        let mut features: Vec<(&str, Vec<&Trial>)> = Vec::new();
        for trial in &self.0 {
            match features.iter_mut().find(|(feature, _)| *feature == trial.case.feature) {
                Some((_, trials)) => trials.push(trial),
                None => features.push((&trial.case.feature, vec![trial])),
            }
        }
        features
    }

    pub fn holds(&self) -> bool {
        Tally::of(&self.0).failed == 0
    }
}

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
    pub time: Duration,
}

impl Tally {
    pub fn of<'a>(trials: impl IntoIterator<Item = &'a Trial>) -> Tally {
        let mut tally = Tally::default();
        for trial in trials {
            tally.time += trial.time;
            match trial.verdict {
                Grade::Passed => tally.passed += 1,
                Grade::Failed(_) => tally.failed += 1,
                Grade::Skipped(_) => tally.skipped += 1,
            }
        }
        tally
    }
}

/// Plays the cases one after another. It is an error if the first message finds no server.
pub fn run(endpoint: Endpoint, cases: Vec<Case>) -> io::Result<Report> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    runtime.block_on(run_all(Arc::new(endpoint), cases))
}

async fn run_all(endpoint: Arc<Endpoint>, cases: Vec<Case>) -> io::Result<Report> {
    let mut offers = BTreeMap::new();
    let mut trials = Vec::new();
    let mut silences = 0;
    let random = RandomState::new();
    for case in cases {
        if !offers.contains_key(&case.protocol) {
            let reply = endpoint.post(case.protocol.describe().to_string()).await;
            if let (Err(Trouble::Unreachable(cause)), true) = (&reply, offers.is_empty()) {
                return Err(io::Error::other(format!("cannot reach a server at {}: {cause}", endpoint.address())));
            }
            let is_optional = case.protocol == Protocol::Owllink && !offers.is_empty();
            offers.insert(case.protocol, offer(case.protocol, reply, is_optional));
        }
        let started = Instant::now();
        let verdict = match offers[&case.protocol].as_ref().map(|offer| Vec::from_iter(case.needs.difference(offer))) {
            Err(verdict) => verdict.clone(),
            Ok(lacking) if !lacking.is_empty() => {
                let lacking: Vec<&str> = lacking.into_iter().map(String::as_str).collect();
                Grade::Skipped(format!("the server does not offer {}", lacking.join(", ")))
            }
            Ok(_) if silences >= MAX_SILENCES => {
                let received = format!("no reply to the last {MAX_SILENCES} cases, so the rest were not played");
                Grade::Failed(Failure { is_silence: true, ..Failure::new("", "a server that replies", received) })
            }
            Ok(_) => {
                let unused = format!("urn:conformance:unused:{:016x}", random.hash_one(trials.len()));
                let failure = play(&endpoint, &case, unused).await.err();
                silences = if failure.as_ref().is_some_and(|failure| failure.is_silence) { silences + 1 } else { 0 };
                failure.map_or(Grade::Passed, Grade::Failed)
            }
        };
        trials.push(Trial { case, verdict, time: started.elapsed() });
    }
    Ok(Report(trials))
}

/// What the server offers, or else the verdict on all the cases of the protocol.
fn offer(protocol: Protocol, reply: Result<Tree, Trouble>, is_optional: bool) -> Result<Abilities, Grade> {
    let sent = protocol.describe();
    let failure = match reply {
        Ok(reply) => match protocol.abilities(&reply) {
            Some(abilities) => return Ok(abilities),
            None => Failure::new(sent, "a description of the server", reply),
        },
        Err(trouble) => Failure::of_trouble(sent, &trouble),
    };
    Err(if is_optional {
        Grade::Skipped("the server does not speak OWLlink".to_owned())
    } else {
        Grade::Failed(failure)
    })
}
