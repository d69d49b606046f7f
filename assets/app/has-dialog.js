/**
 * Answers whether a dialog is open.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  dioxus.send(document.querySelector("dialog[open]") !== null);
}
