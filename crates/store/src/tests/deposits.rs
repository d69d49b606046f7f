//! Deposits and the final invoice, a customer's defaults, and the warnings before issuing.

use greenroom_testing::day;

use super::{
    support::{agency::*, office::*},
    *,
};

fn deposit(percent: i64) -> impl FnOnce(&mut Draft) {
    move |draft| draft.bill_deposit(Hundredths(percent * 100))
}

/// Each row of the tax report: its kind, rate, net and tax.
async fn tax_report(office: &Office) -> Vec<String> {
    let table = office.store.report(Report::Tax(Days::default())).await.unwrap();
    let line =
        |row: Vec<Value>| row.into_iter().take(4).map(Value::plain).collect::<Vec<_>>().join(" ");
    table.rows.into_iter().map(line).collect()
}

#[tokio::test]
async fn two_deposits_and_the_final_invoice_have_the_tax_of_one_invoice() {
    let office = Office::with_tax(19).await;
    office.store.add(&gig(HALL.0, 10_010)).await.unwrap();
    // Each deposit of 25.03 has a tax of 4.76. The other 50.04 alone would have 9.51.
    office.issue(deposit(25)).await;
    office.issue(deposit(25)).await;
    let id = office.issue(|_| {}).await;
    let last = office.store.document(id).await.unwrap();
    assert_eq!((last.kind, last.tax().minor()), (DocumentKind::Final, 950));
    let shown: Vec<_> =
        last.deposits.iter().map(|own| (&*own.number, own.taxes[0].tax.minor())).collect();
    assert_eq!(shown, [("R1", 476), ("R2", 476)]);
    assert_eq!(tax_report(&office).await, ["taxed 19 100.10 19.02"]);

    office.credit(id, None, false).await;
    assert_eq!(tax_report(&office).await, ["taxed 19 50.06 9.52"]);
    assert_eq!(office.hall_owes().await.minor(), 5_958);
}

#[tokio::test]
async fn the_final_invoice_is_taxed_as_its_deposit_unless_told_otherwise() {
    let office = Office::with_tax(19).await;
    office.book(1_000).await;
    office
        .issue(|draft| {
            deposit(30)(draft);
            draft.treatment = TaxTreatment::ReverseCharge;
        })
        .await;
    office.issue(|_| {}).await;
    assert_eq!(tax_report(&office).await, ["reverse charge 0 1000.00 0.00"]);

    office.undo().await.unwrap();
    let id = office.issue(|draft| draft.treatment = TaxTreatment::Taxed).await;
    assert_eq!(office.invoice(id).await.0, units(890));
    assert_eq!(
        tax_report(&office).await,
        ["taxed 19 1000.00 190.00", "reverse charge 0 0.00 0.00"]
    );
    office.pay(1_190).await;
    assert_eq!(office.owed_to(ADA).await, units(900));
}

#[tokio::test]
async fn two_final_invoices_take_back_their_one_deposits_tax_to_the_cent() {
    let office = Office::with_tax(19).await;
    for _ in 0..2 {
        office.store.add(&gig(HALL.0, 10_010)).await.unwrap();
    }
    office.issue(deposit(25)).await;
    for _ in 0..2 {
        office
            .issue(|draft| {
                draft.lines.truncate(1);
                draft.treatment = TaxTreatment::ReverseCharge;
            })
            .await;
    }
    assert_eq!(tax_report(&office).await, ["taxed 19 0.00 0.00", "reverse charge 0 200.20 0.00"]);
}

#[tokio::test]
async fn a_rate_may_have_three_decimals() {
    let office = Office::with_tax(0).await;
    office.book(1_000).await;
    office.issue(|draft| draft.lines[0].rate = TaxRate(9_975)).await;
    assert_eq!(tax_report(&office).await, ["taxed 9.975 1000.00 99.75"]);
}

#[tokio::test]
async fn an_invoice_takes_its_customers_defaults_and_may_have_its_own_due_date() {
    let office = Office::with_tax(19).await;
    for (field, text) in [
        (Field::INVOICE_LANGUAGE, "French"),
        (Field::INVOICE_TERMS, "45"),
        (Field::TAX_TREATMENT, "Outside scope"),
        (Field::INVOICE_EMAIL, "bills@example.com"),
    ] {
        office.set(List::Customers, HALL, field, Value::text(text)).await.unwrap();
    }
    office.book(1_000).await;
    let invoice = office.store.document(office.issue(|_| {}).await).await.unwrap();
    assert_eq!((invoice.draft.language, invoice.due), (Language::Fr, day("2031-02-24")));
    assert_eq!((invoice.total(), &*invoice.buyer.email), (units(1_000), "bills@example.com"));

    office.book(1).await;
    let early = office.try_issue(|draft| draft.due = Some(day("2031-01-09"))).await;
    assert!(refusal(early).contains("due date cannot be before"));
    let id = office.issue(|draft| draft.due = Some(day("2031-01-12"))).await;
    assert_eq!(office.store.document(id).await.unwrap().due, day("2031-01-12"));
}

#[tokio::test]
async fn what_a_vat_invoice_lacks_and_an_odd_date_are_named_before_it_is_issued() {
    use InvoiceWarning::*;

    let office = Office::with_tax(19).await;
    office.set_agency(|agency, _| agency.address.tax_id.clear()).await.unwrap();
    office.issue(|draft| draft.lines.push(free_line(100, 19))).await;
    office.book(1_000).await;
    let mut draft = unbilled(&office.store, HALL.0).await.unwrap();
    let warnings =
        async |draft: &Draft| office.store.preview_issue(draft, false).await.unwrap().warnings;
    assert_eq!(warnings(&draft).await, [NoAgencyVatNumber, NoCustomerAddress]);

    draft.treatment = TaxTreatment::ReverseCharge;
    draft.date = day("2031-01-09");
    draft.lines[0].price = units(900);
    let lowered = FeeLowered { line: 1, from: units(1_000), to: units(900) };
    assert_eq!(
        warnings(&draft).await[2..],
        [NoCustomerVatNumber, DatedBeforeLast { last: day("2031-01-10") }, lowered]
    );
    draft.date = day("2032-01-10");
    assert_eq!(warnings(&draft).await[3], DatedFarAhead);
}

#[tokio::test]
async fn a_show_is_supplied_when_it_ends() {
    let office = Office::with_tax(0).await;
    for (start, end) in [
        ("2031-05-01T20:00", "2031-05-02T00:00"),
        ("2031-05-03T22:00", "2031-05-04T02:00"),
        ("2031-05-05T00:00", "2031-05-05T00:00"),
    ] {
        office.store.add(&booking(HALL.0, 100, start, end)).await.unwrap();
    }
    let lines = unbilled(&office.store, HALL.0).await.unwrap().lines;
    let supplied: Vec<_> = lines.iter().filter_map(Line::supplied_on).collect();
    assert_eq!(supplied, ["2031-05-01", "2031-05-04", "2031-05-05"].map(day));
}

#[tokio::test]
async fn a_deposits_tax_that_is_given_back_takes_nothing_from_any_share() {
    let office = Office::with_tax(19).await;
    let with_deposit = office.book(1_000).await;
    office.issue(deposit(30)).await;
    let without = office.book(500).await;
    let last = office.issue(|draft| draft.treatment = TaxTreatment::ReverseCharge).await;
    assert_eq!(office.booking(with_deposit).await.outstanding, units(357 + 643));
    assert_eq!(office.booking(without).await.outstanding, units(500));

    let against = Some(vec![Debt::Invoice(last)]);
    let payment = NewEntry { against, ..office.entry(EntryKind::Payment, 1_143) };
    office.store.post(&payment).await.unwrap();
    // No more is shared than came in: 1,143 less 10%.
    assert_eq!(office.owed_to(ADA).await.minor(), 102_870);
    office.pay(357).await;
    assert_eq!(office.owed_to(ADA).await, units(1_350));
}
