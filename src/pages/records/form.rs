//! The inputs of a record's plain fields, made from its list's description.

use dioxus::prelude::*;

use crate::{
    controls::Icon,
    model::{
        Field, FieldKind, FieldSpec, Formats, List, Money, Problem, Record, Saved, Value, {self},
    },
    pages::{
        book::use_book,
        glyphs,
        parts::{DateField, DateKind, TextField},
    },
};

#[derive(Clone, Copy, PartialEq)]
struct Entry {
    spec: &'static FieldSpec,
    text: Signal<String>,
    problem: Signal<Option<String>>,
    /// What someone else has saved in this field since the form was opened.
    theirs: Signal<Option<String>>,
}

/// What has been typed into a form.
#[derive(Clone, Copy, PartialEq)]
pub struct Entries {
    list: List,
    formats: Formats,
    /// The record that the edit starts from; `None` for a new one.
    pub base: Signal<Option<Saved>>,
    all: CopyValue<Vec<Entry>>,
}

pub fn use_entries(list: List, saved: Option<Saved>) -> Entries {
    let formats = *use_book().formats.peek();
    use_hook(|| {
        let mut entries =
            Entries { list, formats, base: Signal::new(saved), all: CopyValue::new(Vec::new()) };
        let entry = |spec| Entry {
            spec,
            text: Signal::new(entries.first_text(spec)),
            problem: Signal::new(None),
            theirs: Signal::new(None),
        };
        let all = list.specs().iter().filter(|spec| spec.is_plain()).map(entry).collect();
        entries.all.set(all);
        entries
    })
}

impl Entries {
    fn first_text(self, spec: &FieldSpec) -> String {
        match &*self.base.read() {
            Some(saved) => saved.record.shown(spec.field, self.formats),
            None if spec.kind == FieldKind::Money => String::new(),
            None => Record::from_values(self.list, []).shown(spec.field, self.formats),
        }
    }

    fn differs(self, entry: &Entry) -> bool {
        *entry.text.read() != self.first_text(entry.spec)
    }

    pub fn is_changed(self) -> bool {
        self.all.read().iter().any(|entry| self.differs(entry))
    }

    fn find(self, field: Field) -> Option<Entry> {
        self.all.read().iter().find(|entry| entry.spec.field == field).copied()
    }

    fn typed(self, entry: &Entry) -> Result<Value, String> {
        Value::typed(entry.spec.kind, &entry.text.read(), self.formats, model::today())
    }

    /// What one field now says, if that can be read.
    pub fn value(self, field: Field) -> Option<Value> {
        self.typed(&self.find(field)?).ok()
    }

    /// The record as typed, with the values of the form's `own` inputs. If there is none, each field
    /// at fault is marked.
    pub fn record(self, own: impl IntoIterator<Item = (Field, Value)>) -> Option<Record> {
        let mut values = Vec::new();
        for mut entry in self.all.cloned() {
            let value = self.typed(&entry);
            entry.problem.set(value.as_ref().err().cloned());
            values.push(value.map(|value| (entry.spec.field, value)).ok());
        }
        let values = values.into_iter().collect::<Option<Vec<_>>>()?;
        let record = Record::from_values(self.list, values.into_iter().chain(own));
        match record.clone().checked(model::today()) {
            Ok(record) => Some(record),
            Err(Problem { field, reason }) => match self.find(field) {
                Some(mut entry) => {
                    entry.problem.set(Some(reason));
                    None
                }
                // With no input here to mark, it is left for the book to refuse in words.
                None => Some(record),
            },
        }
    }

    /// Types a record's values in.
    pub fn fill(self, record: &Record) {
        for mut entry in self.all.cloned() {
            entry.text.set(record.shown(entry.spec.field, self.formats));
        }
    }

    /// Starts from someone else's newer version: takes their changes, and shows where ours differ.
    pub fn rebase(mut self, newer: Saved) {
        for mut entry in self.all.cloned() {
            let theirs = newer.record.shown(entry.spec.field, self.formats);
            if theirs != self.first_text(entry.spec) {
                if !self.differs(&entry) {
                    entry.text.set(theirs.clone());
                }
                entry.theirs.set(Some(theirs));
            }
        }
        self.base.set(Some(newer));
    }
}

/// `note` is a hint for one field that holds just now. The children follow the first group.
#[component]
pub fn Inputs(
    entries: Entries,
    #[props(!optional, default)] note: Option<(Field, String)>,
    children: Element,
) -> Element {
    let input = |entry: &Entry| {
        let note =
            note.clone().filter(|(field, _)| *field == entry.spec.field).map(|(_, text)| text);
        let is_primary = entry.spec.field == entries.list.described().primary;
        rsx! { Input { entry: *entry, formats: entries.formats, note, is_primary } }
    };
    let mut groups = entries.list.form().into_iter().map(|(title, fields)| {
        let group: Vec<Entry> =
            fields.into_iter().filter_map(|field| entries.find(field)).collect();
        let inputs = rsx! { {group.iter().map(input)} };
        match title {
            Some(title) => rsx! { Fold { title, group, {inputs} } },
            None => inputs,
        }
    });
    let first = groups.next();
    rsx! { {first} {children} {groups} }
}

/// It starts open if it holds anything, and is open while a field in it is marked.
#[component]
fn Fold(title: &'static str, group: Vec<Entry>, children: Element) -> Element {
    let is_filled = |entry: &Entry| {
        let text = entry.text.peek();
        match entry.spec.kind {
            FieldKind::Flag => Value::flag(&text) == Ok(Value::Flag(true)),
            _ => !text.is_empty(),
        }
    };
    let mut is_asked = use_signal(|| group.iter().any(is_filled));
    let is_marked = |entry: &Entry| entry.problem.read().is_some() || entry.theirs.read().is_some();
    let is_open = is_asked() || group.iter().any(is_marked);
    rsx! {
        fieldset { class: "fold",
            legend {
                button { r#type: "button", aria_expanded: is_open, onclick: move |_| is_asked.set(!is_open),
                    Icon { glyph: glyphs::DOWN }
                    "{title}"
                }
            }
            div { hidden: !is_open, {children} }
        }
    }
}

#[component]
fn Input(
    entry: Entry,
    formats: Formats,
    #[props(!optional)] note: Option<String>,
    is_primary: bool,
) -> Element {
    let Entry { spec, mut text, problem, theirs } = entry;
    let credit = formats.money(Money::from_minor(-2500));
    let usual = spec.hint.replace("{date}", &formats.example()).replace("{credit}", &credit);
    let is_wide =
        is_primary || spec.is_multiline || spec.kind == FieldKind::Money && !usual.is_empty();
    let hint = note.or(Some(usual).filter(|hint| !hint.is_empty()));
    let clash = theirs().map(|theirs| match theirs.as_str() {
        "" => "someone else cleared this".to_owned(),
        _ => format!("someone else saved “{theirs}”"),
    });
    match spec.kind {
        FieldKind::Birthday => {
            rsx! { DateField { label: spec.label, text, kind: DateKind::Birthday, problem: problem().or(clash), hint } }
        }
        FieldKind::Flag => rsx! {
            label { class: "check",
                input {
                    r#type: "checkbox",
                    checked: Value::flag(&text.read()) == Ok(Value::Flag(true)),
                    onchange: move |event| text.set(Value::Flag(event.checked()).shown(formats)),
                }
                "{spec.label}"
                if let Some(clash) = clash {
                    span { class: "problem", "({clash})" }
                } else if let Some(hint) = hint {
                    span { class: "hint", "{hint}" }
                }
            }
        },
        _ => rsx! {
            TextField { label: spec.label, value: text, problem: problem().or(clash), hint, multiline: spec.is_multiline, wide: is_wide, autofocus: is_primary, keyboard: spec.keyboard }
        },
    }
}
