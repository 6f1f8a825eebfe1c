//! What is kept of an earlier state, and how the stages of an edited ontology are got from it.

use std::sync::Arc;

use super::affected::{Affected, module};
use super::delta::{Anchor, Delta};
use super::difference::Difference;
use super::index::{Index, KeptIndex, names_of, ties_classes_to_individuals};
use super::patch::patch;
use crate::ontology::{Axiom, Copier, Entity, Group, Hierarchy, Lists, Name, Ontology, Signature, Terms};
use crate::reasoner::control::Control;
use crate::reasoner::datatypes::Datatypes;
use crate::reasoner::error::Error;
use crate::reasoner::settings::Settings;
use crate::reasoner::statistics::Recorder;
use crate::reasoner::taxonomy::{Types, classify};
use crate::reasoner::tester::PreparedOntology;

/// The last state of the ontology that was classified.
pub struct Earlier {
    pub ontology: Arc<Ontology>,
    pub taxonomy: Arc<Hierarchy<Name>>,
    pub types: Option<Arc<Types>>,
    pub anchor: Option<Anchor>,
    /// How that state was itself got, if by reuse.
    pub update: Option<Arc<Update>>,
}

/// What an edit does to the classes.
pub struct Update {
    /// The taxonomy if the ontology is consistent, unless the edit may affect most of it.
    pub taxonomy: Option<Arc<Hierarchy<Name>>>,
    /// Whether the assertions and all that bears on them are as they were.
    spares_individuals: bool,
    only_retracts: bool,
    index: Option<KeptIndex>,
}

/// An edited ontology within OWL 2 DL, beside its earlier state. Where a method gives `None`, a fresh run is needed.
pub struct Edit<'a> {
    pub earlier: &'a Earlier,
    pub difference: &'a Difference,
    pub ontology: &'a Arc<Ontology>,
    pub signature: &'a Signature,
    pub settings: Settings,
    pub recorder: &'a Recorder,
    pub control: &'a Control,
}

impl Edit<'_> {
    pub fn update(&self) -> Result<Update, Error> {
        let (old, new) = (&self.earlier.ontology.axioms, &self.ontology.axioms);
        let difference = self.difference;
        let base = self.earlier.update.as_ref().and_then(|update| update.index.as_ref()?.after(difference));
        let mut update = Update {
            taxonomy: None,
            spares_individuals: false,
            only_retracts: difference.added.is_empty(),
            index: base,
        };
        let added = difference.added.iter();
        // Past this size a module saves too little. Small ontologies cost nothing either way.
        let limit = new.len() / 2 + 64;
        if difference.size() > limit / 4 {
            return Ok(update);
        }
        let index = Index::new(&self.ontology.terms, update.index.get_or_insert_with(|| KeptIndex::of(self.ontology)));
        let removed = difference.removed.iter();
        let changed = removed.clone().chain(added.clone());
        let terms = &*self.ontology.terms;
        // A key applies to each individual that some axiom names, and to no other.
        let names_individuals = ties_classes_to_individuals(terms, changed.clone());
        let is_about_individuals = names_individuals || changed.clone().any(Axiom::is_assertion);
        let was_tied = ties_classes_to_individuals(terms, removed);
        let has_keys = || old.iter().chain(new).any(|axiom| matches!(axiom, Axiom::HasKey(..)));
        if was_tied && !index.ties_classes_to_individuals || names_individuals && has_keys() {
            return Ok(update);
        }
        let Some(affected) = Affected::by(changed, &index, terms, limit) else { return Ok(update) };
        update.spares_individuals = !affected.reaches_assertions && !is_about_individuals;

        let (before, classes) = (&self.earlier.taxonomy, &self.signature.classes);
        let is_new = |name: &Name| before.group_of(*name).is_none();
        let named = added.flat_map(|axiom| names_of(terms, axiom));
        let mut wanted: Vec<Name> = named.filter(is_new).chain(affected.names).collect();
        wanted.retain(|name| classes.binary_search(name).is_ok());
        wanted.sort_unstable();
        if wanted.is_empty() && before.member_count() == classes.len() + 2 {
            update.taxonomy = Some(before.clone());
        } else if let Some(module) = module(&wanted, &index, terms, limit) {
            update.taxonomy = Some(Arc::new(self.reclassify(&wanted, &module, index.ties_classes_to_individuals)?));
        }
        Ok(update)
    }

    /// Classifies a module in a store of its own, so that nothing in the run is as large as the ontology.
    fn reclassify(&self, wanted: &[Name], module: &[&Axiom], has_assertions: bool) -> Result<Hierarchy<Name>, Error> {
        self.recorder.count("axioms looked at again", module.len() as u64);
        let terms = &*self.ontology.terms;
        let mut copier = Copier::new(terms, Terms::default());
        let declared: Vec<Axiom> = wanted.iter().map(|&name| Axiom::Declaration(Entity::Class(name))).collect();
        let mut axioms: Vec<Axiom> =
            declared.iter().chain(module.iter().copied()).map(|axiom| copier.axiom(axiom)).collect();
        if has_assertions && axioms.iter().any(|axiom| matches!(axiom, Axiom::HasKey(..))) {
            let named = self.signature.individuals.iter().map(|&name| Axiom::Declaration(Entity::Individual(name)));
            axioms.extend(named.map(|axiom| copier.axiom(&axiom)));
        }
        let small = Ontology { terms: Arc::new(copier.finish()), axioms };
        let (signature, datatypes) = (Signature::of(&small), Datatypes::new(&small));
        let prepared =
            PreparedOntology::new(&small, &signature, datatypes, self.settings, self.recorder, self.control)?;
        let part = classify(&prepared, self.recorder, self.control)?;
        let rename = |name: Name| terms.find_name(&small.terms[name]).expect("a copied name has its original");
        Ok(patch(&self.earlier.taxonomy, &part, rename, &self.signature.classes))
    }

    fn delta(&self) -> Option<Delta<'_>> {
        Delta::new(
            self.earlier.anchor.as_ref()?,
            self.difference,
            self.ontology,
            self.signature,
            self.recorder,
            self.control,
        )
    }

    pub fn consistency(&self, update: &Update) -> Result<Option<bool>, Error> {
        if update.only_retracts || update.spares_individuals {
            return Ok(Some(true));
        }
        let Some(mut delta) = self.delta() else { return Ok(None) };
        Ok(match delta.as_extension() {
            Some(facts) => Some(delta.is_consistent_with(&facts)?),
            None => delta.remodel_island()?.map(|_| true),
        })
    }

    /// The ontology must be consistent.
    pub fn types(&self, update: &Update, taxonomy: &Hierarchy<Name>) -> Result<Option<Types>, Error> {
        let individuals = &self.signature.individuals;
        if let Some(types) = self.earlier.types.as_ref().filter(|_| update.spares_individuals) {
            let moved = |group: &Group| taxonomy.group_of(self.earlier.taxonomy.members(*group)[0]);
            let mut direct = Lists::default();
            individuals.iter().for_each(|&name| direct.push(types.of(name).iter().filter_map(moved)));
            return Ok(Some(Types::from_direct(taxonomy, individuals.clone(), direct)));
        }
        let Some(Anchor { prepared, realisation: Some(before), .. }) = &self.earlier.anchor else { return Ok(None) };
        let Some(mut delta) = self.delta() else { return Ok(None) };
        let changed = match delta.as_extension() {
            Some(facts) => Some(delta.types_with(&facts, before)?),
            None => delta.remodel_island()?,
        };
        let Some(changed) = changed else { return Ok(None) };
        let classes = individuals.iter().map(|&name| {
            let number = delta.number_of(name);
            changed.get(&number).map_or(&before.classes[number as usize], Vec::as_slice)
        });
        Ok(Some(Types::new(taxonomy, &prepared.program, individuals.clone(), classes)))
    }
}
