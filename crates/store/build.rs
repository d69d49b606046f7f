//! Writes each migration's number, description and SQL as a Rust slice.
//!
//! `sqlx::migrate!` would do it, but has SQLite, sqlx and tokio compiled a second time, for the macro.

use std::{env, error::Error, fs, path::Path};

const MIGRATIONS: &str = "../../migrations";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={MIGRATIONS}");
    let mut migrations = Vec::new();
    for entry in fs::read_dir(MIGRATIONS)? {
        let entry = entry?;
        let name = entry.file_name();
        let stem = name.to_str().and_then(|name| name.strip_suffix(".sql"));
        if let Some((number, description)) = stem.and_then(|stem| stem.split_once('_')) {
            let number: i64 = number.parse()?;
            let sql = fs::read_to_string(entry.path())?;
            migrations.push((number, description.replace('_', " "), sql));
        }
    }
    migrations.sort();
    let output = Path::new(&env::var("OUT_DIR")?).join("migrations.rs");
    fs::write(output, format!("&{migrations:?}"))?;
    Ok(())
}
