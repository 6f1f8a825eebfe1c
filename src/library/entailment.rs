//! Whether something follows, and why.

use super::answers::Cause;
use super::error::Error;
use super::ontology::{Ontology, bad_question};
use crate::ontology::Link;
use crate::report::Step;
use crate::syntax::manchester::read_axioms;

/// # Entailment and explanation
impl Ontology {
    /// Whether the ontology has a model. If not, [`Self::explain`] still answers, and all other questions give
    /// [`Error::Inconsistent`].
    pub fn is_consistent(&self) -> Result<bool, Error> {
        self.ask(self.terms(), |ask| ask.is_consistent())
    }

    /// Whether an axiom such as `Cow SubClassOf Animal` or `daisy Type Cow` follows.
    pub fn entails(&self, axiom: &str) -> Result<bool, Error> {
        let conclusion = self.read(axiom, read_axioms)?;
        self.ask(&conclusion.terms, |ask| ask.entails(&conclusion.axioms))
    }

    /// Whether a `SubClassOf`, `SubPropertyOf` or `Type` axiom follows with no name strictly between its two sides.
    ///
    /// Two equivalent sides are not directly below each other.
    pub fn entails_directly(&self, axiom: &str) -> Result<bool, Error> {
        let conclusion = self.read(axiom, read_axioms)?;
        let link = if let [only] = &conclusion.axioms[..] { Link::of(only) } else { None };
        let link = link.ok_or_else(|| bad_question("expected one `SubClassOf`, `SubPropertyOf` or `Type` axiom"))?;
        self.ask(&conclusion.terms, |ask| ask.entails_directly(link))
    }

    /// Whether all the axioms of a document in any syntax follow. Its anonymous individuals stand for "something".
    pub fn entails_document(&self, document: impl AsRef<[u8]>) -> Result<bool, Error> {
        let (conclusion, _) = self.read_document(document.as_ref())?;
        self.ask(&conclusion.terms, |ask| ask.entails(&conclusion.axioms))
    }

    /// Up to `limit` minimal sets of told axioms from which an axiom follows, and none if it does not.
    ///
    /// `Cow SubClassOf Nothing` asks why a class is unsatisfiable, and `Thing SubClassOf Nothing` why the ontology is
    /// inconsistent.
    pub fn explain(&self, axiom: &str, limit: usize) -> Result<Vec<Vec<Step>>, Error> {
        let conclusion = self.read(axiom, read_axioms)?;
        self.ask(&conclusion.terms, |ask| {
            let found = ask.justifications(&conclusion.axioms)?.take(limit);
            found.map(|numbers| Ok(self.snapshot().steps(&numbers?))).collect()
        })
    }

    /// Every unsatisfiable class, as a root cause or as a dependant of one. Those with most dependants come first.
    pub fn root_causes(&self) -> Result<Vec<Cause>, Error> {
        let causes = self.ask(self.terms(), |ask| ask.root_causes())?.into_iter().map(|cause| Cause {
            class: self.terms()[cause.class].to_owned(),
            justification: self.snapshot().steps(&cause.justification),
            dependants: self.iris(cause.dependants),
        });
        Ok(causes.collect())
    }
}
