//! Reading a file that the user chose on a phone, which gives its content to the page and no path
//! to the app.

use std::{error::Error, io::Write};

use base64::prelude::{BASE64_STANDARD, Engine};
use tempfile::{NamedTempFile, TempPath};

use super::script::start_script;

/// What the page sends: the next chunk in Base64, `None` at the end, or why it cannot be read.
type Chunk = Result<Option<String>, String>;

/// Copies the chosen file with this name from the page into a temporary file.
pub async fn copy_from_page(name: &str) -> Result<TempPath, Box<dyn Error>> {
    let mut copy = NamedTempFile::new()?;
    let mut script = start_script(include_str!("../../assets/device/read-file.js"));
    script.send(name)?;
    while let Some(chunk) = script.recv::<Chunk>().await?? {
        copy.write_all(&BASE64_STANDARD.decode(chunk)?)?;
        // Asks for the next chunk.
        script.send(())?;
    }
    Ok(copy.into_temp_path())
}
