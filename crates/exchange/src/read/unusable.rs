//! Recognising the kinds of file that people try to import, and that hold no readable table.

use std::{
    fs::File,
    io::{Read, Seek},
};

use greenroom_model::{ImportFailure, UnusableFile};

/// The bytes that each kind of document starts with.
const SIGNATURES: [(&[u8], UnusableFile); 3] = [
    (b"%PDF", UnusableFile::Pdf),
    (b"{\\rtf", UnusableFile::RichText),
    (b"SQLite format 3", UnusableFile::Database),
];
const SIGNATURE_BYTES: u64 = 16;
const XML_STARTS: [&str; 2] = ["<?xml", "<workbook"];
const HTML_STARTS: [&str; 8] =
    ["<html", "<!doctype", "<table", "<head", "<meta", "<style", "<div", "mime-version:"];

/// Refuses a PDF, a formatted text or a database.
pub fn refuse_documents(mut file: &File) -> Result<(), ImportFailure> {
    let mut head = Vec::new();
    file.rewind()?;
    file.take(SIGNATURE_BYTES).read_to_end(&mut head)?;
    match SIGNATURES.into_iter().find(|(signature, _)| head.starts_with(signature)) {
        Some((_, kind)) => Err(kind.into()),
        None => Ok(()),
    }
}

/// Refuses XML and web pages, which many programs save under a workbook's extension.
pub fn refuse_markup(head: &str) -> Result<(), ImportFailure> {
    let head = head.trim_start().to_ascii_lowercase();
    let starts_with_any = |tags: &[&str]| tags.iter().any(|tag| head.starts_with(tag));
    let is_xml = starts_with_any(&XML_STARTS);
    if is_xml && !head.contains("<html") {
        Err(UnusableFile::Xml.into())
    } else if is_xml || starts_with_any(&HTML_STARTS) {
        Err(UnusableFile::WebPage.into())
    } else {
        Ok(())
    }
}
