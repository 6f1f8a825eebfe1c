//! An XML reply being written, in the one form that every old client can read.
//!
//! That is ASCII, with no comment, and with a newline after the root's start tag and after each of its children.

use super::exchange::{Reply, Verdict};
use crate::syntax::xml::escape;

pub(super) type Attributes<'a> = &'a [(&'a str, &'a str)];

pub(super) struct Writer {
    out: String,
    root: &'static str,
    /// How many elements are open inside the root.
    depth: usize,
    verdict: Verdict,
}

impl Writer {
    pub fn new(root: &'static str, attributes: Attributes) -> Writer {
        let mut writer = Writer { out: String::with_capacity(1024), root, depth: 0, verdict: Verdict::Ok };
        writer.out.push_str("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        writer.start(root, attributes);
        writer.close(">");
        writer
    }

    pub fn written(&self) -> &str {
        &self.out
    }

    pub fn element(&mut self, name: &str, attributes: Attributes, content: impl FnOnce(&mut Writer)) {
        self.start(name, attributes);
        self.out.push('>');
        self.depth += 1;
        content(self);
        self.depth -= 1;
        self.out.extend(["</", name]);
        self.close(">");
    }

    #[inline]
    pub fn empty(&mut self, name: &str, attributes: Attributes) {
        self.start(name, attributes);
        self.close("/>");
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
        Reply { body: self.out, operation, verdict: self.verdict }
    }
}
