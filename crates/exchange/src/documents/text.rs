//! Breaking text into lines, in either direction and with as many fonts as it needs.

use std::ops::Range;

use krilla::text::KrillaGlyph;
use unicode_bidi::{Level, ParagraphBidiInfo};

use super::fonts::Fonts;

/// A stretch in one font and one direction.
pub struct Run {
    pub face: usize,
    pub text: String,
    pub glyphs: Vec<KrillaGlyph>,
}

impl Run {
    /// In ems.
    pub fn width(&self) -> f32 {
        self.glyphs.iter().map(|glyph| glyph.x_advance).sum()
    }
}

/// Each line's runs, from left to right. `width` is in ems.
pub fn lines(fonts: &mut Fonts, text: &str, is_bold: bool, width: f32) -> Vec<Vec<Run>> {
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
    /// For each byte.
    faces: Vec<usize>,
}

impl<'a> Paragraph<'a> {
    fn new(fonts: &mut Fonts, text: &'a str, is_bold: bool) -> Self {
        let mut faces: Vec<usize> = Vec::with_capacity(text.len());
        for letter in text.chars() {
            // Marks and joiners are shaped with the letter before them.
            let is_joiner = matches!(letter, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202f}' | '\u{2066}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}');
            let clings = |face: &usize| {
                is_joiner
                    || unicode_normalization::char::is_combining_mark(letter)
                        && fonts.has(*face, letter)
            };
            let face = faces
                .last()
                .copied()
                .filter(clings)
                .unwrap_or_else(|| fonts.face_for(letter, is_bold));
            faces.resize(faces.len() + letter.len_utf8(), face);
        }
        Self { text, bidi: ParagraphBidiInfo::new(text, None), faces }
    }

    /// Each run with where it starts in the text.
    fn runs(&self, fonts: &mut Fonts, line: Range<usize>) -> Vec<(usize, Run)> {
        if line.is_empty() {
            return Vec::new();
        }
        let ((levels, stretches), mut runs) = (self.bidi.visual_runs(line), Vec::new());
        for stretch in stretches {
            let (is_rtl, first, mut start) =
                (levels.get(stretch.start).is_some_and(Level::is_rtl), runs.len(), stretch.start);
            for same in self.faces[stretch].chunk_by(PartialEq::eq) {
                let text = &self.text[start..start + same.len()];
                runs.push((
                    start,
                    Run {
                        face: same[0],
                        text: text.into(),
                        glyphs: fonts.shape(same[0], text, is_rtl),
                    },
                ));
                start += same.len();
            }
            if is_rtl {
                runs[first..].reverse();
            }
        }
        runs
    }

    fn lines(&self, fonts: &mut Fonts, width: f32) -> Vec<Vec<Run>> {
        let whole = self.runs(fonts, 0..self.text.len());
        let bare = |runs: Vec<(usize, Run)>| runs.into_iter().map(|(_, run)| run).collect();
        if whole.iter().map(|(_, run)| run.width()).sum::<f32>() <= width {
            return vec![bare(whole)];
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
        let (mut starts, mut start, mut used, mut last_break) = (vec![0], 0, 0.0, None);
        for cluster in clusters.chunk_by(|one, other| one.0 == other.0) {
            let (at, advance) =
                (cluster[0].0, cluster.iter().map(|(_, advance)| advance).sum::<f32>());
            if at > start && breaks.binary_search(&at).is_ok() {
                last_break = Some((at, used));
            }
            if used + advance > width && at > start && !self.text[at..].starts_with(' ') {
                // A word that is longer than the line is cut.
                let (cut, before) = last_break.take().unwrap_or((at, used));
                (start, used) = (cut, used - before);
                starts.push(cut);
            }
            used += advance;
        }
        let ends = starts.iter().skip(1).copied().chain([self.text.len()]);
        starts
            .iter()
            .zip(ends)
            .map(|(&start, end)| {
                bare(self.runs(fonts, start..start + self.text[start..end].trim_end().len()))
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn broken(text: &str, width: f32) -> Vec<String> {
        let lines = lines(&mut Fonts::new().unwrap(), text, false, width);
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
        lines(&mut fonts, "1\u{202f}000 € Ж\u{200d} \u{10fffd}", false, 99.0);
        assert_eq!(fonts.missing, ['\u{10fffd}'].into());
    }
}
