//! Setting bookings that overlap side by side.

use std::ops::Range;

/// For each stretch, in the order of their starts: its track and how many its neighbours need, or `None` if all `most` are taken.
pub fn tracks(stretches: &[Range<i64>], most: usize) -> Vec<Option<(usize, usize)>> {
    let (mut placed, mut ends, mut first) =
        (Vec::<Option<(usize, usize)>>::new(), Vec::<i64>::new(), 0);
    for stretch in stretches {
        if ends.iter().all(|end| *end <= stretch.start) {
            (ends, first) = (Vec::new(), placed.len());
        }
        let track = ends.iter().position(|end| *end <= stretch.start).unwrap_or(ends.len());
        placed.push((track < most).then_some((track, 0)));
        if track < most {
            ends.resize(ends.len().max(track + 1), 0);
            ends[track] = stretch.end;
        }
        placed[first..].iter_mut().flatten().for_each(|(_, count)| *count = ends.len());
    }
    placed
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_those_that_overlap_share_the_width() {
        let placed = tracks(&[0..9, 1..3, 2..4, 3..5, 9..10], 2);
        assert_eq!(placed, [Some((0, 2)), Some((1, 2)), None, Some((1, 2)), Some((0, 1))]);
    }
}
