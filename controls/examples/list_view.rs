//! A sortable, highlighted list of your own struct.
use dioxus::prelude::*;
use greenroom_controls::{Column, Highlight, KeyedList};

#[derive(Clone, PartialEq)]
struct Customer(&'static str, i64);

fn main() {
    dioxus::launch(|| {
        let source = vec![Customer("Quay", 100), Customer("Mill", -209), Customer("Dock", 0)];
        let columns = vec![
            Column::text("Name", |c: &Customer| c.0.to_owned()).sortable(),
            Column::number("Balance", |c: &Customer| c.1, |n| n.to_string()).sortable(),
        ];
        let highlight = |c: &Customer| Highlight::by_sign(c.1);
        rsx! {
            KeyedList {
                label: "Customers",
                source,
                row_key: |c| c.0,
                columns,
                highlight,
                height: "300px",
            }
        }
    });
}
