//! The app's folders on iOS, and wherever else the phone's build runs outside Android.

use std::io;

use super::app_folders::AppFolders;

pub fn app_folders() -> io::Result<AppFolders> {
    // On iOS the home folder is the app's own container.
    let home = std::env::home_dir().ok_or(io::Error::other("the app has no folder of its own"))?;
    Ok(AppFolders {
        data: home.join("Library/Application Support"),
        documents: home.join("Documents"),
        cache: home.join("tmp"),
        container: Some(home),
        downloads: None,
    })
}
