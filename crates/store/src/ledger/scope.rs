//! What an action can reach, and so what is loaded for it.

use greenroom_model::{Credit, Debt, EntryId, RecordId};
use sqlx::SqliteConnection;

use crate::{error::Result, sql::Sql};

/// Some bookings, invoices and customers. An invoice brings its bookings with it, and each of those
/// its customer.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub bookings: Vec<RecordId>,
    pub invoices: Vec<RecordId>,
    pub customers: Vec<RecordId>,
    /// Artists' entries that are for no booking, such as payouts.
    pub entries: Vec<EntryId>,
}

impl Scope {
    pub fn of_bookings(bookings: Vec<RecordId>) -> Self {
        Self { bookings, ..Self::default() }
    }

    /// A customer, and these of their debts.
    pub fn of_debts(customer: RecordId, debts: &[Debt]) -> Self {
        let mut scope = Self { customers: vec![customer], ..Self::default() };
        for debt in debts {
            match *debt {
                Debt::Booking(id) => scope.bookings.push(id),
                Debt::Invoice(id) => scope.invoices.push(id),
                Debt::Opening | Debt::Entry(_) => {}
            }
        }
        scope
    }

    /// Adds a customer, and all that one of their credits has ever been set against.
    pub async fn add_credit(
        &mut self,
        connection: &mut SqliteConnection,
        customer: RecordId,
        credit: Credit,
    ) -> Result<()> {
        let mut sql = Sql::new("SELECT DISTINCT booking_id, invoice_id FROM postings WHERE ");
        match credit {
            Credit::Entry(id, _) => sql.push("credit_id = ").push_bind(id.0),
            Credit::Opening => {
                sql.push("is_opening_credit AND customer_id = ").push_bind(customer.0)
            }
        };
        let paid: Vec<(Option<i64>, Option<i64>)> =
            sql.build_query_as().fetch_all(connection).await?;
        for (booking, invoice) in paid {
            self.bookings.extend(booking.map(RecordId));
            self.invoices.extend(invoice.map(RecordId));
        }
        self.customers.push(customer);
        Ok(())
    }

    /// The scope in parts that each name up to `size` records.
    pub fn parts(&self, size: usize) -> Vec<Self> {
        if self.bookings.len() + self.invoices.len() + self.customers.len() <= size {
            let is_empty =
                self.bookings.is_empty() && self.invoices.is_empty() && self.customers.is_empty();
            return if is_empty { Vec::new() } else { vec![self.clone()] };
        }
        let mut parts = Vec::new();
        for ids in self.bookings.chunks(size) {
            parts.push(Self::of_bookings(ids.to_vec()));
        }
        for ids in self.invoices.chunks(size) {
            parts.push(Self { invoices: ids.to_vec(), ..Self::default() });
        }
        for ids in self.customers.chunks(size) {
            parts.push(Self { customers: ids.to_vec(), ..Self::default() });
        }
        parts
    }
}
