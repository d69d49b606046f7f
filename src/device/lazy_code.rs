//! Code that a browser fetches only when it is first called.

/// A hook that calls a function which draws, and gives `None` until its code has arrived.
#[cfg(feature = "split")]
macro_rules! use_later {
    ($module:tt, $draw:ident($argument:ident: $type:ty)) => {{
        use dioxus::wasm_split;

        #[allow(unsafe_code)] // The macro's.
        static MODULE: wasm_split::LazyLoader<$type, Element> =
        wasm_split::lazy_loader!(extern $module fn $draw($argument: $type) -> Element);
        use_resource(|| MODULE.load()).read();
        MODULE.call($argument).ok()
    }};
}

#[cfg(not(feature = "split"))]
macro_rules! use_later {
    ($module:tt, $draw:ident($argument:ident: $type:ty)) => {
        Some($draw($argument))
    };
}

pub(crate) use use_later;
