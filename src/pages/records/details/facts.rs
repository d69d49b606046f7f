//! Which of a record's fields its card lists, and in what words.

use chrono::NaiveDate;

use crate::model::{Birthday, Field, Formats, Money, Record, Value, text::counted};

/// A birthday that is at most this many days away is shown with the days until then.
const BIRTHDAY_NOTICE_DAYS: u64 = 60;

/// The fields that have something to say, with their texts, in the order of the form.
pub fn facts(record: &Record, formats: Formats, today: NaiveDate) -> Vec<(Field, String)> {
    let list = record.list();
    let blank = Record::blank(list);
    let form_fields = list.form().into_iter().flat_map(|(_, fields)| fields);
    let other_fields =
        list.fields_where(|spec| spec.is_stored() && !spec.is_plain() && !spec.is_internal);
    let fact = |field| match (field, record.get(field)) {
        // The head and the foot of the card show these.
        (Field::NAME | Field::ARTIST | Field::BALANCE | Field::OPENING_BALANCE, _) => None,
        (_, Ok(Value::Empty)) => None,
        (Field::OUTSTANDING, Ok(Value::Money(Money::ZERO))) => None,
        // "No" is worth saying only where a new record would say "Yes".
        (_, value @ Ok(Value::Flag(false))) if blank.get(field) == value => None,
        (_, Ok(Value::Birthday(birthday))) => {
            Some((field, birthday_text(birthday, formats, today)))
        }
        _ => Some((field, record.shown(field, formats))),
    };
    form_fields.chain(other_fields).filter_map(fact).collect()
}

fn birthday_text(birthday: Birthday, formats: Formats, today: NaiveDate) -> String {
    let date = formats.birthday(birthday);
    match birthday.next(today).map(|next| (next - today).num_days().unsigned_abs()) {
        Some(0) => format!("{date} (today)"),
        Some(days @ 1..=BIRTHDAY_NOTICE_DAYS) => format!("{date} (in {})", counted(days, "day")),
        _ => date,
    }
}
