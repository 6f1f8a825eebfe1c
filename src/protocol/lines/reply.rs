//! A reply: a line that says `ok` and rows of fields, or one line with an error.

use std::fmt::{Display, Write};

use crate::hosting::KbError;
use crate::ontology::grown;
use crate::protocol::exchange::{Context, Reply, Verdict, kb_message};
use crate::syntax::SyntaxError;

/// What the log and the metrics call a request of this protocol.
pub const OPERATION: &str = "lines";

/// The kinds of error that a client tells apart.
#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    Syntax,
    /// The KB is unknown or not as the client left it, so the client has to tell its axioms again.
    Lost,
    Inconsistent,
    Unsupported,
    Unread,
    Timeout,
    Other,
}

impl Kind {
    fn word(self) -> &'static str {
        match self {
            Kind::Syntax => "syntax",
            Kind::Lost => "lost",
            Kind::Inconsistent => "inconsistent",
            Kind::Unsupported => "unsupported",
            Kind::Unread => "unread",
            Kind::Timeout => "timeout",
            Kind::Other => "other",
        }
    }

    pub fn saying(self, message: impl ToString) -> Failure {
        Failure { kind: self, message: message.to_string() }
    }
}

#[derive(Debug)]
pub(super) struct Failure {
    kind: Kind,
    message: String,
}

pub(super) type Result<T> = std::result::Result<T, Failure>;

impl From<SyntaxError> for Failure {
    fn from(error: SyntaxError) -> Failure {
        Kind::Syntax.saying(error)
    }
}

impl From<KbError> for Failure {
    fn from(error: KbError) -> Failure {
        let kind = if matches!(error, KbError::Unknown(_) | KbError::Expired(_)) { Kind::Lost } else { Kind::Other };
        kind.saying(kb_message(&error))
    }
}

impl From<Failure> for Reply {
    fn from(Failure { kind, message }: Failure) -> Reply {
        let mut row = Row { out: &mut String::new(), is_empty: true };
        row.text("error").text(kind.word()).text(&message).out.push('\n');
        Reply { body: std::mem::take(row.out), operation: OPERATION, verdict: Verdict::Error(message) }
    }
}

/// The reply to a request that has gone well so far.
pub(super) struct Rows(String);

impl Rows {
    pub fn new() -> Rows {
        Rows("ok\n".to_owned())
    }

    /// Adds the row that `fields` writes.
    pub fn row(&mut self, fields: impl for<'r, 'o> FnOnce(&'r mut Row<'o>) -> &'r mut Row<'o>) {
        let before = self.0.len();
        fields(&mut Row { out: &mut self.0, is_empty: true });
        self.0.push('\n');
        grown(before, self.0.len());
    }

    /// The reply that `write` makes, within the limits on a reply.
    pub fn written(context: &Context, write: impl FnOnce(&mut Rows)) -> Result<String> {
        let text = || {
            let mut rows = Rows::new();
            write(&mut rows);
            Ok(rows.0)
        };
        context.whole_reply(text).map_err(|cut| Kind::Other.saying(context.explain_cut(cut)))?
    }

    pub fn into_text(self) -> String {
        self.0
    }
}

/// One line being written.
pub(super) struct Row<'o> {
    out: &'o mut String,
    is_empty: bool,
}

impl Row<'_> {
    /// One field, made of these pieces.
    pub fn joined(&mut self, pieces: &[&str]) -> &mut Self {
        if !std::mem::take(&mut self.is_empty) {
            self.out.push('\t');
        }
        for mut rest in pieces.iter().copied() {
            while let Some(at) = memchr::memchr3(b'\\', b'\t', b'\n', rest.as_bytes()) {
                let escape = match rest.as_bytes()[at] {
                    b'\t' => "\\t",
                    b'\n' => "\\n",
                    _ => "\\\\",
                };
                self.out.extend([&rest[..at], escape]);
                rest = &rest[at + 1..];
            }
            self.out.push_str(rest);
        }
        self
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        self.joined(&[text])
    }

    pub fn iri(&mut self, iri: &str) -> &mut Self {
        self.joined(&["<", iri, ">"])
    }

    pub fn number(&mut self, number: impl Display) -> &mut Self {
        self.numbers([number])
    }

    /// One field, with spaces between the numbers.
    pub fn numbers(&mut self, numbers: impl IntoIterator<Item = impl Display>) -> &mut Self {
        self.joined(&[]);
        for (place, number) in numbers.into_iter().enumerate() {
            _ = write!(self.out, "{}{number}", if place == 0 { "" } else { " " });
        }
        self
    }
}
