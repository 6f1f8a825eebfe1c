//! What all connections of one server share.

use std::sync::Arc;
use std::time::Instant;

use tokio::sync::watch;

use super::access::Access;
use super::body::Intake;
use super::config::{Config, Traffic};
use super::metrics::Metrics;
use crate::hosting::Registry;
use crate::protocol::{Context, Policy};
use crate::reasoner::{Control, MemoryBudget};

/// How far the server is on its way to stopping.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Phase {
    Serving,
    /// Running requests go on, and no new one is taken.
    Draining,
    /// Running requests are cancelled.
    Cancelling,
}

pub(super) struct State {
    pub access: Access,
    pub policy: Policy,
    pub traffic: Traffic,
    pub registry: Registry,
    pub intake: Intake,
    pub metrics: Metrics,
    pub phase: watch::Sender<Phase>,
    budget: Arc<MemoryBudget>,
}

impl State {
    pub fn new(Config { access, policy, traffic, max_memory }: Config, registry: Registry) -> State {
        State {
            intake: Intake::new(policy.limits.max_size, traffic),
            access,
            policy,
            traffic,
            registry,
            metrics: Metrics::new(),
            phase: watch::Sender::new(Phase::Serving),
            budget: Arc::new(MemoryBudget::new(max_memory)),
        }
    }

    #[cfg(test)]
    pub fn for_tests() -> State {
        State::new(Config::for_tests(), Registry::new(crate::hosting::Tenancy::for_tests(100), Default::default()))
    }

    /// The control for one request's work.
    pub fn control(&self) -> Control {
        Control::default().with_budget(self.budget.clone())
    }

    /// The circumstances of a message that has just come in.
    pub fn context<'a>(&'a self, path_name: &'a str, control: &'a Control) -> Context<'a> {
        Context { registry: &self.registry, policy: &self.policy, path_name, control, received: Instant::now() }
    }

    /// Ends when the server has reached `phase`.
    pub async fn reached(&self, phase: Phase) {
        _ = self.phase.subscribe().wait_for(|&now| now >= phase).await;
    }
}
