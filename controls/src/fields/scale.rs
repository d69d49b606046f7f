//! The arithmetic of a range slider and of a chart's axis.

/// A range of numbers that includes both of its ends.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct NumberRange {
    /// The lowest number.
    pub start: f64,
    /// The highest number.
    pub end: f64,
}

/// The numbers that a [`RangeSlider`](crate::RangeSlider) can choose from, with the operations that
/// keep a range within them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    min: f64,
    max: f64,
    step: f64,
}

impl Scale {
    /// Makes a scale from `min` to `max`, in steps of one.
    pub fn new(min: f64, max: f64) -> Self {
        let finite = |number: f64| if number.is_finite() { number } else { 0.0 };
        Self { min: finite(min), max: finite(max).max(finite(min)), step: 1.0 }
    }

    /// Sets the size of a step, counted from `min`. A size that is not above zero is ignored.
    pub fn step(self, step: f64) -> Self {
        Self { step: if step.is_normal() && step > 0.0 { step } else { self.step }, ..self }
    }

    /// Makes a scale that covers `min` to `max`, in no more than about `steps` steps of a round
    /// size.
    pub fn round(min: f64, max: f64, steps: u32) -> Self {
        let Self { min, max, .. } = Self::new(min, max);
        let min_step = if max > min { (max - min) / f64::from(steps.max(1)) } else { 1.0 };
        let unit = 10_f64.powf(min_step.log10().floor());
        let step = [1.0, 2.0, 5.0]
            .into_iter()
            .map(|times| unit * times)
            .find(|step| *step >= min_step)
            .unwrap_or(unit * 10.0);
        Self::new(
            without_float_error((min / step).floor() * step),
            without_float_error((max / step).ceil() * step),
        )
        .step(step)
    }

    /// The range that covers the whole scale.
    pub fn whole(self) -> NumberRange {
        NumberRange { start: self.min, end: self.max }
    }

    /// Where a number lies on the scale, as a fraction from 0 to 1.
    pub fn share_of(self, number: f64) -> f64 {
        if self.max > self.min {
            (self.clamp(number) - self.min) / (self.max - self.min)
        } else {
            0.0
        }
    }

    /// Moves the range's start to the step nearest to `start`, but not past the range's end.
    pub fn with_start(self, range: NumberRange, start: f64) -> NumberRange {
        let range = self.fit(range);
        NumberRange { start: self.snap(start).min(range.end), ..range }
    }

    /// Moves the range's end to the step nearest to `end`, but not before the range's start.
    pub fn with_end(self, range: NumberRange, end: f64) -> NumberRange {
        let range = self.fit(range);
        NumberRange { end: self.snap(end).max(range.start), ..range }
    }

    /// Moves the range by the whole steps nearest to `by`, as far as there is room. The range keeps
    /// its length.
    pub fn shifted(self, range: NumberRange, by: f64) -> NumberRange {
        let NumberRange { start, end } = self.fit(range);
        let by = ((by / self.step).round() * self.step).max(self.min - start).min(self.max - end);
        self.fit(NumberRange {
            start: without_float_error(start + by),
            end: without_float_error(end + by),
        })
    }

    /// Clamps a range to the scale, with its ends in order.
    pub fn fit(self, range: NumberRange) -> NumberRange {
        NumberRange {
            start: self.clamp(range.start.min(range.end)),
            end: self.clamp(range.end.max(range.start)),
        }
    }

    /// The number at each step of the scale.
    pub(crate) fn steps(self) -> impl Iterator<Item = f64> {
        (0..)
            .map(move |count| without_float_error(self.min + f64::from(count) * self.step))
            .take_while(move |number| *number <= self.max)
    }

    pub(super) fn step_size(self) -> f64 {
        self.step
    }

    fn clamp(self, number: f64) -> f64 {
        number.max(self.min).min(self.max)
    }

    /// The step that is nearest to a number. The maximum counts as a step.
    fn snap(self, number: f64) -> f64 {
        if number >= self.max {
            self.max
        } else {
            self.clamp(without_float_error(
                self.min + ((number - self.min) / self.step).round() * self.step,
            ))
        }
    }
}

/// Rounds away floating-point error, so that three tenths are 0.3 and not 0.30000000000000004.
/// Adding zero turns -0 into 0.
fn without_float_error(number: f64) -> f64 {
    if number.abs() < 1e6 { (number * 1e9).round() / 1e9 + 0.0 } else { number }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn steps_are_round_and_free_of_binary_dust() {
        assert_eq!(
            Scale::round(-209.0, 8_730.0, 5).steps().collect::<Vec<_>>(),
            [-2e3, 0.0, 2e3, 4e3, 6e3, 8e3, 1e4]
        );
        let tenths = Scale::new(0.0, 1.0).step(0.1);
        assert_eq!(tenths.with_start(tenths.whole(), 0.31).start, 0.3);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn a_range_stays_in_order_and_on_the_scale_and_a_shift_keeps_its_length(
            max in -5..50_i32,
            step in 0..9_i32,
            a in -20..70_i32,
            b in -20..70_i32,
            to in prop_oneof![-99.0..99.0, Just(f64::NAN), Just(f64::INFINITY)],
        ) {
            let scale = Scale::new(-5.0, max.into()).step(step.into());
            let range = scale.fit(NumberRange { start: a.into(), end: b.into() });
            let shifted = scale.shifted(range, to);
            prop_assert_eq!(shifted.end - shifted.start, range.end - range.start);
            for moved in [shifted, scale.with_start(range, to), scale.with_end(range, to)] {
                prop_assert!([-5.0, moved.start, moved.end, max.into()].is_sorted());
            }
        }
    }
}
