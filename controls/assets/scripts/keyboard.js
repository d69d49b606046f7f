/**
 * Answers whether the keyboard is Apple's.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  await dioxus.recv();
  dioxus.send(/^(Mac|iP)/.test(navigator.platform));
}
