/* exported place */
/**
 * Puts a pop-up under its anchor, or over it where there is more room, and within the window.
 * @param {HTMLElement} popup
 * @param {Element} anchor
 */
function place(popup, anchor) {
  const margin = 8;
  const { left: start, right, top, bottom } = anchor.getBoundingClientRect();
  const left = getComputedStyle(anchor).direction === "rtl" ? right - popup.offsetWidth : start;
  const height = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
  const fits = bottom + popup.offsetHeight + margin <= height || top < height - bottom;
  const y = fits ? bottom + 4 : top - popup.offsetHeight - 4;
  popup.style.setProperty("--gr-x", `${Math.max(margin, Math.min(left, innerWidth - popup.offsetWidth - margin))}px`);
  popup.style.setProperty("--gr-y", `${Math.max(margin, Math.min(y, height - popup.offsetHeight - margin))}px`);
}
