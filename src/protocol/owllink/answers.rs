//! Puts a question to the reasoner, and writes its answer as the response that the request has.

use std::collections::BTreeMap;
use std::hash::Hash;

use super::declarations::is_consistently_declared;
use super::failure::{Failure, Result};
use super::management::abbreviations;
use super::questions::{Question, Wish};
use super::reply::Writer;
use crate::ontology::{Answer, DataRole, Entity, Group, Hierarchy, LiteralText, Name, Query, Relation, Role};
use crate::protocol::exchange::Context;
use crate::reasoner::{Error, Reasoner, logic_name};
use crate::report::entities;
use crate::session::Kb;

/// Writes the response, or else nothing.
pub(super) fn answer(
    question: &Question,
    kb: &Kb,
    reasoner: &Reasoner,
    context: &Context,
    writer: &mut Writer,
) -> Result<()> {
    let written = Response::new(question, kb).answer(reasoner, context, writer);
    written.map_err(|error| Failure::of_reasoner(&error, &question.terms, context))
}

/// The same, if the answer is short and takes no reasoning.
pub(super) fn look_up(question: &Question, kb: &Kb, reasoner: &Reasoner, writer: &mut Writer) -> Option<()> {
    const SHORT: usize = 256;
    let answer = match &question.wish {
        Wish::Query(Query::Classes(Relation::Descendants, _)) => return None,
        Wish::Query(query @ (Query::Consistent | Query::Satisfiable(_) | Query::Classes(..) | Query::Types { .. })) => {
            reasoner.look_up(&question.terms, query)?
        }
        _ => return None,
    };
    let is_long = matches!(&answer, Answer::Classes(groups) if groups.iter().map(Vec::len).sum::<usize>() > SHORT);
    (!is_long).then(|| Response::new(question, kb).write(&answer, writer))
}

/// A member of a hierarchy, and the elements that hold such members.
trait Member: Copy + Eq + Hash {
    const SYNSET: &str;
    const PAIR: &str;
    const CHILDREN: &str;

    /// `None` for an inverse, which OWLlink's responses cannot hold.
    fn entity(self) -> Option<Entity>;
}

impl Member for Name {
    const SYNSET: &str = "ClassSynset";
    const PAIR: &str = "ClassSubClassesPair";
    const CHILDREN: &str = "SubClassSynsets";

    fn entity(self) -> Option<Entity> {
        Some(Entity::Class(self))
    }
}

impl Member for Role {
    const SYNSET: &str = "ObjectPropertySynset";
    const PAIR: &str = "ObjectPropertySubObjectPropertiesPair";
    const CHILDREN: &str = "SubObjectPropertySynsets";

    fn entity(self) -> Option<Entity> {
        (!self.is_inverse()).then_some(Entity::Role(self.name()))
    }
}

impl Member for DataRole {
    const SYNSET: &str = "DataPropertySynset";
    const PAIR: &str = "DataPropertySubDataPropertiesPair";
    const CHILDREN: &str = "SubDataPropertySynsets";

    fn entity(self) -> Option<Entity> {
        Some(Entity::DataRole(self.0))
    }
}

struct Response<'a> {
    question: &'a Question,
    abbreviations: BTreeMap<String, String>,
}

impl<'a> Response<'a> {
    fn new(question: &'a Question, kb: &Kb) -> Response<'a> {
        Response { question, abbreviations: abbreviations(kb) }
    }

    fn answer(&self, reasoner: &Reasoner, context: &Context, writer: &mut Writer) -> std::result::Result<(), Error> {
        let &Question { ref wish, ref terms, response } = self.question;
        match *wish {
            Wish::Query(ref query) => match (query, context.ask(reasoner, terms, query)?) {
                (_, Answer::Individuals(names)) if response == "SetOfIndividualSynsets" => {
                    self.write(&context.ask(reasoner, terms, &Query::Synonyms(names))?, writer);
                }
                // This response may not be empty.
                (Query::SameAs(of), Answer::Individuals(names)) if of.is_anonymous() => {
                    writer.element(response, &[], |writer| {
                        writer
                            .empty("owl:AnonymousIndividual", &[("nodeID", terms[of.name()].trim_start_matches("_:"))]);
                        self.individuals(&names, writer);
                    });
                }
                (_, answer) => self.write(&answer, writer),
            },
            Wish::Classify => reasoner.taxonomy(&context.allowance()).map(|_| writer.ok(None))?,
            Wish::Realize => reasoner.types(&context.allowance()).map(|_| writer.ok(None))?,
            Wish::IsDeclared => writer.truth(is_consistently_declared(reasoner.ontology())),
            Wish::Language => writer.empty(response, &[("result", &logic_name(reasoner.ontology()))]),
            Wish::Entities(kind) => writer.element(response, &[], |writer| {
                let wanted = entities(reasoner.ontology()).into_iter().filter(|entity| kind(entity.name()) == *entity);
                wanted.for_each(|entity| self.entity(entity, writer));
            }),
            Wish::ClassHierarchy(root) => self.hierarchy(&*reasoner.taxonomy(&context.allowance())?, root, writer),
            Wish::RoleHierarchy(root) => self.hierarchy(&*reasoner.role_hierarchy(&context.allowance())?, root, writer),
            Wish::DataRoleHierarchy(root) => {
                self.hierarchy(&*reasoner.data_role_hierarchy(&context.allowance())?, root, writer);
            }
        }
        Ok(())
    }

    fn write(&self, answer: &Answer, writer: &mut Writer) {
        if let Answer::Truth(truth) = *answer {
            return writer.truth(truth);
        }
        writer.element(self.question.response, &[], |writer| match answer {
            Answer::Classes(groups) => self.groups(groups, writer),
            Answer::Roles(groups) => self.groups(groups, writer),
            Answer::DataRoles(groups) => self.groups(groups, writer),
            Answer::Individuals(names) => self.individuals(names, writer),
            Answer::Synonyms(groups) => {
                for names in groups {
                    writer.element("IndividualSynset", &[], |writer| self.individuals(names, writer));
                }
            }
            Answer::Values(values) => values.iter().for_each(|value| literal(value, writer)),
            Answer::Truth(_) | Answer::Pairs(_) | Answer::Literals(_) => unreachable!("no request has such an answer"),
        });
    }

    /// Whether the groups are kept apart depends on the response.
    fn groups<T: Member>(&self, groups: &[Vec<T>], writer: &mut Writer) {
        let write = if self.question.response.ends_with("Synsets") { Self::synset } else { Self::members };
        groups.iter().for_each(|members| write(self, members, writer));
    }

    fn synset<T: Member>(&self, members: &[T], writer: &mut Writer) {
        writer.element(T::SYNSET, &[], |writer| self.members(members, writer));
    }

    fn members<T: Member>(&self, members: &[T], writer: &mut Writer) {
        members.iter().filter_map(|member| member.entity()).for_each(|entity| self.entity(entity, writer));
    }

    fn individuals(&self, names: &[Name], writer: &mut Writer) {
        names.iter().for_each(|&name| self.entity(Entity::Individual(name), writer));
    }

    /// The bottom group, then each group from `root` down with its children, if it has any but the bottom group.
    fn hierarchy<T: Member>(&self, hierarchy: &Hierarchy<T>, root: T, writer: &mut Writer) {
        let is_named = |group| hierarchy.members(group).iter().any(|member| member.entity().is_some());
        writer.element(self.question.response, &[], |writer| {
            self.synset(hierarchy.members(Group::BOTTOM), writer);
            for parent in hierarchy.downwards(hierarchy.group_of(root).as_slice()) {
                if !is_named(parent) || hierarchy.children(parent).iter().all(|&child| child == Group::BOTTOM) {
                    continue;
                }
                let children = hierarchy.related_among(parent, Relation::Children, is_named);
                if children != [Group::BOTTOM] {
                    writer.element(T::PAIR, &[], |writer| {
                        self.synset(hierarchy.members(parent), writer);
                        writer.element(T::CHILDREN, &[], |writer| {
                            children.iter().for_each(|&child| self.synset(hierarchy.members(child), writer));
                        });
                    });
                }
            }
        });
    }

    fn entity(&self, entity: Entity, writer: &mut Writer) {
        let element = match entity {
            Entity::Class(_) => "owl:Class",
            Entity::Role(_) => "owl:ObjectProperty",
            Entity::DataRole(_) => "owl:DataProperty",
            Entity::Individual(_) => "owl:NamedIndividual",
            Entity::Datatype(_) => "owl:Datatype",
            Entity::AnnotationProperty(_) => "owl:AnnotationProperty",
        };
        let iri = &self.question.terms[entity.name()];
        match self.abbreviated(iri) {
            Some(short) => writer.empty(element, &[("abbreviatedIRI", &short)]),
            None => writer.empty(element, &[("IRI", iri)]),
        }
    }

    fn abbreviated(&self, iri: &str) -> Option<String> {
        let is_letter = |letter: char| letter.is_alphanumeric() || letter == '_';
        let is_local = |rest: &str| rest.starts_with(is_letter) && rest.chars().all(|one| is_letter(one) || one == '-');
        let splits = self.abbreviations.iter().filter_map(|(prefix, start)| Some((prefix, iri.strip_prefix(start)?)));
        let (prefix, rest) = splits.filter(|split| is_local(split.1)).min_by_key(|split| split.1.len())?;
        Some(format!("{prefix}:{rest}"))
    }
}

fn literal(LiteralText { text, datatype, language }: &LiteralText, writer: &mut Writer) {
    let attribute = language.as_deref().map_or(("datatypeIRI", datatype.as_str()), |language| ("xml:lang", language));
    writer.text("owl:Literal", &[attribute], text);
}
