// People who edit, tick and scroll on one server at once, with the requests that their pages would make.
import { setTimeout as pause } from "node:timers/promises";

import { ask, dice, serving } from "./book.js";
import { caller, invoice, rename, uninvoiced } from "./office.js";

const SECONDS = 60;
/** People share these among them. */
const VIEWS = [
  ["customers", "", "name"],
  ["bookings", "", "start"],
  ["customers", "k", "balance"],
  ["bookings", "hall", "artist"],
  ["invoices", "", "due"],
].map(([list, search, field]) => ({ filter: { list, search }, sort: [{ field, descending: false }] }));

/**
 * @type {(url: string, number: number, booking: number, took: number[]) => Promise<{name: string, changes: number,
 *   isInvoiced: boolean}>}
 */
async function person(url, number, booking, took) {
  const [{ below }, untimed] = [dice(977 * (number + 1)), caller(url)];
  /** @type {import("./office.js").Call} */
  const call = async (operation, ...given) => {
    const start = performance.now();
    return untimed(operation, ...given).finally(() => took.push(performance.now() - start));
  };
  let [name, changes, isInvoiced] = ["", 0, false];
  for (let [turn, end] = [0, performance.now() + 1000 * SECONDS]; performance.now() < end; turn++) {
    await pause(below(1000));
    if (turn % 6 === 2) await rename(call, 500 + number, (name = `Person ${number}, turn ${turn} at ${Date.now()}`));
    if (turn % 6 === 5) await invoice(call, booking, (isInvoiced = !isInvoiced));
    changes += Number(turn % 3 === 2);
    // One person alone goes through all the views.
    const query = VIEWS[(number + Math.floor(turn / 24)) % VIEWS.length];
    const [count] = await Promise.all([call("count", query?.filter), call("summary", query?.filter), call("overview")]);
    const start = below(count);
    await call("rows", query, { start, end: start + 64 });
  }
  return { name, changes, isInvoiced };
}

/** @type {(book: string, note: import("./uses.js").Note) => Promise<void>} */
export const crowd = (book, note) =>
  serving(book, async (url) => {
    for (const query of VIEWS)
      await Promise.all([caller(url)("rows", query, { start: 999, end: 1000 }), caller(url)("summary", query.filter)]);
    for (const people of [1, 20]) {
      const [bookings, took, before] = [
        uninvoiced(book, people),
        /** @type {number[]} */ ([]),
        Number(ask(book, "SELECT revision FROM book")),
      ];
      const done = await Promise.all(bookings.map((booking, number) => person(url, number, booking, took)));
      const changes = done.reduce((all, own) => all + own.changes, 0);
      if (Number(ask(book, "SELECT revision FROM book")) !== before + changes)
        throw new Error("a change is lost, or was made twice");
      done.forEach(({ name, isInvoiced }, number) => {
        const saved = ask(
          book,
          `SELECT name, (SELECT steps >> 2 & 1 FROM bookings WHERE id = ${bookings[number]}) FROM customers WHERE id = ${500 + number}`,
        );
        if (saved !== `${name}|${Number(isInvoiced)}`) throw new Error(`person ${number} left ${saved}`);
      });
      took.sort((a, b) => a - b);
      note(`${people} at once: changes, all kept`, changes);
      note(`${people} at once: requests`, took.length);
      for (const share of [50, 95])
        note(`${people} at once: ${share}th percentile, ms`, took[Math.floor((took.length * share) / 100)] ?? 0);
    }
  });
