//! Errors keep their values and their sentences on the way through the api.

use greenroom_model::errors::{BackupFault, BookError, Refusal};

use super::*;

#[test]
fn a_refusal_reads_the_same_after_it_has_been_serialised() {
    let fault = BackupFault::FailsCheck(vec!["One.".into(), "Two.".into()]);
    for (refusal, sentence) in [
        (Refusal::NotSortable(List::Bookings, Field::CITY), "bookings cannot be sorted by city"),
        (
            Refusal::TooManyGroups { most: 50_000 },
            "there are more than 50,000 groups; search or filter first",
        ),
        (
            Refusal::AmbiguousName { list: List::Artists, name: "Ada".into() },
            "more than one artist is called \"Ada\"; \
             give them different codes, and the file a column \"artist_code\"",
        ),
        (
            Refusal::UndoWouldOverwrite { is_redo: true, label: "Add Ada".into() },
            "cannot redo \"Add Ada\": that would overwrite a change made since",
        ),
        (
            Refusal::CannotRestore { path: "old.db".into(), fault },
            "old.db cannot be restored: it fails the check.\nOne.\nTwo.",
        ),
    ] {
        let sent = BookError::from(StoreError::from(refusal.clone()));
        let json = serde_json::to_string(&sent).unwrap();
        let received: BookError = serde_json::from_str(&json).unwrap();
        assert_eq!(received.to_string(), sentence);
        assert_eq!(received, BookError::Refused(refusal));
    }
}
