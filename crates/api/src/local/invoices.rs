//! Showing an invoice before it is issued, and after.

use base64::prelude::{BASE64_STANDARD, Engine};
use greenroom_exchange::{Printed, incomplete, invoice_pdf};
use greenroom_model::{Document, Draft, Preview, Proof};

use super::Api;
use crate::{Error, Result};

pub(super) async fn off_thread<T: Send + 'static>(
    work: impl FnOnce() -> std::result::Result<T, String> + Send + 'static,
) -> std::result::Result<T, String> {
    tokio::task::spawn_blocking(work).await.map_err(|error| Error::from(error).to_string())?
}

pub(super) async fn print(api: &Api, document: Document) -> Result<Printed> {
    let logo = api
        .store
        .logo(document.agency.logo)
        .await?
        .and_then(|picture| BASE64_STANDARD.decode(picture).ok());
    off_thread(move || invoice_pdf(&document, logo.as_deref())).await.map_err(Error::Failed)
}

/// A page of the very PDF, as a picture.
pub async fn page(api: &Api, document: Document, page: usize) -> Result<Preview> {
    let pdf = print(api, document).await?.pdf;
    Ok(tokio::task::spawn_blocking(move || greenroom_files::pdf_page(pdf, page)).await??)
}

pub async fn proof(api: &Api, draft: &Draft, with_credit: bool) -> Result<Proof> {
    let (mut document, credit) = api.store.compose(draft).await?;
    if let Some(objection) = document.objection() {
        return Err(Error::Failed(objection));
    }
    (document.number, document.prepaid) = api.store.outlook(&document, with_credit).await?;
    let missing = print(api, document.clone()).await?.missing;
    let letters: Vec<_> = missing
        .iter()
        .take(12)
        .map(|letter| format!("{letter} (U+{:04X})", u32::from(*letter)))
        .collect();
    let unprintable = (!letters.is_empty()).then(|| {
        format!(
            "no font here has {}, so the PDF would show a box there; install one that has",
            letters.join(", ")
        )
    });
    Ok(Proof { incomplete: incomplete(&document), document, credit, unprintable })
}

impl Api {
    pub async fn invoice_numbered(&self, number: &str) -> Result<greenroom_model::Saved> {
        let found = self.store.invoice_numbered(number).await?;
        found.ok_or_else(|| {
            Error::Failed(format!("there is no invoice {}", greenroom_model::text::quoted(number)))
        })
    }

    /// The one record that has this name, or else this code.
    pub async fn called(
        &self,
        list: greenroom_model::List,
        name: &str,
    ) -> Result<greenroom_model::Saved> {
        let (mut found, noun, name) = (
            self.store.called(list, name).await?,
            list.noun(),
            greenroom_model::text::quoted(name),
        );
        match (found.pop(), found.is_empty()) {
            (Some(only), true) => Ok(only),
            (Some(_), false) => Err(Error::Failed(format!(
                "more than one {noun} is called {name}; give the code instead"
            ))),
            (None, _) => Err(Error::Failed(format!("no {noun} has the name or the code {name}"))),
        }
    }
}
