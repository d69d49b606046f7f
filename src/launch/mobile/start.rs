//! Opening the phone's one book, and then its screen.

use std::{error::Error, fs, io, path::PathBuf};

use dioxus::{
    mobile::{Config, tao::event::Event},
    prelude::*,
};
use tokio::runtime::Runtime;

#[cfg(target_os = "android")]
use super::android::app_folders;
#[cfg(not(target_os = "android"))]
use super::ios::app_folders;
use super::{app_folders::AppFolders, outbox::PhoneOutbox, router_history::use_phone_history};
use crate::{
    api::{self, Api},
    device::{Device, DeviceMemory},
    launch::{
        book_view::{BookView, use_open_attempt},
        html_head,
        opener::{OnUpgrade, OpenMode, Opener},
    },
    model::{Bin, errors::FileError},
    pages::App,
};

const FILE_CHOOSER_SCRIPT: &str = include_str!("../../../assets/window/own-file-chooser.js");

/// Runs the app until the system ends it.
pub fn show() -> Result<(), Box<dyn Error>> {
    let runtime = Runtime::new()?;
    let book = app_folders()?.data.join("greenroom.db");
    let mode = OpenMode::CreateIfMissing;
    let opener = Opener::start(runtime.handle(), book, mode, |path, on_upgrade| {
        Box::pin(open_book(path, on_upgrade))
    });
    let config = screen_config(opener.clone());
    let _runtime_guard = runtime.enter();
    LaunchBuilder::mobile()
        .with_cfg(config)
        .with_context(opener)
        .with_context(PhoneApp as fn() -> Element)
        .launch(Screen);
    Ok(())
}

fn screen_config(opener: Opener) -> Config {
    Config::new()
        .with_custom_index(include_str!("../../../index.html").to_owned())
        .with_custom_head(html_head::with_scripts(&[FILE_CHOOSER_SCRIPT]))
        .with_custom_event_handler(move |event, _| {
            if matches!(event, Event::LoopDestroyed) {
                opener.close();
            }
        })
}

#[component]
fn Screen() -> Element {
    let attempt = use_open_attempt();
    rsx! { BookView { attempt, alternatives: Vec::new() } }
}

/// The app, with a history that the phone's Back button walks.
#[component]
fn PhoneApp() -> Element {
    use_phone_history();
    rsx! { App {} }
}

async fn open_book(path: PathBuf, on_upgrade: OnUpgrade) -> api::Result<Device> {
    let AppFolders { data, documents, cache, container, downloads } =
        create_app_folders().map_err(|error| FileError::System { reason: error.to_string() })?;
    // Android has no folder for temporary files that an app may write to.
    let _ = tempfile::env::override_temp_dir(&cache);
    let api = Api::open(&path, None, on_upgrade).await?;
    let api = api.sharing(std::slice::from_ref(&documents))?;
    if let Some(container) = container {
        api.follow_container(&container).await?;
    }
    let api = api.with_bin(Some(Bin::Own));
    let memory = DeviceMemory(Some(data.join("views")));
    Ok(Device::new(api, memory).with_outbox(PhoneOutbox { documents, downloads }))
}

fn create_app_folders() -> io::Result<AppFolders> {
    let folders = app_folders()?;
    fs::create_dir_all(&folders.documents)?;
    fs::create_dir_all(&folders.cache)?;
    Ok(folders)
}
