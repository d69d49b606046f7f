//! A source that has no count. The list asks for more rows until it gets fewer than it asked for.

use std::ops::Range;

use dioxus::prelude::*;
use greenroom::controls::*;

const FEED_LENGTH: usize = 640;

/// Stands for a feed that cannot say how long it is.
#[derive(PartialEq)]
struct Feed;

impl ListSource<usize> for Feed {
    async fn rows(&self, _: &Order<usize>, range: Range<usize>) -> Result<Vec<usize>, SourceError> {
        Ok(range.take_while(|number| *number < FEED_LENGTH).collect())
    }
}

#[component]
pub fn Example() -> Element {
    let columns =
        vec![Column::text("Message", |number: &usize| format!("Message {}", number + 1)).grow(1.0)];
    rsx! {
        div { class: "frame",
            ListView {
                label: "Feed",
                source: Source::new(Feed).open_ended(),
                columns,
            }
        }
    }
}
