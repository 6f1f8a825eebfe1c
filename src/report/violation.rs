//! Says why an axiom or a query is outside OWL 2 DL.

use crate::ontology::Part;
use crate::reasoner::{Fault, Violation};
use crate::syntax::Naming;
use crate::syntax::manchester::Writer;

/// One sentence, without a full stop, that shows the axiom, its fault, and the axioms that share the blame.
pub fn violation(violation: &Violation, naming: &Naming) -> String {
    const SHOWN: usize = 4;
    let writer = Writer::new(naming.clone());
    let quoted = |axiom| format!("`{}`", writer.axiom(axiom));
    let subject = violation.axiom.as_ref().map_or_else(|| "the query".to_owned(), quoted);
    let mut text = format!("{subject} is outside OWL 2 DL: {}", reason(&violation.fault, &writer));
    if !violation.because.is_empty() {
        let causes: Vec<String> = violation.because.iter().take(SHOWN).map(quoted).collect();
        let more = match violation.because.len() - causes.len() {
            0 => String::new(),
            more => format!(" and {more} more"),
        };
        text += &format!(" (because of {}{more})", causes.join(", "));
    }
    text
}

fn reason(fault: &Fault, writer: &Writer) -> String {
    let datatype = |name| writer.part(Part::Datatype(name));
    match *fault {
        Fault::NonSimpleRole(role) => format!(
            "{} is not simple, as it is transitive or implied by a chain, so it cannot be counted, functional, \
             irreflexive, asymmetric, disjoint or used with Self",
            writer.part(Part::Role(role))
        ),
        Fault::IrregularChain(role) => {
            format!(
                "the property chains that imply {} are not regular: they form a cycle",
                writer.part(Part::Role(role))
            )
        }
        Fault::BadDefinition(name) => {
            format!("the datatype {} is built in, defined twice, or defined by itself", datatype(name))
        }
        Fault::MalformedLiteral(literal) => {
            format!("{} is not a value of {}", writer.part(Part::Literal(literal)), datatype(literal.datatype))
        }
        Fault::BadFacet(name, ref reason) => format!("a facet does not suit {}: {reason}", datatype(name)),
        Fault::LargePatterns => "its patterns together need too large an automaton".to_owned(),
        Fault::TopDataRole => "owl:topDataProperty may stand only as a super-property".to_owned(),
        Fault::OpaqueCases => "its opaque values would need too many cases to be decided".to_owned(),
        Fault::AnonymousCycle => "its anonymous individuals do not form a tree".to_owned(),
    }
}

/// A short noun phrase in the singular, by which the axioms with such a fault are counted.
pub fn fault_kind(fault: &Fault) -> &'static str {
    match fault {
        Fault::NonSimpleRole(_) => "restriction on a non-simple property",
        Fault::IrregularChain(_) => "irregular property chain",
        Fault::BadDefinition(_) => "bad datatype definition",
        Fault::MalformedLiteral(_) => "malformed literal",
        Fault::BadFacet(..) => "unsuitable facet",
        Fault::LargePatterns => "oversized combination of patterns",
        Fault::TopDataRole => "use of owl:topDataProperty",
        Fault::OpaqueCases => "question with too many cases of opaque values",
        Fault::AnonymousCycle => "cycle of anonymous individuals",
    }
}
