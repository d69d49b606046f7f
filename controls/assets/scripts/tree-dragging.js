/* global followDrag */
/**
 * Dragging a node: by its grip, or with a mouse by any part. Each message is a step, a line, and how far down it the pointer is.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const tree = document.getElementById(await dioxus.recv());
  if (!tree) return;
  const listeners = new AbortController();
  /** @param {Element} line */
  const indexOf = (line) => Number(line.id.split("-").at(-1));

  tree.addEventListener(
    "pointerdown",
    (down) => {
      const pressed = down.target instanceof Element ? down.target : null;
      const lifted = pressed?.closest(".gr-tree-line:has(> .gr-list-mover)");
      const isAnywhere = down.pointerType === "mouse" && !pressed?.closest("a, button, input, select, textarea");
      if (!lifted || down.button !== 0 || !(isAnywhere || pressed?.closest(".gr-list-mover"))) return;
      const from = indexOf(lifted);
      /** @type {[number | null, number]} */
      let last = [null, 0];
      let hold = 0;
      followDrag(tree, down, listeners.signal, {
        top: () => tree.getBoundingClientRect().top,
        lift: () => dioxus.send(["lift", from, 0]),
        over(x, y) {
          const line = document.elementFromPoint(x, y)?.closest(".gr-tree-line");
          const [index, box] =
            line && tree.contains(line) ? [indexOf(line), line.getBoundingClientRect()] : [null, null];
          const quarter = box ? Math.floor((4 * (y - box.top)) / box.height) / 4 : 0;
          if (index !== last[0]) {
            clearTimeout(hold);
            if (
              index !== null &&
              line?.getAttribute("aria-expanded") === "false" &&
              !line.hasAttribute("data-lifted") &&
              index !== from
            ) {
              hold = setTimeout(() => dioxus.send(["hold", index, 0]), 700);
            }
          }
          if (index !== last[0] || quarter !== last[1]) dioxus.send(["over", index, quarter]);
          last = [index, quarter];
        },
        end(isDropped) {
          clearTimeout(hold);
          dioxus.send([isDropped ? "drop" : "end", null, 0]);
        },
      });
    },
    { signal: listeners.signal },
  );

  await dioxus.recv();
  listeners.abort();
}
