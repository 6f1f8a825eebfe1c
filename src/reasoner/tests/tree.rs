//! Axioms as trees of functional syntax, which are easy to make and to make smaller.

use std::fmt;

/// A keyword with its operands, or a name or literal with none.
#[derive(Clone, Debug)]
pub struct Tree {
    pub head: String,
    pub operands: Option<Vec<Tree>>,
}

pub fn leaf(text: impl ToString) -> Tree {
    Tree { head: text.to_string(), operands: None }
}

pub fn node(head: &str, operands: impl IntoIterator<Item = Tree>) -> Tree {
    Tree { head: head.into(), operands: Some(operands.into_iter().collect()) }
}

pub fn sub(sub: Tree, sup: Tree) -> Tree {
    node("SubClassOf", [sub, sup])
}

pub fn and(operands: impl IntoIterator<Item = Tree>) -> Tree {
    node("ObjectIntersectionOf", operands)
}

pub fn some(role: Tree, filler: Tree) -> Tree {
    node("ObjectSomeValuesFrom", [role, filler])
}

pub fn inverse(role: &Tree) -> Tree {
    role.operands.as_ref().map_or_else(|| node("ObjectInverseOf", [role.clone()]), |named| named[0].clone())
}

impl Tree {
    /// Class names are the only leaves that start with a capital.
    fn is_concept(&self) -> bool {
        match self.operands {
            None => self.head.starts_with(char::is_uppercase) || self.head == "owl:Thing" || self.head == "owl:Nothing",
            Some(_) => {
                ["Object", "Data"].iter().any(|kind| self.head.starts_with(kind))
                    && ["From", "Cardinality", "Value", "Self"].iter().any(|end| self.head.ends_with(end))
                    || ["ObjectIntersectionOf", "ObjectUnionOf", "ObjectComplementOf", "ObjectOneOf"]
                        .contains(&&*self.head)
            }
        }
    }

    /// The trees that differ from this one by one simplification.
    pub fn simpler(&self) -> Vec<Tree> {
        let Some(operands) = &self.operands else { return Vec::new() };
        let mut found = Vec::new();
        if self.is_concept() {
            found.extend([leaf("owl:Thing"), leaf("owl:Nothing"), leaf("A")]);
            found.extend(operands.iter().filter(|operand| operand.is_concept()).cloned());
        } else if self.head == "ObjectInverseOf" {
            found.extend(operands.clone());
        }
        let is_list = ["Of", "Classes", "Individuals", "Chain"].iter().any(|end| self.head.ends_with(end));
        for (place, operand) in operands.iter().enumerate() {
            let with = |new: Option<Tree>| {
                node(
                    &self.head,
                    operands[..place].iter().cloned().chain(new).chain(operands[place + 1..].iter().cloned()),
                )
            };
            found.extend((is_list && operands.len() > 2).then(|| with(None)));
            found.extend(operand.simpler().into_iter().map(|simpler| with(Some(simpler))));
        }
        found
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some(operands) = &self.operands else {
            let prefix = if self.head.chars().all(char::is_alphabetic) { ":" } else { "" };
            return write!(out, "{prefix}{}", self.head);
        };
        write!(out, "{}({})", self.head, operands.iter().map(Tree::to_string).collect::<Vec<_>>().join(" "))
    }
}
