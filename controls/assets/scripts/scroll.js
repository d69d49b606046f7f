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
  let [reported, left, row, scale] = [0, 0, 0, 1];

  const report = (idle = false, resized = false) => {
    const covered = [...view.querySelectorAll(":scope > [data-sticky]")].reduce(
      (sum, part) => sum + part.getBoundingClientRect().height,
      0,
    );
    [reported, left, row] = [view.scrollTop, Math.abs(view.scrollLeft), gauge.getBoundingClientRect().height];
    dioxus.send({
      top: reported,
      left,
      height: view.clientHeight - covered,
      width: view.offsetWidth,
      row,
      scale,
      request,
      gesture,
      idle,
      resized,
    });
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

  view.addEventListener(
    "scroll",
    () => {
      if (Math.abs(view.scrollTop - reported) > 4 * row || Math.abs(Math.abs(view.scrollLeft) - left) > 200) report();
      else for (const task of ["report", "lay out"]) afterFrame.postMessage(task);
      awaitRest();
    },
    options,
  );
  for (const name of ["wheel", "touchmove"]) {
    view.addEventListener(
      name,
      () => {
        gesture = true;
        awaitRest();
      },
      options,
    );
  }
  view.addEventListener("mousedown", () => (gesture = false), options);
  // The bar and a finger can outrun the rows; a wheel does not.
  view.addEventListener(
    "mousedown",
    ({ target }) => target === view && view.toggleAttribute("data-dragged", true),
    options,
  );
  view.addEventListener("touchstart", () => view.toggleAttribute("data-dragged", true), options);
  view.addEventListener("wheel", () => view.removeAttribute("data-dragged"), options);
  const sizes = new ResizeObserver(() => {
    scale = Math.max(1, parseFloat(getComputedStyle(document.documentElement).fontSize) / 16);
    report(false, true);
  });
  const watchSizes = () =>
    [view, gauge, ...view.querySelectorAll(":scope > [data-sticky]")].forEach((part) => sizes.observe(part));
  const requests = new MutationObserver(
    (changes) => (changes.some(({ type }) => type === "childList") && watchSizes()) || obey(),
  );
  requests.observe(view, { attributeFilter: ["data-scroll"], childList: true });
  watchSizes();
  obey();
  report();

  await dioxus.recv();
  clearTimeout(resting);
  listeners.abort();
  between.close();
  sizes.disconnect();
  requests.disconnect();
}
