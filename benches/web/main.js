// Measures Greenroom and its peers in one run, and prints a table. docs/performance.md has the method.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, constants } from "node:zlib";

import { buildSync } from "esbuild";

import { FOLDER, SERVER, bookOf, bookingsOf, csvOf, importByShell, importByUs, serving } from "./book.js";
import { PLACED, million, tree, wide } from "./controls.js";
import { crowd } from "./crowd.js";
import { day } from "./day.js";
import { ageing, invoicesBook, lengths } from "./invoices.js";
import { edits, ticks, upgrade } from "./ledger.js";
import { officeOf } from "./office.js";
import { visit } from "./session.js";
import { search, slowViews, soak, sort, sortAtOnce, tick, travel, travelSorted, weigh } from "./uses.js";

const HERE = dirname(fileURLToPath(import.meta.url));
const [SMALL, MILLION, LARGE] = [1e3, 1e6, 1e7];
const MOST_ROUNDS = Number(process.env.GREENROOM_BENCH_ROUNDS ?? Infinity);
const TITLES = [
  "Greenroom, 1,000",
  "Greenroom, 1M",
  "in page, 1M",
  "infinite, 1M",
  "bare page, 1M",
  "sqlite3, 1M",
  "Greenroom, 10M",
  "sqlite3, 10M",
  "Greenroom, 200,000",
  "sqlite3, 200,000",
  "Greenroom, 10,000",
  "Greenroom, 100,000",
  "earlier, 100,000",
  "Greenroom, 300,000",
];

/** @type {Map<string, Map<string, number[]>>} By what was measured, and then by whom. */
const samples = new Map();

/** @type {(title: string) => import("./uses.js").Note} */
const notes = (title) => (name, value) => {
  const line = samples.get(name) ?? new Map();
  samples.set(name, line.set(title, [...(line.get(title) ?? []), value]));
  console.error(`${title}: ${name} ${value.toFixed(1)}`);
};

/** The peers' pages go beside our client, so that one server serves all alike. */
function publish() {
  const assets = join(FOLDER, "public", "assets");
  rmSync(dirname(assets), { force: true, recursive: true });
  cpSync(join(dirname(SERVER), "public"), dirname(assets), { recursive: true });
  for (const name of ["peer", "bare", "grids"]) {
    cpSync(join(HERE, "page", `${name}.html`), join(assets, `${name}.html`));
    buildSync({
      entryPoints: [join(HERE, "page", `${name}.js`)],
      bundle: true,
      minify: true,
      format: "esm",
      outdir: assets,
    });
  }
  const rows = readFileSync(csvOf(MILLION), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  writeFileSync(
    join(assets, "rows.json"),
    JSON.stringify(
      rows.map(([code, name, email, city, balance]) => ({ code, name, email, city, balance: Number(balance) })),
    ),
  );
  for (const [name, quality] of Object.entries({ "peer.js": 11, "rows.json": 4 })) {
    writeFileSync(
      join(assets, `${name}.br`),
      brotliCompressSync(readFileSync(join(assets, name)), { params: { [constants.BROTLI_PARAM_QUALITY]: quality } }),
    );
  }
}

/** @typedef {[title: string, rows: number, path: string, able: import("./uses.js").Use[]]} Entrant */

const FULL = [travel, search, sort, travelSorted, weigh, slowViews];
/** What is done in each visit. No visit sorts both ways, so that each click is the first on its column. */
const ROUNDS = [
  FULL,
  [sort],
  [sortAtOnce],
  [sort],
  [sortAtOnce],
  FULL,
  [sort],
  [sortAtOnce],
  [sort],
  [sortAtOnce],
  FULL,
];

/** @type {(entrants: Entrant[]) => Promise<void>} In turns, so that the machine's moods fall on all. */
async function race(entrants) {
  for (const uses of ROUNDS.slice(0, MOST_ROUNDS)) {
    for (const [title, rows, path, able] of entrants) {
      const [book, note] = [bookOf(rows), notes(title)];
      await serving(book, (url) =>
        visit(book, url + path, async (session, opening) => {
          note("open to first rows, ms", opening.took);
          note("first load, kB", (await session.probe("sizes")).loaded / 1e3);
          for (const use of uses.filter((use) => able.includes(use))) await use(session, book, note);
        }),
      );
    }
  }
}

const ALL = [...FULL, sortAtOnce];
/** @type {Entrant[]} */
const ENTRANTS = [
  ["Greenroom, 1,000", SMALL, "/customers", []],
  ["Greenroom, 1M", MILLION, "/customers", ALL],
  ["in page, 1M", MILLION, "/assets/peer.html", [travel, search, sort, travelSorted, weigh]],
  ["infinite, 1M", MILLION, "/assets/peer.html?infinite", [travel, search, sort, sortAtOnce, travelSorted, weigh]],
  ["bare page, 1M", MILLION, "/assets/bare.html", [search, sort, sortAtOnce]],
  ["Greenroom, 10M", LARGE, "/customers", ALL],
];
const largest = Number(process.env.GREENROOM_BENCH_ROWS ?? LARGE);

/** @type {Record<string, () => unknown>} */
const PARTS = {
  // The large one is in the middle, since the machine's speed drifts.
  import() {
    for (const rows of [MILLION, MILLION, LARGE, MILLION, MILLION, MILLION].filter((rows) => rows <= largest)) {
      notes(`sqlite3, ${rows / 1e6}M`)("import, s", importByShell(rows));
      notes(`Greenroom, ${rows / 1e6}M`)("import, s", importByUs(rows));
    }
  },
  grid: () => race(ENTRANTS.filter(([, rows]) => rows <= largest)),
  async controls(book = bookOf(SMALL)) {
    for (const [example, trial] of [0, 1, 2]
      .slice(0, MOST_ROUNDS)
      .flatMap(() => Object.entries({ columns: wide, million }))) {
      for (const [title, path] of Object.entries({
        "Greenroom, 1M": `/gallery/${example}`,
        "in page, 1M": `/assets/grids.html?${example}`,
      })) {
        await serving(book, (url) => visit(book, url + path, (session) => trial(session, notes(title)), PLACED));
      }
    }
  },
  async tree(book = bookOf(SMALL)) {
    for (let round = 0; round < 3; round++) {
      await serving(book, (url) =>
        visit(book, `${url}/gallery/big_tree`, (session) => tree(session, notes("Greenroom, 1,000")), PLACED, {
          shows: ".gr-tree",
        }),
      );
    }
  },
  async invoices(book = invoicesBook(), note = notes("Greenroom, 200,000")) {
    for (const list of Array.from({ length: 7 }, () => ["customers", "invoices"]).flat()) {
      await serving(book, (url) =>
        visit(book, `${url}/${list}`, async (_, opening) => note(`open ${list}, ms`, opening.took)),
      );
    }
    ageing(note, notes("sqlite3, 200,000"));
    lengths(note);
  },
  async ledger(earlier = process.env.GREENROOM_BENCH_EARLIER) {
    await edits(notes("Greenroom, 10,000"), 10_000);
    await edits(notes("Greenroom, 100,000"), 100_000);
    for (let round = 0; round < Math.min(3, MOST_ROUNDS); round++) {
      if (earlier) await ticks(notes("earlier, 100,000"), earlier);
      await ticks(notes("Greenroom, 100,000"), SERVER);
    }
    await upgrade(notes("Greenroom, 300,000"));
  },
  async day() {
    for (const rows of [MILLION, LARGE].filter((rows) => rows <= largest))
      await day(officeOf(rows), Number(process.env.GREENROOM_BENCH_VIEWS ?? 48), notes(`Greenroom, ${rows / 1e6}M`));
  },
  crowd: () => crowd(officeOf(MILLION), notes("Greenroom, 1M")),
  tick(book = bookingsOf(MILLION)) {
    return serving(book, (url) =>
      visit(book, `${url}/bookings`, (session) => tick(session, book, notes("Greenroom, 1M"))),
    );
  },
  soak(book = bookOf(MILLION)) {
    return serving(book, (url) =>
      visit(book, `${url}/customers`, (session) => soak(session, book, notes("Greenroom, 1M"))),
    );
  },
  // For benches/window, which opens the same ones.
  books: () => ENTRANTS.filter(([, rows]) => rows <= largest).forEach(([, rows]) => bookOf(rows)),
};

/** @type {(values?: number[]) => string} The median, with the least and the most. */
function spread(values = []) {
  const sorted = [...values]
    .sort((a, b) => a - b)
    .map((value) => value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 }));
  return sorted[0] === sorted.at(-1)
    ? (sorted[0] ?? "")
    : `${sorted[sorted.length >> 1]} (${sorted[0]}–${sorted.at(-1)})`;
}

publish();
for (const part of process.argv.slice(2)) await PARTS[part]?.();
if (samples.size > 0)
  console.log(`| median (least–most) | ${TITLES.join(" | ")} |\n| --- |${" ---: |".repeat(TITLES.length)}`);
for (const [name, line] of samples)
  console.log(`| ${name} | ${TITLES.map((title) => spread(line.get(title))).join(" | ")} |`);
