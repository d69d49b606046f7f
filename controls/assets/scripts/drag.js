/* exported followDrag */
/**
 * Follows a press once it has become a drag, and scrolls while it is near an end. Escape gives it up.
 * @param {HTMLElement} box What scrolls.
 * @param {PointerEvent} down
 * @param {AbortSignal} stopped
 * @param {{ top: () => number, lift: () => void, over: (x: number, y: number) => void, end: (isDropped: boolean) => void }} steps
 */
function followDrag(box, down, stopped, steps) {
  const drag = new AbortController();
  const { signal } = drag;
  let [x, y, frame] = [down.clientX, down.clientY, 0];
  const everyFrame = () => {
    box.scrollTop += (Math.min(0, y - steps.top() - 20) + Math.max(0, y - box.getBoundingClientRect().bottom + 20)) / 3;
    steps.over(x, y);
    frame = requestAnimationFrame(everyFrame);
  };
  /** @param {boolean} isDropped */
  const end = (isDropped) => {
    drag.abort();
    if (!frame) return;
    cancelAnimationFrame(frame);
    steps.over(x, y);
    steps.end(isDropped);
  };
  addEventListener(
    "pointermove",
    (move) => {
      [x, y] = [move.clientX, move.clientY];
      if (frame || Math.abs(y - down.clientY) < 6) return;
      // What was pressed may leave the page while the box scrolls.
      box.setPointerCapture(down.pointerId);
      steps.lift();
      everyFrame();
    },
    { signal },
  );
  addEventListener("pointerup", () => end(true), { signal });
  addEventListener("pointercancel", () => end(false), { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && end(false), { signal, capture: true });
  stopped.addEventListener("abort", () => end(false), { signal });
}
