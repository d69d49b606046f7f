/**
 * The web view's side of Back: it reports where its history stands and what is open, and does as Rust says.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const open = () => [...document.querySelectorAll("dialog[open], [role=menu]")];
  let layers = 0;
  const count = () => layers !== open().length && dioxus.send({ Layers: (layers = open().length) });
  new MutationObserver(count).observe(document.body, { subtree: true, childList: true, attributeFilter: ["open"] });
  addEventListener("popstate", ({ state }) => dioxus.send({ Arrived: state ?? 0 }));
  // A dialog would otherwise take our own moves for the user's.
  Reflect.get(window, "navigation")?.addEventListener("navigate", (/** @type {Event} */ event) =>
    event.stopImmediatePropagation(),
  );

  for (;;) {
    /** @type {{ Push?: number, Go?: number } | "Dismiss"} */
    const order = await dioxus.recv();
    if (order === "Dismiss") {
      const top = document.activeElement?.closest("dialog[open], [role=menu]") ?? open().at(-1);
      top?.dispatchEvent(
        top instanceof HTMLDialogElement ? new Event("cancel") : new KeyboardEvent("keydown", { key: "Escape" }),
      );
    } else if (order.Go) history.go(order.Go);
    else history.pushState(order.Push, "");
  }
}
