// The tree and the list view by themselves, in the gallery; the list beside AG Grid Community with the same rows in the page.
import { setTimeout as pause } from "node:timers/promises";

import { people } from "./page/people.js";

/** @typedef {(session: import("./session.js").Session, note: import("./uses.js").Note) => Promise<void>} Trial */

/** Puts an example where the peer's grid is. */
export const PLACED =
  ".live .frame { position: fixed !important; inset: 140px 361px 36px 192px; z-index: 9; height: auto !important; } .live :is([role=searchbox], [type=search]) { position: fixed; top: 0; z-index: 9; }";

/** @type {Trial} */
export async function wide({ probe, devtools }, note) {
  for (const [name, xDistance, yDistance] of /** @type {const} */ ([
    ["down", 0, -15_000],
    ["sideways", -15_000, 0],
    ["down", 0, 15_000],
    ["sideways", 15_000, 0],
  ])) {
    await pause(700);
    const gesture = devtools.send("Input.synthesizeScrollGesture", {
      x: 500,
      y: 480,
      xDistance,
      yDistance,
      speed: 3000,
      gestureSourceType: "mouse",
    });
    const [{ late, blank, rows, columns }] = await Promise.all([probe("watchFrames", 5000), gesture]);
    if (!(Math.abs(rows) > 300 || Math.abs(columns) > 100)) throw new Error(`it did not scroll ${name}`);
    note(`500 columns, 5 s ${name}: late frames`, late);
    note(`500 columns, 5 s ${name}: blank frames`, blank);
  }
}

/** @type {Trial} */
export async function million({ page, probe, time, memory }, note) {
  const rows = people();
  if (page.url().includes("gallery"))
    await page.evaluate("document.querySelector('[data-example] [role=switch]').click()");
  await probe("reach", { count: rows.length });
  for (const part of ["marlin", "vikos", "k"]) {
    const found = rows.filter(({ name }) => name.includes(part));
    await page.click("[role=searchbox]", { count: 3 });
    const { took } = await time("input", { count: found.length, text: found[0]?.code }, () =>
      page.keyboard.sendCharacter(part),
    );
    note("a million in the page: filter by text, ms", took);
  }
  await page.keyboard.press("Backspace");
  await probe("reach", { count: rows.length });
  for (const [column, header, field] of /** @type {const} */ ([
    [1, "Name", "name"],
    [2, "Email", "email"],
    [3, "City", "city"],
  ])) {
    const text = rows.reduce((least, row) => (row[field] < least ? row[field] : least), "~");
    const { x, y } = await probe("find", "[role=columnheader]", header);
    note(
      `a million in the page: sort by ${field}, ms`,
      (await time("click", { column, text, sorted: header }, () => page.mouse.click(x - 20, y))).took,
    );
  }
  note("a million in the page: page memory after that, MB", (await memory()).page);
}

/** @type {Trial} */
export async function tree({ page, probe, time }, note) {
  await page.evaluate("document.querySelector('[data-example] [role=switch]').click()");
  await probe("reach", { shows: "[aria-level='6']" });
  await pause(700);
  for (const ticked of [true, false, true]) {
    const { longest } = await time("click", { shows: `[aria-level='6'][aria-checked=${ticked}]` }, () =>
      page.click(".gr-tree-box"),
    );
    note("100,000 open nodes: longest frame of a tick on the root, ms", longest);
  }
  for (const [part, shows] of /** @type {const} */ ([
    ["98765", "[aria-level='6'][aria-setsize='1']"],
    ["Crate", "[aria-level='6'][aria-setsize='10']"],
    ["7", "[aria-level='6'][aria-setsize='1']"],
  ])) {
    await page.click("input[type=search]", { count: 3 });
    const { longest } = await time("input", { shows }, () => page.keyboard.sendCharacter(part));
    note(`100,000 open nodes: longest frame of a filter by "${part}", ms`, longest);
  }
}
