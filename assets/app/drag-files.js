/**
 * Dragging the list's entries onto a folder, in the tree or the list, with a mouse.
 * It reports the entry that was pressed, the folder, and whether Ctrl or Alt asks for a copy.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const listeners = new AbortController();
  /** @param {Element | null | undefined} line */
  const pathOf = (line) => line?.querySelector("[data-path]")?.getAttribute("data-path");

  addEventListener(
    "pointerdown",
    (down) => {
      const row = down.target instanceof Element ? down.target.closest("[data-movable] .gr-list-row") : null;
      const pressed = pathOf(row);
      if (!pressed || down.pointerType !== "mouse" || down.button !== 0) return;
      const drag = new AbortController();
      const { signal } = drag;
      /** @type {Element | null | undefined} */
      let target;
      let hold = 0;
      const end = () => {
        drag.abort();
        clearTimeout(hold);
        target?.removeAttribute("data-over");
        document.body.classList.remove("dragging-files");
      };
      addEventListener(
        "pointermove",
        ({ clientX, clientY }) => {
          if (Math.hypot(clientX - down.clientX, clientY - down.clientY) < 8) return;
          document.body.classList.add("dragging-files");
          const line = document
            .elementFromPoint(clientX, clientY)
            ?.closest(":is(.gr-tree-line, .gr-list-row):has([data-folder=true])");
          if (line === target) return;
          clearTimeout(hold);
          target?.removeAttribute("data-over");
          target = pathOf(line) === pressed ? null : line;
          target?.setAttribute("data-over", "");
          const expander = target?.querySelector("[aria-expanded=false] > .gr-tree-expander");
          if (expander instanceof HTMLElement) hold = setTimeout(() => expander.click(), 700);
        },
        { signal },
      );
      addEventListener(
        "pointerup",
        ({ ctrlKey, altKey }) => {
          if (target) dioxus.send([pressed, pathOf(target), ctrlKey || altKey]);
          end();
        },
        { signal },
      );
      addEventListener("pointercancel", end, { signal });
      addEventListener("keydown", ({ key }) => key === "Escape" && end(), { signal });
    },
    { signal: listeners.signal },
  );

  await dioxus.recv();
  listeners.abort();
}
