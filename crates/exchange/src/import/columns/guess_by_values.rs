//! Correcting and completing the columns by the values of the first rows.

use greenroom_model::{
    Currency, Field, ImportNote, Record, TextShape, Value, WrittenAmount, WrittenDate, text::fold,
};

use super::mapping::{Columns, is_amount};
use crate::{
    import::{
        context::ImportContext,
        values::{
            cell_patterns::{self, is_null, is_placeholder},
            dates_and_times::dates_in,
            debit_credit::Side,
            word_lists::{header_key, is_among, mentions},
        },
    },
    read::Row,
};

/// Headers that say so little that their values overrule them.
const VAGUE: &str = "number no nr nummer numero id ref reference contact contacto address adresse";
/// Headers whose values look like a phone number, an email or a link, but are not the record's own.
const NOT_CONTACT_DETAILS: &str = "fax telex pager iban account konto tax vat steuer zip post \
    assistant assistent manager agent spouse owner created modified user photo image picture logo \
    ticket stream display anzeige further weitere";
/// Words in the header of a balance.
const OWING: &str = "balance saldo solde due owe outstanding unpaid arrears debt offen forderung \
    receivable impaye deuda";
/// Words in the headers of a report on overdue amounts, whose "Total" is the balance.
const AGEING: &str = "6190 90days over90 older";
/// Words in the header of an amount that is neither the balance nor the fee.
const NOT_THE_AMOUNT: &str = "limit paid payment opening credit discount tax vat rate percent \
    ticket door deposit advance commission provision budget cost expense travel hotel merch \
    overdue past days date mwst anzahlung";
/// Words in the header of a date that is not a booking's own.
const NOT_THE_START: &str = "created modified updated sale announce invoice paid due deadline \
    contract sent signed rechnung";
const BIRTH: &str = "birth bday geb naiss nacim nasc";
/// The share of a column's values that must fit a guess.
const MIN_FITTING_PERCENT: usize = 80;

/// Changes `columns` by what the `sample` of rows holds, and gives the notes that say so.
pub fn guess_by_values(
    columns: &mut Columns,
    context: &ImportContext,
    sample: &[Row],
) -> Vec<ImportNote> {
    if columns.is_own_export {
        return Vec::new();
    }
    let mut guesser = Guesser { columns, context, sample, notes: Vec::new() };
    guesser.drop_foreign_values();
    guesser.find_name_part();
    guesser.find_name();
    guesser.find_contact_details();
    guesser.find_money();
    guesser.find_birthday();
    guesser.find_start();
    guesser.notes
}

struct Guesser<'a> {
    columns: &'a mut Columns,
    context: &'a ImportContext,
    sample: &'a [Row],
    notes: Vec<ImportNote>,
}

impl Guesser<'_> {
    /// A column's values in the sample, without those that stand for no value.
    fn values(&self, index: usize) -> impl Iterator<Item = &str> {
        let cells = self.sample.iter().map(move |row| row.cell(index));
        cells.filter(|cell| !cell.is_empty() && !is_null(cell) && !is_placeholder(cell))
    }

    /// Whether a column has values, and nearly all of them fit.
    fn is_mostly(&self, index: usize, fits: impl Fn(&str) -> bool) -> bool {
        let all = self.values(index).count();
        let fitting = self.values(index).filter(|cell| fits(cell)).count();
        fitting > 0 && fitting * 100 >= all * MIN_FITTING_PERCENT
    }

    fn header_mentions(&self, index: usize, words: &str) -> bool {
        mentions(self.columns.header(index), words)
    }

    /// Whether the list has this field, and neither a header nor the user has settled its column.
    fn lacks(&self, field: Field) -> bool {
        self.context.list.spec(field).is_some()
            && !self.columns.has(field)
            && !self.columns.is_mapped(field)
    }

    fn unused_columns(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.columns.headers.len())
            .filter(|index| !self.columns.is_used(*index) && is_wanted(*index))
            .collect()
    }

    /// Reads a field from a column, and notes that this is a guess.
    fn assign(&mut self, field: Field, index: usize) {
        self.notes.push(ImportNote::ColumnGuessed(self.columns.name(index), field));
        self.columns.add(field, index);
    }

    /// Reads the columns of the field `from` as the field `to`.
    fn reassign(&mut self, from: Field, to: Field) {
        for source in &mut self.columns.sources {
            if source.field == from {
                source.field = to;
            }
        }
    }

    /// Leaves out a column that has one of our exact headers by chance, as its values show. Zoho
    /// has a `tax_treatment` too, with choices of its own.
    fn drop_foreign_values(&mut self) {
        let list = self.context.list;
        for field in list.fields_where(|spec| spec.needs_exact_header) {
            let first = self.columns.in_file().find(|source| source.field == field).copied();
            let Some(source) = first else { continue };
            let is_ours = |cell: &str| {
                let record = Record::from_values(list, [(field, Value::text(cell))]);
                record.is_ok_and(|record| record.tidied().is_ok())
            };
            let fits = self.sample.iter().all(|row| is_ours(row.cell(source.index)));
            if !fits && !self.columns.is_mapped(field) {
                self.columns.sources.retain(|other| *other != source);
            }
        }
    }

    /// Beside a first name, "Nom" is the last name; beside a surname, "Name" may be the first.
    fn find_name_part(&mut self) {
        let Some(name) = self.columns.index(Field::NAME) else { return };
        if self.columns.is_mapped(Field::NAME) {
            return;
        }
        let first = self.columns.index(Field::FIRST_NAME);
        let last = self.columns.index(Field::LAST_NAME);
        let part = match (header_key(self.columns.header(name)).as_str(), first, last) {
            ("nom" | "name" | "naam" | "navn", Some(first), None)
                if !self.header_mentions(first, "first given fore")
                    && !self.holds_full_names(name, first) =>
            {
                Field::LAST_NAME
            }
            ("nombre" | "nome", None, Some(last)) if !self.holds_full_names(name, last) => {
                Field::FIRST_NAME
            }
            ("name" | "naam" | "namn" | "navn", None, Some(last))
                if !self.header_mentions(last, "adressattyp")
                    && !self.holds_full_names(name, last)
                    && self.holds_single_words(name) =>
            {
                Field::FIRST_NAME
            }
            _ => return,
        };
        for source in &mut self.columns.sources {
            if source.index == name {
                source.field = part;
            }
        }
    }

    /// Whether most values in the column `name` are several words, which include those in `part`.
    fn holds_full_names(&self, name: usize, part: usize) -> bool {
        let pairs = self.sample.iter().map(|row| (fold(row.cell(name)), fold(row.cell(part))));
        let pairs: Vec<_> =
            pairs.filter(|(name, part)| !name.is_empty() && !part.is_empty()).collect();
        let full =
            pairs.iter().filter(|(name, part)| name.contains(' ') && name.contains(part.as_str()));
        full.count() * 2 > pairs.len()
    }

    /// Whether at least half of a column's values are one word, which a firm's name seldom is.
    fn holds_single_words(&self, index: usize) -> bool {
        let single_words = self.values(index).filter(|cell| !cell.contains(' ')).count();
        single_words * 2 >= self.values(index).count()
    }

    /// Reads the contact as the name if there is no other, since Xero calls a customer that.
    fn find_name(&mut self) {
        let names = [Field::NAME, Field::FIRST_NAME, Field::LAST_NAME, Field::COMPANY];
        if names.into_iter().all(|field| self.lacks(field)) {
            self.reassign(Field::CONTACT, Field::NAME);
        }
    }

    fn find_contact_details(&mut self) {
        for (field, shape) in [
            (Field::EMAIL, TextShape::Email),
            (Field::PHONE, TextShape::Phone),
            (Field::WEBSITE, TextShape::Link),
        ] {
            if !self.lacks(field) {
                continue;
            }
            let has_shape = |cell: &str| cell_patterns::shape(cell) == shape;
            let mut misread = Vec::new();
            for source in self.columns.in_file() {
                if !self.columns.is_mapped(source.field)
                    && is_among(&header_key(self.columns.header(source.index)), VAGUE)
                    && self.is_mostly(source.index, has_shape)
                {
                    misread.push(source.index);
                }
            }
            self.columns.sources.retain(|source| !misread.contains(&source.index));
            let found = self.unused_columns(|index| {
                !self.header_mentions(index, NOT_CONTACT_DETAILS)
                    && self.is_mostly(index, has_shape)
            });
            for index in found {
                self.assign(field, index);
            }
        }
    }

    fn find_money(&mut self) {
        let list = self.context.list;
        let Some(field) = list.description().amount else { return };
        // An amount that other programs have no header for is read from our own exports alone.
        if list.spec(field).is_none_or(|spec| spec.headers.is_empty()) {
            return;
        }
        self.choose_amount_or_sides(field);
        let has_side = self.columns.has(Field::DEBIT) || self.columns.has(Field::CREDIT);
        // An invoice's net amount looks just like its total, and could not be corrected later.
        if self.lacks(field) && !has_side && !list.is_of_documents() {
            self.find_amount(field);
        }
        let first_amount = self.columns.in_file().find(|source| is_amount(source.field));
        let Some(amount_index) = first_amount.map(|source| source.index) else { return };
        if self.lacks(Field::SIDE) {
            let sides = self.unused_columns(|index| {
                index.abs_diff(amount_index) == 1
                    && self.is_mostly(index, |cell| Side::of(cell).is_some())
            });
            if let [first, ..] = sides[..] {
                self.assign(Field::SIDE, first);
            }
        }
        let is_code =
            |cell: &str| cell == "JPY" || Currency::ALL.iter().any(|known| known.code() == cell);
        if self.lacks(Field::CURRENCY)
            && let [only] = self.unused_columns(|index| self.is_mostly(index, is_code))[..]
        {
            self.assign(Field::CURRENCY, only);
        }
    }

    /// Reads either the amount's own column or a debit and a credit, so that nothing counts twice.
    fn choose_amount_or_sides(&mut self, field: Field) {
        const SIDES: [Field; 2] = [Field::DEBIT, Field::CREDIT];
        let columns = &mut *self.columns;
        // A credit column by itself is a limit, or a credit that the balance has already.
        let has_both_sides = SIDES.iter().all(|side| columns.has(*side));
        let has_mapped_side =
            SIDES.iter().any(|side| columns.is_mapped(*side) && columns.has(*side));
        if has_mapped_side && !columns.is_mapped(field) {
            columns.sources.retain(|source| source.field != field);
        } else if !has_both_sides || columns.has(field) {
            columns.sources.retain(|source| !SIDES.contains(&source.field));
        }
    }

    /// Looks for the column of the list's amount. A balance goes into the ledger at once, so it is
    /// taken only where the header speaks of owing too.
    fn find_amount(&mut self, field: Field) {
        let is_number = |cell: &str| WrittenAmount::parse(Side::split(cell).0).is_ok();
        let has_currency =
            |cell: &str| WrittenAmount::parse(cell).is_ok_and(|amount| amount.currency().is_some());
        let has_cents = |cell: &str| {
            is_number(cell)
                && cell.rsplit_once(['.', ',']).is_some_and(|(_, cents)| cents.len() == 2)
        };
        let is_ageing = self.columns.headers.iter().any(|header| mentions(header, AGEING));
        let is_owed = |index| {
            self.header_mentions(index, OWING)
                || (is_ageing && header_key(self.columns.header(index)) == "total")
        };
        let found = self.unused_columns(|index| {
            self.is_mostly(index, is_number)
                && (is_owed(index)
                    || self.values(index).any(|cell| has_currency(cell) || has_cents(cell)))
        });
        let is_certain = |index: &usize| {
            if self.header_mentions(*index, NOT_THE_AMOUNT) {
                false
            } else if field == Field::BALANCE {
                is_owed(*index)
            } else {
                !is_owed(*index) && self.is_mostly(*index, has_currency)
            }
        };
        let certain: Vec<usize> = found.iter().copied().filter(is_certain).collect();
        if let [only] = certain[..] {
            self.assign(field, only);
        } else if !found.is_empty() {
            let names = found.iter().map(|index| self.columns.name(*index)).collect();
            self.notes.push(ImportNote::NoAmountRead(field, names));
        }
    }

    fn find_birthday(&mut self) {
        if !self.lacks(Field::BIRTHDAY) {
            return;
        }
        let is_date = |cell: &str| WrittenDate::parse(cell).is_ok();
        let found = self.unused_columns(|index| {
            self.header_mentions(index, BIRTH) && self.is_mostly(index, is_date)
        });
        if let [only] = found[..] {
            self.assign(Field::BIRTHDAY, only);
        }
    }

    fn find_start(&mut self) {
        let is_day = |cell: &str| {
            !cell.bytes().all(|byte| byte.is_ascii_digit()) && dates_in(cell).next().is_some()
        };
        // "Start" may be the time alone, beside a column of days under another header.
        let has_times_alone = self.columns.index(Field::START).is_some_and(|index| {
            !self.columns.is_mapped(Field::START)
                && self.values(index).next().is_some()
                && !self.values(index).any(is_day)
        });
        if !self.lacks(Field::START) && !has_times_alone {
            return;
        }
        let found = self.unused_columns(|index| {
            !self.header_mentions(index, NOT_THE_START) && self.is_mostly(index, is_day)
        });
        if let [only] = found[..] {
            self.reassign(Field::START, Field::START_TIME);
            self.assign(Field::START, only);
        }
    }
}
