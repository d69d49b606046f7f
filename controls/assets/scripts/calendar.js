/**
 * Moves the focus to the calendar's current day, month or year, in the frame that draws it.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const calendar = document.querySelector(`[data-gr-id="${await dioxus.recv()}"]`);
  if (!calendar) return;
  const moves = new MutationObserver(() => {
    const current = calendar.querySelector("[data-current]");
    if (!(current instanceof HTMLElement)) return;
    const list = current.closest(".gr-calendar-years");
    if (list && !list.contains(document.activeElement)) list.scrollTop = current.offsetTop - list.clientHeight / 2;
    current.focus();
  });
  moves.observe(calendar, { attributeFilter: ["data-moves"] });
  await dioxus.recv();
  moves.disconnect();
}
