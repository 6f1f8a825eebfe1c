//! Puts a question to the reasoner, and writes its answer as the response that the request has.

use std::collections::BTreeMap;

use super::declarations::is_consistently_declared;
use super::failure::{Failure, Result};
use super::management::abbreviations;
use super::questions::{Question, Request};
use super::reply::ok;
use crate::ontology::{
    DataRole, Entity, Group, Hierarchy, Individual, LiteralText, Member, Name, Relation, Role, checkpoint,
};
use crate::protocol::exchange::Context;
use crate::protocol::writer::Writer;
use crate::reasoner::{Asker, Error};
use crate::report::entities;
use crate::session::{Notes, Snapshot};

/// Writes the response, or else nothing.
pub(super) fn answer(
    request: &Request,
    notes: &Notes,
    snapshot: &Snapshot,
    context: &Context,
    writer: &mut Writer,
) -> Result<()> {
    let control = context.allowance();
    let (response, ask) = (Response::new(request, notes), snapshot.ask(&request.terms, &control));
    let written = writer.answer(context, |writer| response.answer(snapshot, ask, writer)).map_err(Failure::general)?;
    written.map_err(|error| Failure::of_reasoner(&error, &request.terms, context))
}

/// The same, if the answer is short and takes no reasoning.
pub(super) fn look_up(request: &Request, notes: &Notes, snapshot: &Snapshot, writer: &mut Writer) -> Option<()> {
    const SHORT: usize = 32 << 10;
    let recall = snapshot.recall(&request.terms);
    let classes = match request.question {
        Question::IsConsistent | Question::IsSatisfiable(_) => {
            return Response::new(request, notes).answer(snapshot, recall, writer).ok();
        }
        Question::Classes(relation, concept) if relation != Relation::Descendants => recall.classes(relation, concept),
        Question::Types { of, direct } => recall.types(of, direct),
        _ => return None,
    };
    let size =
        |synsets: &Vec<Vec<Name>>| synsets.iter().flatten().map(|&name| request.terms[name].len() + 32).sum::<usize>();
    let classes = classes.ok().filter(|synsets| size(synsets) <= SHORT)?;
    Response::new(request, notes).synsets(&classes, writer);
    Some(())
}

/// The elements that hold the members of a hierarchy.
trait Elements: Member {
    const SYNSET: &str;
    const PAIR: &str;
    const CHILDREN: &str;
}

impl Elements for Name {
    const SYNSET: &str = "ClassSynset";
    const PAIR: &str = "ClassSubClassesPair";
    const CHILDREN: &str = "SubClassSynsets";
}

impl Elements for Role {
    const SYNSET: &str = "ObjectPropertySynset";
    const PAIR: &str = "ObjectPropertySubObjectPropertiesPair";
    const CHILDREN: &str = "SubObjectPropertySynsets";
}

impl Elements for DataRole {
    const SYNSET: &str = "DataPropertySynset";
    const PAIR: &str = "DataPropertySubDataPropertiesPair";
    const CHILDREN: &str = "SubDataPropertySynsets";
}

struct Response<'a> {
    request: &'a Request,
    abbreviations: BTreeMap<String, String>,
}

impl<'a> Response<'a> {
    fn new(request: &'a Request, notes: &Notes) -> Response<'a> {
        Response { request, abbreviations: abbreviations(notes) }
    }

    fn answer(&self, snapshot: &Snapshot, ask: Asker, out: &mut Writer) -> std::result::Result<(), Error> {
        let element = self.request.response;
        match self.request.question {
            Question::IsConsistent => truth(ask.is_consistent()?, out),
            Question::IsSatisfiable(concept) => truth(ask.is_satisfiable(concept)?, out),
            Question::IsEntailed(ref axiom) => truth(ask.entails(axiom.as_slice())?, out),
            Question::IsEntailedDirectly(link) => truth(ask.entails_directly(link)?, out),
            Question::Classes(relation, concept) => self.synsets(&ask.classes(relation, concept)?, out),
            Question::DisjointClasses(concept) => self.synsets(&ask.disjoint_classes(concept)?, out),
            Question::Roles(relation, role) => self.synsets(&ask.roles(relation, role)?, out),
            Question::DisjointRoles(role) => self.synsets(&ask.disjoint_roles(role)?, out),
            Question::DataRoles(relation, role) => self.synsets(&ask.data_roles(relation, role)?, out),
            Question::DisjointDataRoles(role) => self.synsets(&ask.disjoint_data_roles(role)?, out),
            Question::Types { of, direct } => self.synsets(&ask.types(of, direct)?, out),
            Question::Instances { of, direct } => self.set_of_individuals(&ask.instances(of, direct)?, ask, out)?,
            Question::SameAs(of) => self.same_individuals(of, &ask.same_as(of)?, out),
            Question::DifferentFrom(of) => self.set_of_individuals(&ask.different_from(of)?, ask, out)?,
            Question::Fillers(of, role) => self.set_of_individuals(&ask.fillers(of, role)?, ask, out)?,
            Question::NonFillers(of, role) => self.set_of_individuals(&ask.non_fillers(of, role)?, ask, out)?,
            Question::RolesOf { ends, negative } => self.synsets(&ask.roles_of(ends, negative)?, out),
            Question::Values(of, role) => {
                let values = ask.values(of, role)?;
                out.element(element, &[], |out| values.iter().for_each(|value| literal(value, out)));
            }
            Question::Holders { role, value, negative } => {
                self.set_of_individuals(&ask.holders(role, value, negative)?, ask, out)?;
            }
            Question::DataRolesOf { ends, negative } => self.synsets(&ask.data_roles_of(ends, negative)?, out),
            Question::Classify => ask.taxonomy().map(|_| ok(out, None))?,
            Question::Realize => ask.realisation().map(|_| ok(out, None))?,
            Question::IsDeclared => truth(is_consistently_declared(snapshot.ontology()), out),
            Question::Language => out.empty(element, &[("result", snapshot.logic())]),
            Question::Entities(kind) => out.element(element, &[], |out| {
                let wanted = entities(snapshot.ontology()).into_iter().filter(|entity| kind(entity.name()) == *entity);
                wanted.for_each(|entity| self.entity(entity, out));
            }),
            Question::ClassHierarchy(root) => self.hierarchy(&*ask.taxonomy()?, root, out),
            Question::RoleHierarchy(root) => self.hierarchy(&*ask.role_hierarchy()?, root, out),
            Question::DataRoleHierarchy(root) => self.hierarchy(&*ask.data_role_hierarchy()?, root, out),
        }
        Ok(())
    }

    /// Whether the response keeps the sets of equivalent or equal entities apart.
    fn has_synsets(&self) -> bool {
        self.request.response.ends_with("Synsets")
    }

    fn synsets<T: Elements>(&self, synsets: &[Vec<T>], writer: &mut Writer) {
        let write = if self.has_synsets() { Self::synset } else { Self::members };
        writer.element(self.request.response, &[], |writer| {
            synsets.iter().for_each(|members| write(self, members, writer));
        });
    }

    fn synset<T: Elements>(&self, members: &[T], writer: &mut Writer) {
        writer.element(T::SYNSET, &[], |writer| self.members(members, writer));
    }

    /// OWLlink's responses cannot hold an inverse role.
    fn members<T: Member>(&self, members: &[T], writer: &mut Writer) {
        members.iter().filter_map(|member| member.entity()).for_each(|entity| self.entity(entity, writer));
    }

    fn set_of_individuals(&self, names: &[Name], ask: Asker, writer: &mut Writer) -> std::result::Result<(), Error> {
        let synsets = self.has_synsets().then(|| ask.synonyms(names)).transpose()?;
        writer.element(self.request.response, &[], |writer| match synsets {
            None => self.individuals(names, writer),
            Some(synsets) => {
                for names in synsets {
                    writer.element("IndividualSynset", &[], |writer| self.individuals(&names, writer));
                }
            }
        });
        Ok(())
    }

    /// This response may not be empty, so it lists even an anonymous individual as equal to itself.
    fn same_individuals(&self, of: Individual, names: &[Name], writer: &mut Writer) {
        writer.element(self.request.response, &[], |writer| {
            if of.is_anonymous() {
                let id = self.request.terms[of.name()].trim_start_matches("_:");
                writer.empty("owl:AnonymousIndividual", &[("nodeID", id)]);
            }
            self.individuals(names, writer);
        });
    }

    fn individuals(&self, names: &[Name], writer: &mut Writer) {
        names.iter().for_each(|&name| self.entity(Entity::Individual(name), writer));
    }

    /// The bottom group, then each group from `root` down with its children, if it has any but the bottom group.
    fn hierarchy<T: Elements>(&self, hierarchy: &Hierarchy<T>, root: T, writer: &mut Writer) {
        let is_named = |group| hierarchy.has_name(group);
        writer.element(self.request.response, &[], |writer| {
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
        let iri = &self.request.terms[entity.name()];
        match self.abbreviated(iri) {
            Some(short) => writer.empty(element, &[("abbreviatedIRI", &short)]),
            None => writer.empty(element, &[("IRI", iri)]),
        }
    }

    fn abbreviated(&self, iri: &str) -> Option<String> {
        if self.abbreviations.len() > 1000 {
            checkpoint(0);
        }
        let is_letter = |letter: char| letter.is_alphanumeric() || letter == '_';
        let is_local = |rest: &str| rest.starts_with(is_letter) && rest.chars().all(|one| is_letter(one) || one == '-');
        let splits = self.abbreviations.iter().filter_map(|(prefix, start)| Some((prefix, iri.strip_prefix(start)?)));
        let (prefix, rest) = splits.filter(|(_, rest)| is_local(rest)).min_by_key(|(_, rest)| rest.len())?;
        Some(format!("{prefix}:{rest}"))
    }
}

fn truth(truth: bool, writer: &mut Writer) {
    writer.empty("BooleanResponse", &[("result", if truth { "true" } else { "false" })]);
}

fn literal(LiteralText { text, datatype, language }: &LiteralText, writer: &mut Writer) {
    let attribute = language.as_deref().map_or(("datatypeIRI", datatype.as_str()), |language| ("xml:lang", language));
    writer.text("owl:Literal", &[attribute], text);
}
