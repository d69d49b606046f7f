//! The words by which the command line names the model's choices. They are kept here so that the
//! model needs no clap.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::model::{
    DateOrder, DecimalMark, ExportFormat, Language, OnMatch, Quotes, Repeats, Unused,
};

/// A type whose values each have a word on the command line.
pub trait Choice: Copy + Send + Sync + 'static {
    const WORDS: &[(&str, Self)];
}

/// A parser for clap that takes a [`Choice`]'s words, and lists them in the help.
pub fn choice_parser<T: Choice>() -> impl TypedValueParser<Value = T> {
    let words = T::WORDS.iter().map(|(word, _)| *word);
    PossibleValuesParser::new(words).try_map(|typed| {
        let found = T::WORDS.iter().find(|(word, _)| *word == typed);
        found.map(|(_, value)| *value).ok_or("no such choice")
    })
}

impl Choice for DateOrder {
    const WORDS: &[(&str, Self)] = &[("dmy", Self::DayFirst), ("mdy", Self::MonthFirst)];
}

impl Choice for DecimalMark {
    const WORDS: &[(&str, Self)] = &[("point", Self::Point), ("comma", Self::Comma)];
}

impl Choice for OnMatch {
    const WORDS: &[(&str, Self)] =
        &[("update", Self::Update), ("add", Self::Add), ("skip", Self::Skip)];
}

impl Choice for Quotes {
    const WORDS: &[(&str, Self)] = &[("marks", Self::Marks), ("text", Self::Text)];
}

impl Choice for Repeats {
    const WORDS: &[(&str, Self)] = &[("sum", Self::Sum), ("keep", Self::Keep)];
}

impl Choice for Unused {
    const WORDS: &[(&str, Self)] = &[("ignore", Self::Ignore), ("notes", Self::Notes)];
}

impl Choice for ExportFormat {
    const WORDS: &[(&str, Self)] = &[
        ("csv", Self::Csv),
        ("json", Self::Json),
        ("xlsx", Self::Xlsx),
        ("ics", Self::Ics),
        ("pdf", Self::Pdf),
        ("xml", Self::Xml),
        ("journal", Self::Journal),
    ];
}

impl Choice for Language {
    const WORDS: &[(&str, Self)] =
        &[("en", Self::En), ("de", Self::De), ("fr", Self::Fr), ("es", Self::Es)];
}
