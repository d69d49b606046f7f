//! Setting bookings that overlap side by side, each on a track of its own.

use std::ops::Range;

/// Gives each range the first track that is free. The ranges must be in the order of their starts.
///
/// Returns each range's track and the number of tracks that its group of overlapping ranges needs,
/// or `None` for a range that finds all `max_tracks` taken.
pub fn assign_tracks(ranges: &[Range<i64>], max_tracks: usize) -> Vec<Option<(usize, usize)>> {
    let mut placed: Vec<Option<(usize, usize)>> = Vec::new();
    // Where the last range on each of the current group's tracks ends.
    let mut track_ends: Vec<i64> = Vec::new();
    let mut group_start = 0;
    for range in ranges {
        let is_free = |end: &i64| *end <= range.start;
        if track_ends.iter().all(is_free) {
            track_ends.clear();
            group_start = placed.len();
        }
        let track = track_ends.iter().position(is_free).unwrap_or(track_ends.len());
        if track >= max_tracks {
            placed.push(None);
            continue;
        }
        match track_ends.get_mut(track) {
            Some(end) => *end = range.end,
            None => track_ends.push(range.end),
        }
        placed.push(Some((track, 0)));
        for (_, track_count) in placed[group_start..].iter_mut().flatten() {
            *track_count = track_ends.len();
        }
    }
    placed
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_those_that_overlap_share_the_width() {
        let placed = assign_tracks(&[0..9, 1..3, 2..4, 3..5, 9..10], 2);
        assert_eq!(placed, [Some((0, 2)), Some((1, 2)), None, Some((1, 2)), Some((0, 1))]);
    }
}
