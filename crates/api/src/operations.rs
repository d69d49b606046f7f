//! Each operation, written once.

use std::ops::Range;

use chrono::NaiveDate;
#[cfg(feature = "local")]
use greenroom_model::AgendaDay;
use greenroom_model::{
    Backup, CellChange, ChangeId, CustomerId, Debt, Deleted, Document, Draft, Dues, EntryId,
    Export, Field, FileEntry, FileKind, FileName, FilePath, Filter, FolderQuery, HighlightRule,
    HistoryLine, ImportOptions, ImportPreview, ImportProgress, ImportReport, LinkId, LinkedFile,
    LinkedRecord, List, Money, MonthFees, NewEntry, Notice, OnTaken, Outline, Payout, Preview,
    Proof, Query, Record, RecordGroup, RecordId, Report, Saved, SavedView, Settings, Sort, StepId,
    Steps, Summary, Table, TickGroup, TickPlan, Undoable,
};
#[cfg(feature = "local")]
use greenroom_store::Store;

#[cfg(feature = "local")]
use super::Error;
#[cfg(feature = "local")]
use super::FirstRows;
#[cfg(feature = "local")]
use super::MOST_IDS;
#[cfg(feature = "local")]
use super::MOST_ROWS;
#[cfg(feature = "local")]
use super::local::agency;
#[cfg(feature = "local")]
use super::local::browse;
#[cfg(feature = "local")]
use super::local::export;
#[cfg(feature = "local")]
use super::local::import;
#[cfg(feature = "local")]
use super::local::invoices;
#[cfg(feature = "local")]
use super::local::sample;
#[cfg(feature = "local")]
use super::local::transfers;
#[cfg(feature = "local")]
use super::overview::ListOverview;
use super::{Api, FileToken, Load, Opening, Overview, RequestId, Result};

/// Makes each `read` or `write` a method of [`Api`]. Where the book is, that runs the body; in a
/// browser it calls the server, whose `dispatch` runs the body.
macro_rules! operations {
    ($($(#[$doc:meta])* $access:ident fn $name:ident($($argument:ident: $type:ty),*) -> $answer:ty
        = |$api:ident| $body:expr;)*) => {
        impl Api {
            $($(#[$doc])*
            pub async fn $name(&self, $($argument: $type),*) -> Result<$answer> {
                #[cfg(feature = "local")]
                {
                    let $api = self.clone();
                    let answer = super::local::$access(async move { Ok($body) }).await;
                    if let Err(Error::Failed(_) | Error::Book(_) | Error::Import(_)) = answer {
                        tracing::warn!("{} was not done", stringify!($name));
                    }
                    answer
                }
                #[cfg(not(feature = "local"))]
                self.call(stringify!($name), ($($argument,)*)).await
            })*

            #[cfg(feature = "local")]
            pub async fn dispatch(&self, operation: &str, body: &[u8]) -> Result<Vec<u8>> {
                let answer = match operation {
                    $(stringify!($name) => {
                        let super::wire::Call { request, author, arguments: ($($argument,)*) } =
                            serde_json::from_slice(body).map_err(Error::malformed)?;
                        let api = author.map_or_else(|| self.clone(), |author| self.by(&author.to_string()));
                        let answer = api.for_request(request, operation, body).$name($($argument),*).await;
                        answer.and_then(|answer| serde_json::to_vec(&answer).map_err(Error::malformed))
                    })*
                    _ => Err(Error::Failed("there is no such operation; reload the page".into())),
                };
                match answer {
                    Err(Error::Repeated(earlier)) => Ok(earlier.into_bytes()),
                    other => other,
                }
            }
        }
    };
}

operations! {
    read fn overview() -> Overview = |api| {
        let store = &api.store;
        // Read first, so that a change made meanwhile is noticed next time.
        let revision = store.revision().await?;
        let mut lists = Vec::new();
        for list in List::ALL {
            let count = store.count(&Filter::all(list)).await?;
            let (rules, views) = (store.rules(list).await?, store.views(list).await?);
            lists.push(ListOverview { list, count, vacant: store.vacant(list).await?, rules, views });
        }
        let (location, has_password) = (store.path().display().to_string(), store.password_hash().await?.is_some());
        let (settings, steps) = (store.settings().await?, store.steps().await?);
        let (uid, undoable) = (store.uid().await?, store.undoable().await?);
        let bin = api.files.bin.filter(|_| !api.files.roots.names().is_empty());
        Overview { bin, revision, uid, location, settings, steps, undoable, notices: store.notices(), has_password, lists }
    };

    /// With rows if the address is that of a list, and no more.
    read fn opening(address: String) -> Opening = |api| {
        let (overview, name) = (api.overview().await?, address.trim_matches('/'));
        let list = if name.is_empty() { Some(List::FIRST) } else { List::named(name) };
        let first_rows = match list {
            Some(list) => Some(FirstRows { list, rows: api.store.rows(&Query::shown(list), FirstRows::RANGE).await? }),
            None => None,
        };
        Opening { overview, first_rows }
    };

    write fn dismiss(notice: Notice) -> () = |api| api.store.dismiss(&notice).await;

    read fn count(filter: Filter) -> u64 = |api| api.store.count(&filter).await?;

    read fn summary(filter: Filter) -> Summary = |api| api.store.summary(&filter).await?;

    read fn rows(query: Query, range: Range<u64>) -> Vec<Saved>
        = |api| api.store.rows(&query, limited(range, MOST_ROWS)?).await?;

    /// The first rows of a sort that may not be wanted, if they cost next to nothing.
    read fn rows_at_hand(query: Query, count: u64) -> Option<Vec<Saved>>
        = |api| api.store.rows_at_hand(&query, limited(0..count, MOST_ROWS)?.end).await?;

    read fn ids(query: Query, range: Range<u64>) -> Vec<RecordId>
        = |api| api.store.ids(&query, limited(range, MOST_IDS)?).await?;

    read fn position(query: Query, id: RecordId) -> Option<u64> = |api| api.store.position(&query, id).await?;

    read fn find(query: Query, field: Field, prefix: String, from: u64) -> Option<u64>
        = |api| api.store.find(&query, field, &prefix, from).await?;

    read fn groups(filter: Filter, by: Sort) -> Vec<RecordGroup> = |api| api.store.groups(&filter, by).await?;

    read fn fees_by_month(filter: Filter) -> Vec<MonthFees> = |api| api.store.fees_by_month(&filter).await?;

    read fn balance_bounds() -> (Money, Money) = |api| api.store.balance_bounds().await?;

    write fn save_view(list: List, view: SavedView) -> () = |api| api.store.save_view(list, &view).await?;

    write fn delete_view(list: List, name: String) -> () = |api| api.store.delete_view(list, &name).await?;

    read fn record(list: List, id: RecordId) -> Option<Saved> = |api| {
        let query = Query { filter: Filter::only(list, vec![id]), sort: Vec::new() };
        api.store.rows(&query, 0..1).await?.pop()
    };

    write fn add(record: Record) -> RecordId = |api| api.store.add(&record.checked(greenroom_model::today())?).await?;

    write fn update(saved: Saved) -> () = |api| {
        api.store.update(&Saved { record: saved.record.checked(greenroom_model::today())?, ..saved }).await?
    };

    /// Changes all the cells or none, and then gives the place of one that is in the way, and why.
    write fn edit_cells(list: List, cells: Vec<CellChange>) -> Option<(usize, String)>
        = |api| api.store.edit_cells(list, &cells).await?;

    write fn move_to(list: List, id: RecordId, target: RecordId) -> () = |api| api.store.move_to(list, id, target).await?;

    /// Deletes what matches, if that is still `expected` records.
    write fn delete(filter: Filter, expected: u64) -> () = |api| api.store.delete(&filter, expected).await?;

    read fn history_length(customer: CustomerId) -> u64 = |api| api.store.history_length(customer).await?;

    read fn history(customer: CustomerId, range: Range<u64>) -> Vec<HistoryLine>
        = |api| api.store.history(customer, limited(range, MOST_ROWS)?).await?;

    write fn post(entry: NewEntry) -> () = |api| api.store.post(&entry).await?;

    write fn delete_entry(id: EntryId) -> () = |api| api.store.delete_entry(id).await?;

    read fn dues(customer: CustomerId) -> Dues = |api| api.store.dues(customer).await?;

    /// Sets a customer's unused payments against these, and says how much that was.
    write fn use_credit(customer: CustomerId, debts: Vec<Debt>) -> Money = |api| api.store.use_credit(customer, &debts).await?;

    write fn pay_out(payout: Payout) -> () = |api| api.store.pay_out(&payout).await?;

    read fn payouts(artist: RecordId) -> Vec<(EntryId, Payout)> = |api| api.store.payouts(artist).await?;

    write fn delete_payout(id: EntryId) -> () = |api| api.store.delete_payout(id).await?;

    read fn agency() -> Vec<(String, String)> = |api| agency::details(&api).await?;

    /// Saves all of them or none, and then names one that is wrong, and why.
    write fn save_agency(details: Vec<(String, String)>, logo: Option<FileToken>) -> Option<(String, String)>
        = |api| agency::save(&api, details, logo).await?;

    read fn draft(outline: Outline) -> Draft = |api| api.store.draft(&outline).await?;

    /// `base` is a saved draft, and the version of it that the edit began from.
    write fn save_draft(base: Option<(RecordId, i64)>, draft: Draft) -> RecordId = |api| api.store.save_draft(base, &draft).await?;

    /// What issuing a draft would come to, or why it would be refused.
    read fn proof(draft: Draft, with_credit: bool) -> Proof = |api| invoices::proof(&api, &draft, with_credit).await?;

    /// Gives the invoice's id and its number.
    write fn issue(base: Option<(RecordId, i64)>, draft: Draft, with_credit: bool) -> (RecordId, String)
        = |api| api.store.issue(base, &draft, with_credit).await?;

    read fn document(id: RecordId) -> Document = |api| api.store.document(id).await?;

    read fn document_page(document: Document, page: usize) -> Preview = |api| {
        document.draft.check().map_err(Error::Failed)?;
        invoices::page(&api, document, page).await?
    };

    /// An issued invoice, with the net of each line that has not been credited.
    read fn creditable(id: RecordId) -> (Document, Vec<Money>) = |api| api.store.creditable(id).await?;

    /// With no nets, all that is left is credited. Gives the credit note's id and its number.
    write fn credit(id: RecordId, date: NaiveDate, nets: Option<Vec<Money>>, note: String) -> (RecordId, String)
        = |api| api.store.credit(id, date, nets.as_deref(), &note).await?;

    /// With its first rows, and the totals of all.
    read fn report(report: Report) -> Table = |api| {
        let mut table = api.store.report(report).await?;
        table.rows.truncate(MOST_ROWS as usize);
        table
    };

    write fn save_rules(list: List, known: Vec<HighlightRule>, rules: Vec<HighlightRule>) -> ()
        = |api| api.store.save_rules(list, &known, &rules).await?;

    write fn save_settings(known: Settings, settings: Settings) -> ()
        = |api| api.store.save_settings(known, settings).await?;

    /// Fills an empty book with invented records, and returns how many artists.
    write fn add_sample(customers: u64, bookings: u64) -> u64
        = |api| sample::add_sample(&api.store, customers, bookings).await?;

    read fn tick_groups(filter: Filter) -> Vec<TickGroup> = |api| api.store.tick_groups(&filter).await?;

    read fn tick_plan(filter: Filter, step: StepId, value: bool) -> TickPlan = |api| api.store.tick_plan(&filter, step, value).await?;

    /// Sets a step in the bookings that match, and posts or takes back their money with it.
    write fn tick(filter: Filter, step: StepId, value: bool, agreed: Option<TickPlan>) -> TickPlan
        = |api| api.store.tick(&filter, step, value, agreed).await?;

    write fn save_steps(known: Steps, steps: Steps) -> () = |api| api.store.save_steps(&known, &steps).await?;

    /// So many days, each with up to `named` of its bookings.
    read fn agenda(filter: Filter, first: NaiveDate, days: u8, named: u8) -> Vec<AgendaDay> = |api| {
        limited(0..u64::from(days) * u64::from(named), MOST_ROWS)?;
        api.store.agenda(&filter, first, days, named.into()).await?
    };

    read fn file_roots() -> Vec<FileName> = |api| api.files.roots.names();

    read fn subfolders(query: FolderQuery, range: Range<u64>) -> Vec<(FileName, FileKind)> = |api| {
        let range = positions(limited(range, MOST_IDS)?);
        api.browse(move |files, cancel| files.subfolders(&query, range, cancel)).await?
    };

    /// How many entries match, and those in the range.
    read fn folder_entries(query: FolderQuery, range: Range<u64>) -> (u64, Vec<FileEntry>) = |api| {
        let range = positions(limited(range, MOST_ROWS)?);
        api.browse(move |files, cancel| files.entries(&query, range, cancel)).await?
    };

    /// Where the entry with this name is or, given `from`, the next that starts with it.
    read fn file_position(query: FolderQuery, name: FileName, from: Option<u64>) -> Option<u64> = |api| {
        let from = from.map(|from| positions(0..from).end);
        api.browse(move |files, cancel| files.position(&query, &name, from, cancel)).await?
    };

    read fn file_entry(path: FilePath) -> FileEntry = |api| api.browse(move |files, _| files.entry(&path)).await?;

    /// What a typed path leads to.
    read fn locate(text: String) -> FileEntry
        = |api| api.browse(move |files, _| files.entry(&files.roots.parse_typed(&text)?)).await?;

    read fn preview(path: FilePath, page: usize) -> Preview = |api| api.browse(move |files, _| files.preview(&path, page)).await?;

    /// Some of what has `text` in its name under these folders, and the folders that are still to be looked through.
    read fn find_files(folders: Vec<FilePath>, text: String, hidden: bool) -> (Vec<FileEntry>, Vec<FilePath>) = |api| {
        limited(0..folders.len() as u64, MOST_ROWS)?;
        api.browse(move |files, cancel| files.find(folders, &text, hidden, MOST_ROWS as usize, cancel)).await?
    };

    /// Says where it now is, or `None` if its name is taken and the user is to be asked.
    write fn put_file(load: Load, folder: FilePath, on_taken: OnTaken, job: RequestId) -> Option<FilePath>
        = |api| transfers::put(&api, load, folder, on_taken, job).await?;

    /// The bytes done and planned of an upload or a copy, while it runs. It can be stopped by the way.
    read fn follow_job(job: RequestId, stop: bool) -> Option<(u64, u64)>
        = |api| api.jobs.find(job).inspect(|job| if stop { job.cancel() }).map(|job| job.progress());

    write fn record_folder(list: List, id: RecordId) -> FilePath = |api| transfers::record_folder(&api, list, id).await?;

    write fn delete_file(path: FilePath) -> () = |api| api.browse(move |files, _| files.delete(&path)).await?;

    read fn deleted_files() -> Vec<Deleted> = |api| api.browse(move |files, _| Ok(files.deleted(MOST_ROWS as usize))).await?;

    write fn put_back(root: FileName, id: FileName) -> FilePath = |api| api.browse(move |files, _| files.put_back(&root, id)).await?;

    /// Makes a file ready to be downloaded or imported.
    read fn stage_file(path: FilePath) -> FileToken
        = |api| api.stage_shared(api.browse(move |files, _| files.open(&path).map(|_| path)).await?);

    /// Keeps these folders watched. Each has a number that changes with it, unless it cannot be watched.
    read fn folder_stamps(open: Vec<FilePath>) -> Vec<Option<u64>> = |api| {
        limited(0..open.len() as u64, MOST_ROWS)?;
        api.browse(move |files, _| Ok(files.stamps(&open))).await?
    };

    read fn refresh_folders(open: Vec<FilePath>) -> () = |api| {
        limited(0..open.len() as u64, MOST_ROWS)?;
        api.browse(move |files, _| {
            files.refresh(&open);
            Ok(())
        }).await?
    };

    write fn create_folder(parent: FilePath, name: String) -> FilePath = |api| {
        let name = FileName::typed(&name).map_err(Error::Failed)?;
        api.browse(move |files, _| files.create_folder(&parent, name)).await?
    };

    write fn rename_file(path: FilePath, name: String) -> FilePath = |api| browse::rename(&api, path, &name).await?;

    write fn link(path: FilePath, list: List, id: RecordId) -> ()
        = |api| api.store.link(&api.stored_path(path).await?, list, id).await?;

    write fn unlink(link: LinkId) -> () = |api| api.store.unlink(link).await?;

    read fn linked_files(list: List, id: RecordId) -> Vec<LinkedFile> = |api| browse::linked_files(&api, list, id).await?;

    read fn linked_records(path: FilePath) -> Vec<LinkedRecord>
        = |api| api.store.linked_records(&api.stored_path(path).await?).await?;

    /// Takes all of a file's records, or none.
    write fn import(list: List, file: FileToken, options: ImportOptions) -> ImportReport
        = |api| import::import(&api, list, file, options).await?;

    read fn preview_import(list: List, file: FileToken, options: ImportOptions) -> ImportPreview
        = |api| import::preview(&api, list, file, options).await?;

    read fn import_progress(file: FileToken) -> ImportProgress = |api| api.staging.find(file)?.progress().get();

    read fn cancel_import(file: FileToken) -> () = |api| api.staging.find(file)?.progress().cancel();

    /// Writes records to a file that can then be fetched, and returns how many it has.
    read fn stage_export(what: Export) -> (FileToken, u64)
        = |api| export::stage_export(&api, what).await?;

    read fn undoable() -> Undoable = |api| api.store.undoable().await?;

    /// Undoes a change of one's own, or redoes it if it was an undo.
    write fn reverse(change: ChangeId) -> () = |api| api.store.reverse(change).await?;

    /// What is wrong with the book.
    read fn check() -> Vec<String> = |api| api.store.check().await?;

    /// The backups beside the book, and why today's is missing if it is.
    read fn backups() -> (Vec<Backup>, Option<String>) = |api| (api.store.backups()?, api.daily_failure.borrow().clone());

    /// Adds a backup to those, and says where it is.
    write fn back_up() -> String = |api| api.store.back_up().await?.display().to_string();

    write fn stage_backup() -> FileToken = |api| api.stage_backup_copy().await?;

    /// Puts a file in the book's place, and says where the old content is kept.
    write fn restore(file: FileToken) -> String = |api| api.restore_staged(file).await?;

    /// The same with one of the backups beside the book.
    write fn restore_backup(name: String) -> String
        = |api| api.store.restore(&Store::backup_path(api.store.path(), &name)?).await?;
}

#[cfg(feature = "local")]
fn limited(range: Range<u64>, most: u64) -> Result<Range<u64>> {
    if range.end.saturating_sub(range.start) > most {
        return Err(Error::TooLarge(format!(
            "one request may ask for up to {}",
            greenroom_model::text::counted(most, "row")
        )));
    }
    Ok(range)
}

#[cfg(feature = "local")]
fn positions(range: Range<u64>) -> Range<usize> {
    let position = |at| usize::try_from(at).unwrap_or(usize::MAX);
    position(range.start)..position(range.end)
}
