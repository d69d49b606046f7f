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

struct Face {
    bytes: Bytes,
    index: u32,
    font: Font,
    shaper: ShaperData,
    plans: Vec<(Direction, Script, ShapePlan)>,
    is_bold: bool,
}

fn has(bytes: &[u8], index: u32, letter: char) -> bool {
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
            plans: Vec::new(),
            is_bold,
        })
    }
}

/// Those of one document.
pub struct Fonts {
    /// The regular and the bold come first.
    faces: Vec<Face>,
    system: Option<fontdb::Database>,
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

    pub fn has(&self, face: usize, letter: char) -> bool {
        has((*self.faces[face].bytes).as_ref(), self.faces[face].index, letter)
    }

    pub fn face_for(&mut self, letter: char, is_bold: bool) -> usize {
        if let Some(face) = self.chosen.get(&(letter, is_bold)) {
            return *face;
        }
        let loaded = (0..self.faces.len())
            .find(|face| self.faces[*face].is_bold == is_bold && self.has(*face, letter));
        let face =
            loaded.or_else(|| self.borrow_for(letter, is_bold)).unwrap_or(usize::from(is_bold));
        self.chosen.insert((letter, is_bold), face);
        face
    }

    /// Takes the system's font that has the letter and is most like ours.
    fn borrow_for(&mut self, letter: char, is_bold: bool) -> Option<usize> {
        let system = self.system.get_or_insert_with(|| {
            let mut system = fontdb::Database::new();
            system.load_system_fonts();
            // Android's and iOS's, which it does not know.
            ["/system/fonts", "/System/Library/Fonts"]
                .into_iter()
                .filter(|_| cfg!(any(target_os = "android", target_os = "ios")))
                .for_each(|folder| system.load_fonts_dir(folder));
            system
        });
        // The last resort of a Mac has a box for every letter.
        let mut faces: Vec<_> =
            system.faces().filter(|face| !face.post_script_name.contains("LastResort")).collect();
        faces.sort_by_key(|face| {
            let (name, weight) =
                (&face.post_script_name, face.weight.0.abs_diff(if is_bold { 700 } else { 400 }));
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
            has(bytes, index, letter)
                .then(|| Face::new(Arc::new(bytes.to_vec()), index, is_bold))?
        };
        let face = faces.into_iter().find_map(|face| system.with_face_data(face.id, load)?)?;
        self.faces.push(face);
        Some(self.faces.len() - 1)
    }

    /// The glyphs from left to right, measured in ems.
    pub fn shape(&mut self, face: usize, text: &str, is_rtl: bool) -> Vec<KrillaGlyph> {
        let Face { bytes, index, shaper, plans, .. } = &mut self.faces[face];
        let Ok(font) = FontRef::from_index((**bytes).as_ref(), *index) else { return Vec::new() };
        let (shaper, mut buffer) = (shaper.shaper(&font).build(), UnicodeBuffer::new());
        buffer.push_str(text);
        buffer.set_direction(if is_rtl { Direction::RightToLeft } else { Direction::LeftToRight });
        buffer.guess_segment_properties();
        let (direction, script) = (buffer.direction(), buffer.script());
        buffer.set_script(script);
        let place = plans
            .iter()
            .position(|plan| (plan.0, plan.1) == (direction, script))
            .unwrap_or_else(|| {
                plans.push((
                    direction,
                    script,
                    ShapePlan::new(&shaper, direction, Some(script), None, &[]),
                ));
                plans.len() - 1
            });
        let (shaped, em) = (
            shaper.shape(buffer, ShapeOptions::new().plan(Some(&plans[place].2))),
            shaper.units_per_em() as f32,
        );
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
