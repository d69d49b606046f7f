//! From one row's cells to a checked record.

use greenroom_model::{
    Birthday, Field, FieldKind, FieldSpec, Money, Origin, Record, Shape, Unused, Value,
    WrittenDate, text::fold,
};

use super::{
    Incoming, amounts,
    booking_row::BookingRow,
    cells::{Cells, State},
    columns::Book,
    headers::{is_among, whole},
    looks,
    survey::Survey,
    tally::Tally,
};

type Values = Vec<(Field, Value)>;

const NAMES: [Field; 4] = [Field::NAME, Field::FIRST_NAME, Field::LAST_NAME, Field::COMPANY];
/// The year that Apple's address book gives a birthday that has none.
const NO_YEAR: i32 = 1604;

pub struct RecordRows<'a> {
    survey: &'a Survey,
    book: &'a Book,
    unused: Unused,
    /// The fields that are each read from one cell.
    plain: Vec<&'static FieldSpec>,
    /// Each column that is read, with its field.
    read: Vec<(usize, &'static FieldSpec)>,
    has_blocks: bool,
    /// Whether an entry may have no name, as in a phone's contacts.
    is_address_book: bool,
    is_of_contacts: bool,
}

impl<'a> RecordRows<'a> {
    pub fn new(survey: &'a Survey, book: &'a Book, unused: Unused, has_named_values: bool) -> Self {
        let (columns, list) = (&survey.columns, book.list);
        let is_plain = |spec: &&FieldSpec| {
            spec.origin == Origin::Entered
                && matches!(
                    spec.kind,
                    FieldKind::Text | FieldKind::Flag | FieldKind::Birthday | FieldKind::Percent
                )
                && spec.shape != Shape::Phone
                && spec.field != Field::STREET
                && columns.index(spec.field).is_some()
        };
        Self {
            survey,
            book,
            unused,
            plain: list.specs().iter().filter(is_plain).collect(),
            read: columns
                .in_file()
                .filter_map(|own| Some((own.index, list.spec(own.field)?)))
                .collect(),
            has_blocks: columns.sources.iter().any(|source| source.block.is_some()),
            is_address_book: survey.amounts.first_column().is_none()
                && (has_named_values || columns.index(Field::FIRST_NAME).is_some()),
            is_of_contacts: book.is_of_contacts(),
        }
    }

    /// Blanks the cells that only stand for a value.
    pub fn clean(&self, cells: &mut Cells, tally: &mut Tally) {
        for &(index, spec) in &self.read {
            if let Some(what) = self.why_blank(cells, index, spec) {
                tally.decide(what, cells.row.line, cells.text(index));
                cells.mark(index, State::Blank);
            }
        }
        if self.has_blocks {
            cells.choose_block();
        }
    }

    fn why_blank(&self, cells: &Cells, index: usize, spec: &FieldSpec) -> Option<&'static str> {
        const BLANK: &str = "What stands for no value was taken for a blank";
        let cell = Some(cells.text(index)).filter(|cell| !cell.is_empty())?;
        if amounts::is_amount(spec.field) {
            let is_blank = (looks::is_void(cell) || looks::is_placeholder(cell))
                && cell.contains(char::is_alphabetic);
            return match cell {
                _ if cells.row.is_merged_copy(index) => {
                    Some("An amount that is merged over several rows counts in the first alone")
                }
                _ => (is_blank && !looks::is_error(cell)).then_some(BLANK),
            };
        }
        let is_number = matches!(spec.shape, Shape::Phone | Shape::Place)
            || matches!(spec.field, Field::CODE | Field::TAX_ID);
        match spec.kind {
            _ if is_number && looks::is_spoiled(cell) => Some(
                "A spreadsheet has cut a long number short, so it was left out; format that column as text",
            ),
            _ if self.survey.columns.is_own => None,
            _ if looks::is_void(cell) => Some(BLANK),
            // Outlook and MySQL write zeros for no date.
            FieldKind::Birthday if !amounts::is_nonzero(cell) && cell.contains('0') => Some(BLANK),
            FieldKind::Text if spec.shape == Shape::Phone && cell == "0" => Some(BLANK),
            FieldKind::Text if spec.shape == Shape::Plain && spec.field != Field::TAX_ID => None,
            // A booking minds that its time is not known.
            FieldKind::Moment => None,
            _ => looks::is_placeholder(cell).then_some(BLANK),
        }
    }

    pub fn is_nameless(&self, cells: &Cells) -> bool {
        let has = |field: &Field| {
            self.survey.columns.of(*field).any(|own| !cells.row.cell(own.index).is_empty())
        };
        !self.book.list.described().needed.iter().flat_map(|any| *any).any(has)
    }

    /// What a row is that says nothing of any record.
    pub fn is_no_record(&self, cells: &Cells) -> Option<&'static str> {
        let mut filled = self.read.iter().filter(|(index, _)| !cells.row.cell(*index).is_empty());
        match filled.next() {
            None if !self.read.is_empty() => Some("which has nothing in the columns that are read"),
            _ if self.is_of_contacts => None,
            _ => self.booking(cells).is_no_booking(),
        }
    }

    fn booking<'b>(&'b self, cells: &'b Cells<'b>) -> BookingRow<'b> {
        BookingRow { cells, survey: self.survey, book: self.book }
    }

    /// A fault comes with its field.
    pub fn read(
        &self,
        cells: &Cells,
        amount: Option<Money>,
        tally: &mut Tally,
    ) -> Result<Incoming, Vec<(Field, String)>> {
        let (list, mut faults) = (self.book.list, Vec::new());
        let (mut values, mut spare): (Values, Vec<(usize, &str)>) =
            (Vec::with_capacity(self.read.len() + 3), Vec::new());
        for spec in &self.plain {
            match self.value(spec, cells, &mut spare) {
                Ok(value) => values.push((spec.field, value)),
                Err(reason) => faults.push((spec.field, reason)),
            }
        }
        if let Some((field, amount)) = list.described().amount.zip(amount.map(Value::Money)) {
            values.extend(
                (field == Field::BALANCE).then(|| (Field::OPENING_BALANCE, amount.clone())),
            );
            values.push((field, amount));
        }
        let mut incoming = Incoming::new(cells.row.line, list);
        if self.is_of_contacts {
            self.add_contact(cells, &mut values, &mut spare, tally);
        } else {
            self.booking(cells)
                .add(&mut incoming, &mut values, tally)
                .map_err(|fault| [faults.clone(), vec![fault]].concat())?;
        }
        for (field, value) in values.into_iter().filter(|(_, value)| *value != Value::Empty) {
            incoming.give(field, value);
        }
        let code = |code| self.survey.columns.index(code).map(|_| cells.take(code).to_owned());
        incoming.codes = list.described().references.iter().map(|named| code(named.code)).collect();
        for (index, text) in cells.unused().chain(spare) {
            tally.leave_unused(index);
            if self.unused == Unused::Notes {
                let header =
                    self.survey.columns.headers.get(index).filter(|header| !header.is_empty());
                incoming.add_note(
                    header.map_or_else(|| text.to_owned(), |header| format!("{header}: {text}")),
                );
            }
        }
        let record = std::mem::replace(&mut incoming.record, Record::from_values(list, []));
        match record.checked(self.book.today) {
            Ok(record) if faults.is_empty() => return Ok(Incoming { record, ..incoming }),
            Ok(_) => {}
            Err(problem) => faults.push((problem.field, problem.reason)),
        }
        Err(faults)
    }

    /// Of several values in one cell it takes the first, and adds the others to `spare`.
    fn value<'b>(
        &self,
        spec: &FieldSpec,
        cells: &Cells<'b>,
        spare: &mut Vec<(usize, &'b str)>,
    ) -> Result<Value, String> {
        let cell = cells.take(spec.field);
        match spec.kind {
            _ if cell.is_empty() => Ok(Value::Empty),
            FieldKind::Flag => Value::flag(cell),
            FieldKind::Percent => {
                greenroom_model::Hundredths::typed_percent(cell).map(Value::Percent)
            }
            FieldKind::Birthday => {
                let birthday =
                    WrittenDate::parse(cell)?.birthday(self.survey.date_order, self.book.today)?;
                Ok(Value::Birthday(match birthday {
                    Birthday::Date(date)
                        if chrono::Datelike::year(&date) == NO_YEAR
                            && !self.survey.columns.is_own =>
                    {
                        Birthday::Day {
                            month: chrono::Datelike::month(&date),
                            day: chrono::Datelike::day(&date),
                        }
                    }
                    other => other,
                }))
            }
            _ => match self.several(cell, spec.shape).as_deref() {
                Some([first, others @ ..]) => {
                    let index = cells.all(spec.field).next().map_or(0, |(index, _)| index);
                    spare.extend(others.iter().map(|other| (index, *other)));
                    Ok(Value::text(first))
                }
                _ => Ok(Value::text(cell)),
            },
        }
    }

    fn several<'b>(&self, cell: &'b str, shape: Shape) -> Option<Vec<&'b str>> {
        (shape != Shape::Plain && !self.survey.columns.is_own)
            .then(|| looks::several(cell, shape))?
    }

    fn add_contact<'b>(
        &self,
        cells: &Cells<'b>,
        values: &mut Values,
        spare: &mut Vec<(usize, &'b str)>,
        tally: &mut Tally,
    ) {
        self.add_phones(cells, values, spare);
        let first = [cells.take(Field::STREET), cells.take(Field::HOUSE_NUMBER)];
        let more =
            cells.all(Field::STREET_LINES).inspect(|(index, _)| cells.mark(*index, State::Taken));
        let street =
            more.fold(first.join(" ").trim().to_owned(), |street, (_, line)| street + "\n" + line);
        values.push((Field::STREET, Value::text(&street)));
        if cells.peek(Field::NAME).is_empty() {
            values.push((Field::NAME, Value::text(&self.other_name(cells, tally))));
        }
        if let Some(is_active) =
            is_active(cells.peek(Field::STATUS)).filter(|_| cells.peek(Field::ACTIVE).is_empty())
        {
            cells.take(Field::STATUS);
            values.push((Field::ACTIVE, Value::Flag(is_active)));
        }
    }

    /// The first two numbers of all that the row has.
    fn add_phones<'b>(
        &self,
        cells: &Cells<'b>,
        values: &mut Values,
        spare: &mut Vec<(usize, &'b str)>,
    ) {
        const FIELDS: [Field; 2] = [Field::PHONE, Field::OTHER_PHONE];
        let columns = &self.survey.columns;
        if columns.is_own
            || columns.is_mapped(Field::PHONE) && columns.is_mapped(Field::OTHER_PHONE)
        {
            return values.extend(FIELDS.map(|field| (field, Value::text(cells.take(field)))));
        }
        // A number that is called the other one does not move up to be the first.
        let is_second = |(index, _)| {
            columns.is_mapped(Field::OTHER_PHONE) || whole(&columns.label(index)) == "otherphone"
        };
        let has_no_first =
            cells.peek(Field::PHONE).is_empty() && cells.all(Field::OTHER_PHONE).all(is_second);
        let is_off = |field: &Field| {
            *field == Field::PHONE && has_no_first
                || columns.map.iter().any(|(own, header)| own == field && header.is_empty())
        };
        let (mut fields, mut taken) =
            (FIELDS.into_iter().filter(|field| !is_off(field)), Vec::new());
        let (mut main, mut other) = (cells.all(Field::PHONE), cells.all(Field::OTHER_PHONE));
        for (index, cell) in main.next().into_iter().chain(other.next()).chain(main).chain(other) {
            cells.mark(index, State::Taken);
            for number in self.several(cell, Shape::Phone).unwrap_or_else(|| vec![cell]) {
                // Programs that take a column for numbers write them so.
                let number = number
                    .strip_suffix(".0")
                    .filter(|whole| whole.len() > 6 && !whole.contains('.'))
                    .unwrap_or(number);
                if !taken.contains(&number) {
                    taken.push(number);
                    match fields.next() {
                        Some(field) => values.push((field, Value::text(number))),
                        None => spare.push((index, number)),
                    }
                }
            }
        }
    }

    /// The name from its parts, or else the company, or in an address book what else the entry has.
    fn other_name(&self, cells: &Cells, tally: &mut Tally) -> String {
        let parts = [Field::FIRST_NAME, Field::MIDDLE_NAME, Field::LAST_NAME]
            .map(|field| cells.take(field));
        if NAMES.iter().any(|field| !cells.peek(*field).is_empty()) || !self.is_address_book {
            let joined =
                parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ");
            return if joined.is_empty() { cells.take(Field::COMPANY).to_owned() } else { joined };
        }
        let mut others = [Field::EMAIL, Field::PHONE, Field::OTHER_PHONE]
            .into_iter()
            .map(|field| cells.peek(field));
        let name = others.find(|cell| !cell.is_empty()).unwrap_or_default();
        let name = name.split(":::").next().unwrap_or(name);
        tally.decide(
            "An entry with no name is named after its email or phone",
            cells.row.line,
            name,
        );
        name.to_owned()
    }
}

fn is_active(status: &str) -> Option<bool> {
    const GONE: &str = "archived former retired disbanded dormant left ehemalig archiviert ancien inattivo inactief";
    match Some(status).filter(|status| !status.is_empty()).map(Value::flag)? {
        Ok(flag) => Some(flag == Value::Flag(true)),
        Err(_) if is_among(&fold(status), GONE) => Some(false),
        Err(_) => is_among(&fold(status), "current signed aktuell attivo actief").then_some(true),
    }
}
