/**
 * Reports ↑ and ↓ in a field with text, with the caret's place. The answer is the part to select.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const field = document.getElementById(await dioxus.recv())?.querySelector("input");
  if (!field) return;
  const listeners = new AbortController();
  const { signal } = listeners;
  const forget = () => delete field.dataset.part;
  field.addEventListener(
    "keydown",
    (event) => {
      const by = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      const isPlain = !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing);
      if (!by || !isPlain || field.readOnly || !field.value.trim() || field.getAttribute("aria-expanded") === "true")
        return void forget();
      event.preventDefault();
      event.stopPropagation();
      dioxus.send([field.selectionStart ?? 0, by]);
    },
    { signal },
  );
  for (const name of ["pointerdown", "blur"]) field.addEventListener(name, forget, { signal });

  for (let part = await dioxus.recv(); part; part = await dioxus.recv()) {
    // The new text comes later, and whatever sets it selects this again.
    field.dataset.part = part.join();
    field.setSelectionRange(part[0], part[1]);
  }
  listeners.abort();
}
