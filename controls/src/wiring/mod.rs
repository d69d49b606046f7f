//! Ways to connect components that do not know each other.

mod hover_link;
mod mediator;
mod templates;

pub(crate) use hover_link::hover_listeners;
pub use hover_link::{HoverKey, HoverLink, HoverTarget, HoverTargetProps, use_hover_link};
pub use mediator::{Mediator, use_mediator, use_mediator_provider, use_subscription};
pub use templates::Templates;
