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
}

pub(super) fn use_wording() -> Rc<Wording> {
    use_hook(|| Rc::new(try_consume_context().unwrap_or_default()))
}
