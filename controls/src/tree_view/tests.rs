//! Tests of the tree view.

use std::{cell::RefCell, rc::Rc};

use dioxus::prelude::*;
use futures_channel::oneshot;

use crate::{testing::TestPage, *};

const PLAIN: Modifiers = Modifiers::empty();

/// A path such as `a/b`. A name that ends in a digit is a leaf.
#[derive(Clone, Debug, PartialEq)]
struct Path(String);

impl ListRow for Path {
    type Key = String;

    fn key(&self) -> String {
        self.0.clone()
    }
}

impl TreeNode for Path {
    fn text(&self) -> String {
        self.0.rsplit('/').next().unwrap().to_owned()
    }

    fn has_children(&self) -> bool {
        !self.0.ends_with(|c: char| c.is_ascii_digit())
    }
}

type Request = (String, oneshot::Sender<Result<Vec<String>, SourceError>>);

/// A source that answers only when a test tells it to. The roots come at once: `a`, `b`, and those
/// that a test adds.
#[derive(Clone, Default)]
struct ManualSource {
    requests: Rc<RefCell<Vec<Request>>>,
    extra_roots: Rc<RefCell<Vec<Path>>>,
}

impl PartialEq for ManualSource {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl TreeSource<Path> for ManualSource {
    async fn children(&self, parent: Option<&Path>) -> Result<Vec<Path>, SourceError> {
        let Some(Path(parent)) = parent else {
            return Ok([
                vec![Path("a".into()), Path("b".into())],
                self.extra_roots.borrow().clone(),
            ]
            .concat());
        };
        let (sender, names) = oneshot::channel();
        self.requests.borrow_mut().push((parent.clone(), sender));
        Ok(names.await??.into_iter().map(|name| Path(format!("{parent}/{name}"))).collect())
    }
}

/// A tree in a test page.
struct Tree {
    page: TestPage,
    source: ManualSource,
}

impl Tree {
    fn new() -> Self {
        let asked = ManualSource::default();
        let source = asked.clone();
        let page = TestPage::new(move || {
            let handle = use_tree::<String>();
            use_context_provider(|| handle);
            let mut log = use_context_provider(|| Signal::new(Vec::<String>::new()));
            rsx! {
                TreeView {
                    label: "Paths",
                    source: source.clone(),
                    handle,
                    node: |shown: NodeState<Path>| {
                        rsx! {
                            {"-".repeat(shown.depth)}
                            if shown.is_root {
                                "*"
                            }
                            "{shown.node.text()}"
                        }
                    },
                    context_menu: move |node: Path| {
                        vec![Command::new("Greet", move || log.push(node.0.clone())).into()]
                    },
                    on_rename: move |rename: Rename<Path>| match rename.name() {
                        "b" => rename.refuse("That is taken."),
                        name => log.push(format!("{} to {name}", rename.node().0)),
                    },
                }
            }
        });
        Self { page, source: asked }
    }

    fn waiting(&self) -> Vec<String> {
        self.source
            .requests
            .borrow()
            .iter()
            .filter(|(_, sender)| !sender.is_canceled())
            .map(|(parent, _)| parent.clone())
            .collect()
    }

    fn reply(&mut self, parent: &str, answer: Result<Vec<String>, SourceError>) {
        let at =
            self.source.requests.borrow().iter().rposition(|(asked, _)| asked == parent).unwrap();
        self.source.requests.borrow_mut().remove(at).1.send(answer).unwrap();
        self.page.settle();
    }

    fn answer(&mut self, parent: &str, names: &[&str]) {
        self.reply(parent, Ok(names.iter().map(|name| name.to_string()).collect()));
    }

    fn lines(&self) -> Vec<String> {
        self.page.all("role", "treeitem").iter().map(|line| line.text().trim().to_owned()).collect()
    }

    fn press(&mut self, keys: &[&str]) {
        self.hold(PLAIN, keys);
    }

    fn handle<R>(&mut self, action: impl FnOnce(TreeHandle<String>) -> R) -> R {
        self.page.act(|| action(consume_context()))
    }

    fn selected(&mut self) -> String {
        self.handle(|handle| handle.selected.cloned()).unwrap()
    }
}

#[test]
fn children_load_on_opening_and_never_before() {
    let mut tree = Tree::new();
    tree.press(&["ArrowDown"]);
    assert!(tree.waiting().is_empty());
    tree.press(&["ArrowRight"]);
    assert_eq!(tree.lines(), ["*a", "Loading", "*b"]);
    tree.answer("a", &["x", "1"]);
    assert_eq!(
        (tree.lines(), tree.waiting()),
        (["*a", "-x", "-1", "*b"].map(String::from).to_vec(), vec![])
    );
    let expanded: Vec<_> = tree
        .page
        .all("role", "treeitem")
        .iter()
        .map(|line| line.get("aria-expanded").map(str::to_owned))
        .collect();
    assert_eq!(
        expanded,
        [Some("true"), Some("false"), None, Some("false")].map(|value| value.map(str::to_owned))
    );
    assert_eq!(tree.page.all("class", "gr-tree-expander").len(), 3);
}

#[test]
fn a_slow_node_blocks_no_other_and_closing_it_cancels() {
    let mut tree = Tree::new();
    tree.press(&["Home", "ArrowRight", "End", "ArrowRight"]);
    tree.answer("b", &[]);
    assert_eq!(tree.lines(), ["*a", "Loading", "*b", "Empty"]);
    tree.press(&["Home", "ArrowLeft"]);
    assert!(tree.waiting().is_empty());
}

#[test]
fn a_failure_stays_with_its_node_and_can_be_tried_again() {
    let mut tree = Tree::new();
    tree.press(&["Home", "ArrowRight"]);
    tree.reply("a", Err(SourceError::new("Permission denied")));
    assert_eq!(tree.lines(), ["*a", "Permission denied Try again", "*b"]);
    tree.press(&["ArrowDown", "Enter"]);
    tree.answer("a", &["1"]);
    assert_eq!(tree.lines(), ["*a", "-1", "*b"]);
}

#[test]
fn the_keys_of_the_tree_pattern_move_the_selection() {
    let mut tree = Tree::new();
    tree.press(&["Home", "Enter"]);
    tree.answer("a", &["Écho", "x"]);
    for (key, selected) in [
        ("ArrowRight", "a/Écho"),
        ("ArrowDown", "a/x"),
        ("ArrowLeft", "a"),
        ("End", "b"),
        ("e", "a/Écho"),
    ] {
        tree.press(&[key]);
        assert_eq!(tree.selected(), selected, "{key}");
    }
    assert_eq!(
        tree.page.one("role", "tree").get("aria-activedescendant"),
        tree.page.one("aria-selected", "true").get("id")
    );
}

#[test]
fn a_path_is_revealed_among_fifty_thousand_with_few_lines_in_the_page() {
    let mut tree = Tree::new();
    tree.handle(|handle| handle.reveal(["b", "b/x", "b/x/40000"].map(String::from)));
    tree.answer("b", &["x"]);
    tree.reply("b/x", Ok((0..50_000).map(|number| number.to_string()).collect()));
    let line = tree.page.one("aria-selected", "true");
    assert_eq!(
        (line.text().as_str(), line.get("aria-posinset"), line.get("aria-level")),
        ("--40000", Some("40001"), Some("3"))
    );
    assert!(tree.lines().len() < 200);
}

#[test]
fn a_reload_keeps_the_old_children_until_the_new_arrive() {
    let mut tree = Tree::new();
    tree.press(&["Home", "ArrowRight"]);
    tree.answer("a", &["2"]);
    tree.press(&["ArrowDown"]);
    tree.handle(|handle| {
        handle.reload("a".into());
        handle.reload("b".into());
    });
    assert_eq!((tree.lines().len(), tree.waiting()), (3, vec!["a".to_owned()]));
    tree.answer("a", &["1", "2"]);
    tree.press(&["ArrowUp"]);
    assert_eq!(tree.selected(), "a/1");
    tree.source.extra_roots.borrow_mut().push(Path("c".into()));
    tree.handle(TreeHandle::reload_roots);
    assert_eq!(tree.lines(), ["*a", "-1", "-2", "*b", "*c"]);
}

#[test]
fn a_node_is_renamed_in_place_and_its_menu_is_given_the_node() {
    let mut tree = Tree::new();
    tree.press(&["Home", "F2"]);
    for (name, key) in [("b", "Enter"), ("c", "Enter")] {
        assert_eq!(tree.page.all("role", "alert").len(), usize::from(name == "c"));
        tree.page.input(&tree.page.one("aria-label", "New name"), name);
        tree.page.press(&tree.page.one("aria-label", "New name"), key, PLAIN);
    }
    tree.press(&["End", "F2"]);
    tree.page.input(&tree.page.one("aria-label", "New name"), "never");
    tree.page.press(&tree.page.one("aria-label", "New name"), "Escape", PLAIN);
    tree.press(&["ContextMenu"]);
    tree.page.click(&tree.page.named("menuitem", "Greet"));
    assert_eq!(
        tree.page.act(|| consume_context::<Signal<Vec<String>>>().cloned()),
        ["a to c", "b"]
    );
    assert_eq!(tree.lines(), ["*a", "*b"]);
}

#[derive(PartialEq)]
struct Genre(&'static str, Vec<Genre>);

type Kind = Nested<Genre, &'static str>;

#[derive(Clone, Copy)]
struct TreeSignals {
    handle: TreeHandle<&'static str>,
    ticks: Signal<TreeTicks<&'static str>>,
    filter: Signal<String>,
    log: Signal<Vec<String>>,
}

fn genres() -> NestedTree<Genre, &'static str> {
    let leaves = |names: &[&'static str]| names.iter().map(|name| Genre(name, vec![])).collect();
    let jazz =
        Genre("Jazz", vec![Genre("Bop", leaves(&["Bébop", "Hard bop"])), Genre("Swing", vec![])]);
    let roots = vec![
        jazz,
        Genre("Folk", leaves(&["Polka"])),
        Genre("Muzak", vec![]),
        Genre("Rock", vec![]),
    ];
    NestedTree::new(roots, |genre| genre.0, |genre| genre.0.into(), |genre| &genre.1)
}

impl Tree {
    fn nested() -> Self {
        let page = TestPage::new(|| {
            let handle = use_tree();
            let TreeSignals { ticks, filter, mut log, .. } = use_context_provider(|| TreeSignals {
                handle,
                ticks: Signal::default(),
                filter: Signal::default(),
                log: Signal::default(),
            });
            rsx! {
                TreeView {
                    label: "Genres",
                    source: use_hook(genres),
                    handle,
                    ticks,
                    filter: filter(),
                    selection_mode: SelectionMode::Multiple,
                    disabled_when: |genre: Kind| genre.0 == "Muzak",
                    on_activate: move |genre: Kind| log.push(genre.0.into()),
                    can_drop: |drop: TreeDrop<Kind>| {
                        drop.place != DropPlace::Onto || drop.target.has_children()
                    },
                    on_drop: move |drop: TreeDrop<Kind>| {
                        let names: Vec<_> = drop.nodes.iter().map(|genre| genre.0).collect();
                        log.push(format!("{} {:?} {}", names.join("+"), drop.place, drop.target.0));
                    },
                }
            }
        });
        Self { page, source: ManualSource::default() }
    }

    fn owner<R>(&mut self, action: impl FnOnce(TreeSignals) -> R) -> R {
        self.page.act(|| action(consume_context()))
    }

    fn with(&self, attribute: &str, value: &str) -> Vec<String> {
        self.page.all(attribute, value).iter().map(|line| line.text()).collect()
    }

    fn hold(&mut self, held: Modifiers, keys: &[&str]) {
        for key in keys {
            self.page.press(&self.page.one("role", "tree"), key, held);
        }
    }
}

#[test]
fn a_tick_reaches_children_that_come_later_and_parents_follow_their_children() {
    let mut tree = Tree::nested();
    tree.press(&["Home", " ", "ArrowRight", "ArrowDown", "ArrowRight", "ArrowDown", " "]);
    assert_eq!(tree.with("aria-checked", "mixed"), ["Jazz", "Bop"]);
    assert_eq!(tree.with("aria-checked", "true"), ["Hard bop", "Swing"]);
    tree.press(&["ArrowDown", " "]);
    assert_eq!(tree.with("aria-checked", "mixed"), ["Jazz"]);
    tree.press(&["ArrowDown", " "]);
    assert_eq!(tree.owner(|owner| owner.ticks.read().marks().count()), 0);
}

#[test]
fn several_are_selected_but_never_a_disabled_one() {
    let mut tree = Tree::nested();
    tree.press(&["Home", "ArrowDown", "Enter"]);
    tree.hold(Modifiers::SHIFT, &["End"]);
    assert_eq!(tree.with("aria-selected", "true"), ["Folk", "Rock"]);
    tree.hold(Modifiers::CONTROL, &[" ", "Home", " "]);
    assert_eq!(tree.with("aria-selected", "true"), ["Jazz", "Folk"]);
    tree.page.click(&tree.page.named("treeitem", "Muzak"));
    tree.press(&[" ", "Enter"]);
    assert_eq!(
        (tree.with("aria-checked", "true").len(), tree.owner(|owner| owner.log.cloned())),
        (0, vec!["Folk".into()])
    );
    tree.owner(|owner| owner.handle.reveal(["Folk", "Polka"]));
    assert_eq!(tree.with("aria-selected", "true"), ["Polka"]);
}

#[test]
fn a_filter_keeps_matches_and_their_ancestors_and_leaves_the_expansion_alone() {
    let mut tree = Tree::nested();
    for (filter, lines) in [
        ("BEB", &["Jazz", "Bop", "Bébop"][..]),
        ("ol", &["Folk", "Polka"]),
        ("zzz", &["Nothing matches"]),
        ("jazz", &["Jazz"]),
    ] {
        tree.owner(|mut owner| owner.filter.set(filter.into()));
        assert_eq!(tree.lines(), lines);
    }
    tree.press(&["Home", "ArrowRight"]);
    assert_eq!(tree.lines(), ["Jazz", "Bop", "Swing"]);
    tree.owner(|mut owner| owner.filter.set(String::new()));
    assert_eq!(tree.lines(), ["Jazz", "Folk", "Muzak", "Rock"]);
}

#[test]
fn keys_move_nodes_only_where_that_is_allowed() {
    let mut tree = Tree::nested();
    tree.press(&["Home", "ArrowRight"]);
    tree.hold(Modifiers::SHIFT, &["ArrowDown"]);
    // Into itself, onto a leaf and onto a disabled node are all refused, and it stays lifted.
    tree.hold(Modifiers::CONTROL, &["x", "v", "End", "v", "ArrowUp", "v", "ArrowUp", "v"]);
    tree.page.click(&tree.page.named("treeitem", "Swing"));
    tree.hold(Modifiers::ALT, &["ArrowDown", "ArrowUp"]);
    assert_eq!(tree.owner(|owner| owner.log.cloned()), ["Jazz Onto Folk", "Swing Before Bop"]);
}

#[test]
fn a_whole_new_look_works_the_same_state() {
    let mut page = TestPage::new(|| {
        let whole = |tree: TreeState<Kind>| {
            rsx! {
                for (index, line) in tree.lines(0..2) {
                    if let TreeLine::Node(shown) = line {
                        button {
                            role: "button",
                            onclick: move |_| tree.toggle(index),
                            "{shown.node.0}"
                        }
                    }
                }
            }
        };
        rsx! {
            TreeView {
                label: "Genres",
                source: use_hook(genres),
                whole,
            }
        }
    });
    page.click(&page.named("button", "Jazz"));
    assert_eq!(page.all("role", "button")[1].text(), "Bop");
}
