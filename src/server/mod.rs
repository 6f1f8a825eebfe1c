//! HTTP: connections, limits, access, metrics and logs. It knows no logic.

mod access;
mod body;
mod browser;
mod config;
mod connection;
mod console;
mod export;
mod listener;
mod logging;
mod memory;
mod metrics;
mod response;
mod routes;
mod socket;
mod state;
mod worker;

pub use access::{Access, Token};
pub use config::{Config, Traffic};
pub use listener::Server;
pub use logging::Log;
pub use memory::default_budget;
