//! Fields for one value: text, masked text, yes or no, and a range of numbers.

mod mask;
mod masked_text_box;
mod prompt;
mod range_slider;
mod scale;
mod suggest_box;
mod text_box;
mod yes_no;

pub use mask::Mask;
pub use masked_text_box::{MaskedTextBox, MaskedTextBoxProps};
pub use prompt::InputPrompt;
pub use range_slider::{RangeCommands, RangeSlider, RangeSliderProps, use_range_commands};
pub use scale::{NumberRange, Scale};
pub(crate) use suggest_box::{SuggestBox, use_option_list};
pub use text_box::{TextBox, TextBoxProps};
pub use yes_no::{YesNo, YesNoProps};
