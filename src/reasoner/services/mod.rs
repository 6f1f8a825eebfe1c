//! Answers every [`Query`] by reducing it to the snapshot's stages and satisfiability tests.

use super::{Control, Error, Reasoner};
use crate::ontology::{Answer, DataRole, Hierarchy, Query, Role, Terms};
use std::sync::Arc;

/// The stages that only the services need. One lives in each [`Reasoner`].
#[derive(Default)]
pub(super) struct Stages {}

impl Reasoner {
    /// Answers a query whose ids are those of `terms`: the ontology's own store or a layer over it.
    pub fn ask(&self, _terms: &Arc<Terms>, _query: &Query, _control: &Control) -> Result<Answer, Error> {
        todo!()
    }

    /// The answer, if it can be read from finished stages without reasoning or waiting.
    pub fn look_up(&self, _terms: &Terms, _query: &Query) -> Option<Answer> {
        None
    }

    /// The hierarchy of the named roles, their inverses, and the top and bottom roles.
    pub fn role_hierarchy(&self, _control: &Control) -> Result<Arc<Hierarchy<Role>>, Error> {
        todo!()
    }

    /// The hierarchy of the named data roles, and the top and bottom ones.
    pub fn data_role_hierarchy(&self, _control: &Control) -> Result<Arc<Hierarchy<DataRole>>, Error> {
        todo!()
    }
}
