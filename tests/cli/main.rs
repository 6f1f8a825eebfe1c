//! The commands on files, run as a user runs them, and the library.

mod classify;
#[cfg(feature = "download")]
mod download;
mod explain;
mod files;
mod library;
mod manual;
mod output;
mod query;
mod support;
mod verdicts;
#[cfg(feature = "download")]
mod web;
