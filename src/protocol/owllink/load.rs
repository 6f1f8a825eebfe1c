//! `LoadOntologies`. It fetches no URL, and reads only files below the folder that the operator has named.

use std::path::Path;
use std::sync::Arc;

use super::declarations::declared;
use super::edits::Skipped;
use super::failure::{Failure, Kind, Result};
use super::message::Message;
use crate::ontology::checkpoint;
use crate::protocol::exchange::{Context, one_line};
use crate::protocol::writer::Writer;
use crate::report;
use crate::syntax::imports::Imports;
use crate::syntax::xml::Element;
use crate::syntax::{Document, LoadError, Loader};

/// What one request wants loaded.
struct Order {
    iris: Vec<String>,
    /// The start of an IRI, and what replaces it.
    mappings: Vec<(String, String)>,
    considers_imports: bool,
}

/// All the ontologies are added in one edit, or none is.
pub(super) fn load_ontologies(
    request: Element,
    message: &mut Message,
    context: &Context,
    writer: &mut Writer,
) -> Result<()> {
    let kb = context.registry.find(&message.key(request)?)?;
    let order = Order::read(request, message)?;
    let folder = context.policy.ontologies.as_deref().ok_or_else(|| {
        Kind::General.saying("this server loads no files unless it is started with --ontologies DIR; use Tell instead")
    })?;
    let mut skipped = Skipped::default();
    kb.edit(|terms, held| {
        let known: Vec<_> = declared(held.iter()).collect();
        let mut tell = Vec::new();
        for iri in &order.iris {
            context.allowance().check().map_err(|interrupt| Failure::of_reasoner(&interrupt.into(), terms, context))?;
            let mut blank = Document::default();
            (blank.terms, blank.context, blank.skip_labels) = (std::mem::take(terms), known.clone(), true);
            let (ontology, notes) = report::repaired(order.load(iri, folder, blank, context)?);
            *terms = Arc::unwrap_or_clone(ontology.terms);
            skipped.repairs.extend(report::repairs(&notes));
            notes.left_out.iter().try_for_each(|one| skipped.add(&notes.describe(one.place), one.kind, context))?;
            tell.extend(ontology.axioms);
            // Many IRIs may lead to one file.
            checkpoint(size_of_val(&*tell));
        }
        Ok::<_, Failure>(skipped.beside(tell))
    })?;
    skipped.report(&kb, context, writer);
    Ok(())
}

impl Order {
    fn read(request: Element, message: &mut Message) -> Result<Order> {
        let considers_imports = message.flag(request, "considerImports", true)?;
        let (mut iris, mut mappings) = (Vec::new(), Vec::new());
        while let Some(child) = message.xml.child()? {
            let mut value = |name| message.required(child, name).map(|text| text.trim_ascii().to_owned());
            match child.name {
                "OntologyIRI" => iris.push(value("IRI")?),
                "IRIMapping" => mappings.push((value("key")?, value("value")?)),
                _ => return Err(message.unexpected(child, "<OntologyIRI> or <IRIMapping>")),
            }
            message.xml.end()?;
        }
        if iris.is_empty() {
            return Err(message.invalid(request.offset, "<LoadOntologies> needs an <OntologyIRI>"));
        }
        iris.sort_unstable();
        iris.dedup();
        message.settle().map(|()| Order { iris, mappings, considers_imports })
    }

    /// The longest key that starts the IRI decides.
    fn mapped(&self, iri: &str) -> String {
        let fitting = self.mappings.iter().filter_map(|(start, new)| Some((new, iri.strip_prefix(start)?)));
        fitting.min_by_key(|fit| fit.1.len()).map_or_else(|| iri.to_owned(), |(new, rest)| format!("{new}{rest}"))
    }

    /// Finds the ontology as if a file in `folder` imported it: by path, through the catalog, or by its own IRI.
    fn load(&self, iri: &str, folder: &Path, mut document: Document, context: &Context) -> Result<Document> {
        let limits = &context.policy.limits;
        document.begin_file("the request");
        document.file().imports.push((self.mapped(iri), 0));
        let mut loader = Loader::new(document, limits);
        let mut imports = Imports::below(folder, limits);
        loop {
            // A file that is missing and one that is out of bounds look alike, so no client learns what files exist.
            let is_import = loader.document.notes.files.len() > 1;
            let absent = |cause: &dyn std::fmt::Display| {
                log::warn!("LoadOntologies: {}", one_line(&cause.to_string()));
                let what = if is_import { "an import of " } else { "" };
                Kind::General.saying(format!(
                    "{what}<{iri}> is no file below the server's folder (--ontologies), and nothing is downloaded; \
                     the server's log says more"
                ))
            };
            match imports.add_next(&mut loader) {
                Ok(true) => {}
                Ok(false) => break,
                Err(error @ (LoadError::Syntax(..) | LoadError::Inflate(..))) => return Err(unreadable(&error)),
                Err(error) => return Err(absent(&error)),
            }
            let wanted = &mut loader.document.file().imports;
            wanted.retain(|_| self.considers_imports);
            wanted.iter_mut().for_each(|(iri, _)| *iri = self.mapped(iri));
        }
        loader.finish().map_err(|error| unreadable(&error))
    }
}

/// The cause may quote the file, which may be no ontology and none of the client's business. So only the log has it.
fn unreadable(error: &LoadError) -> Failure {
    log::warn!("LoadOntologies: {}", one_line(&error.to_string()));
    let place = match error {
        LoadError::Syntax(name, error) => format!("{name}:{}:{}", error.line(), error.column()),
        LoadError::Inflate(..) => return Kind::Syntax.saying(error),
        _ => "a file".to_owned(),
    };
    Kind::Syntax.saying(format!("{place}: this cannot be read as an ontology; the server's log says why"))
}
