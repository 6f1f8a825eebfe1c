//! Questions and answers. DIG, OWLlink, the command line and the console all translate into these.

use super::axiom::Axiom;
use super::expression::{ConceptId, DataRole, Individual, Literal, Role};
use super::hierarchy::Relation;
use super::names::Name;

/// A question about an ontology. A name that the ontology lacks is fresh and unconstrained.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Query {
    /// [`Answer::Truth`]. The only query that an inconsistent ontology answers without an error.
    Consistent,
    /// [`Answer::Truth`].
    Satisfiable(ConceptId),
    /// [`Answer::Truth`]: whether all the axioms follow. Their anonymous individuals are existential.
    Entails(Vec<Axiom>),
    /// [`Answer::Classes`]. `Equivalents` gives one group or none; a named class is among its own equivalents.
    Classes(Relation, ConceptId),
    /// [`Answer::Roles`], among the named roles and the top and bottom ones. An inverse may be asked about.
    Roles(Relation, Role),
    /// [`Answer::DataRoles`], with the top and bottom roles.
    DataRoles(Relation, DataRole),
    /// [`Answer::Classes`], the top group included.
    Types { of: Individual, direct: bool },
    /// [`Answer::Individuals`].
    Instances { of: ConceptId, direct: bool },
    /// [`Answer::Individuals`]: those that the individual is related to.
    Fillers(Individual, Role),
    /// [`Answer::Pairs`].
    Pairs(Role),
    /// [`Answer::Individuals`]: those equal to this one, itself included.
    SameAs(Individual),
    /// [`Answer::Literals`]: the values asserted with exactly this role.
    ToldValues(Individual, DataRole),
    /// [`Answer::Values`]: the entailed values.
    Values(Individual, DataRole),
    /// [`Answer::Individuals`]: those entailed to have the value, or if `negative` not to have it.
    Holders { role: DataRole, value: Literal, negative: bool },
    /// [`Answer::Individuals`]: those that the individual is entailed not to be related to.
    NonFillers(Individual, Role),
    /// [`Answer::Individuals`]: those entailed to differ from this one.
    DifferentFrom(Individual),
    /// [`Answer::Synonyms`]: the individuals of another answer, in groups of equal ones.
    Synonyms(Vec<Name>),
    /// [`Answer::Roles`]: the named roles of the entailed assertions, or negative assertions, with these ends.
    RolesOf { ends: Ends<Individual>, negative: bool },
    /// [`Answer::DataRoles`], likewise.
    DataRolesOf { ends: Ends<Literal>, negative: bool },
    /// [`Answer::Truth`]: whether the link follows, is strict, and has no name strictly between its ends.
    EntailsDirectly(Link),
    /// [`Answer::Classes`]: all that are disjoint from the concept, the bottom group included.
    DisjointClasses(ConceptId),
    /// [`Answer::Roles`]: likewise, the named ones.
    DisjointRoles(Role),
    /// [`Answer::DataRoles`], likewise.
    DisjointDataRoles(DataRole),
}

/// The ends of an assertion that are given. The other may be any named individual or any value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ends<T> {
    Source(Individual),
    Target(T),
    Both(Individual, T),
}

/// That the first of two things is below the second in a hierarchy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    Classes(ConceptId, ConceptId),
    Roles(Role, Role),
    DataRoles(DataRole, DataRole),
    Instance(Individual, ConceptId),
}

/// What a [`Query`] gives. Order means nothing, and only named individuals appear.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    Truth(bool),
    /// Groups of equivalent classes. [`Name::THING`] and [`Name::NOTHING`] stand for top and bottom.
    Classes(Vec<Vec<Name>>),
    Roles(Vec<Vec<Role>>),
    DataRoles(Vec<Vec<DataRole>>),
    Individuals(Vec<Name>),
    Pairs(Vec<(Name, Name)>),
    Literals(Vec<Literal>),
    /// Groups of equal individuals.
    Synonyms(Vec<Vec<Name>>),
    Values(Vec<LiteralText>),
}

/// A literal that needs no store of terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LiteralText {
    pub text: String,
    pub datatype: String,
    pub language: Option<String>,
}
