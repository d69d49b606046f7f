import { execFileSync } from "node:child_process";

const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** Drags from one point to another, by finger where there is a touch screen. It rests at either end for so many milliseconds. */
export async function dragBetween(page, from, to, { rest = 0, hold = 0 } = {}) {
  const path = [0.25, 0.5, 1].map((share) => ({
    x: from.x + (to.x - from.x) * share,
    y: from.y + (to.y - from.y) * share,
  }));
  if (page.viewportSize().width > 600) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    for (const { x, y } of path) await page.mouse.move(x, y);
    await page.waitForTimeout(hold);
    return page.mouse.up();
  }
  const screen = await page.context().newCDPSession(page);
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
  await page.waitForTimeout(rest);
  for (const point of path) await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [point] });
  // A finger that lifts while moving is a fling, and the browser then drops the next tap.
  await page.waitForTimeout(200 + hold);
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** From the middle of an element. */
export async function drag(page, element, right, down = 0, options = {}) {
  await element.scrollIntoViewIfNeeded();
  const from = middle(await element.boundingBox());
  await dragBetween(page, from, { x: from.x + right, y: from.y + down }, options);
}

export async function dragOnto(page, element, target, options = {}) {
  await element.scrollIntoViewIfNeeded();
  await dragBetween(page, middle(await element.boundingBox()), middle(await target.boundingBox()), options);
}

/** Drops files from the disk on an element, as the system's file manager would. */
export async function dropFiles(page, element, files) {
  const [point, browser] = [middle(await element.boundingBox()), await page.context().newCDPSession(page)];
  for (const type of ["dragEnter", "dragOver", "drop"])
    await browser.send("Input.dispatchDragEvent", {
      type,
      ...point,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}

export async function longPress(page, element) {
  await element.scrollIntoViewIfNeeded();
  const [box, screen] = [await element.boundingBox(), await page.context().newCDPSession(page)];
  await screen.send("Input.dispatchTouchEvent", {
    type: "touchStart",
    touchPoints: [{ x: box.x + 40, y: box.y + box.height / 2 }],
  });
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
