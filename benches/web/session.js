// One visit to a page, in a browser of its own.
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";

import { chromium } from "@playwright/test";

import { ask } from "./book.js";

/** @typedef {(name: string, value: number) => void} Note */
/** @typedef {{took: number, frames: number, rows: {index: number, cells: string[]}[]}} Paint */

/** The columns, each with what the book sorts it by. */
const COLUMNS = Object.entries({ Code: "code_order", Name: "name_key", Email: "email_key", City: "city_key", Balance: "balance" });
const SEARCHES = Object.entries({ "one letter, k": "k", "one letter that all match, c": "c", "a name, marlin": "marlin", "a city, berlin": "berlin" });

class Session {
  /**
   * @param {import("@playwright/test").Page} page
   * @param {import("@playwright/test").CDPSession} devtools
   * @param {import("@playwright/test").CDPSession} processes
   */
  constructor(page, devtools, processes) {
    this.page = page;
    this.devtools = devtools;
    this.processes = processes;
    /** @type {(name: string, ...given: unknown[]) => Promise<any>} Calls the probe in the page. */
    this.probe = (name, ...given) => page.evaluate(`probe.${name}${name === "next" ? "" : `(...${JSON.stringify(given)})`}`);
  }

  /** @type {(event: string, goal: object, act: () => Promise<unknown>) => Promise<Paint>} */
  time = async (event, goal, act) => {
    await this.probe("arm", event, goal);
    // Not a multiple of a frame, so that events fall anywhere within one.
    await pause(900 + Math.random() * 50);
    await act();
    return this.probe("next");
  };

  /** @type {(share: number) => Promise<Paint>} */
  jump = (share) => pause(300 + Math.random() * 50).then(() => this.probe("jump", share));

  /** @type {(seconds: number, down?: boolean) => Promise<unknown>} With the wheel, at 3,000 px a second. */
  scroll = (seconds, down = true) =>
    this.devtools.send("Input.synthesizeScrollGesture", { x: 400, y: 480, yDistance: (down ? -3000 : 3000) * seconds, speed: 3000, gestureSourceType: "mouse" });

  /** In MB: the heaps of script, page and wasm with the wasm's code, and the whole renderer. */
  async memory() {
    await this.devtools.send("HeapProfiler.collectGarbage");
    await pause(300);
    await this.devtools.send("HeapProfiler.collectGarbage");
    const { usedSize, embedderHeapUsedSize, backingStorageSize } = await this.devtools.send("Runtime.getHeapUsage");
    const renderers = (await this.processes.send("SystemInfo.getProcessInfo")).processInfo.filter(({ type }) => type === "renderer");
    const sizes = renderers.map(({ id }) => Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))?.[1]));
    const own = (usedSize + backingStorageSize + (await this.probe("sizes")).wasm) / 1e6;
    return { own, page: own + embedderHeapUsedSize / 1e6, process: (Math.max(...sizes) * 1024) / 1e6 };
  }
}

/** @type {(book: string, address: string, use: (session: Session, opening: Paint) => Promise<void>) => Promise<void>} */
export async function visit(book, address, use) {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, bypassCSP: true });
    const memory = JSON.stringify({ lists: [{ layout: { shown: { company: false, email: true } } }, {}, {}] });
    await page.addInitScript(`localStorage.setItem("greenroom ${ask(book, "SELECT uid FROM book")}", ${JSON.stringify(memory)})`);
    await page.addInitScript({ path: fileURLToPath(new URL("page/probe.js", import.meta.url)) });
    const session = new Session(page, await page.context().newCDPSession(page), await browser.newBrowserCDPSession());
    // A browser that has just started is still busy with that.
    await pause(1500);
    await page.goto(address, { waitUntil: "commit" });
    await use(session, await session.probe("next"));
  } finally {
    await browser.close();
  }
}

/** @type {(session: Session, book: string, isInPage: boolean, note: Note) => Promise<void>} */
export async function useList(session, book, isInPage, note) {
  const [{ page }, total] = [session, Number(ask(book, "SELECT max(id) FROM customers"))];
  /** @type {(name: string, order: string) => Promise<void>} */
  const jumps = async (name, order) => {
    const paints = [];
    for (const share of [0.5, 0.13, 0.81, 0.37, 0.64]) paints.push(await session.jump(share));
    for (const { took, rows: [row] } of paints) {
      // AG Grid's own sort has another order.
      const wanted = isInPage && order !== "id" ? row?.cells[0] : ask(book, `SELECT code FROM customers WHERE id = (SELECT id FROM customers ORDER BY ${order} LIMIT 1 OFFSET ${row?.index})`);
      if (row?.cells[0] !== wanted) throw new Error(`row ${row?.index} is ${row?.cells[0]}, and should be ${wanted}`);
      note(name, took);
    }
  };
  await jumps("jump, unsorted, ms", "id");
  await pause(500);
  const [frames] = await Promise.all([session.probe("watchFrames", 5000), session.scroll(5)]);
  note("scrolling for 5 s: late frames", frames.late);
  note("scrolling for 5 s: blank frames", frames.blank);
  note("scrolling for 5 s: rows passed", frames.rows);
  await session.jump(1);
  note("the last row is reached (1 for yes)", await page.getByRole("gridcell", { name: `C${String(total).padStart(8, "0")}`, exact: true }).count());
  await session.jump(0);
  if (!page.url().includes("infinite")) await search(session, book, isInPage, note);
  for (const [column, [header, key]] of COLUMNS.entries()) {
    const shown = header === "Balance" ? "format('%.2f', balance / 100.0)" : header;
    const text = ask(book, `SELECT ${shown} FROM customers ORDER BY ${isInPage ? header : key}, id LIMIT 1`);
    await page.getByRole("columnheader", { name: header }).hover();
    note(`sort by ${header}, ms`, (await session.time("click", { column, text, sorted: header }, () => page.mouse.down().then(() => page.mouse.up()))).took);
    if (header !== "Name") continue;
    await jumps("jump, sorted, ms", "name_key, id");
    await session.jump(0);
  }
  const { page: heaps, process } = await session.memory();
  note("page memory, MB", heaps);
  note("whole renderer process, MB", process);
}

/** @type {(session: Session, book: string, isInPage: boolean, note: Note) => Promise<void>} Times the last key of each. */
async function search({ page, time }, book, isInPage, note) {
  for (const [name, text] of SEARCHES) {
    const matches = isInPage
      ? `SELECT id FROM customers WHERE code || ' ' || name || ' ' || email || ' ' || city LIKE '%${text}%'`
      : `SELECT rowid AS id FROM customers_search WHERE customers_search MATCH '${text}*'`;
    const [count, first] = ask(book, `SELECT count(*), format('C%08d', min(id)) FROM (${matches})`).split("|");
    await page.getByRole("searchbox").fill(text.slice(0, -1));
    const goal = { text: first, total: Number(count).toLocaleString("en") };
    note(`search, ${name}, ms`, (await time("keydown", goal, () => page.keyboard.press(text.slice(-1)))).took);
  }
  await page.getByRole("searchbox").clear();
}

/** @type {(session: Session, note: Note) => Promise<void>} */
export async function tick({ page, probe, time }, note) {
  const box = page.locator("[aria-rowindex='4']").getByRole("checkbox", { name: "Confirmed" });
  await box.click();
  for (let turn = 0; turn < 9; turn++) {
    await pause(1500);
    const [ticked, changed] = [String(!(await box.isChecked())), probe("watchRows", 2500)];
    const { took, frames } = await time("click", { ticked }, () => page.mouse.down().then(() => page.mouse.up()));
    note("tick, ms", took);
    note("tick, frames", frames);
    note("tick, rows that change", await changed);
  }
}

/** @type {(session: Session, minutes: number, note: Note) => Promise<void>} */
export async function soak(session, minutes, note) {
  /** @param {number} seconds */
  const scroll = async (seconds) => {
    for (let done = 0; done < seconds; done += 10) await session.jump(0.1 + ((done * 0.037) % 0.8)).then(() => session.scroll(10, done % 20 === 0));
  };
  /** @param {number} count */
  const wander = async (count) => {
    const pages = ["Artists", "Bookings", "Calendar", "Settings", "Customers"];
    for (let done = 0; done < count; done++) {
      const name = pages[done % pages.length];
      await session.page.getByRole("link", { name, exact: true }).click();
      await session.page.getByRole("heading", { name, level: 1 }).waitFor();
    }
    await session.page.getByRole("gridcell").first().waitFor();
  };
  /** @param {string} when */
  const weigh = async (when) => {
    const { own, page } = await session.memory();
    note(`page memory ${when}, MB`, page);
    // The browser's own part also holds its log of requests for the debugger, which grows with each.
    note(`script and wasm alone ${when}, MB`, own);
  };
  await wander(50);
  await scroll(20);
  await weigh("once warm");
  await scroll(minutes * 60);
  await weigh(`after ${minutes} minutes of scrolling`);
  await wander(500);
  await weigh("after 500 route changes more");
}
