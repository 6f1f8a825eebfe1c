//! One immutable ontology, and the stages of reasoning about it, each computed once and on demand.

use std::sync::{Arc, OnceLock};

use super::control::Control;
use super::error::Error;
use super::extras::Extras;
use super::profile::Profile;
use super::reuse::{Anchor, Difference, Earlier, Edit, Update};
use super::settings::{Settings, Shortcuts};
use super::stage::Stage;
use super::statistics::{Recorder, Statistics};
use super::taxonomy::{Realisation, Types, classify, realise};
use super::tester::PreparedOntology;
use crate::ontology::{Axiom, Characteristic, Hierarchy, Name, Ontology, Role, Signature, Terms};

/// The reasoner for one ontology. Any number of threads may ask it at once.
///
/// Every `terms` argument is the ontology's own store or a layer over it. Every method but [`Self::is_consistent`]
/// gives [`Error::Inconsistent`] for an inconsistent ontology.
pub struct Reasoner {
    ontology: Arc<Ontology>,
    settings: Settings,
    signature: OnceLock<Signature>,
    profile: OnceLock<Profile>,
    earlier: Option<Arc<Earlier>>,
    /// What has changed since `earlier`.
    difference: Difference,
    update: Stage<Update>,
    prepared: Stage<PreparedOntology>,
    consistency: Stage<()>,
    taxonomy: Stage<Hierarchy<Name>>,
    realisation: Stage<Realisation>,
    types: Stage<Types>,
    with_top_role: OnceLock<Box<Reasoner>>,
    pub(super) extras: Extras,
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
            earlier: None,
            difference: Difference::default(),
            update: Stage::default(),
            prepared: Stage::default(),
            consistency: Stage::default(),
            realisation: Stage::default(),
            taxonomy: Stage::default(),
            types: Stage::default(),
            with_top_role: OnceLock::new(),
            extras: Extras::default(),
            recorder: Recorder::default(),
        }
    }

    /// The reasoner for an edited ontology, which reuses what the edit cannot have changed. Does no work yet.
    ///
    /// Every id of this reasoner's terms must keep its meaning in those of `ontology`. Long chains of edits hold only
    /// one earlier state. An edit that is not `known` is found by comparing the axioms. No axiom that it retracts
    /// may have a repeat that stays.
    pub fn edited(&self, ontology: Arc<Ontology>, known: Option<Difference>) -> Reasoner {
        let own = |taxonomy| {
            let realisation = self.realisation.known().cloned();
            let anchor = self.prepared.known().map(|prepared| Anchor {
                since: Difference::default(),
                prepared: prepared.clone(),
                realisation,
            });
            let anchor = anchor.or_else(|| {
                let older = self.earlier.as_ref()?.anchor.as_ref()?;
                Some(Anchor { since: older.since.then(&self.difference), ..older.clone() })
            });
            let (types, update) = (self.known_types(), self.update.known().cloned());
            Arc::new(Earlier { ontology: self.ontology.clone(), taxonomy, types, anchor, update })
        };
        let is_tied = self.profile.get().is_some_and(Profile::ties_elements);
        let may_reuse = self.settings.shortcuts.contains(Shortcuts::REUSE) && !is_tied;
        let own = self.known_taxonomy().map(own);
        let is_own = own.is_some();
        let Some(earlier) = own.or_else(|| self.earlier.clone()).filter(|_| may_reuse) else {
            return Reasoner::new(ontology, self.settings);
        };
        let difference = match known {
            Some(edit) if is_own => edit.net(),
            Some(edit) => self.difference.then(&edit),
            None => Difference::between(&earlier.ontology.axioms, &ontology.axioms),
        };
        Reasoner { earlier: Some(earlier), difference, ..Reasoner::new(ontology, self.settings) }
    }

    /// The reasoner for this ontology with more axioms, whose `terms` are its own or a layer over them.
    pub(super) fn extended(&self, terms: Arc<Terms>, added: Vec<Axiom>) -> Reasoner {
        let axioms = [&self.ontology.axioms[..], &added].concat();
        self.edited(Arc::new(Ontology { terms, axioms }), Some(Difference { added, removed: Vec::new() }))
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

    /// About the memory that dropping it would free: its stages, and those of the earlier state that it builds on.
    pub fn derived_bytes(&self) -> usize {
        /// The list of axioms, and their share of the signature, the hierarchies and the indexes.
        const PER_AXIOM: usize = 64;
        let anchor = self.earlier.as_ref().and_then(|earlier| earlier.anchor.as_ref());
        let bases = self.prepared.known().into_iter().chain(anchor.map(|anchor| &anchor.prepared));
        let states = 1 + usize::from(self.earlier.is_some());
        states * self.ontology.axioms.len() * PER_AXIOM
            + bases.map(|prepared| prepared.bytes()).sum::<usize>()
            + self.with_top_role.get().map_or(0, |twin| twin.derived_bytes())
    }

    pub fn statistics(&self) -> Statistics {
        self.recorder.read()
    }

    fn check_profile(&self) -> Result<(), Error> {
        match self.recorder.time("check", || self.profile().violations()) {
            [] => Ok(()),
            violations => Err(Error::Unsupported(violations.into())),
        }
    }

    /// The compiled and saturated ontology, with a model.
    pub(super) fn prepared(&self, control: &Control) -> Result<&PreparedOntology, Error> {
        let build = || {
            self.check_profile()?;
            let datatypes = self.profile().datatypes().clone();
            PreparedOntology::new(&self.ontology, self.signature(), datatypes, self.settings, &self.recorder, control)
        };
        Ok(self.prepared.get(control, build)?)
    }

    /// The edit that led to this ontology, and what it does to the classes.
    fn edit<'a>(&'a self, control: &'a Control) -> Result<Option<(Edit<'a>, &'a Update)>, Error> {
        let Some(earlier) = self.earlier.as_ref().filter(|_| !self.profile().ties_elements()) else { return Ok(None) };
        let Reasoner { ontology, settings, recorder, .. } = self;
        let edit = Edit {
            earlier,
            difference: &self.difference,
            ontology,
            signature: self.signature(),
            settings: *settings,
            recorder,
            control,
        };
        let update = self
            .update
            .get(control, || self.check_profile().and_then(|()| recorder.time("reuse", || edit.update())))?;
        Ok(Some((edit, update)))
    }

    /// Brings the stages of the earlier state up to date, as far as that needs no fresh run.
    pub(super) fn catch_up(&self, with_types: bool, control: &Control) -> Result<(), Error> {
        if let Some((edit, update)) = self.edit(control)?
            && update.taxonomy.is_some()
        {
            self.taxonomy(control)?;
            if with_types && edit.earlier.types.is_some() {
                self.types(control)?;
            }
        }
        Ok(())
    }

    /// The same ontology, compiled so that queries can use the top role. That slows all others down.
    pub(super) fn with_top_role(&self) -> &Reasoner {
        self.with_top_role.get_or_init(|| {
            let mut ontology = Ontology::clone(&self.ontology);
            ontology.axioms.push(Axiom::RoleIs(Characteristic::Symmetric, Role::TOP));
            Box::new(Reasoner::new(Arc::new(ontology), self.settings))
        })
    }

    fn require_consistency(&self, control: &Control) -> Result<(), Error> {
        let decide = || match self.edit(control)?.map(|(edit, update)| edit.consistency(update)).transpose()?.flatten()
        {
            Some(is_consistent) => is_consistent.then_some(()).ok_or(Error::Inconsistent),
            None => self.prepared(control).map(drop),
        };
        self.consistency.get(control, decide).map(drop)
    }

    pub fn is_consistent(&self, control: &Control) -> Result<bool, Error> {
        match self.require_consistency(control) {
            Err(Error::Inconsistent) => Ok(false),
            result => result.map(|()| true),
        }
    }

    /// Whether the ontology is consistent, if that has been found out.
    pub fn known_consistency(&self) -> Option<bool> {
        match self.consistency.outcome().or_else(|| self.prepared.outcome())? {
            Ok(()) => Some(true),
            Err(error) => (*error == Error::Inconsistent).then_some(false),
        }
    }

    /// The hierarchy of all named classes, [`Name::THING`] and [`Name::NOTHING`] included.
    pub fn taxonomy(&self, control: &Control) -> Result<Arc<Hierarchy<Name>>, Error> {
        self.require_consistency(control)?;
        let compute = || match self.edit(control)?.and_then(|(_, update)| update.taxonomy.clone()) {
            Some(taxonomy) => Ok(taxonomy),
            None => Ok(Arc::new(classify(self.prepared(control)?, &self.recorder, control)?)),
        };
        self.taxonomy.share(control, compute).cloned()
    }

    /// The taxonomy, if it has been computed.
    pub fn known_taxonomy(&self) -> Option<Arc<Hierarchy<Name>>> {
        self.taxonomy.known().cloned()
    }

    pub fn types(&self, control: &Control) -> Result<Arc<Types>, Error> {
        let compute = || {
            let taxonomy = self.taxonomy(control)?;
            if let Some((edit, update)) = self.edit(control)?
                && let Some(types) = edit.types(update, &taxonomy)?
            {
                return Ok(types);
            }
            let prepared = self.prepared(control)?;
            let found = self
                .realisation
                .get(control, || Ok(self.recorder.time("realise", || realise(prepared, &self.recorder, control))?))?;
            let individuals = prepared.program.individual_names.clone();
            let classes = (0..individuals.len()).map(|individual| &found.classes[individual]);
            Ok(Types::new(&taxonomy, &prepared.program, individuals, classes))
        };
        self.types.get(control, compute).cloned()
    }

    /// The types, if they have been computed.
    pub fn known_types(&self) -> Option<Arc<Types>> {
        self.types.known().cloned()
    }
}
