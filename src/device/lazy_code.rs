//! Code that a browser fetches only when it is first called.

/// A hook that calls the rendering function `$draw`, whose code is in the wasm module `$module`.
/// Gives `None` until that module has arrived.
#[cfg(feature = "split")]
macro_rules! use_later {
    ($module:tt, $draw:ident($argument:ident: $type:ty)) => {{
        use dioxus::wasm_split;

        #[allow(unsafe_code)] // `lazy_loader!` expands to unsafe code.
        static MODULE: wasm_split::LazyLoader<$type, Element> =
        wasm_split::lazy_loader!(extern $module fn $draw($argument: $type) -> Element);
        use_resource(|| MODULE.load()).read();
        MODULE.call($argument).ok()
    }};
}

/// Calls `$draw` at once: without the `split` feature, all the code is already there.
#[cfg(not(feature = "split"))]
macro_rules! use_later {
    ($module:tt, $draw:ident($argument:ident: $type:ty)) => {
        Some($draw($argument))
    };
}

pub(crate) use use_later;
