// Fails if two data symbols of a linked wasm file share a byte: splitting it would then corrupt one. See build.rs.
import { readFileSync } from "node:fs";

const [section] = WebAssembly.Module.customSections(
  new WebAssembly.Module(readFileSync(process.argv[2] ?? "")),
  "linking",
);
const bytes = new Uint8Array(section ?? new ArrayBuffer(0));
const [SYMBOL_TABLE, DATA, SECTION, UNDEFINED, EXPLICIT_NAME] = [8, 1, 3, 0x10, 0x40];
let at = 1;

/** @returns {number} The next LEB128 number. */
function next() {
  const byte = bytes[at++] ?? 0;
  return byte < 128 ? byte : byte - 128 + 128 * next();
}

function skip() {
  const length = next();
  at += length;
}

while (at < bytes.length && next() !== SYMBOL_TABLE) skip();
next();
const data = [];
for (let left = next(); left > 0; left--) {
  const [kind, flags] = [next(), next()];
  if (kind !== DATA) next();
  if (kind === DATA || (kind !== SECTION && (!(flags & UNDEFINED) || flags & EXPLICIT_NAME))) skip();
  if (kind === DATA && !(flags & UNDEFINED)) data.push({ segment: next(), start: next(), size: next() });
}
const sized = data.filter(({ size }) => size > 0).sort((a, b) => a.segment - b.segment || a.start - b.start);
const shared = sized.filter(
  ({ segment, start, size }, index) =>
    sized[index + 1]?.segment === segment && (sized[index + 1]?.start ?? 0) < start + size,
);
if (sized.length === 0 || shared.length > 0)
  throw new Error(`${shared.length} of ${sized.length} data symbols overlap, so this wasm cannot be split safely`);
