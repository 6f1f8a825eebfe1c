//! A client that tests any DIG or OWLlink server over HTTP, against cases that are data files.
//!
//! It shares only the XML reader with digd's own server, and it touches no KB that it did not create.

mod case;
mod conversation;
mod http;
mod junit;
mod library;
mod matching;
mod protocol;
mod run;
mod table;
mod tree;

pub use http::Endpoint;
pub use junit::junit;
pub use library::{built_in, from_folder};
pub use run::run;
pub use table::table;
