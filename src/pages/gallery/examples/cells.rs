//! Cells with an editor for each type, which are saved one at a time or as a pasted block.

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
    let mut shows = use_signal(|| (1..=200).map(invent_show).collect::<Vec<_>>());
    let mut status = use_signal(String::new);
    let columns = use_hook(|| columns(status));
    let mut save = move |edits: Vec<Edit<Show>>| {
        status.set(format!("Cells changed: {}.", edits.len()));
        let mut shows = shows.write();
        for edit in edits {
            if let Some(show) = shows.iter_mut().find(|show| show.number == edit.row().number) {
                apply(&edit, show);
            }
        }
    };
    rsx! {
        div { class: "frame",
            ListView {
                label: "Shows",
                source: shows,
                columns,
                cell_cursor,
                on_edit: move |edit| save(vec![edit]),
                on_edit_block: save,
            }
        }
        output { "{status}" }
    }
}

fn columns(mut status: Signal<String>) -> Vec<Column<Show>> {
    let format_day = |day: Option<NaiveDate>| match day {
        Some(day) => day.format("%-d %B").to_string(),
        None => String::new(),
    };
    let stages = ["Main", "Tent"].map(|stage| (stage, stage.to_owned())).to_vec();
    let fee_editor = CellEditor::number(|show: &Show| show.fee).validate(|_, fee: &f64| {
        if *fee < 0.0 { Err("No fee is below zero.".into()) } else { Ok(()) }
    });
    let call_button = move |show: &Show| {
        let call = move |number| status.set(format!("Calling act {number}."));
        rsx! {
            CommandButton {
                command: Command::with_parameter("Call", show.number, call),
                "data-variant": "quiet",
                tabindex: -1,
            }
        }
    };
    vec![
        Column::text("Act", |show: &Show| show.act.clone()).editable().width(80.0),
        Column::formatted("Day", |show: &Show| show.day, format_day)
            .edit_with(CellEditor::date(|show: &Show| show.day))
            .width(110.0),
        Column::text("Stage", |show: &Show| show.stage.to_owned())
            .edit_with(CellEditor::choice(|show: &Show| show.stage, stages))
            .width(80.0),
        Column::number("Fee", |show: &Show| show.fee, |fee| format!("€{fee:.2}"))
            .edit_with(fee_editor),
        Column::cell("Call", call_button).width(80.0),
    ]
}

/// An edit's value has the type of its column's editor.
fn apply(edit: &Edit<Show>, show: &mut Show) {
    match edit.column() {
        "Act" => show.act = edit.text().to_owned(),
        "Day" => show.day = edit.value().flatten(),
        "Stage" => show.stage = edit.value().unwrap_or(show.stage),
        _ => show.fee = edit.value().unwrap_or(show.fee),
    }
}

fn invent_show(number: u32) -> Show {
    Show {
        number,
        act: format!("Act {number}"),
        day: NaiveDate::from_ymd_opt(2031, 3, 1).map(|first| first + Days::new(number.into())),
        stage: "Main",
        fee: f64::from(number) * 250.5,
    }
}
