//! Editing text in place. A column can check it as it is typed, and the handler can refuse it.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(validate: bool) -> Element {
    let mut rows = use_signal(|| gigs(200));
    let check_fee = move |_: &Gig, text: &str| match text.trim().parse::<i32>() {
        Err(_) => Err("Write a whole number.".to_owned()),
        Ok(fee) if validate && fee > 5_000 => Err("No fee is above 5000.".to_owned()),
        Ok(_) => Ok(()),
    };
    let columns = vec![
        Column::text("Act", |gig: &Gig| gig.act.clone()).editable().grow(1.0),
        Column::number("Fee", |gig: &Gig| gig.fee, |fee| fee.to_string()).editable_if(check_fee),
    ];
    let save = move |edit: Edit<Gig>| {
        let mut rows = rows.write();
        let Some(gig) = rows.iter_mut().find(|gig| gig.key() == edit.row().key()) else { return };
        match edit.column() {
            "Act" if edit.text().trim().is_empty() => edit.refuse("An act needs a name."),
            "Act" => gig.act = edit.text().to_owned(),
            _ => gig.fee = edit.text().trim().parse().unwrap_or(gig.fee),
        }
    };
    rsx! {
        div { class: "frame",
            ListView {
                label: "Fees",
                source: rows,
                columns,
                on_edit: save,
            }
        }
    }
}
