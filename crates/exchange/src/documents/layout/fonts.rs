//! Noto Sans, which is compiled in, and the system's fonts for the letters that it lacks.

use std::{
    collections::{BTreeSet, HashMap},
    ops::Range,
    sync::Arc,
};

use harfrust::{Direction, FontRef, Script, ShapeOptions, ShapePlan, ShaperData, UnicodeBuffer};
use krilla::text::{Font, GlyphId, KrillaGlyph};
use skrifa::MetadataProvider;

type Bytes = Arc<dyn AsRef<[u8]> + Send + Sync>;

const REGULAR_WEIGHT: u16 = 400;
const BOLD_WEIGHT: u16 = 700;
const FIGURE_SPACE: char = '\u{2007}';

struct Face {
    bytes: Bytes,
    index: u32,
    font: Font,
    shaper: ShaperData,
    /// The plans for shaping text, which are slow to make and so are kept.
    plans: HashMap<(Direction, Script), ShapePlan>,
    is_bold: bool,
}

fn has_glyph(bytes: &[u8], index: u32, letter: char) -> bool {
    FontRef::from_index(bytes, index)
        .is_ok_and(|font| font.charmap().map(letter).is_some_and(|glyph| glyph.to_u32() != 0))
}

impl Face {
    fn new(bytes: Bytes, index: u32, is_bold: bool) -> Option<Self> {
        let shaper = ShaperData::new(&FontRef::from_index((*bytes).as_ref(), index).ok()?);
        Some(Self {
            font: Font::new(bytes.clone().into(), index)?,
            bytes,
            index,
            shaper,
            plans: HashMap::new(),
            is_bold,
        })
    }
}

/// The fonts that one document uses. A face is named by its index.
pub struct Fonts {
    /// The built-in regular and bold faces come first.
    faces: Vec<Face>,
    /// The system's fonts, which are loaded only when a letter needs them.
    system: Option<fontdb::Database>,
    /// The face for each letter, by whether it is bold.
    chosen: HashMap<(char, bool), usize>,
    /// The letters that no font has.
    pub missing: BTreeSet<char>,
}

impl Fonts {
    pub fn new() -> Option<Self> {
        let faces = vec![
            Face::new(Arc::new(notosans::REGULAR_TTF), 0, false)?,
            Face::new(Arc::new(notosans::BOLD_TTF), 0, true)?,
        ];
        Some(Self { faces, system: None, chosen: HashMap::new(), missing: BTreeSet::new() })
    }

    pub fn font(&self, face: usize) -> Font {
        self.faces[face].font.clone()
    }

    /// A built-in font, and a glyph of it that draws nothing. It is not the ordinary space's, since
    /// a PDF notes one text for each glyph.
    pub fn blank_glyph(&self) -> Option<(Font, GlyphId)> {
        let glyph = FontRef::new(notosans::REGULAR_TTF).ok()?.charmap().map(FIGURE_SPACE)?;
        Some((self.font(0), GlyphId::new(glyph.to_u32())))
    }

    pub fn has(&self, face: usize, letter: char) -> bool {
        has_glyph((*self.faces[face].bytes).as_ref(), self.faces[face].index, letter)
    }

    /// The face to print a letter in. If none has it, that is the built-in one.
    pub fn face_for(&mut self, letter: char, is_bold: bool) -> usize {
        if let Some(face) = self.chosen.get(&(letter, is_bold)) {
            return *face;
        }
        let loaded = (0..self.faces.len())
            .find(|face| self.faces[*face].is_bold == is_bold && self.has(*face, letter));
        let face = loaded
            .or_else(|| self.load_system_face(letter, is_bold))
            .unwrap_or(usize::from(is_bold));
        self.chosen.insert((letter, is_bold), face);
        face
    }

    /// Loads the system's font that has the letter and is most like ours.
    fn load_system_face(&mut self, letter: char, is_bold: bool) -> Option<usize> {
        let system = self.system.get_or_insert_with(|| {
            let mut system = fontdb::Database::new();
            system.load_system_fonts();
            // fontdb does not know the folders of Android and iOS.
            if cfg!(any(target_os = "android", target_os = "ios")) {
                system.load_fonts_dir("/system/fonts");
                system.load_fonts_dir("/System/Library/Fonts");
            }
            system
        });
        // A Mac's LastResort font claims every letter, but shows only boxes.
        let mut faces: Vec<_> =
            system.faces().filter(|face| !face.post_script_name.contains("LastResort")).collect();
        faces.sort_by_key(|face| {
            let name = &face.post_script_name;
            let weight = face.weight.0.abs_diff(if is_bold { BOLD_WEIGHT } else { REGULAR_WEIGHT });
            (
                face.style != fontdb::Style::Normal,
                weight,
                face.stretch != fontdb::Stretch::Normal,
                !name.contains("NotoSans"),
                !name.contains("Sans"),
                face.monospaced,
                face.index,
                name,
            )
        });
        let load = |bytes: &[u8], index| {
            if !has_glyph(bytes, index, letter) {
                return None;
            }
            Face::new(Arc::new(bytes.to_vec()), index, is_bold)
        };
        let face = faces.into_iter().find_map(|face| system.with_face_data(face.id, load)?)?;
        self.faces.push(face);
        Some(self.faces.len() - 1)
    }

    /// A text's glyphs from left to right, measured in ems.
    pub fn shape(&mut self, face: usize, text: &str, is_rtl: bool) -> Vec<KrillaGlyph> {
        let Face { bytes, index, shaper, plans, .. } = &mut self.faces[face];
        let Ok(font) = FontRef::from_index((**bytes).as_ref(), *index) else { return Vec::new() };
        let shaper = shaper.shaper(&font).build();
        let mut buffer = UnicodeBuffer::new();
        buffer.push_str(text);
        buffer.set_direction(if is_rtl { Direction::RightToLeft } else { Direction::LeftToRight });
        buffer.guess_segment_properties();
        let direction = buffer.direction();
        let script = buffer.script();
        buffer.set_script(script);
        let plan = plans
            .entry((direction, script))
            .or_insert_with(|| ShapePlan::new(&shaper, direction, Some(script), None, &[]));
        let shaped = shaper.shape(buffer, ShapeOptions::new().plan(Some(&*plan)));
        let em = shaper.units_per_em() as f32;
        let starts: BTreeSet<usize> =
            shaped.glyph_infos().iter().map(|glyph| glyph.cluster as usize).collect();
        let cluster = |start: usize| -> Range<usize> {
            start..starts.range(start + 1..).next().copied().unwrap_or(text.len())
        };
        let mut glyphs = Vec::new();
        for (glyph, at) in shaped.glyph_infos().iter().zip(shaped.glyph_positions()) {
            let range = cluster(glyph.cluster as usize);
            if glyph.glyph_id == 0 {
                self.missing.extend(
                    text[range.clone()]
                        .chars()
                        .find(|letter| font.charmap().map(*letter).is_none()),
                );
            }
            let [advance, x, y] =
                [at.x_advance, at.x_offset, at.y_offset].map(|units| units as f32 / em);
            glyphs.push(KrillaGlyph::new(
                GlyphId::new(glyph.glyph_id),
                advance,
                x,
                y,
                0.0,
                range,
                None,
            ));
        }
        glyphs
    }
}
