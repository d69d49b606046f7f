/**
 * Reports the keys for undo (false) and redo (true), wherever the focus is, unless text is being edited.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const listeners = new AbortController();
  addEventListener(
    "keydown",
    (event) => {
      // On a Greek or Russian keyboard, the key in the Latin letter's place.
      const key = (/^[ -~]+$/.test(event.key) ? event.key : event.code.replace("Key", "")).toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.repeat || !["z", "y"].includes(key)) return;
      if (document.querySelector("dialog[open], textarea:focus, input:focus:not([type=checkbox], [type=radio])"))
        return;
      event.preventDefault();
      dioxus.send(key === "y" || event.shiftKey);
    },
    { signal: listeners.signal, capture: true },
  );
  await dioxus.recv();
  listeners.abort();
}
