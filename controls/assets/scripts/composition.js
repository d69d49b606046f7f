/**
 * Keeps the keys with which an input method picks or ends its text from the handlers of our fields.
 * Safari sends them after the composition has ended, and marks them only with the code 229.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  await dioxus.recv();
  addEventListener(
    "keydown",
    (event) => {
      const isOurs = event.target instanceof Element && event.target.matches("[data-gr=field]");
      if (isOurs && (event.isComposing || event.keyCode === 229)) event.stopPropagation();
    },
    { capture: true },
  );
}
