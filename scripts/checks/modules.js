// Reads a crate's source as a tree of modules, and finds the module that defines each path that a file names.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const ANY_USE = /\buse ([^;]*);/g;
const PUBLIC_USE = /\bpub(?:\([^)]*\))? use ([^;]*);/g;

/**
 * A crate's source files, without those that hold only tests.
 * @param {string} source The crate's `src` folder.
 * @returns {string[]}
 */
export function sourceFiles(source) {
  const names = readdirSync(source, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.endsWith(".rs") && !/(^|\/)tests(\/|\.rs)/.test(name))
    .map((name) => join(source, name));
}

/**
 * A file's code, without its comments and its modules of tests.
 * @param {string} file
 * @returns {string}
 */
export function codeOf(file) {
  const text = readFileSync(file, "utf8");
  return text.replace(/^#\[cfg\((all\()?test\b.*\n(#\[.*\n)*mod \w+ \{\n[^]*?^\}/gm, "").replace(/\/\/.*/g, "");
}

/**
 * The module that a file holds, as a path without an ending: `src/pages/records` for its `mod.rs`.
 * @param {string} file
 * @returns {string}
 */
export function moduleOf(file) {
  return file.replace(/(\/mod|\/lib)?\.rs$/, "");
}

/**
 * The file that holds a module, if the path is that of a module.
 * @param {string} module
 * @returns {string | undefined}
 */
function fileOf(module) {
  return [`${module}.rs`, `${module}/mod.rs`, `${module}/lib.rs`].find((file) => existsSync(file));
}

/**
 * Multiplies out the braces of `use` trees: `a::{b, c}` becomes `a::b,a::c`.
 * @param {string} code
 * @returns {string}
 */
function flatten(code) {
  let flat = code.replace(/(::|\{|,)\s+/g, "$1");
  let before = "";
  while (flat !== before) {
    before = flat;
    flat = flat.replace(/((?:\w+::)+)\{([^{}]*)\}/g, (_, start, /** @type {string} */ items) =>
      items
        .split(",")
        .filter(Boolean)
        .map((item) => start + item)
        .join(","),
    );
  }
  return flat;
}

/**
 * The path from which a module takes a name with `use`, if it does.
 * @param {string} module
 * @param {string} name
 * @param {RegExp} [statement] What to look for, with the paths as its group.
 * @returns {string | undefined}
 */
function importOf(module, name, statement = ANY_USE) {
  const statements = [...flatten(codeOf(fileOf(module) ?? "")).matchAll(statement)];
  const paths = statements.flatMap((match) => match[1]?.split(",") ?? []);
  const named = paths.find((path) => path.endsWith(`::${name}`) || path.endsWith(` as ${name}`));
  if (named) return named.split(" as ")[0];
  const globs = paths.filter((path) => path.endsWith("::*")).map((path) => path.slice(0, -"::*".length));
  const declaration = new RegExp(`\\b(struct|enum|trait|type|fn|const|static) ${name}\\b`);
  const glob = globs.find((path) => {
    const file = fileOf(join(module, ...path.split("::")));
    return file && (declaration.test(codeOf(file)) || importOf(moduleOf(file), name, PUBLIC_USE));
  });
  return glob && `${glob}::${name}`;
}

/**
 * The module that defines what a path names, through any re-exports. There is none for another crate's.
 * @param {string} source The crate's `src` folder.
 * @param {string} from The module in which the path stands.
 * @param {string} path
 * @returns {string | undefined}
 */
function resolve(source, from, path) {
  let module = from;
  for (const [index, part] of path.split("::").entries()) {
    if (part === "crate") module = source;
    else if (part === "super") module = dirname(module);
    else if (part === "self") continue;
    else if (fileOf(join(module, part))) module = join(module, part);
    else if (index === 0) return undefined;
    else {
      const imported = importOf(module, part);
      return imported ? resolve(source, module, imported) : module;
    }
  }
  return module;
}

/**
 * The modules of its own crate that a file's code uses. A `pub use` only passes a name on, and does not count.
 * @param {string} source The crate's `src` folder.
 * @param {string} file
 * @returns {string[]}
 */
export function modulesUsedBy(source, file) {
  const code = flatten(
    codeOf(file)
      .replace(PUBLIC_USE, "")
      .replace(/\bpub\(in [^)]*\)/g, ""),
  );
  const paths = code.match(/(?<![\w:])[a-z_]\w*(::\w+)+/g) ?? [];
  return paths.flatMap((path) => resolve(source, moduleOf(file), path) ?? []);
}
