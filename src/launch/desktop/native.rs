//! What each system needs before there can be a window.

use std::path::Path;

use crate::launch::opening::Opener;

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

/// Says why there can be no window. Left to itself, the window library would panic.
#[cfg(not(windows))]
pub fn prepare() -> Result<(), &'static str> {
    #[cfg(target_os = "linux")]
    gtk::init().map_err(|_| {
        "there is no display to open the window on; see greenroom --help for what works without one"
    })?;
    Ok(())
}

/// Says why there can be no window, and closes a console that was opened only for this program.
#[cfg(windows)]
pub fn prepare() -> Result<(), &'static str> {
    use windows_sys::Win32::System::Console::{FreeConsole, GetConsoleProcessList};

    const MISSING: &str = "the window needs Microsoft’s WebView2 Runtime, which is not installed. \
        Get it from https://developer.microsoft.com/microsoft-edge/webview2 and start Greenroom again. \
        The commands work without it";
    let mut users = [0; 2];
    // SAFETY: the list has the room that it is said to have, and neither call keeps anything.
    #[allow(unsafe_code)]
    let is_in_terminal = unsafe {
        let count = GetConsoleProcessList(users.as_mut_ptr(), 2);
        if count == 1 {
            FreeConsole();
        }
        count > 1
    };
    if dioxus::desktop::wry::webview_version().is_ok() {
        return Ok(());
    }
    tracing::error!("WebView2 is not installed");
    if !is_in_terminal {
        rfd::MessageDialog::new()
            .set_level(rfd::MessageLevel::Error)
            .set_title("Greenroom")
            .set_description(format!("Greenroom cannot start: {MISSING}."))
            .show();
    }
    Err(MISSING)
}

/// Closes the book when the program is told to end, as at logging out.
#[cfg(unix)]
pub fn close_on_signal(opener: Opener) -> std::io::Result<()> {
    use signal_hook::{consts, iterator::Signals, low_level::emulate_default_handler};

    let mut signals = Signals::new([consts::SIGINT, consts::SIGTERM])?;
    let wait = move || {
        for signal in signals.forever() {
            opener.close();
            let _ = emulate_default_handler(signal);
        }
    };
    std::thread::Builder::new().spawn(wait).map(drop)
}

/// Windows ends the event loop instead.
#[cfg(not(unix))]
pub fn close_on_signal(_: Opener) -> std::io::Result<()> {
    Ok(())
}
