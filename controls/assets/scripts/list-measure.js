/* global contentWidth */
/**
 * Reports the heights of rows that may differ, and the widths of columns that fit their content.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const grid = document.getElementById(await dioxus.recv());
  const rows = grid?.querySelector(":scope > * > .gr-list-rows");
  if (!grid || !(rows instanceof HTMLElement)) return;
  let told = "";
  /** @type {Map<string | null, number>} */
  const widths = new Map();

  const measure = () => {
    for (const header of grid.querySelectorAll("[role=columnheader][data-fit]")) {
      const [column, width] = [header.getAttribute("data-column"), contentWidth(grid, header)];
      // A template that fills its cell would otherwise widen it for ever.
      if (width <= (widths.get(column) ?? 0) + 2) continue;
      widths.set(column, width);
      dioxus.send({ Width: [column, width] });
    }
    const [first, top = 0, expected = 0] = rows.dataset.uneven?.split(" ").map(Number) ?? [];
    const isShown = first !== undefined && rows.offsetHeight > 0;
    const heights = isShown ? [...rows.children].map((row) => row.getBoundingClientRect().height) : [];
    // Rows that have just been drawn above the view must not push it down before the list knows of them.
    const above = heights.slice(0, top - (first ?? 0)).reduce((sum, height) => sum + height, 0);
    rows.style.translate = isShown && Math.abs(expected - above) > 0.5 ? `0 ${expected - above}px` : "";
    const now = `${first} ${heights}`;
    if (isShown && now !== told) dioxus.send({ Heights: [first, heights] });
    told = now;
  };
  const [sizes, changes] = [new ResizeObserver(measure), new MutationObserver(measure)];
  sizes.observe(rows);
  changes.observe(rows, { subtree: true, childList: true, characterData: true, attributeFilter: ["data-uneven"] });

  await dioxus.recv();
  sizes.disconnect();
  changes.disconnect();
  rows.style.translate = "";
}
