//! An XML reply being written, in the one form that every old client can read.
//!
//! That is ASCII, with no comment, and with a newline after the root's start tag and after each of its children.

use super::exchange::{Context, Cut, Reply, Verdict};
use crate::ontology::grown;
use crate::syntax::xml::escape;

pub(super) type Attributes<'a> = &'a [(&'a str, &'a str)];

/// The bytes of errors that may follow the last answer that fits.
const ROOM_FOR_ERRORS: usize = 256 << 10;

pub(super) struct Writer {
    out: String,
    root: &'static str,
    /// How many elements are open inside the root.
    depth: usize,
    verdict: Verdict,
    /// Whether an answer has not fitted. No later one is tried.
    is_full: bool,
}

impl Writer {
    pub fn new(root: &'static str, attributes: Attributes) -> Writer {
        let mut writer =
            Writer { out: String::with_capacity(1024), root, depth: 0, verdict: Verdict::Ok, is_full: false };
        writer.out.push_str("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        writer.start(root, attributes);
        writer.close(">");
        writer
    }

    pub fn written(&self) -> &str {
        &self.out
    }

    /// What to say in place of further answers, if the reply has reached its limit.
    pub fn overflow(&self, context: &Context) -> Option<String> {
        (self.is_full || self.out.len() > context.policy.max_reply).then(|| context.explain_cut(Cut::TooLong))
    }

    /// Writes one answer whole, within the limits. Else it writes nothing, and says why.
    pub fn answer<T>(&mut self, context: &Context, write: impl FnOnce(&mut Writer) -> T) -> Result<T, String> {
        let start = self.out.len();
        let written = context.writing(|| write(self));
        written
            .and_then(|result| if self.out.len() > context.policy.max_reply { Err(Cut::TooLong) } else { Ok(result) })
            .map_err(|cut| {
                self.out.truncate(start);
                (self.depth, self.is_full) = (0, cut == Cut::TooLong);
                context.explain_cut(cut)
            })
    }

    /// Writes an error in the place of an answer. False if not even that fits, so that the reply must end.
    pub fn error(&mut self, context: &Context, write: impl FnOnce(&mut Writer)) -> bool {
        let start = self.out.len();
        write(self);
        let fits = self.out.len() <= context.policy.max_reply.saturating_add(ROOM_FOR_ERRORS);
        self.out.truncate(if fits { self.out.len() } else { start });
        fits
    }

    pub fn element(&mut self, name: &str, attributes: Attributes, content: impl FnOnce(&mut Writer)) {
        let before = self.out.len();
        self.start(name, attributes);
        self.out.push('>');
        self.depth += 1;
        content(self);
        self.depth -= 1;
        self.out.extend(["</", name]);
        self.close(">");
        grown(before, self.out.len());
    }

    #[inline]
    pub fn empty(&mut self, name: &str, attributes: Attributes) {
        let before = self.out.len();
        self.start(name, attributes);
        self.close("/>");
        grown(before, self.out.len());
    }

    pub fn text(&mut self, name: &str, attributes: Attributes, text: &str) {
        self.element(name, attributes, |writer| escape(&mut writer.out, text));
    }

    pub fn newline(&mut self) {
        self.out.push('\n');
    }

    #[inline]
    fn start(&mut self, name: &str, attributes: Attributes) {
        self.out.extend(["<", name]);
        for (key, value) in attributes {
            self.out.extend([" ", key, "=\""]);
            escape(&mut self.out, value);
            self.out.push('"');
        }
    }

    #[inline]
    fn close(&mut self, bracket: &str) {
        self.out.push_str(bracket);
        if self.depth == 0 {
            self.newline();
        }
    }

    /// Notes for the log that the reply holds a warning or an error. The first error stands.
    pub fn record(&mut self, verdict: Verdict) {
        if !matches!(self.verdict, Verdict::Error(_)) {
            self.verdict = verdict;
        }
    }

    pub fn finish(mut self, operation: &'static str) -> Reply {
        self.out.extend(["</", self.root, ">\n"]);
        if self.is_full {
            self.out.shrink_to_fit();
        }
        Reply { body: self.out, operation, verdict: self.verdict }
    }
}
