//! Runs a request's work on a thread of its own, for as long as its client stays.
//!
//! There is a thread for every connection if need be, so hard asks fill no pool, and the system shares out the cores.

use std::sync::Arc;
use std::time::Duration;

use super::metrics::Counted;
use super::socket::Socket;
use super::state::{Phase, State};
use crate::protocol::Reply;
use crate::protocol::dig::{self, Code};
use crate::reasoner::Control;

/// How often the client is looked for. One that closes only its sending side looks gone, and has this long to be
/// answered.
const WATCH: Duration = Duration::from_millis(400);

/// What a client is told of a panic.
pub(super) const FAULT: &str = "this request has met a fault in digd; the server's log says where";

/// Cancels the work if its request is dropped.
struct Leash(Control);

impl Drop for Leash {
    fn drop(&mut self) {
        self.0.cancel();
    }
}

/// The result of `work`, or the reply to give if it panics. Its control is cancelled when the client leaves.
pub(super) async fn run<T: Send + 'static>(
    state: &Arc<State>,
    client: &Socket,
    work: impl FnOnce(&State, &Control) -> T + Send + 'static,
) -> Result<T, Reply> {
    let leash = Leash(state.control());
    let (shared, control, running) = (state.clone(), leash.0.clone(), Counted::new(&state.metrics.running));
    let mut task = tokio::task::spawn_blocking(move || {
        let _running = running;
        work(&shared, &control)
    });
    let unwanted = async {
        tokio::select! {
            () = left(client) => { state.metrics.abandoned.inc(); }
            () = state.reached(Phase::Cancelling) => {}
        }
    };
    let joined = tokio::select! {
        biased;
        joined = &mut task => joined,
        () = unwanted => {
            drop(leash);
            task.await
        }
    };
    joined.map_err(|_| panicked(state))
}

async fn left(client: &Socket) {
    loop {
        tokio::time::sleep(WATCH).await;
        if client.is_closed() {
            return;
        }
    }
}

/// The reply to a request whose work has panicked. The panic itself is in the log.
pub(super) fn panicked(state: &State) -> Reply {
    state.metrics.panics.inc();
    dig::refusal(Code::General, FAULT)
}

#[cfg(test)]
mod tests {
    use tokio::net::{TcpListener, TcpStream};

    use super::*;
    use crate::hosting::{Edit, KbError, Key};
    use crate::protocol::Verdict;

    #[tokio::test]
    async fn a_panic_fails_one_request_and_spoils_no_kb() {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let client = Socket::new(TcpStream::connect(listener.local_addr().unwrap()).await.unwrap());
        let state = Arc::new(State::for_tests());

        let failed = run(&state, &client, |state, _| {
            state.registry.find(&Key::SHARED)?.edit::<Edit, KbError>(|_, _| panic!("on purpose"))
        });
        assert!(matches!(failed.await, Err(Reply { verdict: Verdict::Error(_), .. })));
        assert_eq!((state.metrics.panics.get(), state.metrics.running.get()), (1, 0));

        let tell = b"<tells><defconcept name='A'/></tells>";
        let reply = run(&state, &client, |state, control| crate::protocol::respond(tell, &state.context("", control)));
        assert_eq!(reply.await.unwrap().verdict, Verdict::Ok);
        assert_eq!(state.registry.peek(&Key::SHARED).unwrap().axiom_count(), 1);
    }
}
