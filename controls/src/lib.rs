//! Dioxus components that know nothing of the app: a list view, a tree, date pickers and more.
//!
//! Each brings its own styles and script, works by keyboard, mouse and touch, and passes extra
//! attributes on to its root element.
//!
//! Props are named alike throughout. `label` is the name for screen readers. A `Signal` works both
//! ways, and the main one is `value`; `on_change` is called only for the user's own changes. A
//! template is named for the part that it draws, such as `tile`, `node` or `option`.

mod bar_chart;
mod combo_box;
mod command;
mod date;
mod dialog;
mod direction;
mod dock_panel;
mod editor;
mod hover_link;
mod icon;
mod keys;
mod line_keys;
mod list_view;
mod masked_text_box;
mod mediator;
mod menu;
mod navigation_list;
mod picking;
mod prompt;
mod range_slider;
mod refusal;
mod script;
mod scroll;
mod splitter;
mod styles;
mod tabs;
mod templates;
#[cfg(test)]
mod test_page;
#[cfg(test)]
mod testing;
mod text_box;
mod transfer_list;
mod tree_view;
mod unicode;
mod uniform_grid;
mod wording;
mod yes_no;

pub use bar_chart::{BarChart, BarChartProps};
pub use combo_box::*;
pub use command::{Command, CommandButton, CommandButtonProps, Shortcut};
pub use date::*;
pub use dialog::{Dialog, DialogProps};
pub use dock_panel::{DockPanel, DockPanelProps, DockPlace};
pub use editor::Draft;
pub use hover_link::{HoverKey, HoverLink, HoverTarget, HoverTargetProps, use_hover_link};
pub use icon::{Glyph, Icon, IconProps};
pub use list_view::*;
pub use masked_text_box::{Mask, MaskedTextBox, MaskedTextBoxProps};
pub use mediator::{Mediator, use_mediator, use_mediator_provider, use_subscription};
pub use menu::{Anchor, Menu, MenuItem, MenuProps};
pub use navigation_list::{NavigationItem, NavigationList, NavigationListProps};
pub use prompt::InputPrompt;
pub use range_slider::{
    NumberRange, RangeCommands, RangeSlider, RangeSliderProps, Scale, use_range_commands,
};
pub use scroll::Viewport;
pub use splitter::{Side, Splitter, SplitterProps};
pub use styles::ControlStyles;
pub use tabs::{Tab, Tabs, TabsProps, Workspace, WorkspaceProps};
pub use templates::Templates;
pub use text_box::{TextBox, TextBoxProps};
pub use transfer_list::{TransferList, TransferListProps};
pub use tree_view::*;
pub use uniform_grid::{UniformGrid, UniformGridProps};
pub use wording::Wording;
pub use yes_no::{YesNo, YesNoProps};
