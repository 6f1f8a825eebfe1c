//! The reply to an `asks` message: root `responses`, and for each ask in turn its answer or an error with its id.

use std::collections::BTreeSet;

use super::asks::{Asks, Question};
use super::reply::{Code, Notice, begin, error};
use crate::ontology::{Entity, Individual, Literal, Member, Name, Relation, Synsets, Terms, supervised};
use crate::protocol::exchange::{Context, Cut, Reply};
use crate::protocol::writer::Writer;
use crate::reasoner::{Asker, Error};
use crate::session::Snapshot;
use crate::syntax::dig::Path;

pub(super) fn answer_all(asks: &Asks, snapshot: &Snapshot, context: &Context) -> Reply {
    if let Some(malformed) = &asks.malformed {
        return fail_all(asks, malformed, context);
    }
    let mut writer = begin("responses");
    for ask in &asks.list {
        let failed = |message| Notice { code: Code::BadAsk, message };
        let answered = match (&ask.question, writer.overflow(context).or_else(|| context.admit_question().err())) {
            (_, Some(limit)) => Err(failed(limit)),
            (Err(notice), None) => Err(notice.clone()),
            (Ok(question), None) => {
                let control = context.allowance();
                let write = |writer: &mut Writer| {
                    answer(question, &ask.id, snapshot, snapshot.ask(&asks.terms, &control), writer)
                };
                let explain = |error| match error {
                    // Jena knows an inconsistent KB by exactly these words.
                    Error::Inconsistent => failed("Inconsistent KB".into()),
                    error => failed(context.explain(&error, &asks.terms)),
                };
                writer.answer(context, write).map_err(failed).and_then(|answered| answered.map_err(explain))
            }
        };
        if answered.is_err_and(|notice| !write_error(&mut writer, &ask.id, &notice, context)) {
            break;
        }
    }
    writer.finish("asks")
}

/// The reply of [`answer_all`], if every answer can be looked up and they are short.
pub(super) fn answer_at_once(asks: &Asks, snapshot: &Snapshot, context: &Context) -> Option<Reply> {
    const SHORT: usize = 16 << 10;
    let mut writer = begin("responses");
    for ask in &asks.list {
        let question = ask.question.as_ref().ok().filter(|question| may_be_short(question))?;
        let write = || answer(question, &ask.id, snapshot, snapshot.recall(&asks.terms), &mut writer);
        // A checkpoint comes only with an answer that is long.
        supervised(|_| Err(()), write).ok()?.ok()?;
        if writer.written().len() > SHORT.min(context.policy.max_reply) {
            return None;
        }
    }
    asks.malformed.is_none().then(|| writer.finish("asks"))
}

fn may_be_short(question: &Question) -> bool {
    match question {
        Question::Classes(relation, _) => *relation != Relation::Descendants,
        _ => matches!(question, Question::Satisfiable(_) | Question::Entails(_) | Question::Types(_)),
    }
}

/// The same error for every ask, since OWL API 1 crashes unless it finds its id. Malformed XML outranks `notice`.
pub(super) fn fail_all(asks: &Asks, notice: &Notice, context: &Context) -> Reply {
    let notice = asks.malformed.as_ref().unwrap_or(notice);
    let mut writer = begin("responses");
    for id in asks.list.iter().map(|ask| &*ask.id).chain(asks.list.is_empty().then_some("")) {
        if !write_error(&mut writer, id, notice, context) {
            break;
        }
    }
    writer.finish("asks")
}

/// False if the reply has no room for it, and has been ended with an error for all the asks that are left.
fn write_error(writer: &mut Writer, id: &str, notice: &Notice, context: &Context) -> bool {
    let fits = writer.error(context, |writer| error(writer, Some(id), notice));
    if !fits {
        error(writer, Some(""), &Notice { code: Code::BadAsk, message: context.explain_cut(Cut::TooLong) });
    }
    fits
}

/// Writes the answer to one ask, or nothing if it gives an error.
fn answer(question: &Question, id: &str, snapshot: &Snapshot, ask: Asker, writer: &mut Writer) -> Result<(), Error> {
    let out = Response { id, terms: ask.terms(), writer };
    match *question {
        // Clients test consistency by asking whether top is satisfiable.
        Question::Satisfiable(concept) => match ask.is_satisfiable(concept) {
            Err(Error::Inconsistent) => out.truth(false),
            answer => out.truth(answer?),
        },
        Question::Entails(ref axiom) => out.truth(ask.entails(std::slice::from_ref(axiom))?),
        Question::Classes(relation, concept) => out.concepts(&ask.classes(relation, concept)?),
        Question::Instances(concept) => out.individuals(&ask.instances(concept, false)?),
        Question::Types(individual) => out.concepts(&ask.types(individual, false)?),
        Question::Fillers(individual, role) => out.individuals(&ask.fillers(individual, role)?),
        Question::Pairs(role) => out.pairs(&ask.pairs(role)?),
        Question::AllConceptNames => {
            let taxonomy = ask.taxonomy()?;
            out.concepts(&taxonomy.named(taxonomy.groups()));
        }
        Question::AllRoleNames => {
            let (roles, attributes) = (ask.role_hierarchy()?, ask.data_role_hierarchy()?);
            out.roles(&[shown(roles.named(roles.groups())), shown(attributes.named(attributes.groups()))].concat());
        }
        Question::AllIndividuals => {
            ask.require_consistency().map(|()| out.individuals(&snapshot.signature().individuals))?;
        }
        Question::Roles(relation, role) => out.roles(&relatives(relation, |relation| ask.roles(relation, role))?),
        Question::Attributes(relation, role) => {
            out.roles(&relatives(relation, |relation| ask.data_roles(relation, role))?);
        }
        Question::NoFillers => ask.require_consistency().map(|()| out.individuals(&[]))?,
        Question::NoPairs => ask.require_consistency().map(|()| out.pairs(&[]))?,
        Question::ToldValues(individual, ref path) => out.values(&told_values(individual, path, ask)?),
        Question::Explain(ref explain) => explain.answer(id, &snapshot.ontology().axioms, ask, out.writer)?,
    }
    Ok(())
}

/// In DIG, the ancestors and the descendants of a role include its equivalents.
fn relatives<T: Member>(
    relation: Relation,
    ask: impl Fn(Relation) -> Result<Synsets<T>, Error>,
) -> Result<Synsets<Name>, Error> {
    let with_own = matches!(relation, Relation::Ancestors | Relation::Descendants);
    let own = if with_own { ask(Relation::Equivalents)? } else { Vec::new() };
    Ok(shown([own, ask(relation)?].concat()))
}

/// The names of roles without the top and bottom ones, which DIG lacks.
fn shown<T: Member>(synsets: Synsets<T>) -> Synsets<Name> {
    const BUILT_IN: [Name; 4] = [Name::TOP_ROLE, Name::BOTTOM_ROLE, Name::TOP_DATA_ROLE, Name::BOTTOM_DATA_ROLE];
    let names = |roles: Vec<T>| -> Vec<Name> {
        roles.into_iter().filter_map(T::entity).map(Entity::name).filter(|name| !BUILT_IN.contains(name)).collect()
    };
    synsets.into_iter().map(names).filter(|names| !names.is_empty()).collect()
}

/// The values told of the individuals that the path's features lead to.
fn told_values(of: Individual, path: &Path, ask: Asker) -> Result<Vec<Literal>, Error> {
    let mut holders = BTreeSet::from([of]);
    for &feature in &path.features {
        for holder in std::mem::take(&mut holders) {
            holders.extend(ask.fillers(holder, feature)?.into_iter().map(Individual::named));
        }
    }
    let mut values = Vec::new();
    for holder in holders {
        values.extend(ask.told_values(holder, path.attribute)?);
    }
    values.sort_unstable();
    values.dedup();
    Ok(values)
}

/// The place of one ask's answer in the reply.
struct Response<'a> {
    id: &'a str,
    terms: &'a Terms,
    writer: &'a mut Writer,
}

impl Response<'_> {
    fn truth(self, truth: bool) {
        self.writer.empty(if truth { "true" } else { "false" }, &[("id", self.id)]);
    }

    fn concepts(self, synsets: &[Vec<Name>]) {
        let terms = self.terms;
        self.synsets("conceptSet", synsets, |writer, class| match class {
            Name::THING => writer.empty("top", &[]),
            Name::NOTHING => writer.empty("bottom", &[]),
            _ => writer.empty("catom", &[("name", &terms[class])]),
        });
    }

    fn roles(self, synsets: &[Vec<Name>]) {
        let terms = self.terms;
        self.synsets("roleSet", synsets, |writer, role| writer.empty("ratom", &[("name", &terms[role])]));
    }

    fn individuals(self, names: &[Name]) {
        let terms = self.terms;
        self.set("individualSet", names, |writer, &name| writer.empty("individual", &[("name", &terms[name])]));
    }

    fn pairs(self, pairs: &[(Name, Name)]) {
        let terms = self.terms;
        self.set("individualPairSet", pairs, |writer, &(from, to)| {
            writer.element("individualPair", &[], |writer| {
                [from, to].into_iter().for_each(|name| writer.empty("individual", &[("name", &terms[name])]));
            });
        });
    }

    fn values(self, values: &[Literal]) {
        for value in values {
            let element = if is_integer(value, self.terms) { "ival" } else { "sval" };
            self.writer.text(element, &[("id", self.id)], &self.terms[value.text]);
        }
    }

    fn synsets(self, element: &str, synsets: &[Vec<Name>], write_member: impl Fn(&mut Writer, Name)) {
        self.set(element, synsets, |writer, members| {
            writer.element("synonyms", &[], |writer| members.iter().for_each(|&member| write_member(writer, member)));
        });
    }

    fn set<T>(self, element: &str, items: &[T], write_item: impl Fn(&mut Writer, &T)) {
        self.writer
            .element(element, &[("id", self.id)], |writer| items.iter().for_each(|item| write_item(writer, item)));
    }
}

/// A KB that was filled from OWL may hold any datatype, and DIG has only integers and strings.
fn is_integer(value: &Literal, terms: &Terms) -> bool {
    let local = terms[value.datatype].strip_prefix("http://www.w3.org/2001/XMLSchema#").unwrap_or_default();
    matches!(local, "integer" | "long" | "int" | "short" | "byte")
        || local.ends_with("Integer")
        || local.starts_with("unsigned")
}
