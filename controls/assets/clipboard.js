/**
 * Puts text on the clipboard, and answers whether that worked.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {string} */
  const text = await dioxus.recv();
  try {
    await navigator.clipboard.writeText(text);
    dioxus.send(true);
  } catch {
    // A page that is not served over HTTPS has only the older way.
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    dioxus.send(document.execCommand("copy"));
    document.removeEventListener("copy", fill);
  }
}
