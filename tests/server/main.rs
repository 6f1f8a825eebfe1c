//! `digd serve` as its clients and its operator meet it: a real process on a loopback port.

mod access;
mod console;
mod limits;
mod operation;
mod readme;
mod requests;
mod sharing;
mod support;
