/**
 * Answers at the start of the next frame.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  requestAnimationFrame(() => dioxus.send(true));
}
