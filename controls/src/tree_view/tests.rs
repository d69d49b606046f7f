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

/// Answers only when a test does, except for the roots: two, and those that a test adds.
#[derive(Clone, Default)]
struct Asked(Rc<RefCell<Vec<Request>>>, Rc<RefCell<Vec<Path>>>);

impl PartialEq for Asked {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl TreeSource<Path> for Asked {
    async fn children(&self, parent: Option<&Path>) -> Result<Vec<Path>, SourceError> {
        let Some(Path(parent)) = parent else {
            return Ok([vec![Path("a".into()), Path("b".into())], self.1.borrow().clone()].concat());
        };
        let (sender, names) = oneshot::channel();
        self.0.borrow_mut().push((parent.clone(), sender));
        Ok(names.await??.into_iter().map(|name| Path(format!("{parent}/{name}"))).collect())
    }
}

struct Tree(TestPage, Asked);

impl Tree {
    fn new() -> Self {
        let asked = Asked::default();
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
                    node: |shown: NodeState<Path>| rsx! { {"-".repeat(shown.depth)} if shown.is_root { "*" } "{shown.node.text()}" },
                    context_menu: move |node: Path| vec![Command::new("Greet", move || log.push(node.0.clone())).into()],
                    on_rename: move |rename: Rename<Path>| match rename.name() {
                        "b" => rename.refuse("That is taken."),
                        name => log.push(format!("{} to {name}", rename.node().0)),
                    },
                }
            }
        });
        Self(page, asked)
    }

    fn waiting(&self) -> Vec<String> {
        self.1
            .0
            .borrow()
            .iter()
            .filter(|(_, sender)| !sender.is_canceled())
            .map(|(parent, _)| parent.clone())
            .collect()
    }

    fn reply(&mut self, parent: &str, answer: Result<Vec<String>, SourceError>) {
        let at = self.1.0.borrow().iter().rposition(|(asked, _)| asked == parent).unwrap();
        self.1.0.borrow_mut().remove(at).1.send(answer).unwrap();
        self.0.settle();
    }

    fn answer(&mut self, parent: &str, names: &[&str]) {
        self.reply(parent, Ok(names.iter().map(|name| name.to_string()).collect()));
    }

    fn lines(&self) -> Vec<String> {
        self.0.all("role", "treeitem").iter().map(|line| line.text().trim().to_owned()).collect()
    }

    fn press(&mut self, keys: &[&str]) {
        keys.iter().for_each(|key| self.0.press(&self.0.one("role", "tree"), key, PLAIN));
    }

    fn handle<R>(&mut self, action: impl FnOnce(TreeHandle<String>) -> R) -> R {
        self.0.act(|| action(consume_context()))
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
        .0
        .all("role", "treeitem")
        .iter()
        .map(|line| line.get("aria-expanded").map(str::to_owned))
        .collect();
    assert_eq!(
        expanded,
        [Some("true"), Some("false"), None, Some("false")].map(|value| value.map(str::to_owned))
    );
    assert_eq!(tree.0.all("class", "gr-tree-expander").len(), 3);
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
        tree.0.one("role", "tree").get("aria-activedescendant"),
        tree.0.one("aria-selected", "true").get("id")
    );
}

#[test]
fn a_path_is_revealed_among_fifty_thousand_with_few_lines_in_the_page() {
    let mut tree = Tree::new();
    tree.handle(|handle| handle.reveal(["b", "b/x", "b/x/40000"].map(String::from)));
    tree.answer("b", &["x"]);
    tree.reply("b/x", Ok((0..50_000).map(|number| number.to_string()).collect()));
    let line = tree.0.one("aria-selected", "true");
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
    tree.handle(|handle| ["a", "b"].into_iter().for_each(|node| handle.reload(node.into())));
    assert_eq!((tree.lines().len(), tree.waiting()), (3, vec!["a".to_owned()]));
    tree.answer("a", &["1", "2"]);
    tree.press(&["ArrowUp"]);
    assert_eq!(tree.selected(), "a/1");
    tree.1.1.borrow_mut().push(Path("c".into()));
    tree.handle(TreeHandle::reload_roots);
    assert_eq!(tree.lines(), ["*a", "-1", "-2", "*b", "*c"]);
}

#[test]
fn a_node_is_renamed_in_place_and_its_menu_is_given_the_node() {
    let mut tree = Tree::new();
    tree.press(&["Home", "F2"]);
    for (name, key) in [("b", "Enter"), ("c", "Enter")] {
        assert_eq!(tree.0.all("role", "alert").len(), usize::from(name == "c"));
        tree.0.input(&tree.0.one("aria-label", "New name"), name);
        tree.0.press(&tree.0.one("aria-label", "New name"), key, PLAIN);
    }
    tree.press(&["End", "F2"]);
    tree.0.input(&tree.0.one("aria-label", "New name"), "never");
    tree.0.press(&tree.0.one("aria-label", "New name"), "Escape", PLAIN);
    tree.press(&["ContextMenu"]);
    tree.0.click(&tree.0.named("menuitem", "Greet"));
    assert_eq!(tree.0.act(|| consume_context::<Signal<Vec<String>>>().cloned()), ["a to c", "b"]);
    assert_eq!(tree.lines(), ["*a", "*b"]);
}

#[derive(PartialEq)]
struct Genre(&'static str, Vec<Genre>);

type Kind = Nested<Genre, &'static str>;

#[derive(Clone, Copy)]
struct Owner {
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
            let Owner { ticks, filter, mut log, .. } = use_context_provider(|| Owner {
                handle,
                ticks: Signal::default(),
                filter: Signal::default(),
                log: Signal::default(),
            });
            rsx! {
                TreeView {
                    label: "Genres", source: use_hook(genres), handle, ticks, filter: filter(), selection_mode: SelectionMode::Multiple,
                    disabled_when: |genre: Kind| genre.0 == "Muzak",
                    on_activate: move |genre: Kind| log.push(genre.0.into()),
                    can_drop: |drop: TreeDrop<Kind>| drop.place != DropPlace::Onto || drop.target.has_children(),
                    on_drop: move |drop: TreeDrop<Kind>| {
                        let names: Vec<_> = drop.nodes.iter().map(|genre| genre.0).collect();
                        log.push(format!("{} {:?} {}", names.join("+"), drop.place, drop.target.0));
                    },
                }
            }
        });
        Self(page, Asked::default())
    }

    fn owner<R>(&mut self, action: impl FnOnce(Owner) -> R) -> R {
        self.0.act(|| action(consume_context()))
    }

    fn with(&self, attribute: &str, value: &str) -> Vec<String> {
        self.0.all(attribute, value).iter().map(|line| line.text()).collect()
    }

    fn hold(&mut self, held: Modifiers, keys: &[&str]) {
        keys.iter().for_each(|key| self.0.press(&self.0.one("role", "tree"), key, held));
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
    tree.0.click(&tree.0.named("treeitem", "Muzak"));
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
    tree.0.click(&tree.0.named("treeitem", "Swing"));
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
                        button { role: "button", onclick: move |_| tree.toggle(index), "{shown.node.0}" }
                    }
                }
            }
        };
        rsx! { TreeView { label: "Genres", source: use_hook(genres), whole } }
    });
    page.click(&page.named("button", "Jazz"));
    assert_eq!(page.all("role", "button")[1].text(), "Bop");
}
