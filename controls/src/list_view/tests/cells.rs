//! The cell cursor, typed editors, pasting, and what ticks do to those.

use super::*;

const CELLS: &str = include_str!("../../../assets/scripts/list-cells.js");
const SHIFT: Modifiers = Modifiers::SHIFT;

/// Name, Owes, Due and Paid. Paid makes Due 0 and disables Owes, and starts ticked for Eve.
fn sheet(cell_cursor: bool) -> List {
    List(TestPage::new(move || {
        let Owner { mut log, selection, .. } = use_context_provider(|| Owner {
            source: Signal::new(people().into()),
            selection: Signal::default(),
            log: Signal::default(),
        });
        let paid = use_signal(|| Selection::one(4));
        let checks = use_hook(|| Checks::new(vec![Check::view("Paid", paid)]).unwrap());
        let owes = |header| {
            Column::number(header, |person: &Person| person.owes, |owes| format!("${owes}"))
        };
        let own = vec![
            Column::text("Name", |person: &Person| person.name.clone()).editable(),
            owes("Owes")
                .edit_with(CellEditor::number(|person: &Person| person.owes))
                .when_ticked("Paid", CellEffect::disabled()),
            owes("Due")
                .copy_as(|person| person.owes.to_string())
                .when_ticked("Paid", CellEffect::text(|_| "0".into())),
        ];
        let mut save = move |edits: Vec<Edit<Person>>| {
            edits
                .iter()
                .filter(|edit| edit.text() == "13")
                .for_each(|edit| edit.refuse("Unlucky."));
            let said = edits
                .iter()
                .map(|edit| format!("{} {} {:?}", edit.row().id, edit.text(), edit.value::<i64>()));
            log.push(said.collect::<Vec<_>>().join(", "));
        };
        rsx! {
            ListView {
                label: "People",
                source: people(),
                columns: [own, checks.columns()].concat(),
                checks,
                cell_cursor,
                selection,
                selection_mode: SelectionMode::Multiple,
                block_limit: 8,
                on_edit: move |edit| save(vec![edit]),
                on_edit_block: save,
            }
        }
    }))
}

impl List {
    fn reach(&mut self, line: usize, place: usize) {
        self.0.say(CELLS, json!({"Reached": [line, place, false]}));
    }

    fn paste(&mut self, text: &str) -> String {
        self.0.say(CELLS, json!({"Pasted": text}));
        self.0.one("role", "status").text()
    }

    pub(super) fn log(&mut self) -> Vec<String> {
        self.owner(|mut owner| owner.log.take())
    }
}

#[test]
fn arrows_move_the_cell_cursor_and_a_range_copies_as_it_is_shown() {
    let mut list = sheet(true);
    list.reach(3, 0);
    list.press("ArrowRight", PLAIN);
    assert_eq!(
        list.0.one("role", "grid").get("aria-activedescendant"),
        list.0.one("data-active", "").get("id")
    );
    assert_eq!(list.0.one("data-active", "").text(), "$9");
    list.press("End", SHIFT);
    list.press("ArrowDown", SHIFT);
    list.press("c", Modifiers::CONTROL);
    list.press("ArrowUp", PLAIN);
    list.press("c", Modifiers::CONTROL);
    assert_eq!(
        list.0.sent_to(CLIPBOARD),
        [json!(true), json!("$9\t$9\tNo\n$5\t0\tYes\n"), json!(true), json!("No\n")]
    );
}

#[test]
fn a_tick_holds_in_the_copy_of_a_row_and_keeps_the_editor_shut() {
    let mut list = sheet(false);
    list.click("row", "Eve", PLAIN);
    list.0.press_at(&list.0.one("role", "grid"), "с", Code::KeyC, Modifiers::CONTROL);
    assert_eq!(list.0.sent_to(CLIPBOARD)[1], "Eve\t$5\t0\tYes\n");
    list.0.say(LIST, json!({"Pointed": [1, false]}));
    list.press("F2", PLAIN);
    assert_eq!(
        (list.0.all("class", "gr-editor").len(), &*list.0.one("role", "status").text()),
        (0, "This cell cannot be edited.")
    );
}

#[test]
fn a_typed_editor_starts_from_the_value_and_gives_one_back() {
    let mut list = sheet(true);
    list.reach(1, 1);
    list.press("Enter", PLAIN);
    let field = list.0.one("data-gr", "field");
    assert_eq!(field.get("initial_value"), Some("-209"));
    for text in ["1.5", "1,200"] {
        list.0.input(&field, text);
        list.0.press(&field, "Enter", PLAIN);
    }
    assert_eq!(list.log(), ["1 1,200 Some(1200)"]);
}

#[test]
fn a_paste_is_one_edit_or_names_the_cell_that_stops_it() {
    let mut list = sheet(true);
    list.reach(2, 0);
    assert_eq!(list.paste("Ann\t7\r\nEmil\t8\r\n"), "");
    assert_eq!(list.log(), ["2 Ann None, 2 7 Some(7), 3 8 Some(8)"]);
    for (text, said) in [
        ("Ann\t7\nBo\tmuch", "Nothing was changed. Owes, row 4: Write a number like 9."),
        ("A\t1\nB\t2\nC\t3", "Nothing was changed. Owes, row 5: This cell cannot be edited."),
        ("A\t1\t2", "Nothing was changed. Due, row 3: This cell cannot be edited."),
        ("A\nB\nC\nD", "Nothing was changed: that reaches past the last row or column"),
        (&"x\t1\t2\n".repeat(3), "Nothing was changed: that is more than 8 cells"),
    ] {
        assert_eq!((&*list.paste(text), list.log().len()), (said, 0));
    }
    assert_eq!(list.paste("Ann\t13"), "Nothing was changed. Owes, row 3: Unlucky.");
}

#[test]
fn one_value_fills_a_range_and_ctrl_d_fills_down_with_or_without_a_cell_cursor() {
    for cell_cursor in [true, false] {
        let mut list = sheet(cell_cursor);
        list.0.say(LIST, json!({"Pointed": [1, false]}));
        list.reach(0, 1);
        list.press("ArrowDown", SHIFT);
        list.press("ArrowDown", SHIFT);
        list.paste("0\n");
        list.press("d", Modifiers::CONTROL);
        list.press("ArrowDown", PLAIN);
        list.press("d", Modifiers::CONTROL);
        assert_eq!(
            list.log(),
            ["0 0 Some(0), 1 0 Some(0)", "1 100 Some(100), 2 100 Some(100)", "3 0 Some(0)"]
        );
    }
}
