//! The dialog that asks for the server's password.

use dioxus::prelude::*;

use crate::{
    controls::{Dialog, Icon, TextBox},
    device::Device,
    pages::{glyphs, parts::sentence},
};

/// Asks for the password. The dialog covers the whole page, so that a form underneath is hidden
/// but not lost.
#[component]
pub fn SignIn(on_done: EventHandler) -> Element {
    let device: Device = use_context();
    let password = use_signal(String::new);
    let mut failure = use_signal(|| None);
    let onsubmit = move |event: FormEvent| {
        event.prevent_default();
        let device = device.clone();
        async move {
            match device.sign_in(password()).await {
                Ok(()) => on_done(()),
                Err(error) => failure.set(Some(sentence(&error))),
            }
        }
    };
    rsx! {
        Dialog {
            title: "Sign in to Greenroom",
            class: "sign-in",
            on_close: |()| {},
            form {
                class: "form-body",
                onsubmit,
                label { class: "field",
                    "Password"
                    TextBox {
                        value: password,
                        r#type: "password",
                        name: "password",
                        "autocomplete": "current-password",
                        "data-autofocus": "",
                    }
                }
                if let Some(failure) = failure() {
                    p {
                        class: "problem",
                        role: "alert",
                        "{failure}"
                    }
                }
                button {
                    r#type: "submit",
                    "data-gr": "button",
                    "data-variant": "primary",
                    "Sign in"
                    Icon { glyph: glyphs::ENTER }
                }
            }
        }
    }
}
