//! The frame of a reply, and its errors and warnings. It is in the 1.1 namespace whatever the request used.

use crate::hosting::KbError;
use crate::protocol::exchange::{Reply, Verdict, kb_message};
use crate::protocol::writer::Writer;
use crate::syntax::SyntaxError;

/// The codes of errors and warnings, which are Pellet's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    General = 100,
    UnknownRequest = 101,
    Malformed = 102,
    UnsupportedRequest = 103,
    CannotCreateKb = 201,
    UnknownKb = 203,
    BadTell = 300,
    UnsupportedTell = 301,
    UnknownTell = 302,
    BadAsk = 400,
    UnsupportedAsk = 401,
    UnknownAsk = 402,
}

/// The content of an `error` or a `warning`.
#[derive(Clone, Debug)]
pub(super) struct Notice {
    pub code: Code,
    pub message: String,
}

impl From<KbError> for Notice {
    fn from(error: KbError) -> Notice {
        let code = match error {
            KbError::Unknown(_) | KbError::Expired(_) => Code::UnknownKb,
            KbError::Exists(_) | KbError::TooMany(_) | KbError::NoRandomness => Code::CannotCreateKb,
            KbError::NoRoom(_) | KbError::Unreadable(_) | KbError::Unwritable(_) => Code::General,
        };
        Notice { code, message: kb_message(&error) }
    }
}

impl From<SyntaxError> for Notice {
    fn from(error: SyntaxError) -> Notice {
        Notice { code: Code::Malformed, message: format!("the message cannot be read: {error}") }
    }
}

pub(super) const NAMESPACE: (&str, &str) = ("xmlns", "http://dl.kr.org/dig/2003/02/lang");

pub(super) fn begin(root: &'static str) -> Writer {
    Writer::new(root, &[NAMESPACE])
}

/// An error, with the `id` of the ask that it answers.
pub(super) fn error(writer: &mut Writer, id: Option<&str>, notice: &Notice) {
    write_notice(writer, "error", id, notice);
    writer.record(Verdict::Error(notice.message.clone()));
}

/// The reply to a request that has succeeded.
pub(super) fn ok(warnings: &[Notice]) -> Writer {
    let mut writer = begin("response");
    if warnings.is_empty() {
        writer.empty("ok", &[]);
        return writer;
    }
    writer.record(Verdict::Warning);
    writer.element("ok", &[], |writer| {
        writer.newline();
        for warning in warnings {
            write_notice(writer, "warning", None, warning);
            writer.newline();
        }
    });
    writer
}

/// Protégé and the OWL API show only `message`, and Jena only the text, so the words stand in both.
fn write_notice(writer: &mut Writer, element: &str, id: Option<&str>, Notice { code, message }: &Notice) {
    let attributes = [("id", id.unwrap_or_default()), ("code", &(*code as u16).to_string()), ("message", message)];
    writer.text(element, &attributes[usize::from(id.is_none())..], message);
}

/// The reply to a request that has failed as a whole.
pub(super) fn failure(operation: &'static str, notice: &Notice) -> Reply {
    let mut writer = begin("response");
    error(&mut writer, None, notice);
    writer.finish(operation)
}

/// The reply to a request that is turned away before it is known what it wants.
pub fn refusal(code: Code, message: &str) -> Reply {
    failure("unread", &Notice { code, message: message.to_owned() })
}

/// The reply to a message in which not even the root element can be read.
pub fn malformed(error: SyntaxError) -> Reply {
    failure("unread", &error.into())
}
