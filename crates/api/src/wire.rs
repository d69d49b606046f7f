//! What a page and its server say to each other.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{error::Error, ids::RequestId};

/// The header in which a page names its release.
pub const RELEASE_HEADER: &str = "greenroom-release";

/// The body of a request for an operation.
#[derive(Serialize, Deserialize)]
pub struct Call<A> {
    /// The id under which a change is made only once.
    pub request: Option<RequestId>,
    /// The tab that asks, which undoes only its own changes.
    pub author: Option<uuid::Uuid>,
    /// The operation's arguments, as a tuple.
    pub arguments: A,
}

/// Writes `{"error": data, "message": sentence}`. The page reads the data; the sentence is for
/// whoever reads the response itself, as in a browser's tools or a proxy's log.
impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Body<'a> {
            #[serde(with = "Error")]
            error: &'a Error,
            message: String,
        }

        Body { error: self, message: self.to_string() }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Error {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct Body {
            #[serde(with = "Error")]
            error: Error,
        }

        Ok(Body::deserialize(deserializer)?.error)
    }
}

#[cfg(test)]
mod tests {
    use greenroom_model::{List, errors::FileError};

    use crate::error::{Error, Limit, OperationError};

    #[test]
    fn an_error_crosses_with_its_values_and_its_sentence() {
        let ambiguous = OperationError::AmbiguousName { list: List::Artists, name: "Ada".into() };
        for (error, sentence) in [
            (Error::SignedOut, "you are not signed in"),
            (Error::File(FileError::Outside), "that is not in a shared folder"),
            (Error::TooLarge(Limit::Rows(1_000)), "one request may ask for up to 1,000 rows"),
            (Error::too_large("a file", 2_000), "a file may be up to 2,000 bytes"),
            (ambiguous.into(), "more than one artist is called \"Ada\"; give the code instead"),
        ] {
            let body = serde_json::to_value(&error).unwrap();
            assert_eq!(body["message"], sentence);
            assert_eq!(serde_json::from_value::<Error>(body).unwrap(), error);
        }
    }
}
