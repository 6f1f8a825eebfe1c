//! Questions and answers. DIG, OWLlink, the command line and the console all translate into these.

use super::{Axiom, ConceptId, DataRole, Individual, Literal, Name, Relation, Role};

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
    /// [`Answer::Roles`], in a hierarchy of the named roles, their inverses, and the top and bottom roles.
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
}
