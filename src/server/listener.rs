//! The server's life: it binds, takes connections, expires KBs, and stops gracefully.

use std::io;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::{Duration, Instant};

use socket2::{SockRef, TcpKeepalive};
use tokio::net::{TcpListener, TcpSocket};
use tokio::runtime::Runtime;
use tokio::sync::{Semaphore, mpsc};
use tokio::time::{sleep, timeout};

use super::config::Config;
use super::connection;
use super::metrics::Counted;
use super::routes::Client;
use super::socket::Socket;
use super::state::{Phase, State};
use crate::hosting::Registry;

/// How many connections past the limit are told so at once. Any more wait in the system's queue.
const SURPLUS: usize = 64;

/// File descriptors for everything but connections.
const OTHER_FILES: usize = 64;

/// A server that is bound to its address.
pub struct Server {
    runtime: Runtime,
    listener: TcpListener,
    state: Arc<State>,
    signals: mpsc::Receiver<()>,
}

impl Server {
    /// Binds the address. From now on, SIGTERM and Ctrl-C ask for a graceful stop.
    pub fn bind(address: SocketAddr, mut config: Config, registry: Registry) -> io::Result<Server> {
        config.traffic.max_connections = within_file_limit(config.traffic.max_connections);
        let runtime = tokio::runtime::Builder::new_multi_thread()
            .max_blocking_threads(2 * config.traffic.max_connections + SURPLUS)
            .enable_all()
            .build()?;
        let (listener, signals) = runtime.block_on(async { io::Result::Ok((listen(address)?, signals()?)) })?;
        Ok(Server { runtime, listener, state: Arc::new(State::new(config, registry)), signals })
    }

    pub fn address(&self) -> io::Result<SocketAddr> {
        self.listener.local_addr()
    }

    pub fn registry(&self) -> &Registry {
        &self.state.registry
    }

    /// Serves until a signal comes. Running requests then get their grace, which a second signal cuts short.
    pub fn run(self) {
        let Server { runtime, listener, state, mut signals } = self;
        // Stored KBs may have expired while no server ran.
        sweep(&state);
        runtime.spawn(keep_sweeping(state.clone()));
        let places = state.traffic.max_connections + SURPLUS;
        let room = Arc::new(Semaphore::new(places));
        let accepting = runtime.spawn(accept(listener, state.clone(), room.clone()));
        runtime.block_on(async {
            signals.recv().await;
            accepting.abort();
            log::info!("stopping; running requests have {:?} to finish", state.traffic.grace);
            state.phase.send_replace(Phase::Draining);
            let all_closed = || room.acquire_many(places as u32);
            tokio::select! {
                _ = timeout(state.traffic.grace, all_closed()) => {}
                _ = signals.recv() => {}
            }
            state.phase.send_replace(Phase::Cancelling);
            _ = timeout(Duration::from_secs(1), all_closed()).await;
        });
        runtime.shutdown_background();
        state.registry.close();
        // The system takes back the KBs' memory sooner than they can be freed.
        std::mem::forget(state);
    }
}

/// Raises the limit on open files to suit this many connections, and gives the number that it allows.
fn within_file_limit(connections: usize) -> usize {
    let wanted = (connections + SURPLUS + OTHER_FILES) as u64;
    let files = rlimit::increase_nofile_limit(wanted).unwrap_or(wanted).min(wanted) as usize;
    let allowed = files.saturating_sub(SURPLUS + OTHER_FILES).max(1);
    if allowed < connections {
        log::warn!("the system's limit on open files allows only {allowed} connections");
    }
    allowed
}

fn listen(address: SocketAddr) -> io::Result<TcpListener> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4()? } else { TcpSocket::new_v6()? };
    // On Windows the option would let two servers share a port.
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    socket.listen(4096)
}

/// A message for each SIGTERM or Ctrl-C.
fn signals() -> io::Result<mpsc::Receiver<()>> {
    let (sender, receiver) = mpsc::channel(2);
    #[cfg(unix)]
    let sources = {
        use tokio::signal::unix::{SignalKind, signal};
        [signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?]
    };
    // With a handler, a write past the limit on file sizes fails as on a full disk. Without one it ends the process.
    #[cfg(unix)]
    drop(tokio::signal::unix::signal(libc::SIGXFSZ.into())?);
    #[cfg(windows)]
    let sources = [tokio::signal::windows::ctrl_c()?];
    for mut source in sources {
        let sender = sender.clone();
        tokio::spawn(async move { while source.recv().await.is_some() && sender.send(()).await.is_ok() {} });
    }
    Ok(receiver)
}

async fn accept(listener: TcpListener, state: Arc<State>, room: Arc<Semaphore>) {
    let seats = Arc::new(Semaphore::new(state.traffic.max_connections));
    // A client whose machine vanishes never closes its socket. The probes notice, and its work then stops.
    let probes = TcpKeepalive::new().with_time(Duration::from_secs(60));
    while let Ok(place) = room.clone().acquire_owned().await {
        let (stream, address) = match listener.accept().await {
            Ok(accepted) => accepted,
            Err(error) => {
                log::warn!("cannot accept a connection: {error}");
                sleep(Duration::from_millis(100)).await;
                continue;
            }
        };
        // Either fails only on a socket that is closed already.
        _ = stream.set_nodelay(true).and_then(|()| SockRef::from(&stream).set_tcp_keepalive(&probes));
        let seat = seats.clone().try_acquire_owned().ok();
        let client = Client { socket: Socket::new(stream), address, surplus: seat.is_none() };
        let state = state.clone();
        tokio::spawn(async move {
            let _held = (place, seat, Counted::new(&state.metrics.connections));
            connection::serve(state, client).await;
        });
    }
}

async fn keep_sweeping(state: Arc<State>) {
    loop {
        sleep(state.registry.sweep_period()).await;
        let state = state.clone();
        // Freeing a large KB takes a while.
        _ = tokio::task::spawn_blocking(move || sweep(&state)).await;
    }
}

fn sweep(state: &State) {
    let count = state.registry.sweep(Instant::now());
    if count > 0 {
        state.metrics.expired.inc_by(count as u64);
        log::info!("KBs that expired after going unused for longer than --kb-expiry: {count}");
    }
}
