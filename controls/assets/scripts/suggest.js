/* global place */
/**
 * Shows a combo box's options in the top layer whenever they are in the page, with the focus left
 * in its field.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const box = document.getElementById(await dioxus.recv());
  if (!box) return;
  const listeners = new AbortController();
  const { signal } = listeners;
  const arrange = (reveal = false) => {
    const options = box.querySelector(".gr-options");
    if (!(options instanceof HTMLElement)) return;
    const isNew = !options.matches(":popover-open");
    if (isNew) options.showPopover();
    options.style.minWidth = `${box.offsetWidth}px`;
    place(options, box);
    const current = options.querySelector("[data-current]");
    if (!reveal || !(current instanceof HTMLElement) || !current.parentElement) return;
    if (isNew) current.parentElement.scrollTop = current.offsetTop - options.clientHeight / 2;
    else current.scrollIntoView({ block: "nearest" });
  };
  const changes = new MutationObserver(() => arrange(true));
  changes.observe(box, { subtree: true, childList: true, attributeFilter: ["data-current"] });
  box.addEventListener(
    "mousedown",
    (event) => {
      if (event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      box.querySelector("input")?.focus();
    },
    { signal },
  );
  addEventListener("scroll", () => arrange(), { signal, capture: true });
  visualViewport?.addEventListener("resize", () => arrange(), { signal });

  await dioxus.recv();
  listeners.abort();
  changes.disconnect();
}
