//! `digd serve`: its flags, and the messages for a server that cannot start.

use std::io::{self, ErrorKind, Write};
use std::net::{SocketAddr, ToSocketAddrs};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use clap::ValueHint;
use clap::builder::RangedU64ValueParser;

use super::advice;
use super::imports::ImportArguments;
use super::options::source;
use super::outcome::{Failure, Outcome};
use super::units::{above_zero, duration, size};
use crate::hosting::{Registry, Tenancy};
use crate::protocol::{Policy, kb_message};
use crate::reasoner::Settings;
use crate::report::{self, Tolerance};
use crate::server::{self, Access, Config, Log, Server, Token, Traffic};
use crate::session::{Loaded, Reading};
use crate::syntax::Limits;

const TOKEN_VARIABLE: &str = "DIGD_TOKEN";

#[derive(clap::Args)]
#[command(after_help = "The token comes from --token-file or the environment variable DIGD_TOKEN. \
    RUST_LOG sets what is logged to standard error; the default is info.")]
// The flags for imports are for the operator's file, and never for a client.
#[command(mut_group("ImportArguments", |flags| flags.requires("load")))]
pub struct Arguments {
    /// The address and port to listen on; port 0 picks a free one
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8080", value_parser = address)]
    listen: SocketAddr,
    /// Fill the default KB from an ontology file in any syntax; `-` reads standard input
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    load: Option<PathBuf>,
    /// Leave out, with a warning, what that file holds outside OWL 2 DL
    #[arg(long, requires = "load")]
    ignore_unsupported: bool,
    /// Keep KBs in this folder, so that they outlast the server [default: in memory only]
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    data_dir: Option<PathBuf>,
    /// Take a stored KB out of memory when it has gone unused for this long
    #[arg(long, value_name = "TIME", default_value = "1h", value_parser = duration)]
    unload_after: Duration,
    /// End at once when standard input does, as it will when the program that started the server ends
    #[arg(long, conflicts_with = "load")]
    exit_with_stdin: bool,
    /// Refuse a whole message if one of its axioms is unusable, instead of skipping that axiom with a warning
    #[arg(long)]
    strict: bool,
    /// A folder whose files OWLlink clients may load with LoadOntologies [default: none]
    #[arg(long, value_name = "DIR", value_parser = folder)]
    ontologies: Option<PathBuf>,
    /// The threads that one piece of reasoning may use [default: one for each core]
    #[arg(long, value_name = "N", value_parser = above_zero)]
    threads: Option<NonZeroUsize>,
    #[command(flatten, next_help_heading = "Access")]
    access: AccessFlags,
    #[command(flatten, next_help_heading = "Limits")]
    limits: LimitFlags,
    #[command(flatten)]
    imports: ImportArguments,
}

#[derive(clap::Args)]
struct AccessFlags {
    /// A file that holds the token which clients must show
    #[arg(long, value_name = "FILE")]
    token_file: Option<PathBuf>,
    /// Listen beyond loopback without a token, so that anyone who reaches the port may use the server
    #[arg(long, conflicts_with = "token_file")]
    no_token: bool,
    /// A name by which a proxy in front of this server is reached; may be repeated
    #[arg(long, value_name = "NAME")]
    allow_host: Vec<String>,
}

#[derive(clap::Args)]
struct LimitFlags {
    /// End an ask with an error after this long [default: never]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    timeout: Option<Duration>,
    /// The memory that all running searches and unsent replies may hold together [default: half of what there is]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    max_memory: Option<usize>,
    /// The memory that all KBs may hold together, told and derived [default: a quarter of what there is]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    max_kb_memory: Option<usize>,
    /// The largest request body, as sent and as inflated
    #[arg(long, value_name = "SIZE", default_value = "256M", value_parser = size)]
    max_size: usize,
    /// The size of all request bodies that are held at once
    #[arg(long, value_name = "SIZE", default_value = "2G", value_parser = size)]
    max_buffered: usize,
    /// The size of the answers in one reply
    #[arg(long, value_name = "SIZE", default_value = "1G", value_parser = size)]
    max_reply: usize,
    /// How deeply elements may nest
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_depth, value_parser = count())]
    max_depth: usize,
    /// What XML entities may expand to, beyond four times the size of their message
    #[arg(long, value_name = "SIZE", default_value = "16M", value_parser = size)]
    max_expansion: usize,
    /// The most KBs at once
    #[arg(long, value_name = "N", default_value = "100000", value_parser = count())]
    max_kbs: usize,
    /// Drop a KB that has gone unused for this long
    #[arg(long, value_name = "TIME", default_value = "7d", value_parser = duration)]
    kb_expiry: Duration,
    /// The most connections at once
    #[arg(long, value_name = "N", default_value = "4096", value_parser = count())]
    max_connections: usize,
    /// How long a request's head may take to arrive, and then each 64 KiB of its body
    #[arg(long, value_name = "TIME", default_value = "30s", value_parser = duration)]
    read_timeout: Duration,
    /// Close a connection that has been silent for this long
    #[arg(long, value_name = "TIME", default_value = "10m", value_parser = duration)]
    idle_timeout: Duration,
    /// How long running requests may go on after SIGTERM or Ctrl-C
    #[arg(long, value_name = "TIME", default_value = "5s", value_parser = duration)]
    grace: Duration,
}

fn count() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..=100_000_000)
}

fn folder(text: &str) -> Result<PathBuf, String> {
    let path = Path::new(text).canonicalize().map_err(|error| error.to_string())?;
    if path.is_dir() { Ok(path) } else { Err("it is not a folder".into()) }
}

/// `HOST:PORT`, or a port alone for loopback. Of a name's addresses, one of IPv4 comes first.
fn address(text: &str) -> Result<SocketAddr, String> {
    if let Ok(port) = text.parse() {
        return Ok(SocketAddr::from(([127, 0, 0, 1], port)));
    }
    let found = text.to_socket_addrs().ok().and_then(|addresses| addresses.min_by_key(SocketAddr::is_ipv6));
    found.ok_or_else(|| "expected a port, or an address and a port such as 127.0.0.1:8080 or [::1]:8080".into())
}

pub fn run(arguments: Arguments) -> Outcome {
    if arguments.exit_with_stdin {
        std::thread::spawn(|| {
            _ = io::copy(&mut io::stdin(), &mut io::sink());
            // No client is left to wait for, and every edit that was acknowledged is durable.
            std::process::exit(0)
        });
    }
    let _log = Log::start()?;
    let (listen, file) = (arguments.listen, arguments.load.clone());
    let tolerance = Tolerance::new(false, arguments.ignore_unsupported);
    let reading = Reading { tolerance, imports: arguments.imports.options(), ..Reading::default() };
    let (folder, tenancy, settings) = (arguments.data_dir.clone(), arguments.tenancy(), arguments.settings());
    let config = config(arguments)?;
    let loaded = file.map(|file| load(&file, &Reading { limits: config.policy.limits, ..reading })).transpose()?;
    let prefix = if config.access.token.is_some() { "/TOKEN (with your token for TOKEN)" } else { "" };
    let registry = match &folder {
        Some(folder) => {
            Registry::stored_in(folder, tenancy, settings).map_err(|why| format!("{}: {why}", folder.display()))?
        }
        None => Registry::new(tenancy, settings),
    };
    let server = Server::bind(listen, config, registry).map_err(|error| cannot_listen(listen, &error))?;
    if let Some(loaded) = loaded {
        server.registry().preload(loaded).map_err(|error| format!("--load: {}", kb_message(&error)))?;
    }
    // A closed standard output is no reason not to serve.
    _ = writeln!(io::stdout(), "digd listens on http://{}{prefix}", server.address()?);
    server.run();
    Ok(ExitCode::SUCCESS)
}

/// Reads the file of `--load`. What would make every ask fail is an error now, while someone is looking.
fn load(file: &Path, reading: &Reading) -> Result<Loaded, Failure> {
    let loaded = Loaded::read(source(file), reading).map_err(advice::on_opening)?;
    loaded.check().map_err(advice::on_refusal)?;
    for warning in report::warnings(&loaded.notes) {
        log::warn!("{warning}");
    }
    Ok(loaded)
}

impl Arguments {
    fn tenancy(&self) -> Tenancy {
        let LimitFlags { max_kbs, max_kb_memory, kb_expiry, .. } = self.limits;
        let max_memory = max_kb_memory.unwrap_or_else(|| server::default_budget() / 2);
        Tenancy { max_kbs, max_memory, expiry: kb_expiry, residence: self.unload_after }
    }

    fn settings(&self) -> Settings {
        let defaults = Settings::default();
        Settings { threads: self.threads.map_or(defaults.threads, usize::from), ..defaults }
    }
}

fn config(Arguments { listen, strict, ontologies, access, limits, .. }: Arguments) -> Result<Config, String> {
    let LimitFlags { timeout, max_size, max_depth, max_expansion, max_reply, .. } = limits;
    let LimitFlags { max_connections, max_buffered, read_timeout, idle_timeout, grace, .. } = limits;
    Ok(Config {
        access: access.rules(listen)?,
        policy: Policy {
            strict,
            limits: Limits { max_size, max_depth, max_expansion, advice: &advice::ON_LIMITS },
            timeout,
            max_reply,
            ontologies,
        },
        traffic: Traffic { max_connections, max_buffered, read_timeout, idle_timeout, grace },
        max_memory: limits.max_memory.unwrap_or_else(server::default_budget),
    })
}

impl AccessFlags {
    fn rules(self, listen: SocketAddr) -> Result<Access, String> {
        let token = match (&self.token_file, std::env::var_os(TOKEN_VARIABLE)) {
            (Some(file), _) => Some(token_in(file).map_err(|why| format!("{}: {why}", file.display()))?),
            (None, Some(_)) if self.no_token => {
                return Err(format!("--no-token is given, but {TOKEN_VARIABLE} is set"));
            }
            (None, Some(secret)) => {
                Some(Token::new(&secret.to_string_lossy()).map_err(|why| format!("{TOKEN_VARIABLE}: {why}"))?)
            }
            (None, None) => None,
        };
        let loopback = listen.ip().to_canonical().is_loopback();
        if !loopback && token.is_none() && !self.no_token {
            return Err(format!(
                "{listen} can be reached from other machines, so it needs a token: set {TOKEN_VARIABLE} or give \
                 --token-file, or give --no-token to let anyone in"
            ));
        }
        Ok(Access { token, loopback, hosts: self.allow_host })
    }
}

fn token_in(file: &Path) -> Result<Token, String> {
    let bytes = std::fs::read(file).map_err(|error| format!("cannot read the token: {error}"))?;
    let text = crate::syntax::encoding::decode(&bytes).map_err(|error| error.to_string())?;
    Ok(Token::new(&text)?)
}

fn cannot_listen(address: SocketAddr, error: &io::Error) -> String {
    let other =
        SocketAddr::new(address.ip(), address.port().checked_add(1).filter(|&port| port > 1024).unwrap_or(8080));
    match error.kind() {
        ErrorKind::AddrInUse => format!(
            "port {} is in use, maybe by another digd: stop that program, or choose another port, \
             as in --listen {other}",
            address.port()
        ),
        ErrorKind::PermissionDenied => {
            format!("cannot listen on {address}: {error}; try a higher port, as in --listen {other}")
        }
        ErrorKind::AddrNotAvailable => {
            format!("cannot listen on {address}: this machine has no such address; see --listen")
        }
        _ => format!("cannot listen on {address}: {error}"),
    }
}
