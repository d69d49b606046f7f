//! A list as the lines that it shows: its rows, with group headers and subrows among them.

use std::ops::Range;

/// What stands on a line. Rows are numbered as their source numbers them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Group(usize),
    Row(usize),
    /// A row's index, and a number among its subrows.
    Subrow(usize, usize),
}

/// Lines of one kind that follow each other.
struct Run {
    lines: Range<usize>,
    first: Place,
}

#[derive(Default)]
pub struct Outline {
    runs: Vec<Run>,
}

impl Outline {
    /// `groups` gives each one's count and whether it is open; the last takes any rows left over.
    /// `expanded` gives rows with their number of subrows, in order.
    pub fn new(rows: usize, groups: &[(usize, bool)], expanded: &[(usize, usize)]) -> Self {
        let (mut outline, mut start) = (Self::default(), 0);
        if groups.is_empty() {
            outline.push_rows(0..rows, expanded);
        }
        for (number, &(count, is_open)) in groups.iter().enumerate() {
            let end = if number + 1 == groups.len() { rows } else { rows.min(start + count) };
            if start < end {
                outline.push(Place::Group(number), 1);
                if is_open {
                    outline.push_rows(start..end, expanded);
                }
            }
            start = end;
        }
        outline
    }

    fn push_rows(&mut self, Range { mut start, end }: Range<usize>, expanded: &[(usize, usize)]) {
        let within = &expanded[expanded.partition_point(|(row, _)| *row < start)..];
        for &(row, subrows) in within.iter().take_while(|(row, _)| *row < end) {
            self.push(Place::Row(start), row + 1 - start);
            self.push(Place::Subrow(row, 0), subrows);
            start = row + 1;
        }
        self.push(Place::Row(start), end - start);
    }

    fn push(&mut self, first: Place, count: usize) {
        if count > 0 {
            self.runs.push(Run { lines: self.lines()..self.lines() + count, first });
        }
    }

    pub fn lines(&self) -> usize {
        self.runs.last().map_or(0, |run| run.lines.end)
    }

    fn runs_from(&self, line: usize) -> &[Run] {
        &self.runs[self.runs.partition_point(|run| run.lines.end <= line)..]
    }

    pub fn at(&self, line: usize) -> Option<Place> {
        let run = self.runs_from(line).first()?;
        Some(match run.first {
            Place::Row(first) => Place::Row(first + line - run.lines.start),
            Place::Subrow(row, _) => Place::Subrow(row, line - run.lines.start),
            group => group,
        })
    }

    /// `None` for what is folded away.
    pub fn line_of(&self, place: Place) -> Option<usize> {
        self.runs.iter().find_map(|run| {
            let within = match (run.first, place) {
                (Place::Row(first), Place::Row(row)) => row.checked_sub(first)?,
                (Place::Subrow(own, _), Place::Subrow(row, number)) if own == row => number,
                (first, _) if first == place => 0,
                _ => return None,
            };
            (within < run.lines.len()).then(|| run.lines.start + within)
        })
    }

    /// The rows that these lines show, or show the subrows of.
    pub fn rows_in(&self, lines: Range<usize>) -> Vec<Range<usize>> {
        let mut ranges: Vec<Range<usize>> = Vec::new();
        for run in self.runs_from(lines.start).iter().take_while(|run| run.lines.start < lines.end)
        {
            let row_at = |first: usize, line: usize| {
                first + line.clamp(run.lines.start, run.lines.end) - run.lines.start
            };
            let rows = match run.first {
                Place::Group(_) => continue,
                Place::Row(first) => row_at(first, lines.start)..row_at(first, lines.end),
                Place::Subrow(row, _) => row..row + 1,
            };
            match ranges.last_mut() {
                Some(last) if last.end >= rows.start => last.end = rows.end,
                _ => ranges.push(rows),
            }
        }
        ranges
    }
}

#[cfg(test)]
mod tests {
    use proptest::{collection, prelude::*};

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn it_agrees_with_writing_every_line_out(
            groups in collection::vec((1_usize..6, any::<bool>()), 1..6),
            expanded in collection::btree_map(0_usize..30, 0_usize..4, 0..8),
            from in 0_usize..20,
            length in 1_usize..20,
        ) {
            let (mut lines, mut rows) = (Vec::new(), 0);
            for (number, &(count, is_open)) in groups.iter().enumerate() {
                lines.push(Place::Group(number));
                for row in (rows..rows + count).filter(|_| is_open) {
                    lines.push(Place::Row(row));
                    lines.extend((0..*expanded.get(&row).unwrap_or(&0)).map(|at| Place::Subrow(row, at)));
                }
                rows += count;
            }
            let outline = Outline::new(rows, &groups, &Vec::from_iter(expanded));
            prop_assert_eq!((0..).map_while(|line| outline.at(line)).collect::<Vec<_>>(), lines.clone());
            for place in lines.iter().copied().chain((0..rows).map(Place::Row)) {
                prop_assert_eq!(outline.line_of(place), lines.iter().position(|other| *other == place));
            }
            let mut needed: Vec<usize> = lines.iter().skip(from).take(length).filter_map(|place| match place {
                Place::Group(_) => None,
                Place::Row(row) | Place::Subrow(row, _) => Some(*row),
            }).collect();
            needed.dedup();
            prop_assert_eq!(outline.rows_in(from..from + length).into_iter().flatten().collect::<Vec<_>>(), needed);
        }
    }
}
