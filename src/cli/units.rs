//! Counts, durations and sizes as people write them in flags.

use std::num::NonZeroUsize;
use std::time::Duration;

/// A number and what follows it, in lower case.
fn split(text: &str) -> Option<(f64, String)> {
    let text = text.trim();
    let (number, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
    Some((number.parse().ok().filter(|&number| number > 0.0)?, unit.trim().to_ascii_lowercase()))
}

pub fn above_zero(text: &str) -> Result<NonZeroUsize, &'static str> {
    text.trim().parse().map_err(|_| "expected a whole number above zero")
}

/// A time above zero, such as `500ms`, `1.5s`, `10m`, `12h` or `7d`. A bare number counts seconds.
pub fn duration(text: &str) -> Result<Duration, String> {
    const CENTURY: f64 = 100.0 * 365.0 * 86400.0;
    let seconds = split(text).and_then(|(number, unit)| match unit.as_str() {
        "ms" => Some(number / 1000.0),
        "" | "s" => Some(number),
        "m" | "min" => Some(number * 60.0),
        "h" => Some(number * 3600.0),
        "d" => Some(number * 86400.0),
        _ => None,
    });
    // The cap keeps every deadline within what the clock can hold.
    let duration = seconds.map(|seconds| Duration::from_secs_f64(seconds.min(CENTURY)));
    duration.ok_or_else(|| "expected a time above zero, such as 500ms, 30s, 10m, 12h or 7d".into())
}

/// A number of bytes above zero, such as `4096`, `64K`, `256MiB` or `1.5G`. The units are powers of 1024.
pub fn size(text: &str) -> Result<usize, String> {
    let bytes = split(text).and_then(|(number, unit)| {
        let letter = unit.strip_suffix("ib").or(unit.strip_suffix('b')).unwrap_or(&unit);
        let power = ["", "k", "m", "g", "t"].iter().position(|known| *known == letter)?;
        Some((number * 1024f64.powi(power as i32)) as usize)
    });
    bytes.filter(|&bytes| bytes > 0).ok_or_else(|| "expected a size above zero, such as 4096, 64K, 256M or 2G".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_scale_their_numbers() {
        let millis = ["500ms", "2", "1.5s", "2 min", "1H", "1d"].map(|text| duration(text).unwrap().as_millis());
        assert_eq!(millis, [500, 2000, 1500, 120_000, 3_600_000, 86_400_000]);
        assert_eq!(["7", "7B", "2k", "1.5MiB", "1GB"].map(|text| size(text).unwrap()), [7, 7, 2048, 3 << 19, 1 << 30]);
    }

    #[test]
    fn nonsense_is_refused() {
        for text in ["", "0", "-1s", "1x", "s", "1.2.3", "inf", "NaN"] {
            assert!(above_zero(text).is_err() && duration(text).is_err() && size(text).is_err(), "{text}");
        }
    }
}
