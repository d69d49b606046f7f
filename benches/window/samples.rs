//! Collecting measurements, and printing them as a table.

use std::{collections::BTreeMap, time::Duration};

/// Every measurement of each thing, by the thing's name.
#[derive(Default)]
pub struct Samples(BTreeMap<String, Vec<f64>>);

impl Samples {
    pub fn add(&mut self, name: &str, value: f64) {
        self.0.entry(name.to_owned()).or_default().push(value);
    }

    /// Adds a duration, in milliseconds.
    pub fn add_duration(&mut self, name: &str, duration: Duration) {
        self.add(name, duration.as_secs_f64() * 1e3);
    }

    /// The median, least and most of a thing's measurements, or nothing if there are none.
    fn summary(&self, name: &str) -> String {
        let Some(mut values) = self.0.get(name).cloned() else { return String::new() };
        values.sort_by(f64::total_cmp);
        let median = values[values.len() / 2];
        let least = values[0];
        let most = values[values.len() - 1];
        format!("{median:.0} ({least:.0}–{most:.0})")
    }
}

/// Prints a Markdown table of these titled columns, with a row for each thing that the first has.
pub fn print_table(columns: &[(String, Samples)]) {
    let titles: Vec<_> = columns.iter().map(|(title, _)| title.as_str()).collect();
    println!("| median (least–most) | {} |", titles.join(" | "));
    println!("| --- |{}", " ---: |".repeat(titles.len()));
    let Some((_, first)) = columns.first() else { return };
    for name in first.0.keys() {
        let cells: Vec<_> = columns.iter().map(|(_, samples)| samples.summary(name)).collect();
        println!("| {name} | {} |", cells.join(" | "));
    }
}
