/**
 * Dragging a row: by its grip, or with a mouse by any part. It reports the line that is lifted, and then the one dropped on.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const grid = document.getElementById(await dioxus.recv());
  if (!grid) return;
  const listeners = new AbortController();
  /** @param {Element} row */
  const lineOf = (row) => (row.hasAttribute("aria-rowindex") ? Number(row.getAttribute("aria-rowindex")) - 2 : Number(row.getAttribute("aria-posinset")) - 1);

  grid.addEventListener("pointerdown", (down) => {
    const pressed = down.target instanceof Element ? down.target : null;
    const row = pressed?.closest(".gr-list-row:has(> .gr-list-mover)");
    const isAnywhere = down.pointerType === "mouse" && !grid.hasAttribute("data-cells") && !pressed?.closest("a, button, input, select, textarea");
    if (!row || down.button !== 0 || !(isAnywhere || pressed?.closest(".gr-list-mover"))) return;
    const [from, drag] = [lineOf(row), new AbortController()];
    const { signal } = drag;
    let [y, frame] = [down.clientY, 0];
    /** @type {Element | undefined} */
    let target;

    const follow = () => {
      const { top, bottom } = grid.getBoundingClientRect();
      const start = top + (grid.querySelector(".gr-list-header")?.clientHeight ?? 0);
      grid.scrollTop += (Math.min(0, y - start - 20) + Math.max(0, y - bottom + 20)) / 3;
      const rows = [...grid.querySelectorAll(".gr-list-row:has(> .gr-list-mover)")];
      target?.removeAttribute("data-drop");
      target = rows.find((other) => other.getBoundingClientRect().bottom > Math.max(start, Math.min(y, bottom))) ?? rows.at(-1);
      if (target && lineOf(target) !== from) target.setAttribute("data-drop", lineOf(target) < from ? "before" : "after");
    };
    const everyFrame = () => {
      follow();
      frame = requestAnimationFrame(everyFrame);
    };
    /** @param {boolean} isDropped */
    const end = (isDropped) => {
      if (frame) follow();
      drag.abort();
      cancelAnimationFrame(frame);
      target?.removeAttribute("data-drop");
      if (isDropped && target && lineOf(target) !== from) dioxus.send([lineOf(target), true]);
    };
    addEventListener("pointermove", (move) => {
      y = move.clientY;
      if (frame || Math.abs(y - down.clientY) < 6) return;
      // The row itself may leave the page while the list scrolls.
      grid.setPointerCapture(down.pointerId);
      dioxus.send([from, false]);
      everyFrame();
    }, { signal });
    addEventListener("pointerup", () => end(true), { signal });
    addEventListener("pointercancel", () => end(false), { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && end(false), { signal });
    listeners.signal.addEventListener("abort", () => end(false), { signal });
  }, { signal: listeners.signal });

  await dioxus.recv();
  listeners.abort();
}
