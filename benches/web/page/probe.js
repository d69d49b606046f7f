// Runs in every page before its own scripts, and reads any grid through its ARIA roles.

/** @typedef {{index: number, cells: string[]}} Seen */
/**
 * @typedef {{column?: number, text?: string, count?: number, total?: string, sorted?: string, away?: number, ticked?:
 *   string, inAll?: string, shows?: string, heading?: string, filled?: boolean, isGrouped?: boolean}} Goal
 */

const grid = () => document.querySelector("[role=grid], [role=treegrid]");

/** @returns {Seen[] | null} The rows at the top, middle and bottom of the view, unless any is blank. */
function seen() {
  const rows = [220, 480, 710].map((y) => document.elementFromPoint(400, y)?.closest("[role=row][aria-rowindex]"));
  const read = rows.map((row) => ({
    index: Number(row?.getAttribute("aria-rowindex")) - 2,
    cells: [...(row?.querySelectorAll("[role=gridcell]") ?? [])].map((cell) => cell.textContent ?? ""),
  }));
  return read.every(({ cells }) => cells[1]) ? read : null;
}

/** The lines that can be seen, whatever the list and however few. */
function lines() {
  const box = grid()?.getBoundingClientRect();
  const isInView = (/** @type {Element} */ row) =>
    box && row.getBoundingClientRect().bottom > box.top + 40 && row.getBoundingClientRect().top < box.bottom - 40;
  const read = (/** @type {Element} */ row) => ({
    index: Number(row.ariaRowIndex) - 2,
    text: row.textContent ?? "",
    isBusy: row.ariaBusy === "true",
    isGroup: row.matches(".gr-list-group"),
  });
  return [...document.querySelectorAll(".gr-list-row[aria-rowindex]")]
    .filter(isInView)
    .map(read)
    .sort((a, b) => a.index - b.index);
}

/** @type {(goal: Goal) => boolean} */
function isFilled({ total, isGrouped, away }) {
  const shown = lines();
  return (
    shown.length > 0 &&
    shown.every(({ isBusy }) => !isBusy) &&
    grid()?.ariaBusy !== "true" &&
    (!isGrouped || shown.some(({ isGroup }) => isGroup)) &&
    (away === undefined || (shown[0]?.index ?? 0) > 100) &&
    (total === undefined ||
      Boolean(document.querySelector(".totals p[aria-busy=false]")?.textContent?.startsWith(`${total} `)))
  );
}

/** @param {Goal} goal */
function isReached({ column = 0, text, count: rowCount, total, sorted, away, ticked, inAll, shows, heading }) {
  if (heading) return document.querySelector("h1")?.textContent === heading;
  if (shows) return document.querySelector(shows) !== null;
  if (ticked) return document.querySelector("[data-active]")?.getAttribute("aria-checked") === ticked;
  const [rows, count] = [seen(), document.querySelector(".totals p")];
  const first = grid()?.querySelector("[role=row][aria-rowindex='2']")?.querySelectorAll("[role=gridcell]")[
    column
  ]?.textContent;
  const isStale = grid()?.getAttribute("aria-busy") === "true";
  return (
    rows !== null &&
    !isStale &&
    (rowCount === undefined || grid()?.getAttribute("aria-rowcount") === String(rowCount + 1)) &&
    (inAll === undefined || rows.every(({ cells }) => cells.includes(inAll))) &&
    (text === undefined || first?.replaceAll(",", "") === text) &&
    (total === undefined ||
      (count?.textContent?.startsWith(`${total} `) && count.getAttribute("aria-busy") !== "true")) &&
    (sorted === undefined || document.querySelector("[aria-sort=ascending]")?.textContent?.includes(sorted)) &&
    (away === undefined || Math.abs((rows[0]?.index ?? away) - away) > 100)
  );
}

/** @type {(goal: Goal, start: number) => Promise<{took: number, frames: number, longest: number, rows: Seen[] | null}>} */
const painted = (goal, start) =>
  new Promise((resolve, reject) => {
    let [frames, longest, last] = [0, 0, start];
    // A resize observer is called last in a frame, after all that a grid does there.
    const endOfFrame = new ResizeObserver(() => {
      [frames, longest, last] = [frames + 1, Math.max(longest, performance.now() - last), performance.now()];
      endOfFrame.disconnect();
      if (performance.now() - start > 30_000) return reject(new Error(`never saw ${JSON.stringify(goal)}`));
      if (!(goal.filled ? isFilled : isReached)(goal)) return requestAnimationFrame(look);
      // The first task after the paint, ahead of any timer that is due.
      Reflect.get(globalThis, "scheduler").postTask(
        () => resolve({ took: performance.now() - start, frames, longest, rows: seen() }),
        { priority: "user-blocking" },
      );
    });
    const look = () => endOfFrame.observe(document.documentElement);
    requestAnimationFrame(look);
  });

function scroller() {
  const scrolls = (/** @type {Element} */ element) =>
    element.scrollHeight > element.clientHeight + 999 && /auto|scroll/.test(getComputedStyle(element).overflowY);
  return document.elementsFromPoint(400, 480).find(scrolls) ?? document.body;
}

/** @type {Set<WebAssembly.Memory>} A split module exports its one memory under two names. */
const memories = new Set();
const instantiate = WebAssembly.instantiateStreaming;
/**
 * @type {(source: Response | PromiseLike<Response>, imports?: WebAssembly.Imports) =>
 *   Promise<WebAssembly.WebAssemblyInstantiatedSource>}
 */
WebAssembly.instantiateStreaming = async (source, imports) => {
  const made = await instantiate(source, imports);
  for (const part of Object.values(made.instance.exports)) if (part instanceof WebAssembly.Memory) memories.add(part);
  return made;
};

const probe = {
  next: painted({}, 0),
  /** @param {Goal} goal */
  reach: (goal, start = performance.now()) => painted(goal, start),
  shown: () => lines().filter(({ isGroup }) => !isGroup),
  /** @type {(event: string, goal: Goal) => void} Times the next such event. */
  arm(event, goal) {
    probe.next = new Promise((resolve) =>
      addEventListener(event, ({ timeStamp }) => resolve(painted(goal, timeStamp)), { capture: true, once: true }),
    );
  },
  /** @type {(query: string, goals: Goal[]) => Promise<unknown>} Goes to another view of the list, and times each goal. */
  view(query, goals) {
    const start = performance.now();
    history.pushState(null, "", location.pathname + query);
    dispatchEvent(new PopStateEvent("popstate"));
    return Promise.all(goals.map((goal) => painted(goal, start)));
  },
  /** @type {(selector: string, text: string) => {x: number, y: number}} The middle of what has this text. */
  find(selector, text) {
    const box = [...document.querySelectorAll(selector)]
      .find((element) => element.textContent?.includes(text))
      ?.getBoundingClientRect();
    if (!box) throw new Error(`there is no ${selector} with ${text}`);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  },
  /** @param {number} share */
  jump(share, goal = {}) {
    const [view, away, start] = [scroller(), seen()?.[0]?.index ?? 0, performance.now()];
    view.scrollTop = share * (view.scrollHeight - view.clientHeight);
    return painted({ ...goal, away }, start);
  },
  /** @type {(milliseconds: number) => Promise<{late: number, blank: number, rows: number, columns: number}>} */
  watchFrames: (milliseconds) =>
    new Promise((resolve) => {
      const [end, from] = [performance.now() + milliseconds, seen()?.[0]?.index ?? 0];
      /** @type {(x: number, y: number) => Element | null | undefined} */
      const cellAt = (x, y) => document.elementFromPoint(x, y)?.closest("[role=gridcell]");
      /** The cells near two opposite corners of the columns that scroll. The line between two rows is no blank. */
      const corners = () =>
        [
          [400, 220],
          [660, 710],
        ].map(([x = 0, y = 0]) => cellAt(x, y) ?? cellAt(x, y + 2));
      const column = () => Number(corners()[0]?.getAttribute("aria-colindex"));
      const start = column();
      let [last, late, blank, reached] = [Infinity, 0, 0, from];
      requestAnimationFrame(function frame(now) {
        const rows = corners().every((cell) => cell?.textContent) ? seen() : null;
        [late, blank, last, reached] = [
          late + Number(now - last > 25),
          blank + Number(!rows),
          now,
          rows?.[0]?.index ?? reached,
        ];
        if (now < end) requestAnimationFrame(frame);
        else setTimeout(() => resolve({ late, blank, rows: reached - from, columns: column() - start }), 300);
      });
    }),
  /** @type {(milliseconds: number) => Promise<number>} How many rows change in that time. */
  watchRows: (milliseconds) =>
    new Promise((resolve) => {
      const changed = new Set();
      const changes = new MutationObserver((records) =>
        records.forEach(({ target }) =>
          changed.add((target instanceof Element ? target : target.parentElement)?.closest(".gr-list-row")),
        ),
      );
      changes.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
      setTimeout(() => {
        changes.disconnect();
        resolve([...changed].filter(Boolean).length);
      }, milliseconds);
    }),
  sizes() {
    const files = [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")].filter(
      (entry) => entry instanceof PerformanceResourceTiming,
    );
    /** @type {(sizes: number[]) => number} */
    const sum = (sizes) => sizes.reduce((all, size) => all + size, 0);
    return {
      loaded: sum(files.filter(({ name }) => !/\/api\/|rows\.json/.test(name)).map((file) => file.encodedBodySize)),
      wasm: sum([
        ...Array.from(memories, ({ buffer }) => buffer.byteLength),
        ...files.filter(({ name }) => name.endsWith(".wasm")).map((file) => file.decodedBodySize),
      ]),
    };
  },
};
Reflect.set(globalThis, "probe", probe);
/** @typedef {typeof probe} Probe */
