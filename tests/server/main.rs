//! `digd serve` as its clients and its operator meet it: a real process on a loopback port.

mod access;
mod conformance;
mod console;
mod export;
mod limits;
mod operation;
mod owllink;
mod readme;
mod requests;
mod runaway;
mod sharing;
mod storage;
mod stored_format;
mod support;
