//! What follows about one individual: its classes, the individuals that it equals, and its properties.

use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::call::{Call, Result};
use super::hierarchy::named_conjuncts;
use super::view::View;
use crate::ontology::{Axiom, DataRole, Individual, Literal, LiteralText, Name, Part, Role, Terms};
use crate::syntax::Naming;
use crate::syntax::manchester::Writer;

/// Its most specific classes and those that it was told to have, and its other names. Each is marked if it was told.
pub fn types(call: &Call) -> Result<Value> {
    let view = View::of(call)?;
    let (terms, one) = (view.terms(), Individual::named(view.name(call.text("iri")?)?));
    let (direct, same) = view.reason("types", terms, |ask| Ok((ask.types(one, true)?.concat(), ask.same_as(one)?)))?;
    let (mut told_types, mut told_same) = (FxHashSet::default(), FxHashSet::default());
    for axiom in &view.ontology().axioms {
        match axiom {
            &Axiom::InstanceOf(subject, concept) if subject == one => {
                named_conjuncts(terms, concept, |class| _ = told_types.insert(class));
            }
            Axiom::SameIndividuals(set) if set.contains(&one) => told_same.extend(set.iter().map(|other| other.name())),
            _ => {}
        }
    }
    let types: FxHashSet<Name> = direct.into_iter().chain(told_types.iter().copied()).collect();
    let others = same.into_iter().filter(|&other| other != one.name());
    Ok(json!({
        "types": view.marked(types.iter().copied(), |class| class == Name::THING || told_types.contains(&class)),
        "same": view.marked(others, |other| told_same.contains(&other)),
    }))
}

/// The named individuals and the values that it is entailed to be related to, property by property.
pub fn facts(call: &Call) -> Result<Value> {
    let view = View::of(call)?;
    let (terms, one, signature) =
        (view.terms(), Individual::named(view.name(call.text("iri")?)?), view.snapshot.signature());
    let named = |all: &[Name], top: Name| view.labelled(all.iter().copied().filter(move |&name| name != top));
    let (roles, data_roles) =
        (named(&signature.roles, Name::TOP_ROLE), named(&signature.data_roles, Name::TOP_DATA_ROLE));
    let (fillers, values) = view.reason("facts", terms, |ask| {
        let fillers = roles.iter().map(|role| ask.fillers(one, Role::named(role.0)));
        let values = data_roles.iter().map(|role| ask.values(one, DataRole(role.0)));
        Ok((fillers.collect::<std::result::Result<Vec<_>, _>>()?, values.collect::<std::result::Result<Vec<_>, _>>()?))
    })?;

    let (mut links, mut told_values) = (FxHashSet::default(), FxHashSet::default());
    for axiom in &view.ontology().axioms {
        match *axiom {
            Axiom::Related(from, role, to) if from == one => _ = links.insert((role, to.name())),
            Axiom::Value(of, role, value) if of == one => _ = told_values.insert((role.0, value)),
            _ => {}
        }
    }
    let mut facts = Vec::new();
    let property = |(name, label): &(Name, String)| json!({ "iri": terms[*name], "label": label });
    for (role, fillers) in roles.iter().zip(fillers) {
        facts.extend(view.labelled(fillers.into_iter()).iter().map(|filler| {
            let told = links.contains(&(Role::named(role.0), filler.0));
            json!({ "property": property(role), "object": property(filler), "told": told })
        }));
    }
    let mut layer = Terms::layer(terms.clone());
    for (role, values) in data_roles.iter().zip(values) {
        for LiteralText { text, datatype, language } in values {
            let literal = literal(&mut layer, &text, &datatype, language.as_deref());
            let label = Writer::new(Naming::short(&layer, &view.labels)).part(Part::Literal(literal));
            let value = json!({ "text": text, "datatype": datatype, "language": language, "label": label });
            facts.push(
                json!({ "property": property(role), "value": value, "told": told_values.contains(&(role.0, literal)) }),
            );
        }
    }
    Ok(json!({ "facts": facts }))
}

/// A literal from the parts in which the page holds it.
pub fn literal(terms: &mut Terms, text: &str, datatype: &str, language: Option<&str>) -> Literal {
    match language {
        Some(language) => terms.plain_literal(text, language),
        None => {
            let datatype = terms.name(datatype);
            terms.literal(text, datatype)
        }
    }
}
