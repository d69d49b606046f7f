// Fails if the window, the server, the phone or the tests would each build the book's crates anew.
// That happens when they give one of the book's dependencies different features; see scripts/shared-features.
import { execFileSync } from "node:child_process";

/** The crates whose dependencies must be the same in every build. */
const BOOK = "greenroom-api";

const program = (/** @type {string} */ feature) => [
  ...["--package", "greenroom", "--no-default-features", "--features", `greenroom/${feature}`],
  ...["--edges", "no-dev"],
];
const BUILDS = {
  window: program("desktop"),
  server: program("server"),
  phone: program("mobile"),
  tests: ["--workspace", "--exclude", "split-wasm"],
};

/**
 * Each crate that the book needs in a build, as a line with its version and its features.
 * @param {string[]} selection What cargo is told to build, beside shared-features.
 * @returns {Set<string>}
 */
function bookDependencies(selection) {
  const shared = selection.includes("--workspace") ? [] : ["--package", "shared-features"];
  // Without a target, cargo mixes up what is built for the program with what is built for macros.
  const format = ["--target", "host-tuple", "--no-dedupe", "--prefix", "depth", "--format", " {p} [{f}]"];
  const options = { encoding: /** @type {const} */ ("utf8"), maxBuffer: 1 << 30 };
  const tree = execFileSync("cargo", ["tree", "--locked", ...shared, ...selection, ...format], options);
  const found = new Set();
  /** The depth at which the book stands, while the lines are those below it. */
  let bookDepth = Infinity;
  for (const line of tree.split("\n")) {
    const depth = parseInt(line);
    const crate = line.slice(line.indexOf(" ") + 1);
    if (depth > bookDepth) found.add(crate);
    else bookDepth = crate.startsWith(`${BOOK} `) ? depth : Infinity;
  }
  return found;
}

const expected = bookDependencies(["--edges", "no-dev"]);
if (expected.size === 0) throw new Error(`${BOOK} has no dependencies in cargo's tree`);
const nameOf = (/** @type {string} */ crate) => crate.split(" [")[0];
// What only the book's own tests need is in no other build.
const names = new Set([...expected].map(nameOf));
const faults = Object.entries(BUILDS).flatMap(([name, selection]) => {
  const others = [...bookDependencies(selection)].filter((crate) => names.has(nameOf(crate)) && !expected.has(crate));
  return others.map((crate) => `For the ${name}, it is ${crate}`);
});
if (faults.length > 0) faults.push("Turn these features on in scripts/shared-features/Cargo.toml.");
console.log(faults.join("\n") || "The book's crates are built once.");
process.exitCode = faults.length > 0 ? 1 : 0;
