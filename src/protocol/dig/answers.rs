//! The reply to an `asks` message: root `responses`, and for each ask in turn its answer or an error with its id.

use std::sync::Arc;

use super::asks::{Asks, Question};
use super::reply::{Code, Notice, Writer};
use super::roles::{related, synonyms};
use crate::ontology::{Answer, DataRole, Individual, Literal, Name, Query, Relation, Role, Terms};
use crate::protocol::exchange::{Context, Reply};
use crate::reasoner::{Error, Reasoner};
use crate::syntax::dig::Path;

pub(super) fn answer_all(asks: &Asks, reasoner: &Reasoner, context: &Context) -> Reply {
    if let Some(malformed) = &asks.malformed {
        return fail_all(asks, malformed, context);
    }
    let mut writer = Writer::new("responses");
    for ask in &asks.list {
        let failed = |message| Notice { code: Code::BadAsk, message };
        let answered = match (&ask.question, context.overflow(writer.written())) {
            (_, Some(overflow)) => Err(failed(overflow)),
            (Err(notice), None) => Err(notice.clone()),
            (Ok(question), None) => {
                answer(question, &ask.id, &asks.terms, reasoner, context, &mut writer).map_err(|error| match error {
                    // Jena knows an inconsistent KB by exactly these words.
                    Error::Inconsistent => failed("Inconsistent KB".into()),
                    error => failed(context.explain(&error, &asks.terms)),
                })
            }
        };
        if let Err(notice) = answered {
            writer.error(Some(&ask.id), &notice);
        }
    }
    writer.finish("asks")
}

/// The reply of [`answer_all`], if every answer can be looked up and they are short.
pub(super) fn answer_at_once(asks: &Asks, reasoner: &Reasoner, context: &Context) -> Option<Reply> {
    const SHORT: usize = 16 << 10;
    let mut writer = Writer::new("responses");
    for ask in &asks.list {
        let Ok(Question::Query(query)) = &ask.question else { return None };
        if matches!(query, Query::Classes(Relation::Descendants, _) | Query::Instances { .. } | Query::Pairs(_)) {
            return None;
        }
        write(&reasoner.look_up(&asks.terms, query)?, &ask.id, &asks.terms, &mut writer);
        if writer.written().len() > SHORT.min(context.policy.max_reply) {
            return None;
        }
    }
    asks.malformed.is_none().then(|| writer.finish("asks"))
}

/// The same error for every ask, since OWL API 1 crashes unless it finds its id. Malformed XML outranks `notice`.
pub(super) fn fail_all(asks: &Asks, notice: &Notice, context: &Context) -> Reply {
    let notice = asks.malformed.as_ref().unwrap_or(notice);
    let mut writer = Writer::new("responses");
    for id in asks.list.iter().map(|ask| &*ask.id).chain(asks.list.is_empty().then_some("")) {
        writer.error(Some(id), notice);
        if context.overflow(writer.written()).is_some() {
            break;
        }
    }
    writer.finish("asks")
}

/// Writes the answer to one ask, or nothing if it gives an error.
fn answer(
    question: &Question,
    id: &str,
    terms: &Arc<Terms>,
    reasoner: &Reasoner,
    context: &Context,
    writer: &mut Writer,
) -> Result<(), Error> {
    context.control.check()?;
    let ask = |query: &Query| context.ask(reasoner, terms, query);
    let if_consistent = |answer| match ask(&Query::Consistent)? {
        Answer::Truth(true) => Ok(answer),
        _ => Err(Error::Inconsistent),
    };
    let as_roles = |groups: Vec<Vec<Name>>| {
        Answer::Roles(groups.into_iter().map(|names| names.into_iter().map(Role::named).collect()).collect())
    };
    let found = match *question {
        // Clients test consistency by asking whether top is satisfiable.
        Question::Query(ref query @ Query::Satisfiable(_)) => {
            ask(query).or_else(|error| if error == Error::Inconsistent { Ok(Answer::Truth(false)) } else { Err(error) })
        }
        Question::Query(ref query) => ask(query),
        Question::AllConceptNames => {
            let taxonomy = reasoner.taxonomy(&context.allowance())?;
            Ok(Answer::Classes(taxonomy.groups().map(|group| taxonomy.members(group).to_vec()).collect()))
        }
        Question::AllRoleNames => {
            let control = context.allowance();
            let (roles, attributes) = (reasoner.role_hierarchy(&control)?, reasoner.data_role_hierarchy(&control)?);
            Ok(as_roles([synonyms(&roles, roles.groups()), synonyms(&attributes, attributes.groups())].concat()))
        }
        Question::AllIndividuals => if_consistent(Answer::Individuals(reasoner.signature().individuals.clone())),
        Question::Roles(relation, role) => {
            Ok(as_roles(related(&*reasoner.role_hierarchy(&context.allowance())?, role, relation)))
        }
        Question::Attributes(relation, role) => {
            Ok(as_roles(related(&*reasoner.data_role_hierarchy(&context.allowance())?, role, relation)))
        }
        Question::NoFillers => if_consistent(Answer::Individuals(Vec::new())),
        Question::NoPairs => if_consistent(Answer::Pairs(Vec::new())),
        Question::ToldValues(of, ref path) => told_values(of, path, &ask),
        Question::Explain(ref explain) => return explain.answer(id, terms, reasoner, context, writer),
    };
    found.map(|answer| write(&answer, id, terms, writer))
}

/// The values told of the individuals that the path's features lead to.
fn told_values(of: Individual, path: &Path, ask: &dyn Fn(&Query) -> Result<Answer, Error>) -> Result<Answer, Error> {
    let mut holders = vec![of];
    for &feature in &path.features {
        for holder in std::mem::take(&mut holders) {
            if let Answer::Individuals(fillers) = ask(&Query::Fillers(holder, feature))? {
                holders.extend(fillers.into_iter().map(Individual::named));
            }
        }
        holders.sort_unstable();
        holders.dedup();
    }
    let mut values = Vec::new();
    for holder in holders {
        if let Answer::Literals(told) = ask(&Query::ToldValues(holder, path.attribute))? {
            values.extend(told);
        }
    }
    values.sort_unstable();
    values.dedup();
    Ok(Answer::Literals(values))
}

fn write(answer: &Answer, id: &str, terms: &Terms, writer: &mut Writer) {
    let named = |writer: &mut Writer, element: &str, name: Name| {
        _ = writer.start(element, "name", &terms[name]).markup(&["/>"])
    };
    match answer {
        &Answer::Truth(truth) => _ = writer.start(if truth { "true" } else { "false" }, "id", id).markup(&["/>\n"]),
        Answer::Classes(groups) => write_groups("conceptSet", id, groups, writer, |writer, &class| match class {
            Name::THING => _ = writer.markup(&["<top/>"]),
            Name::NOTHING => _ = writer.markup(&["<bottom/>"]),
            _ => named(writer, "catom", class),
        }),
        Answer::Roles(groups) => {
            write_groups("roleSet", id, groups, writer, |writer, role| named(writer, "ratom", role.name()))
        }
        Answer::DataRoles(groups) => {
            write_groups("roleSet", id, groups, writer, |writer, &DataRole(name)| named(writer, "ratom", name));
        }
        Answer::Individuals(names) => {
            write_set("individualSet", id, names, writer, |writer, &name| named(writer, "individual", name));
        }
        Answer::Pairs(pairs) => write_set("individualPairSet", id, pairs, writer, |writer, &(from, to)| {
            named(writer.markup(&["<individualPair>"]), "individual", from);
            named(writer, "individual", to);
            writer.markup(&["</individualPair>"]);
        }),
        Answer::Synonyms(_) | Answer::Values(_) => unreachable!("no ask has such an answer"),
        Answer::Literals(values) => {
            for value in values {
                let element = if is_integer(value, terms) { "ival" } else { "sval" };
                writer.start(element, "id", id).markup(&[">"]).text(&terms[value.text]).markup(&["</", element, ">\n"]);
            }
        }
    }
}

fn write_set<T>(element: &str, id: &str, items: &[T], writer: &mut Writer, write_item: impl Fn(&mut Writer, &T)) {
    writer.start(element, "id", id).markup(&[">"]);
    items.iter().for_each(|item| write_item(writer, item));
    writer.markup(&["</", element, ">\n"]);
}

fn write_groups<T>(
    element: &str,
    id: &str,
    groups: &[Vec<T>],
    writer: &mut Writer,
    write_member: impl Fn(&mut Writer, &T),
) {
    write_set(element, id, groups, writer, |writer, members| {
        writer.markup(&["<synonyms>"]);
        members.iter().for_each(|member| write_member(writer, member));
        writer.markup(&["</synonyms>"]);
    });
}

/// A KB that was filled from OWL may hold any datatype, and DIG has only integers and strings.
fn is_integer(value: &Literal, terms: &Terms) -> bool {
    let local = terms[value.datatype].strip_prefix("http://www.w3.org/2001/XMLSchema#").unwrap_or_default();
    matches!(local, "integer" | "long" | "int" | "short" | "byte")
        || local.ends_with("Integer")
        || local.starts_with("unsigned")
}
