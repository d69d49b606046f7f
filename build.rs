//! Cargo cannot see that `sqlx::migrate!` reads a whole folder.

fn main() {
    println!("cargo::rerun-if-changed=migrations");
}
