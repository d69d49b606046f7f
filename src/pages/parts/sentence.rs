/// A message of the api's, which is written to follow a colon, as a sentence of its own.
pub fn sentence(message: &impl ToString) -> String {
    let message = message.to_string();
    let mut letters = message.chars();
    let end = if message.ends_with('.') { "" } else { "." };
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>() + end
}
