// Gives text fields back what a browser's have: Dioxus turns their menu off, and WebKitGTK binds no keys to undo.
{
  /** @param {Event} event @returns {boolean} */
  const isInText = ({ target }) =>
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLInputElement && !["checkbox", "radio", "file", "range"].includes(target.type));

  addEventListener("contextmenu", (event) => isInText(event) && event.stopImmediatePropagation(), { capture: true });

  addEventListener(
    "keydown",
    (event) => {
      // A keyboard with no Latin letters has them by position.
      const letter = (/^[ -~]$/.test(event.key) ? event.key : event.code.replace("Key", "")).toLowerCase();
      if (!isInText(event) || !event.ctrlKey || event.altKey || event.isComposing || !["z", "y"].includes(letter))
        return;
      event.preventDefault();
      document.execCommand(letter === "y" || event.shiftKey ? "redo" : "undo");
    },
    { capture: true },
  );
}
