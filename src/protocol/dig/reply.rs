//! Replies, in the one form that every old client can read.
//!
//! That is ASCII, with no prefix or comment, in the 1.1 namespace whatever the request used, and with a newline after
//! the root's start tag and after each of its children.

use crate::protocol::exchange::{Reply, Verdict};
use crate::session::KbError;
use crate::syntax::SyntaxError;
use crate::syntax::xml::escape;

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
        let code = if matches!(error, KbError::Unknown(_) | KbError::Expired(_)) {
            Code::UnknownKb
        } else {
            Code::CannotCreateKb
        };
        Notice { code, message: error.to_string() }
    }
}

impl From<SyntaxError> for Notice {
    fn from(error: SyntaxError) -> Notice {
        Notice { code: Code::Malformed, message: format!("the message cannot be read: {error}") }
    }
}

/// A reply being written.
pub(super) struct Writer {
    out: String,
    root: &'static str,
    verdict: Verdict,
}

impl Writer {
    pub fn new(root: &'static str) -> Writer {
        Writer::with_attributes(root, "")
    }

    pub fn with_attributes(root: &'static str, attributes: &str) -> Writer {
        let mut writer = Writer { out: String::with_capacity(512), root, verdict: Verdict::Ok };
        writer.markup(&["<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<", root]);
        writer.markup(&[" xmlns=\"http://dl.kr.org/dig/2003/02/lang\"", attributes, ">\n"]);
        writer
    }

    pub fn written(&self) -> &str {
        &self.out
    }

    #[inline]
    pub fn markup(&mut self, pieces: &[&str]) -> &mut Writer {
        pieces.iter().for_each(|piece| self.out.push_str(piece));
        self
    }

    #[inline]
    pub fn text(&mut self, text: &str) -> &mut Writer {
        escape(&mut self.out, text);
        self
    }

    /// `<element attribute="value"`, for the caller to close.
    #[inline]
    pub fn start(&mut self, element: &str, attribute: &str, value: &str) -> &mut Writer {
        self.markup(&["<", element, " ", attribute, "=\""]).text(value).markup(&["\""])
    }

    /// An error, with the `id` of the ask that it answers.
    pub fn error(&mut self, id: Option<&str>, notice: &Notice) {
        match id {
            Some(id) => self.start("error", "id", id),
            None => self.markup(&["<error"]),
        };
        self.notice(notice).markup(&["</error>\n"]);
        if !matches!(self.verdict, Verdict::Error(_)) {
            self.verdict = Verdict::Error(notice.message.clone());
        }
    }

    pub fn ok(&mut self, warnings: &[Notice]) {
        if warnings.is_empty() {
            self.markup(&["<ok/>\n"]);
            return;
        }
        self.verdict = Verdict::Warning;
        self.markup(&["<ok>\n"]);
        for warning in warnings {
            self.markup(&["<warning"]).notice(warning).markup(&["</warning>\n"]);
        }
        self.markup(&["</ok>\n"]);
    }

    /// Protégé and the OWL API show only `message`, and Jena only the text, so the words stand in both.
    fn notice(&mut self, Notice { code, message }: &Notice) -> &mut Writer {
        self.markup(&[" code=\"", &(*code as u16).to_string(), "\" message=\""]);
        self.text(message).markup(&["\">"]).text(message)
    }

    pub fn finish(mut self, operation: &'static str) -> Reply {
        self.markup(&["</", self.root, ">\n"]);
        Reply { body: self.out, operation, verdict: self.verdict }
    }
}

/// The reply to a request that has failed as a whole.
pub(super) fn failure(operation: &'static str, notice: &Notice) -> Reply {
    let mut writer = Writer::new("response");
    writer.error(None, notice);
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
