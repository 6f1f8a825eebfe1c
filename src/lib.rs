//! A description-logic reasoner for OWL 2 DL.

#![allow(dead_code, unused_imports)]

mod ontology;
mod reasoner;
