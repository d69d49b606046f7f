//! `greenroom report`.

use super::values::parse_date;
use crate::{
    api::Api,
    cli::{
        arguments::{Report, ReportKind},
        export,
        output::CommandResult,
    },
    model::{self, Days, Export, ExportFormat, Holder, List},
};

pub async fn run(api: &Api, arguments: Report) -> CommandResult {
    let Report { kind, customer, artist, from, on, output } = arguments;
    let days = Days { from: parse_date(from.as_deref())?, to: parse_date(on.as_deref())? };
    let report = match (kind, customer, artist) {
        (ReportKind::Ageing, None, None) if days.from.is_none() => model::Report::Ageing(days.to),
        (ReportKind::Tax, None, None) => model::Report::Tax(days),
        (ReportKind::Statement, Some(name), _) => {
            let customer = api.find_by_name_or_code(List::Customers, &name).await?;
            model::Report::Statement(Holder::Customer(customer.id), days)
        }
        (ReportKind::Statement, _, Some(name)) => {
            let artist = api.find_by_name_or_code(List::Artists, &name).await?;
            model::Report::Statement(Holder::Artist(artist.id), days)
        }
        _ => {
            let reason = "a statement needs --customer or --artist, the others take neither, \
                and ageing takes no --from";
            return Err(reason.into());
        }
    };
    export::write(api, output, ExportFormat::Csv, |format| Export::Report(report, format)).await
}
