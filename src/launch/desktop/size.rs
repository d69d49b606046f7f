//! Remembering the window's size.

use dioxus::{
    desktop::{WindowEvent, tao::event::Event, use_window, use_wry_event_handler},
    prelude::*,
};
use serde::{Deserialize, Serialize};

use crate::device::DeviceMemory;

const NAME: &str = "window";

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Size {
    /// While it is not maximised, in logical pixels.
    pub width: u16,
    pub height: u16,
    pub maximised: bool,
}

impl Size {
    pub fn recall(memory: &DeviceMemory) -> Self {
        let known = memory.recall(NAME).and_then(|text| serde_json::from_str::<Self>(&text).ok());
        let is_sane = |size: &Self| {
            [size.width, size.height].iter().all(|length| (200..10_000).contains(length))
        };
        known.filter(is_sane).unwrap_or(Self { width: 1280, height: 830, maximised: false })
    }
}

pub fn use_remembered_size() {
    let (memory, mut known, window) =
        (use_context::<DeviceMemory>(), use_context::<Size>(), use_window());
    use_wry_event_handler(move |event, _| {
        let Event::WindowEvent { event: WindowEvent::Resized(size), .. } = event else { return };
        let size = size.to_logical::<u16>(window.scale_factor());
        let now = match window.is_maximized() {
            true => Size { maximised: true, ..known },
            false => Size { width: size.width, height: size.height, maximised: false },
        };
        if !window.is_minimized() && std::mem::replace(&mut known, now) != now {
            memory.remember(NAME, &serde_json::to_string(&now).unwrap_or_default());
        }
    });
}
