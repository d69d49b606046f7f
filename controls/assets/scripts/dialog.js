/* global place */
/**
 * Opens a dialog as a modal, and leaves closing it to Rust.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {[string, string | null]} */
  const [id, below] = await dioxus.recv();
  const dialog = document.getElementById(id)?.closest("dialog");
  if (!dialog) return;
  const opener = document.activeElement;
  const listeners = new AbortController();
  const { signal } = listeners;

  dialog.addEventListener(
    "cancel",
    (event) => {
      // A file chooser that is dismissed sends the same event.
      if (event.target !== dialog) return;
      event.preventDefault();
      dioxus.send(null);
    },
    { signal },
  );
  // A browser closes on a second Escape whatever the page says; the owner may still want it open.
  dialog.addEventListener("close", () => dialog.isConnected && dialog.showModal(), { signal });

  const isUnsaved = () => dialog.querySelector("[data-unsaved]") !== null;
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault(), { signal });
  // `popstate` would come too late. Older browsers lack `navigation`.
  /** @type {EventTarget | undefined} */
  const history = Reflect.get(window, "navigation");
  history?.addEventListener(
    "navigate",
    (event) => {
      if (Reflect.get(event, "navigationType") !== "traverse" || !event.cancelable || !isUnsaved()) return;
      event.preventDefault();
      dioxus.send(null);
    },
    { signal },
  );

  dialog.showModal();
  const anchor = document.getElementById(below ?? "");
  if (anchor) {
    place(dialog, anchor);
    addEventListener("resize", () => place(dialog, anchor), { signal });
    // Only the backdrop is the dialog itself; the content fills the rest.
    dialog.addEventListener("click", (event) => event.target === dialog && dioxus.send(null), { signal });
  }
  const wanted = dialog.querySelector("[data-autofocus], [data-current]");
  const first = wanted?.querySelector("input") ?? wanted;
  if (first instanceof HTMLElement) first.focus();
  if (first instanceof HTMLInputElement) first.select();

  await dioxus.recv();
  listeners.abort();
  dialog.close();
  if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
}
