//! The reply to `getIdentifier`. Protégé leaves out of its tells whatever is not listed here.

use super::reply::NAMESPACE;
use crate::protocol::exchange::Reply;
use crate::protocol::writer::Writer;

const LANGUAGE: &str = "top bottom catom ratom and or not some all atmost atleast iset individual inverse feature \
    attribute chain concrete defined intmin intmax intrange intequals stringmin stringmax stringrange stringequals";

const TELLS: &str = "defconcept defrole deffeature defattribute defindividual impliesc equalc disjoint impliesr equalr \
    domain range rangeint rangestring transitive functional instanceof related value sameas differentfrom alldifferent";

const ASKS: &str = "allConceptNames allRoleNames allIndividuals satisfiable subsumes disjoint parents children \
    ancestors descendants equivalents rparents rchildren rancestors rdescendants instances types instance roleFillers \
    relatedIndividuals toldValues explain";

/// DIG allows only digits and dots in a version.
const VERSION: &str = concat!(
    env!("CARGO_PKG_VERSION_MAJOR"),
    ".",
    env!("CARGO_PKG_VERSION_MINOR"),
    ".",
    env!("CARGO_PKG_VERSION_PATCH"),
);

pub(super) fn identifier() -> Reply {
    let attributes = [NAMESPACE, ("name", "digd"), ("version", VERSION), ("message", "digd, a reasoner for OWL 2 DL")];
    let mut writer = Writer::new("identifier", &attributes);
    writer.element("supports", &[], |writer| {
        writer.newline();
        for (list, elements) in [("language", LANGUAGE), ("tell", TELLS), ("ask", ASKS)] {
            writer.element(list, &[], |writer| elements.split(' ').for_each(|element| writer.empty(element, &[])));
            writer.newline();
        }
    });
    writer.finish("getIdentifier")
}
