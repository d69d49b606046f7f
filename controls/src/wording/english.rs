//! Every text of the controls, with its English default.

use std::borrow::Cow;

macro_rules! wording {
    ($($name:ident = $text:literal,)*) => {
        /// Every text that the controls show or speak.
        ///
        /// Provide a `Wording` as context to replace any of them, or a `Signal<Wording>` to change
        /// them while the app runs. Keep the placeholders in braces, such as `{count}`.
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

        #[cfg(test)]
        impl Wording {
            fn all(&self) -> Vec<&str> {
                vec![$(&self.$name),*]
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
    decimal_mark = ".",
    date_letters = "dmy",
    pin_start = "Pin at the start",
    pin_end = "Pin at the end",
    filter = "Filter…",
    filter_of = "Filter {label}",
    filtered = "{label}, filtered",
    filter_contains = "Contains",
    filter_from = "From",
    filter_to = "To",
    filter_clear = "Clear",
    done = "Done",
    total = "Total",
    check_group = "{check}, for {label}",
    select_several = "Select several",
    selected = "Selected: {count}",
    not_a_number = "Write a number like {example}.",
    not_a_choice = "Choose one of: {choices}.",
    not_editable = "This cell cannot be edited.",
    fill_down = "Fill down",
    block_refused = "Nothing was changed. {label}, row {row}: {reason}",
    block_too_large = "Nothing was changed: that is more than {count} cells",
    block_overhangs = "Nothing was changed: that reaches past the last row or column",
    move_sorted = "Rows cannot be moved while they are sorted or grouped",
    moved = "Moved to row {row}",
    print_too_many = "Nothing was printed: filter the list to {count} rows or fewer",
    key_backspace = "Backspace",
    key_delete = "Delete",
    key_end = "End",
    key_enter = "Enter",
    key_escape = "Escape",
    key_home = "Home",
    key_insert = "Insert",
    key_page_down = "PageDown",
    key_page_up = "PageUp",
    key_down = "ArrowDown",
    key_up = "ArrowUp",
    key_left = "ArrowLeft",
    key_right = "ArrowRight",
    key_space = "Space",
}

impl Wording {
    /// The built-in wording for a language tag, such as `de-AT`, if that language has one.
    pub fn for_tag(tag: &str) -> Option<Self> {
        match tag.split(['-', '_']).next()?.to_ascii_lowercase().as_str() {
            "en" => Some(Self::default()),
            "de" => Some(Self::german()),
            "fr" => Some(Self::french()),
            "es" => Some(Self::spanish()),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_language_keeps_the_parts_in_braces_and_has_its_own_date_letters() {
        fn parts(text: &str) -> Vec<&str> {
            let mut parts: Vec<_> =
                text.split('{').skip(1).filter_map(|rest| rest.split('}').next()).collect();
            parts.sort_unstable();
            parts
        }
        for (tag, prompt) in [
            ("en", "dd.mm.yyyy"),
            ("de-AT", "TT.MM.JJJJ"),
            ("fr_CA", "jj.mm.aaaa"),
            ("es", "dd.mm.aaaa"),
        ] {
            let wording = Wording::for_tag(tag).unwrap();
            assert_eq!(wording.date_prompt("dd.MM.yyyy"), prompt);
            for (own, english) in wording.all().into_iter().zip(Wording::default().all()) {
                assert_eq!(parts(own), parts(english), "{own}");
            }
        }
    }
}
