//! The arguments of one call, and the ways in which it can fail.

use serde_json::Value;

use crate::hosting::{KbError, Key, Lease};
use crate::protocol::{Context, kb_message};
use crate::syntax::SyntaxError;

pub type Result<T> = std::result::Result<T, Failure>;

/// Why a call has no answer.
#[derive(Debug)]
pub struct Failure {
    /// One word, by which the page chooses how to show it.
    pub kind: &'static str,
    pub message: String,
    /// Where a typed text cannot be read.
    pub column: Option<u32>,
}

impl Failure {
    pub fn new(kind: &'static str, message: impl ToString) -> Failure {
        Failure { kind, message: message.to_string(), column: None }
    }

    pub fn request(message: impl ToString) -> Failure {
        Failure::new("request", message)
    }
}

impl From<KbError> for Failure {
    fn from(error: KbError) -> Failure {
        Failure::new("kb", kb_message(&error))
    }
}

impl From<SyntaxError> for Failure {
    fn from(error: SyntaxError) -> Failure {
        Failure { column: Some(error.column()), ..Failure::new("syntax", error.message()) }
    }
}

/// The kinds of entity that the page has a tab for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Class,
    Object,
    Data,
    Individual,
}

impl Kind {
    /// The `kind` of a call or a fact, which is `class` if it gives none.
    pub fn of(object: &Value) -> Result<Kind> {
        match object["kind"].as_str() {
            None | Some("class") => Ok(Kind::Class),
            Some("object") => Ok(Kind::Object),
            Some("data") => Ok(Kind::Data),
            Some("individual") => Ok(Kind::Individual),
            Some(_) => Err(Failure::request("a kind is class, object, data or individual")),
        }
    }
}

/// A call whose body is a JSON object.
pub struct Call<'a> {
    pub context: &'a Context<'a>,
    pub arguments: Value,
}

impl<'a> Call<'a> {
    pub fn read(body: &[u8], context: &'a Context<'a>) -> Result<Call<'a>> {
        // A tree of values is many times the size of its text, and `--max-size` is meant for ontologies.
        const LARGEST: usize = 1 << 20;
        if body.len() > LARGEST {
            return Err(Failure::request(format!("a call of the console may have {LARGEST} bytes at most")));
        }
        let arguments = serde_json::from_slice(body);
        Ok(Call { context, arguments: arguments.map_err(|error| Failure::request(format!("bad JSON: {error}")))? })
    }

    pub fn text(&self, name: &str) -> Result<&str> {
        self.arguments[name].as_str().ok_or_else(|| Failure::request(format!("the call needs the string `{name}`")))
    }

    pub fn number(&self, name: &str) -> Result<u64> {
        self.arguments[name].as_u64().ok_or_else(|| Failure::request(format!("the call needs the number `{name}`")))
    }

    pub fn flag(&self, name: &str) -> bool {
        self.arguments[name] == true
    }

    /// The browser's languages, the best liked first.
    pub fn languages(&self) -> Vec<String> {
        const MOST: usize = 16;
        let tags = self.arguments["languages"].as_array().into_iter().flatten().filter_map(Value::as_str);
        tags.take(MOST).map(str::to_owned).collect()
    }

    /// The KB that the argument `kb` names.
    pub fn kb(&self) -> Result<Lease<'a>> {
        self.find(self.text("kb")?)
    }

    /// The KB with this [id](Key::id). Looking creates nothing.
    pub fn find(&self, id: &str) -> Result<Lease<'a>> {
        let key = Key::from_id(id).ok_or_else(|| Failure::request("the id of a KB starts with `uri:` or `name:`"))?;
        Ok(self.context.registry.find(&key)?)
    }
}
