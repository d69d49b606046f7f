//! Choosing a template by the value that it is to draw.

use std::rc::Rc;

use dioxus::prelude::*;

/// Draws a value, if its template applies to that value.
type Case<T> = Rc<dyn Fn(&T) -> Option<Element>>;

/// A set of templates, of which one is picked for each value: for a details pane, a cell or a
/// tree's node.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::Templates};
/// # fn App() -> Element {
/// let details = Templates::new(|name: &&str| rsx! { "A file: {name}" })
///     .when(|name| name.ends_with('/'), |name| rsx! { "A folder: {name}" });
/// details.draw(&"riders/")
/// # }
/// ```
pub struct Templates<T> {
    cases: Vec<Case<T>>,
    otherwise: Rc<dyn Fn(&T) -> Element>,
}

impl<T> Templates<T> {
    /// Makes a set with the template for values that no other template matches.
    pub fn new(otherwise: impl Fn(&T) -> Element + 'static) -> Self {
        Self { cases: Vec::new(), otherwise: Rc::new(otherwise) }
    }

    /// Adds a template for the values that pass `test`. The first template that matches is used.
    pub fn when(
        mut self,
        test: impl Fn(&T) -> bool + 'static,
        template: impl Fn(&T) -> Element + 'static,
    ) -> Self {
        self.cases.push(Rc::new(move |value| test(value).then(|| template(value))));
        self
    }

    /// Draws a value with its template.
    pub fn draw(&self, value: &T) -> Element {
        self.cases.iter().find_map(|case| case(value)).unwrap_or_else(|| (self.otherwise)(value))
    }
}

impl<T> Clone for Templates<T> {
    fn clone(&self) -> Self {
        Self { cases: self.cases.clone(), otherwise: self.otherwise.clone() }
    }
}
