//! Opening the first book and then the window.

use std::{
    error::Error,
    path::{Path, PathBuf},
};

use dioxus::{
    desktop::{Config, LogicalSize, WindowBuilder, icon_from_memory, tao::event::Event},
    prelude::*,
};
use tokio::runtime::Runtime;

use super::{menu, platform, recent_books, window::Window, window_size::WindowSize};
use crate::{
    api::{self, Api},
    cli,
    device::{Device, DeviceMemory},
    launch::{
        html_head,
        opener::{OnUpgrade, OpenMode, OpenState, Opener},
    },
    model::Bin,
    system,
};

const SMALLEST_WINDOW: LogicalSize<i32> = LogicalSize::new(360, 480);

/// Shows `root` in a window, on the book that is named or else on the last one used.
///
/// Returns only if there can be no window: closing the window ends the process.
pub fn show(
    runtime: &Runtime,
    named_book: Option<&Path>,
    shared_folders: &[PathBuf],
    root: fn() -> Element,
) -> Result<(), Box<dyn Error>> {
    system::log::started("the window");
    // Checked before there is a window, so that a mistake on the command line is reported there.
    Api::check_sharing(shared_folders)?;
    let state_folder = system::state_folder();
    let memory = DeviceMemory(state_folder.as_ref().map(|folder| folder.join("views")));
    let (path, mode) = first_book(named_book, &memory)?;
    let opener = Opener::start(runtime.handle(), path, mode, {
        let shared_folders = shared_folders.to_vec();
        let memory = memory.clone();
        move |path, on_upgrade| {
            Box::pin(open_book(path, on_upgrade, shared_folders.clone(), memory.clone()))
        }
    });
    if let Err(no_window) = platform::prepare() {
        opener.close();
        return Err(match opener.current().state {
            OpenState::Failed { reason, .. } => reason.into(),
            _ => no_window.into(),
        });
    }
    platform::close_on_signal(opener.clone())?;
    let size = WindowSize::recall(&memory);
    let config = window_config(size, opener.clone(), state_folder)?;
    let _runtime_guard = runtime.enter();
    LaunchBuilder::desktop()
        .with_cfg(config)
        .with_context(opener)
        .with_context(memory)
        .with_context(size)
        .with_context(root)
        .launch(Window);
    Ok(())
}

/// The book to start with: the one that is named, or the last one used, or the default one.
fn first_book(
    named_book: Option<&Path>,
    memory: &DeviceMemory,
) -> Result<(PathBuf, OpenMode), &'static str> {
    let named_or_default = cli::book_path(named_book)?;
    Ok(match recent_books::recall(memory).into_iter().next() {
        Some(last) if named_book.is_none() && last != named_or_default => {
            (last, OpenMode::MustExist)
        }
        _ => (named_or_default, OpenMode::CreateIfMissing),
    })
}

async fn open_book(
    path: PathBuf,
    on_upgrade: OnUpgrade,
    shared_folders: Vec<PathBuf>,
    memory: DeviceMemory,
) -> api::Result<Device> {
    let print_step = cli::upgrade_printer();
    let print_and_show_step = |step| {
        print_step(step);
        on_upgrade(step);
    };
    let api = Api::open(&path, system::state_folder(), print_and_show_step).await?;
    cli::print_notices(&api);
    let api = if shared_folders.is_empty() {
        api.sharing_this_computer()
    } else {
        api.sharing(&shared_folders)?
    };
    Ok(Device::new(api.with_bin(Some(Bin::System)), memory))
}

fn window_config(
    size: WindowSize,
    opener: Opener,
    state_folder: Option<PathBuf>,
) -> Result<Config, Box<dyn Error>> {
    let window = WindowBuilder::new()
        .with_title("Greenroom")
        .with_always_on_top(false)
        .with_window_icon(icon_from_memory(include_bytes!("../../../assets/icon.png")).ok())
        .with_maximized(size.maximised)
        .with_inner_size(LogicalSize::new(size.width, size.height))
        .with_min_inner_size(SMALLEST_WINDOW);
    let (menu_bar, recent_menu) = menu::build_bar()?;
    let mut config = Config::new()
        .with_menu(menu_bar)
        .with_window(window)
        .with_on_window(move |_, dom| dom.provide_root_context(recent_menu.clone()))
        .with_custom_index(include_str!("../../../index.html").to_owned())
        .with_custom_head(html_head::with_scripts(&[]))
        .with_custom_event_handler(move |event, _| {
            if matches!(event, Event::LoopDestroyed) {
                opener.close();
            }
        });
    // Left to itself, WebView2 would make a data folder for each name that the program runs under.
    if cfg!(windows)
        && let Some(folder) = state_folder
    {
        config = config.with_data_directory(folder.join("webview"));
    }
    Ok(config)
}
