/**
 * Prints a table in place of the page, and says when that is over.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const table = document.getElementById(await dioxus.recv());
  if (!table) return;
  const listeners = new AbortController();
  const around = [];
  for (let part = table.parentElement; part; part = part.parentElement) around.push(part);
  around.forEach((part) => part.setAttribute("data-gr-printing", table.id));
  addEventListener("afterprint", () => dioxus.send(null), { signal: listeners.signal });
  print();
  await dioxus.recv();
  listeners.abort();
  around
    .filter((part) => part.getAttribute("data-gr-printing") === table.id)
    .forEach((part) => part.removeAttribute("data-gr-printing"));
}
