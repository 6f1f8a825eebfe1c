//! The commands on files, run as a user runs them, and the library.

mod classify;
mod explain;
mod files;
mod library;
mod manual;
mod query;
mod support;
mod verdicts;
