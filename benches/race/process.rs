//! Measures one run of a program.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{fs, io, thread};

/// The wall time of a command line, or `None` if it fails or passes the limit.
pub fn time(line: &[OsString], limit: Duration) -> io::Result<Option<Duration>> {
    let mut command = Command::new(&line[0]);
    command.args(&line[1..]).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::piped());
    let started = Instant::now();
    let mut child = command.spawn().map_err(|error| io::Error::other(format!("cannot run {:?}: {error}", line[0])))?;
    // The pipe closes when the process ends, which gives a wait that has a limit and no polling.
    let (mut pipe, (sender, ended)) = (child.stderr.take().expect("it is piped"), mpsc::channel());
    thread::spawn(move || sender.send(io::copy(&mut pipe, &mut io::sink())));
    if ended.recv_timeout(limit).is_err() {
        child.kill()?;
    }
    Ok(child.wait()?.success().then(|| started.elapsed()))
}

/// The peak resident size in megabytes, from a run of its own, since the wrappers that measure it take time.
pub fn peak_memory(line: &[OsString], limit: Duration, scratch: &Path) -> io::Result<Option<f64>> {
    let report = scratch.join("memory");
    let mut command = Command::new("timeout");
    command.arg(limit.as_secs().to_string()).args(["time", "--format=%M", "--output"]).arg(&report).args(line);
    if !command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null()).status()?.success() {
        return Ok(None);
    }
    Ok(fs::read_to_string(report)?.trim().parse().ok().map(|kilobytes: f64| kilobytes / 1024.0))
}
