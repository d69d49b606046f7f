//! A very wide list, with a column pinned to each side.

use dioxus::prelude::*;
use greenroom::controls::*;

const LAST_FACTOR: u32 = 500;

#[component]
pub fn Example(pins: bool) -> Element {
    let source = use_hook(|| Source::from((1..=100_000).collect::<Vec<u32>>()));
    let pinned_to = |side| if pins { side } else { Pinned::No };
    let first = Column::text("Number", |row: &u32| format!("Number {row}"))
        .header(|| rsx! { "№ " em { "times" } })
        .width(60.0)
        .fit()
        .pinned(pinned_to(Pinned::Start));
    let mut columns = vec![first];
    columns.extend((2..LAST_FACTOR).map(product_column));
    columns.push(product_column(LAST_FACTOR).pinned(pinned_to(Pinned::End)));
    rsx! {
        div { class: "frame",
            ListView {
                label: "Times table",
                source,
                columns,
                cell_cursor: true,
            }
        }
    }
}

fn product_column(factor: u32) -> Column<u32> {
    let product = move |row: &u32| row * factor;
    Column::number(format!("× {factor}"), product, |product| product.to_string()).width(104.0)
}
