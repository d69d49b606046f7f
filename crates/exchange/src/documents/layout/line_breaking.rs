//! Breaking text into lines, in either direction and with as many fonts as it needs.

use std::ops::Range;

use krilla::text::KrillaGlyph;
use unicode_bidi::{Level, ParagraphBidiInfo};
use unicode_normalization::char::is_combining_mark;

use super::fonts::Fonts;

/// A stretch of text in one font and one direction.
pub struct Run {
    pub face: usize,
    pub text: String,
    pub glyphs: Vec<KrillaGlyph>,
}

impl Run {
    /// The run's width in ems.
    pub fn width(&self) -> f32 {
        self.glyphs.iter().map(|glyph| glyph.x_advance).sum()
    }
}

/// Each line's runs, from left to right. `width` is in ems.
pub fn break_lines(fonts: &mut Fonts, text: &str, is_bold: bool, width: f32) -> Vec<Vec<Run>> {
    let paragraphs = text
        .trim()
        .split(['\n', '\u{2028}', '\u{2029}'])
        .map(|paragraph| paragraph.replace(char::is_control, " "));
    paragraphs
        .flat_map(|paragraph| Paragraph::new(fonts, paragraph.trim(), is_bold).lines(fonts, width))
        .collect()
}

struct Paragraph<'a> {
    text: &'a str,
    bidi: ParagraphBidiInfo<'a>,
    /// The face of each byte of the text.
    faces: Vec<usize>,
}

impl<'a> Paragraph<'a> {
    fn new(fonts: &mut Fonts, text: &'a str, is_bold: bool) -> Self {
        let mut faces: Vec<usize> = Vec::with_capacity(text.len());
        for letter in text.chars() {
            // Marks and joiners are shaped with the letter before them.
            let face = match faces.last() {
                Some(&face) if is_format_character(letter) => face,
                Some(&face) if is_combining_mark(letter) && fonts.has(face, letter) => face,
                _ => fonts.face_for(letter, is_bold),
            };
            faces.resize(faces.len() + letter.len_utf8(), face);
        }
        Self { text, bidi: ParagraphBidiInfo::new(text, None), faces }
    }

    /// A line's runs from left to right, each with the index at which it starts in the text.
    fn runs(&self, fonts: &mut Fonts, line: Range<usize>) -> Vec<(usize, Run)> {
        if line.is_empty() {
            return Vec::new();
        }
        let (levels, stretches) = self.bidi.visual_runs(line);
        let mut runs = Vec::new();
        for stretch in stretches {
            let is_rtl = levels.get(stretch.start).is_some_and(Level::is_rtl);
            let first = runs.len();
            let mut start = stretch.start;
            for same_face in self.faces[stretch].chunk_by(PartialEq::eq) {
                let text = &self.text[start..start + same_face.len()];
                runs.push((
                    start,
                    Run {
                        face: same_face[0],
                        text: text.into(),
                        glyphs: fonts.shape(same_face[0], text, is_rtl),
                    },
                ));
                start += same_face.len();
            }
            if is_rtl {
                runs[first..].reverse();
            }
        }
        runs
    }

    fn lines(&self, fonts: &mut Fonts, width: f32) -> Vec<Vec<Run>> {
        let whole = self.runs(fonts, 0..self.text.len());
        let without_starts =
            |runs: Vec<(usize, Run)>| runs.into_iter().map(|(_, run)| run).collect();
        if whole.iter().map(|(_, run)| run.width()).sum::<f32>() <= width {
            return vec![without_starts(whole)];
        }
        let mut clusters: Vec<(usize, f32)> = whole
            .iter()
            .flat_map(|(start, run)| {
                run.glyphs
                    .iter()
                    .map(move |glyph| (start + glyph.text_range.start, glyph.x_advance))
            })
            .collect();
        clusters.sort_by_key(|(start, _)| *start);
        let breaks: Vec<usize> =
            unicode_linebreak::linebreaks(self.text).map(|(at, _)| at).collect();
        let mut starts = vec![0];
        let mut start = 0;
        let mut used = 0.0;
        // The last place in this line where it may break, and the width up to there.
        let mut last_break = None;
        for cluster in clusters.chunk_by(|one, other| one.0 == other.0) {
            let at = cluster[0].0;
            let advance: f32 = cluster.iter().map(|(_, advance)| advance).sum();
            if at > start && breaks.binary_search(&at).is_ok() {
                last_break = Some((at, used));
            }
            if used + advance > width && at > start && !self.text[at..].starts_with(' ') {
                // A word that is longer than the line is cut.
                let (cut, before) = last_break.take().unwrap_or((at, used));
                start = cut;
                used -= before;
                starts.push(cut);
            }
            used += advance;
        }
        let ends = starts.iter().skip(1).copied().chain([self.text.len()]);
        let mut lines = Vec::new();
        for (&start, end) in starts.iter().zip(ends) {
            let trimmed_end = start + self.text[start..end].trim_end().len();
            lines.push(without_starts(self.runs(fonts, start..trimmed_end)));
        }
        lines
    }
}

/// Whether a character only steers its neighbours, and so needs no font of its own.
fn is_format_character(letter: char) -> bool {
    matches!(
        letter,
        '\u{200b}'..='\u{200f}' // Joiners and marks of direction.
            | '\u{202a}'..='\u{202f}' // Embeddings, and the narrow no-break space.
            | '\u{2066}'..='\u{2069}' // Isolates.
            | '\u{fe00}'..='\u{fe0f}' // Variation selectors.
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn broken(text: &str, width: f32) -> Vec<String> {
        let lines = break_lines(&mut Fonts::new().unwrap(), text, false, width);
        assert!(lines.iter().all(|runs| runs.iter().map(Run::width).sum::<f32>() <= width));
        lines.into_iter().map(|runs| runs.into_iter().map(|run| run.text).collect()).collect()
    }

    #[test]
    fn lines_break_between_words_and_within_one_only_if_it_is_too_long() {
        assert_eq!(broken("Łódź and Kraków\r\n\nend", 5.0), ["Łódź and", "Kraków", "", "end"]);
        assert_eq!(broken("a 0000000", 3.0), ["a", "00000", "00"]);
    }

    #[test]
    fn a_letter_that_no_font_has_is_noted() {
        let mut fonts = Fonts::new().unwrap();
        break_lines(&mut fonts, "1\u{202f}000 € Ж\u{200d} \u{10fffd}", false, 99.0);
        assert_eq!(fonts.missing, ['\u{10fffd}'].into());
    }
}
