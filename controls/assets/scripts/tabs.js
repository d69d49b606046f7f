/**
 * Keeps the active tab in view, and the focus on it while that is among the tabs.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const list = document.getElementById(await dioxus.recv());
  if (!list) return;
  const listeners = new AbortController();
  // A tab that is closed takes the focus with it, and tells no one.
  let hasFocus = false;
  for (const name of ["focusin", "pointerdown"]) {
    document.addEventListener(name, (event) => (hasFocus = event.composedPath().includes(list)), {
      signal: listeners.signal,
      capture: true,
    });
  }
  const changes = new MutationObserver(() => {
    const active = list.querySelector("[aria-selected=true]");
    const next = active ?? list.nextElementSibling?.querySelector("[tabindex='0']");
    if (hasFocus && next instanceof HTMLElement) next.focus({ preventScroll: true });
    if (!active) return;
    const [own, view] = [active.getBoundingClientRect(), list.getBoundingClientRect()];
    list.scrollLeft += Math.min(0, own.left - view.left) + Math.max(0, own.right - view.right);
  });
  changes.observe(list, { subtree: true, childList: true, attributeFilter: ["aria-selected"] });
  await dioxus.recv();
  listeners.abort();
  changes.disconnect();
}
