//! KBs that outlast their server: through kills, a full disk, damage, and time.
#![cfg(unix)]

use std::collections::BTreeMap;
use std::fs;
use std::io::Read;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use crate::support::{A_UNDER_B, IS_A_UNDER_B, NO, Server, YES, at, eventually, links, post, requests, serve};

/// A folder for a store, which the server has to make.
struct Folder {
    path: PathBuf,
    _parent: tempfile::TempDir,
}

impl Folder {
    fn new() -> Folder {
        let parent = tempfile::tempdir().unwrap();
        Folder { path: parent.path().join("my data/kbs"), _parent: parent }
    }

    fn command(&self, flags: &[&str]) -> Command {
        let mut command = serve(flags);
        command.arg("--data-dir").arg(&self.path);
        command
    }

    fn serve(&self, flags: &[&str]) -> Server {
        Server::of(&mut self.command(flags))
    }

    /// A server whose KB `urn:k` has this many links.
    fn filled(&self, count: usize) -> Server {
        let server = self.serve(&[]);
        server.post(requests("<CreateKB kb='urn:k'/>")).holds("<KB ");
        server.post(links("Tell", 0..count)).holds("<OK/>");
        server
    }

    fn files(&self) -> BTreeMap<PathBuf, Vec<u8>> {
        let paths = fs::read_dir(&self.path).unwrap().map(|file| file.unwrap().path());
        paths.map(|path| (path.clone(), fs::read(path).unwrap())).collect()
    }

    fn change(&self, file: &str, change: impl FnOnce(&mut Vec<u8>)) {
        let mut bytes = fs::read(self.path.join(file)).unwrap();
        change(&mut bytes);
        fs::write(self.path.join(file), bytes).unwrap();
    }

    #[track_caller]
    fn assert_refused(&self, naming: &str) {
        let before = self.files();
        let output = self.command(&["--listen", "127.0.0.1:0"]).output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(2) && message.contains(naming) && message.contains("my data"),
            "{message}"
        );
        assert!(self.files() == before, "the refusal has changed the folder: {message}");
    }
}

fn count(server: &Server) -> usize {
    server.export("uri=urn:k").len()
}

/// Changes a byte of a name that is in the store.
fn garble(bytes: &mut [u8], name: &str) {
    let place = memchr::memmem::rfind(bytes, name.as_bytes()).unwrap();
    bytes[place + name.len() - 1] ^= 1;
}

#[test]
fn without_the_flag_nothing_is_written() {
    let home = tempfile::tempdir().unwrap();
    let server = Server::of(serve(&[]).current_dir(&home).env("HOME", home.path()).env("TMPDIR", home.path()));
    server.post(at(&server.new_kb(), A_UNDER_B)).holds("<ok/>");
    server.stop();
    assert_eq!(fs::read_dir(home.path()).unwrap().count(), 0);
}

#[test]
fn what_was_acknowledged_is_there_after_a_kill_and_only_for_the_owner() {
    let folder = Folder::new();
    let server = folder.filled(10);
    let [empty, released, cleared] = [(); 3].map(|()| server.new_kb());
    for message in [at(&released, A_UNDER_B), at(&cleared, A_UNDER_B), at(&cleared, "<tells><clearKB/></tells>")] {
        server.post(message).holds("<ok/>");
    }
    server.post(format!("<releaseKB uri='{released}'/>")).holds("<ok/>");
    server.post(links("Retract", 2..10)).holds("<OK/>");
    ["/", "/kb/ann"].iter().for_each(|path| _ = server.post_to(path, A_UNDER_B).holds("<ok/>"));
    drop(server);

    assert_eq!(folder.files().len(), 4);
    for path in folder.files().keys().chain([&folder.path]) {
        assert_eq!(fs::metadata(path).unwrap().permissions().mode() & 0o077, 0, "{path:?}");
    }
    let server = folder.serve(&[]);
    assert_eq!(["digd_kbs", "digd_axioms", "digd_kbs_in_memory"].map(|name| server.metric(name)), [5, 4, 0]);
    assert_eq!(server.export("uri=urn:k"), ["SubClassOf(<urn:C0> <urn:D>)", "SubClassOf(<urn:C1> <urn:D>)"]);
    ["/", "/kb/ann"].iter().for_each(|path| _ = server.post_to(path, IS_A_UNDER_B).holds(YES));
    [empty, cleared].iter().for_each(|uri| _ = server.post(at(uri, IS_A_UNDER_B)).holds(NO));
    server.post(at(&released, IS_A_UNDER_B)).refuses(200, "unknown");
}

#[test]
fn a_kill_during_a_large_tell_or_retraction_leaves_all_of_it_or_none() {
    const LARGE: usize = 60_000;
    let folder = Folder::new();
    let mut server = folder.filled(1);
    let edits = ["Tell", "Retract"].map(|request| post("/", "", links(request, 1..1 + LARGE)));
    let log_size = || fs::metadata(folder.path.join("kbs.sqlite-wal")).map_or(0, |log| log.len());
    let mut held = 1;
    for round in 0..12 {
        // A clean stop empties the log, so that its growth shows how far the write has come.
        server.stop();
        server = folder.serve(&[]);
        assert_eq!(count(&server), held);
        let mut client = server.send(&edits[usize::from(held > 1)]);
        let started = Instant::now();
        match round % 3 {
            0 => std::thread::sleep(Duration::from_millis(20 * round)),
            1 => {
                while log_size() < 100_000 * round {
                    assert!(started.elapsed() < Duration::from_secs(60), "the log does not grow");
                    std::thread::yield_now();
                }
            }
            _ => _ = client.0.get_ref().peek(&mut [0]).unwrap(),
        }
        drop(server);
        let mut reply = String::new();
        _ = client.0.read_to_string(&mut reply);

        server = folder.serve(&[]);
        let before = std::mem::replace(&mut held, count(&server));
        let after = if before == 1 { 1 + LARGE } else { 1 };
        assert!(held == after || held == before && !reply.contains("<OK/>"), "round {round}: {before}, then {held}");
    }
}

#[test]
fn clients_that_edit_one_kb_at_once_lose_nothing() {
    let folder = Folder::new();
    let server = folder.filled(0);
    std::thread::scope(|scope| {
        for first in (0..400).step_by(50) {
            let server = &server;
            scope.spawn(move || {
                for n in (first..first + 50).step_by(2) {
                    server.post(links("Tell", n..n + 2)).holds("<OK/>");
                    server.post(links("Retract", n..n + 1)).holds("<OK/>");
                }
            });
        }
    });
    let before = server.export("uri=urn:k");
    drop(server);
    assert_eq!((before.len(), folder.serve(&[]).export("uri=urn:k")), (200, before));
}

#[test]
fn a_small_edit_of_a_large_kb_writes_little() {
    let folder = Folder::new();
    folder.filled(50_000).stop();
    let server = folder.serve(&[]);
    server.post(links("Tell", 49_990..50_001)).holds("<OK/>");
    server.post(links("Retract", 7..8)).holds("<OK/>");
    assert!(fs::metadata(folder.path.join("kbs.sqlite-wal")).unwrap().len() < 100_000);
}

#[test]
fn a_full_disk_fails_that_edit_and_loses_nothing() {
    let folder = Folder::new();
    folder.filled(10).stop();
    // No file may grow past 400 blocks, of 512 or 1024 bytes.
    let (mut limited, inner) = (Command::new("sh"), folder.command(&[]));
    limited.args(["-c", "ulimit -f 400; exec \"$@\"", "sh"]).arg(inner.get_program()).args(inner.get_args());
    let server = Server::logging_to(limited.env_remove("DIGD_TOKEN"), std::process::Stdio::null());

    server.post(links("Tell", 0..40_000)).holds("<Error ").holds("disk is full");
    assert_eq!(count(&server), 10);
    assert!(fs::metadata(folder.path.join("kbs.sqlite-wal")).unwrap().len() < 100_000, "its room is given back");
    server.post(A_UNDER_B).holds("<ok/>");
    let many: String = (0..40_000).map(|n| format!("<defconcept name='C{n}'/>")).collect();
    server.post(format!("<tells><clearKB/>{many}</tells>")).refuses(200, "disk is full");
    server.post(IS_A_UNDER_B).holds(YES);

    // Small edits go on until the disk is full to the brim.
    let mut held = 10;
    while server.post(links("Tell", held..held + 500)).body.contains("<OK/>") {
        held += 500;
    }
    assert!(held > 1000 && count(&server) == held);
    drop(server);
    let server = folder.serve(&[]);
    assert_eq!(count(&server), held);
    server.post(IS_A_UNDER_B).holds(YES);
    server.post(links("Tell", 0..40_000)).holds("<OK/>");
}

#[test]
fn a_second_server_on_the_folder_is_refused() {
    let folder = Folder::new();
    let first = folder.filled(1);
    folder.assert_refused("another digd");
    first.post(links("Tell", 1..2)).holds("<OK/>");
}

#[test]
fn a_newer_format_is_refused() {
    let folder = Folder::new();
    folder.filled(1).stop();
    // SQLite's header has `user_version` in the four bytes from 60.
    folder.change("kbs.sqlite", |bytes| bytes[63] = 2);
    fs::remove_file(folder.path.join("lock")).unwrap();
    folder.assert_refused("format 2");
}

#[test]
fn a_damaged_database_is_refused() {
    let folder = Folder::new();
    folder.filled(2000).stop();
    let sound = fs::read(folder.path.join("kbs.sqlite")).unwrap();
    let damages: [fn(&mut Vec<u8>); 7] = [
        |bytes| bytes.clear(),
        |bytes| bytes.truncate(bytes.len() / 2),
        |bytes| bytes[..16].fill(b'x'),
        |bytes| bytes[100..4096].fill(0),
        |bytes| bytes[4096..].fill(0xff),
        |bytes| garble(bytes, "urn:C19"),
        |bytes| garble(bytes, "uri:urn:k"),
    ];
    for damage in damages {
        folder.change("kbs.sqlite", damage);
        folder.assert_refused("damaged");
        fs::write(folder.path.join("kbs.sqlite"), &sound).unwrap();
    }
    assert_eq!(count(&folder.serve(&[])), 2000);
}

#[test]
fn a_log_that_was_damaged_or_lost_after_a_kill_is_refused() {
    let folder = Folder::new();
    drop(folder.filled(10));
    folder.change("kbs.sqlite-wal", |bytes| garble(bytes, "urn:C7"));
    folder.assert_refused("lacks its last 1 of");
    fs::remove_file(folder.path.join("kbs.sqlite-wal")).unwrap();
    fs::remove_file(folder.path.join("kbs.sqlite-shm")).unwrap();
    folder.assert_refused("damaged");
    fs::remove_file(folder.path.join("kbs.sqlite")).unwrap();
    folder.assert_refused("missing");
}

#[test]
fn in_a_large_store_damage_fails_only_its_own_kb() {
    let folder = Folder::new();
    let server = folder.filled(10);
    server.post(format!("<tells><defconcept name='{}'/></tells>", "x".repeat(17 << 20))).holds("<ok/>");
    server.post_to("/kb/ann", A_UNDER_B).holds("<ok/>");
    server.stop();
    folder.change("kbs.sqlite", |bytes| garble(bytes, "urn:C7"));

    let server = folder.serve(&[]);
    server.post(at("urn:k", IS_A_UNDER_B)).refuses(200, "damaged");
    server.post(at("urn:k", A_UNDER_B)).refuses(200, "damaged");
    server.get("/export?uri=urn:k").refuses(500, "damaged");
    server.post_to("/kb/ann", IS_A_UNDER_B).holds(YES);
    server.post("<releaseKB uri='urn:k'/>").holds("<ok/>");
}

#[test]
fn an_idle_kb_leaves_memory_and_comes_back() {
    let folder = Folder::new();
    let server = folder.serve(&["--unload-after", "100ms"]);
    server.post_to("/kb/ann", A_UNDER_B).holds("<ok/>");
    eventually("it is unloaded", || server.metric("digd_kb_bytes") == 0);
    server.post_to("/console/api/status", r#"{"all":true}"#).holds(r#""state":"stored""#);
    assert_eq!(server.metric("digd_kbs_in_memory"), 0);
    server.post_to("/kb/ann", IS_A_UNDER_B).holds(YES);
}

#[test]
fn expiry_counts_across_restarts_and_an_ask_is_a_use() {
    let folder = Folder::new();
    let server = folder.serve(&[]);
    ["/kb/idle", "/kb/asked"].iter().for_each(|path| _ = server.post_to(path, A_UNDER_B).holds("<ok/>"));
    std::thread::sleep(Duration::from_secs(1));
    let asked = std::time::SystemTime::now().duration_since(std::time::UNIX_EPOCH).unwrap().as_millis() as i64;
    server.post_to("/kb/asked", IS_A_UNDER_B).holds(YES);
    server.stop();
    let database = rusqlite::Connection::open(folder.path.join("kbs.sqlite")).unwrap();
    let later = "SELECT group_concat(key) FROM kbs WHERE used >= ? - 100";
    assert_eq!(database.query_row(later, [asked], |row| row.get::<_, String>(0)).unwrap(), "name:asked");
    drop(database);

    let server = folder.serve(&["--kb-expiry", "1s"]);
    server.post_to("/kb/idle", IS_A_UNDER_B).refuses(200, "expired");
    server.stop();
    folder.serve(&[]).post_to("/kb/idle", IS_A_UNDER_B).refuses(200, "expired");
}

#[test]
fn load_replaces_the_stored_default_kb_only_when_the_file_has_changed() {
    let (folder, file) = (Folder::new(), tempfile::NamedTempFile::new().unwrap());
    let flags = ["--load", file.path().to_str().unwrap()];
    fs::write(&file, "Ontology(SubClassOf(<urn:X> <urn:Y>))").unwrap();
    folder.serve(&flags).post(A_UNDER_B).holds("<ok/>");
    assert_eq!(folder.serve(&flags).export(""), ["SubClassOf(<urn:X> <urn:Y>)", "SubClassOf(<A> <B>)"]);
    fs::write(&file, "Ontology(SubClassOf(<urn:X> <urn:Z>))").unwrap();
    assert_eq!(folder.serve(&flags).export(""), ["SubClassOf(<urn:X> <urn:Z>)"]);
}

#[test]
fn a_backup_of_a_running_server_opens_elsewhere() {
    let (folder, backup) = (Folder::new(), Folder::new());
    let server = folder.filled(100);
    fs::create_dir_all(&backup.path).unwrap();
    let copy = backup.path.join("kbs.sqlite");
    let database = rusqlite::Connection::open(folder.path.join("kbs.sqlite")).unwrap();
    database.execute("VACUUM INTO ?", [copy.to_str().unwrap()]).unwrap();
    server.post(links("Tell", 100..101)).holds("<OK/>");
    assert_eq!(count(&backup.serve(&[])), 100);
    assert_eq!(fs::metadata(copy).unwrap().permissions().mode() & 0o077, 0);
}

#[test]
fn the_line_protocol_is_stored_too_and_its_positions_last() {
    let folder = Folder::new();
    let server = folder.serve(&[]);
    server.post("digd/1 edit k new\n\nSubClassOf(<A> <B>) SubClassOf(<X> <Y>) SubClassOf(<B> <C>)").holds("ok\n");
    assert_eq!(server.metric("digd_store_flushes_total"), 1, "a new KB and its first edit are one write");
    server.post("digd/1 edit k 3\n0 1\nSubClassOf(<A> <B>)").holds("ok\n");
    drop(server);
    folder.serve(&[]).post("digd/1 explain k 2\n1 SubClassOf(<A> <C>)").holds("ok\n1 0\n");
}
