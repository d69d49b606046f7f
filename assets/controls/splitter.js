/**
 * Reports the size that a drag or a key asks for.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const bar = document.querySelector(`[data-gr-id="${await dioxus.recv()}"]`);
  if (!(bar instanceof HTMLElement)) return;
  const size = () => Number(bar.getAttribute("aria-valuenow"));
  const direction = () => (getComputedStyle(bar).direction === "rtl" ? -1 : 1);

  bar.onpointerdown = (down) => {
    const start = size();
    down.preventDefault();
    bar.setPointerCapture(down.pointerId);
    bar.onpointermove = (move) => dioxus.send(start + (move.clientX - down.clientX) * direction());
  };
  bar.onlostpointercapture = () => (bar.onpointermove = null);
  bar.onkeydown = (event) => {
    /** @type {Record<string, number | undefined>} */
    const sizes = { ArrowLeft: size() - 16 * direction(), ArrowRight: size() + 16 * direction(), Home: 0, End: 1e6 };
    if (sizes[event.key] === undefined) return;
    event.preventDefault();
    dioxus.send(sizes[event.key]);
  };
  await dioxus.recv();
}
