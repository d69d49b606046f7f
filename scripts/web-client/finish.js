// Makes the client out of what scripts/split-wasm wrote: finish.js PARTS PUBLIC [--quick]
// With --quick, the files are hardly made smaller.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { promisify } from "node:util";
import { brotliCompressSync, constants } from "node:zlib";
import { buildSync } from "esbuild";

const [parts = ".", client = ".", option] = process.argv.slice(2);
const isQuick = option === "--quick";
// A larger window makes the files no smaller.
const BROTLI = { [constants.BROTLI_PARAM_LGWIN]: 19, [constants.BROTLI_PARAM_QUALITY]: isQuick ? 1 : 11 };
const WASM_OPT = [
  "-Oz",
  "--strip-debug",
  "--memory-packing",
  "--enable-reference-types",
  "--enable-bulk-memory",
  "--enable-nontrapping-float-to-int",
];
const START = `
  import start, { initSync } from "./greenroom.js";
  globalThis.__wasm_split_main_initSync = initSync;
  start({ module_or_path: "/assets/greenroom_bg.wasm" });`;

/**
 * Writes a file under a name that changes with it, so that browsers may keep it for good.
 * @param {string} name
 * @param {Buffer | string} content
 * @returns {string} Its address.
 */
function publish(name, content) {
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 16);
  const address = `/assets/${parse(name).name}-hash${hash}${parse(name).ext}`;
  writeFileSync(join(client, address), content);
  // The server sends this copy to browsers that take Brotli.
  writeFileSync(join(client, `${address}.br`), brotliCompressSync(content, { params: BROTLI }));
  return address;
}

mkdirSync(join(client, "assets"), { recursive: true });
const { outputFiles } = buildSync({
  stdin: { contents: START, resolveDir: parts },
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
  // wasm-bindgen names the loaders' module once for each function that it imports.
  logOverride: { "duplicate-object-key": "silent" },
});
let script = outputFiles[0]?.text ?? "";
let first = "";
const modules = readdirSync(parts).filter((name) => name.endsWith(".wasm"));
if (!isQuick) {
  console.error(`Shrinking ${modules.length} files`);
  const files = modules.map((name) => join(parts, name));
  await Promise.all(files.map((file) => promisify(execFile)("wasm-opt", [file, "--output", file, ...WASM_OPT])));
}
for (const name of modules) {
  const address = publish(name, readFileSync(join(parts, name)));
  script = script.replaceAll(`/assets/${name}`, address);
  if (name === "greenroom_bg.wasm") first = address;
}

// Without the links, the wasm is asked for only once its script has run. The script goes first, so that it is ready in time.
const source = publish("greenroom.js", script);
const page = readFileSync(new URL("../../index.html", import.meta.url), "utf8")
  .replace(
    "</title>",
    `</title><link rel="modulepreload" href="${source}"><link rel="preload" as="fetch" href="${first}" crossorigin>`,
  )
  .replace("</body>", `<script type="module" async src="${source}"></script></body>`);
// The script names every other file, so the page changes with any of them. The server turns away pages of another release.
const release = createHash("sha256").update(page).digest("hex").slice(0, 16);
writeFileSync(join(client, "index.html"), page.replace("<html", `<html data-release="${release}"`));
