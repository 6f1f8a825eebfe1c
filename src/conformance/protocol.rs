//! What differs between DIG and OWLlink: the frame of a message, and how a server says what it supports.

use std::collections::BTreeSet;

use super::tree::Tree;
use crate::syntax::iri::OWL;

const DIG: &str = "http://dl.kr.org/dig/2003/02/lang";
const RETRACTION: &str = "http://www.owllink.org/ext/retraction";

/// What a case needs if it is right only where two names may denote one individual.
const NO_UNIQUE_NAMES: &str = "no-unique-names";

/// Abilities of a server, such as `ask:parents`.
pub type Abilities = BTreeSet<String>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Protocol {
    Dig,
    Owllink,
}

impl Protocol {
    pub fn name(self) -> &'static str {
        match self {
            Protocol::Dig => "dig",
            Protocol::Owllink => "owllink",
        }
    }

    /// The message for a DIG root element, or for a `RequestMessage`.
    pub fn framed(self, root: Tree) -> Tree {
        match self {
            Protocol::Dig => root.with("xmlns", DIG),
            Protocol::Owllink => (root.with("xmlns", "http://www.owllink.org/owllink#").with("xmlns:owl", OWL))
                .with("xmlns:ret", &format!("{RETRACTION}#")),
        }
    }

    /// A message of one request, which has these names in DIG and in OWLlink.
    fn request(self, [dig, owllink]: [&str; 2], kb: Option<&str>) -> Tree {
        let element = |name, key| kb.iter().fold(Tree::new(name, Vec::new()), |element, kb| element.with(key, kb));
        self.framed(match self {
            Protocol::Dig => element(dig, "uri"),
            Protocol::Owllink => Tree::new("RequestMessage", vec![element(owllink, "kb")]),
        })
    }

    pub fn describe(self) -> Tree {
        self.request(["getIdentifier", "GetDescription"], None)
    }

    pub fn create_kb(self) -> Tree {
        self.request(["newKB", "CreateKB"], None)
    }

    pub fn release_kb(self, kb: &str) -> Tree {
        self.request(["releaseKB", "ReleaseKB"], Some(kb))
    }

    /// The KB in a reply to [`Self::create_kb`].
    pub fn created_kb(self, reply: &Tree) -> Option<&str> {
        match self {
            Protocol::Dig => reply.child("kb")?.attribute("uri"),
            Protocol::Owllink => reply.child("KB")?.attribute("kb"),
        }
    }

    /// What a reply to [`Self::describe`] offers, or `None` if it is not a reply of this protocol.
    pub fn abilities(self, reply: &Tree) -> Option<Abilities> {
        let mut abilities = Abilities::new();
        let has_unique_names = match self {
            Protocol::Dig => {
                let supports = reply.child("supports")?;
                for list in &supports.children {
                    abilities.extend(list.children.iter().map(|item| format!("{}:{}", list.name, item.name)));
                }
                // The official schema has this name for it.
                if abilities.contains("ask:values") {
                    abilities.insert("ask:toldValues".to_owned());
                }
                supports.child("uniqueNameAssumption").is_some()
            }
            Protocol::Owllink => {
                let items = &reply.child("Description")?.children;
                abilities.extend(items.iter().filter_map(|item| item.attribute("identifier")).map(str::to_owned));
                let setting = items.iter().find(|item| item.attribute("key") == Some("uniqueNameAssumption"));
                setting.and_then(|setting| setting.child("Literal")).is_some_and(|value| value.text.trim() == "true")
            }
        };
        abilities.extend((!has_unique_names).then(|| NO_UNIQUE_NAMES.to_owned()));
        Some(abilities)
    }
}

/// What a server needs for a `tells`, an `asks` or a `RequestMessage`.
pub fn needs(message: &Tree) -> Abilities {
    let Some(list @ ("tell" | "ask")) = message.name.strip_suffix('s') else {
        return message.child("Retract").map(|_| RETRACTION.to_owned()).into_iter().collect();
    };
    let explained = message.children.iter().filter(|ask| ask.name == "explain").flat_map(|ask| &ask.children);
    let operations =
        message.children.iter().map(|operation| (list, operation)).chain(explained.map(|tell| ("tell", tell)));
    let with_operands =
        operations.clone().map(|(_, operation)| operation).filter(|operation| operation.name != "explain");
    let operands = with_operands.flat_map(|operation| &operation.children).flat_map(Tree::elements);
    let all = operations.chain(operands.map(|operand| ("language", operand)));
    // No server lists these three, and every server takes them.
    let listed = all.filter(|(_, element)| !matches!(element.name.as_str(), "clearKB" | "ival" | "sval"));
    listed.map(|(list, element)| format!("{list}:{}", element.name)).collect()
}
