// Holds the source to docs/architecture.md: imports point one way, shared code names no list, and lines are short.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname } from "node:path";

import { codeOf, moduleOf, modulesUsedBy, sourceFiles } from "./modules.js";

const MOST_FILES_NAMING_A_LIST = 6;
const LONGEST_LINE = 120;
/** The only folder whose files may import each other in a circle. */
const TANGLED = "controls/src/list_view";

const bookSources = readdirSync("crates").map((name) => `crates/${name}/src`);
const appFiles = ["src", ...bookSources].flatMap(sourceFiles);

/**
 * A circle in a graph, as its nodes with the first repeated at the end.
 * @param {Map<string, Set<string>>} graph
 * @returns {string[] | undefined}
 */
function findCircle(graph) {
  const cleared = new Set();
  /** @type {(trail: string[], node: string) => string[] | undefined} */
  const visit = (trail, node) => {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const next of graph.get(node) ?? []) {
      const circle = visit([...trail, node], next);
      if (circle) return circle;
    }
    cleared.add(node);
    return undefined;
  };
  return [...graph.keys()].map((node) => visit([], node)).find(Boolean);
}

/**
 * The file or subfolder of a folder that holds a module, if the folder holds it at all.
 * @param {string} folder
 * @param {string} module
 * @returns {string | undefined}
 */
function entryOf(folder, module) {
  if (module === folder) return "mod.rs";
  return module.startsWith(`${folder}/`) ? module.slice(folder.length + 1).split("/")[0] : undefined;
}

/**
 * A fault for each folder of a crate whose files and subfolders import each other in a circle.
 * @param {string} source The crate's `src` folder.
 * @returns {string[]}
 */
function circles(source) {
  const files = sourceFiles(source);
  const uses = files.map((file) => ({ module: moduleOf(file), used: modulesUsedBy(source, file) }));
  const folders = [...new Set(files.map(dirname))].filter((folder) => !folder.startsWith(TANGLED));
  return folders.flatMap((folder) => {
    /** @type {Map<string, Set<string>>} */
    const graph = new Map();
    for (const { module, used } of uses) {
      const from = entryOf(folder, module);
      if (!from) continue;
      const others = used.flatMap((other) => entryOf(folder, other) ?? []).filter((to) => to !== from);
      graph.set(from, new Set([...(graph.get(from) ?? []), ...others]));
    }
    const circle = findCircle(graph);
    return circle ? [`Imports go round in ${folder}: ${circle.join(" -> ")}`] : [];
  });
}

/** @returns {string[]} A fault if too many files that all lists share name one of them. */
function namedLists() {
  const declaration = appFiles.map(codeOf).find((code) => /^lists! \{/m.test(code)) ?? "";
  const lists = [...declaration.matchAll(/^ {4}(\w+): (\w+) = [A-Z]+,$/gm)];
  if (lists.length === 0) return ["The model's lists! was not found"];
  const plurals = lists.map((match) => match[1]).join("|");
  const singulars = lists.map((match) => match[2]).join("|");
  // A file is a list's own if its path says so. The calendar is a page of bookings.
  const ownPath = new RegExp(`/(${singulars}|calendar)`, "i");
  const naming = new RegExp(
    `List::(${plurals})\\b|Record::(${singulars})\\b|\\.(${singulars.toLowerCase()})\\(\\)|^lists! \\{`,
    "m",
  );
  const files = appFiles.filter((file) => !ownPath.test(file) && naming.test(codeOf(file)));
  if (files.length <= MOST_FILES_NAMING_A_LIST) return [];
  return [`More than ${MOST_FILES_NAMING_A_LIST} shared files name a list: ${files.join(", ")}`];
}

/** @returns {string[]} A fault for each page that asks which platform it is on. */
function platformsInPages() {
  const pages = appFiles.filter((file) => file.startsWith("src/pages/"));
  return pages.filter((file) => /\bcfg(_attr)?!?\((?!test\))/.test(codeOf(file))).map((file) => `${file} has a cfg`);
}

/** @returns {string[]} A fault for each Rust file with a long line, which rustfmt leaves in macros and strings. */
function longLines() {
  const listing = ["ls-files", "--cached", "--others", "--exclude-standard", "*.rs", ":!tests/released"];
  const files = execFileSync("git", listing, { encoding: "utf8" }).split("\n").filter(existsSync);
  return files.flatMap((file) => {
    const lines = readFileSync(file, "utf8").split("\n");
    const numbers = lines.flatMap((line, index) => ([...line].length > LONGEST_LINE ? [index + 1] : []));
    return numbers.length > 0 ? [`${file} is over ${LONGEST_LINE} columns at ${numbers.join(", ")}`] : [];
  });
}

const faults = [
  ...["src", "controls/src", ...bookSources].flatMap(circles),
  ...namedLists(),
  ...platformsInPages(),
  ...longLines(),
];
console.log(faults.join("\n") || "Imports point one way, and shared code names no list.");
process.exitCode = faults.length > 0 ? 1 : 0;
