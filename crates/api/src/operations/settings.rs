//! The book's settings, and the agency's details.

use greenroom_model::Settings;

use super::declare::operations;
#[cfg(feature = "local")]
use crate::local::agency;
use crate::{AgencyError, Api, FileToken, Result};

operations!(
    /// Saves the settings that differ from `known`, so that someone else's other changes stay.
    #[operation(Write, Minute)]
    async fn save_settings(api: &Api, known: Settings, settings: Settings) -> Result<()> {
        Ok(api.store.save_settings(known, settings).await?)
    }

    /// The agency's details, each as its name and its text.
    #[operation(Read, Minute)]
    async fn agency(api: &Api) -> Result<Vec<(String, String)>> {
        agency::details(api).await
    }

    /// Saves all of these details or none. If none, names one that is wrong, and says why.
    #[operation(Write, Minute)]
    async fn save_agency(
        api: &Api,
        details: Vec<(String, String)>,
        logo: Option<FileToken>,
    ) -> Result<Option<(String, AgencyError)>> {
        agency::save(api, details, logo).await
    }
);
