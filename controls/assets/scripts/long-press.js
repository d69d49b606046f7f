/* exported watchLongPress */
/**
 * Turns a long press into a contextmenu event, which iOS does not send by itself.
 * @param {HTMLElement} control
 * @param {AbortSignal} signal
 */
function watchLongPress(control, signal) {
  let timer = 0;
  let pressed = false;
  control.addEventListener(
    "pointerdown",
    ({ pointerType, target, clientX, clientY }) => {
      pressed = false;
      clearTimeout(timer);
      if (pointerType === "mouse" || (target instanceof Element && target.closest(".gr-list-mover"))) return;
      timer = setTimeout(() => {
        target?.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true, clientX, clientY }));
        pressed = true;
      }, 550);
    },
    { signal },
  );
  for (const name of ["pointerup", "pointercancel", "contextmenu"]) {
    control.addEventListener(name, () => clearTimeout(timer), { signal });
  }
  // Lifting the finger afterwards is not a tap.
  control.addEventListener("touchend", (event) => pressed && event.cancelable && event.preventDefault(), { signal });
}
