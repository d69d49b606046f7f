//! The desktop window.

mod menu;
mod size;

use std::{
    error::Error,
    path::{Path, PathBuf},
    time::Duration,
};

use dioxus::{
    desktop::{Config, LogicalSize, WindowBuilder, icon_from_memory, tao::event::Event},
    prelude::*,
};
use tokio::{runtime::Runtime, time::timeout};

use super::opening::{self, State, WhenOpen};
use crate::{
    api::{Api, DeviceMemory},
    cli::tell_of_upgrade,
};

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
    let own = directories::ProjectDirs::from("", "", "Greenroom");
    let memory =
        DeviceMemory(own.map(|own| own.state_dir().unwrap_or(own.data_local_dir()).join("views")));
    let (path, folders, views) = (path.to_owned(), folders.to_vec(), memory.clone());
    let opening = opening::start(runtime, |report| async move {
        let tell = tell_of_upgrade();
        let report = |step| {
            tell(step);
            report(step);
        };
        let api = Api::open(&path, report).await?.with_memory(views);
        if folders.is_empty() { Ok(api.sharing_this_computer()) } else { api.sharing(&folders) }
    });
    if let State::Done(Err(error)) = &*opening.borrow() {
        return Err(error.clone().into());
    }
    let (closing, handle) = (opening.clone(), runtime.handle().clone());
    // An upgrade that is still under way is given up, and leaves the book as it was.
    let close = move || {
        let State::Done(Ok(api)) = closing.borrow().clone() else { return };
        // A read of the page's may still hold a connection; the log is safe to leave then.
        let _ = handle.block_on(async { timeout(Duration::from_secs(3), api.close()).await });
    };
    // Left to itself, the window library would panic.
    #[cfg(target_os = "linux")]
    if gtk::init().is_err() {
        close();
        return Err("there is no display to open the window on; see greenroom --help for what works without one".into());
    }
    let size = size::Size::recall(&memory);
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
                close();
            }
        });
    let _inside = runtime.enter();
    LaunchBuilder::desktop()
        .with_cfg(config)
        .with_context(opening)
        .with_context(memory)
        .with_context(size)
        .with_context(root)
        .launch(Window);
    Ok(())
}

#[component]
fn Window() -> Element {
    menu::use_menu();
    size::use_remembered_size();
    rsx! { WhenOpen {} }
}
