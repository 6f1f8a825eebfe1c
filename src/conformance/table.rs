//! The report for people: each failure, the reasons for skipping, and a table by feature.

use std::collections::BTreeMap;

use super::case::Case;
use super::conversation::Failure;
use super::run::{Grade, Report, Tally};

/// The most characters of one message that are shown.
const SHOWN: usize = 1500;

pub fn table(report: &Report) -> String {
    let mut out = failures(report);
    let mut skipped = BTreeMap::<&str, usize>::new();
    for trial in report.trials() {
        if let Grade::Skipped(reason) = &trial.verdict {
            *skipped.entry(reason).or_default() += 1;
        }
    }
    out.extend(skipped.iter().map(|(reason, count)| format!("skipped {count}: {reason}\n")));
    out += if skipped.is_empty() { "" } else { "\n" };

    let features = report.features();
    let width = features.iter().map(|(feature, _)| feature.chars().count()).fold("feature".len(), usize::max);
    out += &format!("{:width$}  passed  failed  skipped\n", "feature");
    for (feature, trials) in features {
        let Tally { passed, failed, skipped, .. } = Tally::of(trials);
        out += &format!("{feature:width$}  {passed:6}  {failed:6}  {skipped:7}\n");
    }
    let Tally { passed, failed, skipped, .. } = Tally::of(report.trials());
    out + &format!("\n{passed} passed, {failed} failed, {skipped} skipped\n")
}

/// Cases that fail in a row at the very same reply, as when the server is down, are shown once.
fn failures(report: &Report) -> String {
    let failed = report.trials().iter().filter_map(|trial| match &trial.verdict {
        Grade::Failed(failure) => Some((&trial.case, failure)),
        _ => None,
    });
    let failed: Vec<_> = failed.collect();
    let runs = failed.chunk_by(|(_, one), (_, next)| one == next);
    let shown = runs.map(|run| {
        let (case, failure) = run[0];
        let others =
            if run.len() > 1 { format!(" (and {} more in the same way)", run.len() - 1) } else { String::new() };
        format!("FAILED {}{others}\n{}\n", case.title(), details(case, failure))
    });
    shown.collect()
}

/// Expected against received, on indented lines.
pub(super) fn details(case: &Case, failure: &Failure) -> String {
    let mut lines = vec![("why", &case.why), ("sent", &failure.sent)];
    lines.extend(["expected"].into_iter().chain(std::iter::repeat("or")).zip(&failure.expected));
    lines.push(("received", &failure.received));
    let lines = lines.into_iter().filter(|(_, text)| !text.is_empty()).map(|(label, text)| {
        let cut = text.floor_char_boundary(SHOWN);
        let more = if cut < text.len() { "..." } else { "" };
        format!("  {label:9}{}{more}\n", text[..cut].replace(char::is_control, " "))
    });
    lines.collect()
}
