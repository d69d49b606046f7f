//! Correcting and completing the columns by what the first rows hold.

use greenroom_model::{
    Currency, Field, Shape, WrittenAmount, WrittenDate,
    text::{fold, quoted},
};

use super::{
    amounts::{
        Side, {self},
    },
    columns::{Book, Columns},
    headers::{is_among, mentions, normal},
    looks, moments,
    text_table::Row,
};

/// Headers that say too little to stand against their values.
const VAGUE: &str = "number no nr nummer numero id ref reference contact contacto address adresse";
/// They look like a phone number, an email or a link of the record's, and are not.
const NOT_ITS_OWN: &str = "fax telex pager iban account konto tax vat steuer zip post assistant assistent manager \
    agent spouse owner created modified user photo image picture logo ticket stream display anzeige further weitere";
const OWING: &str = "balance saldo solde due owe outstanding unpaid arrears debt offen forderung receivable impaye deuda";
const NOT_THE_AMOUNT: &str = "limit paid payment opening credit discount tax vat rate percent ticket door deposit advance \
    commission provision budget cost expense travel hotel merch overdue past days date mwst anzahlung";
const NOT_THE_START: &str = "created modified updated sale announce invoice paid due deadline contract sent signed rechnung";
const BIRTH: &str = "birth bday geb naiss nacim nasc";

pub struct Guess<'a> {
    pub columns: &'a mut Columns,
    pub book: &'a Book,
    pub sample: &'a [Row],
    pub notes: Vec<String>,
}

impl Guess<'_> {
    /// Returns what it decided, a sentence each.
    pub fn run(mut self) -> Vec<String> {
        if self.columns.is_own {
            return self.notes;
        }
        self.settle_name_parts();
        self.find_name();
        self.find_shapes();
        self.find_money();
        self.find_dates();
        self.notes
    }

    fn values(&self, index: usize) -> impl Iterator<Item = &str> {
        let cells = self.sample.iter().map(move |row| row.cell(index));
        cells.filter(|cell| {
            !cell.is_empty() && !looks::is_void(cell) && !looks::is_placeholder(cell)
        })
    }

    /// Whether the column has values, and four in five of them are so.
    fn is_mostly(&self, index: usize, is_so: impl Fn(&str) -> bool) -> bool {
        let (all, such) =
            (self.values(index).count(), self.values(index).filter(|cell| is_so(cell)).count());
        such > 0 && such * 5 >= all * 4
    }

    fn header(&self, index: usize) -> &str {
        self.columns.headers.get(index).map_or("", String::as_str)
    }

    fn lacks(&self, field: Field) -> bool {
        self.book.list.spec(field).is_some()
            && self.columns.index(field).is_none()
            && !self.columns.is_mapped(field)
    }

    fn free(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.columns.headers.len())
            .filter(|index| !self.columns.is_used(*index) && is_wanted(*index))
            .collect()
    }

    fn take(&mut self, field: Field, index: usize) {
        let (header, name) = (quoted(&self.columns.label(index)), field.name());
        self.notes.push(format!(
            "By its values, {header} was read as the {name}; --map {name}= leaves it out."
        ));
        self.columns.add(field, index);
    }

    /// Beside a first name, "Nom" is the last name; beside a surname, "Name" may be the first.
    fn settle_name_parts(&mut self) {
        let [name, first, last] = [Field::NAME, Field::FIRST_NAME, Field::LAST_NAME]
            .map(|field| self.columns.index(field));
        let Some(name) = name.filter(|_| !self.columns.is_mapped(Field::NAME)) else { return };
        let is_whole_beside = |part: usize| {
            let pairs = self.sample.iter().map(|row| (fold(row.cell(name)), fold(row.cell(part))));
            let pairs: Vec<_> =
                pairs.filter(|(name, part)| !name.is_empty() && !part.is_empty()).collect();
            let whole = pairs
                .iter()
                .filter(|(name, part)| name.contains(' ') && name.contains(part.as_str()));
            whole.count() * 2 > pairs.len()
        };
        let part = match (normal(self.header(name)).as_str(), first, last) {
            ("nom" | "name" | "naam" | "navn", Some(first), None)
                if !mentions(self.header(first), "first given fore") && !is_whole_beside(first) =>
            {
                Field::LAST_NAME
            }
            ("nombre" | "nome", None, Some(last)) if !is_whole_beside(last) => Field::FIRST_NAME,
            ("name" | "naam" | "namn" | "navn", None, Some(last))
                if !mentions(self.header(last), "adressattyp")
                    && !is_whole_beside(last)
                    && self.has_single_words(name) =>
            {
                Field::FIRST_NAME
            }
            _ => return,
        };
        self.columns
            .sources
            .iter_mut()
            .filter(|source| source.index == name)
            .for_each(|source| source.field = part);
    }

    /// Xero's reports call the customer the contact.
    fn find_name(&mut self) {
        if [Field::NAME, Field::FIRST_NAME, Field::LAST_NAME, Field::COMPANY]
            .into_iter()
            .all(|field| self.lacks(field))
        {
            let contacts =
                self.columns.sources.iter_mut().filter(|source| source.field == Field::CONTACT);
            contacts.for_each(|source| source.field = Field::NAME);
        }
    }

    /// A firm's name beside its contact's surname seldom is one word.
    fn has_single_words(&self, index: usize) -> bool {
        self.values(index).filter(|cell| !cell.contains(' ')).count() * 2
            >= self.values(index).count()
    }

    fn find_shapes(&mut self) {
        for (field, shape) in [
            (Field::EMAIL, Shape::Email),
            (Field::PHONE, Shape::Phone),
            (Field::WEBSITE, Shape::Link),
        ] {
            let is_so =
                |guess: &Self, index| guess.is_mostly(index, |cell| looks::shape(cell) == shape);
            let is_misread = |own: Field, index| {
                !self.columns.is_mapped(own)
                    && is_among(&normal(self.header(index)), VAGUE)
                    && is_so(self, index)
            };
            let misread: Vec<usize> = self
                .columns
                .in_file()
                .filter(|own| is_misread(own.field, own.index))
                .map(|own| own.index)
                .collect();
            if !self.lacks(field) {
                continue;
            }
            self.columns.sources.retain(|source| !misread.contains(&source.index));
            for index in
                self.free(|index| !mentions(self.header(index), NOT_ITS_OWN) && is_so(self, index))
            {
                self.take(field, index);
            }
        }
    }

    fn find_money(&mut self) {
        // One that other programs have no header for is read from our own alone.
        let is_sought = |field: &Field| {
            self.book.list.spec(*field).is_some_and(|spec| !spec.headers.is_empty())
        };
        let Some(field) = self.book.list.described().amount.filter(is_sought) else { return };
        // A credit column by itself is a limit, or a credit that the balance has already.
        let is_paired = [Field::DEBIT, Field::CREDIT]
            .map(|side| self.columns.index(side).is_some())
            == [true; 2];
        let is_mapped = [Field::DEBIT, Field::CREDIT]
            .iter()
            .any(|side| self.columns.is_mapped(*side) && self.columns.index(*side).is_some());
        if is_mapped && !self.columns.is_mapped(field) {
            self.columns.sources.retain(|source| source.field != field);
        } else if !is_paired || self.columns.index(field).is_some() {
            self.columns
                .sources
                .retain(|source| ![Field::DEBIT, Field::CREDIT].contains(&source.field));
        }
        if self.lacks(field)
            && self.columns.index(Field::DEBIT).or(self.columns.index(Field::CREDIT)).is_none()
        {
            self.find_amounts(field);
        }
        let Some(index) =
            self.columns.in_file().find(|own| amounts::is_amount(own.field)).map(|own| own.index)
        else {
            return;
        };
        let beside = |other: usize| other.abs_diff(index) == 1;
        if self.lacks(Field::SIDE)
            && let [side, ..] = self.free(|other| {
                beside(other) && self.is_mostly(other, |cell| Side::of(cell).is_some())
            })[..]
        {
            self.take(Field::SIDE, side);
        }
        let is_code =
            |cell: &str| cell == "JPY" || Currency::ALL.iter().any(|known| known.code() == cell);
        if self.lacks(Field::CURRENCY)
            && let [currency] = self.free(|other| self.is_mostly(other, is_code))[..]
        {
            self.take(Field::CURRENCY, currency);
        }
    }

    /// A balance is taken only where the header speaks of owing too, since it is money at once.
    fn find_amounts(&mut self, field: Field) {
        let is_amount = |cell: &str| WrittenAmount::parse(Side::split(cell).0).is_ok();
        let has_currency =
            |cell: &str| WrittenAmount::parse(cell).is_ok_and(|amount| amount.currency().is_some());
        let has_cents = |cell: &str| {
            is_amount(cell)
                && cell.rsplit_once(['.', ',']).is_some_and(|(_, cents)| cents.len() == 2)
        };
        let is_ageing =
            self.columns.headers.iter().any(|header| mentions(header, "6190 90days over90 older"));
        let is_owed = |index| {
            mentions(self.header(index), OWING)
                || is_ageing && normal(self.header(index)) == "total"
        };
        let found = self.free(|index| {
            self.is_mostly(index, is_amount)
                && (is_owed(index)
                    || self.values(index).any(|cell| has_currency(cell) || has_cents(cell)))
        });
        let is_sure = |index: &usize| {
            !mentions(self.header(*index), NOT_THE_AMOUNT)
                && if field == Field::BALANCE {
                    is_owed(*index)
                } else {
                    !is_owed(*index) && self.is_mostly(*index, has_currency)
                }
        };
        match found.iter().copied().filter(is_sure).collect::<Vec<_>>()[..] {
            [only] => self.take(field, only),
            _ if found.is_empty() => {}
            _ => self.notes.push(format!(
                "No {0} was read. There are amounts in {1}; if one is the {0}, use --map {0}=HEADER.",
                field.name(),
                found.iter().map(|index| quoted(&self.columns.label(*index))).collect::<Vec<_>>().join(", ")
            )),
        }
    }

    fn find_dates(&mut self) {
        let is_date = |cell: &str| WrittenDate::parse(cell).is_ok();
        let is_day = |cell: &str| {
            !cell.bytes().all(|byte| byte.is_ascii_digit()) && moments::dates(cell).next().is_some()
        };
        if self.lacks(Field::BIRTHDAY)
            && let [only] = self
                .free(|index| mentions(self.header(index), BIRTH) && self.is_mostly(index, is_date))
                [..]
        {
            self.take(Field::BIRTHDAY, only);
        }
        // "Start" may be the time alone, beside a column of days under another header.
        let times = self.columns.index(Field::START).filter(|index| {
            !self.columns.is_mapped(Field::START)
                && self.values(*index).next().is_some()
                && !self.values(*index).any(is_day)
        });
        if (self.lacks(Field::START) || times.is_some())
            && let [only] = self.free(|index| {
                !mentions(self.header(index), NOT_THE_START) && self.is_mostly(index, is_day)
            })[..]
        {
            let starts =
                self.columns.sources.iter_mut().filter(|source| source.field == Field::START);
            starts.for_each(|source| source.field = Field::START_TIME);
            self.take(Field::START, only);
        }
    }
}
