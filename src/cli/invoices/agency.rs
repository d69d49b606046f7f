//! `greenroom agency`.

use crate::{
    api::Api,
    cli::{
        arguments::Agency,
        output::{CommandResult, print_result},
    },
};

/// Saves the settings that were given, if any, and prints them all.
pub async fn run(api: &Api, Agency { set }: Agency) -> CommandResult {
    if !set.is_empty() {
        save(api, set).await?;
    }
    for (name, value) in api.agency().await? {
        let one_line = value.replace(char::is_control, " ");
        print_result(format!("{name}: {one_line}").trim_end());
    }
    Ok(())
}

async fn save(api: &Api, settings: Vec<(String, String)>) -> CommandResult {
    let (logos, details): (Vec<_>, Vec<_>) =
        settings.into_iter().partition(|(name, value)| name == "logo" && !value.is_empty());
    let logo = logos.last().map(|(_, file)| api.stage_path(file.into()));
    if let Some((name, reason)) = api.save_agency(details, logo).await? {
        return Err(format!("{name}: {reason}").into());
    }
    Ok(())
}
