use std::{borrow::Cow, cmp::Ordering, rc::Rc};

/// A row's colour, and what it means. The row carries the colour's name as `data-highlight`.
///
/// Each built-in colour has a marker of its own shape, so colour is never the only cue.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Highlight {
    colour: Cow<'static, str>,
    label: Option<Rc<str>>,
}

impl Highlight {
    /// Marked by a triangle that points up.
    pub const GREEN: Self = Self::named("green");
    /// Marked by a triangle that points down.
    pub const RED: Self = Self::named("red");
    /// Marked by a star.
    pub const AMBER: Self = Self::named("amber");
    /// Marked by a disc.
    pub const BLUE: Self = Self::named("blue");
    /// Marked by a diamond.
    pub const PURPLE: Self = Self::named("purple");
    /// Marked by a square.
    pub const TEAL: Self = Self::named("teal");
    /// Marked by a dash.
    pub const GREY: Self = Self::named("grey");

    /// A colour by name. For one of your own, set `--gr-highlight` on `[data-highlight="name"]`.
    pub const fn named(colour: &'static str) -> Self {
        Self { colour: Cow::Borrowed(colour), label: None }
    }

    /// Green above zero, red below, and none at zero.
    pub fn by_sign<N: PartialOrd + Default>(number: N) -> Option<Self> {
        match number.partial_cmp(&N::default())? {
            Ordering::Greater => Some(Self::GREEN),
            Ordering::Less => Some(Self::RED),
            Ordering::Equal => None,
        }
    }

    /// Says what the colour means, for screen readers.
    pub fn labelled(self, label: impl Into<Rc<str>>) -> Self {
        Self { label: Some(label.into()), ..self }
    }

    /// The colour's name.
    pub fn colour(&self) -> &str {
        &self.colour
    }

    /// What the colour means.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }
}

type Rule<T> = Rc<dyn Fn(&T) -> Option<Highlight>>;

/// Decides each row's highlight: a function, or rules of which the first that matches wins.
///
/// ```
/// # use greenroom_controls::{Highlight, Highlighter};
/// let by_function: Highlighter<i64> = (|balance: &i64| Highlight::by_sign(*balance)).into();
/// let by_rules = Highlighter::default()
///     .when(|balance: &i64| *balance > 1000, Highlight::AMBER.labelled("Chase"))
///     .when(|balance| *balance > 0, Highlight::GREEN);
/// assert_eq!(by_function.of(&-5), Some(Highlight::RED));
/// assert_eq!(by_rules.of(&2000).unwrap().colour(), "amber");
/// ```
pub struct Highlighter<T>(Vec<Rule<T>>);

impl<T> Highlighter<T> {
    /// Adds a rule after the ones before it.
    pub fn when(mut self, test: impl Fn(&T) -> bool + 'static, highlight: Highlight) -> Self {
        self.0.push(Rc::new(move |row| test(row).then(|| highlight.clone())));
        self
    }

    /// A row's highlight.
    pub fn of(&self, row: &T) -> Option<Highlight> {
        self.0.iter().find_map(|rule| rule(row))
    }
}

impl<T, F: Fn(&T) -> Option<Highlight> + 'static> From<F> for Highlighter<T> {
    fn from(function: F) -> Self {
        Self(vec![Rc::new(function)])
    }
}

impl<T> Default for Highlighter<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Clone for Highlighter<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Highlighter<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0.len() == other.0.len() && self.0.iter().zip(&other.0).all(|(a, b)| Rc::ptr_eq(a, b))
    }
}
