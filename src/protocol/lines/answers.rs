//! The questions: each verb's operands, the method of the reasoner that answers it, and its rows.

use std::hash::Hash;
use std::sync::Arc;

use super::reply::{Failure, Kind, Result, Row, Rows};
use crate::ontology::{
    Axiom, ConceptId, DataRole, Hierarchy, Individual, LiteralText, Name, Relation, Role, Terms, checkpoint,
};
use crate::protocol::exchange::Context;
use crate::reasoner::{Asker, Error, Interrupt};
use crate::session::Snapshot;
use crate::syntax::functional::Fragment;
use crate::syntax::{SyntaxError, excerpt};

enum Question {
    Consistent,
    Satisfiable(ConceptId),
    Entails(Vec<Axiom>),
    Explain {
        limit: usize,
        conclusion: Vec<Axiom>,
    },
    ClassHierarchy,
    RoleHierarchy,
    DataRoleHierarchy,
    Classes(Relation, ConceptId),
    DisjointClasses(ConceptId),
    DisjointRoles(Role),
    DisjointDataRoles(DataRole),
    Individuals,
    Realisation,
    Synonyms,
    Instances {
        of: ConceptId,
        direct: bool,
    },
    SameAs(Individual),
    DifferentFrom(Individual),
    /// Of one individual, or of all named ones.
    Fillers(Role, Option<Individual>),
    Values(DataRole, Option<Individual>),
}

/// Writes an answer that has been found.
type Writing<'a> = Box<dyn FnOnce(&mut Rows) + 'a>;

pub(super) fn answer(verb: &str, operands: &str, snapshot: &Snapshot, context: &Context) -> Result<String> {
    let mut terms = Terms::layer(snapshot.terms().clone());
    let take = |operands: &mut Fragment| Ok((read(verb, operands)?, operands.unread()));
    let taken = context.reading(|| Fragment::read(operands, 2, &mut terms, &context.policy.limits, take));
    let (question, unread) = taken.map_err(|why| Kind::Other.saying(why))??;
    let question = question.ok_or_else(|| Kind::Syntax.saying(format!("`{}` is no request", excerpt(verb))))?;
    if let Some(kind) = unread {
        return Err(Kind::Unread.saying(format!("digd cannot be asked about this {kind}")));
    }
    let (terms, control) = (Arc::new(terms), context.allowance());
    let found = control.supervise(|| find(question, snapshot.ask(&terms, &control), &snapshot.signature().individuals));
    Rows::written(context, found.map_err(|error| failure(&error, &terms, context))?)
}

pub(super) fn failure(error: &Error, terms: &Terms, context: &Context) -> Failure {
    let kind = match error {
        Error::Inconsistent => Kind::Inconsistent,
        Error::Unsupported(_) => Kind::Unsupported,
        Error::Interrupted(Interrupt::TimedOut) => Kind::Timeout,
        Error::Interrupted(_) => Kind::Other,
    };
    kind.saying(context.explain(error, terms))
}

/// `None` for an unknown verb.
fn read(verb: &str, operands: &mut Fragment) -> std::result::Result<Option<Question>, SyntaxError> {
    let axioms = |operands: &mut Fragment| Ok(operands.statements()?.into_iter().flatten().collect());
    let subject = |operands: &mut Fragment| (!operands.is_over()).then(|| operands.individual()).transpose();
    Ok(Some(match verb {
        "consistent" => Question::Consistent,
        "satisfiable" => Question::Satisfiable(operands.concept()?),
        "entails" => Question::Entails(axioms(operands)?),
        "explain" => Question::Explain { limit: operands.count()? as usize, conclusion: axioms(operands)? },
        "class-hierarchy" => Question::ClassHierarchy,
        "role-hierarchy" => Question::RoleHierarchy,
        "data-role-hierarchy" => Question::DataRoleHierarchy,
        "equivalents" => Question::Classes(Relation::Equivalents, operands.concept()?),
        "parents" => Question::Classes(Relation::Parents, operands.concept()?),
        "ancestors" => Question::Classes(Relation::Ancestors, operands.concept()?),
        "children" => Question::Classes(Relation::Children, operands.concept()?),
        "descendants" => Question::Classes(Relation::Descendants, operands.concept()?),
        "disjoint-classes" => Question::DisjointClasses(operands.concept()?),
        "disjoint-roles" => Question::DisjointRoles(operands.role()?),
        "disjoint-data-roles" => Question::DisjointDataRoles(operands.data_role()?),
        "individuals" => Question::Individuals,
        "realisation" => Question::Realisation,
        "synonyms" => Question::Synonyms,
        "instances" => Question::Instances { of: operands.concept()?, direct: false },
        "direct-instances" => Question::Instances { of: operands.concept()?, direct: true },
        "same-as" => Question::SameAs(operands.individual()?),
        "different-from" => Question::DifferentFrom(operands.individual()?),
        "fillers" => Question::Fillers(operands.role()?, subject(operands)?),
        "values" => Question::Values(operands.data_role()?, subject(operands)?),
        _ => {
            operands.skip_rest();
            return Ok(None);
        }
    }))
}

/// What a hierarchy or a set of synonyms can hold.
trait Field: Copy + Eq + Hash {
    fn write(self, terms: &Terms, row: &mut Row);
}

impl Field for Name {
    fn write(self, terms: &Terms, row: &mut Row) {
        row.iri(&terms[self]);
    }
}

impl Field for Role {
    fn write(self, terms: &Terms, row: &mut Row) {
        match self.is_inverse() {
            true => row.joined(&["ObjectInverseOf(<", &terms[self.name()], ">)"]),
            false => row.iri(&terms[self.name()]),
        };
    }
}

impl Field for DataRole {
    fn write(self, terms: &Terms, row: &mut Row) {
        self.0.write(terms, row);
    }
}

fn fields<'r, 'o, T: Field>(row: &'r mut Row<'o>, terms: &Terms, members: &[T]) -> &'r mut Row<'o> {
    members.iter().for_each(|member| member.write(terms, row));
    row
}

/// Reasons. `named` are the ontology's individuals.
fn find<'a>(question: Question, ask: Asker<'a>, named: &'a [Name]) -> std::result::Result<Writing<'a>, Error> {
    let terms: &Terms = ask.terms();
    Ok(match question {
        Question::Consistent => truth(ask.is_consistent()?),
        Question::Satisfiable(concept) => truth(ask.is_satisfiable(concept)?),
        Question::Entails(axioms) => truth(ask.entails(&axioms)?),
        Question::Explain { limit, conclusion } => {
            let found = ask.justifications(&conclusion)?.take(limit).collect::<std::result::Result<Vec<_>, _>>()?;
            Box::new(|rows| found.into_iter().for_each(|positions| rows.row(|row| row.numbers(positions))))
        }

        Question::ClassHierarchy => hierarchy(terms, ask.taxonomy()?),
        Question::RoleHierarchy => hierarchy(terms, ask.role_hierarchy()?),
        Question::DataRoleHierarchy => hierarchy(terms, ask.data_role_hierarchy()?),
        Question::Classes(relation, concept) => table(terms, ask.classes(relation, concept)?),
        Question::DisjointClasses(concept) => table(terms, ask.disjoint_classes(concept)?),
        Question::DisjointRoles(role) => table(terms, ask.disjoint_roles(role)?),
        Question::DisjointDataRoles(role) => table(terms, ask.disjoint_data_roles(role)?),

        Question::Individuals => column(terms, ask.require_consistency().map(|()| named.to_vec())?),
        Question::Realisation => {
            let (types, taxonomy) = (ask.realisation()?, ask.taxonomy()?);
            let with_types = move |&individual: &Name| {
                let classes = types.of(individual).iter().map(|&group| taxonomy.members(group)[0]);
                [individual].into_iter().chain(classes).collect::<Vec<_>>()
            };
            table(terms, named.iter().map(with_types))
        }
        Question::Synonyms => table(terms, ask.synonyms(named)?.into_iter().filter(|synset| synset.len() > 1)),
        Question::Instances { of, direct } => column(terms, ask.instances(of, direct)?),
        Question::SameAs(individual) => column(terms, ask.same_as(individual)?),
        Question::DifferentFrom(individual) => column(terms, ask.different_from(individual)?),
        Question::Fillers(role, Some(subject)) => {
            table(terms, ask.fillers(subject, role)?.into_iter().map(move |filler| [subject.name(), filler]))
        }
        Question::Fillers(role, None) => table(terms, ask.pairs(role)?.into_iter().map(<[Name; 2]>::from)),
        Question::Values(role, subject) => {
            ask.require_consistency()?;
            let (mut found, mut bytes) = (Vec::new(), 0);
            for subject in
                subject.map_or_else(|| named.iter().copied().map(Individual::named).collect(), |one| vec![one])
            {
                let values = ask.values(subject, role)?;
                bytes += values
                    .iter()
                    .map(|value| value.text.len() + value.datatype.len() + size_of_val(value))
                    .sum::<usize>();
                checkpoint(bytes);
                found.extend(values.into_iter().map(|value| (subject.name(), value)));
            }
            values(terms, found)
        }
    })
}

fn truth<'a>(truth: bool) -> Writing<'a> {
    Box::new(move |rows| rows.row(|row| row.text(if truth { "true" } else { "false" })))
}

/// A row for each group, from the top and the bottom ones on: the numbers of its parents' rows, then its members.
fn hierarchy<'a, T: Field + 'a>(terms: &'a Terms, hierarchy: Arc<Hierarchy<T>>) -> Writing<'a> {
    Box::new(move |rows| {
        for group in hierarchy.groups() {
            let parents = hierarchy.parents(group).iter().map(|parent| parent.index());
            rows.row(|row| fields(row.numbers(parents), terms, hierarchy.members(group)));
        }
    })
}

fn table<'a, T: Field>(terms: &'a Terms, lists: impl IntoIterator<Item: AsRef<[T]>> + 'a) -> Writing<'a> {
    Box::new(move |rows| lists.into_iter().for_each(|list| rows.row(|row| fields(row, terms, list.as_ref()))))
}

fn column(terms: &Terms, names: Vec<Name>) -> Writing<'_> {
    table(terms, names.into_iter().map(|name| [name]))
}

fn values(terms: &Terms, values: Vec<(Name, LiteralText)>) -> Writing<'_> {
    Box::new(move |rows| {
        for (subject, LiteralText { text, datatype, language }) in values {
            rows.row(|row| row.iri(&terms[subject]).text(&text).iri(&datatype).text(&language.unwrap_or_default()));
        }
    })
}
