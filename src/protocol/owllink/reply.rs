//! A `ResponseMessage` being written: in ASCII, with one response on each line.

use super::failure::Failure;
use crate::protocol::exchange::{Reply, Verdict};
use crate::syntax::xml::escape;

const START: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<ResponseMessage xmlns="http://www.owllink.org/owllink#" xmlns:owl="http://www.w3.org/2002/07/owl#">
"#;

type Attributes<'a> = &'a [(&'a str, &'a str)];

pub(super) struct Writer {
    out: String,
    depth: usize,
    verdict: Verdict,
}

impl Writer {
    pub fn new() -> Writer {
        let mut out = String::with_capacity(1024);
        out.push_str(START);
        Writer { out, depth: 0, verdict: Verdict::Ok }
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
            self.out.push('\n');
        }
    }

    pub fn truth(&mut self, truth: bool) {
        self.empty("BooleanResponse", &[("result", if truth { "true" } else { "false" })]);
    }

    pub fn ok(&mut self, warning: Option<&str>) {
        self.empty("OK", warning.map(|warning| ("warning", warning)).as_slice());
        if warning.is_some() && self.verdict == Verdict::Ok {
            self.verdict = Verdict::Warning;
        }
    }

    pub fn error(&mut self, Failure { kind, message }: Failure) {
        self.empty(kind.element(), &[("error", &message)]);
        if !matches!(self.verdict, Verdict::Error(_)) {
            self.verdict = Verdict::Error(message);
        }
    }

    pub fn finish(mut self) -> Reply {
        self.out.push_str("</ResponseMessage>\n");
        Reply { body: self.out, operation: "owllink", verdict: self.verdict }
    }
}
