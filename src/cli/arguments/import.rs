//! The arguments of `greenroom import`. The doc comments on its fields are their help.

use std::path::PathBuf;

use clap::{
    Args,
    builder::{PossibleValuesParser, TypedValueParser},
};

use super::choices::choice_parser;
use crate::model::{DateOrder, DecimalMark, Field, List, OnMatch, Quotes, Repeats, Unused};

#[derive(Args)]
pub struct Import {
    /// What the file holds
    #[arg(value_parser = list_parser())]
    pub list: List,
    /// A CSV, TSV, xlsx, xls, ods, JSON, vCard or iCalendar file
    pub file: PathBuf,
    /// Check the file and report, but save nothing
    #[arg(long)]
    pub dry_run: bool,
    /// For bookings whose money another program has kept: post nothing, and never invoice them
    #[arg(long)]
    pub history: bool,
    /// Whether 03/04/1988 has the day or the month first, where the file does not show it
    #[arg(long, value_name = "ORDER", value_parser = choice_parser::<DateOrder>())]
    pub date_order: Option<DateOrder>,
    /// The decimal mark of amounts, where the file does not show it
    #[arg(long, value_name = "MARK", value_parser = choice_parser::<DecimalMark>())]
    pub decimal: Option<DecimalMark>,
    /// The code page of a file that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
    /// The sheet of a workbook that has more than one
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// Read a field from the column with this header; with no header, leave the field out. It is
    /// remembered for files with the same headers
    #[arg(long, value_name = "FIELD=HEADER", value_parser = parse_field_and_text)]
    pub map: Vec<(Field, String)>,
    /// Drop the mapping that is remembered for these headers
    #[arg(long)]
    pub forget_map: bool,
    /// Give a field this value in every row that has none
    #[arg(long, value_name = "FIELD=VALUE", value_parser = parse_field_and_text)]
    pub set: Vec<(Field, String)>,
    /// What becomes of the values that no field takes: with notes, each is kept there as "Header:
    /// value"
    #[arg(long, value_name = "WHERE", default_value = "ignore")]
    #[arg(value_parser = choice_parser::<Unused>())]
    pub unused: Unused,
    /// Take the amounts in this currency, such as EUR, and leave out the rows in any other
    #[arg(long, value_name = "CODE")]
    pub currency: Option<String>,
    /// For several rows with one customer's code and name: add their balances up, or keep each as a
    /// customer
    #[arg(long, value_name = "ACTION", value_parser = choice_parser::<Repeats>())]
    pub repeats: Option<Repeats>,
    /// Whether quotation marks enclose values, or are text like any other, where that is in doubt
    #[arg(long, value_name = "ROLE", value_parser = choice_parser::<Quotes>())]
    pub quotes: Option<Quotes>,
    /// For a row with a record's code and another name: it is that record (update) or a new one
    /// (add); skip changes no record
    #[arg(long, value_name = "ACTION", value_parser = choice_parser::<OnMatch>())]
    pub on_match: Option<OnMatch>,
}

/// Takes the name of a list that can be imported.
fn list_parser() -> impl TypedValueParser<Value = List> {
    PossibleValuesParser::new(List::imported().map(List::name))
        .try_map(|name| List::named(&name).ok_or("no such list"))
}

/// Parses `FIELD=TEXT`.
fn parse_field_and_text(argument: &str) -> Result<(Field, String), String> {
    let (name, text) =
        argument.split_once('=').ok_or("write the field, = and the rest, such as name=Client")?;
    let name = name.trim().to_lowercase();
    let field = Field::in_any_list(&name).ok_or_else(|| format!("there is no field {name:?}"))?;
    Ok((field, text.to_owned()))
}
