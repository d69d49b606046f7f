//! What Cargo cannot work out by itself.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "desktop")]
    describe_to_windows();
    if env::var_os("CARGO_FEATURE_SPLIT").is_some()
        && env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32")
    {
        // The splitter finds what calls what from the relocations.
        println!("cargo::rustc-link-arg-bins=--emit-relocs");
        // It zeroes the data that it moves to another file, so strings must not share bytes.
        println!("cargo::rustc-link-arg-bins=-O0");
    }
}

/// Gives the Windows program its icon, version and manifest, unless `dx` is building it and does so.
#[cfg(feature = "desktop")]
fn describe_to_windows() {
    println!("cargo::rerun-if-changed=packaging/windows");
    println!("cargo::rerun-if-env-changed=DIOXUS_PRODUCT_NAME");
    if env::var_os("CARGO_CFG_WINDOWS").is_none() || env::var_os("DIOXUS_PRODUCT_NAME").is_some() {
        return;
    }
    let described = winresource::WindowsResource::new()
        .set("ProductName", "Greenroom")
        .set("FileDescription", "Greenroom")
        .set("CompanyName", "The Greenroom developers")
        .set("LegalCopyright", "MIT or Apache-2.0")
        .set_icon("packaging/windows/greenroom.ico")
        .set_manifest(include_str!("packaging/windows/greenroom.manifest"))
        .compile_for("greenroom");
    if let Err(error) = described {
        println!("cargo::warning=the program will have no icon: {error}");
    }
}
