/**
 * Passes the page's wish to print on to the window, since a Mac's web view does nothing about it.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  window.print = () => dioxus.send(null);
  await dioxus.recv();
}
