//! Inferences for programs: rows of IRIs, and JSON.

use std::io;

use serde_json::{Value, json};

use super::inferences::{Inferences, Link};
use super::pieces::row;
use crate::cli::output::Out;
use crate::ontology::{Group, Name};
use crate::report::{by_iri, unsatisfiable};

pub fn tsv(out: &mut Out, inferences: &Inferences) -> io::Result<()> {
    let terms = inferences.terms;
    if inferences.types.is_some() {
        return inferences.individuals.iter().try_for_each(|&individual| {
            inferences.types_of(individual).try_for_each(|class| row(out, &[&terms[individual], &terms[class]]))
        });
    }
    inferences.links().try_for_each(|(class, link, other)| {
        row(out, &[&terms[class], if link == Link::Below { "<" } else { "=" }, &terms[other]])
    })
}

pub fn json(inferences: &Inferences) -> Value {
    let Inferences { terms, notes, outline, .. } = inferences;
    let taxonomy = outline.taxonomy;
    let iris = |names: Vec<Name>| Value::from_iter(names.into_iter().map(|name| &terms[name]));
    let members = |groups: &[Group], except: Name| {
        let all = groups.iter().flat_map(|&group| taxonomy.members(group)).copied();
        iris(by_iri(terms, all.filter(|&class| class != except)))
    };
    let mut result = json!({ "consistent": true, "unsatisfiable": iris(unsatisfiable(taxonomy, terms)) });
    if let Some(types) = inferences.types {
        let entry = |&one: &Name| {
            let types = members(types.of(one), Name::NOTHING);
            json!({ "iri": terms[one], "label": notes.labels.get(one), "types": types })
        };
        result["individuals"] = inferences.individuals.iter().map(entry).collect();
    } else {
        let satisfiable =
            outline.classes().iter().filter(|&&(class, group)| group != Group::BOTTOM && class != Name::THING);
        let entry = |&(class, group): &(Name, Group)| {
            json!({
                "iri": terms[class],
                "label": notes.labels.get(class),
                "equivalents": members(&[group], class),
                "parents": members(taxonomy.parents(group), class),
            })
        };
        result["classes"] = satisfiable.map(entry).collect();
    }
    result
}
