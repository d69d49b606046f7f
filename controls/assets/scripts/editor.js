/**
 * Focuses an editor with its text selected, and gives the focus back to its control afterwards.
 * For a template, which may have several parts, it says when the focus has left them all.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {[string, boolean]} */
  const [id, isTemplate] = await dioxus.recv();
  const editor = document.getElementById(id);
  const field = editor?.querySelector("input, select, textarea, button");
  const owner = field?.closest("[role=tree], [role=grid]");
  if (!editor || !(field instanceof HTMLElement) || !(owner instanceof HTMLElement)) return;
  field.focus();
  if (field instanceof HTMLInputElement) field.select();
  // A refusal may come after the focus has left, and its reason may stand beyond the last line.
  const problems = new MutationObserver(() => {
    const problem = editor.querySelector(":scope > .gr-problem");
    if (problem) field.focus();
    problem?.scrollIntoView({ block: "nearest" });
  });
  problems.observe(editor, { childList: true });
  // Safari gives a button no focus, and so would move it out of the editor.
  editor.addEventListener(
    "mousedown",
    (event) => event.target instanceof Element && event.target.closest("button") && event.preventDefault(),
  );
  editor.addEventListener("focusout", ({ relatedTarget }) => {
    if (isTemplate && relatedTarget instanceof Node && !editor.contains(relatedTarget)) dioxus.send(null);
  });
  await dioxus.recv();
  problems.disconnect();
  if (editor.contains(document.activeElement) || document.activeElement === document.body)
    owner.focus({ preventScroll: true });
}
