//! An `asks` message as questions for the reasoner.

use std::borrow::Cow;
use std::sync::Arc;

use super::explain::Explain;
use super::reply::{Code, Notice};
use crate::ontology::{Axiom, ConceptId, DataRole, Individual, Name, Relation, Role, Terms, checkpoint};
use crate::protocol::exchange::Context;
use crate::session::Snapshot;
use crate::syntax::SyntaxError;
use crate::syntax::dig::{Expressions, Flaw, FlawKind, Operand, Path, ReadError, mismatch};
use crate::syntax::xml::Reader;

/// What one ask wants to know.
pub(super) enum Question {
    Satisfiable(ConceptId),
    Entails(Axiom),
    Classes(Relation, ConceptId),
    Instances(ConceptId),
    Types(Individual),
    Fillers(Individual, Role),
    Pairs(Role),
    AllConceptNames,
    AllRoleNames,
    AllIndividuals,
    Roles(Relation, Role),
    Attributes(Relation, DataRole),
    /// The individuals that an attribute leads to, which are none.
    NoFillers,
    /// The pairs of individuals in an attribute, which are none.
    NoPairs,
    ToldValues(Individual, Path),
    Explain(Explain),
}

pub(super) struct Ask<'a> {
    pub element: &'a str,
    pub id: Cow<'a, str>,
    pub question: Result<Question, Notice>,
}

/// The asks of one message. Their new names and expressions are in a layer, and never reach the KB.
pub(super) struct Asks<'a> {
    pub terms: Arc<Terms>,
    pub list: Vec<Ask<'a>>,
    /// Set if the XML is malformed, or reading it has met a limit. The list then holds the asks that were begun.
    pub malformed: Option<Notice>,
}

impl<'a> Asks<'a> {
    /// Reads the rest of the message whose root `xml` has just opened.
    pub fn read(xml: &mut Reader<'a>, snapshot: Option<&Snapshot>, context: &Context) -> Asks<'a> {
        let mut terms = snapshot.map_or_else(Terms::default, |snapshot| Terms::layer(snapshot.terms().clone()));
        // `allRoleNames` lists attributes as `ratom`, so clients send them back that way.
        let is_attribute = |name: Name| {
            snapshot.map(Snapshot::signature).is_some_and(|signature| {
                signature.data_roles.binary_search(&name).is_ok() && signature.roles.binary_search(&name).is_err()
            })
        };
        let mut list = Vec::new();
        let malformed = match context.reading(|| read_each(xml, &mut terms, is_attribute, &mut list)) {
            Ok(read) => read.err().map(Notice::from),
            Err(message) => Some(Notice { code: Code::BadAsk, message }),
        };
        Asks { terms: Arc::new(terms), list, malformed }
    }

    /// A few words for a list of running work.
    pub fn summary(&self) -> String {
        match &self.list[..] {
            [Ask { element, question: Ok(_), .. }] => format!("DIG ask: {element}"),
            list => format!("{} DIG asks", list.len()),
        }
    }
}

fn read_each<'a>(
    xml: &mut Reader<'a>,
    terms: &mut Terms,
    mut is_attribute: impl FnMut(Name) -> bool,
    list: &mut Vec<Ask<'a>>,
) -> Result<(), SyntaxError> {
    let mut expressions = Expressions::default();
    while let Some(element) = xml.child()? {
        let (element, id) = (element.name, xml.keep_attribute("id").unwrap_or_default());
        let read = match element {
            "explain" => Explain::read(xml, &mut expressions, terms, &mut is_attribute).map(Question::Explain),
            _ => shape(element).map_err(ReadError::from).and_then(|(room, wanted)| {
                let operands = expressions.children(xml, room, terms, &mut is_attribute)?;
                Ok(question(element, operands).ok_or_else(|| mismatch(element, wanted, operands))?)
            }),
        };
        let (question, read_on) = match read {
            Ok(question) => (Ok(question), Ok(())),
            Err(ReadError::Flaw(flaw)) => (Err(notice(flaw)), xml.close_to(1)),
            Err(ReadError::Xml(error)) => (Err(error.clone().into()), Err(error)),
        };
        list.push(Ask { element, id, question });
        if list.len().is_multiple_of(1024) {
            // Each may hold an error's message too.
            checkpoint(2 * size_of_val(&**list));
        }
        read_on?;
    }
    xml.finish()
}

fn notice(Flaw { kind, reason }: Flaw) -> Notice {
    let code = match kind {
        FlawKind::Malformed => Code::BadAsk,
        FlawKind::Unsupported => Code::UnsupportedAsk,
        FlawKind::Unknown => Code::UnknownAsk,
    };
    Notice { code, message: reason }
}

/// How many children an ask takes, and which.
fn shape(element: &str) -> Result<(usize, &'static str), Flaw> {
    Ok(match element {
        "allConceptNames" | "allRoleNames" | "allIndividuals" => (0, "no children"),
        "satisfiable" | "instances" => (1, "one concept"),
        "parents" | "children" | "ancestors" | "descendants" | "equivalents" => (1, "one concept"),
        "subsumes" | "disjoint" => (2, "two concepts"),
        "rparents" | "rchildren" | "rancestors" | "rdescendants" | "relatedIndividuals" => (1, "one role"),
        "types" => (1, "one individual"),
        "instance" => (2, "an individual and a concept"),
        // Protégé misspells it.
        "roleFillers" | "rolefillers" => (2, "an individual and a role"),
        "toldValues" => (2, "an individual and an attribute"),
        "equivalent"
        | "requivalent"
        | "requivalents"
        | "rsubsumes"
        | "consistentKB"
        | "taxonomy"
        | "incrementalTaxonomy"
        | "retrieve" => return Err(Flaw::unsupported(element)),
        _ => return Err(Flaw::unknown(element, "ask")),
    })
}

fn relation(word: &str) -> Option<Relation> {
    Some(match word {
        "parents" => Relation::Parents,
        "children" => Relation::Children,
        "ancestors" => Relation::Ancestors,
        "descendants" => Relation::Descendants,
        "equivalents" => Relation::Equivalents,
        _ => return None,
    })
}

/// `None` if the children do not suit the ask.
fn question(element: &str, operands: &[Operand]) -> Option<Question> {
    use Operand::{Attribute as A, Concept as C, Individual as I, Role as R};
    Some(match (element, operands) {
        ("allConceptNames", []) => Question::AllConceptNames,
        ("allRoleNames", []) => Question::AllRoleNames,
        ("allIndividuals", []) => Question::AllIndividuals,
        ("satisfiable", &[C(concept)]) => Question::Satisfiable(concept),
        ("subsumes", &[C(general), C(specific)]) => Question::Entails(Axiom::SubClassOf(specific, general)),
        ("disjoint", &[C(first), C(second)]) => Question::Entails(Axiom::DisjointClasses([first, second].into())),
        ("instances", &[C(of)]) => Question::Instances(of),
        ("types", &[I(of)]) => Question::Types(of),
        ("instance", &[I(individual), C(concept)]) => Question::Entails(Axiom::InstanceOf(individual, concept)),
        ("roleFillers" | "rolefillers", &[I(of), R(role)]) => Question::Fillers(of, role),
        ("roleFillers" | "rolefillers", [I(_), A(_)]) => Question::NoFillers,
        ("relatedIndividuals", &[R(role)]) => Question::Pairs(role),
        ("relatedIndividuals", [A(_)]) => Question::NoPairs,
        ("toldValues", &[I(of), ref path]) => Question::ToldValues(of, path.path()?),
        (_, &[C(concept)]) => Question::Classes(relation(element)?, concept),
        (_, &[R(role)]) => Question::Roles(relation(element.strip_prefix('r')?)?, role),
        (_, &[A(role)]) => Question::Attributes(relation(element.strip_prefix('r')?)?, role),
        _ => return None,
    })
}
