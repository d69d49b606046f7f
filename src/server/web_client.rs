//! Finding the built web client on disk.

use std::{
    env,
    error::Error,
    fs, io,
    path::{Path, PathBuf},
};

/// The client's folder. Unless `dx` names another, that is `public`, beside the server.
pub fn find_folder() -> Result<PathBuf, Box<dyn Error>> {
    let folder = match env::var_os("DIOXUS_PUBLIC_PATH") {
        Some(path) => PathBuf::from(path),
        None => env::current_exe()?.with_file_name("public"),
    };
    if !folder.join("index.html").is_file() {
        let folder = folder.display();
        let reason = format!("the web client is not in {folder}; build both with scripts/run web");
        return Err(reason.into());
    }
    Ok(folder)
}

/// The release that the client's page says it belongs to. A page that `dx` made has none.
pub fn read_release(folder: &Path) -> io::Result<Option<String>> {
    let page = fs::read_to_string(folder.join("index.html"))?;
    let release = page.split("data-release=\"").nth(1).and_then(|rest| rest.split('"').next());
    Ok(release.map(str::to_owned))
}
