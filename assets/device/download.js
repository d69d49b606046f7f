/**
 * Has the browser download from an address, without leaving the page.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const link = document.createElement("a");
  link.href = await dioxus.recv();
  link.download = "";
  link.click();
}
