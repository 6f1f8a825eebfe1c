//! What every protocol needs to carry out a message, and what it hands back.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use crate::hosting::{KbError, Key, Lease, Registry};
use crate::ontology::{Terms, supervised};
use crate::reasoner::{Control, Error, Interrupt};
use crate::report;
use crate::syntax::{Limits, Naming};

/// The most characters of a client's text that the log or a KB's warnings keep at once.
const LONGEST_LINE: usize = 4000;

/// How long a message whose time for reasoning is spent is still told what is known. A busy machine needs seconds.
const AFTERMATH: Duration = Duration::from_secs(10);

/// The operator's rules for messages.
#[derive(Clone, Debug)]
pub struct Policy {
    /// Whether one unusable axiom voids its whole message.
    pub strict: bool,
    pub limits: Limits,
    pub timeout: Option<Duration>,
    /// The most bytes of answers in a reply.
    pub max_reply: usize,
    /// The folder whose files clients may load, as a canonical path.
    pub ontologies: Option<PathBuf>,
}

/// The circumstances of one message.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub registry: &'a Registry,
    pub policy: &'a Policy,
    /// The NAME of the path `/kb/NAME` that it was sent to, or nothing for any other path.
    pub path_name: &'a str,
    /// Cancelled when the client leaves. For reasoning take [`Self::allowance`], which adds the time limit.
    pub control: &'a Control,
    /// From when the time limit counts.
    pub received: Instant,
}

/// The XML that answers a message, and what the log says of it.
#[derive(Debug)]
pub struct Reply {
    pub body: String,
    /// One of a few fixed words, such as the name of the root element.
    pub operation: &'static str,
    pub verdict: Verdict,
}

/// Why an answer could not be written to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cut {
    TooLong,
    Interrupted(Interrupt),
}

/// The worst that a reply holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Ok,
    Warning,
    /// With the first error's message.
    Error(String),
}

impl Verdict {
    pub fn word(&self) -> &'static str {
        match self {
            Verdict::Ok => "ok",
            Verdict::Warning => "warning",
            Verdict::Error(_) => "error",
        }
    }
}

impl Context<'_> {
    /// The control for the next ask of this message.
    ///
    /// The asks share the time limit. Once it has passed, those that are left share as much again, each taking a
    /// tenth at most: so a hard ask spoils no easy one after it, and no message reasons for over twice the limit.
    pub fn allowance(&self) -> Control {
        let left = |limit: Duration| {
            let spent = self.received.elapsed();
            limit.checked_sub(spent).unwrap_or_else(|| limit.saturating_sub(spent - limit).min(limit / 10))
        };
        self.control.clone().with_timeout(self.policy.timeout.map(left))
    }

    /// The control for what needs no reasoning. Even that can add up, so it ends some time after reasoning must.
    fn outer_limit(&self) -> Control {
        let left = self
            .policy
            .timeout
            .map(|limit| limit.saturating_mul(2).saturating_add(AFTERMATH).saturating_sub(self.received.elapsed()));
        self.control.clone().with_timeout(left)
    }

    /// Whether another question of this message may begin. The error is in words for the client.
    pub fn admit_question(&self) -> Result<(), String> {
        self.outer_limit().check().map_err(|interrupt| self.explain_cut(Cut::Interrupted(interrupt)))
    }

    /// Why there is no answer, in words for the client. `terms` are those of the question.
    pub fn explain(&self, error: &Error, terms: &Terms) -> String {
        const LISTED: usize = 5;
        match error {
            Error::Interrupted(Interrupt::TimedOut) => {
                format!("{error} of {:?} (--timeout)", self.policy.timeout.unwrap_or_default())
            }
            Error::Interrupted(Interrupt::OutOfMemory) => format!("{error} (--max-memory)"),
            Error::Interrupted(Interrupt::Cancelled) | Error::Inconsistent => error.to_string(),
            Error::Unsupported(violations) => {
                let naming = Naming::full(terms);
                let listed = violations.iter().take(LISTED).map(|violation| report::violation(violation, &naming));
                let more = (violations.len() > LISTED).then(|| format!("and {} more", violations.len() - LISTED));
                format!("{error}: {}", listed.chain(more).collect::<Vec<_>>().join("; "))
            }
        }
    }

    /// Runs `read`, which takes in questions, within the memory of searches. The error is in words for the client.
    pub fn reading<T>(&self, read: impl FnOnce() -> T) -> Result<T, String> {
        self.control.supervise(|| Ok(read())).map_err(|error: Error| self.explain(&error, &Terms::default()))
    }

    /// Runs `write` while what it writes is within the size of a reply and the memory of searches, and the message
    /// within its outer limit. It looks after each 64 KiB, so the caller checks the exact size.
    pub fn writing<T>(&self, write: impl FnOnce() -> T) -> Result<T, Cut> {
        let (control, mut meter, limit) = (self.outer_limit(), None, self.policy.max_reply);
        let check = move |bytes| match bytes > limit {
            true => Err(Cut::TooLong),
            false => meter.get_or_insert_with(|| control.meter()).check(bytes).map_err(Cut::Interrupted),
        };
        supervised(check, write)
    }

    /// The same for a reply that is one text.
    pub fn whole_reply<E>(&self, write: impl FnOnce() -> Result<String, E>) -> Result<Result<String, E>, Cut> {
        let written = self.writing(write)?;
        if written.as_ref().is_ok_and(|text| text.len() > self.policy.max_reply) {
            Err(Cut::TooLong)
        } else {
            Ok(written)
        }
    }

    /// What to say in place of an answer that was cut.
    pub fn explain_cut(&self, cut: Cut) -> String {
        match cut {
            Cut::TooLong => format!("the reply has reached its limit of {} bytes (--max-reply)", self.policy.max_reply),
            Cut::Interrupted(interrupt) => self.explain(&interrupt.into(), &Terms::default()),
        }
    }

    /// Logs why an edit has failed and keeps that with the KB, since editors hide it from their users.
    pub fn warn(&self, kb: &Lease, warning: &str) {
        self.log_warning(kb, warning);
        kb.warn(&kept_warning(warning));
    }

    /// Logs a warning that an edit has brought to the KB.
    pub fn log_warning(&self, kb: &Lease, warning: &str) {
        match kb.key() {
            // Whoever knows a URI has the KB, so the log shows only its end.
            Key::Uri(uri) => {
                let end = &uri[uri.floor_char_boundary(uri.len().saturating_sub(8))..];
                log::warn!("the KB ...{}: {}", one_line(end), one_line(warning));
            }
            key => log::warn!("{}: {}", one_line(&key.to_string()), one_line(warning)),
        }
    }
}

/// As much of a warning as a KB keeps.
pub fn kept_warning(warning: &str) -> String {
    format!("{warning:.LONGEST_LINE$}")
}

/// Why a KB cannot be had, with what the client or the operator can do about it.
pub fn kb_message(error: &KbError) -> String {
    let advice = match error {
        KbError::Expired(Key::Default(_)) => " (--kb-expiry); send clearKB and tell the ontology again",
        KbError::Expired(Key::Uri(_)) => " (--kb-expiry); create a new one and tell the ontology again",
        KbError::NoRoom(_) => " (--max-kb-memory); release a KB or retract axioms",
        KbError::TooMany(_) => " (--max-kbs); release one that is no longer needed",
        _ => "",
    };
    format!("{error}{advice}")
}

/// A client's text with its control characters escaped, so that it cannot forge or garble a line of the log.
pub fn one_line(text: &str) -> String {
    let mut line = String::with_capacity(text.len().min(LONGEST_LINE));
    for character in text.chars().take(LONGEST_LINE) {
        if character.is_control() || matches!(character, '\u{2028}' | '\u{2029}') {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    line
}
