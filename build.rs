//! What Cargo cannot work out by itself.

use std::env;

fn main() {
    // `sqlx::migrate!` reads the whole folder.
    println!("cargo::rerun-if-changed=migrations");
    // dx zeroes the data that it moves to another file, so the linker must not let strings share bytes.
    if env::var_os("CARGO_FEATURE_SPLIT").is_some()
        && env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32")
    {
        println!("cargo::rustc-link-arg-bins=-O0");
    }
}
