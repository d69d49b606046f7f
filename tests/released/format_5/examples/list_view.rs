//! A sortable, highlighted list of your own struct.
use dioxus::prelude::*;
use greenroom::controls::{Column, Highlight, ListRow, ListView};

#[derive(Clone, PartialEq)]
struct Customer(&'static str, i64);

impl ListRow for Customer {
    type Key = &'static str;
    fn key(&self) -> Self::Key {
        self.0
    }
}

fn main() {
    dioxus::launch(|| {
        let source = vec![Customer("Quay", 100), Customer("Mill", -209), Customer("Dock", 0)];
        let columns = vec![
            Column::text("Name", |c: &Customer| c.0.to_owned()).sortable(),
            Column::number("Balance", |c: &Customer| c.1, |n| n.to_string()).sortable(),
        ];
        let highlight = |c: &Customer| Highlight::by_sign(c.1);
        rsx! { ListView { label: "Customers", source, columns, highlight, height: "300px" } }
    });
}
