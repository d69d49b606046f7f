//! `split-wasm WASM FOLDER` writes the client's script and its wasm files into the folder.

use std::{env, error::Error, fmt::Write, fs, path::PathBuf};

use wasm_bindgen_cli_support::Bindgen;
use wasm_split_cli::{MAKE_LOAD_JS, SplitModule, Splitter};

fn main() -> Result<(), Box<dyn Error>> {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [linked, folder] = &paths[..] else { return Err("usage: split-wasm WASM FOLDER".into()) };
    // The splitter pairs the two files' functions by their mangled names.
    Bindgen::new()
        .input_path(linked)
        .out_name("greenroom")
        .web(true)?
        .demangle(false)
        .keep_debug(true)
        .keep_lld_exports(true)
        .generate(folder)?;
    let first = folder.join("greenroom_bg.wasm");
    let (before, after) = (fs::read(linked)?, fs::read(&first)?);
    let split = Splitter::new(&before, &after)?.emit()?;
    fs::write(first, split.main.bytes)?;

    // The client imports a loader for each part, under the name that its macro made up.
    let mut loaders = MAKE_LOAD_JS.to_owned();
    let chunks = (0..).zip(&split.chunks).map(|(number, chunk)| (format!("chunk_{number}"), chunk));
    let parts = split.modules.iter().map(|part| {
        let names = [Some(&part.module_name), part.hash_id.as_ref(), part.component_name.as_ref()];
        (names.into_iter().flatten().cloned().collect::<Vec<_>>().join("_"), part)
    });
    for (number, (name, SplitModule { bytes, relies_on_chunks, .. })) in
        chunks.chain(parts).enumerate()
    {
        fs::write(folder.join(format!("later_{number}.wasm")), bytes)?;
        let needs: String =
            relies_on_chunks.iter().map(|at| format!("__wasm_split_load_chunk_{at},")).collect();
        writeln!(
            loaders,
            "export const __wasm_split_load_{name} = makeLoad('/assets/later_{number}.wasm', [{needs}], fusedImports);"
        )?;
    }
    Ok(fs::write(folder.join("__wasm_split.js"), loaders)?)
}
