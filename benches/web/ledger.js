// What the ledger costs: edits in a small book and a large one, 100,000 ticks, and the upgrade of a large book.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

import { FOLDER, SERVER, ask, remove, serving } from "./book.js";
import { caller } from "./office.js";

/** @typedef {import("./uses.js").Note} Note */

const [INVOICED, PAID] = [2, 3];
const ALL_BOOKINGS = { list: "bookings", search: "" };
const EDITS = 1000;

/** @type {(program: string, book: string, ...given: string[]) => string} */
const run = (program, book, ...given) =>
  execFileSync(program, ["--db", book, ...given], { encoding: "utf8", stdio: "pipe" });

/** @type {(work: () => Promise<unknown>) => Promise<number>} How many ms it took. */
async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** @type {(program: string, count: number, steps: string) => string} Of 1,000 customers, and 40 artists on commission. */
function bookWithShows(program, count, steps) {
  const [book, file] = [join(FOLDER, "ledger.db"), join(FOLDER, "ledger.csv")];
  remove(book);
  writeFileSync(file, `Name,Commission\n${Array.from({ length: 40 }, (_, act) => `Act ${act},15\n`).join("")}`);
  run(program, book, "import", "artists", file);
  const shows = Array.from(
    { length: count },
    (_, show) => `Act ${show % 40},Hall ${show % 1000},2031-05-01,Room ${show},1000,${steps}\n`,
  );
  writeFileSync(file, `Artist,Customer,Date,Venue,Fee,Steps\n${shows.join("")}`);
  run(program, book, "import", "bookings", file);
  return book;
}

/** @type {(note: Note, count: number) => Promise<void>} Raises the fees of 1,000 paid bookings, from all over the book. */
export async function edits(note, count) {
  const book = bookWithShows(SERVER, count, "Invoiced; Paid");
  // The step is no multiple of 1,000, so that each edit is for another customer.
  const ids = Array.from({ length: EDITS }, (_, index) => ((index * (count / EDITS + 1)) % count) + 1);
  await serving(book, async (url) => {
    const call = caller(url);
    let fee = 100_000;
    /** @type {(some: number[]) => Promise<void>} */
    const raise = async (some) => {
      const cells = some.map((id) => ({ id, field: "fee", was: { money: fee }, now: { money: fee + 100 } }));
      const refusal = await call("edit_cells", "bookings", cells);
      if (refusal) throw new Error(JSON.stringify(refusal));
    };
    for (let round = 0; round < 3; round++) {
      note("1,000 fees at once, ms", await timed(() => raise(ids)));
      fee += 100;
      const oneByOne = await timed(async () => {
        for (const id of ids) await raise([id]);
      });
      note("1,000 fees one by one, ms", oneByOne);
      fee += 100;
    }
  });
  if (ask(book, "SELECT sum(balance) FROM customers") !== String(6 * 100 * EDITS)) throw new Error("Wrong balances");
}

/** @type {(note: Note, program: string) => Promise<void>} The plan is what a page shows before it asks. */
export async function ticks(note, program) {
  const book = bookWithShows(program, 100_000, "");
  /** @type {[string, number, boolean, string][]} With what the customers and the artists then owe. */
  const steps = [
    ["tick Invoiced, ms", INVOICED, true, "10000000000|0"],
    ["tick Paid, ms", PAID, true, "0|-8500000000"],
    ["untick Paid, ms", PAID, false, "10000000000|0"],
    ["untick Invoiced, ms", INVOICED, false, "0|0"],
  ];
  const sums = "SELECT (SELECT sum(balance) FROM customers), (SELECT sum(balance) FROM artists)";
  /** @type {(url: string) => Promise<void>} */
  const tickAll = async (url) => {
    const call = caller(url);
    for (const [name, step, value, balances] of steps) {
      let plan = {};
      note(`plan to ${name}`, await timed(async () => (plan = await call("tick_plan", ALL_BOOKINGS, step, value))));
      note(name, await timed(() => call("tick", ALL_BOOKINGS, step, value, plan)));
      if (ask(book, sums) !== balances) throw new Error(`Wrong balances after ${name}`);
    }
  };
  await serving(book, tickAll, program);
}

/** @type {() => string} A book of format 11 with 300,000 more bookings, of which two in three are paid. */
function releasedBook() {
  const book = join(FOLDER, "released.db");
  remove(book);
  copyFileSync(fileURLToPath(new URL("../../tests/books/format-11.db", import.meta.url)), book);
  ask(
    book,
    `BEGIN;
     CREATE TEMP TABLE first AS SELECT max(id) AS last_old FROM bookings;
     INSERT INTO bookings (artist_id, customer_id, steps, fee, starts, ends, artist, artist_key, customer, customer_key)
     SELECT artist_id, customer_id, iif(value % 3, 12, 4), 10000, starts, ends, artist, artist_key, customer, customer_key
     FROM bookings, generate_series(1, 300000) WHERE id = (SELECT min(id) FROM bookings);
     INSERT INTO ledger (booking_id, customer_id, date, kind, amount)
     SELECT id, customer_id, '2026-01-01', 'charge', fee FROM bookings, first WHERE id > last_old
     UNION ALL
     SELECT id, customer_id, '2026-02-01', 'payment', -fee FROM bookings, first WHERE id > last_old AND steps = 12;
     UPDATE customers SET balance = opening_balance + (SELECT total(amount) FROM ledger WHERE customer_id = customers.id);
     COMMIT`,
  );
  return book;
}

/** @type {(note: Note) => Promise<void>} Kills the upgrade as it first counts rows, and then times a whole one. */
export async function upgrade(note) {
  const book = releasedBook();
  const content = "SELECT count(*), sum(amount), (SELECT sum(balance) FROM customers) FROM ledger";
  const before = ask(book, content);
  const start = () => spawn(SERVER, ["--db", book, "agency"], { stdio: ["ignore", "ignore", "pipe"] });

  const killed = start();
  for await (const line of createInterface({ input: killed.stderr })) if (line.includes("rows so far")) killed.kill(9);
  if (killed.exitCode === null && killed.signalCode === null) await once(killed, "exit");
  if (ask(book, "PRAGMA user_version") !== "11" || ask(book, content) !== before)
    throw new Error("The kill left a mark");

  const began = performance.now();
  let [lastLine, silence] = [began, 0];
  for await (const line of createInterface({ input: start().stderr })) {
    console.error(line);
    silence = Math.max(silence, performance.now() - lastLine);
    lastLine = performance.now();
  }
  note("upgrade, ms", performance.now() - began);
  note("upgrade's longest time without progress, ms", Math.max(silence, performance.now() - lastLine));
  if (ask(book, content) !== before) throw new Error("The upgrade changed the ledger");
  note("check, ms", await timed(async () => run(SERVER, book, "check")));
}
