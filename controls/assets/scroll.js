/**
 * Reports an element's scroll position and size, and scrolls it when its data-scroll changes.
 * Dioxus's own scroll event would block the desktop window on every frame.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const view = document.getElementById(await dioxus.recv());
  const gauge = view?.parentElement?.querySelector(":scope > .gr-row-gauge");
  if (!view || !gauge) return;
  const listeners = new AbortController();
  const options = { signal: listeners.signal, passive: true };
  let request = 0;
  let gesture = false;
  let resting = 0;
  let [reported, row] = [0, 0];

  const report = (idle = false) => {
    const header = view.querySelector("[data-sticky]")?.getBoundingClientRect().height ?? 0;
    [reported, row] = [view.scrollTop, gauge.getBoundingClientRect().height];
    dioxus.send({ top: reported, height: view.clientHeight - header, width: view.offsetWidth, row, request, gesture, idle });
  };
  const awaitRest = () => {
    clearTimeout(resting);
    resting = setTimeout(() => {
      report(true);
      gesture = false;
    }, 200);
  };
  const obey = () => {
    const [number = 0, top = 0] = (view.dataset.scroll ?? "").split(" ").map(Number);
    if (number === request) return;
    request = number;
    view.scrollTop = top;
  };

  // The spare rows cover a short step, so new ones are made and laid out between frames, and delay none.
  const { port1: between, port2: afterFrame } = new MessageChannel();
  between.onmessage = ({ data }) => (data === "report" ? report() : view.getBoundingClientRect());

  view.addEventListener("scroll", () => {
    if (Math.abs(view.scrollTop - reported) > 4 * row) report();
    else for (const task of ["report", "lay out"]) afterFrame.postMessage(task);
    awaitRest();
  }, options);
  for (const name of ["wheel", "touchmove"]) {
    view.addEventListener(name, () => {
      gesture = true;
      awaitRest();
    }, options);
  }
  view.addEventListener("mousedown", () => (gesture = false), options);
  // The bar and a finger can outrun the rows; a wheel does not.
  view.addEventListener("mousedown", ({ target }) => target === view && view.toggleAttribute("data-dragged", true), options);
  view.addEventListener("touchstart", () => view.toggleAttribute("data-dragged", true), options);
  view.addEventListener("wheel", () => view.removeAttribute("data-dragged"), options);
  const sizes = new ResizeObserver(() => report());
  sizes.observe(view);
  sizes.observe(gauge);
  const requests = new MutationObserver(obey);
  requests.observe(view, { attributeFilter: ["data-scroll"] });
  obey();
  report();

  await dioxus.recv();
  clearTimeout(resting);
  listeners.abort();
  between.close();
  sizes.disconnect();
  requests.disconnect();
}
