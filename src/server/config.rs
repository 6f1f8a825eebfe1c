//! What an operator can set, apart from how KBs are kept.

use std::time::Duration;

use super::access::Access;
use crate::protocol::Policy;

pub struct Config {
    pub access: Access,
    pub policy: Policy,
    pub traffic: Traffic,
    /// The bytes that all running searches, and the replies that are not yet sent, may hold together.
    pub max_memory: usize,
}

/// The limits on connections and on what is sent over them.
#[derive(Clone, Copy, Debug)]
pub struct Traffic {
    pub max_connections: usize,
    /// The bytes that all large request bodies may hold together.
    pub max_buffered: usize,
    /// How long a request's head may take to arrive, and then each 64 KiB of its body.
    pub read_timeout: Duration,
    /// How long a connection may go without a request, or without taking any of its reply.
    pub idle_timeout: Duration,
    /// How long running requests may go on once the server has been told to stop.
    pub grace: Duration,
}

#[cfg(any(test, fuzzing))]
impl Config {
    /// Limits that small inputs reach.
    pub fn for_tests() -> Config {
        let second = Duration::from_secs(1);
        let token = super::access::Token::new("token").ok();
        Config {
            access: Access { token, loopback: true, hosts: Vec::new() },
            policy: crate::protocol::properties::policy(),
            traffic: Traffic {
                max_connections: 100,
                max_buffered: 1 << 20,
                read_timeout: second,
                idle_timeout: second,
                grace: second,
            },
            max_memory: 256 << 20,
        }
    }
}
