/* global watchLongPress */
/**
 * The parts of a tree that need a timer. Its one message says that typing has paused.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {[string, boolean]} */
  const [id, autofocus] = await dioxus.recv();
  const tree = document.getElementById(id);
  if (!tree) return;
  const listeners = new AbortController();
  if (autofocus) tree.focus({ preventScroll: true });
  watchLongPress(tree, listeners.signal);
  let typing = 0;
  tree.addEventListener(
    "keydown",
    () => {
      clearTimeout(typing);
      typing = setTimeout(() => dioxus.send(null), 800);
    },
    { signal: listeners.signal },
  );

  await dioxus.recv();
  clearTimeout(typing);
  listeners.abort();
}
