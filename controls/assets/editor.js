/**
 * Focuses an editor with its text selected, and gives the focus back to its control afterwards.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const field = document.getElementById(await dioxus.recv())?.querySelector("input");
  const owner = field?.closest("[role=tree], [role=grid]");
  if (!field || !(owner instanceof HTMLElement)) return;
  field.focus();
  field.select();
  // A refusal may come after the focus has left, and its reason may stand beyond the last line.
  const problems = new MutationObserver(() => {
    if (field.nextElementSibling) field.focus();
    field.nextElementSibling?.scrollIntoView({ block: "nearest" });
  });
  problems.observe(field.parentElement ?? field, { childList: true });
  await dioxus.recv();
  problems.disconnect();
  if (document.activeElement === field || document.activeElement === document.body) owner.focus({ preventScroll: true });
}
