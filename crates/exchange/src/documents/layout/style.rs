//! The colours and the styles of text.

/// Red, green and blue.
pub type Ink = [u8; 3];
pub const BLACK: Ink = [0x1b, 0x1f, 0x24];
pub const GREY: Ink = [0x5c, 0x64, 0x6e];
pub const FAINT: Ink = [0xd9, 0xdd, 0xe2];

#[derive(Clone, Copy)]
pub struct Style {
    pub size: f32,
    pub is_bold: bool,
    pub ink: Ink,
    pub is_right_aligned: bool,
}

pub const BODY: Style = Style { size: 9.5, is_bold: false, ink: BLACK, is_right_aligned: false };
pub const BOLD: Style = Style { is_bold: true, ..BODY };
pub const SOFT: Style = Style { ink: GREY, ..BODY };
pub const SMALL: Style = Style { size: 8.0, ..SOFT };
pub const TITLE: Style = Style { size: 20.0, ..BOLD };

impl Style {
    /// This style, aligned to the right.
    pub const fn right(self) -> Self {
        Self { is_right_aligned: true, ..self }
    }
}
