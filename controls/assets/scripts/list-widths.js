/* exported contentWidth */
/**
 * The width at which a column shows its header and all its drawn cells whole.
 * @param {HTMLElement} grid
 * @param {Element} header
 */
function contentWidth(grid, header) {
  const sortMark = 22;
  const range = document.createRange();
  /** @param {Element} element */
  const widthOf = (element) => {
    range.selectNodeContents(element);
    return range.getBoundingClientRect().width;
  };
  const cells = grid.querySelectorAll(
    `[aria-colindex="${header.getAttribute("aria-colindex")}"]:not([role=columnheader], [data-editor], [data-check])`,
  );
  const widest = Math.max(widthOf(header.firstElementChild ?? header) + sortMark, ...[...cells].map(widthOf));
  return Math.ceil(widest + 2 * parseFloat(getComputedStyle(header).paddingInlineEnd)) + 1;
}
