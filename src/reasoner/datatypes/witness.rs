//! Literals for values that the reasoner picks itself. Some, such as irrational numbers, have no lexical form.

use super::number::Number;
use super::set::{Member, Set};
use super::value::{Family, Value};
use crate::ontology::{Literal, Terms};

/// The datatype of these literals. It is no IRI, so no ontology has it.
pub const WITNESS: &str = "\0witness";

impl Value {
    /// A literal with this value, for use in a derived ontology: the family's number, and the numbers or words.
    pub fn literal(&self, terms: &mut Terms) -> Literal {
        if let (Family::Opaque, Member::Pair(pair)) = (self.family, &self.member) {
            let datatype = terms.name(&spell(&pair[0]));
            return terms.literal(&spell(&pair[1]), datatype);
        }
        let datatype = terms.name(WITNESS);
        terms.literal(&format!("{}\0{}", self.family as usize, spell(&self.member)), datatype)
    }
}

fn spell(member: &Member) -> String {
    match member {
        Member::Number(Number::Small(whole)) => format!("{whole}/1"),
        Member::Number(Number::Big(ratio)) => format!("{}/{}", ratio.0, ratio.1),
        Member::Word(word) => word.to_string(),
        Member::Pair(pair) => format!("{}\0{}", spell(&pair[0]), spell(&pair[1])),
    }
}

pub fn read(text: &str) -> Option<Value> {
    let (family, text) = text.split_once('\0')?;
    let (family, whole) = Family::all().get(family.parse::<usize>().ok()?)?;
    Some(Value { family: *family, member: read_member(whole, text)? })
}

fn read_member(shape: &Set, text: &str) -> Option<Member> {
    match shape {
        Set::Numbers(_) => Number::rational(text).map(Member::Number),
        Set::Words(_) => Some(Member::Word(text.into())),
        Set::Pairs(all) => {
            let (first, second) = text.split_once('\0')?;
            Some(Member::pair(read_member(&all[0][0], first)?, read_member(&all[0][1], second)?))
        }
    }
}
