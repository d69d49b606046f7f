import { execFileSync } from "node:child_process";

/** Drags from the middle of an element, by finger where there is a touch screen. */
export async function drag(page, element, right, down = 0) {
  await element.scrollIntoViewIfNeeded();
  const box = await element.boundingBox();
  const path = [0, 0.25, 0.5, 1].map((share) => ({ x: box.x + box.width / 2 + right * share, y: box.y + box.height / 2 + down * share }));
  if (page.viewportSize().width > 600) {
    await page.mouse.move(path[0].x, path[0].y);
    await page.mouse.down();
    for (const { x, y } of path) await page.mouse.move(x, y);
    return page.mouse.up();
  }
  const screen = await page.context().newCDPSession(page);
  for (const point of path) await screen.send("Input.dispatchTouchEvent", { type: point === path[0] ? "touchStart" : "touchMove", touchPoints: [point] });
  // A finger that lifts while moving is a fling, and the browser then drops the next tap.
  await page.waitForTimeout(200);
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

export async function longPress(page, element) {
  await element.scrollIntoViewIfNeeded();
  const [box, screen] = [await element.boundingBox(), await page.context().newCDPSession(page)];
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: box.x + 40, y: box.y + box.height / 2 }] });
  await page.waitForTimeout(900);
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

export async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

/** Through the real clipboard. */
export async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => globalThis.navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+v");
}

/** Presses Ctrl+P, and gives the text of each page that would be printed. */
export async function printed(page) {
  await page.evaluate(() => (globalThis.print = () => {}));
  await page.keyboard.press("Control+p");
  await page.locator("html[data-gr-printing]").waitFor({ state: "attached" });
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input: await page.pdf(), encoding: "utf8" });
  return text.split("\f").slice(0, -1);
}
