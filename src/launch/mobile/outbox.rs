//! Where a phone's exports and backups go.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use crate::device::Outbox;

/// Storage that other apps can open, and that outlasts this app: Android's Downloads.
pub trait Downloads: Send + Sync + 'static {
    /// Adds an entry that `fill` writes, and removes the entry if that fails.
    fn add(
        &self,
        name: &str,
        media_type: &str,
        fill: &mut dyn FnMut(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()>;
}

/// Writes files in the app's own folder, and moves them to Downloads where there is one.
pub struct PhoneOutbox {
    /// The app's own folder, which on iOS the Files app shows.
    pub documents: PathBuf,
    pub downloads: Option<Box<dyn Downloads>>,
}

impl Outbox for PhoneOutbox {
    fn folder(&self) -> &Path {
        &self.documents
    }

    fn hand_over(&self, file: &Path) -> io::Result<String> {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        let Some(downloads) = &self.downloads else {
            return Ok(format!("{name} in Greenroom’s own folder"));
        };
        let mut fill = |entry: &mut dyn Write| io::copy(&mut File::open(file)?, entry).map(drop);
        downloads.add(&name, media_type(file), &mut fill)?;
        // A file that cannot be removed only takes up room.
        let _ = fs::remove_file(file);
        Ok(format!("Downloads/Greenroom/{name}"))
    }
}

/// A file's media type. Android chooses the apps to offer by it, and adds an extension to a name
/// that does not fit the type.
fn media_type(file: &Path) -> &'static str {
    match file.extension().and_then(|extension| extension.to_str()) {
        Some("csv") => "text/comma-separated-values",
        Some("ics") => "text/calendar",
        Some("json") => "application/json",
        Some("xlsx") => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => "application/octet-stream",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        api::Api,
        device::{Device, DeviceMemory},
        model::{Export, ExportFormat, List, Query},
    };

    /// A folder stands in for Android's storage.
    impl Downloads for PathBuf {
        fn add(
            &self,
            name: &str,
            media_type: &str,
            fill: &mut dyn FnMut(&mut dyn Write) -> io::Result<()>,
        ) -> io::Result<()> {
            assert_eq!(name.ends_with(".json"), media_type == "application/json");
            fill(&mut File::create_new(self.join(name))?)
        }
    }

    #[tokio::test]
    async fn exports_and_backups_end_up_in_downloads_and_a_failure_is_told() {
        let top = tempfile::tempdir().unwrap();
        let [documents, downloads] = ["own", "downloads"].map(|name| top.path().join(name));
        fs::create_dir(&documents).unwrap();
        let outbox = PhoneOutbox {
            documents: documents.clone(),
            downloads: Some(Box::new(downloads.clone())),
        };
        let api = Api::open(&top.path().join("book.db"), None, |_| {}).await.unwrap();
        api.add_sample(3, 0).await.unwrap();
        let device = Device::new(api, DeviceMemory::default()).with_outbox(outbox);
        let export = Export::Records(Query::all(List::FIRST), ExportFormat::Json);
        let failure = device.save_export(export.clone()).await.unwrap_err().to_string();
        assert!(failure.contains("could not be saved"), "{failure}");
        fs::remove_dir_all(&documents).and_then(|()| fs::create_dir(&documents)).unwrap();

        fs::create_dir(&downloads).unwrap();
        let content = |place: Option<String>| {
            fs::read(downloads.join(place.unwrap().strip_prefix("Downloads/Greenroom/").unwrap()))
                .unwrap()
        };
        let exported = content(device.save_export(export).await.unwrap().unwrap().place);
        assert_eq!(serde_json::from_slice::<Vec<serde_json::Value>>(&exported).unwrap().len(), 3);
        assert!(content(device.save_backup().await.unwrap()).starts_with(b"SQLite"));
        assert_eq!(fs::read_dir(documents).unwrap().count(), 0);
    }
}
