//! The app on a phone, with the book in the app's own data folder.

#[cfg(target_os = "android")]
mod android;
mod back;
mod outbox;
mod trail;

use std::{error::Error, fs, io, path::PathBuf};

#[cfg(target_os = "android")]
use android::folders;
use dioxus::{
    mobile::{Config, tao::event::Event},
    prelude::*,
};
use outbox::{Downloads, PhoneOutbox};
use tokio::runtime::Runtime;

use super::opening::{Opener, Report, WhenOpen, Wish, use_opening};
use crate::{
    api::{
        Api, {self},
    },
    device::{Device, DeviceMemory},
    pages::App,
};

struct Folders {
    /// Private to the app, and kept across updates.
    data: PathBuf,
    /// What Files browses.
    documents: PathBuf,
    cache: PathBuf,
    /// What holds them all, where an update renames it.
    container: Option<PathBuf>,
    downloads: Option<Box<dyn Downloads>>,
}

pub fn show() -> Result<(), Box<dyn Error>> {
    let (runtime, book) = (Runtime::new()?, folders()?.data.join("greenroom.db"));
    let opener = Opener::start(runtime.handle(), book, Wish::Start, |path, report| {
        Box::pin(open(path, report))
    });
    let closing = opener.clone();
    let config = Config::new()
        .with_custom_index(include_str!("../../../index.html").to_owned())
        .with_custom_head(super::head(&[include_str!(
            "../../../assets/window/own-file-chooser.js"
        )]))
        .with_custom_event_handler(move |event, _| {
            if matches!(event, Event::LoopDestroyed) {
                closing.close();
            }
        });
    let _inside = runtime.enter();
    LaunchBuilder::mobile()
        .with_cfg(config)
        .with_context(opener)
        .with_context(Phone as fn() -> Element)
        .launch(Screen);
    Ok(())
}

#[component]
fn Screen() -> Element {
    let opening = use_opening();
    rsx! { WhenOpen { opening, others: Vec::new() } }
}

#[component]
fn Phone() -> Element {
    back::use_back();
    rsx! { App {} }
}

async fn open(book: PathBuf, report: Report) -> api::Result<Device> {
    let made = folders().and_then(|folders| {
        [&folders.documents, &folders.cache].into_iter().try_for_each(fs::create_dir_all)?;
        Ok(folders)
    });
    let Folders { data, documents, cache, container, downloads } =
        made.map_err(|error: io::Error| api::Error::Failed(error.to_string()))?;
    // Android has no folder for temporary files that an app may write to.
    let _ = tempfile::env::override_temp_dir(&cache);
    let api = Api::open(&book, None, report).await?.sharing(std::slice::from_ref(&documents))?;
    if let Some(container) = container {
        api.follow_container(&container).await?;
    }
    let api = api.with_bin(Some(crate::model::Bin::Own));
    let memory = DeviceMemory(Some(data.join("views")));
    Ok(Device::new(api, memory).with_outbox(PhoneOutbox { documents, downloads }))
}

/// On iOS the home folder is the app's own container.
#[cfg(not(target_os = "android"))]
fn folders() -> io::Result<Folders> {
    let home = std::env::home_dir().ok_or(io::Error::other("the app has no folder of its own"))?;
    Ok(Folders {
        data: home.join("Library/Application Support"),
        documents: home.join("Documents"),
        cache: home.join("tmp"),
        container: Some(home),
        downloads: None,
    })
}
