//! Reading and writing an invoice's JSON document, with its row in the list of invoices.

use greenroom_model::{
    Document, DocumentKind, FieldOrigin, Invoice, List, Money, Record, RecordId, errors::Refusal,
};
use sqlx::SqliteConnection;

use crate::{
    error::{Result, StoreError},
    records::write,
    store::Change,
};

/// A saved draft's id, and the version of it that the user started from.
pub type DraftVersion = (RecordId, i64);

pub async fn load(connection: &mut SqliteConnection, id: RecordId) -> Result<Document> {
    let sql = "SELECT coalesce(number, ''), content FROM invoices LEFT JOIN documents USING (id)
               WHERE id = ?";
    let found: Option<(String, Option<String>)> =
        sqlx::query_as(sql).bind(id.0).fetch_optional(connection).await?;
    match found.ok_or(StoreError::Gone)? {
        (_, Some(content)) => Ok(serde_json::from_str(&content)?),
        (number, None) => Err(Refusal::ImportedInvoice(number).into()),
    }
}

/// Writes a document and its row: in the place of a saved draft, or else as a new one.
pub async fn save(
    change: &mut Change,
    replaces: Option<DraftVersion>,
    document: &Document,
) -> Result<RecordId> {
    let record = Record::Invoice(list_row(document));
    let id = match replaces {
        None => write::insert(change, List::Invoices, &[record]).await?,
        Some((id, version)) => {
            check_unchanged_draft(&mut change.tx, id, version).await?;
            write::update_fields(change, id, &record, FieldOrigin::Maintained).await?;
            id
        }
    };
    sqlx::query(
        "INSERT INTO documents VALUES (?, ?) ON CONFLICT DO UPDATE SET content = excluded.content",
    )
    .bind(id.0)
    .bind(serde_json::to_string(document)?)
    .execute(&mut *change.tx)
    .await?;
    Ok(id)
}

async fn check_unchanged_draft(
    connection: &mut SqliteConnection,
    id: RecordId,
    version: i64,
) -> Result<()> {
    let sql = sqlx::query_as("SELECT version, number FROM invoices WHERE id = ?").bind(id.0);
    let (stored_version, number): (i64, Option<String>) =
        sql.fetch_optional(connection).await?.ok_or(StoreError::Gone)?;
    if let Some(number) = number {
        return Err(Refusal::AlreadyIssued(number).into());
    }
    if stored_version != version {
        return Err(StoreError::Conflict);
    }
    Ok(())
}

/// What the list of invoices shows of a document. A credit note's amounts are negative there.
fn list_row(document: &Document) -> Invoice {
    let is_draft = document.number.is_empty();
    let is_credit_note = document.kind == DocumentKind::CreditNote;
    let signed = |amount: Money| if is_credit_note { -amount } else { amount };
    let stage = if is_draft {
        Invoice::DRAFT
    } else if is_credit_note {
        Invoice::CREDIT_NOTE
    } else {
        Invoice::OPEN
    };
    let first_line = document.draft.lines.first();
    let subject = first_line.and_then(|line| line.text.trim().lines().next()).unwrap_or_default();
    Invoice {
        number: document.number.clone(),
        customer: document.draft.customer.clone(),
        date: document.draft.date,
        due: document.due,
        net: signed(document.net()),
        tax: signed(document.tax()),
        total: signed(document.total()),
        outstanding: Money::ZERO,
        stage: stage.into(),
        subject: subject.into(),
        draft: is_draft,
        imported: false,
    }
}
