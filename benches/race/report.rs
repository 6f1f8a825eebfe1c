//! The results as a table and as a plot.

pub struct Race {
    pub name: String,
    /// `None` where the program gave no answer.
    pub digd: Option<Score>,
    pub konclude: Option<Score>,
    /// Whether the answers are the same, if they were compared.
    pub agree: Option<bool>,
}

#[derive(Clone, Copy)]
pub struct Score {
    pub seconds: f64,
    pub megabytes: Option<f64>,
}

impl Race {
    fn time_ratio(&self) -> Option<f64> {
        Some(self.digd?.seconds / self.konclude?.seconds)
    }

    fn memory_ratio(&self) -> Option<f64> {
        Some(self.digd?.megabytes? / self.konclude?.megabytes?)
    }
}

pub fn table(races: &[Race]) -> String {
    let number =
        |value: Option<f64>, places: usize| value.map_or("none".to_owned(), |value| format!("{value:.places$}"));
    let mean = |ratio: fn(&Race) -> Option<f64>| {
        let logarithms: Vec<f64> = races.iter().filter_map(ratio).map(f64::ln).collect();
        number((!logarithms.is_empty()).then(|| (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp()), 3)
    };
    let row = |race: &Race| {
        let [time, their_time] = [race.digd, race.konclude].map(|score| number(score.map(|one| one.seconds * 1e3), 1));
        let [memory, their_memory] =
            [race.digd, race.konclude].map(|score| number(score.and_then(|one| one.megabytes), 1));
        let [time_ratio, memory_ratio] = [race.time_ratio(), race.memory_ratio()].map(|ratio| number(ratio, 3));
        let agree = race.agree.map_or("not compared", |agree| if agree { "same" } else { "differ" });
        let cells = [&race.name, &time, &their_time, &time_ratio, &memory, &their_memory, &memory_ratio, agree];
        format!("| {} |\n", cells.join(" | "))
    };
    format!(
        "| Ontology | digd, ms | Konclude, ms | Ratio | digd, MB | Konclude, MB | Ratio | Answers |\n\
         |---|--:|--:|--:|--:|--:|--:|---|\n{}| Geometric mean | | | {} | | | {} | |\n",
        races.iter().map(row).collect::<String>(),
        mean(Race::time_ratio),
        mean(Race::memory_ratio),
    )
}

const LEFT: f64 = 150.0;
const WIDTH: f64 = 480.0;
const TOP: f64 = 50.0;
const ROW: f64 = 20.0;
const COLOURS: [&str; 2] = ["#0969da", "#bc4c00"];

/// A row for each race that both finished, with a dot for each program on a logarithmic axis of time.
pub fn plot(races: &[Race]) -> String {
    let finished = races.iter().filter_map(|race| Some((&race.name, [race.digd?.seconds, race.konclude?.seconds])));
    let mut rows: Vec<_> = finished.collect();
    rows.sort_by(|first, second| second.1[1].total_cmp(&first.1[1]));
    let powers = rows.iter().flat_map(|row| row.1).map(f64::log10);
    let (least, most) = (powers.clone().fold(-2.0, f64::min).floor(), powers.fold(0.0, f64::max).ceil());
    let x = |power: f64| LEFT + WIDTH * (power - least) / (most - least);
    let (right, bottom) = (LEFT + WIDTH + 90.0, TOP + ROW * rows.len() as f64);

    let mut shapes = vec![r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned()];
    for (name, (colour, x)) in ["digd", "Konclude"].into_iter().zip(COLOURS.into_iter().zip([LEFT, LEFT + 70.0])) {
        shapes.extend([dot(x, 20.0, colour), text(x + 10.0, 20.0, "start", name)]);
    }
    shapes.push(text(right - 10.0, 20.0, "end", "Konclude's time over digd's"));
    for power in least as i32..=most as i32 {
        let (x, seconds) = (x(power.into()), 10f64.powi(power));
        let label = if power < 0 { format!("{} ms", 10f64.powi(power + 3)) } else { format!("{seconds} s") };
        shapes.extend([
            line([x, TOP - ROW / 2.0], [x, bottom - ROW / 2.0], "#d8dee4"),
            text(x, bottom + 4.0, "middle", &label),
        ]);
    }
    for (position, (name, seconds)) in rows.iter().enumerate() {
        let (y, [ours, theirs]) = (TOP + ROW * position as f64, seconds.map(|seconds| x(seconds.log10())));
        shapes.extend([
            text(LEFT - 12.0, y, "end", name),
            line([ours, y], [theirs, y], "#8c959f"),
            dot(ours, y, COLOURS[0]),
            dot(theirs, y, COLOURS[1]),
            text(right - 10.0, y, "end", &format!("{:.1}×", seconds[1] / seconds[0])),
        ]);
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{right}\" height=\"{}\" font-family=\"sans-serif\" \
         font-size=\"12\">\n<title>Wall time of digd and Konclude</title>\n{}\n</svg>\n",
        bottom + ROW,
        shapes.join("\n")
    )
}

fn dot(x: f64, y: f64, colour: &str) -> String {
    format!(r#"<circle cx="{x:.1}" cy="{y}" r="4.5" fill="{colour}"/>"#)
}

fn line([x1, y1]: [f64; 2], [x2, y2]: [f64; 2], colour: &str) -> String {
    format!(r#"<line x1="{x1:.1}" y1="{y1}" x2="{x2:.1}" y2="{y2}" stroke="{colour}"/>"#)
}

fn text(x: f64, y: f64, anchor: &str, content: &str) -> String {
    let content = content.replace('&', "&amp;").replace('<', "&lt;");
    format!(r#"<text x="{x:.1}" y="{}" text-anchor="{anchor}">{content}</text>"#, y + 4.0)
}
