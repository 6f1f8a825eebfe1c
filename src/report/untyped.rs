//! A slip that other reasoners never see, as the datatype is beyond OWL 2: `"--01"` where `"--01"^^xsd:gMonth` is
//! meant.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::ontology::{Axiom, Concept, ConceptId, DataRange, DataRole, Literal, Name, Ontology, RangeId, Terms};
use crate::reasoner::{Datatypes, Value};
use crate::syntax::iri::XSD;
use crate::syntax::manchester::Writer;
use crate::syntax::{Departure, Naming, Notes};

/// Where a property is told to have only such a datatype, and to have a string that is a lexical form of it, the value
/// becomes either the string or the typed one. That is implied by what was told, so nothing follows that should not.
pub fn widen_untyped_values(ontology: &mut Ontology, notes: &mut Notes) {
    let demanded = demanded_datatypes(ontology);
    if demanded.is_empty() {
        return;
    }
    let terms = Arc::make_mut(&mut ontology.terms);
    for (number, axiom) in ontology.axioms.iter_mut().enumerate() {
        let (role, value) = match *axiom {
            Axiom::Value(_, role, value) => (role, value),
            Axiom::SubClassOf(_, class) | Axiom::InstanceOf(_, class) => match terms[class] {
                Concept::DataHasValue(role, value) => (role, value),
                _ => continue,
            },
            _ => continue,
        };
        let typed = demanded.get(&role).into_iter().flatten().map(|&datatype| Literal { datatype, ..value });
        let is_meant = |&typed: &Literal| value.datatype == Name::STRING && !Value::is_ill_formed(terms, typed);
        let readings: Vec<Literal> = typed.filter(is_meant).collect();
        if readings.is_empty() {
            continue;
        }
        let kind = "string where a datatype beyond OWL 2 is demanded, read as the string or else as that value";
        let text = Writer::new(Naming::full(terms)).axiom(axiom);
        notes.repairs.push(Departure { kind, text, place: notes.place(number) });
        let either = terms.range(DataRange::OneOf(readings.into_iter().chain([value]).collect()));
        let class = terms.concept(Concept::DataSome(role, either));
        *axiom = match *axiom {
            Axiom::SubClassOf(sub, _) => Axiom::SubClassOf(sub, class),
            Axiom::Value(individual, ..) | Axiom::InstanceOf(individual, _) => Axiom::InstanceOf(individual, class),
            _ => continue,
        };
    }
}

/// For each property, those datatypes that stand as its range or after its `only`.
fn demanded_datatypes(Ontology { terms, axioms }: &Ontology) -> FxHashMap<DataRole, Vec<Name>> {
    let mut demanded: FxHashMap<_, Vec<_>> = FxHashMap::default();
    if terms.range_count() == 1 {
        return demanded;
    }
    let universals = (0..terms.concept_count()).filter_map(|index| match terms[ConceptId::from_index(index)] {
        Concept::DataAll(role, range) => Some((role, range)),
        _ => None,
    });
    let ranges = axioms.iter().filter_map(|axiom| match *axiom {
        Axiom::DataRange(role, range) => Some((role, range)),
        _ => None,
    });
    for (role, datatype) in universals.chain(ranges).filter_map(|(role, range)| Some((role, foreign(terms, range)?))) {
        let datatypes = demanded.entry(role).or_default();
        datatypes.extend((!datatypes.contains(&datatype)).then_some(datatype));
    }
    demanded
}

/// The datatype, if it is one of time that OWL 2 lacks. `xsd:date` stays as strict as `xsd:dateTime`.
fn foreign(terms: &Terms, range: RangeId) -> Option<Name> {
    let (DataRange::Datatype(name) | DataRange::Restriction(name, _)) = terms[range] else { return None };
    let local = terms[name].strip_prefix(XSD)?;
    let is_temporal = local.starts_with('g') || local == "time" || local.ends_with("uration");
    (is_temporal && Datatypes::is_built_in(terms, name)).then_some(name)
}
