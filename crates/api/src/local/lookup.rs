//! Finding the record that a command names.

use greenroom_model::{List, SavedRecord};

use super::{api::Api, tasks::BoxFuture};
use crate::{OperationError, Result};

impl Api {
    /// The invoice that has this number.
    pub fn invoice_numbered<'a>(&'a self, number: &'a str) -> BoxFuture<'a, Result<SavedRecord>> {
        Box::pin(async move {
            match self.store.invoice_numbered(number).await? {
                Some(invoice) => Ok(invoice),
                None => Err(OperationError::NoSuchInvoice { number: number.to_owned() }.into()),
            }
        })
    }

    /// The one record that has this name, or else this code.
    pub fn find_by_name_or_code<'a>(
        &'a self,
        list: List,
        name: &'a str,
    ) -> BoxFuture<'a, Result<SavedRecord>> {
        Box::pin(async move {
            let mut found = self.store.find_by_name_or_code(list, name).await?;
            let name = name.to_owned();
            match found.len() {
                0 => Err(OperationError::NoSuchName { list, name }.into()),
                1 => Ok(found.remove(0)),
                _ => Err(OperationError::AmbiguousName { list, name }.into()),
            }
        })
    }
}
