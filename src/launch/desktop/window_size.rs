//! Remembering the window's size.

use std::ops::Range;

use dioxus::{
    desktop::{WindowEvent, tao::event::Event, use_window, use_wry_event_handler},
    prelude::*,
};
use serde::{Deserialize, Serialize};

use crate::device::DeviceMemory;

const MEMORY_KEY: &str = "window";
/// A remembered size is ignored if its width or height is outside this range.
const PLAUSIBLE_LENGTHS: Range<u16> = 200..10_000;

/// Whether the window is maximised, and its size in logical pixels while it is not.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct WindowSize {
    pub width: u16,
    pub height: u16,
    pub maximised: bool,
}

impl WindowSize {
    const DEFAULT: Self = Self { width: 1280, height: 830, maximised: false };

    /// The size that the window last had on this device, or else the default.
    pub fn recall(memory: &DeviceMemory) -> Self {
        let saved = memory.recall(MEMORY_KEY).and_then(|json| serde_json::from_str(&json).ok());
        saved.filter(Self::is_plausible).unwrap_or(Self::DEFAULT)
    }

    fn is_plausible(&self) -> bool {
        PLAUSIBLE_LENGTHS.contains(&self.width) && PLAUSIBLE_LENGTHS.contains(&self.height)
    }
}

/// Saves the window's size whenever it changes.
pub fn use_remembered_size() {
    let memory: DeviceMemory = use_context();
    let mut saved: WindowSize = use_context();
    let window = use_window();
    use_wry_event_handler(move |event, _| {
        let Event::WindowEvent { event: WindowEvent::Resized(size), .. } = event else { return };
        let size = size.to_logical::<u16>(window.scale_factor());
        let current = if window.is_maximized() {
            WindowSize { maximised: true, ..saved }
        } else {
            WindowSize { width: size.width, height: size.height, maximised: false }
        };
        if !window.is_minimized() && current != saved {
            saved = current;
            memory.remember(MEMORY_KEY, &serde_json::to_string(&current).unwrap_or_default());
        }
    });
}
