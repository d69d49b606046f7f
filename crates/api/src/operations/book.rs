//! The book as a whole: its overview, its notices, undo, and sample data.

use greenroom_model::{ChangeId, Notice, UndoState};
#[cfg(feature = "local")]
use greenroom_model::{Filter, List, Query};

use super::declare::operations;
use crate::{Api, FirstScreen, Overview, Result};
#[cfg(feature = "local")]
use crate::{FirstRows, local::sample, overview::ListOverview};

operations!(
    /// What every page needs to know of the book.
    #[operation(Read, Brief)]
    async fn overview(api: &Api) -> Result<Overview> {
        let store = &api.store;
        // The revision is read first, so that a change made meanwhile is noticed next time.
        let revision = store.revision().await?;
        let mut lists = Vec::new();
        for list in List::ALL {
            lists.push(ListOverview {
                list,
                count: store.count(&Filter::all(list)).await?,
                rules: store.rules(list).await?,
                views: store.views(list).await?,
                empty_fields: store.empty_fields(list).await?,
            });
        }
        Ok(Overview {
            revision,
            lists,
            location: store.path().display().to_string(),
            has_password: store.password_hash().await?.is_some(),
            settings: store.settings().await?,
            steps: store.steps().await?,
            uid: store.uid().await?,
            undoable: store.undoable().await?,
            bin: if api.files.roots.names().is_empty() { None } else { api.files.bin },
            notices: store.notices(),
        })
    }

    /// The overview, with a list's first rows if `address` is that of a list and no more.
    #[operation(Read, Minute)]
    async fn opening(api: &Api, address: String) -> Result<FirstScreen> {
        let overview = api.overview().await?;
        let name = address.trim_matches('/');
        let list = if name.is_empty() { Some(List::FIRST) } else { List::named(name) };
        let mut first_rows = None;
        if let Some(list) = list {
            let rows = api.store.rows(&Query::shown(list), FirstRows::RANGE).await?;
            first_rows = Some(FirstRows { list, rows });
        }
        Ok(FirstScreen { overview, first_rows })
    }

    /// Stops showing a notice on this device.
    #[operation(Write, Minute)]
    async fn dismiss(api: &Api, notice: Notice) -> Result<()> {
        api.store.dismiss(&notice).await;
        Ok(())
    }

    /// The changes that the caller can undo and redo.
    #[operation(Read, Minute)]
    async fn undoable(api: &Api) -> Result<UndoState> {
        Ok(api.store.undoable().await?)
    }

    /// Undoes a change of the caller's own, or redoes it if it was an undo.
    #[operation(Write, Hour)]
    async fn undo_or_redo(api: &Api, change: ChangeId) -> Result<()> {
        Ok(api.store.undo_or_redo(change).await?)
    }

    /// Checks the book, and gives a sentence for each thing that is wrong with it.
    #[operation(Read, Hour)]
    async fn check(api: &Api) -> Result<Vec<String>> {
        Ok(api.store.check().await?)
    }

    /// Fills an empty book with invented records, and gives the number of artists.
    #[operation(Write, Minute)]
    async fn add_sample(api: &Api, customers: u64, bookings: u64) -> Result<u64> {
        sample::add_sample(&api.store, customers, bookings).await
    }
);
