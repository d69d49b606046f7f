//! The app's icons, each an SVG path on a 24 by 24 grid.

use crate::{controls::Glyph, model::FileKind};

// Pages
pub const ARTISTS: Glyph =
    Glyph("M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM5.5 11a6.5 6.5 0 0 0 13 0M12 17.5V21M9 21h6");
pub const BOOKINGS: Glyph =
    Glyph("M4 7l1.7 1.7L9 5.3M4 16.5l1.7 1.7L9 14.8M12.5 7.5H20M12.5 17H20");
pub const BRAND: Glyph = Glyph("M4 20.5h16M6.5 20.5V9a5.5 5.5 0 0 1 11 0v11.5M14 13v1.5");
pub const CALENDAR: Glyph = Glyph("M4.5 6h15v14h-15zM4.5 10.5h15M8.5 3.5v4M15.5 3.5v4");
pub const CHART: Glyph = Glyph("M4 20h16M7 16.5v-5M12 16.5v-11M17 16.5v-8");
pub const CUSTOMERS: Glyph = Glyph(
    "M6 8a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0M3 20c.4-3.4 2.8-5.2 6.5-5.2S15.6 16.6 16 20\
     M16 4.8a3.5 3.5 0 0 1 0 6.4M18.2 15.3c1.7.8 2.6 2.4 2.8 4.7",
);
pub const GALLERY: Glyph =
    Glyph("M4.5 4.5h6v6h-6zM13.5 4.5h6v6h-6zM4.5 13.5h6v6h-6zM13.5 13.5h6v6h-6z");
pub const SETTINGS: Glyph = Glyph(
    "M4 7.5h9m5 0h2M4 16.5h2m5 0h9M13 7.5a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0\
     M6 16.5a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0",
);

// Commands
pub const ADD: Glyph = Glyph("M12 5v14M5 12h14");
pub const CLOSE: Glyph = Glyph("M6.5 6.5l11 11m0-11l-11 11");
pub const COPY: Glyph = Glyph("M9 8.5h10.5V20H9zM9 15.5H4.5V4H15v4.5");
pub const CUT: Glyph = Glyph(
    "M4 17.5a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0M15 17.5a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0\
     M8 15.5L17 4M16 15.5L7 4",
);
pub const DELETE: Glyph = Glyph("M4.5 7h15M9.5 7V4h5v3M6.5 7l1 13h9l1-13M10.2 11v5M13.8 11v5");
pub const EDIT: Glyph = Glyph("M4 20l1-4.5L16 4.5 19.5 8l-11 11zM13.5 7l3.5 3.5");
pub const EXPORT: Glyph = Glyph("M12 15V4M7.5 8.5L12 4l4.5 4.5M4.5 16v4h15v-4");
pub const IMPORT: Glyph = Glyph("M12 4v11M7.5 10.5L12 15l4.5-4.5M4.5 16v4h15v-4");
pub const PASTE: Glyph = Glyph("M8.5 5.5h-3v15h13v-15h-3M8.5 3.5h7v4h-7z");
pub const POSITION: Glyph = Glyph("M4 6h16M4 12h7M4 18h7M15 12.5l5 5m0-5l-5 5");
pub const RANGE: Glyph = Glyph(
    "M3 12h2.5m5 0h3m5 0H21M5.5 12a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0\
     M13.5 12a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0",
);
pub const REDO: Glyph = Glyph("M15.5 5L20 9.5 15.5 14M20 9.5H9.5a5 5 0 0 0 0 10H14");
pub const REFRESH: Glyph = Glyph("M19 12a7 7 0 1 1-2.3-5.2L19 9M19 4.5V9h-4.5");
pub const RULES: Glyph = Glyph("M8 13l7.5-9L20 8l-8.5 8.5zM8 13l-2 4.5 5.5-1M4 21h16");
pub const SEARCH: Glyph = Glyph("M4.5 10.5a6 6 0 1 0 12 0 6 6 0 1 0-12 0M15 15l5 5");
pub const TAB: Glyph = Glyph("M3.5 19.5v-15h8l1.5 4h7.5v11zM12 11.5v5M9.5 14h5");
pub const UNDO: Glyph = Glyph("M8.5 5L4 9.5 8.5 14M4 9.5h10.5a5 5 0 0 1 0 10H10");

// Arrows
pub const DOWN: Glyph = Glyph("M6.5 9.5L12 15l5.5-5.5");
pub const EARLIER: Glyph = Glyph("M14.5 6.5L9 12l5.5 5.5");
pub const ENTER: Glyph = Glyph("M5 12h13.5M13 6.5l5.5 5.5-5.5 5.5");
pub const LATER: Glyph = Glyph("M9.5 6.5L15 12l-5.5 5.5");
pub const UP: Glyph = Glyph("M6.5 14.5L12 9l5.5 5.5");

// Things in the book
pub const BIRTHDAY: Glyph =
    Glyph("M4.5 20v-8h15v8zM4.5 15.5c2.5 2 5-2 7.5 0s5-2 7.5 0M12 12V8M12 4.5v.1");
pub const CHARGE: Glyph = Glyph("M6 3.5h12v17l-3-1.8-3 1.8-3-1.8-3 1.8zM9.5 8.5h5M9.5 12.5h5");
pub const LINK: Glyph =
    Glyph("M10 14l4-4M11 7l1.5-1.5a4.2 4.2 0 0 1 6 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11");
pub const PAYMENT: Glyph =
    Glyph("M3 6.5h18v11H3zM9.7 12a2.3 2.3 0 1 0 4.6 0 2.3 2.3 0 1 0-4.6 0M6.3 12h.1M17.6 12h.1");
pub const WARNING: Glyph = Glyph("M12 4l9.5 16h-19zM12 10v4.5M12 17.2v.1");

// Files
pub const DRIVE: Glyph = Glyph("M3.5 13.5l3-8h11l3 8v5h-17zM3.5 13.5h17M7 16h.1");
pub const FILE: Glyph = Glyph("M6 3.5h8l4.5 4.5v12.5H6zM14 3.5V8h4.5");
pub const FOLDER: Glyph = Glyph("M3.5 5.5h6l2 2.5h9v11h-17z");
pub const IMAGE: Glyph = Glyph("M4 5h16v14H4zM4 16l5-5 4 4 2.5-2.5L20 17M15.5 9h.1");
pub const PLAY: Glyph = Glyph("M4 5h16v14H4zM10 9l5 3-5 3z");
pub const TABLE: Glyph = Glyph("M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14");
pub const TEXT: Glyph = Glyph("M6 3.5h8l4.5 4.5v12.5H6zM14 3.5V8h4.5M9 13h6M9 16.5h6");

/// The icon for a kind of file.
pub fn of_file(kind: FileKind) -> Glyph {
    match kind {
        FileKind::Folder => FOLDER,
        FileKind::Image => IMAGE,
        FileKind::Audio | FileKind::Video => PLAY,
        FileKind::Table | FileKind::Workbook => TABLE,
        FileKind::Text | FileKind::Document => TEXT,
        FileKind::Other => FILE,
        _ => WARNING,
    }
}
