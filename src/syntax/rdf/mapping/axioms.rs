//! The axiom, if any, of which a triple is the main one.

use super::kinds::{Side, is_built_in_datatype};
use super::mapper::{Mapper, Result};
use super::slips::{ANNOTATES, LEFTOVER, MALFORMED, Slip, WRONG_PROPERTY, WRONG_VALUE};
use crate::ontology::{Axiom, Characteristic, Concept, DataRole, Entity, Role};
use crate::syntax::rdf::graph::{Node, Term, Triple};
use crate::syntax::rdf::vocabulary::{Family, Part, Word};

type Outcome = Result<Option<Axiom>>;

impl Mapper<'_> {
    /// The axiom of a triple, or `None` if it is an annotation or a part of something else.
    #[inline]
    pub fn axiom(&mut self, triple: Triple) -> Outcome {
        let Triple { subject, predicate, object, .. } = triple;
        self.site = triple;
        match self.graph.word(predicate) {
            // This is how `daml::modernise` marks the triples that it has spent.
            _ if self.graph.is_literal(subject) => Ok(None),
            None => self.assertion(subject, predicate, object),
            Some(Word::Type) => self.typing(subject, object),
            Some(Word::Part(Part::Value)) if self.kinds.facts(predicate).declared => {
                self.assertion(subject, predicate, object)
            }
            Some(Word::Part(part)) => self.part(subject, part, object),
            Some(Word::Label) => {
                if let (Some(name), Some(value)) = (self.graph.name(subject), self.graph.value(object)) {
                    self.document.label(name, value.text, value.language);
                }
                Ok(None)
            }
            Some(Word::Imports) if self.graph.is_blank(object) => Err(LEFTOVER.into()),
            Some(Word::Annotation | Word::Imports | Word::VersionIri) => Ok(None),
            // A misspelt `rdfs:comment`, or the like.
            Some(Word::Unknown)
                if self.graph.is_literal(object)
                    && (!self.graph.is_blank(subject) || self.kinds.facts(subject).inert) =>
            {
                self.note(Slip::Extension("annotation by a name that its reserved vocabulary lacks"));
                Ok(None)
            }
            // The vocabularies are built in, so what a file repeats of their definitions adds nothing.
            Some(Word::Domain | Word::Range)
                if self.graph.word(subject).is_some() && self.kinds.property_side(subject) == Side::Unknown =>
            {
                Ok(None)
            }
            Some(word) => self.statement(subject, word, object),
        }
    }

    fn assertion(&mut self, subject: Node, property: Node, object: Node) -> Outcome {
        let (side, is_literal) = (self.kinds.property_side(property), self.graph.is_literal(object));
        let fits = (side == Side::Data) == is_literal || side == Side::Both;
        let (facts, of_property) = (self.kinds.facts(subject), self.kinds.facts(property));
        let also_annotates = of_property.annotation && (!fits || self.kinds.is_no_individual(subject));
        // Only an annotation property annotates a header.
        let is_inert = facts.inert && !(facts.header && of_property.declared && fits);
        let is_inert = is_inert && !facts.individual && !facts.class && !self.kinds.is_property(subject);
        if side == Side::Annotation || also_annotates || is_inert {
            return Ok(None);
        }
        if !fits && self.kinds.is_no_individual(subject) {
            self.note(Slip::Repaired("value of the wrong kind on a class or a property, read as an annotation"));
            return Ok(None);
        }
        if !fits {
            return Err(WRONG_VALUE.into());
        }
        if !is_literal {
            let role = self.role(property)?;
            return Ok(Some(Axiom::Related(self.individual(subject)?, role, self.individual(object)?)));
        }
        let (individual, role) = (self.individual(subject)?, self.data_role(property)?);
        Ok(Some(match self.has_value(role, property, object)? {
            Concept::DataHasValue(_, value) => Axiom::Value(individual, role, value),
            either => Axiom::InstanceOf(individual, self.document.terms.concept(either)),
        }))
    }

    fn typing(&mut self, subject: Node, class: Node) -> Outcome {
        let Some(word) = self.graph.word(class) else { return self.instance(subject, class) };
        let entity = match (word, self.kinds.class_side(subject), self.kinds.property_side(subject)) {
            (Word::Class | Word::AnyClass | Word::Datatype, Side::Data, _) => Entity::Datatype,
            (Word::Class | Word::AnyClass, ..) => Entity::Class,
            (Word::Datatype, Side::Both, _) => Entity::Datatype,
            (Word::ObjectProperty, ..) | (Word::AnyProperty, _, Side::Object) => Entity::Role,
            (Word::DataProperty, ..) | (Word::AnyProperty, _, Side::Data) => Entity::DataRole,
            (Word::AnnotationProperty, ..) => Entity::AnnotationProperty,
            (Word::NamedIndividual, ..) => Entity::Individual,
            // The cells of a list are syntax. Anything else is an instance, once axioms use the name as a class.
            (Word::List | Word::Container, ..)
                if self.kinds.facts(class).class && !(word == Word::List && self.graph.is_blank(subject)) =>
            {
                return self.instance(subject, class);
            }
            _ => return self.typed_axiom(subject, word, class),
        };
        Ok(self.graph.name(subject).map(|name| Axiom::Declaration(entity(name))))
    }

    fn instance(&mut self, individual: Node, class: Node) -> Outcome {
        Ok(Some(Axiom::InstanceOf(self.individual(individual)?, self.concept(class)?)))
    }

    /// The axiom that a reserved type states of a node.
    fn typed_axiom(&mut self, node: Node, word: Word, class: Node) -> Outcome {
        let members = || self.structure.only(node, Part::Members).ok_or(MALFORMED);
        Ok(Some(match word {
            Word::PropertyIs(characteristic) => return self.characteristic(node, characteristic),
            Word::AllDifferent if self.structure.first(node, Part::Members).is_some() => {
                Axiom::DifferentIndividuals(self.list(members()?, Self::individual)?)
            }
            Word::AllDisjointClasses => Axiom::DisjointClasses(self.list(members()?, Self::concept)?),
            Word::AllDisjointProperties => {
                let properties = self.members(members()?)?;
                return self.property_set(&properties, Axiom::DisjointRoles, Axiom::DisjointDataRoles);
            }
            Word::DisjointList => match self.list(node, Self::concept)? {
                classes if classes.len() < 2 => return Ok(None),
                classes => Axiom::DisjointClasses(classes),
            },
            Word::NegativeAssertion => self.negative_assertion(node)?,
            Word::AllDifferent | Word::Axiom | Word::Ontology | Word::AnyProperty | Word::Datatype => return Ok(None),
            Word::Restriction | Word::List | Word::EmptyList | Word::Resource => return Ok(None),
            Word::Container | Word::ReifiedAnnotation | Word::Swrl => return Ok(None),
            _ => return self.instance(node, class),
        }))
    }

    fn characteristic(&mut self, property: Node, characteristic: Characteristic) -> Outcome {
        use Characteristic::{Functional, InverseFunctional};
        Ok(match (self.kinds.property_side(property), characteristic) {
            (Side::Annotation, _) => return self.annotation(),
            (Side::Data, Functional) => Some(Axiom::FunctionalDataRole(self.data_role(property)?)),
            (Side::Data, InverseFunctional) => {
                let role = self.data_role(property)?;
                Some(self.document.inverse_functional(role, self.site.line))
            }
            _ => Some(Axiom::RoleIs(characteristic, self.role(property)?)),
        })
    }

    /// A statement about annotation properties only yields more annotations.
    fn annotation(&mut self) -> Outcome {
        self.note(ANNOTATES);
        Ok(None)
    }

    fn negative_assertion(&mut self, node: Node) -> Result<Axiom> {
        let part = |part| self.structure.only(node, part).ok_or(MALFORMED);
        let (source, property) = (part(Part::SourceIndividual)?, part(Part::AssertionProperty)?);
        let (target, source) = (part(Part::Target)?, self.individual(source)?);
        Ok(match self.graph.is_literal(target) {
            true => Axiom::NotValue(source, self.data_role(property)?, self.literal(target)?),
            false => Axiom::NotRelated(source, self.role(property)?, self.individual(target)?),
        })
    }

    /// A triple whose predicate is a part: an axiom if it defines a name, else nothing as long as it has its fellows.
    fn part(&mut self, subject: Node, part: Part, object: Node) -> Outcome {
        let is_blank = self.graph.is_blank(subject);
        let has = |part| self.structure.first(subject, part).is_some();
        let is = |class| self.structure.has_type(subject, class);
        let belongs = match part {
            _ if part.is_constructor() => return self.definition(subject, part, object),
            Part::InverseOf if is_blank && self.structure.first(subject, part) == Some(object) => true,
            Part::InverseOf if self.is_annotation_property(subject) && self.is_annotation_property(object) => {
                return self.annotation();
            }
            Part::InverseOf => return Ok(Some(Axiom::InverseRoles(self.role(subject)?, self.role(object)?))),
            Part::DistinctMembers => {
                return Ok(Some(Axiom::DifferentIndividuals(self.list(object, Self::individual)?)));
            }
            Part::Members => is(Word::AllDifferent) || is(Word::AllDisjointClasses) || is(Word::AllDisjointProperties),
            Part::SourceIndividual if !is(Word::NegativeAssertion) => {
                return self.negative_assertion(subject).map(Some);
            }
            Part::AssertionProperty | Part::Target => is(Word::NegativeAssertion) || has(Part::SourceIndividual),
            Part::RuleBody if has(Part::RuleHead) => true,
            Part::RuleBody | Part::RuleHead => return Err(Slip::Unsupported("SWRL rule").into()),
            Part::Some
            | Part::All
            | Part::HasValue
            | Part::HasSelf
            | Part::Count(..)
            | Part::OnClass
            | Part::OnDataRange => {
                has(Part::OnProperty) || has(Part::OnProperties) || is_blank && self.constructor(subject).is_none()
            }
            Part::WithRestrictions => has(Part::OnDatatype) || is_blank && self.constructor(subject).is_none(),
            Part::Facet => {
                has(Part::OnDatatype) && !has(Part::WithRestrictions) || is_blank && self.constructor(subject).is_none()
            }
            _ => true,
        };
        if belongs { Ok(None) } else { Err(LEFTOVER.into()) }
    }

    /// A constructor: OWL 1 and DAML+OIL put them straight on the name that they define.
    fn definition(&mut self, subject: Node, part: Part, object: Node) -> Outcome {
        let is_expression = self.graph.is_blank(subject) && self.constructor(subject) == Some((part, object));
        Ok(Some(match (self.graph.term(subject), part) {
            (_, Part::DisjointUnionOf) if is_expression => Axiom::DisjointClasses(self.list(object, Self::concept)?),
            _ if is_expression => return Ok(None),
            // An early editor hangs unused unions on `daml:disjointUnionOf` itself, which no axiom can have as a class.
            (Term::Word(Word::Part(_), Family::Daml, _), Part::UnionOf) => return Ok(None),
            // The same editor writes this for a class that has no conditions yet. `daml:nil` would make it `Thing`.
            (Term::Name(_), Part::IntersectionOf) if self.structure.has_type(object, Word::EmptyList) => {
                return Ok(None);
            }
            (Term::Name(name), _) if self.kinds.class_side(subject) == Side::Data => {
                Axiom::DatatypeDefinition(name, self.constructed_range(subject, part, object)?)
            }
            (Term::Blank, Part::DisjointUnionOf) => return Err(MALFORMED.into()),
            (_, Part::DisjointUnionOf) => {
                Axiom::DisjointUnion(self.concept(subject)?, self.list(object, Self::concept)?)
            }
            _ => Axiom::EquivalentClasses(
                [self.concept(subject)?, self.constructed_concept(subject, part, object)?].into(),
            ),
        }))
    }

    /// An axiom that is one triple with a reserved predicate.
    fn statement(&mut self, subject: Node, word: Word, object: Node) -> Outcome {
        let is_data = self.is_data_property(subject);
        Ok(Some(match word {
            Word::SubClassOf => Axiom::SubClassOf(self.concept(subject)?, self.concept(object)?),
            Word::DisjointWith => Axiom::DisjointClasses([self.concept(subject)?, self.concept(object)?].into()),
            Word::EquivalentClass => self.equivalence(subject, object)?,
            Word::EquivalentTo => return self.statement(subject, self.equality(subject, object), object),
            Word::SameAs => Axiom::SameIndividuals([self.individual(subject)?, self.individual(object)?].into()),
            Word::DifferentFrom => {
                Axiom::DifferentIndividuals([self.individual(subject)?, self.individual(object)?].into())
            }
            Word::SubPropertyOf => return self.property_inclusion(subject, object),
            Word::EquivalentProperty => {
                return self.property_set(&[subject, object], Axiom::EquivalentRoles, Axiom::EquivalentDataRoles);
            }
            Word::PropertyDisjointWith => {
                return self.property_set(&[subject, object], Axiom::DisjointRoles, Axiom::DisjointDataRoles);
            }
            Word::Domain | Word::Range if self.is_annotation_property(subject) => return Ok(None),
            Word::Domain if is_data => Axiom::DataDomain(self.data_role(subject)?, self.concept(object)?),
            Word::Domain => Axiom::Domain(self.role(subject)?, self.concept(object)?),
            Word::Range => self.property_range(subject, object)?,
            Word::PropertyChain => match self.list(object, Self::role)? {
                chain if chain.is_empty() => return Err(MALFORMED.into()),
                chain => Axiom::SubChainOf(chain, self.role(subject)?),
            },
            Word::HasKey => self.key(subject, object)?,
            _ => return Err(LEFTOVER.into()),
        }))
    }

    /// The range decides the kind of the property, if it shows one.
    fn property_range(&mut self, property: Node, range: Node) -> Result<Axiom> {
        let shown = self.kinds.class_side(range);
        if shown == Side::Data || shown != Side::Object && self.is_data_property(property) {
            return Ok(Axiom::DataRange(self.data_role(property)?, self.range(range)?));
        }
        let role = self.role(property)?;
        if shown == Side::Object && self.kinds.facts(property).ranges_over_class {
            self.split(role.name(), "data property with a class for its range, read as an object property too");
        }
        Ok(Axiom::Range(role, self.concept(range)?))
    }

    fn equivalence(&mut self, first: Node, second: Node) -> Result<Axiom> {
        let is_datatype = |node| self.kinds.class_side(node) == Side::Data;
        if !is_datatype(first) && !is_datatype(second) || self.kinds.class_side(second) == Side::Object {
            return Ok(Axiom::EquivalentClasses([self.concept(first)?, self.concept(second)?].into()));
        }
        let is_definable =
            |node| self.graph.name(node).is_some_and(|name| !is_built_in_datatype(name, &self.document.terms));
        let (defined, definition) =
            if is_definable(first) || !is_definable(second) { (first, second) } else { (second, first) };
        self.range(defined)?;
        Ok(Axiom::DatatypeDefinition(self.graph.name(defined).ok_or(MALFORMED)?, self.range(definition)?))
    }

    /// What `daml:equivalentTo` means between these two.
    fn equality(&self, first: Node, second: Node) -> Word {
        let is_class = |node| self.kinds.facts(node).class || self.kinds.class_side(node) != Side::Unknown;
        if is_class(first) || is_class(second) {
            Word::EquivalentClass
        } else if self.kinds.is_property(first) || self.kinds.is_property(second) {
            Word::EquivalentProperty
        } else {
            Word::SameAs
        }
    }

    fn property_inclusion(&mut self, sub: Node, sup: Node) -> Outcome {
        if let Some(chain) = self.structure.first(sub, Part::Chain) {
            return self.statement(sup, Word::PropertyChain, chain);
        }
        let annotates = |node| self.is_annotation_property(node) || self.kinds.facts(node).annotation;
        Ok(Some(match self.common_side(&[sub, sup]) {
            Some(Side::Object) => Axiom::SubRoleOf(self.role(sub)?, self.role(sup)?),
            Some(Side::Data) => Axiom::SubDataRoleOf(self.data_role(sub)?, self.data_role(sup)?),
            _ if annotates(sub) && annotates(sup) => return Ok(None),
            _ if annotates(sup) => return self.annotation(),
            _ => return Err(WRONG_PROPERTY.into()),
        }))
    }

    /// The kind that all these properties have.
    fn common_side(&self, properties: &[Node]) -> Option<Side> {
        let has = |property, side| match self.kinds.property_side(property) {
            Side::Both => side != Side::Annotation,
            Side::Unknown => side == Side::Object || side == Side::Data && !self.graph.is_blank(property),
            own => own == side,
        };
        let sides = [Side::Object, Side::Data, Side::Annotation];
        sides.into_iter().find(|&side| properties.iter().all(|&property| has(property, side)))
    }

    fn property_set(
        &mut self,
        properties: &[Node],
        of_roles: fn(Box<[Role]>) -> Axiom,
        of_data_roles: fn(Box<[DataRole]>) -> Axiom,
    ) -> Outcome {
        Ok(Some(match self.common_side(properties).ok_or(WRONG_PROPERTY)? {
            _ if properties.is_empty() => return Ok(None),
            Side::Annotation => return self.annotation(),
            Side::Data => of_data_roles(properties.iter().map(|&one| self.data_role(one)).collect::<Result<_>>()?),
            _ => of_roles(properties.iter().map(|&one| self.role(one)).collect::<Result<_>>()?),
        }))
    }

    fn key(&mut self, class: Node, properties: Node) -> Result<Axiom> {
        let (mut roles, mut data_roles) = (Vec::new(), Vec::new());
        for property in self.members(properties)? {
            match self.is_data_property(property) {
                true => data_roles.push(self.data_role(property)?),
                false => roles.push(self.role(property)?),
            }
        }
        Ok(Axiom::HasKey(self.concept(class)?, Box::new((roles, data_roles))))
    }
}
