mod cells;
mod foresight;
mod options;

use std::{cell::RefCell, ops::Range, rc::Rc};

use dioxus::prelude::*;
use futures_channel::oneshot;
use serde_json::json;

use crate::{
    testing::{Node, TestPage},
    *,
};

const SCROLL: &str = include_str!("../../../assets/scripts/scroll.js");
const LIST: &str = include_str!("../../../assets/scripts/list-view.js");
const CLIPBOARD: &str = include_str!("../../../assets/scripts/clipboard.js");
const PLAIN: Modifiers = Modifiers::empty();

#[derive(Clone, Debug, PartialEq)]
struct Person {
    id: usize,
    name: String,
    owes: i64,
}

impl ListRow for Person {
    type Key = usize;

    fn key(&self) -> usize {
        self.id
    }
}

fn people() -> Vec<Person> {
    let rows = [("Zoë", 100), ("adam", -209), ("Émile", 0), ("Emil", 9), ("Eve", 5)];
    rows.into_iter()
        .enumerate()
        .map(|(id, (name, owes))| Person { id, name: name.into(), owes })
        .collect()
}

type Gate = (Range<usize>, oneshot::Sender<Result<(), SourceError>>);

/// Every `step`th of `total` people. With `gates`, each request waits until the test lets it through.
#[derive(Clone)]
struct Numbered {
    total: usize,
    step: usize,
    gates: Option<Rc<RefCell<Vec<Gate>>>>,
}

impl PartialEq for Numbered {
    fn eq(&self, other: &Self) -> bool {
        (self.total, self.step) == (other.total, other.step)
    }
}

impl ListSource<Person> for Numbered {
    async fn count(&self) -> Result<usize, SourceError> {
        Ok(self.total / self.step)
    }

    async fn rows(
        &self,
        _: &Order<Person>,
        range: Range<usize>,
    ) -> Result<Vec<Person>, SourceError> {
        if let Some(gates) = &self.gates {
            let (open, opened) = oneshot::channel();
            gates.borrow_mut().push((range.clone(), open));
            opened.await??;
        }
        let ids =
            (range.start..range.end.min(self.total / self.step)).map(|index| index * self.step);
        Ok(ids.map(|id| Person { id, name: format!("Person {id}"), owes: 0 }).collect())
    }
}

fn numbered(total: usize, step: usize) -> Source<Person> {
    Source::new(Numbered { total, step, gates: None })
}

#[derive(Clone, Copy)]
struct Owner {
    source: Signal<Source<Person>>,
    selection: Signal<Selection<usize>>,
    log: Signal<Vec<String>>,
}

struct List(TestPage);

impl List {
    fn new(source: impl Into<Source<Person>>, selection_mode: SelectionMode) -> Self {
        let source = source.into();
        Self(TestPage::new(move || {
            let Owner { source, selection, mut log } = use_context_provider(|| Owner {
                source: Signal::new(source.clone()),
                selection: Signal::default(),
                log: Signal::default(),
            });
            let columns = use_hook(|| {
                vec![
                    Column::text("Name", |person: &Person| person.name.clone()).sortable(),
                    Column::number(
                        "Owes",
                        |person: &Person| person.owes,
                        |owes| format!("{owes}.00"),
                    )
                    .sortable(),
                    Column::cell("Mark", |person: &Person| {
                        if person.owes < 0 {
                            rsx! { b { "!" } }
                        } else {
                            rsx! {}
                        }
                    }),
                ]
            });
            let remove = Command::new("Remove", move || log.push("remove".into()))
                .enabled_when(move || !selection.read().is_empty())
                .shortcut(Shortcut::new(Key::Delete));
            let in_menu = remove.clone();
            rsx! {
                CommandButton { command: remove.clone() }
                ListView {
                    label: "People",
                    "data-own": "passed on",
                    source: source(),
                    columns,
                    highlight: |person: &Person| Highlight::by_sign(person.owes),
                    selection_mode,
                    selection,
                    commands: vec![remove],
                    on_activate: move |person: Person| log.push(format!("open {}", person.name)),
                    context_menu: move |person: Person| {
                        let greet = Command::new("Greet", move || log.push(format!("greet {}", person.name)));
                        vec![greet.into(), in_menu.clone().into()]
                    },
                }
            }
        }))
    }

    fn of(source: impl Into<Source<Person>>) -> Self {
        Self::new(source, SelectionMode::Multiple)
    }

    fn owner<R>(&mut self, action: impl FnOnce(Owner) -> R) -> R {
        self.0.act(|| action(consume_context()))
    }

    fn rows(&self) -> Vec<Node> {
        self.0.all("class", "gr-list-row")
    }

    fn names(&self) -> Vec<String> {
        self.rows().iter().map(|row| row.children[0].text()).collect()
    }

    fn selected(&mut self) -> Vec<usize> {
        let selection = self.owner(|owner| owner.selection.cloned());
        assert!(!selection.is_all());
        let mut keys: Vec<usize> = selection.keys().copied().collect();
        keys.sort();
        keys
    }

    fn click(&mut self, role: &str, text: &str, modifiers: Modifiers) {
        self.0.mouse("click", &self.0.named(role, text), modifiers);
    }

    fn press(&mut self, key: &str, modifiers: Modifiers) {
        self.0.press(&self.0.one("role", "grid"), key, modifiers);
    }

    fn drag_to(&mut self, top: f64) {
        let grid = self.0.one("role", "grid");
        let request: u32 =
            grid.get("data-scroll").unwrap().split(' ').next().unwrap().parse().unwrap();
        let report = json!({
            "top": top, "height": 640, "width": 900, "row": 32,
            "request": request, "gesture": false, "idle": false,
        });
        self.0.say(SCROLL, report);
    }
}

#[test]
fn cells_come_from_accessors_formats_and_templates_and_numbers_align_right() {
    let list = List::of(people());
    let cells = list.0.named("row", "adam").children;
    assert_eq!(cells.iter().map(Node::text).collect::<Vec<_>>(), ["adam", "-209.00", "!"]);
    assert_eq!(
        cells.iter().map(|cell| cell.get("data-end").is_some()).collect::<Vec<_>>(),
        [false, true, false]
    );
    assert_eq!(list.0.one("data-own", "passed on").get("data-gr"), Some("list"));
    assert_eq!(list.0.one("role", "grid").get("aria-rowcount"), Some("6"));
}

#[test]
fn a_highlight_follows_an_edit() {
    let mut list = List::of(people());
    let colours = |list: &List| {
        list.rows()[..3]
            .iter()
            .map(|row| row.get("data-highlight").unwrap_or("none").to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(colours(&list), ["green", "red", "none"]);
    let mut edited = people();
    (edited[0].owes, edited[2].owes) = (0, -1);
    list.owner(|mut owner| owner.source.set(edited.into()));
    assert_eq!(colours(&list), ["none", "red", "red"]);
}

#[test]
fn headers_sort_by_one_column_or_by_several() {
    let mut rows = people();
    rows[4].owes = 9;
    let mut list = List::of(rows);
    list.click("columnheader", "Name", PLAIN);
    assert_eq!(list.names(), ["adam", "Emil", "Émile", "Eve", "Zoë"]);
    list.click("columnheader", "Owes", PLAIN);
    list.click("columnheader", "Name", Modifiers::SHIFT);
    list.click("columnheader", "Name", Modifiers::SHIFT);
    assert_eq!(list.names(), ["adam", "Émile", "Eve", "Emil", "Zoë"]);
    assert_eq!(list.0.named("columnheader", "Name").get("aria-sort"), Some("descending"));
}

#[test]
fn columns_resize_move_and_hide() {
    let mut list = List::of(people());
    list.0.say(LIST, json!({"Resize": [["Name", 222]]}));
    list.0.say(LIST, json!({"Move": ["Owes", "Name"]}));
    list.0.press(&list.0.named("columnheader", "Name"), "ContextMenu", PLAIN);
    list.click("menuitemcheckbox", "Mark", PLAIN);
    assert_eq!(list.rows()[1].text(), "-209.00adam");
    assert!(list.0.one("role", "grid").get("style").unwrap().contains("tracks: 110px 222px;"));
}

#[test]
fn clicks_select_one_row_several_or_a_range() {
    let mut list = List::of(people());
    list.click("row", "adam", PLAIN);
    list.click("row", "Emil9", Modifiers::SHIFT);
    assert_eq!(list.selected(), [1, 2, 3]);
    list.click("row", "Émile", Modifiers::CONTROL);
    list.click("row", "Zoë", Modifiers::CONTROL);
    assert_eq!(list.selected(), [0, 1, 3]);
    list.press("Escape", PLAIN);
    assert!(list.selected().is_empty());
}

#[test]
fn the_mode_limits_what_can_be_selected() {
    for (mode, expected) in [(SelectionMode::None, &[][..]), (SelectionMode::Single, &[4])] {
        let mut list = List::new(people(), mode);
        list.click("row", "adam", PLAIN);
        list.click("row", "Zoë", Modifiers::CONTROL);
        list.click("row", "Eve", Modifiers::SHIFT);
        list.press("a", Modifiers::CONTROL);
        assert_eq!(list.selected(), expected);
    }
}

#[test]
fn end_reaches_the_last_of_ten_million_rows_with_few_in_the_page() {
    let mut list = List::of(numbered(10_000_000, 1));
    list.press("End", PLAIN);
    assert_eq!(list.selected(), [9_999_999]);
    assert_eq!(list.rows().last().unwrap().get("aria-rowindex"), Some("10000001"));
    assert!(list.rows().len() < 200);
    list.press("ArrowUp", PLAIN);
    list.press("PageUp", PLAIN);
    assert_eq!(list.selected(), [9_999_998 - 19]);
    list.press("Home", PLAIN);
    assert_eq!((list.selected(), &*list.names()[0]), (vec![0], "Person 0"));
}

#[test]
fn arrow_keys_work_after_the_focused_row_has_scrolled_away() {
    let mut list = List::of(numbered(1_000_000, 1));
    list.click("row", "Person 3", PLAIN);
    list.drag_to(4_000_000.0);
    assert!(!list.names().contains(&"Person 3".to_owned()));
    list.press("ArrowDown", PLAIN);
    assert_eq!(list.selected(), [4]);
    assert_eq!(
        list.0.one("role", "grid").get("aria-activedescendant"),
        list.0.named("row", "Person 4").get("id")
    );
}

#[test]
fn dragging_shows_placeholders_at_once_and_drops_stale_requests() {
    let gates = Rc::new(RefCell::new(Vec::new()));
    let mut list =
        List::of(Source::new(Numbered { total: 100_000, step: 1, gates: Some(gates.clone()) }));
    list.drag_to(32.0 * 5_000.0);
    assert!(
        list.rows().len() > 20
            && list.rows().iter().all(|row| row.get("aria-busy") == Some("true"))
    );
    list.drag_to(32.0 * 70_000.0);

    let (range, open) = gates.borrow_mut().pop().unwrap();
    assert!(range.contains(&70_000));
    assert!(
        !gates.borrow().is_empty()
            && gates.borrow().iter().all(|(_, earlier)| earlier.is_canceled())
    );
    open.send(Ok(())).unwrap();
    list.0.settle();
    assert_eq!(list.0.named("row", "Person 70000").get("aria-rowindex"), Some("70002"));
}

#[test]
fn a_failure_is_shown_and_can_be_tried_again() {
    let gates = Rc::new(RefCell::new(Vec::new()));
    let mut list =
        List::of(Source::new(Numbered { total: 3, step: 1, gates: Some(gates.clone()) }));
    gates.borrow_mut().pop().unwrap().1.send(Err(SourceError::new("disk on fire"))).unwrap();
    list.0.settle();
    assert!(list.0.one("role", "alert").text().contains("disk on fire"));

    list.0.click(&list.0.one("aria-label", "Try again"));
    gates.borrow_mut().pop().unwrap().1.send(Ok(())).unwrap();
    list.0.settle();
    assert_eq!((list.names().len(), list.0.all("role", "alert").len()), (3, 0));
}

#[test]
fn select_all_takes_only_the_rows_that_match_and_keeps_them_when_the_filter_is_cleared() {
    let mut list = List::of(numbered(3_000, 10));
    list.press("a", Modifiers::CONTROL);
    list.owner(|mut owner| owner.source.set(numbered(3_000, 1)));
    assert_eq!(list.selected(), (0..3_000).step_by(10).collect::<Vec<_>>());
    let shown: Vec<_> =
        list.0.all("aria-selected", "true").iter().map(|row| row.children[0].text()).collect();
    assert_eq!(shown, ["Person 0", "Person 10", "Person 20", "Person 30"]);
}

#[test]
fn all_that_match_in_a_long_list_never_spreads_to_another_filter() {
    let mut list = List::of(numbered(1_000_000, 2));
    list.click("row", "Person 4", PLAIN);
    list.press("End", Modifiers::SHIFT);
    list.owner(|mut owner| owner.source.set(numbered(1_000_000, 2).revision(1)));
    let selection = list.owner(|owner| owner.selection.cloned());
    assert_eq!(
        (selection.count(500_000), selection.contains(&2), selection.contains(&999_998)),
        (499_998, false, true)
    );
    list.owner(|mut owner| owner.source.set(numbered(1_000_000, 1)));
    assert!(list.selected().is_empty());
}

#[test]
fn the_selection_and_the_cursor_stay_with_their_row_through_a_sort() {
    let mut list = List::of(people());
    list.click("row", "Emil9", PLAIN);
    list.click("columnheader", "Name", PLAIN);
    assert_eq!(list.0.one("aria-selected", "true").get("aria-rowindex"), Some("3"));
    list.press("ArrowDown", PLAIN);
    assert_eq!(list.selected(), [2]);
}

#[test]
fn a_row_selected_from_code_is_scrolled_into_view_and_a_reload_stays_there() {
    let mut list = List::of(numbered(20_000, 1));
    list.owner(|mut owner| owner.selection.set(Selection::one(12_345)));
    list.owner(|mut owner| owner.source.set(numbered(20_000, 1).revision(1)));
    assert_eq!(list.0.one("aria-selected", "true").children[0].text(), "Person 12345");
}

#[test]
fn typing_finds_a_row_by_its_first_letters() {
    let mut list = List::of(people());
    let mut found = Vec::new();
    for keys in ["e", "e", "ev", "Z", "ee"] {
        keys.chars().for_each(|key| list.press(&key.to_string(), PLAIN));
        list.0.say(LIST, json!("TypingPaused"));
        found.extend(list.selected());
    }
    assert_eq!(found, [2, 3, 4, 0, 3]);
}

#[test]
fn ctrl_c_copies_the_selected_rows_in_the_order_shown() {
    let mut list = List::of(people());
    list.click("row", "Zoë", PLAIN);
    list.click("row", "adam", Modifiers::CONTROL);
    list.click("columnheader", "Name", PLAIN);
    list.press("c", Modifiers::CONTROL);
    assert_eq!(list.0.sent_to(CLIPBOARD)[1..], ["adam\t-209.00\t\nZoë\t100.00\t\n"]);
    list.0.say(CLIPBOARD, json!(true));
    assert_eq!(list.0.one("role", "status").text(), "Rows copied: 2");
}

#[test]
fn double_click_enter_and_the_menu_hand_over_the_row() {
    let mut list = List::of(people());
    list.0.mouse("dblclick", &list.0.named("row", "Eve"), PLAIN);
    list.0.mouse("contextmenu", &list.0.named("row", "adam"), PLAIN);
    list.click("menuitem", "Greet", PLAIN);
    list.press("ArrowDown", PLAIN);
    list.press("Enter", PLAIN);
    list.press("F10", Modifiers::SHIFT);
    list.click("menuitem", "Greet", PLAIN);
    assert_eq!(
        list.owner(|owner| owner.log.cloned()),
        ["open Eve", "greet adam", "open Émile", "greet Émile"]
    );
    assert!(list.0.all("role", "menu").is_empty());
}

#[test]
fn a_commands_button_menu_item_and_shortcut_follow_whether_it_can_run() {
    let mut list = List::of(people());
    let disabled = |list: &List| {
        [list.0.one("aria-label", "Remove"), list.0.named("menuitem", "Remove")]
            .map(|node| node.get("disabled") == Some("true"))
    };
    list.0.mouse("contextmenu", &list.0.named("row", "adam"), PLAIN);
    assert_eq!(disabled(&list), [false, false]);
    list.press("Delete", PLAIN);
    list.owner(|mut owner| owner.selection.set(Selection::default()));
    assert_eq!(disabled(&list), [true, true]);
    list.press("Delete", PLAIN);
    assert_eq!(list.owner(|owner| owner.log.cloned()), ["remove"]);
}

#[test]
fn a_shortcut_waits_for_the_selection_that_was_asked_for_and_goes_with_it() {
    let gates = Rc::new(RefCell::new(Vec::new()));
    let source = Source::new(Numbered { total: 500, step: 1, gates: Some(gates.clone()) });
    let mut page = TestPage::new(move || {
        let selection = use_signal(Selection::<usize>::default);
        let mut removed = use_context_provider(|| Signal::new(Vec::<usize>::new()));
        let count = selection.read().count(500);
        let remove = Command::new("Remove", move || removed.push(count))
            .shortcut(Shortcut::new(Key::Delete));
        rsx! {
            ListView {
                label: "People",
                source: source.clone(),
                selection,
                selection_mode: SelectionMode::Multiple,
                commands: vec![remove],
            }
        }
    });
    let mut run = |keys: &[(&str, Modifiers)], answer: Option<Result<(), SourceError>>| {
        for (key, modifiers) in keys {
            page.press(&page.one("role", "listbox"), key, *modifiers);
        }
        while let Some(answer) = answer.as_ref().filter(|_| !gates.borrow().is_empty()) {
            gates.take().into_iter().for_each(|(_, open)| drop(open.send(answer.clone())));
            page.settle();
        }
        page.act(|| consume_context::<Signal<Vec<usize>>>().take())
    };
    let (home, to_end, delete) = (("Home", PLAIN), ("End", Modifiers::SHIFT), ("Delete", PLAIN));
    run(&[], Some(Ok(())));
    assert_eq!(run(&[home, delete], None), [1]);
    assert!(run(&[to_end, delete], None).is_empty());
    assert_eq!(run(&[], Some(Ok(()))), [500]);
    assert!(run(&[home, to_end, delete, home], Some(Ok(()))).is_empty());
    assert!(run(&[to_end, delete], Some(Err(SourceError::new("offline")))).is_empty());
}

#[test]
fn switching_to_tiles_keeps_the_selection_and_the_arrows_then_go_both_ways() {
    let mut page = TestPage::new(|| {
        let (tiles, columns) = (
            use_context_provider(|| Signal::new(false)),
            vec![Column::text("Name", |person: &Person| person.name.clone())],
        );
        rsx! {
            ListView {
                label: "People",
                source: numbered(500, 1),
                columns,
                view_mode: if tiles() { ViewMode::Tiles } else { ViewMode::Details },
            }
        }
    });
    page.click(&page.named("row", "Person 2"));
    page.act(|| consume_context::<Signal<bool>>().set(true));
    let report = json!({
        "top": 0, "height": 640, "width": 500, "row": 104,
        "request": 0, "gesture": false, "idle": false,
    });
    page.say(SCROLL, report);
    assert_eq!(page.one("class", "gr-list-track").get("style"), Some("height: 13000px"));
    for (key, selected) in [("ArrowRight", "Person 3"), ("ArrowDown", "Person 7")] {
        page.press(&page.one("role", "listbox"), key, PLAIN);
        assert_eq!(page.one("aria-selected", "true").text(), selected);
    }
}

#[test]
fn a_collapsed_group_of_any_size_is_passed_over_and_a_row_selected_from_code_opens_it() {
    let mut page = TestPage::new(|| {
        let selection = use_context_provider(|| Signal::new(Selection::<usize>::default()));
        let collapsed = use_signal(|| ["1".to_owned()].into());
        let thousands = |person: &Person| (person.id + 998).div_euclid(1_000).to_string();
        let columns = use_hook(|| {
            vec![
                Column::text("Name", |person: &Person| person.name.clone()),
                Column::text("Part", thousands).hidden(),
            ]
        });
        rsx! {
            ListView {
                label: "People",
                source: numbered(1_004, 1),
                columns,
                group_by: Some("Part".to_owned()),
                collapsed,
                selection,
                selection_mode: SelectionMode::Multiple,
            }
        }
    });
    let texts =
        |page: &TestPage, role| page.all("role", role).iter().map(Node::text).collect::<Vec<_>>();
    assert_eq!(texts(&page, "rowheader"), ["0 2", "1 1,000", "2 2"]);
    assert_eq!(texts(&page, "gridcell"), ["Person 0", "Person 1", "Person 1002", "Person 1003"]);
    page.click(&page.named("row", "Person 1"));
    page.mouse("click", &page.named("row", "Person 1002"), Modifiers::SHIFT);
    assert_eq!(
        page.act(|| consume_context::<Signal<Selection<usize>>>().cloned()),
        Selection::from_iter([1, 1_002])
    );
    page.act(|| consume_context::<Signal<Selection<usize>>>().set(Selection::one(500)));
    assert_eq!(page.one("aria-selected", "true").text(), "Person 500");
}
