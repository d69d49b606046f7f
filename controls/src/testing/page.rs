//! A page without a renderer: draws components, takes events, and stands in for their scripts.

use std::{
    any::Any,
    cell::RefCell,
    collections::{HashMap, VecDeque},
    rc::Rc,
    task::{Context, Poll, Waker},
};

use dioxus::{
    core::{
        AttributeValue, DynamicNode, ElementId, NoOpMutations, TemplateAttribute, TemplateNode,
    },
    document::{Document, Eval, EvalError, Evaluator},
    html::{
        PlatformEventData, SerializedFormData, SerializedHtmlEventConverter,
        SerializedKeyboardData, SerializedMouseData, geometry::Coordinates,
    },
    prelude::*,
};
use futures_util::FutureExt;
use generational_box::{AnyStorage, Owner, UnsyncStorage};
use serde_json::Value;

/// A page that still has work after this many renders is taken to be in a loop.
const MAX_RENDERS: usize = 1000;

/// An element, or text if it has no attributes and no id.
#[derive(Clone, Debug, Default)]
pub struct Node {
    id: Option<ElementId>,
    attributes: HashMap<&'static str, String>,
    text: String,
    pub children: Vec<Node>,
}

impl Node {
    pub fn get(&self, attribute: &str) -> Option<&str> {
        self.attributes.get(attribute).map(String::as_str)
    }

    pub fn text(&self) -> String {
        self.children.iter().fold(self.text.clone(), |text, child| text + &child.text())
    }

    /// The nodes at or below this one that have the attribute with this value.
    pub fn all(&self, attribute: &str, value: &str) -> Vec<Node> {
        let own = (self.get(attribute) == Some(value)).then(|| self.clone());
        own.into_iter()
            .chain(self.children.iter().flat_map(|child| child.all(attribute, value)))
            .collect()
    }
}

/// The messages between Rust and one run of a script.
#[derive(Default)]
struct ScriptChannel {
    source: String,
    from_rust: Vec<Value>,
    to_rust: VecDeque<Value>,
    waker: Option<Waker>,
}

struct FakeScript(Rc<RefCell<ScriptChannel>>);

impl Evaluator for FakeScript {
    fn send(&self, data: Value) -> Result<(), EvalError> {
        self.0.borrow_mut().from_rust.push(data);
        Ok(())
    }

    fn poll_recv(&mut self, context: &mut Context<'_>) -> Poll<Result<Value, EvalError>> {
        let mut channel = self.0.borrow_mut();
        channel.waker = Some(context.waker().clone());
        channel.to_rust.pop_front().map_or(Poll::Pending, |message| Poll::Ready(Ok(message)))
    }

    fn poll_join(&mut self, _: &mut Context<'_>) -> Poll<Result<Value, EvalError>> {
        Poll::Pending
    }
}

/// A document that records each script instead of running it.
struct FakeDocument {
    owner: Owner,
    channels: RefCell<Vec<Rc<RefCell<ScriptChannel>>>>,
}

impl Document for FakeDocument {
    fn eval(&self, source: String) -> Eval {
        let channel = Rc::new(RefCell::new(ScriptChannel { source, ..ScriptChannel::default() }));
        self.channels.borrow_mut().push(channel.clone());
        Eval::new(self.owner.insert(Box::new(FakeScript(channel))))
    }
}

/// A component tree that a test can read and send events to.
pub struct TestPage {
    dom: VirtualDom,
    scripts: Rc<FakeDocument>,
}

impl TestPage {
    pub fn new(app: impl Fn() -> Element + 'static) -> Self {
        dioxus::html::set_event_converter(Box::new(SerializedHtmlEventConverter));
        let scripts =
            Rc::new(FakeDocument { owner: UnsyncStorage::owner(), channels: RefCell::default() });
        let root = |app: Rc<dyn Fn() -> Element>| app();
        let mut dom = VirtualDom::new_with_props(root, Rc::new(app))
            .with_root_context(scripts.clone() as Rc<dyn Document>);
        dom.rebuild_in_place();
        let mut page = Self { dom, scripts };
        page.settle();
        page
    }

    /// Runs tasks and renders until there is nothing more to do.
    pub fn settle(&mut self) {
        for _ in 0..MAX_RENDERS {
            if self.dom.wait_for_work().now_or_never().is_none() {
                return;
            }
            self.dom.render_immediate(&mut NoOpMutations);
        }
        panic!("the page never comes to rest");
    }

    /// Runs code as the root component would, such as reading or setting its signals.
    pub fn act<R>(&mut self, action: impl FnOnce() -> R) -> R {
        let result = self.dom.in_scope(ScopeId::APP, action);
        self.settle();
        result
    }

    pub fn all(&self, attribute: &str, value: &str) -> Vec<Node> {
        let children = self.read(self.dom.base_scope().root_node());
        Node { children, ..Node::default() }.all(attribute, value)
    }

    /// The only node that has the attribute with this value.
    #[track_caller]
    pub fn one(&self, attribute: &str, value: &str) -> Node {
        let mut found = self.all(attribute, value);
        assert_eq!(found.len(), 1, "nodes with {attribute}={value}");
        found.remove(0)
    }

    /// The first node with this role whose text starts with `text`.
    #[track_caller]
    pub fn named(&self, role: &str, text: &str) -> Node {
        self.all("role", role).into_iter().find(|node| node.text().starts_with(text)).expect(text)
    }

    pub fn mouse(&mut self, name: &str, node: &Node, modifiers: Modifiers) {
        let at = Coordinates::new(
            Default::default(),
            Default::default(),
            Default::default(),
            Default::default(),
        );
        self.send(
            name,
            node,
            Box::new(SerializedMouseData::new(None, Default::default(), at, modifiers)),
        );
    }

    pub fn click(&mut self, node: &Node) {
        self.mouse("click", node, Modifiers::empty());
    }

    /// Presses a key, given as a name such as `End` or as a character.
    pub fn press(&mut self, node: &Node, key: &str, modifiers: Modifiers) {
        self.press_at(node, key, Code::Unidentified, modifiers);
    }

    /// Presses a key, with its physical position on the keyboard.
    pub fn press_at(&mut self, node: &Node, key: &str, code: Code, modifiers: Modifiers) {
        let key = SerializedKeyboardData::new(
            key.parse().unwrap(),
            code,
            Location::Standard,
            false,
            modifiers,
            false,
        );
        self.send("keydown", node, Box::new(key));
    }

    pub fn input(&mut self, node: &Node, text: &str) {
        self.send("input", node, Box::new(SerializedFormData::new(text.to_owned(), Vec::new())));
    }

    fn send(&mut self, name: &str, node: &Node, data: Box<dyn Any>) {
        let event = Event::new(Rc::new(PlatformEventData::new(data)) as Rc<dyn Any>, true);
        self.dom.runtime().handle_event(name, event, node.id.unwrap());
        self.settle();
    }

    /// Every run of the script whose source starts with `script`.
    fn running(&self, script: &str) -> Vec<Rc<RefCell<ScriptChannel>>> {
        self.scripts
            .channels
            .borrow()
            .iter()
            .filter(|channel| channel.borrow().source.starts_with(script))
            .cloned()
            .collect()
    }

    /// What Rust has sent to each run of a script.
    pub fn sent_to(&self, script: &str) -> Vec<Value> {
        self.running(script).iter().flat_map(|channel| channel.borrow().from_rust.clone()).collect()
    }

    /// Sends a message to Rust, as if from the latest run of a script.
    pub fn say(&mut self, script: &str, message: Value) {
        let channel = self.running(script).pop().unwrap();
        channel.borrow_mut().to_rust.push_back(message);
        channel.borrow_mut().waker.take().unwrap().wake();
        self.settle();
    }

    fn read(&self, vnode: &VNode) -> Vec<Node> {
        vnode.template.roots.iter().flat_map(|root| self.read_template(vnode, root)).collect()
    }

    fn read_template(&self, vnode: &VNode, template: &TemplateNode) -> Vec<Node> {
        let text = |text: &str| vec![Node { text: text.to_owned(), ..Node::default() }];
        match template {
            TemplateNode::Text { text: fixed } => text(fixed),
            TemplateNode::Dynamic { id } => match &vnode.dynamic_nodes[*id] {
                DynamicNode::Text(node) => text(&node.value),
                DynamicNode::Placeholder(_) => Vec::new(),
                DynamicNode::Fragment(nodes) => {
                    nodes.iter().flat_map(|node| self.read(node)).collect()
                }
                DynamicNode::Component(component) => {
                    self.read(component.mounted_scope(*id, vnode, &self.dom).unwrap().root_node())
                }
            },
            TemplateNode::Element { attrs, children, .. } => {
                let children =
                    children.iter().flat_map(|child| self.read_template(vnode, child)).collect();
                let mut node = Node { children, ..Node::default() };
                for attribute in *attrs {
                    match attribute {
                        TemplateAttribute::Static { name, value, .. } => {
                            node.attributes.insert(name, value.to_string());
                        }
                        TemplateAttribute::Dynamic { id } => {
                            node.id = vnode.mounted_dynamic_attribute(*id, &self.dom);
                            let values = vnode.dynamic_attrs[*id].iter();
                            node.attributes.extend(values.filter_map(|given| {
                                Some((given.name, attribute_text(&given.value)?))
                            }));
                        }
                    }
                }
                vec![node]
            }
        }
    }
}

fn attribute_text(value: &AttributeValue) -> Option<String> {
    match value {
        AttributeValue::Text(text) => Some(text.clone()),
        AttributeValue::Int(number) => Some(number.to_string()),
        AttributeValue::Float(number) => Some(number.to_string()),
        AttributeValue::Bool(flag) => Some(flag.to_string()),
        _ => None,
    }
}
