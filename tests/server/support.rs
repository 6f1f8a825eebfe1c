//! A server process, and a client that sends exactly the bytes that it is given.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use tempfile::NamedTempFile;

/// How long a test waits for what must happen. It is no speed goal.
const PATIENCE: Duration = Duration::from_secs(60);

pub const A_UNDER_B: &str = "<tells><impliesc><catom name='A'/><catom name='B'/></impliesc></tells>";
pub const IS_A_UNDER_B: &str = "<asks><subsumes id='q'><catom name='B'/><catom name='A'/></subsumes></asks>";
pub const YES: &str = "<true id=\"q\"/>";
pub const NO: &str = "<false id=\"q\"/>";

/// `digd serve` with these flags, and none of the caller's settings.
pub fn serve(flags: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_digd"));
    command.arg("serve").args(flags).env_remove("DIGD_TOKEN").env_remove("RUST_LOG");
    command
}

pub struct Server {
    pub process: Child,
    pub address: String,
    log: Option<NamedTempFile>,
}

impl Server {
    pub fn start(flags: &[&str]) -> Server {
        Server::of(&mut serve(flags))
    }

    pub fn of(command: &mut Command) -> Server {
        let log = NamedTempFile::new().unwrap();
        command.stderr(log.reopen().unwrap());
        Server::spawn(command, Some(log))
    }

    pub fn logging_to(command: &mut Command, log: Stdio) -> Server {
        Server::spawn(command.stderr(log), None)
    }

    fn spawn(command: &mut Command, log: Option<NamedTempFile>) -> Server {
        command.args(["--listen", "127.0.0.1:0"]).stdout(Stdio::piped());
        let mut server = Server { process: command.spawn().unwrap(), address: String::new(), log };
        let mut line = String::new();
        BufReader::new(server.process.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        let address = line.split(['/', '\n']).nth(2).unwrap_or_else(|| panic!("no address: {}", server.written()));
        server.address = address.to_owned();
        server
    }

    fn written(&self) -> String {
        self.log.as_ref().map(|log| std::fs::read_to_string(log.path()).unwrap()).unwrap_or_default()
    }

    /// All that has been logged so far. The log lags, so a request of its own marks the end.
    pub fn log(&self) -> String {
        let mut marker = self.send("GET /healthz HTTP/1.1\r\n\r\n");
        marker.reply();
        let mark = format!("{} GET /healthz", marker.0.get_ref().local_addr().unwrap());
        eventually("the log is written", || self.written().contains(&mark));
        self.written().split_inclusive('\n').take_while(|line| !line.contains(&mark)).collect()
    }

    /// Opens a connection and sends these bytes.
    pub fn send(&self, bytes: impl AsRef<[u8]>) -> Connection {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        stream.write_all(bytes.as_ref()).unwrap();
        Connection(BufReader::new(stream))
    }

    pub fn post(&self, body: impl AsRef<[u8]>) -> Reply {
        self.post_to("/", body)
    }

    pub fn post_to(&self, path: &str, body: impl AsRef<[u8]>) -> Reply {
        self.send(post(path, "", body)).reply()
    }

    pub fn get(&self, path: &str) -> Reply {
        self.send(format!("GET {path} HTTP/1.1\r\n\r\n")).reply()
    }

    pub fn new_kb(&self) -> String {
        let reply = self.post("<newKB/>").holds("<kb uri=");
        reply.body.split("uri=\"").nth(1).unwrap().split('"').next().unwrap().to_owned()
    }

    /// The axioms and labels of the KB that `query` names, each on a line, as the server exports them.
    pub fn export(&self, query: &str) -> Vec<String> {
        let text = self.get(&format!("/export?{query}")).holds("Ontology(").body;
        let lines = text.lines().skip_while(|line| *line != "Ontology(").skip(1);
        lines.filter(|line| *line != ")").map(str::to_owned).collect()
    }

    pub fn metric(&self, name: &str) -> u64 {
        let metrics = self.get("/metrics").body;
        metrics.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(' ')).unwrap().parse().unwrap()
    }

    /// Sends SIGTERM, and asserts a clean exit. Dropping a server kills it instead.
    #[cfg(unix)]
    pub fn stop(mut self) {
        let kill = format!("kill {}", self.process.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert!(self.process.wait().unwrap().success());
    }

    /// Waits until `/metrics` has this line.
    pub fn await_metric(&self, line: &str) {
        eventually(line, || self.get("/metrics").body.lines().any(|found| found == line));
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

#[track_caller]
pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let started = Instant::now();
    while !holds() {
        assert!(started.elapsed() < PATIENCE, "waited in vain for: {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

/// A whole request. Each of `headers` ends with CRLF.
pub fn post(path: &str, headers: &str, body: impl AsRef<[u8]>) -> Vec<u8> {
    let body = body.as_ref();
    [format!("POST {path} HTTP/1.1\r\n{headers}Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat()
}

/// The same message, for the KB with this URI.
pub fn at(uri: &str, message: &str) -> String {
    message.replacen('>', &format!(" uri='{uri}'>"), 1)
}

/// An OWLlink message.
pub fn requests(requests: &str) -> String {
    format!("<RequestMessage>{requests}</RequestMessage>")
}

/// An OWLlink `Tell` or `Retract` for the KB `urn:k`, of `urn:Cn ⊑ urn:D` for each number.
pub fn links(request: &str, numbers: std::ops::Range<usize>) -> String {
    let link = |n| format!("<SubClassOf><Class IRI='urn:C{n}'/><Class IRI='urn:D'/></SubClassOf>");
    requests(&format!("<{request} kb='urn:k'>{}</{request}>", numbers.map(link).collect::<String>()))
}

pub fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

/// An ask that no solver ends: a random 3-SAT problem of 3,000 variables, past the threshold.
pub fn endless_ask() -> String {
    let mut dice = fastrand::Rng::with_seed(1);
    let mut literal = || {
        let atom = format!("<catom name='P{}'/>", dice.u32(..3000));
        if dice.bool() { atom } else { format!("<not>{atom}</not>") }
    };
    let clauses: String = (0..13_500).map(|_| format!("<or>{}{}{}</or>", literal(), literal(), literal())).collect();
    format!("<asks><satisfiable id='hard'><and>{clauses}</and></satisfiable></asks>")
}

pub struct Connection(pub BufReader<TcpStream>);

impl Connection {
    pub fn write(&mut self, bytes: impl AsRef<[u8]>) -> &mut Connection {
        self.0.get_mut().write_all(bytes.as_ref()).unwrap();
        self
    }

    pub fn reply(&mut self) -> Reply {
        let lines = (&mut self.0).lines().map(Result::unwrap);
        let head: Vec<_> = lines.take_while(|line| !line.is_empty()).map(|line| line.to_ascii_lowercase()).collect();
        let length = head.iter().find_map(|line| line.strip_prefix("content-length: "));
        let mut body = vec![0; length.map_or(0, |length| length.parse().unwrap())];
        self.0.read_exact(&mut body).unwrap();
        Reply { status: head.first().expect("a reply")[9..12].parse().unwrap(), body: String::from_utf8(body).unwrap() }
    }

    /// Whether the server closes the connection with nothing more to say.
    pub fn ends(&mut self) -> bool {
        self.0.read(&mut [0]).is_ok_and(|count| count == 0)
    }
}

#[derive(Debug)]
pub struct Reply {
    pub status: u16,
    pub body: String,
}

impl Reply {
    /// Asserts status 200 and this text.
    #[track_caller]
    pub fn holds(self, text: &str) -> Reply {
        assert!(self.status == 200 && self.body.contains(text), "expected {text} in {self:.2000?}");
        self
    }

    /// Asserts this status, and a DIG error that names its cause.
    #[track_caller]
    pub fn refuses(self, status: u16, naming: &str) -> Reply {
        let message = self
            .body
            .split("<error")
            .nth(1)
            .and_then(|error| error.split('"').skip_while(|part| *part != " message=").nth(1));
        assert!(self.status == status && message.is_some_and(|message| message.contains(naming)), "{naming}: {self:?}");
        self
    }
}
