//! The header: the ontology's IRI, its imports, its macros, and the axioms that only OWL can state.

use super::identifiers::{PURL, is_iri};
use super::stanzas::{Clause, Stanza, unescape};
use crate::syntax::document::Document;
use crate::syntax::error::SyntaxError;
use crate::syntax::limits::Limits;
use crate::syntax::{functional, iri};

/// What embedded axioms may use without declaring it, beside the prefixes of OWL.
const PREFIXES: &str = "Prefix(:=<http://purl.obolibrary.org/obo/>) \
    Prefix(oboInOwl:=<http://www.geneontology.org/formats/oboInOwl#>) \
    Prefix(xml:=<http://www.w3.org/XML/1998/namespace>) Prefix(dc:=<http://purl.org/dc/elements/1.1/>)";

/// `text` is the whole file, and `base` the IRI that a relative import is resolved against.
pub fn read(
    header: &Stanza,
    text: &str,
    base: &str,
    document: &mut Document,
    limits: &Limits,
) -> Result<(), SyntaxError> {
    let of_ontology = |id: &str| if is_iri(id) { id.to_owned() } else { format!("{PURL}{id}.owl") };
    document.prefix("obo", PURL);
    for clause in &header.clauses {
        match clause.tag {
            "ontology" => document.file().iri = clause.words().next().map(of_ontology),
            "import" => {
                let id = clause.phrase();
                let is_path = id.contains('.') && !is_iri(&id);
                let iri =
                    if is_path { iri::resolve(base, &id, &mut String::new()).to_owned() } else { of_ontology(&id) };
                document.file().imports.push((iri, clause.line));
            }
            // The specification puts what a macro adds into an ontology apart, and the OWL API does not build that.
            tag if tag.starts_with("treat-xrefs-as-") && applies(clause, text) => {
                document.excuse("OBO macro, which is not expanded", format!("{tag}: {}", clause.phrase()), clause.line);
            }
            // Without its heading, a stanza would vanish in silence.
            "id" | "is_a" | "relationship" => return Err(clause.error("expected `[Term]` before this line".to_owned())),
            _ => {}
        }
    }
    embedded_axioms(header, document, limits)
}

/// Whether the file has an `xref` with the prefix that a macro is about.
fn applies(clause: &Clause, text: &str) -> bool {
    let prefix = format!("{}:", clause.words().next().unwrap_or_default());
    let mut references = memchr::memmem::find_iter(text.as_bytes(), "xref:");
    references.any(|start| text[start + "xref:".len()..].trim_ascii_start().starts_with(&prefix))
}

/// The OWL API writes a whole document into one clause. The specification has bare axioms, spread over any number.
fn embedded_axioms(header: &Stanza, document: &mut Document, limits: &Limits) -> Result<(), SyntaxError> {
    let is_whole = |clause: &&Clause| clause.value.starts_with("Prefix") || clause.value.starts_with("Ontology");
    let (whole, bare): (Vec<&Clause>, Vec<_>) = header.all("owl-axioms").partition(is_whole);
    let axioms: String = bare.iter().map(|clause| format!("{}\n", unescape(clause.value))).collect();
    let joined = bare.first().map(|&first| (first, format!("{PREFIXES} Ontology({axioms})").into()));
    for (clause, text) in whole.into_iter().map(|clause| (clause, unescape(clause.value))).chain(joined) {
        let (start, iri) = (document.mark(), document.file().iri.clone());
        functional::read(&text, document, limits)
            .map_err(|error| clause.error(format!("in the embedded axioms, at their {error}")))?;
        document.move_to_line(start, clause.line);
        document.file().iri = iri;
    }
    Ok(())
}
