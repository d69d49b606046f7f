//! Turns the api's messages into sentences.

/// Gives a message a capital and a full stop. The api's messages are written to follow a colon.
pub fn sentence(message: &impl ToString) -> String {
    let message = message.to_string();
    let mut letters = message.chars();
    let mut sentence = String::new();
    if let Some(first) = letters.next() {
        sentence.extend(first.to_uppercase());
    }
    sentence.push_str(letters.as_str());
    if !message.ends_with('.') {
        sentence.push('.');
    }
    sentence
}
