// What is done to a list, and timed.
import { setTimeout as pause } from "node:timers/promises";

import { ask } from "./book.js";

/** @typedef {import("./session.js").Session} Session */
/** @typedef {import("./session.js").Paint} Paint */
/** @typedef {(name: string, value: number) => void} Note */
/** @typedef {(session: Session, book: string, note: Note) => Promise<void>} Use */

/** The columns, each with what the book sorts it by. */
const COLUMNS = Object.entries({
  Code: "code_order",
  Name: "name_key",
  Email: "email_key",
  City: "city_key",
  Balance: "balance",
});
/** No text comes twice, since the server remembers a count. */
const SEARCHES = Object.entries({
  "one letter, k": ["k"],
  "one letter that all match, c": ["c"],
  "a name": ["marlin", "solvik", "haldun"],
  "a city": ["berlin", "dublin", "nairobi"],
}).flatMap(([name, texts]) => texts.map((text) => ({ name, text })));

/** @type {(session: Session) => boolean} */
const isInPage = ({ page }) => page.url().endsWith("peer.html");

/** @type {(session: Session, book: string, order: string) => Promise<Paint[]>} */
async function jumps(session, book, order) {
  const paints = [];
  for (const share of [0.5, 0.13, 0.81, 0.37, 0.64]) paints.push(await session.jump(share));
  // AG Grid's own sort has another order.
  for (const {
    rows: [row],
  } of isInPage(session) && order !== "id" ? [] : paints) {
    const wanted = ask(
      book,
      `SELECT code FROM customers WHERE id = (SELECT id FROM customers ORDER BY ${order} LIMIT 1 OFFSET ${row?.index})`,
    );
    if (row?.cells[0] !== wanted) throw new Error(`row ${row?.index} is ${row?.cells[0]}, and should be ${wanted}`);
  }
  return paints;
}

/** @type {Use} */
export async function travel(session, book, note) {
  for (const { took } of await jumps(session, book, "id")) note("jump, unsorted, ms", took);
  for (const down of [true, false]) {
    await pause(500);
    const [frames] = await Promise.all([session.probe("watchFrames", 5000), session.scroll(5, down)]);
    note("scrolling for 5 s: late frames", frames.late);
    note("scrolling for 5 s: blank frames", frames.blank);
    note("scrolling for 5 s: rows passed", Math.abs(frames.rows));
  }
  await session.jump(1);
  const last = ask(book, "SELECT code FROM customers ORDER BY id DESC LIMIT 1");
  note("the last row is reached (1 for yes)", Number((await session.probe("find", "[role=gridcell]", last)).y < 800));
  await session.jump(0);
}

/** @type {Use} Times the last key of each. */
export async function search(session, book, note) {
  const { page, time } = session;
  /** @param {string} text */
  const fill = async (text) => {
    await page.click("[role=searchbox]", { count: 3 });
    await (text ? page.keyboard.sendCharacter(text) : page.keyboard.press("Backspace"));
    await pause(700);
  };
  for (const { name, text } of SEARCHES) {
    const matches = isInPage(session)
      ? `SELECT id FROM customers WHERE code || ' ' || name || ' ' || email || ' ' || city LIKE '%${text}%'`
      : `SELECT rowid AS id FROM customers_search WHERE customers_search MATCH '${text}*'`;
    const [count, first] = ask(book, `SELECT count(*), format('C%08d', min(id)) FROM (${matches})`).split("|");
    await fill(text.slice(0, -1));
    const goal = { text: first, total: Number(count).toLocaleString("en") };
    note(`search, ${name}, ms`, (await time("keydown", goal, () => page.keyboard.type(text.slice(-1)))).took);
  }
  await fill("");
}

/**
 * @type {(session: Session, book: string, column: number, dwell: number) => Promise<Paint>} Clicks so many ms after
 *   the pointer has come.
 */
async function clickHeader(session, book, column, dwell) {
  const [{ mouse }, [header, key] = []] = [session.page, COLUMNS[column]];
  const shown = header === "Balance" ? "format('%.2f', balance / 100.0)" : header;
  const text = ask(book, `SELECT ${shown} FROM customers ORDER BY ${isInPage(session) ? header : key}, id LIMIT 1`);
  const { x, y } = await session.probe("find", "[role=columnheader]", header);
  return session.time("click", { column, text, sorted: header }, async () => {
    if (dwell) await mouse.move(x, y).then(() => pause(dwell));
    await mouse.click(x, y);
  });
}

/** @type {(dwell: number, name: string) => Use} */
const sorts = (dwell, name) => async (session, book, note) => {
  for (const [column, [header]] of COLUMNS.entries())
    note(`${name} ${header}, ms`, (await clickHeader(session, book, column, dwell)).took);
};
export const [sort, sortAtOnce] = [sorts(200, "sort by"), sorts(0, "sort with no pause by")];

/** @type {Use} */
export async function travelSorted(session, book, note) {
  await clickHeader(session, book, 1, 200);
  for (const { took } of await jumps(session, book, "name_key, id")) note("jump, sorted, ms", took);
  await session.jump(0);
}

/** @type {Use} */
export async function weigh(session, _, note) {
  const { page, process } = await session.memory();
  note("page memory, MB", page);
  note("whole renderer process, MB", process);
}

/** @type {Use} What no index has ready. It may come later, but must hold up neither the rows nor the page. */
export async function slowViews(session, book, note) {
  /** @type {(name: string, paint: Paint) => void} */
  const record = (name, { took, longest }) => {
    note(`${name}, ms`, took);
    note("longest frame during those, ms", longest);
  };
  /** @type {(query: string, goals: Record<string, object>) => Promise<void>} */
  const view = async (query, goals) => {
    await pause(900);
    const paints = await session.probe("view", query, Object.values(goals));
    Object.keys(goals).forEach((name, index) => record(name, paints[index]));
  };
  const city = ask(book, "SELECT city FROM customers ORDER BY city_key LIMIT 1");
  await view("?group=city", {
    "group by city: rows": { inAll: city },
    "group by city: headers": { shows: ".gr-list-group" },
  });
  const found = ask(book, "SELECT format('C%08d', min(rowid)) FROM customers_search WHERE customers_search MATCH 'd*'");
  await view("?q=d", {
    "search d: rows": { text: found },
    "search d: sums": { shows: ".totals:has(p[aria-busy=false]) > [aria-busy=false] dl" },
  });
  const first = ask(
    book,
    "SELECT code FROM customers WHERE city_key = (SELECT min(city_key) FROM customers) ORDER BY name_key, id LIMIT 1",
  );
  await view("?sort=city,name", { "sort by city and name": { text: first } });
  record("sort by city and name: jump", await session.jump(0.5));
}

/** @type {Use} */
export async function tick({ page, probe, time }, _, note) {
  const box = "[aria-rowindex='4'] [role=checkbox][aria-label=Confirmed]";
  await page.click(box);
  for (let turn = 0; turn < 9; turn++) {
    await pause(1500);
    const ticked = String(await page.$eval(box, (box) => box.ariaChecked !== "true"));
    const changed = probe("watchRows", 2500);
    const { took, frames } = await time("click", { ticked }, () => page.mouse.down().then(() => page.mouse.up()));
    note("tick, ms", took);
    note("tick, frames", frames);
    note("tick, rows that change", await changed);
  }
}

/** @type {Use} */
export async function soak(session, _, note) {
  /** @param {number} seconds */
  const scroll = async (seconds) => {
    for (let done = 0; done < seconds; done += 10)
      await session.jump(0.1 + ((done * 0.037) % 0.8)).then(() => session.scroll(10, done % 20 === 0));
  };
  /** @param {number} count */
  const wander = async (count) => {
    const pages = ["Artists", "Bookings", "Calendar", "Settings", "Customers"];
    for (let done = 0; done < count; done++) {
      const name = pages[done % pages.length];
      const { x, y } = await session.probe("find", "nav a", name);
      await session.page.mouse.click(x, y);
      await session.probe("reach", { heading: name });
    }
    await session.probe("reach", {});
  };
  /** @param {string} when */
  const weigh = async (when) => note(`page memory ${when}, MB`, (await session.memory()).page);
  await wander(50);
  await scroll(20);
  await weigh("once warm");
  await scroll(300);
  await weigh("after 5 minutes of scrolling");
  await wander(500);
  await weigh("after 500 route changes more");
}
