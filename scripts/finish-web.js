// Finishes the client that dx has built, in the folder given.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";

/** @type {string} */
const client = process.argv[2] ?? ".";
const [assets, page] = [join(client, "assets"), join(client, "index.html")];
const names = readdirSync(assets);

// The server sends these copies to browsers that take Brotli.
for (const name of names) {
  writeFileSync(join(assets, `${name}.br`), brotliCompressSync(readFileSync(join(assets, name)), { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } }));
}

// Otherwise the wasm is asked for only once its script has arrived and run.
const wasm = names.find((name) => /^greenroom_bg-.*\.wasm$/.test(name));
if (!wasm) throw new Error(`there is no client in ${assets}`);
writeFileSync(page, readFileSync(page, "utf8").replace("</title>", `</title><link rel="preload" as="fetch" href="/assets/${wasm}" crossorigin>`));
