//! The prompt that an empty field shows.

use dioxus::prelude::*;

macro_rules! prompt {
    ($($method:ident = $property:literal,)*) => {
        impl InputPrompt {
            $(#[doc = concat!("Sets `", $property, "` to a CSS value.")]
            pub fn $method(mut self, value: impl Into<String>) -> Self {
                self.styles.push(($property, value.into()));
                self
            })*
        }
    };
}

/// The placeholder that a field shows while it is empty, and its style. A string converts into a
/// prompt.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let name = use_signal(String::new);
/// rsx! {
///     TextBox {
///         value: name,
///         prompt: InputPrompt::new("Your name").colour("teal").font_style("italic"),
///     }
/// }
/// # }
/// ```
///
/// Each of the prompt's CSS properties can also be set in a style sheet, for all fields at once.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct InputPrompt {
    text: String,
    styles: Vec<(&'static str, String)>,
}

prompt! {
    colour = "--gr-prompt-colour",
    background = "--gr-prompt-background",
    font_family = "--gr-prompt-font-family",
    font_size = "--gr-prompt-font-size",
    font_stretch = "--gr-prompt-font-stretch",
    font_style = "--gr-prompt-font-style",
    font_weight = "--gr-prompt-font-weight",
}

impl InputPrompt {
    /// Makes a prompt in the default style.
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), styles: Vec::new() }
    }

    /// Gives the prompt a default text, if it has none.
    pub(crate) fn or_text(self, text: impl FnOnce() -> String) -> Self {
        if self.text.is_empty() { Self { text: text(), ..self } } else { self }
    }

    /// Adds the attributes that show the prompt to a field's other attributes.
    pub(crate) fn add_to(self, mut attributes: Vec<Attribute>) -> Vec<Attribute> {
        if !self.text.is_empty() {
            attributes.push(Attribute::new("placeholder", self.text, None, false));
        }
        for (name, value) in self.styles {
            attributes.push(Attribute::new(name, value, Some("style"), false));
        }
        // Dioxus diffs a list of attributes by name, so the list must be sorted.
        attributes.sort_by_key(|attribute| attribute.name);
        attributes
    }
}

impl<Text: Into<String>> From<Text> for InputPrompt {
    fn from(text: Text) -> Self {
        Self::new(text)
    }
}
