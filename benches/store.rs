//! What `--data-dir` costs beside a server without it, and how soon a server with many stored KBs answers.
//!
//! `cargo bench --bench store [-- FOLDER]` puts its stores below FOLDER, or else below Cargo's `target`.

// This uses a part of what the benchmark of edits has.
#[allow(dead_code)]
#[path = "edits/server.rs"]
mod server;

use std::fs::File;
use std::io::Write;
use std::ops::Range;
use std::time::{Duration, Instant};

use server::{Connection, Result, Server};

const ROUNDS: usize = 5;
const LARGE: usize = 200_000;
const MANY: usize = 100_000;

fn links(numbers: Range<usize>) -> String {
    let class = |number| format!("<Class IRI='http://example.org/ontology#Class{number}'/>");
    numbers.map(|number| format!("<SubClassOf>{}{}</SubClassOf>", class(number + 1), class(number / 4))).collect()
}

fn request(name: &str, kb: usize, content: &str) -> String {
    format!("<{name} kb='urn:digd:kb:{kb:032x}'>{content}</{name}>")
}

fn send(connection: &Connection, requests: &str) -> Result<()> {
    connection.post(&["<RequestMessage>", requests, "</RequestMessage>"]).map(drop)
}

/// The time for each message, when every client sends its own in turn and all clients run at once.
fn time(server: &Server, clients: &[Vec<String>]) -> Result<Duration> {
    let connections = clients.iter().map(|_| server.connect()).collect::<Result<Vec<_>>>()?;
    let started = Instant::now();
    std::thread::scope(|scope| {
        for (connection, messages) in connections.iter().zip(clients) {
            scope.spawn(|| messages.iter().for_each(|message| send(connection, message).expect("a reply")));
        }
    });
    Ok(started.elapsed() / clients.iter().map(Vec::len).sum::<usize>() as u32)
}

/// Each workload with the messages of its clients. They run in this order, on KBs that are empty at first.
fn workloads() -> Vec<(&'static str, Vec<Vec<String>>)> {
    let tells = |kb, numbers: Range<usize>| numbers.map(|n| request("Tell", kb, &links(n..n + 1))).collect::<Vec<_>>();
    let ask = request("IsKBSatisfiable", 1, "");
    vec![
        ("a tell of 200,000 axioms", vec![vec![request("Tell", 0, &links(0..LARGE))]]),
        ("a tell of one axiom to that KB", vec![tells(0, LARGE..LARGE + 500)]),
        (
            "the same from 32 clients at once",
            (1..33).map(|n| tells(0, LARGE + 500 * n..LARGE + 500 * n + 100)).collect(),
        ),
        ("32 clients, each with a KB of its own", (1..33).map(|kb| tells(kb, 0..100)).collect()),
        ("a retraction of 100,000 axioms", vec![vec![request("Retract", 0, &links(0..LARGE / 2))]]),
        ("a warm ask", vec![vec![ask; 5000]]),
    ]
}

fn median(mut times: Vec<Duration>) -> f64 {
    times.sort_unstable();
    times[times.len() / 2].as_secs_f64() * 1e3
}

fn main() -> Result<()> {
    let parent = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let scratch = tempfile::tempdir_in(parent.as_deref().unwrap_or(env!("CARGO_TARGET_TMPDIR")))?;
    let folder = |name: &str| scratch.path().join(name).display().to_string();

    let mut file = File::create(folder("probe"))?;
    let flush = |_| {
        let started = Instant::now();
        file.write_all(&[0; 4096]).and_then(|()| file.sync_all()).map(|()| started.elapsed())
    };
    println!("One flush of this disk takes {:.3} ms.\n", median((0..200).map(flush).collect::<std::io::Result<_>>()?));

    let workloads = workloads();
    let mut times = vec![[Vec::new(), Vec::new()]; workloads.len()];
    for round in 0..ROUNDS {
        let servers = [Server::start()?, Server::start_with(&["--data-dir", &folder(&round.to_string())])?];
        let creation: String = (0..33).map(|kb| request("CreateKB", kb, "")).collect();
        servers.iter().try_for_each(|server| send(&server.connect()?, &creation))?;
        for ((_, clients), times) in workloads.iter().zip(&mut times) {
            for (server, times) in servers.iter().zip(times) {
                times.push(time(server, clients)?);
            }
        }
    }
    println!("| For each message | In memory, ms | Stored, ms | Ratio |\n|---|--:|--:|--:|");
    for ((name, _), times) in workloads.iter().zip(times) {
        let [plain, stored] = times.map(median);
        println!("| {name} | {plain:.3} | {stored:.3} | {:.2} |", stored / plain);
    }

    let flags = ["--data-dir", &folder("many")];
    let fill = |kb| request("CreateKB", kb, "") + &request("Tell", kb, &links(0..if kb == 0 { LARGE } else { 10 }));
    let clients: Vec<Vec<_>> = (0..100).map(|client| (client..MANY).step_by(100).map(fill).collect()).collect();
    time(&Server::start_with(&flags)?, &clients)?;
    let (mut starts, mut loads) = (Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        let started = Instant::now();
        let server = Server::start_with(&flags)?;
        send(&server.connect()?, &request("IsKBSatisfiable", MANY - 1, ""))?;
        starts.push(started.elapsed());
        loads.push(time(&server, &[vec![request("GetPrefixes", 0, "")]])?);
    }
    println!("\nWith 100,000 stored KBs, the first answer comes {:.0} ms after the process starts.", median(starts));
    println!("Reading a stored KB of 200,000 axioms takes {:.0} ms.", median(loads));
    Ok(())
}
