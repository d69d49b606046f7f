// Holds the source to docs/architecture.md: imports point one way, and shared code names no list.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const MOST_NAMING = 6;
/** @type {string[]} */
const faults = [];
const files = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".rs") && !/(^|\/)tests(\/|\.rs)/.test(name))
  .map((name) => join("src", name));

/** @param {string} file @returns {string} Its code, without comments and tests. */
const code = (file) => (readFileSync(file, "utf8").split("#[cfg(test)]\nmod tests {")[0] ?? "").replace(/\/\/.*/g, "");
/** @param {string} file @returns {string} Such as `src/pages/records`. */
const moduleOf = (file) => file.replace(/(\/mod)?\.rs$/, "");
/** @param {string} path @returns {boolean} */
const isModule = (path) => existsSync(`${path}.rs`) || existsSync(`${path}/mod.rs`);

/** @param {string} text @returns {string[]} Each path in it that starts at `crate` or `super`, with braces multiplied out. */
function paths(text) {
  let flat = text.replace(/(::|\{|,)\s+/g, "$1");
  for (let last = ""; last !== flat; ) {
    last = flat;
    flat = flat.replace(/((?:\w+::)+)\{([^{}]*)\}/g, (_, start, list) => list.split(",").map((/** @type {string} */ item) => start + item).join(","));
  }
  return flat.match(/\b(crate|super)(::\w+)+/g) ?? [];
}

/** @param {string} from @param {string} path @returns {string} The module that defines what it names. */
function resolve(from, path) {
  let at = from;
  for (const part of path.split("::")) {
    if (part === "crate") at = "src";
    else if (part === "super") at = dirname(at);
    else if (isModule(join(at, part))) at = join(at, part);
    else {
      const index = join(at, "mod.rs");
      const source = existsSync(index) && code(index).match(new RegExp(`use (\\w+)::[^;]*\\b${part}\\b`))?.[1];
      return source && isModule(join(at, source)) ? join(at, source) : at;
    }
  }
  return at;
}

/** @param {string} folder Reports a circle among its files and folders. */
function checkCircles(folder) {
  /** @param {string} module @returns {string | undefined} */
  const child = (module) => (module.startsWith(`${folder}/`) ? module.slice(folder.length + 1).split("/")[0] : undefined);
  /** @type {Map<string, Set<string>>} */
  const imports = new Map();
  for (const file of files) {
    const from = child(moduleOf(file));
    const targets = paths(code(file)).flatMap((path) => child(resolve(moduleOf(file), path)) ?? []);
    if (from) imports.set(from, new Set([...(imports.get(from) ?? []), ...targets.filter((to) => to !== from)]));
  }
  /** @param {string[]} trail @returns {string[] | undefined} */
  const circle = (trail) => {
    for (const next of imports.get(trail.at(-1) ?? "") ?? []) {
      const found = trail.includes(next) ? [...trail.slice(trail.indexOf(next)), next] : circle([...trail, next]);
      if (found) return found;
    }
    imports.delete(trail.at(-1) ?? "");
    return undefined;
  };
  const found = [...imports.keys()].map((start) => circle([start])).find(Boolean);
  if (found) faults.push(`Imports go round in ${folder}: ${found.join(" -> ")}`);
}

const pageFolders = files.filter((file) => file.startsWith("src/pages/") && basename(file) === "mod.rs").map(dirname);
["src", "src/exchange", ...pageFolders].forEach(checkCircles);

// A file is a list's own if its path says so. The calendar is a page of bookings.
const lists = [...code("src/model/list.rs").matchAll(/^ {4}(\w+): (\w+) = [A-Z]+,$/gm)];
const [plurals, singulars] = [1, 2].map((part) => lists.map((match) => match[part]).join("|"));
const isOwn = new RegExp(`/(${singulars}|calendar)`, "i");
const names = new RegExp(`List::(${plurals})\\b|Record::(${singulars})\\b|\\.(${singulars?.toLowerCase()})\\(\\)|^lists! \\{`, "m");
const naming = files.filter((file) => !isOwn.test(file) && names.test(code(file)));
if (lists.length === 0) faults.push("No lists were found in src/model/list.rs");
if (naming.length > MOST_NAMING) faults.push(`More than ${MOST_NAMING} shared files name a list: ${naming.join(", ")}`);

for (const file of files.filter((file) => file.startsWith("src/pages/") && /\bcfg(_attr)?!?\(/.test(code(file)))) {
  faults.push(`${file} has a cfg`);
}
console.log(faults.join("\n") || `Imports point one way. These shared files name a list: ${naming.join(", ")}`);
process.exitCode = faults.length > 0 ? 1 : 0;
