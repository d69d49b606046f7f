// Writes a Brotli copy of each file in a folder, which the server sends to browsers that take it.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";

/** @type {string} */
const folder = process.argv[2] ?? ".";
for (const name of readdirSync(folder)) {
  writeFileSync(join(folder, `${name}.br`), brotliCompressSync(readFileSync(join(folder, name)), { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } }));
}
