//! `greenroom close`.

use crate::{
    api::Api,
    cli::output::{CommandResult, print_message, print_result},
    model::{self, Formats},
};

pub async fn run(api: &Api, date: &str) -> CommandResult {
    let today = model::today();
    let until = Formats::PLAIN.typed_date(date, today)?;
    let closed_before = api.overview().await?.settings.closed_until;
    api.close_period(Some(until)).await?;
    print_result(&format!("The book is closed up to {until}."));
    if let Some(before) = closed_before.filter(|before| *before > until) {
        print_message(&format!("The days after that, up to {before}, are open again."));
    }
    if until >= today {
        print_message("That includes today, so no tick can post money until the day after it.");
    }
    Ok(())
}
