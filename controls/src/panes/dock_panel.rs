//! A panel that is docked to a side of its host, or floats over it.

use dioxus::prelude::*;
use serde::{Deserialize, Serialize};

use super::splitter::{Side, Splitter};
use crate::{
    Anchor, Command, CommandButton, Glyph, Icon, Menu, MenuItem,
    platform::{use_id, use_script, use_styles},
    wording::use_wording,
};

/// Where a [`DockPanel`] is. It can be stored.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct DockPlace {
    /// The side that it is docked to, or was last.
    pub side: Side,
    /// Whether it is undocked.
    pub floating: bool,
    /// Where it floats, or last did: CSS pixels from the host's left and top.
    pub at: (f64, f64),
    /// Its width, unless it is docked above or below.
    pub width: f64,
    /// Its height, unless it is docked beside.
    pub height: f64,
}

impl DockPlace {
    /// Docked to a side, at this width or height.
    pub fn docked(side: Side, size: f64) -> Self {
        let place = Self { side, ..Self::default() };
        if side.is_beside() {
            Self { width: size, ..place }
        } else {
            Self { height: size, ..place }
        }
    }
}

impl Default for DockPlace {
    fn default() -> Self {
        Self { side: Side::End, floating: false, at: (48.0, 48.0), width: 320.0, height: 320.0 }
    }
}

/// What dock-panel.js reports.
#[derive(Deserialize)]
enum DockMessage {
    Float(f64, f64),
    Dock(Side),
}

/// A host with a panel that can be undocked, dragged by its bar, and docked again to any side.
///
/// The panel keeps its state as it moves. On its bar, the arrow keys move it while it floats, and
/// the menu does the rest. The host fills the height of its parent, which must have one.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let place = use_signal(|| DockPlace::docked(Side::End, 240.0));
/// rsx! { DockPanel { title: "Notes", value: place, panel: rsx! { "In the panel." }, "Beside it." } }
/// # }
/// ```
///
/// CSS properties: `--gr-shadow`, `--gr-line` and `--gr-accent`. Parts: `.gr-dock-main`,
/// `.gr-dock-panel`, `.gr-bar`.
#[component]
pub fn DockPanel(
    /// What its bar says.
    #[props(into)]
    title: String,
    /// Where it is, both ways.
    value: Signal<DockPlace>,
    /// What the panel holds.
    panel: Element,
    /// Leaves the panel out, and gives its room to the rest.
    #[props(default)]
    closed: bool,
    /// The least width or height that it can be given.
    #[props(default = 160.0)]
    min: f64,
    /// Called when the user has moved or sized it.
    #[props(default)]
    on_change: EventHandler<DockPlace>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
    /// What the rest of the host holds.
    children: Element,
) -> Element {
    use_styles();
    let (id, wording) = (use_id("dock"), use_wording());
    let mut set = move |place| {
        value.set(place);
        on_change(place);
    };
    let mut dock = move |side| set(DockPlace { side, floating: false, ..value() });
    let mut toggle = move || set(DockPlace { floating: !value().floating, ..value() });
    use_script(include_str!("../../assets/dock-panel.js"), id.to_string(), move |message| {
        match message {
            DockMessage::Float(x, y) => {
                set(DockPlace { floating: true, at: (x.round(), y.round()), ..value() })
            }
            DockMessage::Dock(side) => dock(side),
        }
    });
    let (DockPlace { side, floating, at: (x, y), width, height }, mut choosing) =
        (value(), use_signal(|| false));
    let mut size = use_signal(|| 0.0);
    use_effect(move || {
        size.set(if value().side.is_beside() { value().width } else { value().height })
    });
    let sides = [
        (Side::Start, &wording.dock_start),
        (Side::End, &wording.dock_end),
        (Side::Top, &wording.dock_top),
        (Side::Bottom, &wording.dock_bottom),
    ];
    let items = [
        Command::new(if floating { &*wording.dock_again } else { &wording.undock }, toggle).into(),
        MenuItem::Separator,
    ]
    .into_iter()
    .chain(sides.map(|(to, label)| {
        MenuItem::Toggle(Command::new(label.clone(), move || dock(to)), !floating && to == side)
    }));
    let named = |text: &str| text.replace("{label}", &title);
    rsx! {
        div { "data-gr": "dock", "data-gr-id": "{id}", "data-side": side.name(), "data-floating": floating.then_some(""), ..attributes,
            div { class: "gr-dock-main", {children} }
            if !closed {
                if !floating {
                    Splitter { label: named(&wording.size_panel), value: size, side, min, max: 800.0,
                        on_change: move |size| set(if side.is_beside() { DockPlace { width: size, ..value() } } else { DockPlace { height: size, ..value() } }),
                    }
                }
                div { class: "gr-dock-panel", style: "--gr-left: {x}px; --gr-top: {y}px; --gr-width: {width}px; --gr-height: {height}px",
                    div { class: "gr-bar",
                        button { r#type: "button", class: "gr-dock-grip", aria_label: named(&wording.move_panel),
                            ondoubleclick: move |_| toggle(),
                            onkeydown: move |event| if event.key() == Key::Enter || event.key() == Key::Character(" ".into()) { toggle() },
                            Icon { glyph: Glyph::GRIP }
                            span { class: "gr-list-title", "{title}" }
                        }
                        CommandButton { id: "{id}-place", command: Command::new(named(&wording.place_panel), move || choosing.set(true)).icon(Glyph::DOCK),
                            icon_only: true, "data-variant": "quiet", aria_haspopup: "menu", aria_expanded: choosing(),
                        }
                    }
                    div { class: "gr-dock-content", {panel} }
                }
                if choosing() {
                    Menu { label: named(&wording.place_panel), items: items.collect::<Vec<_>>(), anchor: Anchor::Below(format!("{id}-place")), on_close: move |()| choosing.set(false) }
                }
            }
        }
    }
}
