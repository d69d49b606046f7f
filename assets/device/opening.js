/**
 * Hands over the page's release, and what index.html asked for or null.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const release = document.documentElement.dataset.release ?? "";
  dioxus.send([release, (await Reflect.get(globalThis, "opening")) ?? null]);
  // So that no rows are left behind after signing out.
  Reflect.deleteProperty(globalThis, "opening");
  // Not while the first page loads. Only HTTPS and loopback addresses may have one.
  setTimeout(() => navigator.serviceWorker?.register("/service-worker.js").catch(() => {}), 1000);
}
