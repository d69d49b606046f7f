/**
 * Puts the text that it is then sent on the clipboard, and answers whether that worked. Given null, it does nothing.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {Promise<string | null>} */
  const coming = dioxus.recv().then(() => dioxus.recv());
  // Safari allows it only during the key press, so the clipboard is promised the text before that is known.
  const promise = async () => {
    const content = coming.then((text) =>
      text ? new Blob([text], { type: "text/plain" }) : Promise.reject(new Error("there is nothing to copy")),
    );
    content.catch(() => {});
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
  };
  const promised = promise().then(
    () => true,
    () => false,
  );
  const text = await coming;
  if (!text) return;
  try {
    if (!(await promised)) await navigator.clipboard.writeText(text);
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
