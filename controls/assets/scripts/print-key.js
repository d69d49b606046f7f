/**
 * Reports Ctrl+P, on any keyboard, unless the list is out of sight or another one has the focus.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const id = await dioxus.recv();
  const listeners = new AbortController();
  addEventListener(
    "keydown",
    (event) => {
      const isP = /^[ -~]$/.test(event.key) ? event.key.toLowerCase() === "p" : event.code === "KeyP";
      if (!isP || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.defaultPrevented) return;
      const list = document.querySelector(`#${id}, [data-gr-id="${id}"]`);
      const focused = document.activeElement?.closest(".gr-list-grid") ?? list;
      if (
        !list?.getClientRects().length ||
        list.closest("[hidden], [inert]") ||
        focused !== list ||
        document.querySelector(`dialog[open]:not(:has(#${id}))`)
      )
        return;
      event.preventDefault();
      dioxus.send(null);
    },
    { signal: listeners.signal, capture: true },
  );
  await dioxus.recv();
  listeners.abort();
}
