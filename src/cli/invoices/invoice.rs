//! `greenroom invoice`, and its `write`.

use super::{credit::credit, issue::issue};
use crate::{
    api::Api,
    cli::{
        arguments::{Invoice, OutputOptions},
        export,
        output::CommandResult,
    },
    model::{Export, ExportFormat},
};

pub async fn run(api: &Api, command: Invoice) -> CommandResult {
    match command {
        Invoice::Issue(arguments) => issue(api, arguments).await,
        Invoice::Write { number, output } => write(api, number, output).await,
        Invoice::Credit(arguments) => credit(api, arguments).await,
    }
}

async fn write(api: &Api, number: String, output: OutputOptions) -> CommandResult {
    let id = api.invoice_numbered(&number).await?.id;
    let export_as = |format| Export::Document(id, number, format);
    export::write(api, output, ExportFormat::Pdf, export_as).await
}
