//! `split-wasm WASM FOLDER [--whole]` writes the client's script and its wasm files into the folder.
//!
//! With `--whole`, the client was built without the `split` feature, and stays one file.

use std::{env, error::Error, fmt::Write, fs, path::Path};

use wasm_bindgen_cli_support::Bindgen;
use wasm_split_cli::{MAKE_LOAD_JS, SplitModule, Splitter};

type Outcome = Result<(), Box<dyn Error>>;

fn main() -> Outcome {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    match &arguments[..] {
        [linked, folder] => {
            bind(linked.as_ref(), folder.as_ref(), true)?;
            split(linked.as_ref(), folder.as_ref())
        }
        [linked, folder, option] if option == "--whole" => {
            bind(linked.as_ref(), folder.as_ref(), false)
        }
        _ => Err("usage: split-wasm WASM FOLDER [--whole]".into()),
    }
}

/// Writes `greenroom.js` and `greenroom_bg.wasm`, as the `wasm-bindgen` program would.
fn bind(linked: &Path, folder: &Path, is_for_splitting: bool) -> Outcome {
    // The splitter pairs the two files' functions by their mangled names.
    Bindgen::new()
        .input_path(linked)
        .out_name("greenroom")
        .web(true)?
        .demangle(false)
        .keep_debug(is_for_splitting)
        .keep_lld_exports(is_for_splitting)
        .generate(folder)?;
    Ok(())
}

/// Moves the code that is loaded later out of `greenroom_bg.wasm`, and writes the script that loads it.
fn split(linked: &Path, folder: &Path) -> Outcome {
    let first_file = folder.join("greenroom_bg.wasm");
    let unbound = fs::read(linked)?;
    let bound = fs::read(&first_file)?;
    let output = Splitter::new(&unbound, &bound)?.emit()?;
    fs::write(first_file, output.main.bytes)?;

    // A chunk is code that several parts share.
    let chunks = output.chunks.iter().enumerate();
    let chunks = chunks.map(|(number, chunk)| (format!("chunk_{number}"), chunk));
    let parts = output.modules.iter().map(|part| (loader_name(part), part));
    let mut loaders = MAKE_LOAD_JS.to_owned();
    for (number, (name, module)) in chunks.chain(parts).enumerate() {
        let file = format!("later_{number}.wasm");
        fs::write(folder.join(&file), &module.bytes)?;
        let needed = module.relies_on_chunks.iter();
        let needed: String =
            needed.map(|chunk| format!("__wasm_split_load_chunk_{chunk},")).collect();
        writeln!(
            loaders,
            "export const __wasm_split_load_{name} = \
             makeLoad('/assets/{file}', [{needed}], fusedImports);"
        )?;
    }
    Ok(fs::write(folder.join("__wasm_split.js"), loaders)?)
}

/// The name under which the client imports a part's loader. Dioxus's macro makes it up.
fn loader_name(part: &SplitModule) -> String {
    let pieces = [Some(&part.module_name), part.hash_id.as_ref(), part.component_name.as_ref()];
    pieces.into_iter().flatten().cloned().collect::<Vec<_>>().join("_")
}
