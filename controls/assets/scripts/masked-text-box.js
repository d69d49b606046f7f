/**
 * Sends each edit to Rust in place of making it, and shows what comes back in data-masked.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const field = document.querySelector(`[data-gr-id="${await dioxus.recv()}"]`);
  if (!(field instanceof HTMLInputElement)) return;
  let [sent, shown] = [0, 0];
  const show = () => {
    const [number, caret, ...words] = (field.dataset.masked ?? "").split(" ");
    const text = words.join(" ");
    if (field.value !== text) field.value = text;
    if (Number(number) === shown) return;
    shown = Number(number);
    const at = [...text].slice(0, Number(caret)).join("").length;
    field.setSelectionRange(at, at);
  };
  /** @returns {number[] | null} in characters, as Rust counts them */
  const selection = () =>
    sent === shown
      ? [field.selectionStart, field.selectionEnd].map((at) => [...field.value.slice(0, at ?? 0)].length)
      : null;
  field.onbeforeinput = (event) => {
    if (event.isComposing || !event.cancelable) return;
    event.preventDefault();
    const text = event.data ?? event.dataTransfer?.getData("text/plain");
    const removal = event.inputType.endsWith("Backward") ? "Backspace" : "Delete";
    const stroke = event.inputType.startsWith("delete") ? removal : text && { Insert: text };
    const selected = selection();
    if (stroke) dioxus.send([++sent, selected, stroke]);
    // Enter still sends a form.
    else if (event.inputType === "insertLineBreak") field.form?.requestSubmit();
  };
  // A phone's keyboard composes text in ways that cannot be prevented, as does filling in a form.
  /** @type {number[] | null} */
  let composedOver = null;
  field.addEventListener("compositionstart", () => (composedOver = selection()));
  field.addEventListener("compositionend", (event) => dioxus.send([++sent, composedOver, { Insert: event.data }]));
  field.addEventListener("input", (event) => {
    if (!(event instanceof InputEvent && event.inputType.includes("Composition")))
      dioxus.send([++sent, [0, 1e6], { Insert: field.value }]);
  });
  const answers = new MutationObserver(show);
  answers.observe(field, { attributeFilter: ["data-masked"] });
  show();
  await dioxus.recv();
  answers.disconnect();
}
