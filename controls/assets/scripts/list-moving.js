/* global followDrag */
/**
 * Dragging a row: by its grip, or with a mouse by any part. It reports the line that is lifted, and then the one dropped on.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const grid = document.getElementById(await dioxus.recv());
  if (!grid) return;
  const listeners = new AbortController();
  /** @param {Element} row */
  const lineOf = (row) =>
    row.hasAttribute("aria-rowindex")
      ? Number(row.getAttribute("aria-rowindex")) - 2
      : Number(row.getAttribute("aria-posinset")) - 1;

  grid.addEventListener(
    "pointerdown",
    (down) => {
      const pressed = down.target instanceof Element ? down.target : null;
      const row = pressed?.closest(".gr-list-row:has(> .gr-list-mover)");
      const isAnywhere =
        down.pointerType === "mouse" &&
        !grid.hasAttribute("data-cells") &&
        !pressed?.closest("a, button, input, select, textarea");
      if (!row || down.button !== 0 || !(isAnywhere || pressed?.closest(".gr-list-mover"))) return;
      const from = lineOf(row);
      const top = () => grid.getBoundingClientRect().top + (grid.querySelector(".gr-list-header")?.clientHeight ?? 0);
      /** @type {Element | undefined} */
      let target;
      followDrag(grid, down, listeners.signal, {
        top,
        lift: () => dioxus.send([from, false]),
        over(_, y) {
          const rows = [...grid.querySelectorAll(".gr-list-row:has(> .gr-list-mover)")];
          const within = Math.max(top(), Math.min(y, grid.getBoundingClientRect().bottom));
          target?.removeAttribute("data-drop");
          target = rows.find((other) => other.getBoundingClientRect().bottom > within) ?? rows.at(-1);
          if (target && lineOf(target) !== from)
            target.setAttribute("data-drop", lineOf(target) < from ? "before" : "after");
        },
        end(isDropped) {
          target?.removeAttribute("data-drop");
          if (isDropped && target && lineOf(target) !== from) dioxus.send([lineOf(target), true]);
        },
      });
    },
    { signal: listeners.signal },
  );

  await dioxus.recv();
  listeners.abort();
}
