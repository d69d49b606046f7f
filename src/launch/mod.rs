//! Starting the app on the desktop and on phones.

mod book_view;
#[cfg(feature = "desktop")]
pub mod desktop;
mod html_head;
#[cfg(feature = "mobile")]
pub mod mobile;
mod opener;

// These two modules need no phone, so their tests run with the desktop's.
#[cfg(test)]
#[cfg(not(feature = "mobile"))]
mod mobile {
    mod back_stack;
    mod outbox;
}
