//! Keeping the window open while it has unsaved changes.

use dioxus::{
    core::{Runtime, current_scope_id},
    desktop::{
        WindowCloseBehaviour, WindowEvent,
        tao::{dpi::PhysicalPosition, event::Event},
        use_window, use_wry_event_handler,
    },
};

use crate::pages::use_unsaved;

/// Calls `on_refused`, in place of closing, when the user closes a window with unsaved changes.
///
/// Dioxus cannot refuse to close a window, only hide it instead; so it is hidden and shown again.
pub fn use_close_guard(on_refused: impl Fn() + Copy + 'static) {
    let window = use_window();
    let unsaved = use_unsaved();
    let scope = current_scope_id();
    let runtime = Runtime::current();
    let mut position_when_hidden = None;
    use_wry_event_handler(move |event, _| {
        // The window is shown again at the next event. A task could not do it: tasks wait for the
        // page's next frame, and a hidden page draws none.
        if let Some(position) = position_when_hidden.take() {
            window.set_visible(true);
            if let Ok(position) = position {
                window.set_outer_position::<PhysicalPosition<i32>>(position);
            }
            window.set_focus();
            runtime.spawn(scope, async move { on_refused() });
        }
        let Event::WindowEvent { event: WindowEvent::CloseRequested, .. } = event else { return };
        if unsaved.is_any() {
            window.set_close_behavior(WindowCloseBehaviour::WindowHides);
            position_when_hidden = Some(window.outer_position());
        } else {
            window.set_close_behavior(WindowCloseBehaviour::WindowCloses);
        }
    });
}
