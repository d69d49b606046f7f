//! The gallery's examples. Each is one file, which is both compiled and shown.

mod bar_chart;
mod big_tree;
mod cells;
mod check_grid;
mod choices;
mod columns;
mod commands;
mod date_picker;
mod date_range;
mod dock_panel;
mod editing;
mod endless;
mod filters;
mod gigs;
mod groups;
mod hover_link;
mod languages;
mod list_view;
mod locales;
mod masked_text_box;
mod mediator;
mod million;
mod nested_tree;
mod own_list;
mod own_tree;
mod prompts;
mod range_slider;
mod rows;
mod selecting;
mod tabs;
mod times;
mod transfer_list;
mod tree_view;
mod uniform_grid;
mod wording;
mod workspace;

use dioxus::prelude::*;

/// The source of the rows that several examples share.
pub const SHARED_SOURCE: &str = include_str!("gigs.rs");

/// One entry of the gallery.
pub struct Example {
    /// The name of the example's file, which is also the last part of its address.
    pub name: &'static str,
    pub title: &'static str,
    pub description: &'static str,
    pub source: &'static str,
    /// The names of the example's props, and whether each starts on.
    pub switches: &'static [(&'static str, bool)],
    /// Draws the example, given a value for each of `switches` in their order.
    pub draw: fn(&[bool]) -> Element,
}

/// Defines `EXAMPLES` from entries of the form `file(prop = default, ..), title, description;`.
macro_rules! examples {
    ($($name:ident($($switch:ident = $on:literal),*), $title:literal, $description:literal;)*) => {
        pub const EXAMPLES: &[Example] = &[$(Example {
            name: stringify!($name),
            title: $title,
            description: $description,
            source: include_str!(concat!(stringify!($name), ".rs")),
            switches: &[$((stringify!($switch), $on)),*],
            draw: |switches| {
                let &[$($switch),*] = switches else { return rsx! {} };
                rsx! { $name::Example { $($switch: $switch),* } }
            },
        }),*];
    };
}

examples! {
    list_view(highlights = true, multiple = true, plain_list = false, tiles = false), "List view",
        "Ten thousand rows. Click a header to sort, drag it to move it, and type to find.";
    groups(grouped = true, subrows = true), "Groups and subrows",
        "Left and Right fold them, as does a click.";
    editing(validate = true), "Editing in place",
        "F2, Enter, a double click or the row’s menu opens the editor. \
         Tab goes on to the next cell.";
    cells(cell_cursor = true), "Cells, typed editors and pasting",
        "Shift or a drag selects a range. \
         Ctrl+C copies it, Ctrl+V pastes a block, and Ctrl+D fills down.";
    columns(pins = true), "Five hundred columns",
        "Only those in view are drawn. \
         The first fits its content, and has a template for a header.";
    filters(grouped = false, printable = true), "Filters, totals and printing",
        "Point at a header, or open its menu, to filter. Ctrl+P prints all that match.";
    rows(wrap = true, stacked = false), "Uneven rows, in your own order",
        "Drag a row, or move it with Alt and an arrow.";
    selecting(boxes = true), "Selecting with a finger",
        "Tick the boxes, or hold a row and then tap others. \
         The plain list has no columns, and the star stands alone.";
    million(a_million = false), "A million rows in a Vec",
        "They are sorted and filtered in the page, and never copied.";
    endless(), "A source with no known end",
        "It is never counted, and loads as it is scrolled.";
    own_list(), "A list drawn another way",
        "Pages of buttons, over the same state as any list.";
    check_grid(paid_is_on = true, stars = true), "Check grid",
        "Paid requires Billed, Void excludes it, and Pick is view state.";
    commands(ask_first = false), "Commands, menu and dialog",
        "A button, a menu item and a key follow whether their command can run.";
    tree_view(offline = false), "Tree view",
        "Children load when their node opens. The pane beside it picks a template by kind.";
    nested_tree(boxes = true), "A tree to tick, filter and rearrange",
        "Drag a node, or press Ctrl+X on it and Ctrl+V on another. \
         Ctrl, Shift or a long press selects several.";
    big_tree(a_hundred_thousand = false), "A tree with every node open",
        "Tick its root, or filter it.";
    own_tree(), "A tree drawn another way",
        "Chips, over the same state as any tree.";
    date_picker(week_numbers = false, no_past = false), "One date picker, three looks",
        "All three hold the same date. Each calendar is the one that its picker opens.";
    times(german = true, twelve_hours = true), "Ranges and times",
        "A range with week numbers, a time in steps, and a date with a time.";
    date_range(read_only = false, disabled = false), "Range picker",
        "Type both days, choose them, or take a preset. \
         ↑ and ↓ step the part that holds the caret.";
    locales(), "Any locale",
        "Type a language tag, such as ja, ar-EG, fi or en-US.";
    prompts(styled = true), "Input prompt",
        "It returns whenever the field is empty.";
    masked_text_box(read_only = false), "Masked text box",
        "It takes only what fits, typed or pasted.";
    choices(disabled = false), "Combo boxes and yes or no",
        "A search of a large source, a check-list, and two radio buttons on a bool.";
    range_slider(buttons = true, disabled = false), "Range slider",
        "Drag a thumb, or the span between them.";
    transfer_list(ordered = true), "Transfer list",
        "Select any number, and move them either way.";
    tabs(as_fields = false), "Tabs",
        "The button follows the active tab, and a click on that tab’s header refreshes it.";
    workspace(with_context = true), "Navigation list and workspace",
        "An entry shows what is open, and the workspace shows nothing until something is.";
    dock_panel(closed = false), "Dock panel",
        "It remembers its side while it floats, and its floating place while it is docked.";
    uniform_grid(one_row = false), "Uniform grid",
        "However many panes there are, they share the space.";
    hover_link(caption = true), "Hover link",
        "Point at a name, or focus it, to mark its twin.";
    bar_chart(by_city = false), "Bar chart",
        "Its labels come from a template, and its bars are linked to the rows.";
    mediator(second_meter = true), "Mediator",
        "The button and the meters know only the type of the message.";
    languages(), "Languages",
        "The built-in words in German, French and Spanish. \
         Open the date field, or a header’s menu.";
    wording(german = true), "Wording",
        "Every built-in word can be replaced, also while running.";
}
