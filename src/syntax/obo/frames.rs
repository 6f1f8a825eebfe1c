//! Turns each stanza into axioms. A tag that is not named here is an annotation.

use super::continuation::joined;
use super::header;
use super::identifiers::{Identifiers, Relation};
use super::stanzas::{Clause, Stanza, Stanzas};
use crate::ontology::{Axiom, Characteristic, Concept, ConceptId, Entity, Individual, Name, Role};
use crate::syntax::document::Document;
use crate::syntax::error::{SyntaxError, excerpt};
use crate::syntax::limits::Limits;

const CHARACTERISTICS: [(&str, Characteristic); 6] = [
    ("is_transitive", Characteristic::Transitive),
    ("is_symmetric", Characteristic::Symmetric),
    ("is_asymmetric", Characteristic::Asymmetric),
    ("is_reflexive", Characteristic::Reflexive),
    ("is_functional", Characteristic::Functional),
    ("is_inverse_functional", Characteristic::InverseFunctional),
];

/// `base` is the IRI that a relative import is resolved against.
pub fn read(text: &str, base: &str, document: &mut Document, limits: &Limits) -> Result<(), SyntaxError> {
    let text = &*joined(text);
    let (mut stanzas, mut stanza) = (Stanzas::new(text, 0), Stanza::default());
    stanzas.read(&mut stanza)?;
    let mut reader = Reader { identifiers: Identifiers::new(text, &stanza)?, document, operands: Vec::new() };
    header::read(&stanza, text, base, reader.document, limits)?;
    let view =
        stanza.all("logical-definition-view-relation").next().map(|clause| reader.only_role(clause)).transpose()?;
    while stanzas.read(&mut stanza)? {
        let Some(heading) = stanza.heading else { continue };
        match heading.value {
            "Term" => reader.term(&stanza, heading)?,
            "Typedef" => reader.typedef(&stanza, heading)?,
            "Instance" => reader.instance(&stanza, heading)?,
            other => reader.document.leave_out("OBO stanza of an unknown type", format!("[{other}]"), heading.line),
        }
    }
    reader.define(view);
    Ok(())
}

struct Reader<'a, 'd> {
    identifiers: Identifiers<'a>,
    document: &'d mut Document,
    /// Stanzas with one identifier are one frame, so a definition is whole only at the end of the file.
    operands: Vec<Operand>,
}

/// An `intersection_of` or a `union_of`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Operand {
    class: ConceptId,
    is_disjunct: bool,
    operand: ConceptId,
    line: u32,
}

impl Reader<'_, '_> {
    #[inline]
    fn name(&mut self, id: &str) -> Name {
        self.document.terms.name(self.identifiers.iri(id))
    }

    #[inline]
    fn class(&mut self, id: &str) -> ConceptId {
        let name = self.name(id);
        self.document.terms.class(name)
    }

    fn role(&mut self, id: &str) -> Role {
        Role::named(self.document.terms.name(self.identifiers.relation_iri(id)))
    }

    fn only_class(&mut self, clause: &Clause) -> Result<ConceptId, SyntaxError> {
        clause.identifiers().map(|[id]| self.class(id))
    }

    fn only_role(&mut self, clause: &Clause) -> Result<Role, SyntaxError> {
        clause.identifiers().map(|[id]| self.role(id))
    }

    fn declare(&mut self, entity: Entity, stanza: &Stanza, line: u32) {
        self.document.push(Axiom::Declaration(entity), line);
        if !self.document.skip_labels {
            stanza.all("name").for_each(|name| self.document.label(entity.name(), &name.phrase(), ""));
        }
    }

    fn term(&mut self, stanza: &Stanza, heading: Clause) -> Result<(), SyntaxError> {
        let name = self.name(id(stanza, heading)?);
        self.declare(Entity::Class(name), stanza, heading.line);
        let class = self.document.terms.class(name);
        for clause in &stanza.clauses {
            let axiom = match clause.tag {
                "is_a" => Axiom::SubClassOf(self.qualified(class, clause)?, self.only_class(clause)?),
                "relationship" if self.is_annotation(clause) => continue,
                "relationship" => Axiom::SubClassOf(self.qualified(class, clause)?, self.restriction(clause)?),
                "equivalent_to" => {
                    Axiom::EquivalentClasses([self.qualified(class, clause)?, self.only_class(clause)?].into())
                }
                "disjoint_from" => {
                    Axiom::DisjointClasses([self.qualified(class, clause)?, self.only_class(clause)?].into())
                }
                "intersection_of" | "union_of" => {
                    let operand =
                        if clause.words().count() > 1 { self.restriction(clause) } else { self.only_class(clause) };
                    let is_disjunct = clause.tag == "union_of";
                    self.operands.push(Operand { class, is_disjunct, operand: operand?, line: clause.line });
                    continue;
                }
                _ => continue,
            };
            self.document.tell(axiom, clause.line);
        }
        Ok(())
    }

    /// With a view relation, each class is defined as what has that relation to its operands.
    fn define(&mut self, view: Option<Role>) {
        self.operands.sort_unstable();
        self.operands.dedup_by_key(|one| (one.class, one.is_disjunct, one.operand));
        for operands in
            self.operands.chunk_by(|one, next| (one.class, one.is_disjunct) == (next.class, next.is_disjunct))
        {
            let Operand { class, is_disjunct, line, .. } = operands[0];
            let line = operands.iter().map(|one| one.line).fold(line, u32::min);
            if let ([_], &Concept::Class(name)) = (operands, &self.document.terms[class]) {
                let kind = "OBO definition with one operand, read as an equivalence with that";
                self.document.warn(kind, format!("<{}>", &self.document.terms[name]), line);
            }
            let join = if is_disjunct { Concept::Or } else { Concept::And };
            let definition = self.document.terms.concept(join(operands.iter().map(|one| one.operand).collect()));
            let definition =
                view.map_or(definition, |view| self.document.terms.concept(Concept::Some(view, definition)));
            self.document.tell(Axiom::EquivalentClasses([class, definition].into()), line);
        }
    }

    fn relation(&mut self, id: &str) -> Relation {
        self.identifiers.relation(id).unwrap_or_default()
    }

    fn is_annotation(&mut self, clause: &Clause) -> bool {
        clause.words().next().is_some_and(|relation| self.relation(relation).is_annotation)
    }

    /// The subject of a clause: the class, or the part of it that `gci_relation` and `gci_filler` pick out.
    #[inline]
    fn qualified(&mut self, class: ConceptId, clause: &Clause) -> Result<ConceptId, SyntaxError> {
        let qualifiers = clause.qualifiers()?;
        match ["gci_relation", "gci_filler"].map(|name| qualifier(&qualifiers, name)) {
            [None, None] => Ok(class),
            [Some(relation), Some(filler)] => {
                let condition = Concept::Some(self.role(relation), self.class(filler));
                let condition = self.document.terms.concept(condition);
                Ok(self.document.terms.concept(Concept::And([class, condition].into())))
            }
            _ => Err(clause.expected("`gci_relation` and `gci_filler` together")),
        }
    }

    /// The class expression of `relation target {qualifiers}`.
    fn restriction(&mut self, clause: &Clause) -> Result<ConceptId, SyntaxError> {
        let ([relation, target], qualifiers) = (clause.identifiers()?, clause.qualifiers()?);
        let (role, filler) = (self.role(relation), self.class(target));
        let count = |name| {
            let number = |text: &str| text.parse().ok().filter(|&count| count <= Concept::MAX_COUNT);
            let error = || clause.expected(&format!("a whole number for `{name}`"));
            qualifier(&qualifiers, name).map(|text| number(text).ok_or_else(error)).transpose()
        };
        let holds = |name| qualifier(&qualifiers, name) == Some("true");
        let (first, second) = match (count("cardinality")?, count("minCardinality")?, count("maxCardinality")?) {
            (Some(0), ..) | (None, None, Some(0)) => {
                (Concept::All(role, self.document.terms.concept(Concept::Not(filler))), None)
            }
            (Some(exactly), ..) => (Concept::Exactly(exactly, role, filler), None),
            (None, Some(least), most) => {
                (Concept::AtLeast(least, role, filler), most.map(|most| Concept::AtMost(most, role, filler)))
            }
            (None, None, Some(most)) => (Concept::AtMost(most, role, filler), None),
            _ if holds("all_only") => {
                (Concept::All(role, filler), holds("all_some").then_some(Concept::Some(role, filler)))
            }
            _ if self.relation(relation).is_class_level => {
                (Concept::HasValue(role, Individual::named(self.name(target))), None)
            }
            _ => (Concept::Some(role, filler), None),
        };
        let (first, second) = (self.countable(first, clause), second.map(|second| self.countable(second, clause)));
        Ok(second.map_or(first, |second| self.document.terms.concept(Concept::And([first, second].into()))))
    }

    /// Interns a restriction. The specification keeps of a count on a transitive relation only that there is a filler.
    #[inline]
    fn countable(&mut self, restriction: Concept, clause: &Clause) -> ConceptId {
        let is_transitive = |_| clause.words().next().is_some_and(|relation| self.relation(relation).is_transitive);
        if !restriction.needs_simple_role().is_some_and(is_transitive) {
            return self.document.terms.concept(restriction);
        }
        self.document.pass_over("count on a transitive OBO relation", excerpt(clause.value), clause.line);
        let gap = self.document.class_gap();
        let (Concept::AtLeast(_, role, filler) | Concept::Exactly(_, role, filler)) = restriction else { return gap };
        let some = self.document.terms.concept(Concept::Some(role, filler));
        self.document.terms.concept(Concept::And([some, gap].into()))
    }

    fn typedef(&mut self, stanza: &Stanza, heading: Clause) -> Result<(), SyntaxError> {
        let id = id(stanza, heading)?;
        let role = self.role(id);
        if self.relation(id).is_annotation {
            self.declare(Entity::AnnotationProperty(role.name()), stanza, heading.line);
            return Ok(());
        }
        self.declare(Entity::Role(role.name()), stanza, heading.line);
        for clause in &stanza.clauses {
            let axiom = match clause.tag {
                // OWL can say only one half of an intersection or a union of relations, or of a chain's equivalence.
                "is_a" | "intersection_of" => Axiom::SubRoleOf(role, self.only_role(clause)?),
                "union_of" => Axiom::SubRoleOf(self.only_role(clause)?, role),
                "holds_over_chain" => {
                    Axiom::SubChainOf(clause.identifiers::<2>()?.map(|id| self.role(id)).into(), role)
                }
                "equivalent_to_chain" => {
                    let ids = clause.identifiers::<2>()?;
                    let [first, last] = ids.map(|id| self.role(id));
                    // If `r ≡ s ∘ t`, a transitive `s` gives `s ∘ r ⊑ r`, and a transitive `t` gives `r ∘ t ⊑ r`.
                    for (id, chain) in ids.into_iter().zip([[first, role], [role, last]]) {
                        if self.relation(id).is_transitive {
                            self.document.push(Axiom::SubChainOf(chain.into(), role), clause.line);
                        }
                    }
                    Axiom::SubChainOf([first, last].into(), role)
                }
                "transitive_over" => Axiom::SubChainOf([role, self.only_role(clause)?].into(), role),
                "equivalent_to" => Axiom::EquivalentRoles([role, self.only_role(clause)?].into()),
                "disjoint_from" => Axiom::DisjointRoles([role, self.only_role(clause)?].into()),
                "inverse_of" => Axiom::InverseRoles(role, self.only_role(clause)?),
                "domain" => Axiom::Domain(role, self.only_class(clause)?),
                "range" => Axiom::Range(role, self.only_class(clause)?),
                tag => match CHARACTERISTICS.iter().find(|known| known.0 == tag) {
                    Some(&(_, characteristic)) if clause.truth()? => Axiom::RoleIs(characteristic, role),
                    _ => continue,
                },
            };
            self.document.push(axiom, clause.line);
        }
        Ok(())
    }

    fn instance(&mut self, stanza: &Stanza, heading: Clause) -> Result<(), SyntaxError> {
        let name = self.name(id(stanza, heading)?);
        self.declare(Entity::Individual(name), stanza, heading.line);
        let individual = Individual::named(name);
        for clause in &stanza.clauses {
            // OBO 1.2 links instances with `property_value`, which is otherwise an annotation.
            let is_link = clause.tag == "property_value"
                && match clause.identifiers() {
                    Ok([relation, target]) => self.identifiers.relation(relation).is_some() && !target.starts_with('"'),
                    Err(_) => false,
                };
            let axiom = match clause.tag {
                "instance_of" => Axiom::InstanceOf(individual, self.only_class(clause)?),
                "relationship" | "property_value" if self.is_annotation(clause) => continue,
                tag if tag == "relationship" || is_link => {
                    let [relation, target] = clause.identifiers()?;
                    Axiom::Related(individual, self.role(relation), Individual::named(self.name(target)))
                }
                _ => continue,
            };
            self.document.push(axiom, clause.line);
        }
        Ok(())
    }
}

/// The one identifier of a stanza. A second one means that a heading is missing.
fn id<'a>(stanza: &Stanza<'a>, heading: Clause) -> Result<&'a str, SyntaxError> {
    let mut ids = stanza.all("id");
    match (ids.next(), ids.next()) {
        (Some(only), None) => only.identifiers().map(|[id]| id),
        (_, Some(second)) => Err(second.error("expected a heading such as `[Term]` before a second `id:`".to_owned())),
        (None, _) => Err(heading.error("expected an `id:` line in this stanza".to_owned())),
    }
}

fn qualifier<'a>(qualifiers: &[(&str, &'a str)], name: &str) -> Option<&'a str> {
    qualifiers.iter().find(|pair| pair.0 == name).map(|pair| pair.1)
}
