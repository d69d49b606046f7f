/* global watchLongPress, contentWidth */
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
  watchCursor(grid, signal);
  watchDrops(grid, signal);
  grid.addEventListener(
    "pointerdown",
    ({ target, pointerType }) => {
      const cell = target instanceof Element ? target.closest(".gr-list-row > [role=gridcell][aria-colindex]") : null;
      dioxus.send({ Pointed: [cell && placeOf(cell), pointerType !== "mouse"] });
    },
    { signal },
  );
  let typing = 0;
  grid.addEventListener(
    "keydown",
    () => {
      clearTimeout(typing);
      typing = setTimeout(() => signal.aborted || dioxus.send("TypingPaused"), 800);
    },
    { signal },
  );
  const notice = grid.parentElement?.querySelector(":scope > .gr-list-notice");
  notice?.addEventListener("animationend", () => dioxus.send("NoticeSeen"), { signal });

  for (;;) {
    /** @type {number | null} */
    const place = await dioxus.recv();
    if (typeof place !== "number") break;
    fit(
      grid,
      dioxus,
      headersOf(grid).find((header) => placeOf(header) === place),
    );
  }
  listeners.abort();
}

/**
 * @param {Element} cell
 * @returns {number} its column's place among all that are visible, drawn or not
 */
function placeOf(cell) {
  return Number(cell.getAttribute("aria-colindex")) - 1;
}

/**
 * Scrolls sideways to the cell or box that keys have moved to, out from under the pinned columns.
 * @param {HTMLElement} grid
 * @param {AbortSignal} signal
 */
function watchCursor(grid, signal) {
  let byKeys = false;
  /** @param {Element | null | undefined} cell */
  const reveal = (cell) => {
    if (!cell || cell.hasAttribute("data-pin")) return;
    const view = grid.getBoundingClientRect();
    const edges = [view.left + grid.clientLeft, view.left + grid.clientLeft + grid.clientWidth];
    for (const pinned of grid.querySelectorAll("[role=columnheader][data-pin~=inner]")) {
      const isLeft = pinned.matches("[data-pin~=start]") === directionOf(grid) > 0;
      edges[isLeft ? 0 : 1] = pinned.getBoundingClientRect()[isLeft ? "right" : "left"];
    }
    const [{ left, right }, [from = 0, to = 0]] = [cell.getBoundingClientRect(), edges];
    grid.scrollLeft += Math.min(left - from, Math.max(0, right - to));
  };
  const moves = new MutationObserver(
    () => byKeys && reveal(grid.querySelector("[data-active]")?.closest("[aria-colindex]")),
  );
  moves.observe(grid, { subtree: true, attributeFilter: ["data-active", "aria-activedescendant"] });
  grid.addEventListener("pointerdown", () => (byKeys = false), { signal });
  grid.addEventListener("wheel", () => (byKeys = false), { signal, passive: true });
  grid.addEventListener(
    "keydown",
    ({ key }) => (byKeys = key === "ArrowLeft" || key === "ArrowRight" || grid.hasAttribute("data-cells")),
    { signal },
  );
  grid.addEventListener(
    "focusin",
    ({ target }) => {
      if (target instanceof Element && target.matches(":focus-visible")) reveal(target.closest("[aria-colindex]"));
    },
    { signal },
  );
  signal.addEventListener("abort", () => moves.disconnect());
}

/**
 * @param {HTMLElement} grid
 * @returns {HTMLElement[]}
 */
function headersOf(grid) {
  return [...grid.querySelectorAll(".gr-list-header [role=columnheader]")].filter(
    (header) => header instanceof HTMLElement,
  );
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
  dioxus.send({
    Resize: headers.map((header, at) => [header.dataset.column, at === place ? width : header.offsetWidth]),
  });
}

/**
 * @param {HTMLElement} grid
 * @param {Dioxus} dioxus
 * @param {HTMLElement | undefined} header
 */
function fit(grid, dioxus, header) {
  if (header) resize(grid, dioxus, headersOf(grid).indexOf(header), contentWidth(grid, header));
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
  const pressed = (event) => headersOf(grid).findIndex((header) => event.composedPath().includes(header));
  /** @param {Event} event */
  const onGrip = (event) => event.target instanceof Element && event.target.matches(".gr-list-grip");

  grid.addEventListener(
    "pointerdown",
    (down) => {
      dragged = false;
      const headers = headersOf(grid);
      const place = pressed(down);
      const header = headers[place];
      if (!header || down.button !== 0) return;
      const width = header.offsetWidth;
      const drag = new AbortController();
      /** @type {HTMLElement | undefined} */
      let target;

      addEventListener(
        "pointermove",
        (move) => {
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
        },
        { signal: drag.signal },
      );
      for (const name of ["pointerup", "pointercancel"]) {
        addEventListener(
          name,
          () => {
            drag.abort();
            header.removeAttribute("data-dragging");
            target?.removeAttribute("data-drop");
            if (target && name === "pointerup") dioxus.send({ Move: [header.dataset.column, target.dataset.column] });
          },
          { signal: drag.signal },
        );
      }
    },
    { signal },
  );

  // The click that ends a drag is not a request to sort.
  grid.addEventListener(
    "click",
    (event) => {
      if (dragged || onGrip(event)) event.stopPropagation();
      dragged = false;
    },
    { signal, capture: true },
  );
  grid.addEventListener("dblclick", (event) => onGrip(event) && fit(grid, dioxus, headersOf(grid)[pressed(event)]), {
    signal,
  });
}

/**
 * Left and Right move among the headers; with Shift they resize, and with Ctrl they move the column.
 * @param {HTMLElement} grid
 * @param {Dioxus} dioxus
 * @param {AbortSignal} signal
 */
function watchHeaderKeys(grid, dioxus, signal) {
  grid.addEventListener(
    "keydown",
    (event) => {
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
      if (["ArrowDown", "ArrowUp", "PageDown", "PageUp", "Home", "End"].includes(event.key))
        grid.focus({ preventScroll: true });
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
    },
    { signal },
  );
}

/**
 * Lets rows be dropped on, if the list takes that, and marks the one under the pointer.
 * @param {HTMLElement} grid
 * @param {AbortSignal} signal
 */
function watchDrops(grid, signal) {
  for (const name of ["dragover", "dragleave", "drop"]) {
    grid.addEventListener(
      name,
      (event) => {
        grid.querySelector("[data-over]")?.removeAttribute("data-over");
        const row =
          event.target instanceof Element
            ? event.target.closest("[data-takes-drops] .gr-list-row:not(.gr-list-group, .gr-list-subrow)")
            : null;
        if (!row || name !== "dragover") return;
        event.preventDefault();
        row.setAttribute("data-over", "");
      },
      { signal },
    );
  }
}
