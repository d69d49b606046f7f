// One visit to a page, in a browser of its own.
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";

import puppeteer from "puppeteer-core";

import { ask } from "./book.js";

/** @typedef {{took: number, frames: number, longest: number, rows: {index: number, cells: string[]}[]}} Paint */

export class Session {
  /**
   * @param {import("puppeteer-core").Page} page
   * @param {import("puppeteer-core").CDPSession} devtools
   * @param {import("puppeteer-core").CDPSession} processes
   */
  constructor(page, devtools, processes) {
    this.page = page;
    this.devtools = devtools;
    this.processes = processes;
    /** @type {(name: string, ...given: unknown[]) => Promise<any>} Calls the probe in the page. */
    this.probe = (name, ...given) =>
      page.evaluate(`probe.${name}${name === "next" ? "" : `(...${JSON.stringify(given)})`}`);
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
    this.devtools.send("Input.synthesizeScrollGesture", {
      x: 400,
      y: 480,
      yDistance: (down ? -3000 : 3000) * seconds,
      speed: 3000,
      gestureSourceType: "mouse",
    });

  /** In MB: the heaps of script, page and wasm with the wasm's code, and the whole renderer. */
  memory = async () => {
    await this.devtools.send("HeapProfiler.collectGarbage");
    await pause(300);
    await this.devtools.send("HeapProfiler.collectGarbage");
    const { usedSize, embedderHeapUsedSize, backingStorageSize } = await this.devtools.send("Runtime.getHeapUsage");
    const renderers = (await this.processes.send("SystemInfo.getProcessInfo")).processInfo.filter(
      ({ type }) => type === "renderer",
    );
    const sizes = renderers.map(({ id }) =>
      Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))?.[1]),
    );
    const page = usedSize + backingStorageSize + embedderHeapUsedSize + (await this.probe("sizes")).wasm;
    return { page: page / 1e6, process: (Math.max(...sizes) * 1024) / 1e6 };
  };
}

/**
 * @type {(book: string, address: string, use: (session: Session, opening: Paint) => Promise<void>, style?: string,
 *   goal?: object) => Promise<void>}
 */
export async function visit(book, address, use, style, goal) {
  // A debugger that follows requests slows each of them, and keeps a log of them in the page's memory.
  const quiet = { networkEnabled: false, issuesEnabled: false };
  const args = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const browser = await puppeteer.launch({
    executablePath: process.env.CHROMIUM,
    defaultViewport: { width: 1280, height: 800 },
    args,
    ...quiet,
  });
  try {
    const [page = await browser.newPage()] = await browser.pages();
    const memory = JSON.stringify({ lists: [{ layout: { shown: { company: false, email: true } } }, {}, {}] });
    await page.setBypassCSP(true);
    await page.evaluateOnNewDocument(
      `localStorage.setItem("greenroom ${ask(book, "SELECT uid FROM book")}", ${JSON.stringify(memory)})`,
    );
    await page.evaluateOnNewDocument(`{${readFileSync(new URL("page/probe.js", import.meta.url), "utf8")}}`);
    const session = new Session(page, await page.createCDPSession(), await browser.target().createCDPSession());
    // A browser that has just started is still busy with that.
    await pause(1500);
    await page.goto(address, { waitUntil: "domcontentloaded" });
    if (style) await page.addStyleTag({ content: style });
    await use(session, await (goal ? session.probe("reach", goal, 0) : session.probe("next")));
  } finally {
    await browser.close();
  }
}
