/**
 * Focuses an editor with its text selected, and gives the focus back to its control afterwards.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const field = document.getElementById(await dioxus.recv())?.querySelector("input");
  const owner = field?.closest("[role=tree]");
  if (!field || !(owner instanceof HTMLElement)) return;
  field.focus();
  field.select();
  await dioxus.recv();
  if (document.activeElement === field || document.activeElement === document.body) owner.focus({ preventScroll: true });
}
