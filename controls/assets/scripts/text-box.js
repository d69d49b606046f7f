/**
 * Sets a field's text from code.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {[string, string]} */
  const [id, text] = await dioxus.recv();
  const field = document.querySelector(`[data-gr-id="${id}"]`);
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  field.value = text;
  const part = field.dataset.part?.split(",").map(Number);
  if (part && field === document.activeElement) field.setSelectionRange(part[0] ?? 0, part[1] ?? 0);
}
