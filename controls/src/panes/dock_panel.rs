//! A panel that is docked to a side of its host, or floats over it.

use dioxus::prelude::*;
use serde::{Deserialize, Serialize};

use super::splitter::{Side, Splitter};
use crate::{
    Anchor, Command, CommandButton, Glyph, Icon, Menu, MenuItem,
    platform::{use_id, use_script, use_styles},
    wording::use_wording,
};

/// The largest width or height that the splitter gives a docked panel, in CSS pixels.
const MAX_DOCKED_SIZE: f64 = 800.0;

/// The position and size of a [`DockPanel`]. It can be serialised, to restore the panel later.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct DockPlace {
    /// The side that the panel is docked to, or was last docked to.
    pub side: Side,
    /// Whether the panel is undocked.
    pub floating: bool,
    /// Where the panel floats, or last floated, in CSS pixels from the host's left and top.
    pub at: (f64, f64),
    /// The panel's width in CSS pixels. It is unused while the panel is docked to the top or
    /// bottom.
    pub width: f64,
    /// The panel's height in CSS pixels. It is unused while the panel is docked to the start or
    /// end.
    pub height: f64,
}

impl DockPlace {
    /// Makes a place that is docked to `side`, with `size` as its width or height.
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
/// The panel keeps its state as it moves. With the focus on its bar, the arrow keys move a floating
/// panel, and the bar's menu docks and undocks it. The host fills the height of its parent, which
/// must have one.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let place = use_signal(|| DockPlace::docked(Side::End, 240.0));
/// rsx! {
///     DockPanel {
///         title: "Notes",
///         value: place,
///         panel: rsx! { "In the panel." },
///         "Beside it."
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-shadow`, `--gr-line` and `--gr-accent`. Parts: `.gr-dock-main`,
/// `.gr-dock-panel`, `.gr-bar`.
#[component]
pub fn DockPanel(
    /// The title in the panel's bar.
    #[props(into)]
    title: String,
    /// The panel's position and size (two-way).
    value: Signal<DockPlace>,
    /// The panel's content.
    panel: Element,
    /// Hides the panel, and gives its room to the host's other content.
    #[props(default)]
    closed: bool,
    /// The smallest width or height that the user can give the panel, in CSS pixels.
    #[props(default = 160.0)]
    min: f64,
    /// Called when the user has moved or resized the panel.
    #[props(default)]
    on_change: EventHandler<DockPlace>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
    /// The host's content, beside or behind the panel.
    children: Element,
) -> Element {
    use_styles();
    let id = use_id("dock");
    let wording = use_wording();
    let mut set = move |place| {
        value.set(place);
        on_change(place);
    };
    let mut dock = move |side| set(DockPlace { side, floating: false, ..value() });
    let mut toggle = move || set(DockPlace { floating: !value().floating, ..value() });
    use_script(
        include_str!("../../assets/scripts/dock-panel.js"),
        id.to_string(),
        move |message| match message {
            DockMessage::Float(x, y) => {
                set(DockPlace { floating: true, at: (x.round(), y.round()), ..value() })
            }
            DockMessage::Dock(side) => dock(side),
        },
    );
    let DockPlace { side, floating, at: (x, y), width, height } = value();
    let mut is_menu_open = use_signal(|| false);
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
    let toggle_label = if floating { &wording.dock_again } else { &wording.undock };
    let items = [Command::new(toggle_label.clone(), toggle).into(), MenuItem::Separator];
    let side_items = sides.map(|(to, label)| {
        let is_docked_there = !floating && to == side;
        MenuItem::Toggle(Command::new(label.clone(), move || dock(to)), is_docked_there)
    });
    let items = items.into_iter().chain(side_items);
    let with_title = |text: &str| text.replace("{label}", &title);
    rsx! {
        div {
            "data-gr": "dock",
            "data-gr-id": "{id}",
            "data-side": side.name(),
            "data-floating": floating.then_some(""),
            ..attributes,
            div { class: "gr-dock-main", {children} }
            if !closed {
                if !floating {
                    Splitter {
                        label: with_title(&wording.size_panel),
                        value: size,
                        side,
                        min,
                        max: MAX_DOCKED_SIZE,
                        on_change: move |size| {
                            set(if side.is_beside() {
                                DockPlace { width: size, ..value() }
                            } else {
                                DockPlace { height: size, ..value() }
                            })
                        },
                    }
                }
                div {
                    class: "gr-dock-panel",
                    style: "--gr-left: {x}px; --gr-top: {y}px; \
                            --gr-width: {width}px; --gr-height: {height}px",
                    div { class: "gr-bar",
                        button {
                            r#type: "button",
                            class: "gr-dock-grip",
                            aria_label: with_title(&wording.move_panel),
                            ondoubleclick: move |_| toggle(),
                            onkeydown: move |event| {
                                if event.key() == Key::Enter
                                    || event.key() == Key::Character(" ".into())
                                {
                                    toggle()
                                }
                            },
                            Icon { glyph: Glyph::GRIP }
                            span { class: "gr-list-title", "{title}" }
                        }
                        CommandButton {
                            id: "{id}-place",
                            command: Command::new(with_title(&wording.place_panel), move || {
                                is_menu_open.set(true)
                            })
                            .icon(Glyph::DOCK),
                            icon_only: true,
                            "data-variant": "quiet",
                            aria_haspopup: "menu",
                            aria_expanded: is_menu_open(),
                        }
                    }
                    div { class: "gr-dock-content", {panel} }
                }
                if is_menu_open() {
                    Menu {
                        label: with_title(&wording.place_panel),
                        items: items.collect::<Vec<_>>(),
                        anchor: Anchor::Below(format!("{id}-place")),
                        on_close: move |()| is_menu_open.set(false),
                    }
                }
            }
        }
    }
}
