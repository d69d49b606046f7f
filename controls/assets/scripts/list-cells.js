/**
 * The cell cursor's pointer, the way into a cell's own buttons and out again, and pasting.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const grid = document.getElementById(await dioxus.recv());
  if (!grid) return;
  const listeners = new AbortController();
  const { signal } = listeners;
  let isDragging = false;

  /**
   * @param {PointerEvent} event
   * @param {boolean} isExtending
   */
  const reach = ({ target }, isExtending) => {
    const cell =
      target instanceof Element &&
      grid.hasAttribute("data-cells") &&
      target.closest(".gr-list-row > [role=gridcell][aria-colindex]");
    if (cell)
      dioxus.send({
        Reached: [
          Number(cell.parentElement?.getAttribute("aria-rowindex")) - 2,
          Number(cell.getAttribute("aria-colindex")) - 1,
          isExtending,
        ],
      });
    return Boolean(cell);
  };
  grid.addEventListener(
    "pointerdown",
    (event) => {
      const isInRange = event.target instanceof Element && event.target.closest("[role=gridcell][aria-selected]");
      isDragging = (event.button === 0 || !isInRange) && reach(event, event.shiftKey) && event.pointerType === "mouse";
    },
    { signal },
  );
  grid.addEventListener("pointerover", (event) => isDragging && event.buttons === 1 && reach(event, true), { signal });
  addEventListener("pointerup", () => (isDragging = false), { signal });

  grid.addEventListener(
    "keydown",
    (event) => {
      const inner = grid.querySelector(
        "[role=gridcell][data-active]:not([inert]) :is(a[href], button, input, select, textarea):not(:disabled)",
      );
      if (event.target === grid && ["Enter", "F2"].includes(event.key) && inner instanceof HTMLElement) inner.focus();
      else if (
        event.key === "Escape" &&
        event.target instanceof Element &&
        event.target.closest("[data-cells] .gr-list-row")
      )
        grid.focus({ preventScroll: true });
      else return;
      event.preventDefault();
      event.stopPropagation();
    },
    { signal },
  );

  // WebKit pastes outside a text field only if it is asked to beforehand.
  document.addEventListener("beforepaste", (event) => document.activeElement === grid && event.preventDefault(), {
    signal,
  });
  document.addEventListener(
    "paste",
    (event) => {
      if (document.activeElement !== grid) return;
      event.preventDefault();
      dioxus.send({ Pasted: event.clipboardData?.getData("text/plain") ?? "" });
    },
    { signal },
  );

  await dioxus.recv();
  listeners.abort();
}
