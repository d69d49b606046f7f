/**
 * Shows a menu in the top layer, keeps it on screen, and moves the focus within it.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {[string, {Point?: [number, number], Below?: string}]} */
  const [id, anchor] = await dioxus.recv();
  const menu = document.querySelector(`[data-gr-id="${id}"]`);
  if (!(menu instanceof HTMLElement)) return;
  const opener = document.activeElement;
  const listeners = new AbortController();
  const { signal } = listeners;

  menu.showPopover();
  const below = document.getElementById(anchor.Below ?? "")?.getBoundingClientRect();
  const isRtl = getComputedStyle(menu).direction === "rtl";
  const [start, y] = anchor.Point ?? [(isRtl ? below?.right : below?.left) ?? 0, below?.bottom ?? 0];
  const { offsetWidth: width, offsetHeight: height } = menu;
  const x = isRtl ? start - width : start;
  const margin = 8;
  const top = y + height + margin > innerHeight ? (below?.top ?? y) - height : y;
  menu.style.left = `${Math.max(margin, Math.min(x, innerWidth - width - margin))}px`;
  menu.style.top = `${Math.max(margin, top)}px`;

  const items = () => [...menu.querySelectorAll("button")].filter((item) => !item.disabled);
  const giveFocusBack = () => opener instanceof HTMLElement && opener.focus({ preventScroll: true });
  const dismiss = () => {
    giveFocusBack();
    dioxus.send(null);
  };
  (items()[0] ?? menu).focus();

  menu.addEventListener(
    "keydown",
    (event) => {
      event.stopPropagation();
      if (event.key === "Enter" || event.key === " ") return;
      event.preventDefault();
      if (event.key === "Escape" || event.key === "Tab") return dismiss();
      const all = items();
      const at = all.findIndex((item) => item === document.activeElement);
      const onward = [...all.slice(at + 1), ...all.slice(0, at + 1)];
      /** @type {Record<string, HTMLElement | undefined>} */
      const moves = { ArrowDown: onward[0], ArrowUp: all.at(Math.max(at, 0) - 1), Home: all[0], End: all.at(-1) };
      const letter = event.key.toLowerCase();
      (moves[event.key] ?? onward.find((item) => item.textContent?.toLowerCase().startsWith(letter)))?.focus();
    },
    { signal },
  );
  menu.addEventListener(
    "pointermove",
    (event) => {
      if (event.target instanceof Element) event.target.closest("button")?.focus();
    },
    { signal },
  );
  // Before the command runs, so that a dialog which it opens knows where to return to.
  menu.addEventListener("click", (event) => event.target !== menu && giveFocusBack(), { signal });
  menu.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
  document.addEventListener(
    "pointerdown",
    (event) => {
      if (!event.composedPath().includes(menu)) dismiss();
    },
    { signal, capture: true },
  );
  addEventListener("resize", dismiss, { signal });

  await dioxus.recv();
  listeners.abort();
}
