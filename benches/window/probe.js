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
    const bookings = document.querySelector("a[href='/bookings']");
    if (await dioxus.recv()) await browse(say);
    else if (bookings instanceof HTMLElement && bookings.querySelector(".gr-nav-badge:not([hidden])"))
      await tickAll(bookings, say);
    else await useList(say);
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
  if (
    !rows()
      .at(-1)
      ?.textContent?.startsWith(`C${String(total).padStart(8, "0")}`)
  )
    throw new Error("End did not reach the last customer");
  await pause(300);
  grid.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
  for (const share of [0.5, 0.1, 0.9]) await drag("drag, unsorted", share);

  await scrollSteadily(grid, say);
  const [search, count] = [document.querySelector("[role=searchbox]"), document.querySelector(".totals p")];
  if (!(search instanceof HTMLInputElement) || !count) throw new Error("there is no search");
  /** @param {string} text */
  const type = (text) => {
    search.value = text;
    search.dispatchEvent(new InputEvent("input", { bubbles: true }));
  };
  for (const text of ["k", "berlin"]) {
    const isFound = () =>
      count.ariaBusy === "false" &&
      count.textContent?.includes(" of ") &&
      rows()[0]?.textContent?.toLowerCase().includes(text);
    await time(`search for ${text}`, () => type(text), isFound);
    type("");
    await until(() => isReady() && !count.textContent?.includes(" of "));
    await pause(700);
  }
  for (const header of grid.querySelectorAll("[role=columnheader][aria-sort]")) {
    if (!(header instanceof HTMLElement)) continue;
    for (const order of ["ascending", "descending"]) {
      const isSorted = () => header.getAttribute("aria-sort") === order && indexOf(rows()[0]) === 2;
      await time(`sort by ${header.dataset.column}`, () => header.click(), isSorted);
      // The middle is the furthest from either end of an index.
      for (const share of [0.5, 0.85]) await drag("drag, sorted", share);
    }
  }
  /** @type {(column: string, shiftKey: boolean) => unknown} */
  const click = (column, shiftKey) =>
    grid.querySelector(`[data-column=${column}]`)?.dispatchEvent(new MouseEvent("click", { bubbles: true, shiftKey }));
  await time(
    "sort by city",
    () => click("city", false),
    () => grid.querySelector("[data-column=city][aria-sort=ascending]"),
  );
  const longest = watchFrames();
  await time(
    "two columns, sort",
    () => click("name", true),
    () => grid.querySelector("[data-column=name][aria-sort=ascending]"),
  );
  await drag("two columns, drag", 0.5);
  say("two columns, longest frame, ms", longest());
  say("most rows in the page", mostRows);
}

/** @returns {() => number} Stops watching, and gives the longest time between two frames. */
function watchFrames() {
  let [longest, last] = [0, performance.now()];
  let next = requestAnimationFrame(function frame() {
    [longest, last, next] = [
      Math.max(longest, performance.now() - last),
      performance.now(),
      requestAnimationFrame(frame),
    ];
  });
  return () => {
    cancelAnimationFrame(next);
    return longest;
  };
}

/**
 * Three seconds at 3,000 px a second.
 * @param {HTMLElement} grid
 * @param {(name: string, value: number) => void} say
 */
async function scrollSteadily(grid, say) {
  await pause(500);
  const { left } = grid.getBoundingClientRect();
  const bottom =
    grid.querySelector(".gr-list-footer")?.getBoundingClientRect().top ?? grid.getBoundingClientRect().bottom;
  let [frames, blank, last] = [0, 0, performance.now()];
  for (const end = last + 3000; last < end; frames++) {
    await new Promise(requestAnimationFrame);
    blank += Number(!document.elementFromPoint(left + 200, bottom - 24)?.closest(".gr-list-row:not([aria-busy])"));
    grid.scrollTop += 3 * (performance.now() - last);
    last = performance.now();
  }
  say("scrolling, frames a second", frames / 3);
  say("scrolling, blank frames in 100", (100 * blank) / frames);
}

/**
 * Ticks and unticks the steps that post money in all bookings. While each is being saved it keeps
 * scrolling, and reports the longest wait for rows.
 * @param {HTMLElement} link
 * @param {(name: string, value: number) => void} say
 */
async function tickAll(link, say) {
  link.click();
  const box = (/** @type {string} */ step) => document.querySelector(`[aria-label="${step}, for all rows"]`);
  await until(() => box("Invoiced")?.getAttribute("aria-disabled") === "false");
  const grid = document.querySelector("[role=grid]");
  if (!grid) throw new Error("there is no list");
  /** @param {Element | null} element */
  const click = (element) => element instanceof HTMLElement && element.click();

  /** @type {(step: string, wanted: boolean, name?: string) => Promise<void>} */
  const set = async (step, wanted, name) => {
    await pause(700);
    click(box(step));
    await until(() => document.querySelector("dialog [type=submit]"));
    await pause(200);
    const start = performance.now();
    click(document.querySelector("dialog [type=submit]"));
    let longest = 0;
    const scrolling = (async () => {
      while (document.querySelector("dialog")) {
        const [asked, first] = [performance.now(), grid.querySelector(".gr-list-row")?.id];
        grid.scrollTop = grid.scrollTop ? 0 : 6400;
        await until(
          () => grid.querySelector(".gr-list-row")?.id !== first && !grid.querySelector(".gr-list-row[aria-busy]"),
        );
        longest = Math.max(longest, performance.now() - asked);
        await pause(250);
      }
    })();
    // The few that are on an issued invoice stay ticked.
    await until(
      () => !document.querySelector("dialog") && (box(step)?.getAttribute("aria-checked") === "true") === wanted,
    );
    if (name) say(`${name}, ms`, performance.now() - start);
    await scrolling;
    if (name) say("longest wait for rows meanwhile, ms", longest);
  };
  const first = () => grid.querySelector(".gr-list-row [aria-label=Confirmed]");
  for (let turn = 0; turn < 5; turn++) {
    await pause(700);
    const [before, start] = [first()?.ariaChecked, performance.now()];
    click(first());
    await until(() => first()?.ariaChecked !== before);
    say("tick one box, ms", performance.now() - start);
  }
  // The sample's ticks are mixed, so the first round only clears them.
  for (const timed of [false, true]) {
    await set("Invoiced", true, timed ? "tick Invoiced" : undefined);
    await set("Paid", true, timed ? "tick Paid" : undefined);
    await set("Paid", false, timed ? "untick Paid" : undefined);
    await set("Invoiced", false, timed ? "untick Invoiced" : undefined);
  }
}

/**
 * Selects a folder of 100,000 files, and scrolls through one of 50,000 folders.
 * @param {(name: string, value: number) => void} say
 */
async function browse(say) {
  const nodes = () => [...document.querySelectorAll("[role=treeitem]")];
  /** @type {(name: string, part?: string) => Promise<() => void>} */
  const find = async (name, part) => {
    const node = () => nodes().find((node) => node.textContent === name);
    await until(node);
    await pause(500);
    return () =>
      (part ? node()?.querySelector(part) : node())?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  };
  /** @type {(name: string, click: () => void, isDone: () => unknown) => Promise<void>} */
  const time = async (name, click, isDone) => {
    const start = performance.now();
    click();
    await until(isDone);
    say(`${name}, ms`, performance.now() - start);
  };
  document
    .querySelector("a[href='/files']")
    ?.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
  (await find("shared", ".gr-tree-expander"))();
  await time("first rows of 100,000 files", await find("files"), () =>
    document.querySelector(".gr-list-row")?.textContent?.startsWith("take 0.wav"),
  );
  await time(
    "first of 50,000 subfolders",
    await find("folders", ".gr-tree-expander"),
    () => nodes()[3]?.textContent === "show 0",
  );
  const tree = document.querySelector("[role=tree]");
  if (!tree) throw new Error("there is no tree");
  let most = 0;
  for (let tenth = 1; tenth <= 10; tenth++) {
    const isThere = () => nodes().some((node) => node.textContent === `show ${tenth * 5000 - 1}`);
    await time(
      "jump among them",
      () => (tree.scrollTop = (tenth / 10) * (tree.scrollHeight - tree.clientHeight)),
      isThere,
    );
    most = Math.max(most, nodes().length);
  }
  say("most nodes in the page", most);
}
