//! Choosing by moving things between two lists.

use dioxus::prelude::*;

use crate::{
    Column, Command, CommandButton, Glyph, ListRow, ListView, Selection, SelectionMode, Shortcut,
    ViewMode, platform::use_styles, wording::use_wording,
};

/// A list of available options and a list of chosen ones, with buttons that move the selected items
/// between them. Enter and a double click move them too.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let band = use_signal(|| vec!["bass"]);
/// let options = ["bass", "drums", "keys"].map(|name| (name, name.to_uppercase())).to_vec();
/// rsx! {
///     TransferList {
///         label: "Line-up",
///         options,
///         value: band,
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-transfer-height`, and those of [`ListView`].
#[component]
pub fn TransferList<T: Clone + PartialEq + 'static>(
    /// The control's name, for screen readers.
    #[props(into)]
    label: String,
    /// All the options, chosen or not, each with its text.
    options: Vec<(T, String)>,
    /// The chosen values, in order (two-way).
    value: Signal<Vec<T>>,
    /// Draws an option. The default is the option's text.
    option: Option<Callback<T, Element>>,
    /// The heading of the list of options that are not chosen.
    #[props(into)]
    available_label: Option<String>,
    /// The heading of the list of chosen options.
    #[props(into)]
    chosen_label: Option<String>,
    /// Lets the user reorder the chosen options, with buttons or with Alt+↑ and Alt+↓.
    #[props(default)]
    ordered: bool,
    /// Called with the chosen values when the user has moved an option.
    #[props(default)]
    on_change: EventHandler<Vec<T>>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    let wording = use_wording();
    let (values, texts): (Vec<T>, Vec<String>) = options.into_iter().unzip();
    let chosen: Vec<usize> = value
        .read()
        .iter()
        .filter_map(|chosen| values.iter().position(|option| option == chosen))
        .collect();
    let option_values = values.clone();
    let names = texts.clone();
    let item = move |OptionRow(index, _)| match option {
        Some(template) => template(option_values[index].clone()),
        None => rsx! { span { class: "gr-list-title", "{names[index]}" } },
    };
    let choose = move |chosen: Vec<usize>| {
        value.set(chosen.into_iter().filter_map(|index| values.get(index).cloned()).collect());
        on_change(value.cloned());
    };
    let headings = [
        available_label.unwrap_or_else(|| wording.available.to_string()),
        chosen_label.unwrap_or_else(|| wording.chosen.to_string()),
    ];
    rsx! {
        ListPair {
            label,
            headings,
            texts,
            chosen,
            ordered,
            item,
            choose,
            attributes,
        }
    }
}

/// An option's index and text. It is not generic, so that one list view serves every type of
/// option.
#[derive(Clone, PartialEq)]
struct OptionRow(usize, String);

impl ListRow for OptionRow {
    type Key = usize;

    fn key(&self) -> usize {
        self.0
    }
}

/// Draws the two lists and the buttons between them. Options are named by their index.
#[component]
fn ListPair(
    label: String,
    headings: [String; 2],
    texts: Vec<String>,
    chosen: ReadSignal<Vec<usize>>,
    ordered: bool,
    item: Callback<OptionRow, Element>,
    choose: EventHandler<Vec<usize>>,
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let wording = use_wording();
    let columns = use_hook(|| vec![Column::text("", |item: &OptionRow| item.1.clone())]);
    let mut available_selection = use_signal(Selection::<usize>::default);
    let mut chosen_selection = use_signal(Selection::<usize>::default);
    let count = texts.len();
    let available = move || (0..count).filter(move |index| !chosen.read().contains(index));
    let selected_available =
        move || available().filter(move |index| available_selection.read().contains(index));
    let add = move || {
        let added: Vec<usize> = selected_available().collect();
        choose([chosen(), added.clone()].concat());
        available_selection.take();
        chosen_selection.set(added.into_iter().collect());
    };
    let remove = move || {
        let (removed, kept): (Vec<usize>, Vec<usize>) =
            chosen().into_iter().partition(|index| chosen_selection.read().contains(index));
        choose(kept);
        chosen_selection.take();
        available_selection.set(removed.into_iter().collect());
    };
    let add = Command::new(wording.add.clone(), add)
        .icon(Glyph::FORWARD)
        .enabled_when(move || selected_available().next().is_some());
    let remove =
        Command::new(wording.remove.clone(), remove).icon(Glyph::BACK).enabled_when(move || {
            chosen.read().iter().any(|index| chosen_selection.read().contains(index))
        });
    let shift = |label: &str, glyph: Glyph, key: Key, is_up: bool| {
        let moved = move || shifted(chosen(), &chosen_selection.read(), is_up);
        Command::new(label, move || choose(moved()))
            .icon(glyph)
            .shortcut(Shortcut::new(key).alt())
            .enabled_when(move || moved() != chosen())
    };
    let mut shifts: Vec<Command> = Vec::new();
    if ordered {
        shifts.push(shift(&wording.move_up, Glyph::UP, Key::ArrowUp, true));
        shifts.push(shift(&wording.move_down, Glyph::DOWN, Key::ArrowDown, false));
    }
    let list = |heading: &str,
                indexes: Vec<usize>,
                selection,
                transfer: Command,
                commands: Vec<Command>| {
        let source: Vec<OptionRow> = indexes
            .into_iter()
            .filter_map(|index| Some(OptionRow(index, texts.get(index)?.clone())))
            .collect();
        rsx! {
            div { class: "gr-transfer-side",
                span { aria_hidden: true, "{heading}" }
                ListView {
                    label: heading,
                    source,
                    columns: columns.clone(),
                    view_mode: ViewMode::List,
                    item,
                    selection_mode: SelectionMode::Multiple,
                    selection,
                    commands,
                    on_activate: move |_| transfer.run(),
                }
            }
        }
    };
    rsx! {
        div {
            "data-gr": "transfer",
            role: "group",
            aria_label: label,
            ..attributes,
            {list(
                &headings[0],
                available().collect(),
                available_selection,
                add.clone(),
                Vec::new(),
            )}
            div { class: "gr-transfer-buttons",
                for command in [add.clone(), remove.clone()].into_iter().chain(shifts.clone()) {
                    CommandButton { command, icon_only: true }
                }
            }
            {list(&headings[1], chosen(), chosen_selection, remove.clone(), shifts.clone())}
        }
    }
}

/// Moves each selected item one place up or down, unless its neighbour there is selected too.
fn shifted(mut order: Vec<usize>, selected: &Selection<usize>, is_up: bool) -> Vec<usize> {
    let last = order.len().saturating_sub(1);
    for step in 1..order.len() {
        let (own, other) = if is_up { (step, step - 1) } else { (last - step, last - step + 1) };
        if selected.contains(&order[own]) && !selected.contains(&order[other]) {
            order.swap(own, other);
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn selected_items_move_together_and_stop_at_the_end() {
        let selected = Selection::from_iter([0, 2, 3]);
        assert_eq!(shifted(vec![0, 1, 2, 3, 4], &selected, true), [0, 2, 3, 1, 4]);
        assert_eq!(shifted(vec![0, 1, 2, 3, 4], &selected, false), [1, 0, 4, 2, 3]);
    }
}
