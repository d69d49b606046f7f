use dioxus::prelude::*;

macro_rules! prompt {
    ($($method:ident = $property:literal,)*) => {
        impl InputPrompt {
            $(#[doc = concat!("Sets `", $property, "` to a CSS value.")]
            pub fn $method(mut self, value: impl Into<String>) -> Self {
                self.look.push(($property, value.into()));
                self
            })*
        }
    };
}

/// What a field shows whenever it is empty. Text converts to one.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let name = use_signal(String::new);
/// rsx! { TextBox { value: name, prompt: InputPrompt::new("Your name").colour("teal").font_style("italic") } }
/// # }
/// ```
///
/// Each of its CSS properties can also be set in a style sheet, for all fields at once.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct InputPrompt {
    text: String,
    look: Vec<(&'static str, String)>,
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
    /// A prompt in the usual look.
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), look: Vec::new() }
    }

    pub(crate) fn or_text(self, text: impl FnOnce() -> String) -> Self {
        if self.text.is_empty() { Self { text: text(), ..self } } else { self }
    }

    /// A field's other attributes, with those that show the prompt.
    pub(crate) fn add_to(self, mut attributes: Vec<Attribute>) -> Vec<Attribute> {
        if !self.text.is_empty() {
            attributes.push(Attribute::new("placeholder", self.text, None, false));
        }
        attributes.extend(
            self.look
                .into_iter()
                .map(|(name, value)| Attribute::new(name, value, Some("style"), false)),
        );
        // Dioxus compares a list of attributes with the last one by name.
        attributes.sort_by_key(|attribute| attribute.name);
        attributes
    }
}

impl<Text: Into<String>> From<Text> for InputPrompt {
    fn from(text: Text) -> Self {
        Self::new(text)
    }
}
