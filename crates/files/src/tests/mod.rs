mod transfers;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::{fs, sync::atomic::Ordering, time::Duration};

use greenroom_model::{FileKind, FileName, FilePath, FileSort, FolderQuery};
use tempfile::TempDir;

use super::*;

/// A folder `shared`, and beside it `private` with a file `secret`.
struct Disk(TempDir, Files);

fn path(text: &str) -> FilePath {
    FilePath::from_escaped(text)
}

fn name(text: &str) -> FileName {
    FileName::typed(text).unwrap()
}

fn query(folder: &str) -> FolderQuery {
    FolderQuery { folder: path(folder), filter: String::new(), hidden: false, sort: Vec::new() }
}

impl Disk {
    /// A name that ends in `/` is a folder; a file holds its own name.
    fn with<S: AsRef<str>>(entries: impl IntoIterator<Item = S>) -> Self {
        let top = tempfile::tempdir().unwrap();
        let shared = top.path().join("shared");
        for folder in [&shared, &top.path().join("private")] {
            fs::create_dir(folder).unwrap();
        }
        fs::write(top.path().join("private/secret"), "secret").unwrap();
        for entry in entries {
            let entry = entry.as_ref();
            if entry.ends_with('/') {
                fs::create_dir_all(shared.join(entry))
            } else {
                fs::write(shared.join(entry), entry)
            }
            .unwrap();
        }
        let files = Files::new(
            Roots::shared(std::slice::from_ref(&shared)).unwrap(),
            &shared.join("books/book.db"),
        );
        Self(top, files)
    }

    fn first_size(&self, folder: &str) -> Result<Option<u64>> {
        self.1.entries(&query(folder), 0..1, &Job::default()).map(|(_, entries)| entries[0].size)
    }

    fn at(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join("shared").join(name)
    }

    fn list(&self, query: &FolderQuery) -> Result<Vec<(String, FileKind)>> {
        let (_, entries) = self.1.entries(query, 0..1_000, &Job::default())?;
        Ok(entries.into_iter().map(|entry| (entry.path.name(), entry.kind)).collect())
    }

    fn names(&self, query: &FolderQuery) -> Vec<String> {
        self.list(query).unwrap().into_iter().map(|(name, _)| name).collect()
    }

    fn stamp_after(&self, folder: &str, change: impl FnOnce()) -> bool {
        let before = self.1.stamps(&[path(folder)]);
        change();
        (0..3_000).any(|_| {
            std::thread::sleep(Duration::from_millis(10));
            self.1.stamps(&[path(folder)]) != before
        })
    }
}

#[test]
fn folders_come_first_and_numbers_sort_by_size() {
    let disk = Disk::with(["take10.wav", "Take2.wav", "zed/", ".hidden", "Été.txt"]);
    assert_eq!(disk.names(&query("shared")), ["zed", "Été.txt", "Take2.wav", "take10.wav"]);
    let by_size =
        FolderQuery { hidden: true, sort: vec![(FileSort::Size, true)], ..query("shared") };
    assert_eq!(disk.names(&by_size), ["zed", "take10.wav", "Été.txt", "Take2.wav", ".hidden"]);
    assert_eq!(disk.names(&FolderQuery { filter: "ETE".into(), ..query("shared") }), ["Été.txt"]);
}

#[test]
fn opening_a_root_with_a_thousand_subfolders_reads_one_and_watches_one() {
    let disk = Disk::with((0..1_000).map(|number| format!("{number}/inner/")));
    let (files, cancel) = (&disk.1, Job::default());
    assert_eq!(files.subfolders(&query("shared"), 0..5_000, &cancel).unwrap().len(), 1_000);
    assert_eq!(disk.names(&query("shared")).len(), 1_000);
    files.entry(&path("shared/7")).unwrap();
    files.stamps(&[path("shared")]);
    assert_eq!((files.folders.reads.load(Ordering::Relaxed), files.folders.watched()), (1, 1));
    files.folders.let_go(Duration::ZERO);
    assert_eq!(files.folders.watched(), 0);
}

#[test]
fn a_reading_that_is_cancelled_stops_and_spoils_no_later_one() {
    let (disk, cancel) = (Disk::with(["a"]), Job::default());
    cancel.cancel();
    assert!(disk.1.entries(&query("shared"), 0..9, &cancel).is_err());
    assert_eq!(disk.names(&query("shared")), ["a"]);
}

#[test]
fn a_folder_that_is_slow_to_read_blocks_no_other() {
    let disk = Disk::with(["slow/", "quick/", "quick/a"]);
    let slow = disk.1.roots.real(&path("shared/slow")).unwrap();
    let read_other_meanwhile = || {
        assert_eq!(
            std::thread::scope(|scope| scope
                .spawn(|| disk.names(&query("shared/quick")))
                .join()
                .unwrap()),
            ["a"]
        );
        Ok(Default::default())
    };
    assert!(
        disk.1
            .folders
            .listing(&slow, &disk.1.roots.open(&slow).unwrap(), read_other_meanwhile)
            .is_ok()
    );
}

#[test]
fn an_open_folder_is_seen_to_change() {
    let disk = Disk::with(["inner/", "inner/a"]);
    assert_eq!(disk.first_size("shared/inner"), Ok(Some(7)));
    assert!(disk.stamp_after("shared/inner", || {
        fs::File::options().write(true).open(disk.at("inner/a")).unwrap().set_len(2).unwrap()
    }));
    assert_eq!(disk.first_size("shared/inner"), Ok(Some(2)));
}

#[test]
fn an_open_folder_is_seen_to_vanish_and_to_return() {
    let disk = Disk::with(["inner/", "inner/a"]);
    assert_eq!(disk.first_size("shared/inner"), Ok(Some(7)));
    assert!(disk.stamp_after("shared/inner", || fs::remove_dir_all(disk.at("inner")).unwrap()));
    assert_eq!(disk.first_size("shared/inner"), Err(FileError::Missing));
    assert!(disk.stamp_after("shared/inner", || fs::create_dir(disk.at("inner")).unwrap()));
    assert!(disk.stamp_after("shared/inner", || fs::write(disk.at("inner/b"), "").unwrap()));
}

#[test]
fn a_folder_that_cannot_be_watched_says_so_and_is_refreshed_by_hand() {
    let names = || (0..=folders::MOST_WATCHED).map(|number| format!("{number}/"));
    let disk = Disk::with(names());
    let open: Vec<FilePath> = names().map(|name| path(&format!("shared/{name}"))).collect();
    assert_eq!(disk.1.stamps(&open).iter().position(Option::is_none), Some(folders::MOST_WATCHED));
    let last = FolderQuery { folder: open[folders::MOST_WATCHED].clone(), ..query("") };
    let size = || disk.1.entries(&last, 0..1, &Job::default()).unwrap().1[0].size;
    let file = disk.at(format!("{}/a", folders::MOST_WATCHED));
    fs::write(&file, "1").unwrap();
    assert_eq!(size(), Some(1));
    fs::write(&file, "123").unwrap();
    disk.1.refresh(&open);
    assert_eq!(size(), Some(3));
}

#[test]
fn a_rename_never_overwrites_and_a_bad_name_is_explained() {
    let disk = Disk::with(["a", "b", "full/", "empty/", "books/", "books/book.db"]);
    for (old, new) in [("a", "b"), ("full", "empty")] {
        assert_eq!(
            disk.1.rename(&path("shared").join(name(old)), name(new)),
            Err(FileError::Taken)
        );
    }
    assert_eq!(fs::read_to_string(disk.at("b")).unwrap(), "b");
    assert_eq!(disk.1.create_folder(&path("shared"), name("a")), Err(FileError::Taken));
    assert_eq!(disk.1.rename(&path("shared/books"), name("old")), Err(FileError::TheBook));
    for (bad, reason) in [
        (" ", "needed"),
        ("..", "parent"),
        ("a/b", "'/'"),
        ("a\nb", "'\\n'"),
        (&"é".repeat(128), "255 bytes"),
    ] {
        assert!(FileName::typed(bad).unwrap_err().contains(reason), "{bad}");
    }
}

#[test]
fn a_name_can_change_in_case_alone() {
    let disk = Disk::with(["acme/", "été.txt"]);
    disk.1.rename(&path("shared/acme"), name("ACME")).unwrap();
    disk.1.rename(&path("shared/été.txt"), name("Été.txt")).unwrap();
    assert_eq!(disk.names(&query("shared")), ["ACME", "Été.txt"]);
}

#[test]
fn a_folder_is_renamed_while_one_within_it_is_watched() {
    let disk = Disk::with(["outer/inner/"]);
    disk.1.stamps(&["shared", "shared/outer", "shared/outer/inner"].map(path));
    assert_eq!(disk.1.folders.watched(), 3);
    disk.1.rename(&path("shared/outer"), name("moved")).unwrap();
    assert_eq!(disk.1.folders.watched(), 1);
    assert_eq!(disk.names(&query("shared/moved")), ["inner"]);
}

#[test]
fn a_whole_path_is_found_as_people_type_it() {
    let disk = Disk::with(["inner/"]);
    let typed = |place: PathBuf| disk.1.roots.typed(place.to_str().unwrap());
    assert_eq!(typed(disk.at("inner")), Ok(path("shared/inner")));
    assert_eq!(typed(disk.0.path().join("private")), Err(FileError::Outside));
}
