/**
 * Uses the customer list, and times each action from its event to the paint of the right rows.
 * Each message is a name and a value with a tab between.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {(name: string, value?: number | string) => void} */
  const say = (name, value = "") => dioxus.send(`${name}\t${value}`);
  try {
    await until(() => document.querySelector("[role=row][data-highlight]"));
    say("opened");
    await pause(1000);
    say("rested");
    await pause(300);
    await useList(say);
    say("done");
  } catch (error) {
    say("failed", String(error));
  }
}

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * Resolves after the paint in which `test` first holds.
 * @param {() => unknown} test
 * @returns {Promise<void>}
 */
function until(test) {
  return new Promise((resolve, reject) => {
    const deadline = setTimeout(() => reject(new Error(`never saw ${test}`)), 20000);
    const look = () => {
      if (!test()) return;
      changes.disconnect();
      clearTimeout(deadline);
      // Dioxus changes the page inside an animation frame, so a task queued now runs after its paint.
      setTimeout(resolve);
    };
    const changes = new MutationObserver(look);
    changes.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    look();
  });
}

/** @param {(name: string, value: number) => void} say */
async function useList(say) {
  const grid = document.querySelector("[role=grid]");
  if (!(grid instanceof HTMLElement)) throw new Error("there is no list");
  const rows = () => [...grid.querySelectorAll(".gr-list-row")];
  const indexOf = (/** @type {Element | undefined} */ row) => Number(row?.getAttribute("aria-rowindex"));
  const isReady = () => grid.getAttribute("aria-busy") === "false";
  const total = Number(grid.getAttribute("aria-rowcount")) - 1;
  let mostRows = 0;

  /** @type {(name: string, act: () => void, isDone: () => unknown) => Promise<void>} */
  const time = async (name, act, isDone) => {
    await pause(300);
    const start = performance.now();
    act();
    await until(() => isReady() && isDone());
    say(`${name}, ms`, performance.now() - start);
    mostRows = Math.max(mostRows, rows().length);
  };
  /** @type {(name: string, share: number) => Promise<void>} */
  const drag = (name, share) => {
    const near = () => rows().some((row) => Math.abs(indexOf(row) - share * total) < Math.max(total / 100, 10));
    return time(name, () => (grid.scrollTop = share * (grid.scrollHeight - grid.clientHeight)), near);
  };

  const end = () => grid.dispatchEvent(new KeyboardEvent("keydown", { key: "End", bubbles: true, cancelable: true }));
  await time("End", end, () => indexOf(rows().at(-1)) === total + 1);
  if (!rows().at(-1)?.textContent?.startsWith(`C${total}`)) throw new Error("End did not reach the last customer");
  await pause(300);
  grid.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
  for (const share of [0.5, 0.1, 0.9]) await drag("drag, unsorted", share);

  await showAllColumns(grid);
  for (const header of grid.querySelectorAll("[role=columnheader][aria-sort]")) {
    if (!(header instanceof HTMLElement)) continue;
    for (const order of ["ascending", "descending"]) {
      const isSorted = () => header.getAttribute("aria-sort") === order && indexOf(rows()[0]) === 2;
      await time(`sort by ${header.dataset.column}`, () => header.click(), isSorted);
      // The middle is the furthest from either end of an index.
      for (const share of [0.5, 0.85]) await drag("drag, sorted", share);
    }
  }
  say("most rows in the page", mostRows);
}

/** @param {HTMLElement} grid */
async function showAllColumns(grid) {
  for (;;) {
    grid.querySelector("[role=columnheader]")?.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true }));
    await until(() => document.querySelector("[role=menu]"));
    await pause(100);
    const hidden = document.querySelector("[role=menuitemcheckbox][aria-checked=false]");
    if (hidden instanceof HTMLElement) hidden.click();
    else document.body.dispatchEvent(new PointerEvent("pointerdown"));
    await until(() => !document.querySelector("[role=menu]"));
    if (!hidden) return;
  }
}
