use std::{pin::Pin, rc::Rc};

use dioxus::prelude::*;

use super::SourceError;

/// A subrow, ready to be drawn.
pub(super) type Subrow = Rc<dyn Fn() -> Element>;
type Loading = Pin<Box<dyn Future<Output = Result<Vec<Subrow>, SourceError>>>>;

/// The children that a row expands to. They may be of any type, and each takes one line.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// #[derive(Clone)]
/// struct Order { lines: Vec<String> }
///
/// let subrows = Subrows::new(
///     |order: &Order| !order.lines.is_empty(),
///     |order| async move { Ok(order.lines) },
///     |line: &String| rsx! { "{line}" },
/// );
/// ```
pub struct Subrows<T> {
    pub(super) exist: Rc<dyn Fn(&T) -> bool>,
    pub(super) load: Rc<dyn Fn(T) -> Loading>,
}

impl<T> Subrows<T> {
    /// A row has an expander if `exist` says so. `load` runs when it is expanded, and again when the
    /// list reloads.
    pub fn new<C: 'static, F: Future<Output = Result<Vec<C>, SourceError>> + 'static>(
        exist: impl Fn(&T) -> bool + 'static,
        load: impl Fn(T) -> F + 'static,
        template: impl Fn(&C) -> Element + 'static,
    ) -> Self {
        let template = Rc::new(template);
        let load = move |row| -> Loading {
            let (children, template) = (load(row), template.clone());
            let ready = move |child| -> Subrow {
                let template = template.clone();
                Rc::new(move || template(&child))
            };
            Box::pin(async move { Ok(children.await?.into_iter().map(ready).collect()) })
        };
        Self { exist: Rc::new(exist), load: Rc::new(load) }
    }
}

impl<T> Clone for Subrows<T> {
    fn clone(&self) -> Self {
        Self { exist: self.exist.clone(), load: self.load.clone() }
    }
}

impl<T> PartialEq for Subrows<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.load, &other.load)
    }
}
