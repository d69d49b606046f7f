//! What is off until it is asked for.

use std::cell::Cell;

use super::*;

fn name() -> Column<Person> {
    Column::text("Name", |person: &Person| person.name.clone()).sortable().filter_text()
}

fn owes() -> Column<Person> {
    Column::number("Owes", |person: &Person| person.owes, |owes| owes.to_string())
        .filter_number(|person| person.owes as f64)
        .total(|person| person.owes, |sum| format!("={sum}"))
}

fn texts(page: &TestPage, attribute: &str, value: &str) -> Vec<String> {
    page.all(attribute, value).iter().map(Node::text).collect()
}

#[test]
fn filters_narrow_the_rows_their_totals_and_select_all() {
    let mut list = List(TestPage::new(|| {
        let filters = use_context_provider(Signal::<Filters>::default);
        rsx! {
            ListView {
                label: "People",
                source: people(),
                columns: vec![name(), owes()],
                filters,
                selection_mode: SelectionMode::Multiple,
            }
        }
    }));
    assert_eq!(texts(&list.0, "role", "cell"), ["Total", "=-95"]);
    list.0.click(&list.0.one("aria-label", "Filter Name"));
    list.0.input(&list.0.one("data-gr", "field"), "EMI");
    assert_eq!(
        (list.names(), texts(&list.0, "data-total", "")),
        (vec!["Émile".into(), "Emil".into()], vec!["=9".into()])
    );
    list.0.act(|| {
        consume_context::<Signal<Filters>>()
            .write()
            .insert("Owes".into(), ColumnFilter::Numbers(None, Some(0.0)))
    });
    list.press("a", Modifiers::CONTROL);
    list.0.act(|| consume_context::<Signal<Filters>>().take());
    assert_eq!(
        (list.names().len(), texts(&list.0, "aria-selected", "true")),
        (5, vec!["Émile0".into()])
    );
}

#[test]
fn a_group_has_its_totals_and_a_box_for_those_of_its_rows_that_have_one() {
    let mut page = TestPage::new(|| {
        let ticks = use_context_provider(Signal::<Selection<usize>>::default);
        let checks = use_hook(|| {
            Checks::new(vec![
                Check::view("Ask", ticks).only_when(|person: &Person| person.owes > 0),
            ])
            .unwrap()
        });
        let initial =
            Column::text("Initial", |person: &Person| person.name.chars().take(1).collect())
                .hidden();
        rsx! {
            ListView {
                label: "People",
                source: people(),
                columns: [checks.columns(), vec![name(), owes(), initial]].concat(),
                checks,
                group_by: Some("Initial".to_owned()),
                group_checks: true,
            }
        }
    });
    assert_eq!(
        texts(&page, "class", "gr-list-row gr-list-group"),
        ["a 1=-209", "É 3=14", "Z 1=100"]
    );
    assert_eq!(
        page.all("aria-label", "Ask")
            .iter()
            .filter(|node| node.get("role") == Some("checkbox"))
            .count(),
        3
    );
    page.click(&page.one("aria-label", "Ask, for É"));
    assert_eq!(
        page.act(|| consume_context::<Signal<Selection<usize>>>().cloned()),
        Selection::from_iter([3, 4])
    );
    assert_eq!(
        ["Ask, for É", "Ask, for all rows"].map(|label| page
            .one("aria-label", label)
            .get("aria-checked")
            .unwrap()
            .to_owned()),
        ["true", "mixed"]
    );
}

#[test]
fn a_signal_of_rows_is_followed_and_never_cloned_whole() {
    thread_local!(static CLONES: Cell<usize> = const { Cell::new(0) });

    #[derive(PartialEq)]
    struct Counted(usize);

    impl Clone for Counted {
        fn clone(&self) -> Self {
            CLONES.set(CLONES.get() + 1);
            Self(self.0)
        }
    }

    impl ListRow for Counted {
        type Key = usize;

        fn key(&self) -> usize {
            self.0
        }
    }

    let mut list = List(TestPage::new(|| {
        let rows =
            use_context_provider(|| Signal::new((1..=5_000).map(Counted).collect::<Vec<_>>()));
        rsx! {
            ListView {
                label: "Takes",
                source: rows,
                columns: vec![
                    Column::text("Take", |row: &Counted| format!("take{}", row.0)).sortable(),
                ],
            }
        }
    }));
    list.click("columnheader", "Take", PLAIN);
    list.0.act(|| consume_context::<Signal<Vec<Counted>>>().write()[0].0 = 9_999);
    assert_eq!(list.names()[..2], ["take2", "take3"]);
    assert!(CLONES.get() < 500, "{}", CLONES.get());
}

#[test]
fn what_a_template_holds_stays_with_its_row_through_a_sort() {
    #[component]
    fn First(name: String) -> Element {
        rsx! { {use_hook(|| name)} }
    }

    let mut list = List(TestPage::new(|| {
        let columns = use_hook(|| {
            vec![
                name(),
                Column::cell(
                    "First",
                    |person: &Person| rsx! { First { name: person.name.clone() } },
                ),
            ]
        });
        rsx! { ListView { label: "People", source: people(), columns } }
    }));
    list.click("columnheader", "Name", PLAIN);
    assert_eq!(
        list.rows().iter().map(|row| row.children[1].text()).collect::<Vec<_>>(),
        ["adam", "Emil", "Émile", "Eve", "Zoë"]
    );
}

#[test]
fn a_translated_header_keeps_its_sort() {
    let mut list = List(TestPage::new(|| {
        let header = use_context_provider(|| Signal::new("Name"));
        rsx! {
            ListView {
                label: "People",
                source: people(),
                columns: vec![
                    Column::text(header(), |person: &Person| person.name.clone()).sortable(),
                ],
            }
        }
    }));
    list.click("columnheader", "Name", PLAIN);
    list.0.act(|| consume_context::<Signal<&str>>().set("Nom"));
    assert_eq!(
        (list.0.named("columnheader", "Nom").get("aria-sort"), &*list.names()[0]),
        (Some("ascending"), "adam")
    );
}

#[test]
fn a_long_press_makes_taps_add_rows_until_done_but_a_right_click_does_not() {
    for (is_touch, expected) in [(true, &[1, 3, 4][..]), (false, &[4])] {
        let mut list = List::of(people());
        list.0.say(LIST, json!({"Pointed": [0, is_touch]}));
        list.0.mouse("contextmenu", &list.0.named("row", "adam"), PLAIN);
        list.click("menuitem", if is_touch { "Select several" } else { "Greet" }, PLAIN);
        list.click("row", "Emil9", PLAIN);
        list.click("row", "Eve", PLAIN);
        assert_eq!(list.selected(), expected);
        list.0.all("aria-label", "Done").iter().for_each(|done| list.0.click(done));
        list.click("row", "Zoë", PLAIN);
        assert_eq!(list.selected(), [0]);
    }
}

#[test]
fn keys_move_a_row_in_its_own_order_and_in_no_other() {
    let mut list = List(TestPage::new(|| {
        let mut rows = use_signal(people);
        rsx! {
            ListView {
                label: "People",
                source: rows,
                columns: vec![name()],
                on_move: move |moved: RowMove<Person>| moved.apply(&mut rows.write()),
            }
        }
    }));
    list.click("row", "Zoë", PLAIN);
    ["ArrowUp", "ArrowDown", "ArrowDown"].iter().for_each(|key| list.press(key, Modifiers::ALT));
    assert_eq!(list.names(), ["adam", "Émile", "Zoë", "Emil", "Eve"]);
    assert_eq!(list.0.one("role", "status").text(), "Moved to row 3");
    list.click("columnheader", "Name", PLAIN);
    list.press("ArrowUp", Modifiers::ALT);
    assert!(
        list.0.one("role", "status").text().starts_with("Rows cannot be moved")
            && list.0.all("class", "gr-list-mover").is_empty()
    );
}

#[test]
fn an_open_ended_source_is_never_counted_and_its_end_is_found_by_going_there() {
    #[derive(PartialEq)]
    struct Feed(usize);

    impl ListSource<usize> for Feed {
        async fn count(&self) -> Result<usize, SourceError> {
            panic!("it was counted")
        }

        async fn rows(
            &self,
            _: &Order<usize>,
            range: Range<usize>,
        ) -> Result<Vec<usize>, SourceError> {
            Ok(range.take_while(|number| *number < self.0).collect())
        }
    }

    // The second ends with a whole page.
    for length in [500, 576] {
        let mut list = List(TestPage::new(move || {
            rsx! {
                ListView {
                    label: "Feed",
                    source: Source::new(Feed(length)).open_ended(),
                    columns: vec![Column::text("N", usize::to_string)],
                }
            }
        }));
        assert_eq!(list.0.one("role", "grid").get("aria-rowcount"), Some("-1"));
        (0..12).for_each(|_| list.press("End", PLAIN));
        assert_eq!(
            list.0.one("role", "grid").get("aria-rowcount"),
            Some(&*(length + 1).to_string())
        );
        assert_eq!(list.0.one("aria-selected", "true").text(), (length - 1).to_string());
    }
}

#[test]
fn printing_takes_every_row_up_to_the_limit() {
    for (total, printed) in [(10_000, 10_000), (10_001, 0)] {
        let mut page = TestPage::new(move || {
            rsx! {
                ListView {
                    label: "People",
                    source: numbered(total, 1),
                    columns: vec![name()],
                    highlight: |_: &Person| Some(Highlight::RED),
                    printable: true,
                }
            }
        });
        page.say(include_str!("../../../assets/scripts/print-key.js"), json!(null));
        assert_eq!(
            page.all("class", "gr-print")
                .iter()
                .flat_map(|table| table.all("data-highlight", "red"))
                .count(),
            printed
        );
        assert_eq!(
            page.one("role", "status").text().contains("10,000 rows or fewer"),
            printed == 0
        );
    }
}

#[test]
fn a_plain_list_needs_no_columns_and_a_closure_can_give_the_keys() {
    let mut page = TestPage::new(|| {
        let mut log = use_context_provider(Signal::<Vec<String>>::default);
        let columns = vec![
            Column::text("Hall", |hall: &(u8, &str)| hall.1.to_owned())
                .sortable()
                .total(|hall| hall.0, |sum| sum.to_string()),
        ];
        rsx! {
            ListView {
                label: "Cities",
                source: vec!["Cork", "Lyon"],
                on_select: move |city: &str| log.push(city.into()),
            }
            KeyedList {
                label: "Halls",
                source: vec![(1, "Quay"), (2, "Mill")],
                row_key: |hall| hall.0,
                columns,
                on_select: move |hall: (u8, &str)| log.push(hall.1.into()),
            }
        }
    });
    page.press(&page.one("role", "listbox"), "l", PLAIN);
    page.click(&page.named("columnheader", "Hall"));
    page.press(&page.one("role", "grid"), "ArrowDown", PLAIN);
    assert_eq!(page.act(|| consume_context::<Signal<Vec<String>>>().cloned()), ["Lyon", "Mill"]);
    assert_eq!(texts(&page, "role", "cell"), ["3"]);
}

#[test]
fn the_state_can_be_drawn_in_another_way() {
    let mut page = TestPage::new(|| {
        let whole = |list: ListState<Person>| {
            rsx! {
                for (index, person) in list.rows(70_000..70_002) {
                    p {
                        role: "note",
                        aria_current: list.is_selected(&person),
                        onclick: move |_| list.choose(index, PLAIN),
                        "{person.name} of {list.count()}"
                    }
                }
            }
        };
        rsx! { ListView { label: "People", source: numbered(100_000, 1), whole } }
    });
    page.click(&page.named("note", "Person 70001"));
    assert_eq!(
        (page.all("role", "note").len(), &*page.one("aria-current", "true").text()),
        (2, "Person 70001 of 100000")
    );
}
