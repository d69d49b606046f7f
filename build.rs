//! What Cargo cannot work out by itself.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    list_migrations()?;
    if env::var_os("CARGO_FEATURE_SPLIT").is_some()
        && env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32")
    {
        // The splitter finds what calls what from the relocations.
        println!("cargo::rustc-link-arg-bins=--emit-relocs");
        // It zeroes the data that it moves to another file, so strings must not share bytes.
        println!("cargo::rustc-link-arg-bins=-O0");
    }
    Ok(())
}

/// Writes each migration's number, description and SQL as a slice. `sqlx::migrate!` would do it, but
/// has SQLite, sqlx and tokio compiled a second time, for the macro.
fn list_migrations() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=migrations");
    let mut entries = Vec::new();
    for entry in fs::read_dir("migrations")? {
        let (path, name) = entry.map(|entry| (entry.path(), entry.file_name()))?;
        let stem = name.to_str().and_then(|name| name.strip_suffix(".sql"));
        if let Some((number, description)) = stem.and_then(|stem| stem.split_once('_')) {
            entries.push((
                number.parse::<i64>()?,
                description.replace('_', " "),
                fs::read_to_string(path)?,
            ));
        }
    }
    entries.sort();
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("migrations.rs"), format!("&{entries:?}"))?)
}
