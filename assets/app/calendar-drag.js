/**
 * Drags and keys in the calendar. A finger drags once it has rested for a moment.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const listeners = new AbortController();
  const { signal } = listeners;
  /** @param {EventTarget | null} target @param {string} selector */
  const near = (target, selector) => (target instanceof Element ? target.closest(`.calendar-view ${selector}`) : null);
  /** @param {number} x @param {number} y @returns {[string | null, number | null, number | null] | null} */
  const spotAt = (x, y) => {
    const day = near(document.elementFromPoint(x, y), "[data-day]");
    if (!day) return null;
    const { top, height } = day.getBoundingClientRect();
    const minute = day.hasAttribute("data-hours") ? Math.floor(((y - top) / height) * 96) * 15 : null;
    return [day.getAttribute("data-day"), minute, Number(day.getAttribute("data-artist")) || null];
  };

  let isDragging = false;
  let kept = "";
  addEventListener("touchmove", (event) => isDragging && event.preventDefault(), { signal, passive: false });
  addEventListener("contextmenu", (event) => isDragging && event.preventDefault(), { signal });
  addEventListener(
    "pointerdown",
    (down) => {
      kept = "";
      const from = near(down.target, "button") || down.button !== 0 ? null : spotAt(down.clientX, down.clientY);
      if (!from) return;
      const id = near(down.target, "[data-booking]")?.getAttribute("data-booking");
      const booking = id ? [Number(id), near(down.target, ".edge") !== null] : null;
      const drag = new AbortController();
      let [to, x, y, frame] = [from, down.clientX, down.clientY, 0];
      /** @param {boolean} is_dropped */
      const tell = (is_dropped) => dioxus.send({ Drag: { booking, from, to, is_dropped } });
      const follow = () => {
        const now = spotAt(x, y);
        if (!now || `${now}` === `${to}`) return;
        to = now;
        tell(false);
      };
      const everyFrame = () => {
        const week = document.querySelector(".week");
        const [top, bottom] = [
          week?.firstElementChild?.getBoundingClientRect().bottom ?? 0,
          week?.getBoundingClientRect().bottom ?? 0,
        ];
        if (week && from[1] !== null) week.scrollTop += (Math.min(0, y - top - 10) + Math.max(0, y - bottom + 10)) / 3;
        follow();
        frame = requestAnimationFrame(everyFrame);
      };
      const lift = () => {
        isDragging = true;
        tell(false);
        everyFrame();
      };
      const rest = down.pointerType === "mouse" ? 0 : setTimeout(lift, 350);
      /** @param {boolean} isDropped */
      const end = (isDropped) => {
        clearTimeout(rest);
        cancelAnimationFrame(frame);
        drag.abort();
        if (!isDragging) return;
        isDragging = false;
        follow();
        if (isDropped && spotAt(x, y)) tell(true);
        else dioxus.send("GivenUp");
        // The click that ends a drag is no click.
        addEventListener("click", (click) => click.stopPropagation(), {
          capture: true,
          signal: AbortSignal.timeout(50),
        });
      };
      addEventListener(
        "pointermove",
        (move) => {
          [x, y] = [move.clientX, move.clientY];
          if (isDragging || Math.hypot(x - down.clientX, y - down.clientY) < 8) return;
          if (rest) end(false);
          else lift();
        },
        { signal: drag.signal },
      );
      addEventListener("pointerup", () => end(true), { signal: drag.signal });
      addEventListener("pointercancel", () => end(false), { signal: drag.signal });
      addEventListener("keydown", ({ key }) => key === "Escape" && end(false), { signal: drag.signal });
    },
    { signal },
  );

  addEventListener(
    "keydown",
    (event) => {
      if (["Shift", "Control", "Meta"].includes(event.key)) return;
      // While a booking that has moved is drawn anew, the keys still mean it.
      const id =
        near(event.target, "[data-booking]")?.getAttribute("data-booking") ??
        (event.target === document.body ? kept : "");
      const [day, down] = [
        getComputedStyle(document.body).direction === "rtl" ? -1440 : 1440,
        document.querySelector(".week") ? 30 : 7 * 1440,
      ];
      const minutes = { ArrowLeft: -day, ArrowRight: day, ArrowUp: -down, ArrowDown: down }[event.key];
      kept = minutes && event.shiftKey ? id : "";
      if (!kept) return;
      event.preventDefault();
      event.stopPropagation();
      dioxus.send({ Nudge: { booking: [Number(id), event.ctrlKey || event.metaKey], minutes } });
    },
    { signal, capture: true },
  );

  /** @type {Element | null} */
  let week = null;
  const drawn = new MutationObserver(() => {
    const chip = kept && document.activeElement === document.body && document.querySelector(`[data-booking="${kept}"]`);
    if (chip instanceof HTMLElement) chip.focus();
    // Most shows are in the evening.
    if (week !== (week = document.querySelector(".week"))) week?.scrollTo(0, week.scrollHeight);
  });
  drawn.observe(document.querySelector("main") ?? document.body, { childList: true, subtree: true });

  await dioxus.recv();
  drawn.disconnect();
  listeners.abort();
}
