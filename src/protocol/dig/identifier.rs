//! The reply to `getIdentifier`. Protégé leaves out of its tells whatever is not listed here.

use super::reply::Writer;
use crate::protocol::exchange::Reply;

const LANGUAGE: &str = "top bottom catom ratom and or not some all atmost atleast iset individual inverse feature \
    attribute chain concrete defined intmin intmax intrange intequals stringmin stringmax stringrange stringequals";

const TELLS: &str = "defconcept defrole deffeature defattribute defindividual impliesc equalc disjoint impliesr equalr \
    domain range rangeint rangestring transitive functional instanceof related value sameas differentfrom alldifferent";

const ASKS: &str = "allConceptNames allRoleNames allIndividuals satisfiable subsumes disjoint parents children \
    ancestors descendants equivalents rparents rchildren rancestors rdescendants instances types instance roleFillers \
    relatedIndividuals toldValues explain";

/// DIG allows only digits and dots in a version.
const ATTRIBUTES: &str = concat!(
    " name=\"digd\" version=\"",
    env!("CARGO_PKG_VERSION_MAJOR"),
    ".",
    env!("CARGO_PKG_VERSION_MINOR"),
    ".",
    env!("CARGO_PKG_VERSION_PATCH"),
    "\" message=\"digd, a reasoner for OWL 2 DL\""
);

pub(super) fn identifier() -> Reply {
    let mut writer = Writer::with_attributes("identifier", ATTRIBUTES);
    writer.markup(&["<supports>\n"]);
    for (list, elements) in [("language", LANGUAGE), ("tell", TELLS), ("ask", ASKS)] {
        writer.markup(&["<", list, ">"]);
        for element in elements.split(' ') {
            writer.markup(&["<", element, "/>"]);
        }
        writer.markup(&["</", list, ">\n"]);
    }
    writer.markup(&["</supports>\n"]);
    writer.finish("getIdentifier")
}
