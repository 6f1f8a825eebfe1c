//! One state of a KB as people see it: by its labels, with the lines of its file, and with its work listed.

use std::cell::OnceCell;
use std::sync::Arc;

use serde_json::{Value, json};

use super::call::{Call, Failure, Result};
use crate::hosting::Lease;
use crate::ontology::{Axiom, Entity, Name, Ontology, Part, Terms};
use crate::protocol::Context;
use crate::reasoner::{Asker, Error, Interrupt};
use crate::report;
use crate::session::Snapshot;
use crate::syntax::manchester::{Glossary, Writer};
use crate::syntax::{Labels, Naming, Notes};

/// A snapshot of the KB that a call names.
pub struct View<'a> {
    pub context: &'a Context<'a>,
    pub snapshot: Arc<Snapshot>,
    /// The labels in the browser's languages.
    pub labels: Labels,
    glossary: OnceCell<Glossary>,
    kb: Lease<'a>,
}

impl<'a> View<'a> {
    pub fn of(call: &Call<'a>) -> Result<View<'a>> {
        let kb = call.kb()?;
        let snapshot = kb.snapshot()?;
        let labels = snapshot.notes().labels.preferring(&call.languages());
        Ok(View { context: call.context, snapshot, labels, glossary: OnceCell::new(), kb })
    }

    pub fn ontology(&self) -> &Ontology {
        self.snapshot.ontology()
    }

    pub fn terms(&self) -> &Arc<Terms> {
        self.snapshot.terms()
    }

    /// The name with this IRI.
    pub fn name(&self, iri: &str) -> Result<Name> {
        self.terms().find_name(iri).ok_or_else(|| Failure::request(format!("the KB no longer holds <{iri}>")))
    }

    pub fn naming(&self) -> Naming<'_> {
        Naming::short(self.terms(), &self.labels)
    }

    /// The names that can be typed, of which those that are shown come first.
    pub fn glossary(&self) -> &Glossary {
        if !self.labels.is_multilingual() {
            return self.snapshot.glossary();
        }
        self.glossary.get_or_init(|| {
            let mut notes = Notes::default();
            (notes.labels, notes.prefixes) = (self.labels.clone(), self.snapshot.notes().prefixes.clone());
            Glossary::new(self.terms(), &notes, &report::entities(self.ontology()))
        })
    }

    /// Does work that the KB lists and anyone may cancel, within the server's limits. `terms` are the question's.
    pub fn reason<T>(
        &self,
        wanted: &str,
        terms: &Arc<Terms>,
        work: impl FnOnce(Asker) -> std::result::Result<T, Error>,
    ) -> Result<T> {
        let _listed = self.kb.begin(format!("Console: {wanted}"), self.context.control);
        work(self.snapshot.ask(terms, &self.context.allowance())).map_err(|error| {
            let kind = match error {
                Error::Interrupted(Interrupt::Cancelled) => "cancelled",
                Error::Interrupted(_) => "interrupted",
                Error::Inconsistent => "inconsistent",
                Error::Unsupported(_) => "unsupported",
            };
            Failure::new(kind, self.context.explain(&error, terms))
        })
    }

    /// Each name with a label that tells it from the others, in the order of the labels.
    pub fn labelled(&self, names: impl Iterator<Item = Name> + Clone) -> Vec<(Name, String)> {
        let naming = self.naming().distinguishing(names.clone());
        let mut labelled: Vec<_> = names.map(|name| (name, naming.caption(name))).collect();
        labelled.sort_by_cached_key(|(name, label)| (label.to_lowercase(), *name));
        labelled
    }

    /// The same, as the page takes a list of entities.
    pub fn entities(&self, names: impl Iterator<Item = Name> + Clone) -> Value {
        self.labelled(names)
            .into_iter()
            .map(|(name, label)| json!({ "iri": self.terms()[name], "label": label }))
            .collect()
    }

    /// The same, each with whether the fact that it stands in was told.
    pub fn marked(&self, names: impl Iterator<Item = Name> + Clone, is_told: impl Fn(Name) -> bool) -> Value {
        let entry =
            |(name, label): (Name, String)| json!({ "iri": self.terms()[name], "label": label, "told": is_told(name) });
        self.labelled(names).into_iter().map(entry).collect()
    }

    /// A writer for these axioms and their parts, and the spelling of each entity in them.
    pub fn writer<'v, 'x>(
        &'v self,
        terms: &'v Terms,
        axioms: impl Iterator<Item = &'x Axiom> + Clone,
    ) -> (Writer<'v>, Value) {
        let writer = report::writer_for(terms, &self.labels, axioms.clone());
        let names = report::entities_in(terms, axioms).into_iter().map(|entity| spelling(entity, terms, &writer));
        let names = names.collect();
        (writer, names)
    }

    /// The axioms with these numbers.
    pub fn numbered<'v>(&'v self, lists: &'v [Vec<usize>]) -> impl Iterator<Item = &'v Axiom> + Clone {
        lists.iter().flatten().map(|&number| &self.ontology().axioms[number])
    }

    /// The same, list by list, each axiom in Manchester syntax and with the place where it stands.
    pub fn written(&self, lists: &[Vec<usize>], writer: &Writer) -> Vec<Value> {
        let mut entries = self.snapshot.places(&lists.concat()).into_iter().map(|(axiom, place)| {
            json!({ "text": writer.axiom(axiom), "place": place.map(|place| self.snapshot.notes().describe(place)) })
        });
        lists.iter().map(|list| entries.by_ref().take(list.len()).collect()).collect()
    }
}

/// How a writer spells an entity, by which the page finds it in a line of text.
pub fn spelling(entity: Entity, terms: &Terms, writer: &Writer) -> Value {
    let kind = match entity {
        Entity::Class(_) => "class",
        Entity::Role(_) => "object",
        Entity::DataRole(_) => "data",
        Entity::AnnotationProperty(_) => "annotation",
        Entity::Individual(_) => "individual",
        Entity::Datatype(_) => "datatype",
    };
    json!({ "written": writer.part(Part::Class(entity.name())), "iri": terms[entity.name()], "kind": kind })
}
