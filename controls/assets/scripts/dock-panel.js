/**
 * Drags a panel by its bar. Let go near an edge of its host, it docks there.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const host = document.querySelector(`[data-gr-id="${await dioxus.recv()}"]`);
  if (!(host instanceof HTMLElement)) return;
  const reach = 40;
  /** @param {Event} event */
  const panelOf = ({ target }) => {
    const panel = target instanceof Element ? target.closest(".gr-dock-grip")?.closest(".gr-dock-panel") : null;
    return panel instanceof HTMLElement && panel.parentElement === host ? panel : null;
  };
  /** @param {PointerEvent} event */
  const edgeAt = ({ clientX: x, clientY: y }) => {
    const { left, right, top, bottom } = host.getBoundingClientRect();
    const [onLeft, onRight] = getComputedStyle(host).direction === "rtl" ? ["End", "Start"] : ["Start", "End"];
    if (x < left + reach) return onLeft;
    if (x > right - reach) return onRight;
    if (y > bottom - reach) return "Bottom";
    // The bar of a panel that floats at the top is near that edge already.
    return y < top + reach / 5 ? "Top" : undefined;
  };
  host.addEventListener("pointerdown", (down) => {
    const panel = panelOf(down);
    if (!panel || down.button !== 0) return;
    const drag = new AbortController();
    const { left, top } = panel.getBoundingClientRect();
    const width = parseFloat(panel.style.getPropertyValue("--gr-width"));
    const [fromLeft, fromTop] = [Math.min(down.clientX - left, width - 48), down.clientY - top];
    /** @type {[number, number] | undefined} */
    let at;
    /** @param {PointerEvent} event */
    const move = (event) => {
      if (!at && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < 6) return;
      const origin = host.getBoundingClientRect();
      at = [event.clientX - fromLeft - origin.left, event.clientY - fromTop - origin.top];
      // Rust hears only where it ends, so that a panel that docks keeps its floating place.
      host.dataset.dragging = edgeAt(event)?.toLowerCase() ?? "";
      host.style.setProperty("--gr-drag-left", `${at[0]}px`);
      host.style.setProperty("--gr-drag-top", `${at[1]}px`);
    };
    /** @param {PointerEvent} event */
    const drop = (event) => {
      drag.abort();
      const edge = edgeAt(event);
      if (at && event.type === "pointerup") dioxus.send(edge ? { Dock: edge } : { Float: at });
      setTimeout(() => delete host.dataset.dragging, 80);
    };
    addEventListener("pointermove", move, { signal: drag.signal });
    addEventListener("pointerup", drop, { signal: drag.signal });
    addEventListener("pointercancel", drop, { signal: drag.signal });
  });
  host.addEventListener("keydown", (event) => {
    const panel = panelOf(event);
    const [right, down] =
      { ArrowLeft: [-16, 0], ArrowRight: [16, 0], ArrowUp: [0, -16], ArrowDown: [0, 16] }[event.key] ?? [];
    if (!panel || right === undefined || down === undefined || !("floating" in host.dataset)) return;
    event.preventDefault();
    dioxus.send({ Float: [panel.offsetLeft + right, panel.offsetTop + down] });
  });
  await dioxus.recv();
}
