/* global watchLongPress */
/**
 * The parts of a list that need measuring, pointer capture or a timer.
 * Each later message is the place of a column to fit to its content.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {[string, boolean]} */
  const [id, autofocus] = await dioxus.recv();
  const grid = document.getElementById(id);
  if (!grid) return;
  const listeners = new AbortController();
  const { signal } = listeners;
  if (autofocus) grid.focus({ preventScroll: true });

  watchHeaderPointer(grid, dioxus, signal);
  watchHeaderKeys(grid, dioxus, signal);
  watchLongPress(grid, signal);
  const boxes = new MutationObserver(() => {
    const box = grid.querySelector("[data-active]")?.getBoundingClientRect();
    const { left } = grid.getBoundingClientRect();
    if (box && byKeys) grid.scrollLeft += Math.min(0, box.left - left) + Math.max(0, box.right - left - grid.clientWidth);
  });
  let byKeys = false;
  grid.addEventListener("pointerdown", () => (byKeys = false), { signal });
  grid.addEventListener("keydown", (event) => (byKeys = event.key === "ArrowLeft" || event.key === "ArrowRight"), { signal });
  boxes.observe(grid, { subtree: true, attributeFilter: ["data-active"] });
  grid.addEventListener("pointerdown", ({ target }) => {
    const cell = target instanceof Element ? target.closest(".gr-list-row > [role=gridcell]") : null;
    if (cell?.parentElement) dioxus.send({ Pointed: [...cell.parentElement.children].indexOf(cell) });
  }, { signal });
  let typing = 0;
  grid.addEventListener("keydown", () => {
    clearTimeout(typing);
    typing = setTimeout(() => signal.aborted || dioxus.send("TypingPaused"), 800);
  }, { signal });
  const notice = grid.parentElement?.querySelector(":scope > .gr-list-notice");
  notice?.addEventListener("animationend", () => dioxus.send("NoticeSeen"), { signal });

  for (;;) {
    /** @type {number | null} */
    const place = await dioxus.recv();
    if (typeof place !== "number") break;
    fit(grid, dioxus, place);
  }
  listeners.abort();
  boxes.disconnect();
}

/**
 * @param {HTMLElement} grid
 * @returns {HTMLElement[]}
 */
function headersOf(grid) {
  return [...grid.querySelectorAll("[role=columnheader]")].filter((header) => header instanceof HTMLElement);
}

/**
 * @param {HTMLElement} grid
 * @returns {number} 1 for left-to-right writing, and -1 for right-to-left
 */
function directionOf(grid) {
  return getComputedStyle(grid).direction === "rtl" ? -1 : 1;
}

/**
 * The columns before it are fixed too, so that the edge follows the pointer.
 * @param {HTMLElement} grid
 * @param {Dioxus} dioxus
 * @param {number} place
 * @param {number} width
 */
function resize(grid, dioxus, place, width) {
  const headers = headersOf(grid).slice(0, place + 1);
  dioxus.send({ Resize: headers.map((header, at) => [header.dataset.column, at === place ? width : header.offsetWidth]) });
}

/**
 * @param {HTMLElement} grid
 * @param {Dioxus} dioxus
 * @param {number} place
 */
function fit(grid, dioxus, place) {
  const header = headersOf(grid)[place];
  if (!header) return;
  const sortMark = 22;
  const range = document.createRange();
  /** @param {Element} element */
  const widthOf = (element) => {
    range.selectNodeContents(element);
    return range.getBoundingClientRect().width;
  };
  const cells = [...grid.querySelectorAll(`.gr-list-row > [role=gridcell]:not([aria-colspan]):nth-child(${place + 1})`)];
  const widest = Math.max(widthOf(header.firstElementChild ?? header) + sortMark, ...cells.map(widthOf));
  resize(grid, dioxus, place, Math.ceil(widest + 2 * parseFloat(getComputedStyle(header).paddingLeft)) + 1);
}

/**
 * Dragging a header's edge resizes its column, and dragging the header moves it.
 * @param {HTMLElement} grid
 * @param {Dioxus} dioxus
 * @param {AbortSignal} signal
 */
function watchHeaderPointer(grid, dioxus, signal) {
  let dragged = false;
  /** @param {Event} event */
  const placeOf = (event) => headersOf(grid).findIndex((header) => event.composedPath().includes(header));
  /** @param {Event} event */
  const onGrip = (event) => event.target instanceof Element && event.target.matches(".gr-list-grip");

  grid.addEventListener("pointerdown", (down) => {
    dragged = false;
    const headers = headersOf(grid);
    const place = placeOf(down);
    const header = headers[place];
    if (!header || down.button !== 0) return;
    const width = header.offsetWidth;
    const drag = new AbortController();
    /** @type {HTMLElement | undefined} */
    let target;

    addEventListener("pointermove", (move) => {
      const distance = (move.clientX - down.clientX) * directionOf(grid);
      dragged ||= Math.abs(distance) > 4;
      if (!dragged) return;
      if (onGrip(down)) return resize(grid, dioxus, place, width + distance);
      target?.removeAttribute("data-drop");
      target = headers.find((other) => {
        const { left, right } = other.getBoundingClientRect();
        return other !== header && move.clientX >= left && move.clientX < right;
      });
      header.dataset.dragging = "";
      target?.setAttribute("data-drop", distance > 0 ? "after" : "before");
    }, { signal: drag.signal });
    for (const name of ["pointerup", "pointercancel"]) {
      addEventListener(name, () => {
        drag.abort();
        header.removeAttribute("data-dragging");
        target?.removeAttribute("data-drop");
        if (target && name === "pointerup") dioxus.send({ Move: [header.dataset.column, target.dataset.column] });
      }, { signal: drag.signal });
    }
  }, { signal });

  // The click that ends a drag is not a request to sort.
  grid.addEventListener("click", (event) => {
    if (dragged || onGrip(event)) event.stopPropagation();
    dragged = false;
  }, { signal, capture: true });
  grid.addEventListener("dblclick", (event) => onGrip(event) && fit(grid, dioxus, placeOf(event)), { signal });
}

/**
 * Left and Right move among the headers; with Shift they resize, and with Ctrl they move the column.
 * @param {HTMLElement} grid
 * @param {Dioxus} dioxus
 * @param {AbortSignal} signal
 */
function watchHeaderKeys(grid, dioxus, signal) {
  grid.addEventListener("keydown", (event) => {
    const headers = headersOf(grid);
    const place = headers.findIndex((header) => header === event.target);
    const header = headers[place];
    if (!header) return;
    const box = header.querySelector("[role=checkbox]");
    if (event.key === " " && box instanceof HTMLElement) {
      event.preventDefault();
      event.stopPropagation();
      box.click();
    }
    // Keys that move among the rows go on to do that.
    if (["ArrowDown", "ArrowUp", "PageDown", "PageUp", "Home", "End"].includes(event.key)) grid.focus({ preventScroll: true });
    if ((event.key !== "ArrowLeft" && event.key !== "ArrowRight") || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    const step = (event.key === "ArrowRight" ? 1 : -1) * directionOf(grid);
    const next = headers[place + step];
    if (event.shiftKey) {
      resize(grid, dioxus, place, header.offsetWidth + 16 * step);
    } else if (next && (event.ctrlKey || event.metaKey)) {
      // An element that is moved loses the focus.
      const moved = new MutationObserver(() => {
        header.focus();
        moved.disconnect();
      });
      moved.observe(header.parentElement ?? grid, { childList: true });
      dioxus.send({ Move: [header.dataset.column, next.dataset.column] });
    } else {
      next?.focus();
    }
  }, { signal });
}
