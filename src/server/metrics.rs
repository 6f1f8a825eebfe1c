//! The figures behind `GET /metrics`. Labels are fixed words: nothing that a client sends appears in one.

use std::time::Duration;

use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::{Registry, Unit};

use crate::protocol::Verdict;

pub(super) const CONTENT_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

type Labels<const N: usize> = [(&'static str, &'static str); N];

pub(super) struct Metrics {
    registry: Registry,
    requests: Family<Labels<2>, Counter>,
    durations: Family<Labels<1>, Histogram, fn() -> Histogram>,
    pub connections: Gauge,
    pub running: Gauge,
    pub buffered: Gauge,
    pub kbs: Gauge,
    pub kbs_in_memory: Gauge,
    pub axioms: Gauge,
    pub kb_bytes: Gauge,
    pub flushes: Counter,
    pub expired: Counter,
    pub abandoned: Counter,
    pub panics: Counter,
    pub dropped_lines: Counter,
}

impl Metrics {
    pub fn new() -> Metrics {
        let mut registry = Registry::with_prefix("digd");
        let durations =
            Family::new_with_constructor((|| Histogram::new(exponential_buckets(1e-4, 4.0, 12))) as fn() -> _);
        registry.register_with_unit(
            "request_duration",
            "Time from a request's head to its reply",
            Unit::Seconds,
            durations.clone(),
        );
        Metrics {
            durations,
            requests: added(&mut registry, "requests", "Requests by operation and outcome"),
            connections: added(&mut registry, "connections", "Open connections"),
            running: added(&mut registry, "running_requests", "Requests that are being worked on"),
            buffered: added(&mut registry, "buffered_bytes", "Bytes held of large request bodies"),
            kbs: added(&mut registry, "kbs", "Knowledge bases held"),
            kbs_in_memory: added(&mut registry, "kbs_in_memory", "Knowledge bases whose axioms are in memory"),
            flushes: added(&mut registry, "store_flushes", "Transactions that the store has made durable"),
            axioms: added(&mut registry, "axioms", "Axioms in all knowledge bases"),
            kb_bytes: added(&mut registry, "kb_bytes", "Estimated memory that knowledge bases hold"),
            expired: added(&mut registry, "expired_kbs", "Knowledge bases dropped for going unused"),
            abandoned: added(&mut registry, "abandoned_requests", "Requests cancelled because the client left"),
            panics: added(&mut registry, "panics", "Requests that failed by a fault in the server"),
            dropped_lines: added(&mut registry, "dropped_log_lines", "Lines of the log that were not taken in time"),
            registry,
        }
    }

    pub fn record(&self, operation: &'static str, verdict: &Verdict, duration: Duration) {
        self.requests.get_or_create(&[("operation", operation), ("outcome", verdict.word())]).inc();
        self.durations.get_or_create(&[("operation", operation)]).observe(duration.as_secs_f64());
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        // Writing to a string cannot fail.
        _ = prometheus_client::encoding::text::encode(&mut text, &self.registry);
        text
    }
}

fn added<M: prometheus_client::registry::Metric + Clone + Default>(
    registry: &mut Registry,
    name: &str,
    help: &str,
) -> M {
    let metric = M::default();
    registry.register(name, help, metric.clone());
    metric
}

/// Counts in a gauge for as long as it lives.
pub(super) struct Counted(Gauge);

impl Counted {
    pub fn new(gauge: &Gauge) -> Counted {
        gauge.inc();
        Counted(gauge.clone())
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        self.0.dec();
    }
}
