//! The desktop window.

mod menu;
mod size;

use std::{
    error::Error,
    path::{Path, PathBuf},
};

use dioxus::{
    desktop::{Config, LogicalSize, WindowBuilder, icon_from_memory, tao::event::Event},
    prelude::*,
};
use tokio::runtime::Runtime;

use crate::api::Api;

/// Keeps WebKitGTK from DMA buffers where they hurt: with NVIDIA's driver the window stays blank,
/// and with no graphics card it emulates one, which takes both cores.
///
/// Call it first in `main`, before there is a second thread.
pub fn choose_renderer() {
    const SWITCH: &str = "WEBKIT_DISABLE_DMABUF_RENDERER";
    let hurts = Path::new("/proc/driver/nvidia").exists() || !Path::new("/dev/dri").exists();
    if cfg!(target_os = "linux") && hurts && std::env::var_os(SWITCH).is_none() {
        // SAFETY: no other thread exists to read the environment meanwhile.
        #[allow(unsafe_code)]
        unsafe {
            std::env::set_var(SWITCH, "1");
        }
    }
}

/// Shows `root` on the book at `path`. It returns only if that fails; closing the window ends the process.
pub fn show(
    runtime: &Runtime,
    path: &Path,
    folders: &[PathBuf],
    root: fn() -> Element,
) -> Result<(), Box<dyn Error>> {
    let api = runtime.block_on(Api::open(path))?;
    let api = if folders.is_empty() { api.sharing_this_computer() } else { api.sharing(folders)? };
    let folders = directories::ProjectDirs::from("", "", "Greenroom");
    let api = api.with_memory(
        folders
            .map(|folders| folders.state_dir().unwrap_or(folders.data_local_dir()).join("views")),
    );
    // Left to itself, the window library would panic.
    #[cfg(target_os = "linux")]
    if gtk::init().is_err() {
        runtime.block_on(api.close());
        return Err("there is no display to open the window on; see greenroom --help for what works without one".into());
    }
    runtime.spawn(api.clone().keep_backing_up());
    let (closing, handle) = (api.clone(), runtime.handle().clone());
    let size = runtime.block_on(size::Size::recall(&api));
    let window = WindowBuilder::new()
        .with_title("Greenroom")
        .with_always_on_top(false)
        .with_window_icon(icon_from_memory(include_bytes!("../../../assets/icon.png")).ok())
        .with_maximized(size.maximised)
        .with_inner_size(LogicalSize::new(size.width, size.height))
        .with_min_inner_size(LogicalSize::new(360, 480));
    let config = Config::new()
        .with_menu(menu::bar()?)
        .with_window(window)
        .with_custom_index(include_str!("../../../index.html").to_owned())
        .with_custom_event_handler(move |event, _| {
            if matches!(event, Event::LoopDestroyed) {
                // A read of the page's may still hold a connection; the log is safe to leave then.
                let close =
                    tokio::time::timeout(std::time::Duration::from_secs(3), closing.close());
                let _ = handle.block_on(close);
            }
        });
    let _inside = runtime.enter();
    LaunchBuilder::desktop()
        .with_cfg(config)
        .with_context(api)
        .with_context(size)
        .with_context(root)
        .launch(Window);
    Ok(())
}

#[component]
fn Window() -> Element {
    menu::use_menu();
    size::use_remembered_size();
    use_context::<fn() -> Element>()()
}
