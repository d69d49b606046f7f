//! The books, records and random input that several tests share.

pub mod actions;
pub mod agency;
pub mod book;
pub mod office;
pub mod strategies;
