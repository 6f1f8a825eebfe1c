//! What must be known of a file before its triples are interpreted: its IRI, its imports and its language.

use rustc_hash::FxHashSet;

use crate::syntax::document::Document;
use crate::syntax::rdf::graph::{Graph, Source, Term, Triple};
use crate::syntax::rdf::vocabulary::{Family, Part, Word, is_built_in};

/// Closes the current file, whose triples are those from `first` on, and fills in its header.
pub fn end_file(graph: &mut Graph, first: usize, document: &mut Document) {
    let triples = &graph.triples[first..];
    let (mut ontologies, mut links) = (Vec::new(), Vec::new());
    let (mut speaks_owl, mut speaks_daml) = (false, false);
    for triple in triples {
        let Term::Word(predicate, family, _) = graph.term(triple.predicate) else { continue };
        let family = match (predicate, graph.term(triple.object)) {
            (Word::Type, Term::Word(class, family, _)) => {
                ontologies.extend((class == Word::Ontology).then_some(triple.subject));
                family
            }
            (Word::Imports | Word::VersionIri | Word::Annotation, Term::Name(_) | Term::Word(..))
            | (Word::Imports, _) => {
                links.push((predicate, triple));
                family
            }
            _ => family,
        };
        speaks_owl |= family == Family::Owl;
        speaks_daml |= family == Family::Daml;
    }

    // OWL 1 also types the ontologies that the header refers to.
    let referred: FxHashSet<_> =
        links.iter().filter(|link| link.1.subject != link.1.object).map(|link| link.1.object).collect();
    let own = ontologies.iter().find(|ontology| !referred.contains(*ontology)).or(ontologies.first()).copied();
    let version = links.iter().find(|link| link.0 == Word::VersionIri && Some(link.1.subject) == own);
    let text = |node| match graph.value(node) {
        Some(value) => Some(value.text.trim().to_owned()),
        None => graph.any_name(node).map(|name| document.terms[name].to_owned()),
    };
    let (iri, version_iri) = (own.and_then(text), version.and_then(|link| text(link.1.object)));
    let imports = links.iter().filter(|link| link.0 == Word::Imports);
    let imports = imports.filter_map(|link| Some((text(link.1.object)?, link.1.line))).collect();
    let is_daml = speaks_daml && !speaks_owl;
    let schemas = if is_daml { possible_schemas(graph, triples, document) } else { Vec::new() };

    let file = document.file();
    (file.iri, file.version_iri, file.imports, file.schemas) = (iri, version_iri, imports, schemas);
    let file = document.notes.files.len() - 1;
    graph.sources.push(Source { file, triples: first..graph.triples.len(), is_daml });
}

/// Closes the only file of a graph, whose reader stopped where the text was cut off. Another syntax has no triples.
pub fn end_cut_file(graph: &mut Graph, document: &mut Document) {
    if !graph.triples.is_empty() {
        end_file(graph, 0, document);
    }
}

/// The documents whose names stand where a datatype may. DAML+OIL uses an XML Schema without importing it.
fn possible_schemas(graph: &Graph, triples: &[Triple], document: &Document) -> Vec<String> {
    let takes_datatype =
        |word| matches!(word, Word::Type | Word::Range | Word::Part(Part::Some | Part::All | Part::OnClass));
    let names = triples.iter().filter(|triple| graph.word(triple.predicate).is_some_and(takes_datatype));
    let names = names.filter_map(|triple| graph.name(triple.object));
    let mut iris: Vec<_> = names.filter_map(|name| Some(document.terms[name].split_once('#')?.0)).collect();
    iris.sort_unstable();
    iris.dedup();
    iris.into_iter().filter(|iri| !is_built_in(iri)).map(str::to_owned).collect()
}
