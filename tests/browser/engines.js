// Drives a stock Firefox and WebKitGTK, which Playwright cannot, through one small interface.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";

import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";

async function firefox(folder) {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX,
    extraPrefsFirefox: {
      "browser.download.folderList": 2,
      "browser.download.dir": folder,
      "browser.download.useDownloadDir": true,
    },
  });
  const [page] = await browser.pages();
  return {
    goto: (url) => page.goto(url),
    run: (work, ...values) => page.evaluate(work, ...values),
    resize: (width, height) => page.setViewport({ width, height }),
    clickAt: ({ x, y }) => page.mouse.click(x, y),
    wheelAt: ({ x, y }, deltaY) => page.mouse.move(x, y).then(() => page.mouse.wheel({ deltaY })),
    async chord(keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    upload: async (path) => (await page.$("input[type=file]")).uploadFile(path),
    picture: () => page.screenshot(),
    close: () => browser.close(),
  };
}

const KEYS = {
  Control: "\uE009",
  Shift: "\uE008",
  Enter: "\uE007",
  End: "\uE010",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  F2: "\uE032",
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function webkit(folder) {
  const port = await freePort();
  // Its downloads go to the user's folder for them.
  writeFileSync(join(folder, "user-dirs.dirs"), `XDG_DOWNLOAD_DIR="${folder}"\n`);
  // On a display of its own, since the keyboard's focus and the clipboard belong to one.
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const DISPLAY = `:${String((await once(screen.stdout, "data"))[0]).trim()}`;
  const env = {
    ...process.env,
    DISPLAY,
    XDG_CONFIG_HOME: folder,
    NO_AT_BRIDGE: "1",
    WEBKIT_DISABLE_DMABUF_RENDERER: "1",
  };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
  let at = `http://127.0.0.1:${port}`;
  const ask = async (path, body, method = body ? "POST" : "GET") => {
    const { value } = await (
      await fetch(at + path, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(20_000) }).catch(
        (cause) => Promise.reject(new Error(path, { cause })),
      )
    ).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  await expect(() => ask("/status")).toPass();
  at += `/session/${(await ask("/session", { capabilities: {} })).sessionId}`;
  const run = (work, ...args) => ask("/execute/sync", { script: `return (${work})(...arguments)`, args });
  const act = (type, actions) => ask("/actions", { actions: [{ type, id: type, actions }] });
  const whole = ({ x, y }) => ({ x: Math.round(x), y: Math.round(y) });
  return {
    goto: (url) => ask("/url", { url }),
    run,
    resize: (width, height) => ask("/window/rect", { width, height: height + 40 }),
    clickAt: (point) =>
      act("pointer", [
        { type: "pointerMove", ...whole(point) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    wheelAt: (point, deltaY) => act("wheel", [{ type: "scroll", ...whole(point), deltaX: 0, deltaY }]),
    chord: (keys) =>
      act(
        "key",
        [...keys.map((key) => ["keyDown", key]), ...keys.toReversed().map((key) => ["keyUp", key])].map(
          ([type, key]) => ({ type, value: KEYS[key] ?? key }),
        ),
      ),
    async upload(text) {
      const [id] = Object.values(await ask("/element", { using: "css selector", value: "input[type=file]" }));
      await ask(`/element/${id}/value`, { text });
    },
    // The driver's own never comes without a graphics card.
    picture: () => execFileSync("import", ["-window", "root", "png:-"], { env, maxBuffer: 1 << 26 }),
    close: () => ask("", undefined, "DELETE").finally(() => [driver, screen].forEach((child) => child.kill())),
  };
}

/* global document */

/** The middle of what matches and has this text or label, if nothing covers it. */
function middle(selector, text) {
  const has = (element) => element.textContent.includes(text) || element.getAttribute("aria-label") === text;
  for (const element of [...document.querySelectorAll(selector)].filter(has)) {
    const { x, y, width, height } = element.getBoundingClientRect();
    const point = { x: x + width / 2, y: y + height / 2 };
    if (element.contains(document.elementFromPoint(point.x, point.y))) return point;
  }
  return null;
}

export async function start(name, folder) {
  const downloads = join(folder, "downloads");
  mkdirSync(downloads);
  const engine = await { firefox, webkit }[name](downloads);
  await engine.resize(1280, 800);
  const texts = (selector) =>
    engine.run(
      (all) => [...document.querySelectorAll(all)].map((element) => element.innerText.replace(/\s+/g, " ").trim()),
      selector,
    );
  async function find(selector, text = "") {
    let last;
    const isAtRest = async () =>
      JSON.stringify(last) === JSON.stringify((last = await engine.run(middle, selector, text))) && last !== null;
    await expect.poll(isAtRest, { message: `${selector} "${text}" is in sight`, intervals: [100] }).toBe(true);
    return last;
  }
  return {
    ...engine,
    downloads,
    find,
    click: async (selector, text) => engine.clickAt(await find(selector, text)),
    see: (selector) => expect.poll(() => texts(selector), { message: selector }),
    press: (keys) => engine.chord(keys.split("+")),
    async type(text) {
      for (const letter of text) await engine.chord([letter]);
    },
  };
}
