//! What has been typed into a record's form, and how that becomes a record.

use dioxus::prelude::*;

use crate::{
    model::{
        self, Field, FieldError, FieldKind, FieldProblem, FieldSpec, Formats, List, ParseError,
        Record, SavedRecord, Value,
    },
    pages::book::use_book,
};

/// The state of one field's input.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct FieldState {
    pub spec: &'static FieldSpec,
    pub text: Signal<String>,
    /// Why the text was refused.
    pub problem: Signal<Option<String>>,
    /// What someone else has saved in this field since the form was opened.
    pub theirs: Signal<Option<String>>,
}

/// What has been typed into a record's plain fields: those whose inputs are made from the list's
/// description.
#[derive(Clone, Copy, PartialEq)]
pub struct RecordFormState {
    pub(super) list: List,
    pub(super) formats: Formats,
    /// The record that the edit starts from; `None` for a new one.
    pub base: Signal<Option<SavedRecord>>,
    fields: CopyValue<Vec<FieldState>>,
}

/// Creates the state of a form that edits `saved`, or with `None` adds a record.
pub fn use_record_form(list: List, saved: Option<SavedRecord>) -> RecordFormState {
    let formats = *use_book().formats.peek();
    use_hook(|| {
        let mut form = RecordFormState {
            list,
            formats,
            base: Signal::new(saved),
            fields: CopyValue::new(Vec::new()),
        };
        let new_state = |spec| FieldState {
            spec,
            text: Signal::new(form.initial_text(spec)),
            problem: Signal::new(None),
            theirs: Signal::new(None),
        };
        let fields = list.specs().iter().filter(|spec| spec.is_plain()).map(new_state).collect();
        form.fields.set(fields);
        form
    })
}

impl RecordFormState {
    /// The text that a field has before the user changes it.
    fn initial_text(self, spec: &FieldSpec) -> String {
        match &*self.base.read() {
            Some(saved) => saved.record.shown(spec.field, self.formats),
            None if spec.kind == FieldKind::Money => String::new(),
            None => Record::blank(self.list).shown(spec.field, self.formats),
        }
    }

    fn is_edited(self, state: &FieldState) -> bool {
        *state.text.read() != self.initial_text(state.spec)
    }

    /// Whether the user has changed any field.
    pub fn is_changed(self) -> bool {
        self.fields.read().iter().any(|state| self.is_edited(state))
    }

    pub(super) fn find(self, field: Field) -> Option<FieldState> {
        self.fields.read().iter().find(|state| state.spec.field == field).copied()
    }

    fn parse(self, state: &FieldState) -> Result<Value, ParseError> {
        Value::typed(state.spec.kind, &state.text.read(), self.formats, model::today())
    }

    /// The value that is typed in one field, if it can be parsed.
    pub fn value(self, field: Field) -> Option<Value> {
        self.parse(&self.find(field)?).ok()
    }

    /// The record as typed, with `extra` values from the form's other inputs. If it is not valid,
    /// this marks each field at fault and returns `None`. An error means a bug in the form: a field
    /// that the list lacks, or a value of the wrong kind.
    pub fn record(
        self,
        extra: impl IntoIterator<Item = (Field, Value)>,
    ) -> Result<Option<Record>, FieldError> {
        let mut values = Vec::new();
        let mut is_all_parsed = true;
        for mut state in self.fields.cloned() {
            match self.parse(&state) {
                Ok(value) => {
                    state.problem.set(None);
                    values.push((state.spec.field, value));
                }
                Err(error) => {
                    state.problem.set(Some(error.to_string()));
                    is_all_parsed = false;
                }
            }
        }
        if !is_all_parsed {
            return Ok(None);
        }
        values.extend(extra);
        let record = Record::from_values(self.list, values)?;
        Ok(match record.clone().checked(model::today()) {
            Ok(record) => Some(record),
            Err(FieldProblem { field, reason }) => match self.find(field) {
                Some(mut state) => {
                    state.problem.set(Some(reason.to_string()));
                    None
                }
                // There is no input here to mark, so the book is left to refuse the record.
                None => Some(record),
            },
        })
    }

    /// Replaces the text of every field with a record's value.
    pub fn fill(self, record: &Record) {
        for mut state in self.fields.cloned() {
            state.text.set(record.shown(state.spec.field, self.formats));
        }
    }

    /// Starts again from a newer version that someone else has saved. Each field that they changed
    /// is marked, and takes their value unless the user has edited it too.
    pub fn rebase(mut self, newer: SavedRecord) {
        for mut state in self.fields.cloned() {
            let theirs = newer.record.shown(state.spec.field, self.formats);
            if theirs != self.initial_text(state.spec) {
                if !self.is_edited(&state) {
                    state.text.set(theirs.clone());
                }
                state.theirs.set(Some(theirs));
            }
        }
        self.base.set(Some(newer));
    }
}
