//! The form that adds or edits a record of any list.

use dioxus::prelude::*;

use super::use_page;
use crate::{
    api::{Api, Error},
    model::{Field, FieldKind, Formats, List, Money, Problem, Record, Saved, Value},
    pages::{
        book::{Book, use_book},
        parts::{DateField, DateKind, FormDialog, TextField, submission, use_toaster},
    },
};

fn form_fields(list: List) -> &'static [Field] {
    use Field::*;
    match list {
        List::Customers => {
            &[Name, Company, Code, Email, Phone, City, Country, OpeningBalance, Notes, Favourite]
        }
        List::Artists => &[Name, FirstName, LastName, Birthday, Code, Email, Phone, Notes, Active],
        // Bookings have a form of their own.
        List::Bookings => &[],
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Entry {
    field: Field,
    text: Signal<String>,
    problem: Signal<Option<String>>,
    /// What someone else has saved in this field since the form was opened.
    theirs: Signal<Option<String>>,
}

#[derive(Clone, Copy)]
struct Form {
    book: Book,
    list: List,
    formats: Formats,
    /// The record that the edit starts from; `None` for a new one.
    base: Signal<Option<Saved>>,
    entries: CopyValue<Vec<Entry>>,
}

impl Form {
    fn first_text(self, field: Field) -> String {
        match &*self.base.read() {
            Some(saved) => saved.record.get(field).shown(self.formats),
            None if field.kind() == FieldKind::Money => String::new(),
            None => Record::from_values(self.list, []).get(field).shown(self.formats),
        }
    }

    fn is_changed(self, entry: &Entry) -> bool {
        *entry.text.read() != self.first_text(entry.field)
    }

    /// The record as typed. If there is none, each field at fault is marked.
    fn read(self) -> Option<Record> {
        let (today, mut values) = (self.book.today.cloned(), Vec::new());
        for mut entry in self.entries.cloned() {
            let value = Value::typed(entry.field.kind(), &entry.text.read(), self.formats, today);
            entry.problem.set(value.as_ref().err().cloned());
            values.push(value.map(|value| (entry.field, value)).ok());
        }
        let record =
            Record::from_values(self.list, values.into_iter().collect::<Option<Vec<_>>>()?);
        record.checked(today).map_err(|problem| self.mark(problem)).ok()
    }

    fn mark(self, Problem { field, reason }: Problem) {
        if let Some(mut entry) =
            self.entries.cloned().into_iter().find(|entry| entry.field == field)
        {
            entry.problem.set(Some(reason));
        }
    }

    /// Starts from someone else's newer version: takes their changes, and shows where ours differ.
    fn rebase(mut self, newer: Saved) {
        for mut entry in self.entries.cloned() {
            let theirs = newer.record.get(entry.field).shown(self.formats);
            if theirs != self.first_text(entry.field) {
                if !self.is_changed(&entry) {
                    entry.text.set(theirs.clone());
                }
                entry.theirs.set(Some(theirs));
            }
        }
        self.base.set(Some(newer));
    }
}

#[component]
pub fn RecordEditor(#[props(!optional)] saved: Option<Saved>) -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
    let list = page.list;
    let form = use_hook(|| {
        let formats = *book.formats.peek();
        let mut form = Form {
            book,
            list,
            formats,
            base: Signal::new(saved.clone()),
            entries: CopyValue::new(Vec::new()),
        };
        let entry = |&field| Entry {
            field,
            text: Signal::new(form.first_text(field)),
            problem: Signal::new(None),
            theirs: Signal::new(None),
        };
        let entries = form_fields(list).iter().map(entry).collect();
        form.entries.set(entries);
        form
    });
    let save = move |api: Api| {
        submission(async move {
            let Some(record) = form.read() else { return Ok(()) };
            let name = record.name().to_owned();
            match form.base.cloned() {
                None => {
                    let id = api.add(record).await.map_err(|error| error.to_string())?;
                    page.show(id);
                }
                Some(base) => match api.update(Saved { record, ..base }).await {
                    Err(Error::Conflict) => {
                        let newer =
                            api.record(list, base.id).await.map_err(|error| error.to_string())?;
                        newer.into_iter().for_each(|newer| form.rebase(newer));
                        return Err(format!(
                            "{}, so nothing is saved yet. Check the marked fields, then save again",
                            Error::Conflict
                        ));
                    }
                    other => other.map_err(|error| error.to_string())?,
                },
            }
            toaster.changed(format!("Saved {name}."));
            page.close_prompt();
            Ok(())
        })
    };
    let entries = form.entries.cloned();
    rsx! {
        FormDialog {
            title: format!("{} {}", if saved.is_some() { "Edit" } else { "Add" }, list.noun()),
            action: "Save",
            class: "record-form",
            changed: entries.iter().any(|entry| form.is_changed(entry)),
            on_submit: save,
            on_close: move |()| page.close_prompt(),
            for entry in entries {
                Input { entry, list, formats: form.formats }
            }
        }
    }
}

#[component]
fn Input(entry: Entry, list: List, formats: Formats) -> Element {
    let Entry { field, mut text, problem, theirs } = entry;
    let advice = match field {
        Field::Name if list == List::Artists => {
            Some("As billed. Left blank, it is joined from the first and last name.".to_owned())
        }
        Field::Birthday => {
            Some(format!("Such as {}, or a year or a day alone.", formats.example()))
        }
        Field::OpeningBalance => Some(format!(
            "What they owed before the first entry; {} if we owed them.",
            formats.money(Money::from_minor(-2500))
        )),
        _ => None,
    };
    let clash = theirs().map(|theirs| {
        if theirs.is_empty() {
            "someone else cleared this".to_owned()
        } else {
            format!("someone else saved “{theirs}”")
        }
    });
    if field.kind() == FieldKind::Birthday {
        return rsx! { DateField { label: field.label(), text, kind: DateKind::Birthday, problem: problem().or(clash), hint: advice } };
    }
    if field.kind() == FieldKind::Flag {
        return rsx! {
            label { class: "check",
                input {
                    r#type: "checkbox",
                    checked: Value::flag(&text.read()) == Ok(Value::Flag(true)),
                    onchange: move |event| text.set(Value::Flag(event.checked()).shown(formats)),
                }
                "{field.label()}"
                if let Some(clash) = clash {
                    span { class: "problem", "({clash})" }
                }
            }
        };
    }
    rsx! {
        TextField {
            label: field.label(),
            value: text,
            problem: problem().or(clash),
            hint: advice,
            multiline: field == Field::Notes,
            wide: matches!(field, Field::Name | Field::Notes | Field::OpeningBalance),
            autofocus: field == Field::Name,
            keyboard: match field {
                Field::Email => "email",
                Field::Phone => "tel",
                _ => "text",
            },
        }
    }
}
