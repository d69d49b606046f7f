//! Which column holds which field.

use super::{ImportError, text_table::Row};
use crate::model::{
    Field, FieldKind, List, Steps,
    text::{fold, quoted},
};

/// The headers that a field goes by, the most telling first, as [`normal`] leaves them.
fn usual_names(list: List, steps: &Steps, field: Field) -> String {
    match field {
        Field::Step(step) => format!("{} {}", normal(steps.name(step)), step.headers()),
        Field::Named(name) => {
            format!("{} {}", list.spec(field).map_or("", |spec| spec.headers), normal(name))
        }
    }
}

const MIDDLE_NAMES: &str = "middlename additionalname weiterevornamen";

/// A header without case, accents, spacing, punctuation or a unit in brackets.
fn normal(header: &str) -> String {
    let name = header.split(['(', '[']).find(|part| !part.trim().is_empty()).unwrap_or_default();
    fold(name).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// A header row, and the fields found in it.
#[derive(Clone)]
pub struct Columns {
    pub line: u64,
    pub headers: Vec<String>,
    pub fields: Vec<(Field, usize)>,
    pub middle_name: Option<usize>,
}

impl Columns {
    /// Reads a row as headers. What the user mapped comes before the usual names.
    pub fn read(row: &Row, list: List, steps: &Steps, map: &[(Field, String)]) -> Self {
        let headers: Vec<String> = row.cells().map(str::to_owned).collect();
        let mut columns = Self { line: row.line, headers, fields: Vec::new(), middle_name: None };
        for (field, header) in map {
            let exact = columns.headers.iter().position(|other| other == header.trim());
            let index = exact
                .or_else(|| columns.headers.iter().position(|other| fold(other) == fold(header)));
            columns
                .fields
                .extend(index.filter(|_| !header.is_empty()).map(|index| (*field, index)));
        }
        for field in steps.importable(list) {
            if !map.iter().any(|(mapped, _)| *mapped == field) {
                let found = columns.unused(&usual_names(list, steps, field));
                columns.fields.extend(found.map(|index| (field, index)));
            }
        }
        if !map.iter().any(|(field, _)| *field == Field::NAME) {
            columns.settle_name_parts();
        }
        columns.middle_name =
            columns.index(Field::FIRST_NAME).and_then(|_| columns.unused(MIDDLE_NAMES));
        columns
    }

    /// Beside a first name, "Nom" is the last name; beside a last name, "Nombre" is the first.
    fn settle_name_parts(&mut self) {
        let header = |field| self.index(field).map(|index| normal(&self.headers[index]));
        let (name, first, last) =
            (header(Field::NAME), header(Field::FIRST_NAME), header(Field::LAST_NAME));
        let part = match (name.as_deref(), first.as_deref(), last) {
            (Some("nom"), Some(_), None) | (Some("name"), Some("vorname"), None) => {
                Field::LAST_NAME
            }
            (Some("nombre"), None, Some(_)) => Field::FIRST_NAME,
            _ => return,
        };
        self.fields
            .iter_mut()
            .filter(|(field, _)| *field == Field::NAME)
            .for_each(|(field, _)| *field = part);
    }

    fn unused(&self, names: &str) -> Option<usize> {
        let headers: Vec<String> = self.headers.iter().map(|header| normal(header)).collect();
        names.split_whitespace().find_map(|name| {
            (0..headers.len()).find(|&index| headers[index] == name && !self.is_used(index))
        })
    }

    pub fn index(&self, field: Field) -> Option<usize> {
        self.fields.iter().find(|(other, _)| *other == field).map(|(_, index)| *index)
    }

    pub fn is_used(&self, index: usize) -> bool {
        self.middle_name == Some(index) || self.fields.iter().any(|(_, other)| *other == index)
    }

    /// How a message names a column.
    pub fn label(&self, index: usize) -> String {
        match self.headers.get(index).map(|header| quoted(header)) {
            Some(header) if header != "\"\"" => header[1..header.len() - 1].to_owned(),
            _ => format!("column {}", index + 1),
        }
    }

    /// Refuses headers that leave the name unknown, or that the user's mapping does not fit.
    pub fn check(
        &self,
        list: List,
        steps: &Steps,
        map: &[(Field, String)],
    ) -> Result<(), ImportError> {
        let found = || {
            self.headers.iter().take(30).map(|header| quoted(header)).collect::<Vec<_>>().join(", ")
        };
        for (field, header) in map {
            if !steps.importable(list).contains(field) {
                return Err(ImportError::Refused(format!(
                    "{} cannot be imported into {}",
                    field.name(),
                    list.name()
                )));
            }
            if !header.is_empty() && self.index(*field).is_none() {
                return Err(ImportError::at(
                    self.line,
                    format!("no column is called {}; there are {}", quoted(header), found()),
                ));
            }
        }
        let needed = list.described().needed;
        if let Some([field, ..]) =
            needed.iter().find(|any| any.iter().all(|field| self.index(*field).is_none()))
        {
            let (name, label) = (field.name(), field.label());
            let reason = format!(
                "no column holds the {name} among {}; head one {label:?}, or use --map {name}=HEADER",
                found()
            );
            return Err(ImportError::at(self.line, reason));
        }
        let twin = |index: usize| {
            (0..self.headers.len()).any(|other| {
                other != index && normal(&self.headers[other]) == normal(&self.headers[index])
            })
        };
        match self.money() {
            Some((field, index))
                if twin(index) && !map.iter().any(|(mapped, _)| *mapped == field) =>
            {
                let reason = format!(
                    "more than one column could be the {0} among {1}; choose with --map {0}=HEADER",
                    field.name(),
                    found()
                );
                Err(ImportError::at(self.line, reason))
            }
            _ => Ok(()),
        }
    }

    /// The one column of amounts.
    pub fn money(&self) -> Option<(Field, usize)> {
        self.fields.iter().copied().find(|(field, _)| field.kind() == FieldKind::Money)
    }
}
