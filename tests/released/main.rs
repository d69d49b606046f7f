//! The examples of each release. They must compile as they are: never edit one.
#![allow(unused, reason = "they are only compiled")]

mod format_11;
mod format_5;
