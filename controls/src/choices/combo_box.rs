//! Fields with a list of options.

use dioxus::prelude::*;

use crate::{
    InputPrompt, ListRow, Order, SortKey, Source, fields::SuggestBox, wording::use_wording,
};

const SHOWN: usize = 50;

/// The props of [`ComboBox`].
#[derive(Props, Clone, PartialEq)]
pub struct ComboBoxProps<T: ListRow> {
    /// The field's name, for screen readers.
    #[props(into)]
    label: String,
    /// The chosen row, both ways. Typing clears it until another is chosen.
    value: Signal<Option<T>>,
    /// Gives the rows that match what has been typed. Only the first 50 are asked for.
    search: Callback<String, Source<T>>,
    /// Gives a row's text in the field.
    text: Callback<T, String>,
    /// Draws a row in the list; by default its text.
    option: Option<Callback<T, Element>>,
    /// What it shows while it is empty.
    #[props(default, into)]
    prompt: InputPrompt,
    /// The order to ask the source for.
    #[props(default)]
    sort: Vec<SortKey>,
    /// What is wrong with the field, to show under it.
    #[props(!optional, default)]
    problem: Option<String>,
    /// The id of the text field, for a `label` element.
    #[props(into)]
    field_id: Option<String>,
    /// Keeps the user from changing it.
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
///     ["Cork", "Lyon"].into_iter().filter(|name| name.contains(&typed)).map(City).collect::<Vec<_>>().into()
/// };
/// rsx! { ComboBox { label: "City", value: city, search, text: |city: City| city.0.to_owned() } }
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
        let (asked, order) = (typed(), Order::of(sort.clone()));
        let source = search(asked.clone());
        async move { (asked, source.first_rows(&order, SHOWN + 1).await) }
    });
    let mut choose = move |row: T| {
        typed.set(String::new());
        text.set(name(row.clone()));
        value.set(Some(row.clone()));
        on_change(row);
    };
    // Enter may come before the rows for what was typed, and must not take one of the rows before.
    let mut wanted = use_signal(|| None::<usize>);
    use_effect(move || {
        if let (Some(index), Some((asked, rows))) = (wanted(), found.cloned())
            && asked == *typed.peek()
        {
            wanted.set(None);
            rows.ok()
                .and_then(|rows| rows.into_iter().nth(index))
                .into_iter()
                .for_each(&mut choose);
        }
    });
    let (rows, note) = match found.cloned().map(|(_, rows)| rows) {
        None => (Vec::new(), Some(wording.loading.to_string())),
        Some(Err(error)) => (Vec::new(), Some(error.to_string())),
        Some(Ok(rows)) if rows.is_empty() => (rows, Some(wording.no_match.to_string())),
        Some(Ok(rows)) if rows.len() > SHOWN => {
            (rows[..SHOWN].to_vec(), Some(wording.more_matches.to_string()))
        }
        Some(Ok(rows)) => (rows, None),
    };
    let chosen = value().and_then(|value| rows.iter().position(|row| row.key() == value.key()));
    rsx! {
        SuggestBox {
            label,
            text,
            prompt,
            options: rows.into_iter().map(|row| option.map_or_else(|| rsx! { {name(row.clone())} }, |option| option(row.clone()))).collect::<Vec<_>>(),
            nearest: if typed.read().is_empty() { chosen } else { Some(0) },
            eager: true,
            note,
            problem,
            field_id,
            disabled,
            on_input: move |input| {
                typed.set(input);
                wanted.set(None);
                value.set(None);
            },
            on_commit: |()| {},
            on_pick: move |index| wanted.set(Some(index)),
            attributes,
        }
    }
}
