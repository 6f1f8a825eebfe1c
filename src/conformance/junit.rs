//! The report for CI systems, as JUnit XML: one test suite for each feature.

use super::run::{Grade, Report, Tally, Trial};
use super::table::details;
use crate::syntax::xml::Escaped;

pub fn junit(report: &Report) -> String {
    let mut out = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out += &format!("<testsuites name=\"digd conformance\" {}>\n", counts(Tally::of(report.trials())));
    for (feature, trials) in report.features() {
        let counts = counts(Tally::of(trials.iter().copied()));
        out += &format!("  <testsuite name=\"{}\" {counts}>\n", Escaped(feature));
        out.extend(trials.into_iter().map(test_case));
        out += "  </testsuite>\n";
    }
    out + "</testsuites>\n"
}

fn counts(Tally { passed, failed, skipped, time }: Tally) -> String {
    let (tests, seconds) = (passed + failed + skipped, time.as_secs_f64());
    format!(r#"tests="{tests}" failures="{failed}" errors="0" skipped="{skipped}" time="{seconds:.3}""#)
}

fn test_case(Trial { case, verdict, time }: &Trial) -> String {
    let content = match verdict {
        Grade::Passed => String::new(),
        Grade::Skipped(reason) => format!(r#"<skipped message="{}"/>"#, Escaped(reason)),
        Grade::Failed(failure) => {
            let (expected, details) = (failure.expected.join(" or "), details(case, failure));
            format!(r#"<failure message="expected {}">{}</failure>"#, Escaped(&expected), Escaped(&details))
        }
    };
    let (feature, name, seconds) = (Escaped(&case.feature), Escaped(&case.name), time.as_secs_f64());
    format!("    <testcase classname=\"{feature}\" name=\"{name}\" time=\"{seconds:.3}\">{content}</testcase>\n")
}
