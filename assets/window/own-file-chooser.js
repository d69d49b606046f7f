// Dioxus replaces the web view's file chooser with a desktop dialog, which a phone does not have.
addEventListener(
  "click",
  (event) => {
    if (event.target instanceof HTMLInputElement && event.target.type === "file") event.stopImmediatePropagation();
  },
  { capture: true },
);
