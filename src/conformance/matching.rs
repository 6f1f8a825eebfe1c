//! Whether a reply is the answer that a case expects. Spelling that the protocols leave free plays no part.

use super::tree::Tree;
use crate::syntax::iri::{XSD, standard_prefix};

/// Pellet lists these among its roles. They name nothing that a client told.
const INTERNAL_ROLES: [&str; 4] =
    ["_TOP_OBJECT_PROPERTY_", "_BOTTOM_OBJECT_PROPERTY_", "_TOP_DATA_PROPERTY_", "_BOTTOM_DATA_PROPERTY_"];

/// Whether `received` is what the pattern `expected` describes.
pub fn is_match(expected: &Tree, received: &Tree) -> bool {
    let [expected, received] = [expected, received].map(|tree| {
        let mut tree = tree.clone();
        tree.rewrite(&normalise);
        tree
    });
    fits(&expected, &received)
}

fn normalise(tree: &mut Tree) {
    match tree.name.as_str() {
        "ival" => tree.text = tree.text.trim().to_owned(),
        "conceptSet" | "roleSet" => {
            tree.children.retain(|group| group.name != "synonyms" || !group.children.is_empty())
        }
        "synonyms" => {
            tree.children.retain(|member| !member.attribute("name").is_some_and(|name| INTERNAL_ROLES.contains(&name)));
        }
        "feature" | "attribute" => tree.name = "ratom".to_owned(),
        "Literal" => *tree = std::mem::take(tree).with("datatypeIRI", &format!("{XSD}string")),
        _ => {}
    }
    for (key, value) in tree.attributes.iter_mut().filter(|(key, _)| key == "abbreviatedIRI") {
        if let Some((prefix, rest)) = value.split_once(':')
            && let Some(start) = standard_prefix(prefix)
        {
            (*key, *value) = ("IRI".to_owned(), format!("{start}{rest}"));
        }
    }
}

fn fits(pattern: &Tree, received: &Tree) -> bool {
    let is_any_error = pattern.name == "Error" && received.name.ends_with("Error");
    let is_value = matches!(pattern.name.as_str(), "ival" | "sval" | "Literal");
    (pattern.name == received.name || is_any_error)
        && pattern.attributes.iter().all(|(key, wanted)| attribute_fits(key, wanted, received.attribute(key)))
        && if is_value { pattern.text == received.text } else { received.text.contains(pattern.text.trim()) }
        && children_fit(pattern, &received.children)
}

fn attribute_fits(key: &str, wanted: &str, found: Option<&str>) -> bool {
    match key {
        // Racer's errors have no code.
        "code" => found.is_none_or(|code| wanted.split(' ').any(|allowed| allowed == code)),
        _ => found.is_some_and(|found| wanted == "*" || found == wanted),
    }
}

fn children_fit(parent: &Tree, received: &[Tree]) -> bool {
    let (more, patterns): (Vec<_>, Vec<_>) = parent.children.iter().partition(|child| child.name == "more");
    if parent.name == "individualPair" {
        return patterns.len() == received.len() && patterns.iter().zip(received).all(|(one, other)| fits(one, other));
    }
    patterns.iter().all(|pattern| received.iter().any(|child| fits(pattern, child)))
        && (!more.is_empty() || received.iter().all(|child| patterns.iter().any(|pattern| fits(pattern, child))))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn holds(expected: &str, received: &str) -> bool {
        is_match(&Tree::parse(expected).unwrap(), &Tree::parse(received).unwrap())
    }

    #[test]
    fn sets_have_no_order_but_keep_their_groups() {
        let apart = "<conceptSet><synonyms><top/></synonyms><synonyms><bottom/></synonyms></conceptSet>";
        let swapped = "<conceptSet><synonyms><bottom/></synonyms><synonyms/><synonyms><top/></synonyms></conceptSet>";
        let joined = "<conceptSet><synonyms><top/><bottom/></synonyms></conceptSet>";
        assert!(holds(apart, swapped));
        assert!(!holds(apart, joined) && !holds(joined, apart));
        assert!(!holds("<conceptSet/>", apart) && holds("<conceptSet><more/></conceptSet>", apart));
    }

    #[test]
    fn pairs_have_an_order() {
        let pair = |a, b| format!("<individualPair><individual name='{a}'/><individual name='{b}'/></individualPair>");
        assert!(holds(&pair('a', 'b'), &pair('a', 'b')) && !holds(&pair('a', 'b'), &pair('b', 'a')));
    }

    #[test]
    fn strings_are_exact_and_integers_trimmed() {
        assert!(holds("<ival>4</ival>", "<ival> 4 </ival>"));
        assert!(!holds("<sval>a</sval>", "<sval> a</sval>") && !holds("<sval/>", "<sval>a</sval>"));
    }

    #[test]
    fn an_error_may_lack_a_code_but_not_have_a_wrong_one() {
        let expected = "<error code='202 203'/>";
        assert!(holds(expected, "<error code='203'>gone</error>") && holds(expected, "<error message='gone'/>"));
        assert!(!holds(expected, "<error code='102'/>"));
        assert!(holds("<Error/>", "<KBError error='gone'/>") && !holds("<KBError/>", "<Error error='gone'/>"));
    }
}
