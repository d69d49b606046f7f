//! Files that are copied and replaced behind the store's back, and books on a share.

use std::{fs, path::PathBuf, time::Duration};

use greenroom_system::volume::Placement;

use super::*;

struct Device(TempDir);

impl Device {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn at(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    async fn open_as(&self, placement: Placement) -> Store {
        let state = self.at("state");
        let book = self.at("book.db");
        Store::open_with_limits(&book, placement, Some(&state), &|_| {}, SMALL_LIMITS)
            .await
            .unwrap()
    }

    async fn open(&self) -> Store {
        self.open_as(Placement::Local).await
    }

    async fn add(&self, name: &str) {
        let store = self.open().await;
        store.add(&customer(name, 0)).await.unwrap();
        store.close().await;
    }

    /// Two devices whose books have the customer "Both", of which the second also has "Theirs".
    async fn pair() -> (Self, Self) {
        let here = Self::new();
        let there = Self::new();
        here.add("Both").await;
        fs::copy(here.at("book.db"), there.at("book.db")).unwrap();
        there.add("Theirs").await;
        (here, there)
    }

    /// Takes another device's book: as a new file, or written over the old file's bytes.
    fn receive(&self, other: &Self, in_place: bool) {
        let content = fs::read(other.at("book.db")).unwrap();
        fs::write(self.at(if in_place { "book.db" } else { "download" }), content).unwrap();
        if !in_place {
            fs::rename(self.at("download"), self.at("book.db")).unwrap();
        }
    }

    async fn names_in_kept(&self) -> Vec<String> {
        let backups = Store::backups_to_restore(&self.at("book.db"));
        let kept = Store::backup_path(&self.at("book.db"), &backups[0].name).unwrap();
        search(&open(&kept).await.unwrap(), "").await
    }
}

/// The values of `in_place` to try. Windows lets no one rename over a file that SQLite has
/// open.
fn ways_to_replace() -> impl Iterator<Item = bool> {
    [true, false].into_iter().filter(|in_place| *in_place || cfg!(unix))
}

async fn eventually(is_so: impl Fn() -> bool) {
    for _ in 0..3_000 {
        if is_so() {
            return;
        }
        tokio::time::sleep(Duration::from_millis(10)).await;
    }
    unreachable!("it never came to be so");
}

fn titles(store: &Store) -> Vec<String> {
    store.notices().into_iter().map(|notice| notice.title).collect()
}

const REPLACED: &str = "The book’s file was replaced";
const LOG: &str = "The last changes did not reach the book’s file";

#[tokio::test]
async fn an_idle_book_is_whole_in_its_one_file_and_survives_being_overwritten() {
    for in_place in ways_to_replace() {
        let (here, there) = Device::pair().await;
        let store = here.open().await;
        tokio::spawn(store.clone().watch_file());
        store.add(&customer("Ours", 0)).await.unwrap();
        eventually(|| fs::metadata(here.at("book.db-wal")).unwrap().len() == 0).await;
        // The file watch has finished flushing once its lock is free.
        drop(store.file.state.lock().await);
        let third = Device::new();
        third.receive(&here, false);
        assert_eq!(search(&third.open().await, "").await, ["Both", "Ours"]);

        let revision = store.revision().await.unwrap();
        here.receive(&there, in_place);
        store.changed_since(revision).await.unwrap();
        assert_eq!(search(&store, "").await, ["Both", "Theirs"]);
        assert_eq!(titles(&store), [REPLACED]);
        assert_eq!(here.names_in_kept().await, ["Both", "Ours"]);
        assert!(store.check().await.unwrap().is_empty());
        store.dismiss(&store.notices()[0]).await;
        store.close().await;
        assert!(titles(&here.open().await).is_empty());
    }
}

#[tokio::test]
async fn a_change_is_refused_once_if_the_file_has_just_been_replaced_under_a_full_log() {
    for in_place in ways_to_replace() {
        let (here, there) = Device::pair().await;
        let store = here.open().await;
        store.add(&customer("Ours", 0)).await.unwrap();
        here.receive(&there, in_place);
        let late = customer("Late", 0);
        assert!(matches!(store.add(&late).await, Err(StoreError::Replaced)));
        store.add(&late).await.unwrap();
        assert_eq!(search(&store, "").await, ["Both", "Theirs", "Late"]);
        assert_eq!(titles(&store), [if in_place { LOG } else { REPLACED }]);
        if !in_place {
            assert_eq!(here.names_in_kept().await, ["Both", "Ours"]);
        }
        assert!(store.check().await.unwrap().is_empty());
    }
}

#[tokio::test]
async fn a_newer_version_of_the_same_book_is_taken_up_without_a_word() {
    for in_place in ways_to_replace() {
        let (here, there) = Device::pair().await;
        let store = here.open().await;
        assert_eq!(search(&store, "").await, ["Both"]);
        here.receive(&there, in_place);
        store.add(&customer("Ours", 0)).await.unwrap();
        assert_eq!(search(&store, "").await, ["Both", "Theirs", "Ours"]);
        assert!(titles(&store).is_empty() && store.check().await.unwrap().is_empty());
    }
}

#[tokio::test]
async fn a_log_left_by_a_kill_is_applied_to_its_own_file_and_to_no_other() {
    let (here, there) = Device::pair().await;
    let backup = Device::new();
    let store = here.open().await;
    store.back_up_to(&backup.at("book.db")).await.unwrap();
    store.add(&customer("Ours", 0)).await.unwrap();
    for (file, names, notices) in [
        (&here, &["Both", "Ours"][..], &[][..]),
        (&there, &["Both", "Theirs"], &[LOG]),
        (&backup, &["Both"], &[LOG]),
    ] {
        let killed = Device::new();
        killed.receive(file, false);
        fs::write(killed.at("book.db-wal"), fs::read(here.at("book.db-wal")).unwrap()).unwrap();
        let store = killed.open().await;
        assert_eq!(search(&store, "").await, names);
        assert_eq!(titles(&store), notices);
        assert!(store.check().await.unwrap().is_empty());
    }
}

#[tokio::test]
#[cfg(unix)]
async fn a_book_whose_file_is_deleted_is_kept_and_no_empty_one_takes_its_place() {
    let here = Device::new();
    let store = here.open().await;
    store.add(&customer("Ours", 0)).await.unwrap();
    fs::remove_file(here.at("book.db")).unwrap();
    assert!(matches!(store.add(&customer("Late", 0)).await, Err(StoreError::Vanished)));
    assert!(!here.at("book.db").exists());
    assert_eq!(here.names_in_kept().await, ["Ours"]);
}

#[tokio::test]
async fn on_a_share_there_is_no_write_ahead_log_and_one_warning() {
    let here = Device::new();
    here.add("First").await;
    for (name, warnings) in [("Second", 1), ("Third", 0)] {
        let store = here.open_as(Placement::Remote).await;
        store.add(&customer(name, 0)).await.unwrap();
        store.restore(&store.back_up().await.unwrap()).await.unwrap();
        assert_eq!(search(&store, name).await, [name]);
        assert!(!here.at("book.db-wal").exists());
        assert_eq!(
            (store.take_fresh_notices().len(), store.connections().revision_offset),
            (warnings, 0)
        );
        store.close().await;
    }
}

#[tokio::test]
async fn windows_paths_of_an_older_book_lose_their_prefix() {
    use sqlx::{ConnectOptions, Connection};

    let here = Device::new();
    fs::write(here.at("book.db"), include_bytes!("../../../../tests/books/format-5.db")).unwrap();
    let options = sqlx::sqlite::SqliteConnectOptions::new().filename(here.at("book.db"));
    let mut old = options.connect().await.unwrap();
    let sql = r"DELETE FROM file_links; INSERT INTO file_links (customer_id, path)
                VALUES (1, '\\?\Z:\a'), (1, '\\?\UNC\nas\x\a'), (1, '/srv/a')";
    sqlx::raw_sql(sql).execute(&mut old).await.unwrap();
    old.close().await.unwrap();
    let links = here.open().await.linked_paths(List::Customers, RecordId(1)).await.unwrap();
    let paths: Vec<_> = links.into_iter().map(|(_, path)| path).collect();
    assert_eq!(paths, ["/srv/a", r"\\nas\x\a", r"Z:\a"]);
}
