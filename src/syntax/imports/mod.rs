//! Reads the documents that an ontology imports, whatever its syntax. Nothing is fetched unless the user asks for it.

mod cache;
mod catalog;
#[cfg(feature = "download")]
mod download;
mod folder;
mod missing;
mod options;
mod search;
#[cfg(test)]
mod tests;
mod walk;
mod web;

pub use cache::default_cache;
#[cfg(fuzzing)]
pub use catalog::fuzz_catalog;
pub use folder::names_context;
pub use options::{ImportOptions, Transfer};
pub use walk::{Imports, unmet};
pub use web::is_url;
