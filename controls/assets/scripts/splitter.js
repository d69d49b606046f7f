/**
 * Reports the size that a drag or a key asks for.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const bar = document.querySelector(`[data-gr-id="${await dioxus.recv()}"]`);
  if (!(bar instanceof HTMLElement)) return;
  const size = () => Number(bar.getAttribute("aria-valuenow"));
  /** @type {(right: number, down: number) => number} How much the pane grows by a move. */
  const growth = (right, down) => {
    const onward = getComputedStyle(bar).direction === "rtl" ? -right : right;
    return { start: onward, end: -onward, top: down, bottom: -down }[bar.dataset.side ?? ""] ?? 0;
  };

  bar.onpointerdown = (down) => {
    const start = size();
    down.preventDefault();
    bar.setPointerCapture(down.pointerId);
    bar.onpointermove = (move) => dioxus.send(start + growth(move.clientX - down.clientX, move.clientY - down.clientY));
  };
  bar.onlostpointercapture = () => (bar.onpointermove = null);
  bar.onkeydown = (event) => {
    /** @type {Record<string, number | undefined>} */
    const changes = {
      ArrowLeft: growth(-16, 0),
      ArrowRight: growth(16, 0),
      ArrowUp: growth(0, -16),
      ArrowDown: growth(0, 16),
      Home: -1e6,
      End: 1e6,
    };
    const change = changes[event.key];
    if (!change) return;
    event.preventDefault();
    dioxus.send(size() + change);
  };
  await dioxus.recv();
}
