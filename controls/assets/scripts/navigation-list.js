/**
 * Moves the focus among the links with the arrow keys, Home and End.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const list = document.querySelector(`[data-gr-id="${await dioxus.recv()}"]`);
  if (!(list instanceof HTMLElement)) return;
  list.onkeydown = (event) => {
    const links = [...list.querySelectorAll("a")].filter((link) => link.offsetWidth > 0);
    const at = links.findIndex((link) => link === event.target);
    const to = { ArrowDown: (at + 1) % links.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    links.at(to)?.focus();
  };
  await dioxus.recv();
}
