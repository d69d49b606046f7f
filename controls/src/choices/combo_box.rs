//! A combo box that searches a source.

use dioxus::prelude::*;

use crate::{
    InputPrompt, ListRow, Order, SortKey, Source, fields::SuggestBox, wording::use_wording,
};

/// The most rows that the list shows. One more is fetched, to learn whether there are others.
const MAX_SHOWN: usize = 50;

/// The props of [`ComboBox`].
#[derive(Props, Clone, PartialEq)]
pub struct ComboBoxProps<T: ListRow> {
    /// The field's name, for screen readers.
    #[props(into)]
    label: String,
    /// The chosen row (two-way). Typing clears it until another row is chosen.
    value: Signal<Option<T>>,
    /// Returns the rows that match the typed text. Only the first 50 are shown.
    search: Callback<String, Source<T>>,
    /// Returns the text that the field shows for a row.
    text: Callback<T, String>,
    /// Draws a row in the list. The default is the row's `text`.
    option: Option<Callback<T, Element>>,
    /// The prompt that the field shows while it is empty.
    #[props(default, into)]
    prompt: InputPrompt,
    /// The sort order to ask the source for.
    #[props(default)]
    sort: Vec<SortKey>,
    /// An error message to show under the field.
    #[props(!optional, default)]
    problem: Option<String>,
    /// The id of the text field, for a `label` element.
    #[props(into)]
    field_id: Option<String>,
    /// Disables the control.
    #[props(default)]
    disabled: bool,
    /// Called when the user has chosen a row.
    #[props(default)]
    on_change: EventHandler<T>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
}

/// A field that searches a source of any size as the user types, and holds the row that is chosen.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # #[derive(Clone, PartialEq)] struct City(&'static str);
/// # impl ListRow for City { type Key = &'static str; fn key(&self) -> &'static str { self.0 } }
/// # fn App() -> Element {
/// let city = use_signal(|| None::<City>);
/// let search = |typed: String| -> Source<City> {
///     let names = ["Cork", "Lyon"].into_iter().filter(|name| name.contains(&typed));
///     names.map(City).collect::<Vec<_>>().into()
/// };
/// rsx! {
///     ComboBox {
///         label: "City",
///         value: city,
///         search,
///         text: |city: City| city.0.to_owned(),
///     }
/// }
/// # }
/// ```
///
/// CSS properties: those of [`InputPrompt`], `--gr-control-height` and `--gr-surface-raised`.
#[allow(non_snake_case)]
pub fn ComboBox<T: ListRow>(props: ComboBoxProps<T>) -> Element {
    let ComboBoxProps {
        label,
        mut value,
        search,
        text: name,
        option,
        prompt,
        sort,
        problem,
        field_id,
        disabled,
        on_change,
        attributes,
    } = props;
    let wording = use_wording();
    let mut text = use_signal(|| value.peek().clone().map(name.into_closure()).unwrap_or_default());
    let mut typed = use_signal(String::new);
    use_effect(move || match value() {
        Some(row) => text.set(name(row)),
        None if typed.peek().is_empty() => text.set(String::new()),
        None => {}
    });
    let found = use_resource(move || {
        let query = typed();
        let order = Order::of(sort.clone());
        let source = search(query.clone());
        async move { (query, source.first_rows(&order, MAX_SHOWN + 1).await) }
    });
    let mut choose = move |row: T| {
        typed.set(String::new());
        text.set(name(row.clone()));
        value.set(Some(row.clone()));
        on_change(row);
    };
    // Enter may be pressed before the rows for the typed text arrive. The choice then waits for
    // them, so that it does not take a row of the previous search.
    let mut pending_choice = use_signal(|| None::<usize>);
    use_effect(move || {
        if let (Some(index), Some((query, rows))) = (pending_choice(), found.cloned())
            && query == *typed.peek()
        {
            pending_choice.set(None);
            if let Some(row) = rows.ok().and_then(|rows| rows.into_iter().nth(index)) {
                choose(row);
            }
        }
    });
    let (rows, note) = match found.cloned().map(|(_, rows)| rows) {
        None => (Vec::new(), Some(wording.loading.to_string())),
        Some(Err(error)) => (Vec::new(), Some(error.to_string())),
        Some(Ok(rows)) if rows.is_empty() => (rows, Some(wording.no_match.to_string())),
        Some(Ok(rows)) if rows.len() > MAX_SHOWN => {
            (rows[..MAX_SHOWN].to_vec(), Some(wording.more_matches.to_string()))
        }
        Some(Ok(rows)) => (rows, None),
    };
    let chosen = value().and_then(|value| rows.iter().position(|row| row.key() == value.key()));
    let draw_option = |row: T| match option {
        Some(template) => template(row),
        None => rsx! { {name(row)} },
    };
    rsx! {
        SuggestBox {
            label,
            text,
            prompt,
            options: rows.into_iter().map(draw_option).collect::<Vec<_>>(),
            nearest: if typed.read().is_empty() { chosen } else { Some(0) },
            eager: true,
            note,
            problem,
            field_id,
            disabled,
            on_input: move |input| {
                typed.set(input);
                pending_choice.set(None);
                value.set(None);
            },
            on_commit: |()| {},
            on_pick: move |index| pending_choice.set(Some(index)),
            attributes,
        }
    }
}
