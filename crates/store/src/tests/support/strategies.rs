//! Random records, rules and queries for any list.

use greenroom_model::*;
use greenroom_testing::{any_birthday, day};
use proptest::{collection::vec, option, prelude::*, sample::select};

const TEXTS: &[&str] = &[
    "",
    "",
    "Émile",
    "emil",
    "EMIL Zola",
    "Zoë",
    "Øst",
    "ost",
    "c2",
    "c10",
    "007",
    "100%_off",
    "O’Neill",
    "京都",
];

pub fn any_value(kind: FieldKind) -> BoxedStrategy<Value> {
    match kind {
        FieldKind::Text => select(TEXTS).prop_map(Value::text).boxed(),
        FieldKind::Money => {
            (-2_i64..3).prop_map(|units| Value::Money(Money::from_minor(units * 150))).boxed()
        }
        FieldKind::Flag => any::<bool>().prop_map(Value::Flag).boxed(),
        FieldKind::Moment => (0_i64..9)
            .prop_map(|hours| {
                Value::Moment(
                    chrono::NaiveDateTime::from(day("2027-02-27"))
                        + chrono::TimeDelta::hours(hours * 12),
                )
            })
            .boxed(),
        FieldKind::Percent => option::of(0_i64..4)
            .prop_map(|some| {
                some.map_or(Value::Empty, |units| Value::Percent(Hundredths(units * 750)))
            })
            .boxed(),
        FieldKind::Number => (0_i64..30).prop_map(Value::Number).boxed(),
        FieldKind::Birthday => {
            let near = select(&["1942", "1942-11-27", "--11-27", "--02-29", "1943-02-28"][..]);
            prop_oneof![
                Just(Value::Empty),
                near.prop_map(|text| Value::Birthday(text.parse().unwrap())),
                any_birthday().prop_map(Value::Birthday)
            ]
            .boxed()
        }
    }
}

pub fn any_record(list: List) -> impl Strategy<Value = Record> {
    let values: Vec<_> =
        list.fields().into_iter().map(|field| (Just(field), any_value(field.kind()))).collect();
    values.prop_map(move |values| {
        let named = [Field::NAME, Field::ARTIST, Field::CUSTOMER, Field::STAGE]
            .map(|field| (field, Value::text("Anon")));
        let dated = |(field, value): (Field, Value)| match value.day() {
            Some(day) if list == List::Invoices => (field, Value::Day(day)),
            _ => (field, value),
        };
        let writable = list.writable_fields();
        let values = named.into_iter().chain(values.into_iter().map(dated));
        let values = values.filter(|(field, _)| writable.contains(field));
        let mut record = Record::from_values(list, values).unwrap();
        if let Record::Invoice(invoice) = &mut record {
            invoice.customer.id = RecordId(1);
            invoice.imported = false;
            invoice.outstanding = invoice.outstanding.abs();
        }
        if let Record::Booking(booking) = &mut record {
            booking.billed = Money::ZERO;
            booking.outstanding = Money::ZERO;
            booking.amount_paid = Money::ZERO;
            booking.on_invoice = false;
            booking.artist.id = RecordId(1);
            booking.customer.id = RecordId(1);
            booking.end = booking.end.max(booking.start);
            booking.fee = booking.fee.abs();
            booking.steps = booking.steps.with(
                StepId::INVOICED,
                booking.steps.has(StepId::INVOICED) || booking.steps.has(StepId::PAID),
            );
        }
        record
    })
}

/// A value to compare a field with. A rule compares a moment with a day.
fn any_operand(field: Field) -> impl Strategy<Value = Value> {
    any_value(field.kind()).prop_map(|value| match value {
        Value::Moment(moment) => Value::Day(moment.date()),
        other => other,
    })
}

fn any_condition(field: Field) -> impl Strategy<Value = Condition> {
    let comparison = (select(&Comparison::ALL[..]), any_operand(field));
    let bounds = (any_operand(field), any_operand(field));
    let part = select(&["MIL", "o", "%", "'n", "0"][..]);
    let test = prop_oneof![
        4 => comparison.prop_map(|(how, value)| Test::Compare(how, value)),
        2 => bounds.prop_map(|(low, high)| Test::Between(low, high)),
        2 => part.prop_map(|part| Test::Contains(part.into())),
        1 => select(vec![Test::Empty, Test::NotEmpty, Test::Past]),
        2 => (0_u16..367).prop_map(Test::Within),
    ];
    test.prop_map(move |test| Condition { field, test })
}

fn any_rule(list: List) -> impl Strategy<Value = HighlightRule> {
    let typical_field = match list {
        List::Customers => Field::BALANCE,
        List::Artists => Field::BIRTHDAY,
        List::Bookings => Field::Step(StepId::PAID),
        List::Invoices => Field::DUE,
    };
    let condition = prop_oneof![select(list.fields()), Just(typical_field)]
        .prop_flat_map(any_condition)
        .prop_filter("must suit its field", move |condition| condition.check(list).is_ok());
    (vec(condition, 1..3), select(vec![Combine::All, Combine::Any])).prop_map(
        |(conditions, combine)| HighlightRule {
            id: None,
            name: "Rule".into(),
            colour: Colour::Blue,
            combine,
            conditions,
        },
    )
}

pub fn any_query(list: List) -> impl Strategy<Value = Query> {
    let sortable: Vec<_> = list
        .fields()
        .into_iter()
        .chain([Field::Step(StepId::PAID), Field::STATUS, Field::STATUS])
        .filter(|field| list.is_sortable_by(*field))
        .collect();
    let sort = (select(sortable), any::<bool>())
        .prop_map(|(field, descending)| Sort { field, descending });
    let search =
        select(&["", "", "", "", "", "e", "EMIL z", "mil", "øs", "o'nei", "\"*", "京"][..]);
    let today =
        select(vec![day("2027-02-28"), day("2027-03-01"), day("2028-02-20"), day("2026-12-20")]);
    let rule = (any_rule(list), vec(any_rule(list), 0..2), today)
        .prop_map(|(rule, earlier, today)| RuleFilter { rule, earlier, today });
    let ids = || vec((1_i64..40).prop_map(RecordId), 0..20);
    let picked = prop_oneof![ids().prop_map(Picked::Only), ids().prop_map(Picked::Except)];
    let standing = option::weighted(0.3, select(&Standing::ALL[..]));
    (vec(sort, 0..4), search, standing, option::weighted(0.4, rule), option::weighted(0.1, picked))
        .prop_map(move |(sort, search, standing, rule, picked)| Query {
            filter: Filter {
                list,
                search: search.into(),
                standing,
                rule,
                picked,
                ..Filter::all(list)
            },
            sort,
        })
}
