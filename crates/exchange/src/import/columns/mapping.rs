//! Which columns hold which field, by their headers and the user's word.

use chrono::NaiveDate;
use greenroom_model::{
    Currency, Field, FieldKind, ImportOptions, List, Shape, Steps,
    text::{fold, quoted},
};

use super::{
    ImportError,
    headers::{Reading, is_among, normal, readings, whole},
    text_table::Row,
};

/// The released export of the shortest list has so many columns.
const FEWEST_OF_OWN: usize = 9;
/// The index of the first value that the user gave for every row.
const FIXED: usize = usize::MAX / 2;

/// What an import needs to know of the book.
pub struct Book {
    pub list: List,
    pub steps: Steps,
    pub currency: Option<Currency>,
    /// The columns that were chosen for earlier files, by [`Columns::signature`].
    pub mappings: Vec<(String, Vec<(Field, String)>)>,
    pub today: NaiveDate,
}

impl Book {
    /// The headers that a field goes by, the most telling first.
    fn names(&self, field: Field) -> String {
        match field {
            Field::Step(step) => format!("{} {}", normal(self.steps.name(step)), step.headers()),
            Field::Named(name) => {
                format!(
                    "{} {}",
                    self.list.spec(field).map_or("", |spec| spec.headers),
                    normal(name)
                )
            }
        }
    }

    pub fn shape(&self, field: Field) -> Shape {
        self.list.spec(field).map_or(Shape::Plain, |spec| spec.shape)
    }

    /// Whether its records are people or firms, and not something that names those.
    pub fn is_of_contacts(&self) -> bool {
        self.list.has(Field::NAME)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Source {
    pub field: Field,
    pub index: usize,
    /// Which address it is a part of. With none, it goes with any.
    pub block: Option<u8>,
}

/// A header row, and the fields found in it.
#[derive(Clone)]
pub struct Columns {
    pub line: u64,
    pub headers: Vec<String>,
    /// Those of one field are in the order in which they are tried.
    pub sources: Vec<Source>,
    /// What the user chose, now or for an earlier file.
    pub map: Vec<(Field, String)>,
    pub is_remembered: bool,
    /// Whether it is an export of ours, whose values are taken as they stand.
    pub is_own: bool,
    fixed: Vec<String>,
}

impl Columns {
    /// Reads a row as headers. What the user mapped comes before the usual names.
    pub fn read(row: &Row, book: &Book, options: &ImportOptions) -> Self {
        let headers: Vec<String> = row.cells().map(str::to_owned).collect();
        let is_exported = |header: &String| {
            book.list.exported().iter().any(|field| field.name().eq_ignore_ascii_case(header))
        };
        let is_own = headers.len() >= FEWEST_OF_OWN && headers.iter().all(is_exported);
        let (sources, map, fixed) = (Vec::new(), options.map.clone(), Vec::new());
        let mut columns =
            Self { line: row.line, headers, sources, map, is_remembered: false, is_own, fixed };
        if !options.forget_map {
            columns.recall(book);
        }
        for (field, header) in columns.map.clone().iter().filter(|(_, header)| !header.is_empty()) {
            let exact = columns.headers.iter().position(|other| other == header.trim());
            let alike = || columns.headers.iter().position(|other| fold(other) == fold(header));
            exact.or_else(alike).into_iter().for_each(|index| columns.add(*field, index));
        }
        columns.find_by_name(book);
        for (field, value) in &options.set {
            columns.add(*field, FIXED + columns.fixed.len());
            columns.fixed.push(value.trim().to_owned());
        }
        columns
    }

    /// What the files that share a mapping have alike.
    pub fn signature(&self) -> String {
        let mut headers: Vec<_> = self.headers.iter().map(|header| fold(header)).collect();
        headers.retain(|header| !header.is_empty());
        headers.sort();
        headers.join("\n")
    }

    fn recall(&mut self, book: &Book) {
        let signature = (!book.mappings.is_empty()).then(|| self.signature());
        let earlier = book.mappings.iter().filter(|(other, _)| Some(other) == signature.as_ref());
        let is_free = |(field, header): &&(Field, String)| {
            book.steps.importable(book.list).contains(field)
                && self.map.iter().all(|(own, taken)| {
                    own != field && (header.is_empty() || fold(taken) != fold(header))
                })
        };
        let kept: Vec<_> = earlier.flat_map(|(_, map)| map).filter(is_free).cloned().collect();
        self.is_remembered = !kept.is_empty();
        self.map.extend(kept);
    }

    fn find_by_name(&mut self, book: &Book) {
        let open =
            book.steps.importable(book.list).into_iter().filter(|field| !self.is_mapped(*field));
        let fields: Vec<(Field, String)> = open.map(|field| (field, book.names(field))).collect();
        let is_known = |name: &String| fields.iter().any(|(_, names)| is_among(name, names));
        let name = |header: &String| {
            Some(whole(header)).filter(is_known).unwrap_or_else(|| normal(header))
        };
        let own: Vec<String> = self.headers.iter().map(name).collect();
        let named = |names: &str| -> Vec<usize> {
            let with = |name| own.iter().enumerate().filter(move |(_, own)| *own == name);
            names.split_whitespace().flat_map(with).map(|(index, _)| index).collect()
        };
        for (field, names) in &fields {
            let found =
                named(names).into_iter().find(|index| self.is_free_for(*field, *index, book));
            found.into_iter().for_each(|index| self.add(*field, index));
        }
        if !book.is_of_contacts() {
            return;
        }
        for (field, names) in &fields {
            // Such as DATEV's names for a firm and for anyone else.
            let twin = self
                .index(*field)
                .filter(|_| *field == Field::NAME)
                .map(|first| normal(&self.headers[first]));
            for index in named(names) {
                let is_further = book.shape(*field) != Shape::Plain
                    || Some(normal(&self.headers[index])) == twin;
                if is_further && !self.is_used(index) {
                    self.add(*field, index);
                }
            }
        }
        self.find_by_longer_name(book, &fields);
    }

    /// Finds "Billing City", "Telefon privat" and "Client Balance".
    fn find_by_longer_name(&mut self, book: &Book, fields: &[(Field, String)]) {
        let fits = |field: Field, reading: &Reading| match book.shape(field) {
            Shape::Place => !reading.has_ending,
            Shape::Plain => reading.block.is_none() && !reading.has_ending && field != Field::CODE,
            _ => true,
        };
        let source = |index: usize| {
            readings(&self.headers[index]).iter().find_map(|reading| {
                let mut named = fields.iter().filter(|(_, names)| is_among(&reading.name, names));
                let (field, _) = named.find(|(field, _)| fits(*field, reading))?;
                Some(Source { field: *field, index, block: reading.block })
            })
        };
        let free = (0..self.headers.len()).filter(|index| !self.is_used(*index));
        let mut found: Vec<Source> = free.filter_map(source).collect();
        found.sort_by_key(|source| source.block);
        for mut source in found {
            source.block = source.block.filter(|_| book.shape(source.field) == Shape::Place);
            if book.shape(source.field) != Shape::Plain || self.index(source.field).is_none() {
                self.sources.push(source);
            }
        }
        // Zoho's word for a postcode is among the plain names.
        for source in &mut self.sources {
            if source.field == Field::POSTCODE
                && self.headers.get(source.index).is_some_and(|own| whole(own).ends_with("ingcode"))
            {
                source.block =
                    readings(&self.headers[source.index]).iter().find_map(|reading| reading.block);
            }
        }
        // "City" goes with "Billing Street", but is another address's than "Shipping City".
        let is_plain =
            |source: &Source| source.block.is_none() && book.shape(source.field) == Shape::Place;
        let first = self.sources.iter().filter_map(|source| source.block).min();
        let is_doubled = |plain: &Source| {
            self.of(plain.field).any(|other| other.block.is_some() && other.block == first)
        };
        let block = if self.sources.iter().any(|own| is_plain(own) && is_doubled(own)) {
            Some(0)
        } else {
            first
        };
        self.sources
            .iter_mut()
            .filter(|source| is_plain(source))
            .for_each(|source| source.block = block);
    }

    /// A column that the user borrows for a name goes on feeding its own field too.
    fn is_free_for(&self, field: Field, index: usize, book: &Book) -> bool {
        let is_name = |field| book.list.spec(field).is_some_and(|spec| spec.is_required);
        let mut users = self.sources.iter().filter(|source| source.index == index);
        let can_share = !is_name(field) && book.list.has(field) && field.kind() == FieldKind::Text;
        users.all(|user| can_share && is_name(user.field) && self.is_mapped(user.field))
    }

    /// Adds a column after the field's others, and before any value that the user gave for it.
    pub fn add(&mut self, field: Field, index: usize) {
        let at = self.sources.iter().position(|source| source.index >= FIXED);
        self.sources.insert(at.unwrap_or(self.sources.len()), Source { field, index, block: None });
    }

    pub fn is_mapped(&self, field: Field) -> bool {
        self.map.iter().any(|(mapped, _)| *mapped == field)
    }

    pub fn of(&self, field: Field) -> impl Iterator<Item = &Source> {
        self.sources.iter().filter(move |source| source.field == field)
    }

    pub fn index(&self, field: Field) -> Option<usize> {
        self.of(field).next().map(|source| source.index)
    }

    pub fn is_used(&self, index: usize) -> bool {
        self.sources.iter().any(|source| source.index == index)
    }

    /// The sources that are columns of the file.
    pub fn in_file(&self) -> impl Iterator<Item = &Source> {
        self.sources.iter().filter(|source| source.index < FIXED)
    }

    pub fn cell<'a>(&'a self, row: &'a Row, index: usize) -> &'a str {
        match index.checked_sub(FIXED) {
            Some(place) => self.fixed.get(place).map_or("", String::as_str),
            None => row.cell(index),
        }
    }

    /// How a message names a column.
    pub fn label(&self, index: usize) -> String {
        match self.headers.get(index).map(|header| quoted(header)) {
            Some(header) if header != "\"\"" => header[1..header.len() - 1].to_owned(),
            _ if index >= FIXED => "--set".to_owned(),
            _ => format!("column {}", index + 1),
        }
    }

    /// Refuses headers that leave a needed field unknown, or that the user's mapping does not fit.
    pub fn check(&self, book: &Book, options: &ImportOptions) -> Result<(), ImportError> {
        let found = || {
            self.headers.iter().take(30).map(|header| quoted(header)).collect::<Vec<_>>().join(", ")
        };
        let refuse = |reason| Err(ImportError::at(self.line, reason));
        let importable = book.steps.importable(book.list);
        if let Some((field, _)) =
            options.map.iter().chain(&options.set).find(|(field, _)| !importable.contains(field))
        {
            return Err(ImportError::Refused(format!(
                "{} cannot be imported into {}",
                field.name(),
                book.list.name()
            )));
        }
        let is_absent = |header: &String| {
            !header.is_empty() && self.headers.iter().all(|own| fold(own) != fold(header))
        };
        if let Some((_, header)) = options.map.iter().find(|(_, header)| is_absent(header)) {
            return refuse(format!(
                "no column is called {}; there are {}",
                quoted(header),
                found()
            ));
        }
        let mut needed = book.list.described().needed.iter();
        if let Some([field, ..]) =
            needed.find(|any| any.iter().all(|field| self.index(*field).is_none()))
        {
            let (name, label) = (field.name(), field.label());
            return refuse(format!(
                "no column holds the {name} among {}; head one {label:?}, or use --map {name}=HEADER, or --set {name}=VALUE if all rows have the same",
                found()
            ));
        }
        let has_twin = |source: &&Source| {
            let is_twin = |other: &&String| normal(other) == normal(&self.headers[source.index]);
            self.headers.iter().filter(is_twin).count() > 1
        };
        let is_money = |field: Field| {
            field.kind() == FieldKind::Money || [Field::DEBIT, Field::CREDIT].contains(&field)
        };
        match self
            .in_file()
            .filter(|source| is_money(source.field) && !self.is_mapped(source.field))
            .find(has_twin)
        {
            Some(source) => refuse(format!(
                "more than one column could be the {0} among {1}; choose with --map {0}=HEADER",
                source.field.name(),
                found()
            )),
            None => Ok(()),
        }
    }
}
