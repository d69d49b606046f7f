use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(pins: bool) -> Element {
    let source = use_hook(|| Source::from((1..=100_000).collect::<Vec<u32>>()));
    let side = |side| if pins { side } else { Pinned::No };
    let name = Column::text("Number", |row: &u32| format!("Number {row}"))
        .header(|| rsx! { "№ " em { "times" } })
        .width(60.0)
        .fit()
        .pinned(side(Pinned::Start));
    let times = |by: u32| {
        Column::number(format!("× {by}"), move |row: &u32| row * by, |n| n.to_string()).width(104.0)
    };
    let columns =
        [vec![name], (2..500).map(times).collect(), vec![times(500).pinned(side(Pinned::End))]]
            .concat();
    rsx! {
        div { class: "frame", ListView { label: "Times table", source, columns, cell_cursor: true } }
    }
}
