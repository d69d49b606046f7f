/**
 * Reports the menu's shortcuts, which Windows does not pass to the menu while the page has the focus.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {string[]} Such as `Shift+KeyN`, each with Ctrl. */
  const known = await dioxus.recv();
  addEventListener(
    "keydown",
    (event) => {
      const code = /^[a-z]$/i.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
      const keys = `${event.shiftKey ? "Shift+" : ""}${code}`;
      if (!event.ctrlKey || event.altKey || !known.includes(keys)) return;
      event.preventDefault();
      if (!event.repeat) dioxus.send(keys);
    },
    { capture: true },
  );
  await dioxus.recv();
}
