use std::{borrow::Cow, rc::Rc};

use dioxus::prelude::*;

macro_rules! wording {
    ($($name:ident = $text:literal,)*) => {
        /// Every word that the controls show or speak. Provide one as context to replace any.
        ///
        /// ```
        /// # use {dioxus::prelude::*, greenroom::controls::Wording};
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
    move_column_back = "Move left",
    move_column_on = "Move right",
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
}

pub(super) fn use_wording() -> Rc<Wording> {
    use_hook(|| Rc::new(try_consume_context().unwrap_or_default()))
}

impl Wording {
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
