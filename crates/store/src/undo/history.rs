//! Which change an author can undo or redo, and doing so.

use greenroom_model::{ChangeId, UndoState, UndoStep, errors::Refusal};

use super::{derived, restore_rows::restore_rows};
use crate::{
    error::Result,
    sql::undo_journal::ChangeKind,
    store::{Change, Store},
};

impl Store {
    /// The changes that this author's Undo and Redo would take back.
    pub async fn undoable(&self) -> Result<UndoState> {
        let newest_first: Vec<(i64, String, String, bool)> = sqlx::query_as(
            "SELECT revision, label, kind, is_reversed FROM changes
             WHERE author = ? AND label IS NOT NULL ORDER BY revision DESC",
        )
        .bind(&*self.author)
        .fetch_all(&mut *self.read().await?.tx)
        .await?;
        let mut undo = None;
        let mut redo = None;
        let mut may_redo = true;
        for (revision, label, kind, is_reversed) in newest_first {
            // A new change ends what could be redone.
            if kind == ChangeKind::Ordinary.name() {
                may_redo = false;
            }
            if is_reversed {
                continue;
            }
            let change = UndoStep { id: ChangeId(revision), label };
            if kind != ChangeKind::Undo.name() {
                undo.get_or_insert(change);
            } else if may_redo {
                redo.get_or_insert(change);
            }
        }
        Ok(UndoState { undo, redo })
    }

    /// Takes one of this author's changes back, unless something since has built on it.
    pub async fn undo_or_redo(&self, ChangeId(revision): ChangeId) -> Result<()> {
        let mut change = self.change().await?;
        let mut marked: Vec<(String, String)> = sqlx::query_as(
            "UPDATE changes SET is_reversed = 1
             WHERE revision = ? AND author = ? AND label IS NOT NULL AND NOT is_reversed
             RETURNING label, kind",
        )
        .bind(revision)
        .bind(&*self.author)
        .fetch_all(&mut *change.tx)
        .await?;
        let (label, kind) = marked.pop().ok_or(Refusal::NothingToUndo)?;
        let is_redo = kind == ChangeKind::Undo.name();
        change.kind = if is_redo { ChangeKind::Redo } else { ChangeKind::Undo };
        match restore_and_recompute(&mut change, revision).await {
            Err(error) if error.is_conflict() => {
                Err(Refusal::UndoWouldOverwrite { is_redo, label }.into())
            }
            Err(error) => Err(error),
            Ok(()) => {
                change.rebuild_keys_if_alphabet_changed().await?;
                change.commit(label, ()).await
            }
        }
    }
}

async fn restore_and_recompute(change: &mut Change, revision: i64) -> Result<()> {
    restore_rows(&mut change.tx, revision).await?;
    derived::recompute(change).await
}
