// Finishes the client that dx has built, in the folder given.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";

/** @type {string} */
const client = process.argv[2] ?? ".";
const [assets, page] = [join(client, "assets"), join(client, "index.html")];
const names = readdirSync(assets);

// The server sends these copies to browsers that take Brotli. A larger window makes them no smaller.
for (const name of names) {
  writeFileSync(join(assets, `${name}.br`), brotliCompressSync(readFileSync(join(assets, name)), { params: { [constants.BROTLI_PARAM_LGWIN]: 19 } }));
}

// Otherwise the wasm is asked for only once its script has run. The script goes first, so that it is ready in time.
const [script, wasm] = [/^greenroom-.*\.js$/, /^greenroom_bg-.*\.wasm$/].map((pattern) => names.find((name) => pattern.test(name)));
if (!script || !wasm) throw new Error(`there is no client in ${assets}`);
const links = `<link rel="modulepreload" href="/assets/${script}"><link rel="preload" as="fetch" href="/assets/${wasm}" crossorigin>`;
writeFileSync(page, readFileSync(page, "utf8").replace(/<link rel="preload" as="script"[^>]*>/, "").replace("</title>", `</title>${links}`));
