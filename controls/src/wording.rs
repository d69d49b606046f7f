use std::{borrow::Cow, rc::Rc};

use dioxus::prelude::*;

macro_rules! wording {
    ($($name:ident = $text:literal,)*) => {
        /// Every word that the controls show or speak. Provide one as context to replace any,
        /// or a signal of one to change them while running. Keep the parts in braces.
        ///
        /// ```
        /// # use {dioxus::prelude::*, greenroom_controls::Wording};
        /// # fn App() -> Element {
        /// use_context_provider(|| {
        ///     let mut wording = Wording::default();
        ///     wording.no_rows = "Keine Zeilen".into();
        ///     wording
        /// });
        /// # rsx! {} }
        /// ```
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct Wording {
            $(#[doc = concat!("By default: \"", $text, "\".")] pub $name: Cow<'static, str>,)*
        }

        impl Default for Wording {
            fn default() -> Self {
                Self { $($name: Cow::Borrowed($text),)* }
            }
        }
    };
}

wording! {
    close = "Close",
    retry = "Try again",
    loading = "Loading",
    no_rows = "Nothing to show",
    rows_failed = "The rows could not be loaded",
    no_children = "Empty",
    new_name = "New name",
    row_menu = "Row",
    column_menu = "Columns",
    sort_ascending = "Sort ascending",
    sort_descending = "Sort descending",
    sort_then = "Add to sort",
    fit_column = "Fit to content",
    move_column_back = "Move back",
    move_column_forward = "Move forward",
    reset_columns = "Reset columns",
    copied = "Rows copied: {count}",
    copy_too_many = "Nothing was copied: select no more than {count} rows",
    copy_failed = "Nothing was copied: the clipboard is not available",
    check_all = "{check}, for all rows",
    check_off = "This column is turned off",
    check_requires = "Tick {check} first",
    check_held = "Untick {check} first",
    choose_date = "Choose {label} from a calendar",
    choose_month = "Choose a year and a month",
    previous_month = "Previous month",
    next_month = "Next month",
    previous_year = "Previous year",
    next_year = "Next year",
    week = "Wk",
    month = "Month",
    year = "Year",
    date_of = "{label} date",
    time_of = "{label} time",
    not_a_date = "Write a date like {example}.",
    not_a_time = "Write a time like {example}.",
    date_unavailable = "{date} is not available.",
    time_off_step = "Times go in steps of {minutes} minutes.",
    range_between = "Choose from {min} to {max}.",
    range_from = "Choose {min} or later.",
    range_to = "Choose {max} or earlier.",
    show_options = "Show options for {label}",
    no_match = "Nothing matches",
    more_matches = "Type more to find the others",
    am = "AM",
    pm = "PM",
    ctrl = "Ctrl",
    alt = "Alt",
    shift = "Shift",
    thousands_mark = ",",
    no_value = "None",
    group_menu = "Groups",
    expand_all = "Expand all",
    collapse_all = "Collapse all",
    edit_cell = "Edit {label}",
    yes = "Yes",
    no = "No",
    choice_separator = ", ",
    range_start = "{label}, from",
    range_end = "{label}, to",
    back = "Back",
    forward = "Forward",
    to_start = "To the start",
    to_end = "To the end",
    close_named = "Close {label}",
    move_panel = "Move {label}",
    place_panel = "Place of {label}",
    size_panel = "Size of {label}",
    dock_start = "Dock at the start",
    dock_end = "Dock at the end",
    dock_top = "Dock at the top",
    dock_bottom = "Dock at the bottom",
    undock = "Undock",
    dock_again = "Dock again",
    available = "Available",
    chosen = "Chosen",
    add = "Add",
    remove = "Remove",
    move_up = "Move up",
    move_down = "Move down",
    hidden_columns = "Hidden",
    shown_columns = "Shown",
}

thread_local! {
    static DEFAULT: Rc<Wording> = Rc::default();
}

pub(super) fn use_wording() -> Rc<Wording> {
    let signal = use_hook(try_consume_context::<Signal<Wording>>);
    let mut last = use_hook(|| {
        CopyValue::new(try_consume_context().map_or_else(|| DEFAULT.with(Rc::clone), Rc::new))
    });
    if let Some(signal) = signal.filter(|signal| *signal.read() != **last.read()) {
        last.set(Rc::new(signal.cloned()));
    }
    last.cloned()
}

impl Wording {
    /// A count, with thousands marks.
    pub(super) fn number(&self, number: usize) -> String {
        match number {
            ..1_000 => number.to_string(),
            _ => format!(
                "{}{}{:03}",
                self.number(number / 1_000),
                self.thousands_mark,
                number % 1_000
            ),
        }
    }

    /// Names the range that a value must be in.
    pub(super) fn range(&self, min: Option<String>, max: Option<String>) -> String {
        let text = match (&min, &max) {
            (Some(_), Some(_)) => &self.range_between,
            (Some(_), None) => &self.range_from,
            (None, _) => &self.range_to,
        };
        text.replace("{min}", &min.unwrap_or_default()).replace("{max}", &max.unwrap_or_default())
    }
}
