/**
 * Says whether a control is written from right to left, at first and when it gets the focus.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const id = await dioxus.recv();
  const control = document.querySelector(`#${id}, [data-gr-id="${id}"]`);
  if (!control) return;
  const report = () => dioxus.send(getComputedStyle(control).direction === "rtl");
  if (control.closest("[dir]")) report();
  control.addEventListener("focusin", report);
  await dioxus.recv();
  control.removeEventListener("focusin", report);
}
