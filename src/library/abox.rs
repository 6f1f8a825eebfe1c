//! Questions about individuals.

use std::sync::Arc;

use super::answers::Literal;
use super::error::Error;
use super::ontology::{Ontology, bad_question, names};
use crate::ontology::{Ends, LiteralText, Name, Role, Terms};
use crate::report;
use crate::syntax::manchester::{Object, Property, read_expression, read_individual, read_object, read_property};

/// # Individuals
///
/// Only named individuals appear in answers.
impl Ontology {
    /// Every named individual with its most specific classes.
    pub fn realize(&self) -> Result<Vec<(String, Vec<String>)>, Error> {
        let (taxonomy, types) = self.ask(self.terms(), |ask| Ok((ask.taxonomy()?, ask.realisation()?)))?;
        let individuals = report::by_iri(self.terms(), self.snapshot().signature().individuals.iter().copied());
        let entry = |one: Name| (self.terms()[one].to_owned(), self.iris(names(taxonomy.synonyms(types.of(one)))));
        Ok(individuals.into_iter().map(entry).collect())
    }

    /// The classes of an individual: the most specific ones if `direct`, and else all, with `owl:Thing`.
    pub fn types(&self, individual: &str, direct: bool) -> Result<Vec<String>, Error> {
        let (terms, individual) = self.read(individual, read_individual)?;
        Ok(self.iris(names(self.ask(&terms, |ask| ask.types(individual, direct))?)))
    }

    /// The individuals in a class expression. The `direct` ones are in no class strictly below it.
    ///
    /// `age value 3` finds those that have a value, and `not (eats value daisy)` those that cannot have one.
    pub fn instances(&self, expression: &str, direct: bool) -> Result<Vec<String>, Error> {
        let (terms, concept) = self.read(expression, read_expression)?;
        Ok(self.iris(self.ask(&terms, |ask| ask.instances(concept, direct))?))
    }

    /// The individuals that are equal to this one, itself included.
    pub fn same_individuals(&self, individual: &str) -> Result<Vec<String>, Error> {
        let (terms, individual) = self.read(individual, read_individual)?;
        Ok(self.iris(self.ask(&terms, |ask| ask.same_as(individual))?))
    }

    /// The individuals that cannot be equal to this one.
    pub fn different_individuals(&self, individual: &str) -> Result<Vec<String>, Error> {
        let (terms, individual) = self.read(individual, read_individual)?;
        Ok(self.iris(self.ask(&terms, |ask| ask.different_from(individual))?))
    }

    /// The individuals that an object property, or an inverse, relates this one to.
    pub fn object_values(&self, individual: &str, property: &str) -> Result<Vec<String>, Error> {
        let (terms, individual) = self.read(individual, read_individual)?;
        let (terms, role) = self.read_role(&terms, property)?;
        Ok(self.iris(self.ask(&terms, |ask| ask.fillers(individual, role))?))
    }

    /// The values that an individual has for a data property. A value that can be written in several ways comes once.
    pub fn data_values(&self, individual: &str, property: &str) -> Result<Vec<Literal>, Error> {
        let (terms, individual) = self.read(individual, read_individual)?;
        let (terms, Property::Data(role)) = self.read_over(&terms, property, read_property)? else {
            return Err(bad_question(format!("expected a data property, but `{property}` is an object property")));
        };
        let literal = |LiteralText { text, datatype, language }| Literal { text, datatype, language };
        let mut values: Vec<_> =
            self.ask(&terms, |ask| ask.values(individual, role))?.into_iter().map(literal).collect();
        values.sort_unstable();
        Ok(values)
    }

    /// Every pair of individuals that an object property relates.
    pub fn pairs(&self, property: &str) -> Result<Vec<(String, String)>, Error> {
        let (terms, role) = self.read_role(self.terms(), property)?;
        let spelt = |(from, to): (Name, Name)| (terms[from].to_owned(), terms[to].to_owned());
        let mut pairs: Vec<_> = self.ask(&terms, |ask| ask.pairs(role))?.into_iter().map(spelt).collect();
        pairs.sort_unstable();
        Ok(pairs)
    }

    /// The properties that lead from an individual to an individual or a literal. The top properties count.
    ///
    /// One of the two ends may be left open, for any named individual or any value.
    pub fn properties_between(&self, from: Option<&str>, to: Option<&str>) -> Result<Vec<String>, Error> {
        self.properties_with_ends(from, to, false)
    }

    /// The same for the properties that cannot lead from the one to the other. The bottom properties count.
    pub fn properties_not_between(&self, from: Option<&str>, to: Option<&str>) -> Result<Vec<String>, Error> {
        self.properties_with_ends(from, to, true)
    }

    fn properties_with_ends(&self, from: Option<&str>, to: Option<&str>, negative: bool) -> Result<Vec<String>, Error> {
        let (terms, from) = from.map(|text| self.read(text, read_individual)).transpose()?.unzip();
        let terms = terms.unwrap_or_else(|| self.terms().clone());
        let (layer, to) = to.map(|text| self.read_over(&terms, text, read_object)).transpose()?.unzip();
        let (object_ends, data_ends) = match (from, to) {
            (None, None) => return Err(bad_question("at least one of the two ends must be given")),
            (Some(from), None) => (Some(Ends::Source(from)), Some(Ends::Source(from))),
            (None, Some(Object::Individual(to))) => (Some(Ends::Target(to)), None),
            (None, Some(Object::Literal(to))) => (None, Some(Ends::Target(to))),
            (Some(from), Some(Object::Individual(to))) => (Some(Ends::Both(from, to)), None),
            (Some(from), Some(Object::Literal(to))) => (None, Some(Ends::Both(from, to))),
        };
        let found = self.ask(&layer.unwrap_or(terms), |ask| {
            let roles = object_ends.map(|ends| ask.roles_of(ends, negative).map(names)).transpose()?;
            let data_roles = data_ends.map(|ends| ask.data_roles_of(ends, negative).map(names)).transpose()?;
            Ok(roles.into_iter().chain(data_roles).flatten().collect())
        })?;
        Ok(self.iris(found))
    }

    fn read_role(&self, terms: &Arc<Terms>, text: &str) -> Result<(Arc<Terms>, Role), Error> {
        match self.read_over(terms, text, read_property)? {
            (terms, Property::Object(role)) => Ok((terms, role)),
            _ => Err(bad_question(format!("expected an object property, but `{text}` is a data property"))),
        }
    }
}
