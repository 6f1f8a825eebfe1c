//! Joins the lines that a backslash continues.

use std::borrow::Cow;

/// The text with each continued line in one piece. The line breaks that it loses follow it, so line numbers hold.
pub fn joined(text: &str) -> Cow<'_, str> {
    let ends_line = |at: usize| matches!(text.as_bytes().get(at + 1), Some(b'\n' | b'\r'));
    if !memchr::memchr_iter(b'\\', text.as_bytes()).any(ends_line) {
        return text.into();
    }
    let text = text.replace("\r\n", "\n");
    let mut lines = text.split(['\n', '\r']).peekable();
    let (mut whole, mut breaks) = (String::with_capacity(text.len() + 1), 0);
    while let Some(line) = lines.next() {
        breaks += 1;
        let escapes_break = line.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
        if escapes_break && lines.peek().is_some_and(|next| !stands_alone(next)) {
            whole.push_str(&line[..line.len() - 1]);
        } else {
            whole.push_str(line);
            whole.extend(std::iter::repeat_n('\n', std::mem::take(&mut breaks)));
        }
    }
    whole.into()
}

/// Whether a line is a heading or a clause. A stray backslash before it, as in a Windows path, must not swallow it.
fn stands_alone(line: &str) -> bool {
    let line = line.trim_ascii();
    let tag = line.split_once(": ").map(|(tag, _)| tag);
    matches!(line, "" | "[Term]" | "[Typedef]" | "[Instance]")
        || tag.is_some_and(|tag| tag.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'_' | b'-')))
}
