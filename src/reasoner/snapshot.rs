//! One immutable ontology, and the stages of reasoning about it, each computed once and on demand.

use std::sync::{Arc, OnceLock};

use super::compile::compile;
use super::control::Control;
use super::error::Error;
use super::profile::Profile;
use super::services::Stages;
use super::settings::Settings;
use super::stage::Stage;
use super::statistics::{Recorder, Statistics};
use super::taxonomy::{self, Types};
use super::tester::Basis;
use crate::ontology::{Axiom, Characteristic, Group, Hierarchy, Name, Ontology, Role, Signature};

/// The reasoner for one ontology. Any number of threads may ask it at once.
///
/// Every `terms` argument is the ontology's own store or a layer over it. Every method but [`Self::is_consistent`]
/// gives [`Error::Inconsistent`] for an inconsistent ontology.
pub struct Reasoner {
    ontology: Arc<Ontology>,
    settings: Settings,
    signature: OnceLock<Signature>,
    profile: OnceLock<Profile>,
    basis: Stage<Basis>,
    taxonomy: Stage<Hierarchy<Name>>,
    types: Stage<Types>,
    with_top_role: OnceLock<Box<Reasoner>>,
    pub(super) services: Stages,
    pub(super) recorder: Recorder,
}

impl Reasoner {
    /// Does no work yet.
    pub fn new(ontology: Arc<Ontology>, settings: Settings) -> Reasoner {
        Reasoner {
            ontology,
            settings,
            signature: OnceLock::new(),
            profile: OnceLock::new(),
            basis: Stage::default(),
            taxonomy: Stage::default(),
            types: Stage::default(),
            with_top_role: OnceLock::new(),
            services: Stages::default(),
            recorder: Recorder::default(),
        }
    }

    /// The reasoner for an edited ontology, which reuses what the edit cannot have changed. Does no work yet.
    ///
    /// Every id of this reasoner's terms must keep its meaning in those of `ontology`. The difference is found here,
    /// most quickly if the axioms that stay keep their order. Long chains of edits hold only one earlier state.
    pub fn edited(&self, ontology: Arc<Ontology>) -> Reasoner {
        Reasoner::new(ontology, self.settings)
    }

    pub fn ontology(&self) -> &Arc<Ontology> {
        &self.ontology
    }

    pub fn settings(&self) -> Settings {
        self.settings
    }

    pub fn signature(&self) -> &Signature {
        self.signature.get_or_init(|| Signature::of(&self.ontology))
    }

    pub fn profile(&self) -> &Profile {
        self.profile.get_or_init(|| Profile::of(&self.ontology))
    }

    pub fn statistics(&self) -> Statistics {
        self.recorder.read()
    }

    /// The compiled and saturated ontology, with a model.
    pub(super) fn basis(&self, control: &Control) -> Result<&Basis, Error> {
        let build = || {
            control.begin("compiling", 0);
            let program = self.recorder.time("compile", || match self.profile().violations() {
                [] => {
                    let datatypes = self.profile().datatypes().clone();
                    Ok(compile(&self.ontology, self.signature(), datatypes, self.settings.shortcuts, control)?)
                }
                violations => Err(Error::Unsupported(violations.into())),
            })?;
            let concepts: Vec<_> = program.classes.iter().map(|class| class.lit).collect();
            Basis::new(program, &concepts, self.settings, &self.recorder, control)?.ok_or(Error::Inconsistent)
        };
        Ok(self.basis.get(control, build)?)
    }

    /// The same ontology, compiled so that queries can use the top role. That slows all others down.
    pub(super) fn with_top_role(&self) -> &Reasoner {
        self.with_top_role.get_or_init(|| {
            let mut ontology = Ontology::clone(&self.ontology);
            ontology.axioms.push(Axiom::RoleIs(Characteristic::Symmetric, Role::TOP));
            Box::new(Reasoner::new(Arc::new(ontology), self.settings))
        })
    }

    pub fn is_consistent(&self, control: &Control) -> Result<bool, Error> {
        match self.basis(control) {
            Err(Error::Inconsistent) => Ok(false),
            result => result.map(|_| true),
        }
    }

    /// Whether the ontology is consistent, if that has been found out.
    pub fn known_consistency(&self) -> Option<bool> {
        match self.basis.outcome()? {
            Ok(_) => Some(true),
            Err(error) => (*error == Error::Inconsistent).then_some(false),
        }
    }

    /// The hierarchy of all named classes, [`Name::THING`] and [`Name::NOTHING`] included.
    pub fn taxonomy(&self, control: &Control) -> Result<Arc<Hierarchy<Name>>, Error> {
        let classify = || {
            let basis = self.basis(control)?;
            let names: Vec<Name> = basis.program.classes.iter().map(|class| class.name).collect();
            let all: Vec<u32> = (0..names.len() as u32).collect();
            let above = self.recorder.time("classify", || taxonomy::classify(basis, &all, &self.recorder, control))?;
            Ok(self.recorder.time("order", || taxonomy::hierarchy(&names, &above, self.settings.threads, control))?)
        };
        self.taxonomy.get(control, classify).cloned()
    }

    /// The taxonomy, if it has been computed.
    pub fn known_taxonomy(&self) -> Option<Arc<Hierarchy<Name>>> {
        self.taxonomy.known().cloned()
    }

    pub fn types(&self, control: &Control) -> Result<Arc<Types>, Error> {
        let realise = || {
            let (taxonomy, basis) = (self.taxonomy(control)?, self.basis(control)?);
            self.recorder.time("realise", || {
                let classes = taxonomy::realise(basis, &self.recorder, control)?;
                let groups: Vec<Group> = basis
                    .program
                    .classes
                    .iter()
                    .map(|class| taxonomy.group_of(class.name).unwrap_or(Group::TOP))
                    .collect();
                let all_types = |place: usize| classes[place].iter().map(|&class| groups[class as usize]);
                Ok(Types::new(&taxonomy, basis.program.individual_names.clone(), all_types))
            })
        };
        self.types.get(control, realise).cloned()
    }

    /// The types, if they have been computed.
    pub fn known_types(&self) -> Option<Arc<Types>> {
        self.types.known().cloned()
    }
}
