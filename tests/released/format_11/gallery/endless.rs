use std::ops::Range;

use dioxus::prelude::*;
use greenroom::controls::*;

/// Stands for a feed that cannot say how long it is.
#[derive(PartialEq)]
struct Feed;

impl ListSource<usize> for Feed {
    async fn rows(&self, _: &Order<usize>, range: Range<usize>) -> Result<Vec<usize>, SourceError> {
        Ok(range.take_while(|number| *number < 640).collect())
    }
}

#[component]
pub fn Example() -> Element {
    let columns =
        vec![Column::text("Message", |number: &usize| format!("Message {}", number + 1)).grow(1.0)];
    rsx! {
        div { class: "frame", ListView { label: "Feed", source: Source::new(Feed).open_ended(), columns } }
    }
}
