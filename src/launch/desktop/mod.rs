//! The desktop window.

mod layout;
mod menu;
mod native;
mod recent;
mod size;
mod window;

use std::{
    error::Error,
    path::{Path, PathBuf},
};

use dioxus::{
    desktop::{Config, LogicalSize, WindowBuilder, icon_from_memory, tao::event::Event},
    prelude::*,
};
pub use native::choose_renderer;
use tokio::runtime::Runtime;

use super::opening::{Opener, State, Wish};
use crate::{
    api::Api,
    cli,
    device::{Device, DeviceMemory},
    system,
};

/// Shows `root` on the book that is named, or else on the last one. It returns only if there can be
/// no window; closing that ends the process.
pub fn show(
    runtime: &Runtime,
    named: Option<&Path>,
    folders: &[PathBuf],
    root: fn() -> Element,
) -> Result<(), Box<dyn Error>> {
    system::log::started("the window");
    // A mistake on the command line is answered there.
    Api::check_sharing(folders)?;
    let state = system::state_folder();
    let memory = DeviceMemory(state.as_ref().map(|state| state.join("views")));
    let usual = cli::book_path(named)?;
    let (path, wish) = match recent::recall(&memory).into_iter().next() {
        Some(last) if named.is_none() && last != usual => (last, Wish::Existing),
        _ => (usual, Wish::Start),
    };
    let (folders, views) = (folders.to_vec(), memory.clone());
    let opener = Opener::start(runtime.handle(), path, wish, move |path, report| {
        let (folders, views, tell) = (folders.clone(), views.clone(), cli::tell_of_upgrade());
        Box::pin(async move {
            let report = |step| {
                tell(step);
                report(step);
            };
            let api = Api::open(&path, system::state_folder(), report).await?;
            cli::tell_of_notices(&api);
            let api = if folders.is_empty() {
                api.sharing_this_computer()
            } else {
                api.sharing(&folders)?
            };
            Ok(Device::new(api.with_bin(Some(crate::model::Bin::System)), views))
        })
    });
    if let Err(reason) = native::prepare() {
        opener.close();
        return Err(match opener.now().state {
            State::Failed(reason, _) => reason.into(),
            _ => reason.into(),
        });
    }
    native::close_on_signal(opener.clone())?;
    let size = size::Size::recall(&memory);
    let window = WindowBuilder::new()
        .with_title("Greenroom")
        .with_always_on_top(false)
        .with_window_icon(icon_from_memory(include_bytes!("../../../assets/icon.png")).ok())
        .with_maximized(size.maximised)
        .with_inner_size(LogicalSize::new(size.width, size.height))
        .with_min_inner_size(LogicalSize::new(360, 480));
    let ((bar, recent_menu), closing) = (menu::bar()?, opener.clone());
    let mut config = Config::new()
        .with_menu(bar)
        .with_window(window)
        .with_on_window(move |_, dom| dom.provide_root_context(recent_menu.clone()))
        .with_custom_index(include_str!("../../../index.html").to_owned())
        .with_custom_head(super::head(&[]))
        .with_custom_event_handler(move |event, _| {
            if matches!(event, Event::LoopDestroyed) {
                closing.close();
            }
        });
    // By itself, WebView2 would take a folder for each name that the program has.
    if let Some(state) = state.filter(|_| cfg!(windows)) {
        config = config.with_data_directory(state.join("webview"));
    }
    let _inside = runtime.enter();
    LaunchBuilder::desktop()
        .with_cfg(config)
        .with_context(opener)
        .with_context(memory)
        .with_context(size)
        .with_context(root)
        .launch(window::Window);
    Ok(())
}
