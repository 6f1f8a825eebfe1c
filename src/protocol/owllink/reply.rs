//! The frame of a `ResponseMessage`, and the responses that many requests share.

use super::failure::Failure;
use crate::protocol::exchange::Verdict;
use crate::protocol::writer::Writer;

pub(super) fn begin() -> Writer {
    let namespaces = [("xmlns", "http://www.owllink.org/owllink#"), ("xmlns:owl", "http://www.w3.org/2002/07/owl#")];
    Writer::new("ResponseMessage", &namespaces)
}

pub(super) fn ok(writer: &mut Writer, warning: Option<&str>) {
    writer.empty("OK", warning.map(|warning| ("warning", warning)).as_slice());
    if warning.is_some() {
        writer.record(Verdict::Warning);
    }
}

pub(super) fn error(writer: &mut Writer, Failure { kind, message }: Failure) {
    writer.empty(kind.element(), &[("error", &message)]);
    writer.record(Verdict::Error(message));
}
