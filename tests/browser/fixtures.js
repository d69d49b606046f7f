// Each test gets a book and a real server of its own. `scripts/test` sets GREENROOM_SERVER.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export { expect };

export const CUSTOMERS =
  "Code,Name,City,Balance\n7,Harbour Jazz,Köln,100\n8,Mill Lane,Cork,-209\n10,Émile R&B,Lyon,0\n";

class Book {
  folder = mkdtempSync(join(tmpdir(), "greenroom-"));
  path = join(this.folder, "book.db");
  /** A command that the server is started through. */
  launcher = [];
  env = { ...process.env, XDG_STATE_HOME: join(this.folder, ".state") };

  run(args, input) {
    const options = { input, env: this.env, encoding: "utf8", stdio: "pipe", timeout: 80_000, maxBuffer: 1 << 26 };
    return execFileSync(process.env.GREENROOM_SERVER, ["--db", this.path, ...args], options);
  }

  load(list, content) {
    writeFileSync(join(this.folder, "file.csv"), content);
    this.run(["import", list, join(this.folder, "file.csv")]);
  }

  /** What is in its folder, but for the stand-in for this device's own. */
  files() {
    return readdirSync(this.folder).filter((name) => name !== ".state");
  }

  export(list) {
    return JSON.parse(this.run(["export", list, "--format", "json"]));
  }

  /** Starts the server, on the same port as before if there was a before. */
  async serve(...args) {
    const address = this.url ? new URL(this.url).host : "127.0.0.1:0";
    const [program, ...before] = [...this.launcher, process.env.GREENROOM_SERVER];
    this.server = spawn(program, [...before, "--db", this.path, "--addr", address, ...args], { env: this.env });
    const [said] = await once(createInterface({ input: this.server.stderr }), "line");
    this.url = /http:\/\/127\.0\.0\.1:\d+$/.exec(said)?.[0];
    expect(this.url, said).toBeDefined();
    return this.url;
  }

  async stop(signal = "SIGKILL") {
    if (this.server?.kill(signal)) await once(this.server, "exit");
  }

  /** A request with any headers, which a browser would not allow. */
  request(path, { method = "POST", headers = {}, body } = {}) {
    return new Promise((resolve, reject) => {
      const request = http.request(this.url + path, { method, headers, agent: false }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, text });
      });
      request.on("upgrade", (response, socket) => resolve({ status: response.statusCode, socket }));
      request.on("error", reject).end(body);
    });
  }

  call(operation, args = null, headers = {}) {
    return this.request(`/api/${operation}`, { headers, body: JSON.stringify({ arguments: args }) });
  }
}

export const withBook = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from this pattern.
  book: async ({}, use) => {
    const book = new Book();
    await use(book);
    await book.stop();
    rmSync(book.folder, { recursive: true });
  },
});

export const test = withBook.extend({
  // Every test also checks that nothing is fetched from outside, and that nothing crashes.
  context: async ({ context }, use) => {
    const faults = [];
    context.on(
      "request",
      (request) => /^(http:\/\/127\.0\.0\.1:|data:|blob:)/.test(request.url()) || faults.push(request.url()),
    );
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("console", (line) => /panicked|Content Security Policy/.test(line.text()) && faults.push(line.text()));
    await use(context);
    expect(faults).toEqual([]);
  },

  /** A tap on a phone, and a click elsewhere. */
  press: async ({ hasTouch }, use) => use((locator) => (hasTouch ? locator.tap() : locator.click())),
});

export const grid = (page, name) => page.getByRole("grid", { name, exact: true });
export const rows = (page, name) => grid(page, name).locator("[role=row]:has([role=gridcell])");
export const row = (page, text, name = "Customers") => rows(page, name).filter({ hasText: text });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const field = (scope, name) =>
  scope.getByLabel(name, { exact: true }).and((scope.page?.() ?? scope).locator("input, select, textarea"));
export const dialog = (page) => page.getByRole("dialog");

export async function openCustomers(book, page, path = "/customers") {
  book.load("customers", CUSTOMERS);
  await page.goto((await book.serve()) + path);
}

/** A message that is fading out has too little contrast, so each is held just before that. */
function holdFading() {
  const fading = globalThis.document
    .getAnimations()
    .filter(({ animationName, playState }) => animationName === "gr-leave" && playState === "running");
  for (const animation of fading) {
    animation.pause();
    animation.currentTime = Math.min(animation.currentTime, animation.effect.getTiming().delay);
  }
  return fading;
}

/** No axe-core violation in either theme; on a phone, nothing too wide or too small to touch. */
export async function checkUsable(page) {
  // Totals fade while they are out of date.
  await expect(page.locator(".totals > [aria-busy=true]")).toHaveCount(0);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const fading = await page.evaluateHandle(holdFading);
    const { violations } = await new AxeBuilder({ page }).analyze();
    await fading.evaluate((all) => all.forEach((animation) => animation.play()));
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
    );
    expect(found, colorScheme).toEqual([]);
  }
  if (page.viewportSize().width > 600) return;
  const targets =
    "a, button, select, input, textarea, .gr-list-row, .gr-list-header, [role=listbox]:not(.dial *, .gr-chart-bars) > [role=option]";
  const awkward = await page.locator(targets).evaluateAll((elements) =>
    elements
      .filter((element) => {
        const { width, height, right } = (element.closest("label") ?? element).getBoundingClientRect();
        const isScrollable = element.closest("[role=grid]");
        return width > 0 && (Math.min(width, height) < 43.5 || (right > 391 && !isScrollable));
      })
      .map((element) => element.outerHTML.slice(0, 160)),
  );
  expect(awkward).toEqual([]);
}
