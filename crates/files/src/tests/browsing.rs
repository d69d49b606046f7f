//! Listing, watching and finding folders.

use std::{fs, path::PathBuf, sync::atomic::Ordering, time::Duration};

use greenroom_model::{FilePath, FileSort, FolderQuery};

use super::fixture::{Disk, path, query};
use crate::{FileError, Job, cache::MAX_WATCHED};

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
    let files = &disk.files;
    let job = Job::default();
    assert_eq!(files.subfolders(&query("shared"), 0..5_000, &job).unwrap().len(), 1_000);
    assert_eq!(disk.names(&query("shared")).len(), 1_000);
    files.entry(&path("shared/7")).unwrap();
    files.stamps(&[path("shared")]);
    assert_eq!((files.cache.reads.load(Ordering::Relaxed), files.cache.watched()), (1, 1));
    files.cache.release_idle(Duration::ZERO);
    assert_eq!(files.cache.watched(), 0);
}

#[test]
fn a_reading_that_is_cancelled_stops_and_spoils_no_later_one() {
    let disk = Disk::with(["a"]);
    let job = Job::default();
    job.cancel();
    assert!(disk.files.entries(&query("shared"), 0..9, &job).is_err());
    assert_eq!(disk.names(&query("shared")), ["a"]);
}

#[test]
fn a_folder_that_is_slow_to_read_blocks_no_other() {
    let disk = Disk::with(["slow/", "quick/", "quick/a"]);
    let slow = disk.files.roots.resolve(&path("shared/slow")).unwrap();
    let read_other_meanwhile = || {
        let read_other = || disk.names(&query("shared/quick"));
        let names = std::thread::scope(|scope| scope.spawn(read_other).join().unwrap());
        assert_eq!(names, ["a"]);
        Ok(Default::default())
    };
    let folder = disk.files.roots.open(&slow).unwrap();
    assert!(disk.files.cache.listing(&slow, &folder, read_other_meanwhile).is_ok());
}

#[test]
fn an_open_folder_is_seen_to_change() {
    let disk = Disk::with(["inner/", "inner/a"]);
    assert_eq!(disk.first_size("shared/inner"), Ok(Some(7)));
    assert!(disk.stamp_changes_after("shared/inner", || {
        fs::File::options().write(true).open(disk.at("inner/a")).unwrap().set_len(2).unwrap()
    }));
    assert_eq!(disk.first_size("shared/inner"), Ok(Some(2)));
}

#[test]
fn an_open_folder_is_seen_to_vanish_and_to_return() {
    let disk = Disk::with(["inner/", "inner/a"]);
    assert_eq!(disk.first_size("shared/inner"), Ok(Some(7)));
    assert!(
        disk.stamp_changes_after("shared/inner", || fs::remove_dir_all(disk.at("inner")).unwrap())
    );
    assert_eq!(disk.first_size("shared/inner"), Err(FileError::Missing));
    assert!(disk.stamp_changes_after("shared/inner", || fs::create_dir(disk.at("inner")).unwrap()));
    assert!(
        disk.stamp_changes_after("shared/inner", || fs::write(disk.at("inner/b"), "").unwrap())
    );
}

#[test]
fn a_folder_that_cannot_be_watched_says_so_and_is_refreshed_by_hand() {
    let names = || (0..=MAX_WATCHED).map(|number| format!("{number}/"));
    let disk = Disk::with(names());
    let open: Vec<FilePath> = names().map(|name| path(&format!("shared/{name}"))).collect();
    assert_eq!(disk.files.stamps(&open).iter().position(Option::is_none), Some(MAX_WATCHED));
    let last = FolderQuery { folder: open[MAX_WATCHED].clone(), ..query("") };
    let size = || disk.files.entries(&last, 0..1, &Job::default()).unwrap().1[0].size;
    let file = disk.at(format!("{}/a", MAX_WATCHED));
    fs::write(&file, "1").unwrap();
    assert_eq!(size(), Some(1));
    fs::write(&file, "123").unwrap();
    disk.files.refresh(&open);
    assert_eq!(size(), Some(3));
}

#[test]
fn a_whole_path_is_found_as_people_type_it() {
    let disk = Disk::with(["inner/"]);
    let typed = |place: PathBuf| disk.files.roots.parse_typed(place.to_str().unwrap());
    assert_eq!(typed(disk.at("inner")), Ok(path("shared/inner")));
    assert_eq!(typed(disk.top.path().join("private")), Err(FileError::Outside));
}
