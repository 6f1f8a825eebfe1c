//! Reads a journal back. Every keyword that a release has written must stay known here.

use std::borrow::Cow;

use super::error::StoreError;
use super::record::Note;
use crate::ontology::{
    Axiom, Concept, ConceptId, DataRange, DataRole, Entity, Facet, Individual, Literal, Name, RangeId, Role, Terms,
};
use crate::syntax::excerpt;
use crate::syntax::functional::keywords::CHARACTERISTICS;

/// A line of a journal that changes the KB.
#[derive(Debug, PartialEq, Eq)]
pub enum Statement<'a> {
    Tell(Axiom),
    Retract(Axiom),
    Note(Note<'a>),
}

/// Gives each statement of a journal to `apply`, in order, with its names and expressions interned in `terms`.
pub fn replay(journal: &[u8], terms: &mut Terms, mut apply: impl FnMut(Statement)) -> Result<(), StoreError> {
    let text = str::from_utf8(journal).map_err(|_| StoreError::Damaged("a journal is not UTF-8".into()))?;
    let (mut reader, mut operands) = (Reader { terms, defined: Vec::new() }, Vec::new());
    for (number, line) in text.split_terminator('\n').enumerate() {
        reader.line(line, &mut operands, &mut apply).map_err(|fault| match fault {
            Fault::Unknown => StoreError::Newer(excerpt(line.split(' ').next().unwrap_or(line)).to_string()),
            Fault::Malformed => StoreError::Damaged(format!("line {} of a journal is malformed", number + 1)),
        })?;
    }
    Ok(())
}

enum Fault {
    /// The keyword is none of this release's.
    Unknown,
    Malformed,
}

type Read<T> = Result<T, Fault>;

/// What a line has defined.
enum Node<'a> {
    /// With its name, once it was used as one.
    String(Cow<'a, str>, Option<Name>),
    Entity(Entity),
    Role(Role),
    Individual(Individual),
    Literal(Literal),
    Concept(ConceptId),
    Range(RangeId),
    Chain(Box<[Role]>),
    List(Vec<usize>),
}

struct Reader<'a> {
    terms: &'a mut Terms,
    /// The definitions of the current record.
    defined: Vec<Node<'a>>,
}

fn exactly<const N: usize>(operands: &[usize]) -> Read<[usize; N]> {
    operands.try_into().map_err(|_| Fault::Malformed)
}

fn first_of(operands: &[usize]) -> Read<(usize, &[usize])> {
    operands.split_first().map(|(&first, rest)| (first, rest)).ok_or(Fault::Malformed)
}

impl<'a> Reader<'a> {
    fn line(&mut self, line: &'a str, operands: &mut Vec<usize>, apply: &mut impl FnMut(Statement)) -> Read<()> {
        if let Some(rest) = line.strip_prefix('"') {
            let text = match rest.strip_suffix('"').filter(|text| !text.contains('\\')) {
                Some(plain) => Cow::Borrowed(plain),
                None => Cow::Owned(serde_json::from_str(line).map_err(|_| Fault::Malformed)?),
            };
            self.defined.push(Node::String(text, None));
            return Ok(());
        }
        let mut words = line.split(' ');
        let keyword = words.next().unwrap_or_default();
        operands.clear();
        for word in words {
            operands.push(word.parse().ok().filter(|&number| number < self.defined.len()).ok_or(Fault::Malformed)?);
        }
        match keyword.split_at_checked(1) {
            _ if line.is_empty() => self.defined.clear(),
            Some(("+", keyword)) => apply(Statement::Tell(self.axiom(keyword, operands)?)),
            Some(("-", keyword)) => apply(Statement::Retract(self.axiom(keyword, operands)?)),
            Some(("!", keyword)) => apply(Statement::Note(self.note(keyword, operands)?)),
            _ => self.term(keyword, operands).map(|node| self.defined.push(node))?,
        }
        Ok(())
    }

    fn note(&self, keyword: &str, operands: &[usize]) -> Read<Note<'_>> {
        let strings = operands.iter().map(|&line| self.string(line)).collect::<Read<Vec<_>>>()?;
        Ok(match (keyword, &strings[..]) {
            ("Name", &[name]) => Note::Name(name),
            ("Prefix", &[prefix, iri]) => Note::Prefix(prefix, iri),
            ("Setting", &[key, value]) => Note::Setting(key, value),
            ("Warning", &[warning]) => Note::Warning(warning),
            ("Loaded", []) => Note::Loaded,
            ("FilePrefix", &[prefix, iri]) => Note::FilePrefix(prefix, iri),
            ("FileLabel", &[name, label, language]) => Note::FileLabel(name, label, language),
            ("Label", &[name, label]) => Note::Label(name, label),
            _ => return Err(Fault::Unknown),
        })
    }

    fn axiom(&mut self, keyword: &str, all: &[usize]) -> Read<Axiom> {
        Ok(match keyword {
            "Declaration" => match self.defined[exactly::<1>(all)?[0]] {
                Node::Entity(entity) => Axiom::Declaration(entity),
                _ => return Err(Fault::Malformed),
            },
            "SubClassOf" => self.two(all, Self::concept, Self::concept, Axiom::SubClassOf)?,
            "EquivalentClasses" => Axiom::EquivalentClasses(self.each(all, Self::concept)?),
            "DisjointClasses" => Axiom::DisjointClasses(self.each(all, Self::concept)?),
            "DisjointUnion" => {
                let (whole, parts) = first_of(all)?;
                Axiom::DisjointUnion(self.concept(whole)?, self.each(parts, Self::concept)?)
            }
            "SubObjectPropertyOf" => {
                let [sub, sup] = exactly(all)?;
                match &self.defined[sub] {
                    Node::Chain(chain) => Axiom::SubChainOf(chain.clone(), self.role(sup)?),
                    _ => Axiom::SubRoleOf(self.role(sub)?, self.role(sup)?),
                }
            }
            "EquivalentObjectProperties" => Axiom::EquivalentRoles(self.each(all, Self::role)?),
            "DisjointObjectProperties" => Axiom::DisjointRoles(self.each(all, Self::role)?),
            "InverseObjectProperties" => self.two(all, Self::role, Self::role, Axiom::InverseRoles)?,
            "ObjectPropertyDomain" => self.two(all, Self::role, Self::concept, Axiom::Domain)?,
            "ObjectPropertyRange" => self.two(all, Self::role, Self::concept, Axiom::Range)?,
            "SubDataPropertyOf" => self.two(all, Self::data_role, Self::data_role, Axiom::SubDataRoleOf)?,
            "EquivalentDataProperties" => Axiom::EquivalentDataRoles(self.each(all, Self::data_role)?),
            "DisjointDataProperties" => Axiom::DisjointDataRoles(self.each(all, Self::data_role)?),
            "DataPropertyDomain" => self.two(all, Self::data_role, Self::concept, Axiom::DataDomain)?,
            "DataPropertyRange" => self.two(all, Self::data_role, Self::range, Axiom::DataRange)?,
            "FunctionalDataProperty" => Axiom::FunctionalDataRole(self.one(all, Self::data_role)?),
            "DatatypeDefinition" => self.two(all, Self::name, Self::range, Axiom::DatatypeDefinition)?,
            "HasKey" => {
                let [class, roles, data_roles] = exactly(all)?;
                let key = (self.list(roles, Self::role)?, self.list(data_roles, Self::data_role)?);
                Axiom::HasKey(self.concept(class)?, Box::new(key))
            }
            "SameIndividual" => Axiom::SameIndividuals(self.each(all, Self::individual)?),
            "DifferentIndividuals" => Axiom::DifferentIndividuals(self.each(all, Self::individual)?),
            "ClassAssertion" => {
                self.two(all, Self::concept, Self::individual, |class, one| Axiom::InstanceOf(one, class))?
            }
            "ObjectPropertyAssertion" => self.assertion(all, Self::role, Self::individual, Axiom::Related)?,
            "NegativeObjectPropertyAssertion" => {
                self.assertion(all, Self::role, Self::individual, Axiom::NotRelated)?
            }
            "DataPropertyAssertion" => self.assertion(all, Self::data_role, Self::literal, Axiom::Value)?,
            "NegativeDataPropertyAssertion" => self.assertion(all, Self::data_role, Self::literal, Axiom::NotValue)?,
            _ => {
                let (said, _) = CHARACTERISTICS.iter().find(|known| known.1 == keyword).ok_or(Fault::Unknown)?;
                Axiom::RoleIs(*said, self.one(all, Self::role)?)
            }
        })
    }

    fn term(&mut self, keyword: &str, all: &[usize]) -> Read<Node<'a>> {
        Ok(match keyword {
            "Class" => Node::Entity(Entity::Class(self.one(all, Self::name)?)),
            "ObjectProperty" => Node::Entity(Entity::Role(self.one(all, Self::name)?)),
            "DataProperty" => Node::Entity(Entity::DataRole(self.one(all, Self::name)?)),
            "NamedIndividual" => Node::Entity(Entity::Individual(self.one(all, Self::name)?)),
            "Datatype" => Node::Entity(Entity::Datatype(self.one(all, Self::name)?)),
            "AnnotationProperty" => Node::Entity(Entity::AnnotationProperty(self.one(all, Self::name)?)),
            "AnonymousIndividual" => Node::Individual(Individual::anonymous(self.one(all, Self::name)?)),
            "ObjectInverseOf" => Node::Role(self.one(all, Self::role)?.inverse()),
            "ObjectPropertyChain" => Node::Chain(self.each(all, Self::role)?),
            "List" => Node::List(all.to_vec()),
            "Literal" => Node::Literal(match *self.each(all, Self::name)? {
                [text, datatype] => Literal { text, datatype, language: None },
                [text, datatype, language] => Literal { text, datatype, language: Some(language) },
                _ => return Err(Fault::Malformed),
            }),
            "DatatypeRestriction" => self.restriction(all).map(|range| self.range_node(range))?,
            "DataOneOf" => self.each(all, Self::literal).map(|set| self.range_node(DataRange::OneOf(set)))?,
            "DataComplementOf" => self.one(all, Self::range).map(|range| self.range_node(DataRange::Not(range)))?,
            "DataIntersectionOf" => self.each(all, Self::range).map(|set| self.range_node(DataRange::And(set)))?,
            "DataUnionOf" => self.each(all, Self::range).map(|set| self.range_node(DataRange::Or(set)))?,
            _ => self.expression(keyword, all).map(|concept| Node::Concept(self.terms.concept(concept)))?,
        })
    }

    fn expression(&mut self, keyword: &str, all: &[usize]) -> Read<Concept> {
        let (objects, data) =
            ((Self::role, Self::concept, ConceptId::TOP), (Self::data_role, Self::range, RangeId::LITERAL));
        match keyword {
            "ObjectComplementOf" => self.one(all, Self::concept).map(Concept::Not),
            "ObjectIntersectionOf" => self.each(all, Self::concept).map(Concept::And),
            "ObjectUnionOf" => self.each(all, Self::concept).map(Concept::Or),
            "ObjectOneOf" => self.each(all, Self::individual).map(Concept::OneOf),
            "ObjectSomeValuesFrom" => self.two(all, Self::role, Self::concept, Concept::Some),
            "ObjectAllValuesFrom" => self.two(all, Self::role, Self::concept, Concept::All),
            "ObjectHasValue" => self.two(all, Self::role, Self::individual, Concept::HasValue),
            "ObjectHasSelf" => self.one(all, Self::role).map(Concept::HasSelf),
            "ObjectMinCardinality" => self.count(all, objects, Concept::AtLeast),
            "ObjectMaxCardinality" => self.count(all, objects, Concept::AtMost),
            "ObjectExactCardinality" => self.count(all, objects, Concept::Exactly),
            "DataSomeValuesFrom" => self.two(all, Self::data_role, Self::range, Concept::DataSome),
            "DataAllValuesFrom" => self.two(all, Self::data_role, Self::range, Concept::DataAll),
            "DataHasValue" => self.two(all, Self::data_role, Self::literal, Concept::DataHasValue),
            "DataMinCardinality" => self.count(all, data, Concept::DataAtLeast),
            "DataMaxCardinality" => self.count(all, data, Concept::DataAtMost),
            "DataExactCardinality" => self.count(all, data, Concept::DataExactly),
            _ => Err(Fault::Unknown),
        }
    }

    /// A number, a role, and a filler unless that is `unqualified`.
    fn count<R, F>(
        &mut self,
        operands: &[usize],
        (role, filler, unqualified): (impl Operand<'a, R>, impl Operand<'a, F>, F),
        make: fn(u32, R, F) -> Concept,
    ) -> Read<Concept> {
        let (number, rest) = first_of(operands)?;
        let number = self.string(number)?.parse().ok().filter(|&number| number <= Concept::MAX_COUNT);
        let number = number.ok_or(Fault::Malformed)?;
        match *rest {
            [only] => Ok(make(number, role(self, only)?, unqualified)),
            _ => self.two(rest, role, filler, |role, filler| make(number, role, filler)),
        }
    }

    fn restriction(&mut self, operands: &[usize]) -> Read<DataRange> {
        let (datatype, facets) = first_of(operands)?;
        let facet = |reader: &mut Self, line| Facet::from_iri(reader.string(line)?).ok_or(Fault::Unknown);
        let facets = facets.chunks(2).map(|pair| self.two(pair, facet, Self::literal, |facet, value| (facet, value)));
        let facets = facets.collect::<Read<_>>()?;
        Ok(DataRange::Restriction(self.name(datatype)?, facets))
    }

    fn range_node(&mut self, range: DataRange) -> Node<'a> {
        Node::Range(self.terms.range(range))
    }

    /// A role, a subject and an object.
    fn assertion<R, O>(
        &mut self,
        operands: &[usize],
        role: impl Operand<'a, R>,
        object: impl Operand<'a, O>,
        make: fn(Individual, R, O) -> Axiom,
    ) -> Read<Axiom> {
        let [property, from, to] = exactly(operands)?;
        Ok(make(self.individual(from)?, role(self, property)?, object(self, to)?))
    }

    fn one<T>(&mut self, operands: &[usize], read: impl Operand<'a, T>) -> Read<T> {
        read(self, exactly::<1>(operands)?[0])
    }

    fn two<A, B, T>(
        &mut self,
        operands: &[usize],
        first: impl Operand<'a, A>,
        second: impl Operand<'a, B>,
        make: impl FnOnce(A, B) -> T,
    ) -> Read<T> {
        let [one, two] = exactly(operands)?;
        Ok(make(first(self, one)?, second(self, two)?))
    }

    fn each<T>(&mut self, operands: &[usize], read: impl Operand<'a, T>) -> Read<Box<[T]>> {
        operands.iter().map(|&line| read(self, line)).collect()
    }

    fn list<T>(&mut self, line: usize, read: impl Operand<'a, T>) -> Read<Vec<T>> {
        let Node::List(members) = &self.defined[line] else { return Err(Fault::Malformed) };
        self.each(&members.clone(), read).map(Vec::from)
    }

    fn string(&self, line: usize) -> Read<&str> {
        if let Node::String(text, _) = &self.defined[line] { Ok(text) } else { Err(Fault::Malformed) }
    }

    fn name(&mut self, line: usize) -> Read<Name> {
        let Node::String(text, name) = &mut self.defined[line] else { return Err(Fault::Malformed) };
        Ok(*name.get_or_insert_with(|| self.terms.name(text)))
    }

    fn concept(&mut self, line: usize) -> Read<ConceptId> {
        if let Node::Concept(id) = self.defined[line] {
            Ok(id)
        } else {
            self.name(line).map(|name| self.terms.class(name))
        }
    }

    fn range(&mut self, line: usize) -> Read<RangeId> {
        match self.defined[line] {
            Node::Range(id) => Ok(id),
            _ => self.name(line).map(|name| self.terms.range(DataRange::Datatype(name))),
        }
    }

    fn role(&mut self, line: usize) -> Read<Role> {
        if let Node::Role(role) = self.defined[line] { Ok(role) } else { self.name(line).map(Role::named) }
    }

    fn data_role(&mut self, line: usize) -> Read<DataRole> {
        self.name(line).map(DataRole)
    }

    fn individual(&mut self, line: usize) -> Read<Individual> {
        if let Node::Individual(one) = self.defined[line] { Ok(one) } else { self.name(line).map(Individual::named) }
    }

    fn literal(&mut self, line: usize) -> Read<Literal> {
        if let Node::Literal(literal) = self.defined[line] { Ok(literal) } else { Err(Fault::Malformed) }
    }
}

/// Reads the definition on a line as one kind of operand.
trait Operand<'a, T>: Fn(&mut Reader<'a>, usize) -> Read<T> {}

impl<'a, T, F: Fn(&mut Reader<'a>, usize) -> Read<T>> Operand<'a, T> for F {}
