//! What each operating system needs before there can be a window, and as the program ends.

use std::path::Path;

use crate::launch::opener::Opener;

/// Turns off WebKitGTK's DMA buffers where they do harm: with NVIDIA's driver the window stays
/// blank, and with no graphics card WebKit emulates one, which keeps two cores busy.
///
/// Call this first in `main`, before there is a second thread.
pub fn choose_renderer() {
    const DISABLE_DMA: &str = "WEBKIT_DISABLE_DMABUF_RENDERER";
    let dma_is_harmful =
        Path::new("/proc/driver/nvidia").exists() || !Path::new("/dev/dri").exists();
    if cfg!(target_os = "linux") && dma_is_harmful && std::env::var_os(DISABLE_DMA).is_none() {
        // SAFETY: no other thread exists to read the environment meanwhile.
        #[allow(unsafe_code)]
        unsafe {
            std::env::set_var(DISABLE_DMA, "1");
        }
    }
}

/// Checks that a window can be opened, or says why not. The window library would just panic.
#[cfg(not(windows))]
pub fn prepare() -> Result<(), &'static str> {
    #[cfg(target_os = "linux")]
    gtk::init().map_err(|_| {
        "there is no display to open the window on; see greenroom --help for what works without one"
    })?;
    Ok(())
}

/// Checks that a window can be opened, or says why not. Also closes a console that was opened only
/// for this program.
#[cfg(windows)]
pub fn prepare() -> Result<(), &'static str> {
    use windows_sys::Win32::System::Console::{FreeConsole, GetConsoleProcessList};

    const MISSING: &str = "the window needs Microsoft’s WebView2 Runtime, which is not installed. \
        Get it from https://developer.microsoft.com/microsoft-edge/webview2 \
        and start Greenroom again. The commands work without it";
    // Room for two is enough to tell whether another process, such as a shell, has the console.
    let mut process_ids = [0; 2];
    // SAFETY: the list has the room that it is said to have, and neither call keeps anything.
    #[allow(unsafe_code)]
    let is_in_terminal = unsafe {
        let count = GetConsoleProcessList(process_ids.as_mut_ptr(), 2);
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
    let wait_for_signals = move || {
        for signal in signals.forever() {
            opener.close();
            let _ = emulate_default_handler(signal);
        }
    };
    std::thread::Builder::new().spawn(wait_for_signals)?;
    Ok(())
}

/// Does nothing: Windows sends no signals, but ends the event loop, which closes the book.
#[cfg(not(unix))]
pub fn close_on_signal(_: Opener) -> std::io::Result<()> {
    Ok(())
}
