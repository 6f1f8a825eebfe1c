//! A digd process, and one connection to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::process::{Child, Command, Stdio};

use quick_xml::events::Event;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

pub struct Server {
    process: Child,
    connection: Connection,
}

pub struct Connection(TcpStream);

pub struct Kb<'a> {
    server: &'a Server,
    uri: String,
}

impl Server {
    /// Runs the binary that Cargo has built, or the one that the variable `DIGD` names.
    pub fn start() -> Result<Server> {
        Server::start_with(&[])
    }

    pub fn start_with(flags: &[&str]) -> Result<Server> {
        let mut command = Command::new(std::env::var_os("DIGD").unwrap_or(env!("CARGO_BIN_EXE_digd").into()));
        command
            .args(["serve", "--listen", "127.0.0.1:0"])
            .args(flags)
            .env("RUST_LOG", "error")
            .env_remove("DIGD_TOKEN");
        let mut process = command.stdout(Stdio::piped()).spawn()?;
        let mut line = String::new();
        BufReader::new(process.stdout.as_mut().ok_or("no output")?).read_line(&mut line)?;
        Ok(Server { process, connection: Connection::to(line.trim().rsplit('/').next().unwrap_or_default())? })
    }

    /// A further connection.
    #[allow(dead_code)]
    pub fn connect(&self) -> Result<Connection> {
        Connection::to(self.connection.0.peer_addr()?)
    }

    pub fn create_kb(&self) -> Result<Kb<'_>> {
        let reply = self.connection.post(&["<newKB/>"])?;
        let uri = reply.split("uri=\"").nth(1).and_then(|rest| rest.split('"').next()).ok_or("newKB gave no URI")?;
        Ok(Kb { server: self, uri: uri.to_owned() })
    }
}

impl Connection {
    fn to(address: impl ToSocketAddrs) -> Result<Connection> {
        let stream = TcpStream::connect(address)?;
        stream.set_nodelay(true)?;
        Ok(Connection(stream))
    }

    pub fn post(&self, pieces: &[&str]) -> Result<String> {
        let length: usize = pieces.iter().map(|piece| piece.len()).sum();
        let head = format!("POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n\r\n");
        [head.as_str()].iter().chain(pieces).try_for_each(|piece| (&self.0).write_all(piece.as_bytes()))?;
        let mut reply = BufReader::new(&self.0);
        let mut length = 0;
        for line in (&mut reply).lines() {
            match line?.to_ascii_lowercase().split_once(": ") {
                Some(("content-length", value)) => length = value.parse()?,
                None if length > 0 => break,
                _ => {}
            }
        }
        let mut body = String::new();
        reply.take(length).read_to_string(&mut body)?;
        if body.is_empty() || [" error=", "<error", " warning="].iter().any(|trouble| body.contains(trouble)) {
            return Err(format!("the server replied: {body:.600}").into());
        }
        Ok(body)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

impl Kb<'_> {
    /// Sends DIG tells.
    pub fn tell(&self, tells: &str) -> Result<()> {
        self.server.connection.post(&[&format!("<tells uri='{}'>", self.uri), tells, "</tells>"]).map(drop)
    }

    /// Sends one OWLlink request.
    pub fn request(&self, name: &str, operands: &str) -> Result<String> {
        let root =
            r#"<RequestMessage xmlns="http://www.owllink.org/owllink#" xmlns:owl="http://www.w3.org/2002/07/owl#">"#;
        self.server.connection.post(&[&format!("{root}<{name} kb='{}'>{operands}</{name}></RequestMessage>", self.uri)])
    }
}

impl Drop for Kb<'_> {
    fn drop(&mut self) {
        _ = self.request("ReleaseKB", "");
    }
}

/// The `owl:Class` elements of a reply, as they are written.
pub fn class_elements(reply: &str) -> impl Iterator<Item = &str> {
    reply.split_inclusive('>').filter(|tag| tag.starts_with("<owl:Class "))
}

/// A reply with the children of each element in order, so that equal sets give equal text.
pub fn sorted(reply: &str) -> Result<String> {
    let mut reader = quick_xml::Reader::from_str(reply);
    let (mut children, mut outer) = (Vec::new(), Vec::new());
    loop {
        match reader.read_event()? {
            Event::Start(_) => outer.push(std::mem::take(&mut children)),
            Event::Empty(tag) => children.push(tag.to_string()),
            Event::End(tag) => {
                children.sort_unstable();
                let element = format!("{}({})", &*tag, children.join(" "));
                children = outer.pop().unwrap_or_default();
                children.push(element);
            }
            Event::Eof => return Ok(children.concat()),
            _ => {}
        }
    }
}
