use chrono::{Days, NaiveDate};
use dioxus::prelude::*;
use greenroom::controls::*;

#[derive(Clone, PartialEq)]
struct Show {
    number: u32,
    act: String,
    day: Option<NaiveDate>,
    stage: &'static str,
    fee: f64,
}

impl ListRow for Show {
    type Key = u32;

    fn key(&self) -> u32 {
        self.number
    }
}

#[component]
pub fn Example(cell_cursor: bool) -> Element {
    let show = |number: u32| Show {
        number,
        act: format!("Act {number}"),
        day: NaiveDate::from_ymd_opt(2031, 3, 1).map(|first| first + Days::new(number.into())),
        stage: "Main",
        fee: f64::from(number) * 250.5,
    };
    let mut shows = use_signal(|| (1..=200).map(show).collect::<Vec<_>>());
    let mut said = use_signal(String::new);
    let columns = use_hook(|| {
        let stages = ["Main", "Tent"].map(|stage| (stage, stage.to_owned())).to_vec();
        let fee = CellEditor::number(|show: &Show| show.fee).validate(|_, fee: &f64| {
            if *fee < 0.0 { Err("No fee is below zero.".into()) } else { Ok(()) }
        });
        vec![
            Column::text("Act", |show: &Show| show.act.clone()).editable().width(80.0),
            Column::formatted(
                "Day",
                |show: &Show| show.day,
                |day| day.map(|day| day.format("%-d %B").to_string()).unwrap_or_default(),
            )
            .edit_with(CellEditor::date(|show: &Show| show.day))
            .width(110.0),
            Column::text("Stage", |show: &Show| show.stage.to_owned())
                .edit_with(CellEditor::choice(|show: &Show| show.stage, stages))
                .width(80.0),
            Column::number("Fee", |show: &Show| show.fee, |fee| format!("€{fee:.2}"))
                .edit_with(fee),
            Column::cell("Call", move |show: &Show| {
                let call = Command::with_parameter("Call", show.number, move |number| {
                    said.set(format!("Calling act {number}."))
                });
                rsx! { CommandButton { command: call, "data-variant": "quiet", tabindex: -1 } }
            })
            .width(80.0),
        ]
    });
    let mut save = move |edits: Vec<Edit<Show>>| {
        said.set(format!("Cells changed: {}.", edits.len()));
        for edit in edits {
            for show in shows.write().iter_mut().filter(|show| show.number == edit.row().number) {
                match edit.column() {
                    "Act" => show.act = edit.text().to_owned(),
                    "Day" => show.day = edit.value().flatten(),
                    "Stage" => show.stage = edit.value().unwrap_or(show.stage),
                    _ => show.fee = edit.value().unwrap_or(show.fee),
                }
            }
        }
    };
    rsx! {
        div { class: "frame",
            ListView { label: "Shows", source: shows, columns, cell_cursor, on_edit: move |edit| save(vec![edit]), on_edit_block: save }
        }
        output { "{said}" }
    }
}
