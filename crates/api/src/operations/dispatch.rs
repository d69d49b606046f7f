//! The server's way in: from an operation's name and JSON to the JSON of its answer.

use super::{
    backups, book, bookings, files, import_export, invoices, ledger, links, lists, records,
    settings,
};
use crate::{Api, BoxFuture, Error, OperationError, Result};

/// The function that `operations!` defines in each subject's file.
type Dispatch = for<'a> fn(&'a Api, &'a str, &'a [u8]) -> Option<BoxFuture<'a, Result<Vec<u8>>>>;

const SUBJECTS: &[Dispatch] = &[
    backups::dispatch,
    book::dispatch,
    bookings::dispatch,
    files::dispatch,
    import_export::dispatch,
    invoices::dispatch,
    ledger::dispatch,
    links::dispatch,
    lists::dispatch,
    records::dispatch,
    settings::dispatch,
];

impl Api {
    /// Runs the operation that a browser has asked for, and gives the JSON of its answer.
    ///
    /// A change that has been made before is not made again, and gets the answer that it got then.
    pub fn dispatch<'a>(
        &'a self,
        operation: &'a str,
        body: &'a [u8],
    ) -> BoxFuture<'a, Result<Vec<u8>>> {
        Box::pin(async move {
            let found = SUBJECTS.iter().find_map(|dispatch| dispatch(self, operation, body));
            match found.ok_or(OperationError::UnknownOperation)?.await {
                Err(Error::Repeated(earlier)) => Ok(earlier.into_bytes()),
                answer => answer,
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::{Api, Error, OperationError, RequestId};

    #[tokio::test]
    async fn a_change_that_is_sent_twice_is_made_once_and_a_bad_call_is_refused() {
        let folder = tempfile::tempdir().unwrap();
        let api = Api::open(&folder.path().join("book.db"), None, |_| {}).await.unwrap();
        let body = json!({ "request": RequestId::random(), "arguments": [1, 0] }).to_string();
        let answer = api.dispatch("add_sample", body.as_bytes()).await.unwrap();
        assert_eq!(api.dispatch("add_sample", body.as_bytes()).await, Ok(answer));

        assert!(api.dispatch("overview", br#"{"arguments":null}"#).await.is_ok());
        assert_eq!(api.dispatch("none", b"").await, Err(OperationError::UnknownOperation.into()));
        assert!(matches!(
            api.dispatch("rows", b"[]").await,
            Err(Error::Operation(OperationError::MalformedRequest { .. }))
        ));
    }
}
