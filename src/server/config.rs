//! All that an operator can set.

use std::time::Duration;

use super::access::Access;
use crate::protocol::Policy;
use crate::reasoner::Settings;
use crate::session::Tenancy;

pub struct Config {
    pub access: Access,
    pub policy: Policy,
    pub tenancy: Tenancy,
    pub traffic: Traffic,
    pub reasoner: Settings,
    /// The bytes that all running searches may hold together.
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
            tenancy: Tenancy { max_kbs: 100, expiry: second },
            traffic: Traffic {
                max_connections: 100,
                max_buffered: 1 << 20,
                read_timeout: second,
                idle_timeout: second,
                grace: second,
            },
            reasoner: Settings::default(),
            max_memory: 256 << 20,
        }
    }
}
